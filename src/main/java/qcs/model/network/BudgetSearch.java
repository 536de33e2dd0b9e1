package qcs.model.network;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import qcs.model.Setting;
import qcs.model.Settings;
import qcs.network.Allocation;
import qcs.simulation.Trials;
import qcs.solve.Gain;
import qcs.solve.LossFormulas;
import qcs.solve.Result;
import qcs.solve.Value;
import qcs.system.JobSystem;
import qcs.system.Quantity;
import qcs.work.Limit;
import qcs.work.Progress;
import qcs.work.Require;
import qcs.work.Workers;

/**
 * Spreads a budget of stations over the repeaters, for the least sojourn time or, if requests can
 * be lost, the fewest lost. It starts from the best of a few guesses, and moves servers while
 * trials on the same requests show a gain. So it finds a good spread, which need not be the best.
 */
public final class BudgetSearch {
  private static final double[] STRESSES = {1, 1.25, 1.6};
  private static final int MOST_TRIALS = 120;

  /**
   * Trials run in rounds of a fixed size, so that the result is the same on any number of cores.
   */
  private static final int ROUND = 4;

  private static final int TRIAL_REQUESTS = 40_000;

  /** Up to so many pools, a server is tried between every two of them. */
  private static final int FEW_POOLS = 12;

  /** Up to so many states, blocking is summed in each trial. */
  private static final double FEW_STATES = 50_000;

  /** The spread that was found, and the even one that it is to beat. */
  public record Found(ResolvedNetwork best, ResolvedNetwork even) {}

  private final ResolvedNetwork given;
  private final long budget;
  private final int unit;
  private final int[] pools;
  private final ErlangGuess guess;
  private final int[] even;
  private final int unserved;
  private final boolean sums;
  private final Map<List<Integer>, Double> tried = new HashMap<>();

  private BudgetSearch(ResolvedNetwork given, long budget) {
    this.given = given;
    this.budget = budget;
    unit = unitOf(given.settings());
    pools = given.loads().repeaters().toArray();
    int[] ones = IntStream.of(pools).map(pool -> 1).toArray();
    requireBudget(new ErlangGuess(given, unit, 1).cost(ones));
    // The given stations may be too few for a batch, and then nothing would have a load.
    ResolvedNetwork any = at(new ErlangGuess(given, unit, 1).even(budget));
    guess = new ErlangGuess(any, unit, STRESSES[1]);
    even = guess.even(budget);
    unserved = any.loads().infeasible().size();
    if (!Double.isFinite(any.loads().load())) {
      throw Require.refusal(
          "a network whose stations are spread",
          "one whose requests can succeed with an even spread",
          any.warning().orElse("one whose service times are infinite"));
    }
    sums = IntStream.of(even).mapToDouble(s -> Math.log(s + 1.0)).sum() < Math.log(FEW_STATES);
  }

  /**
   * The strategy stays, but a best batch becomes the one that is best for the even spread.
   *
   * @throws IllegalArgumentException if there is no repeater, or the budget is not a batch for each
   */
  public static Found of(Settings settings, long budget) {
    Require.count("the budget of stations", budget, 1, Limit.BUDGET);
    if (settings.get(Setting.STRATEGY) == Allocation.Named.BEST) {
      BudgetSearch sequential =
          new BudgetSearch(ResolvedNetwork.of(ResolvedNetwork.withBatch(settings, 1)), budget);
      Settings evenly =
          sequential.at(sequential.even).settings().with(Setting.STRATEGY, Allocation.Named.BEST);
      return of(
          ResolvedNetwork.withBatch(
              settings, unitOf(ResolvedNetwork.of(evenly).equipment().settings())),
          budget);
    }
    return new BudgetSearch(ResolvedNetwork.of(settings), budget).search();
  }

  /** The fewest stations that can change anything: a batch, or under parallel one. */
  static int unitOf(Settings settings) {
    return settings.get(Setting.STRATEGY) instanceof Allocation.Fixed fixed ? fixed.batch() : 1;
  }

  private void requireBudget(long least) {
    if (pools.length == 0) {
      throw new IllegalArgumentException(
          "spread(budget) needs a repeater between some two users, but this network has none");
    }
    if (budget < least) {
      String enough = String.format(Locale.ROOT, "at least %,d, a batch in each repeater", least);
      throw Require.refusal("the budget of stations", enough, budget);
    }
  }

