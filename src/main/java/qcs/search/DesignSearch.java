package qcs.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PriorityQueue;
import qcs.network.Allocation;
import qcs.network.Network;
import qcs.network.StarSpec;
import qcs.queueing.QueueSpec;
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

  private final Goal goal;
  private final double target;
  private final List<Design> frontier = new ArrayList<>();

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
    List<Design> frontier = new DesignSearch(goal, target).walk(star);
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
      for (int tried = 0; !next.isEmpty() && !met(next.element().star().cost()); tried++) {
        Candidate candidate = next.remove();
        int stations = candidate.star().stations();
        progress.reached((double) tried / (tried + (next.size() + 1) * (MOST_STATIONS - stations)));
        if (tryBatches(candidate) && stations < MOST_STATIONS) {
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
    Network network = star.network();
    double oneBatch = network.fixedDelay() + network.forwardingTime();
    if (network.success() == 0 || !worthwhile(network.controlTime() + oneBatch)) {
      return false;
    }
    for (int batch = 1; batch <= star.stations(); batch++) {
      if (star.stations() % batch != 0
          || QueueSpec.load(network.meanArrivalRate(), oneBatch, network.servers(batch)) >= 1) {
        continue;
      }
      if (worthwhile(candidate.bounds().computeIfAbsent(batch, m -> goal.atLeast(network, m)))) {
        Allocation fixed = new Allocation.Fixed(batch);
        offer(
            star.with(draft -> draft.allocation = fixed),
            goal.time(network, batch, star.waitFormula(), best()));
      }
    }
    return true;
  }

  private void offer(StarSpec star, double time) {
    if (worthwhile(time)) {
      frontier.removeIf(design -> design.star().cost() == star.cost());
      frontier.add(new Design(star, time));
    }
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
