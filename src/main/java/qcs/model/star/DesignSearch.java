package qcs.model.star;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PriorityQueue;
import qcs.model.Setting;
import qcs.model.Settings;
import qcs.model.Waiting;
import qcs.network.Allocation;
import qcs.solve.Result;
import qcs.solve.Target;
import qcs.solve.Value;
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

  private final Target goal;
  private final double target;
  private final List<Design> frontier = new ArrayList<>();
  private String confirmation = "";

  /** Whether the bound on k ended the trials of an N that might have met the target. */
  private boolean cutOff;

  /** The next k to try for one N, with that N's lower bounds for each m so far. */
  private record Candidate(Settings star, Map<Integer, Double> bounds) {}

  private DesignSearch(Target goal, double target) {
    this.goal = goal;
    this.target = target;
  }

  /** The designs that are faster than every cheaper one, by rising cost. */
  public static List<Design> tradeOff(Settings star, Target goal) {
    return new DesignSearch(goal, 0).walk(star);
  }

  /** The cheapest design that meets the target, and the fastest of those that cost the same. */
  public static Settings cheapest(Settings star, Target goal, double target) {
    Require.positive("target " + goal, target);
    DesignSearch search = new DesignSearch(goal, target);
    List<Design> frontier = search.walk(star);
    Design best = frontier.get(frontier.size() - 1);
    if (best.time().value() > target) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "no design with %s reaches a %s of %s µs; the best is %s µs, with k = %d, N = %d and"
                  + " m = %d",
              bounds(),
              goal,
              Numbers.exact(target),
              Numbers.rounded(best.time().value(), 5),
              best.star().get(Setting.STATIONS),
              best.star().get(Setting.REPEATERS),
              ((Allocation.Fixed) best.star().get(Setting.STRATEGY)).batch()));
    }
    if (!search.confirmation.isEmpty()) {
      Notes.say(search.confirmation);
    }
    if (search.cutOff || best.star().get(Setting.REPEATERS) == MOST_REPEATERS) {
      Notes.say("The search ends at " + bounds() + ", and a cheaper design may lie beyond.");
    }
    return best.star();
  }

  private static String bounds() {
    return "k ≤ " + MOST_STATIONS + " and N ≤ " + MOST_REPEATERS;
  }

  private List<Design> walk(Settings star) {
    if (star.get(Setting.DEMAND).varies()) {
      throw new IllegalArgumentException(
          "a design search needs constant demand, but this star's changes over "
              + Numbers.exact(star.get(Setting.DEMAND).period())
              + " µs; design for its peak rate, then check the result with simulate()");
    }
    if (Waiting.loses(star)) {
      throw new IllegalArgumentException(
          "a design search needs a star that serves every request, but this one has patience, a capacity or no queue, so the cheapest design would lose nearly all; sweep STATIONS and read off the share that is lost");
    }
    if (star.has(Setting.SENDERS) || star.has(Setting.USER_STATIONS)) {
      throw new IllegalArgumentException(
          "a design search needs formulas, and a star with packetSwitched or userStations has none for its waits; sweep STATIONS instead");
    }
    PriorityQueue<Candidate> next =
        new PriorityQueue<>(
            Comparator.comparingLong((Candidate candidate) -> StarModel.cost(candidate.star()))
                .thenComparingInt(candidate -> candidate.star().get(Setting.REPEATERS)));
    for (int repeaters = 0; repeaters <= MOST_REPEATERS; repeaters++) {
      next.add(
          new Candidate(
              star.without(Setting.CHEAPEST_REPEATERS)
                  .with(Setting.REPEATERS, repeaters)
                  .with(Setting.STATIONS, 1),
              new HashMap<>()));
    }
    try (Progress progress = Progress.start("Searching for designs")) {
      while (!next.isEmpty() && !met(StarModel.cost(next.element().star()))) {
        Candidate candidate = next.remove();
        progress.reached(0);
        boolean hopeful = tryBatches(candidate);
        int stations = candidate.star().get(Setting.STATIONS);
        if (hopeful && stations == MOST_STATIONS) {
          cutOff |= atLeast(StarModel.of(candidate.star()), MOST_STATIONS) <= target;
        } else if (hopeful) {
          next.add(
              new Candidate(
                  candidate.star().with(Setting.STATIONS, stations + 1), candidate.bounds()));
        }
      }
    }
    if (frontier.isEmpty()) {
      throw new IllegalArgumentException(
          "no design with "
              + bounds()
              + " serves "
              + star.get(Setting.USERS)
              + " users at "
              + Numbers.exact(star.get(Setting.DISTANCE))
              + " km: the best sojourn time is Infinity");
    }
    return frontier;
  }

  /** Returns false if no number of stations can help with so many repeaters. */
  private boolean tryBatches(Candidate candidate) {
    Settings star = candidate.star();
    StarModel model = StarModel.of(star);
    double oneBatch = model.serviceTime(1);
    if (model.success() == 0 || !worthwhile(star.get(Setting.CONTROL_TIME) + oneBatch)) {
      return false;
    }
    for (int batch = 1; batch <= model.stations(); batch++) {
      if (model.stations() % batch != 0 || model.loadOfOneBatch(batch) >= 1) {
        continue;
      }
      if (worthwhile(candidate.bounds().computeIfAbsent(batch, m -> atLeast(model, m)))) {
        offer(star, batch, model.result(batch));
      }
    }
    return true;
  }

  /** A lower bound on the time for any number of stations, from the service alone. */
  private double atLeast(StarModel model, int batch) {
    double controlTime = model.settings().get(Setting.CONTROL_TIME);
    if (goal.level().isEmpty() || !model.isFeasible(batch)) {
      return controlTime + model.meanServiceAtLeast(batch);
    }
    double batches =
        model.kinds().stream()
            .mapToDouble(
                kind ->
                    model
                        .window(kind, batch)
                        .lawWithoutWindow()
                        .inverseSurvival(1 - goal.level().getAsDouble()))
            .min()
            .orElseThrow();
    return controlTime + model.serviceTime(batches);
  }

  private void offer(Settings star, int batch, Result result) {
    Value verdict = goal.judge(result, best(), target);
    double time = verdict.value();
    boolean noise = verdict.method().isSimulated() && time > best() * (1 - NOISE);
    if (!worthwhile(time) || (noise && time > target)) {
      return;
    }
    if (time <= target && !verdict.method().isExact() && !star.has(Setting.WAIT_FORMULA)) {
      Value simulated = goal.confirm(result, target);
      if (simulated.value() > target) {
        return;
      }
      confirmation = "A simulation confirms the design: its " + goal + " is " + simulated + ".";
    } else {
      confirmation = "";
    }
    frontier.removeIf(design -> StarModel.cost(design.star()) == StarModel.cost(star));
    frontier.add(new Design(star.with(Setting.STRATEGY, new Allocation.Fixed(batch)), verdict));
  }

  private boolean worthwhile(double time) {
    return time < best() && (time <= target || time < best() * (1 - LEAST_GAIN));
  }

  private boolean met(long nextCost) {
    return best() <= target && StarModel.cost(frontier.get(frontier.size() - 1).star()) < nextCost;
  }

  private double best() {
    return frontier.isEmpty()
        ? Double.POSITIVE_INFINITY
        : frontier.get(frontier.size() - 1).time().value();
  }
}
