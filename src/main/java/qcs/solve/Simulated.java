package qcs.solve;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import qcs.simulation.Goal;
import qcs.simulation.Outcome;
import qcs.simulation.RunPlan;
import qcs.simulation.Simulator;
import qcs.simulation.engine.FastPath;
import qcs.simulation.statistics.Interval;
import qcs.system.JobSystem;
import qcs.system.Quantity;
import qcs.work.BoundedCache;
import qcs.work.Lazy;
import qcs.work.Numbers;

/** The solver of last resort, which answers every question by a run. */
final class Simulated implements Solution {
  /**
   * A number that the user asked for by no particular method stops at so many requests, if its
   * services have so heavy a tail that they would not even give an interval.
   */
  private static final long MOST_WITH_HEAVY_TAILS = 20_000_000;

  private static final long BYTES_OF_A_RUN = 50_000;
  private static final long BYTES_OF_A_GROUP = 1_000;

  private record RunKey(JobSystem system, RunPlan plan, Goal goal) {}

  /** The numbers of one model, asked for one by one, then cost one run. */
  private static final BoundedCache<RunKey, Outcome> RUNS =
      BoundedCache.ofMegabytes(64, run -> BYTES_OF_A_RUN + BYTES_OF_A_GROUP * run.byGroup().size());

  private final Result result;
  private final Lazy<Simulator> simulator;
  private final Map<Goal, Outcome> runs = new ConcurrentHashMap<>();

  private Simulated(Result result, boolean fast) {
    this.result = result;
    simulator = new Lazy<>(() -> simulator(fast));
  }

  static Solution byFastPath(Result result) {
    return FastPath.canRun(result.system()) && result.system().load() < 1
        ? new Simulated(result, true)
        : NONE;
  }

  static Solution byEvents(Result result) {
    return new Simulated(result, false);
  }

  private Simulator simulator(boolean fast) {
    JobSystem system = result.system();
    BitSet overloaded = new BitSet();
    IntStream.range(0, result.groups().size())
        .filter(group -> !result.status(group).serves())
        .forEach(overloaded::set);
    boolean hopeless =
        !result.onRequest && Simulator.fewestRequests(system) > MOST_WITH_HEAVY_TAILS;
    return new Simulator(
        system,
        overloaded,
        fast,
        result.plan,
        hopeless ? MOST_WITH_HEAVY_TAILS : RunPlan.MOST_REQUESTS);
  }

  Simulator simulator() {
    return simulator.get();
  }

  Outcome run(Goal goal) {
    Outcome outcome = runs.get(goal);
    if (outcome == null) {
      outcome =
          result.onRequest
              ? simulator().run(goal)
              : RUNS.get(
                  new RunKey(result.system(), result.plan, goal), same -> simulator().run(goal));
      runs.put(goal, outcome);
    }
    return outcome;
  }

  /** What to tell the user if a run so far has ended short of its precision; otherwise nothing. */
  String shortfall() {
    return runs.values().stream()
        .filter(run -> !run.converged())
        .findFirst()
        .map(
            run ->
                String.format(
                    Locale.ROOT,
                    " The run did not converge in %,d requests; simulation().requests(%dL).run() goes further.",
                    run.requests(),
                    Math.round(Double.parseDouble(Numbers.rounded(10.0 * run.requests(), 1)))))
        .orElse("");
  }

  @Override
  public Value value(Quantity quantity, int group) {
    Outcome run = run(Goal.MEANS);
    if (quantity == Quantity.LOAD || quantity == Quantity.UTILISATION) {
      List<Interval> byPool = quantity == Quantity.LOAD ? run.load() : run.utilisation();
      return Value.simulated(
          group == Quantity.ALL
              ? byPool.stream()
                  .max(Comparator.comparingDouble(Interval::value))
                  .orElse(Interval.exact(0))
              : byPool.get(group));
    }
    return Value.simulated(
        (group == Quantity.ALL ? run.all() : run.byGroup().get(group))
            .getOrDefault(quantity, Interval.UNKNOWN));
  }

  @Override
  public TimeLaw law(Quantity time, int group) {
    Outcome run = run(new Goal(time, true, result.groups().size() == 1 ? Quantity.ALL : group));
    return new TimeLaws.Measured(
        Objects.requireNonNull(run.ofKept()), Objects.requireNonNull(run.ofAll()));
  }

  @Override
  public NumberLaw inSystem() {
    double[] shares =
        simulator().inSystem(run(new Goal(Quantity.SOJOURN, true, Quantity.ALL)).requests());
    return new NumberLaw(number -> shares[number], shares.length - 1, Method.SIMULATED);
  }
}
