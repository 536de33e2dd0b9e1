package qcs.markov;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.jgrapht.alg.connectivity.GabowStrongConnectivityInspector;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.jspecify.annotations.Nullable;
import qcs.work.Notes;
import qcs.work.Require;

/** The exact answers about a chain, and the reason where a question has no single one. */
public final class ChainSolver {
  private static final int MOST_LISTED = 6;

  private final Transitions moves;

  /** The states of each closed class, in order. */
  private final List<int[]> closed;

  private final int[] classOf;
  private final Map<Integer, Integer> periods = new ConcurrentHashMap<>();

  /** Each state's stationary probability within its closed class, once it has been asked for. */
  private volatile double @Nullable [] withinClass;

  /** The law last worked out, since a mean over the states asks for each of them in turn. */
  private volatile @Nullable LawAtTime latest;

  public ChainSolver(Transitions moves) {
    this.moves = moves;
    closed =
        new GabowStrongConnectivityInspector<>(new TransitionGraph(moves, state -> false))
            .stronglyConnectedSets().stream()
                .filter(this::isClosed)
                .map(set -> set.stream().mapToInt(state -> state).sorted().toArray())
                .sorted(Comparator.comparingInt(members -> members[0]))
                .toList();
    classOf = new int[moves.states()];
    Arrays.fill(classOf, -1);
    for (int index = 0; index < closed.size(); index++) {
      for (int state : closed.get(index)) {
        classOf[state] = index;
      }
    }
  }

  /** The chain's matrix. */
  public Transitions moves() {
    return moves;
  }

  /** How many closed classes there are: sets of states that are never left, once entered. */
  public int closedClasses() {
    return closed.size();
  }

  /** The index of the state's closed class, or −1 for a transient state. */
  public int closedClassOf(int state) {
    return classOf[state];
  }

  /**
   * The law π with πQ = 0, or πP = π.
   *
   * @throws IllegalArgumentException if there are several closed classes
   */
  public double[] stationary() {
    if (closedClasses() > 1) {
      Stream<String> sets =
          closed.stream()
              .map(set -> "{" + listed(Arrays.stream(set).mapToObj(Integer::toString)) + "}");
      throw new IllegalArgumentException(
          ("this chain has no single stationary law: it has "
                  + closedClasses()
                  + " closed classes, ")
              + (listed(sets) + ", and stays in the one that it enters first. ")
              + "For the long run from one start, ask probability(from, to, Double.POSITIVE_INFINITY)");
    }
    return withinClass().clone();
  }

  /** The mean time from one entry into the state to the next; in discrete time, a step is one. */
  public double returnTime(int state) {
    double entries = withinClass()[state] * (moves.isContinuous() ? moves.leaving(state) : 1);
    return 1 / entries;
  }

  /**
   * The probability of being in one state a time after being in another.
   *
   * @throws IllegalArgumentException for a state that the chain lacks, a negative time, a part of a
   *     step, or an infinite time where the probability has no limit
   */
  public double probability(int from, int to, double time) {
    moves.requireState("from", from);
    moves.requireState("to", to);
    if (!(time >= 0)) {
      throw Require.refusal("time", "0 or more", time);
    }
    if (!moves.isContinuous() && time != Math.rint(time)) {
      throw Require.refusal(
          "time", "a whole number of steps, since the matrix holds probabilities", time);
    }
    LawAtTime known = latest;
    if (known == null || known.from != from || known.time != time) {
      Evolution evolution = new Evolution(moves);
      if (!Double.isFinite(evolution.steps(time))) {
        return limit(from, to);
      }
      known = new LawAtTime(from, time, evolution.after(from, time));
      latest = known;
    }
    return known.probabilities[to];
  }

