package qcs.solve;

import java.util.function.DoubleUnaryOperator;

/** The law of a wait or a sojourn time. A job that overload never serves has an infinite time. */
public interface TimeLaw {
  /** The least time that this share of the jobs keep to, among those that are not lost. */
  Value quantile(double level);

  /** The share of all the jobs that arrive which are served, and keep to this time. */
  Value within(double time);

  /** P(T > t) among the jobs that are not lost, for t up to a horizon. */
  DoubleUnaryOperator survivalUpTo(double horizon);

  /** The quantile, to a few percent, if that is much quicker. */
  default Value roughQuantile(double level) {
    return quantile(level);
  }
}