  private Found search() {
    try (Progress progress = Progress.start("Spreading " + budget + " stations")) {
      int[] best = bestOf(even, starts());
      for (List<int[]> moves = moves(best); !moves.isEmpty() && tried.size() < MOST_TRIALS; ) {
        progress.reached((double) tried.size() / MOST_TRIALS);
        List<int[]> round = moves.subList(0, Math.min(ROUND, moves.size()));
        int[] better = bestOf(best, round);
        round.clear();
        moves = better == best ? moves : moves(better);
        best = better;
      }
      // A trial is short, or only a formula's guess, so the winner has to beat the even spread
      // again.
      ResolvedNetwork evenly = at(even);
      ResolvedNetwork found = at(best);
      return new Found(best == even || isNoLoss(evenly, found) ? found : evenly, evenly);
    }
  }

  private static boolean isNoLoss(ResolvedNetwork base, ResolvedNetwork change) {
    Result before = Result.of(base.feasiblePart(false));
    Quantity goal = Gain.goal(before.system());
    return !before.status().serves()
        || Result.of(change.feasiblePart(false)).get(goal).value() <= before.get(goal).value();
  }

  private List<int[]> starts() {
    List<int[]> starts = new ArrayList<>();
    int[] ones = IntStream.of(pools).map(pool -> 1).toArray();
    for (double stress : STRESSES) {
      starts.add(new ErlangGuess(at(even), unit, stress).filled(ones, budget));
    }
    int[] own =
        IntStream.of(pools).map(p -> Math.max(1, given.equipment().stations(p) / unit)).toArray();
    if (guess.cost(own) <= budget) {
      starts.add(guess.filled(own, budget));
    }
    return starts;
  }

  /** The spreads one move away that were not tried yet, the most promising first. */
  private List<int[]> moves(int[] servers) {
    Map<List<Integer>, Double> harms = new LinkedHashMap<>();
    for (int from = -1; from < pools.length; from++) {
      for (int to = -1; to < pools.length; to++) {
        if (from != to && (from < 0 || to < 0 || pools.length <= FEW_POOLS)) {
          int[] moved = guess.moved(servers, budget, from, to);
          harms.put(Ints.asList(moved), guess.harm(moved));
        }
      }
    }
    harms.keySet().removeAll(tried.keySet());
    return harms.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(move -> Ints.toArray(move.getKey()))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Tries the rivals. The holder stays unless one is better. */
  private int[] bestOf(int[] holder, List<int[]> rivals) {
    List<int[]> all = Stream.concat(Stream.of(holder), rivals.stream()).toList();
    List<List<Integer>> fresh =
        all.stream().map(Ints::asList).distinct().filter(s -> !tried.containsKey(s)).toList();
    List<Double> scores =
        Workers.map(fresh.size(), Workers.defaultThreads(), i -> trial(Ints.toArray(fresh.get(i))));
    IntStream.range(0, fresh.size()).forEach(i -> tried.put(fresh.get(i), scores.get(i)));
    return all.stream()
        .min(Comparator.comparingDouble(s -> tried.getOrDefault(Ints.asList(s), Double.NaN)))
        .orElseThrow();
  }

  /** A trial ends even under overload, and so it ranks the spreads that do not serve too. */
  private double trial(int[] servers) {
    ResolvedNetwork network = at(servers);
    if (network.loads().infeasible().size() > unserved) {
      return Double.POSITIVE_INFINITY;
    }
    Result result = Result.of(network.feasiblePart(false));
    JobSystem system = result.system();
    Value summed = sums && system.loses() ? result.byFormula(Quantity.LOST, Quantity.ALL) : null;
    double lost =
        summed != null
            ? summed.value()
            : LossFormulas.fixedPoint(result).applyAsDouble(Quantity.ALL);
    return Double.isNaN(lost)
        ? new Trials(system, 0).ofLength(TRIAL_REQUESTS).applyAsDouble(system, 0L)
        : lost;
  }

  private ResolvedNetwork at(int[] servers) {
    Map<Integer, Integer> stations = new LinkedHashMap<>();
    IntStream.range(0, pools.length).forEach(i -> stations.put(pools[i], unit * servers[i]));
    return ResolvedNetwork.of(given.equipment().withStations(stations));
  }
}
