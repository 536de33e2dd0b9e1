package qcs.solve;

import java.util.OptionalDouble;
import qcs.law.Law;
import qcs.simulation.RunPlan;
import qcs.simulation.statistics.Interval;
import qcs.system.Discipline;
import qcs.system.Groups;
import qcs.system.JobSystem;
import qcs.system.Quantity;
import qcs.work.Numbers;
import qcs.work.Require;

/**
 * The time that a search judges a system by: its mean sojourn time, or a quantile at some level.
 */
public record Target(OptionalDouble level) {
  /** The mean sojourn time. */
  public static final Target MEAN = new Target(OptionalDouble.empty());

  /** A rough quantile so far above the time to beat needs no second look. */
  private static final double ROUGH_MARGIN = 1.05;

  /** A search simulates to each of these precisions in turn, until it can decide. */
  private static final double[] PRECISIONS = {0.1, 0.03, 0.01, 0.003};

  /** A quantile of the sojourn time. */
  public static Target quantile(double level) {
    return new Target(OptionalDouble.of(Require.fraction("quantile level", level)));
  }

  /** The time, by the best method there is. */
  public Value of(Result result) {
    return level.isEmpty()
        ? result.get(Quantity.SOJOURN)
        : result.law(Quantity.SOJOURN, Quantity.ALL).quantile(level.getAsDouble());
  }

  /**
   * The time, with no more work than a search needs. It may be any value above {@code toBeat} if it
   * is clearly worse than that.
   *
   * @param target if above 0, a simulated time is only precise enough to tell whether it is met
   */
  public Value judge(Result result, double toBeat, double target) {
    TimeLaw law = level.isEmpty() ? null : result.lawByFormula();
    if (law != null) {
      Value rough = law.roughQuantile(level.getAsDouble());
      return rough.value() > ROUGH_MARGIN * toBeat ? rough : of(result);
    }
    if (!result.status().serves() || (level.isEmpty() && hasFormula(result))) {
      return result.get(Quantity.SOJOURN);
    }
    double least = level.isEmpty() ? sojournAtLeast(result.system()) : 0;
    if (least > toBeat) {
      return Value.of(least, Method.APPROXIMATE);
    }
    Value rough = confirm(result, target > 0 ? target : toBeat, target > 0 ? PRECISIONS.length : 2);
    return target > 0 || rough.interval().low() > toBeat ? rough : of(result);
  }

  /** Whether one system serves, with a mean sojourn time that is no longer than another's. */
  public static boolean isAsFast(Result one, Result other) {
    if (!one.status().serves() || !other.status().serves()) {
      return one.status().serves();
    }
    for (int step = 0; ; step++) {
      Interval rival = mean(other, PRECISIONS[step]);
      if (!hasFormula(one) && sojournAtLeast(one.system()) > rival.high()) {
        return false;
      }
      Interval own = mean(one, PRECISIONS[step]);
      if (own.high() <= rival.low()
          || own.low() > rival.high()
          || PRECISIONS[step] <= RunPlan.DEFAULT.precision()) {
        return own.value() <= rival.value();
      }
    }
  }

  /** A bound on the mean sojourn time that takes little work. */
  public static double meanAtMost(Result result) {
    return mean(result, PRECISIONS[0]).high();
  }

  /** The simulated time, precise enough to tell on which side of the target it lies. */
  public Value confirm(Result result, double target) {
    return confirm(result, target, PRECISIONS.length);
  }

  private Value confirm(Result result, double target, int steps) {
    for (int step = 0; ; step++) {
      Value time = of(result.checked(PRECISIONS[step]));
      if (time.interval().low() > target || time.interval().high() <= target || step + 1 == steps) {
        return time;
      }
    }
  }

  private static boolean hasFormula(Result result) {
    return result.byFormula(Quantity.SOJOURN, Quantity.ALL) != null;
  }

  private static Interval mean(Result result, double precision) {
    return (hasFormula(result) ? result : result.checked(precision))
        .get(Quantity.SOJOURN)
        .interval();
  }

  /**
   * First come, first served, s servers hold at least the work of one that is s times as fast
   * (Brumelle 1971).
   */
  private static double sojournAtLeast(JobSystem system) {
    if (!system.isOnePool()
        || system.queue().discipline().basis() != Discipline.Basis.ARRIVAL
        || !system.source().isPoisson()
        || system.loses()) {
      return 0;
    }
    Law holding = system.holding();
    double residual = holding.secondMoment() / (2 * holding.mean());
    double wait =
        system.source().varies()
            ? 0
            : residual * (1 / (system.servers() * (1 - system.load())) - 1);
    return system.delay() + new Groups(system).meanService(Quantity.ALL) + Math.max(0, wait);
  }

  @Override
  public String toString() {
    return level.isEmpty()
        ? Quantity.SOJOURN.toString()
        : Numbers.exact(level.getAsDouble()) + " quantile of the sojourn time";
  }
}
