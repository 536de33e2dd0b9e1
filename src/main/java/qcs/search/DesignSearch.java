package qcs.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PriorityQueue;
import qcs.network.Allocation;
import qcs.network.StarQueue;
import qcs.network.StarSpec;
import qcs.queueing.Method;
import qcs.queueing.QueueSpec;
import qcs.simulation.statistics.Interval;
import qcs.solve.Solution;
import qcs.work.Notes;
import qcs.work.Numbers;
import qcs.work.Progress;
import qcs.work.Require;

/**
 * Tries every k, N and m within bounds, cheapest first, but for those that a bound rules out. Only
 * an m that divides k can be cheapest, since any other leaves stations idle.
 */
public final class DesignSearch {
  private static final int MOST_STATIONS = 1000;
  private static final int MOST_REPEATERS = 100;

  /** A dearer design joins the trade-off only if it is faster by this share. */
  private static final double LEAST_GAIN = 1e-4;

  /** The same for a simulated time, where a smaller gain may be luck. */
  private static final double NOISE = 0.02;

  private final Goal goal;
  private final double target;
  private final List<Design> frontier = new ArrayList<>();
  private String confirmation = "";

  /** Whether the bound on k ended the trials of an N that might have met the target. */
  private boolean cutOff;

  /** The next k to try for one N, with that N's lower bounds for each m so far. */
  private record Candidate(StarSpec star, Map<Integer, Double> bounds) {}

  private DesignSearch(Goal goal, double target) {
    this.goal = goal;
    this.target = target;
  }

  /** The designs that are faster than every cheaper one, by rising cost. */
  public static List<Design> tradeOff(StarSpec star, Goal goal) {
    return new DesignSearch(goal, 0).walk(star);
  }

  /** The cheapest design that meets the target, and the fastest of those that cost the same. */
  public static StarSpec cheapest(StarSpec star, Goal goal, double target) {
    Require.positive("target " + goal, target);
    DesignSearch search = new DesignSearch(goal, target);
    List<Design> frontier = search.walk(star);
    Design best = frontier.get(frontier.size() - 1);
    if (best.time() > target) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "no design with %s reaches a %s of %s µs; the best is %s µs, with k = %d, N = %d and"
                  + " m = %d",
              bounds(),
              goal,
              Numbers.exact(target),
              Numbers.rounded(best.time(), 5),
              best.star().stations(),
              best.star().repeaters(),
              ((Allocation.Fixed) best.star().allocation()).batch()));
    }
    if (!search.confirmation.isEmpty()) {
      Notes.say(search.confirmation);
    }
    if (search.cutOff || best.star().repeaters() == MOST_REPEATERS) {
      Notes.say("The search ends at " + bounds() + ", and a cheaper design may lie beyond.");
    }
    return best.star();
  }

  private static String bounds() {
    return "k ≤ " + MOST_STATIONS + " and N ≤ " + MOST_REPEATERS;
  }

  private List<Design> walk(StarSpec star) {
    if (star.demand().varies()) {
      throw new IllegalArgumentException(
          "a design search needs constant demand, but this star's changes over "
              + Numbers.exact(star.demand().period())
              + " µs; design for its peak rate, then check the result with simulate()");
    }
    if (star.discipline().loses()) {
      throw new IllegalArgumentException(
          "a design search needs a star that serves every request, but this one has patience or no queue, so the cheapest design would lose nearly all; sweep STATIONS and read off the share that is lost");
    }
    PriorityQueue<Candidate> next =
        new PriorityQueue<>(
            Comparator.comparingLong((Candidate candidate) -> candidate.star().cost())
                .thenComparingInt(candidate -> candidate.star().repeaters()));
    for (int repeaters = 0; repeaters <= MOST_REPEATERS; repeaters++) {
      next.add(
          new Candidate(
              star.withRepeaters(repeaters).with(draft -> draft.stations = 1), new HashMap<>()));
    }
    try (Progress progress = Progress.start("Searching for designs")) {
      while (!next.isEmpty() && !met(next.element().star().cost())) {
        Candidate candidate = next.remove();
        progress.reached(0);
        boolean hopeful = tryBatches(candidate);
        if (hopeful && candidate.star().stations() == MOST_STATIONS) {
          cutOff |= goal.atLeast(candidate.star().network(), MOST_STATIONS) <= target;
        } else if (hopeful) {
          next.add(
              new Candidate(candidate.star().with(draft -> draft.stations++), candidate.bounds()));
        }
      }
    }
    if (frontier.isEmpty()) {
      throw new IllegalArgumentException(
          "no design with "
              + bounds()
              + " serves "
              + star.users()
              + " users at "
              + Numbers.exact(star.distance())
              + " km: the best sojourn time is Infinity");
    }
    return frontier;
  }

  /** Returns false if no number of stations can help with so many repeaters. */
  private boolean tryBatches(Candidate candidate) {
    StarSpec star = candidate.star();
    StarQueue network = star.network();
    double oneBatch = network.serviceTime(1);
    if (network.success() == 0 || !worthwhile(network.controlTime() + oneBatch)) {
      return false;
    }
    for (int batch = 1; batch <= star.stations(); batch++) {
      if (star.stations() % batch != 0
          || QueueSpec.load(network.meanArrivalRate(), oneBatch, network.servers(batch)) >= 1) {
        continue;
      }
      if (worthwhile(candidate.bounds().computeIfAbsent(batch, m -> goal.atLeast(network, m)))) {
        offer(star, batch, network.solution(batch));
      }
    }
    return true;
  }

  private void offer(StarSpec star, int batch, Solution solution) {
    Goal.Judgement verdict = goal.judge(solution, best(), target > 0 ? target : best());
    double time = verdict.time();
    boolean noise = verdict.method() == Method.SIMULATED && time > best() * (1 - NOISE);
    if (!worthwhile(time) || (noise && time > target)) {
      return;
    }
    if (time <= target && verdict.method() != Method.EXACT && star.waitFormula().isEmpty()) {
      Interval simulated = goal.confirm(solution, target);
      if (simulated.value() > target) {
        return;
      }
      confirmation = "A simulation confirms the design: its " + goal + " is " + simulated + ".";
    } else {
      confirmation = "";
    }
    Allocation fixed = new Allocation.Fixed(batch);
    frontier.removeIf(design -> design.star().cost() == star.cost());
    frontier.add(new Design(star.with(draft -> draft.allocation = fixed), time, verdict.method()));
  }

  private boolean worthwhile(double time) {
    return time < best() && (time <= target || time < best() * (1 - LEAST_GAIN));
  }

  private boolean met(long nextCost) {
    return best() <= target && frontier.get(frontier.size() - 1).star().cost() < nextCost;
  }

  private double best() {
    return frontier.isEmpty() ? Double.POSITIVE_INFINITY : frontier.get(frontier.size() - 1).time();
  }
}
