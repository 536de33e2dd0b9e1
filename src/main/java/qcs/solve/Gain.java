package qcs.solve;

import com.google.common.collect.Lists;
import java.util.List;
import qcs.simulation.RunPlan;
import qcs.simulation.statistics.Interval;
import qcs.simulation.statistics.Pooled;
import qcs.system.JobSystem;
import qcs.system.Quantity;

/**
 * How much a change lowers the mean sojourn time or, if jobs can be lost, the share that is.
 *
 * @param share 1 − after/before; 1 if only the change serves, and NaN if neither does
 */
public record Gain(double before, Value after, Value share, Status status) {
  /** A search and a plain number use the default seed, which this is not. */
  private static final long SEED = 1000;

  /** That of each system by itself. Their difference, on the same requests, is more precise. */
  private static final double PRECISION = 0.015;

  /** What a gain is a gain in. */
  public static Quantity goal(JobSystem system) {
    return system.loses() ? Quantity.LOST : Quantity.SOJOURN;
  }

  /** The gain of each change, which is exact where both numbers are. */
  public static List<Gain> of(Result base, List<Result> changes) {
    Quantity goal = goal(base.system());
    if (isExact(base, goal) && changes.stream().allMatch(change -> isExact(change, goal))) {
      return changes.stream().map(change -> between(base.get(goal), change.get(goal))).toList();
    }
    RunPlan plan = RunPlan.DEFAULT.withSeed(SEED).withPrecision(PRECISION);
    if (!base.status().serves()) {
      // Whatever serves gains everything.
      return changes.stream()
          .map(change -> between(base.get(goal), Result.simulated(change.problem, plan).get(goal)))
          .toList();
    }
    List<Result> stable = changes.stream().filter(change -> change.status().serves()).toList();
    List<Pooled> runs =
        Result.simulated(base.problem, plan)
            .simulation()
            .simulator()
            .compare(Lists.transform(stable, Result::system), goal);
    Value before = Value.of(runs.get(0).value(), Method.SIMULATED);
    return changes.stream()
        .map(
            change ->
                stable.contains(change)
                    ? paired(runs.get(0), runs.get(1 + stable.indexOf(change)))
                    : between(before, change.get(goal)))
        .toList();
  }

  private static boolean isExact(Result result, Quantity goal) {
    Value known = result.byFormula(goal, Quantity.ALL);
    return known != null && known.method().isExact();
  }

  private static Gain between(Value before, Value after) {
    double share =
        before.value() == 0 && after.value() == 0 ? 0 : 1 - after.value() / before.value();
    return new Gain(
        before.value(),
        after,
        Value.of(share, before.method().and(after.method())),
        Status.of(Double.isFinite(after.value())));
  }

  private static Gain paired(Pooled before, Pooled after) {
    Value then =
        Value.simulated(Interval.symmetric(after.value(), after.standardError(), after.student()));
    if (before.value() <= 0) {
      return new Gain(
          0, then, Value.simulated(Interval.open(0, Double.NEGATIVE_INFINITY, 1)), Status.STABLE);
    }
    double ratio = after.value() / before.value();
    Pooled difference = after.plus(before.affine(-ratio, 0));
    double error = difference.standardError() / before.value();
    double reach = difference.student() * error;
    Interval share =
        new Interval(1 - ratio, error, 1 - ratio - reach, Math.min(1, 1 - ratio + reach));
    return new Gain(before.value(), then, Value.simulated(share), Status.STABLE);
  }
}