  /**
   * The mean time until one state is first reached from another; infinite if it may never be.
   *
   * @throws IllegalArgumentException for a state that the chain lacks, or a mean that overflows
   */
  public double meanTime(int from, int to) {
    moves.requireState("from", from);
    moves.requireState("to", to);
    if (from == to) {
      return 0;
    }
    int[] reached = reached(from, state -> state == to);
    if (Arrays.stream(reached)
        .anyMatch(state -> classOf[state] >= 0 && classOf[state] != classOf[to])) {
      String how =
          Arrays.stream(reached).anyMatch(state -> state == to) ? " may never be" : " is never";
      Notes.say(
          "State " + to + how + " reached from state " + from + ", so the mean time is infinite.");
      return Double.POSITIVE_INFINITY;
    }
    int[] before = Arrays.stream(reached).filter(state -> state != to).toArray();
    double mean = new StateReduction(moves, before, state -> state == to).meanTime();
    return representable("the mean time from " + from + " to " + to, mean);
  }

  /** The chance of entering the state's closed class, times the state's share of that class. */
  private double limit(int from, int to) {
    int home = classOf[to];
    int[] reached = reached(from, state -> classOf[state] >= 0);
    if (home < 0 || Arrays.stream(reached).noneMatch(state -> classOf[state] == home)) {
      return 0;
    }
    int period = moves.isContinuous() ? 1 : periods.computeIfAbsent(home, this::period);
    if (period > 1) {
      throw new IllegalArgumentException(
          ("the probability of state " + to + " need not settle: the chain returns to it only in ")
              + ("multiples of " + period + " steps. Ask for a finite time, or for stationary(), ")
              + "the share of all steps");
    }
    if (classOf[from] == home) {
      return withinClass()[to];
    }
    int[] passing = Arrays.stream(reached).filter(state -> classOf[state] < 0).toArray();
    double entering =
        new StateReduction(moves, passing, state -> classOf[state] == home).goalProbability();
    return representable("the time to enter a closed class", entering) * withinClass()[to];
  }

  private double[] withinClass() {
    double[] known = withinClass;
    if (known == null) {
      known = new double[moves.states()];
      for (int[] members : closed) {
        double[] law = new StateReduction(moves, members, state -> false).stationary();
        for (int i = 0; i < members.length; i++) {
          known[members[i]] = representable("the time between two of the states", law[i]);
        }
      }
      withinClass = known;
    }
    return known;
  }

  private boolean isClosed(Set<Integer> component) {
    return component.stream()
        .flatMapToInt(state -> Arrays.stream(moves.successors(state)))
        .allMatch(component::contains);
  }

  /** The start, and then in order the states that it leads to without passing an absorbing one. */
  private int[] reached(int start, IntPredicate absorbing) {
    IntStream.Builder found = IntStream.builder();
    new BreadthFirstIterator<>(new TransitionGraph(moves, absorbing), start)
        .forEachRemaining(found::add);
    return IntStream.concat(IntStream.of(start), found.build().skip(1).sorted()).toArray();
  }

  /** The greatest common divisor of the steps in which a closed class can return to a state. */
  private int period(int index) {
    var search =
        new BreadthFirstIterator<>(
            new TransitionGraph(moves, state -> false), closed.get(index)[0]);
    int period = 0;
    while (search.hasNext() && period != 1) {
      int from = search.next();
      for (int to : moves.successors(from)) {
        period = ArithmeticUtils.gcd(period, search.getDepth(from) + 1 - search.getDepth(to));
      }
    }
    return period;
  }

  private static double representable(String cause, double result) {
    if (!Double.isFinite(result)) {
      throw new IllegalArgumentException(
          cause + " is finite, but beyond the 1.8e308 that a double holds");
    }
    return result;
  }

  private static String listed(Stream<String> items) {
    List<String> first = items.limit(MOST_LISTED + 1).toList();
    String end = first.size() > MOST_LISTED ? ", …" : "";
    return first.stream().limit(MOST_LISTED).collect(Collectors.joining(", ", "", end));
  }

  @SuppressWarnings("ArrayRecordComponent") // It is never compared, and never leaves this class.
  private record LawAtTime(int from, double time, double[] probabilities) {}
}
