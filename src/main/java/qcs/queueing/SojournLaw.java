package qcs.queueing;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import qcs.law.Atoms;
import qcs.law.Law;
import qcs.work.Bisection;

/** The law of the sojourn time W + T. The two are independent, and T's atoms show in it. */
public final class SojournLaw {
  private static final int COARSE = 256;
  private static final int FINE = 8192;
  private static final double MARGIN = 1.1;
  private static final double ROUNDING = 1e-13;

  private final DoubleUnaryOperator serviceSurvival;
  private final Atoms atoms;
  private final double mean;
  private final double waitProbability;
  private final WaitLaw wait;

  /** With no service it is the law of the wait alone. */
  SojournLaw(@Nullable Law service, double meanWait, double waitProbability, WaitLaw wait) {
    this.waitProbability = waitProbability;
    this.wait = wait;
    serviceSurvival = service == null ? time -> time < 0 ? 1 : 0 : service::survival;
    atoms = service == null ? Atoms.INSTANT : service.atoms();
    mean = meanWait + (service == null ? 0 : service.mean());
  }

  /** P(W + T ≤ t). */
  public double within(double time) {
    if (time < 0 || time == Double.POSITIVE_INFINITY) {
      return time < 0 ? 0 : 1;
    }
    return 1 - survivalUpTo(time > 0 ? time : mean).applyAsDouble(time);
  }

  /** P(W + T > t) for t up to the horizon. */
  public DoubleUnaryOperator survivalUpTo(double horizon) {
    return survivalUpTo(horizon, FINE);
  }

  /** The least t with P(W + T ≤ t) ≥ level. */
  public double quantile(double level) {
    double rough = roughQuantile(level);
    return rough > 0 ? quantileFrom(MARGIN * rough, tail(level), FINE) : 0;
  }

  /** The quantile on a coarse grid: hundreds of times quicker, and good to a few percent. */
  public double roughQuantile(double level) {
    double tail = tail(level);
    double rough = quantileFrom(mean, tail, COARSE);
    // Near overload the mean dwarfs a low quantile, and a grid that reaches it is too wide.
    for (double horizon = mean; rough > 0 && rough < horizon / 4; ) {
      horizon = MARGIN * rough;
      rough = quantileFrom(horizon, tail, COARSE);
    }
    return rough;
  }

  /** 1 − level, widened by its rounding, so that a level which is an atom's own falls on it. */
  private static double tail(double level) {
    return 1 - level + Math.ulp(level) / 2 + ROUNDING * Math.min(level, 1 - level);
  }

  private double quantileFrom(double firstHorizon, double tail, int cells) {
    for (double horizon = firstHorizon; Double.isFinite(horizon); horizon *= 2) {
      DoubleUnaryOperator survival = survivalUpTo(horizon, cells);
      if (survival.applyAsDouble(0) <= tail) {
        return 0;
      }
      if (survival.applyAsDouble(horizon) <= tail) {
        return Bisection.firstDouble(0, horizon, 0, time -> survival.applyAsDouble(time) <= tail);
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Those who do not wait are counted exactly; the rest is continuous, and so safe on a grid. */
  private DoubleUnaryOperator survivalUpTo(double horizon, int cells) {
    if (wait == WaitLaw.NONE) {
      return serviceSurvival;
    }
    DoubleUnaryOperator waits = wait.survivalUpTo(horizon, cells);
    return time ->
        Math.min(
            1,
            (1 - waitProbability) * serviceSurvival.applyAsDouble(time)
                + atoms.expect(t -> t >= time ? waitProbability : waits.applyAsDouble(time - t)));
  }
}
