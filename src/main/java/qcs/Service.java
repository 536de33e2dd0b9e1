package qcs;

import static java.lang.Double.POSITIVE_INFINITY;

import org.jspecify.annotations.Nullable;
import qcs.law.Law;
import qcs.work.Require;

/** The law of a time T, such as a queue's service, in whatever unit of time the user gave. */
public final class Service {
  final Law law;

  Service(Law law) {
    this.law = law;
  }

  /**
   * The mean E[T], in your unit of time.
   *
   * <pre>{@code
   * erlang(4, 2).mean()
   * }</pre>
   */
  public double mean() {
    return law.mean();
  }

  /**
   * The squared coefficient of variation, C² = Var[T] / E[T]².
   *
   * <pre>{@code
   * erlang(4, 2).scv()
   * }</pre>
   */
  public double scv() {
    return law.scv();
  }

  /**
   * The survival function, or tail: P(T > t).
   *
   * <pre>{@code
   * erlang(3, 2).survival(3)
   * }</pre>
   *
   * @param time t, in your unit of time
   * @throws IllegalArgumentException for NaN
   */
  public double survival(double time) {
    return time == POSITIVE_INFINITY
        ? 0
        : time < 0 ? 1 : law.survival(Require.nonNegative("time", time));
  }

  /**
   * A quantile, or percentile: the least time t with P(T ≤ t) at or above this level.
   *
   * <pre>{@code
   * erlang(3, 2).quantile(0.9)
   * }</pre>
   *
   * @param level above 0 and below 1; 0.5 gives the median
   * @throws IllegalArgumentException for a value outside that range
   */
  public double quantile(double level) {
    return law.quantile(Require.fraction("quantile level", level));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Service service && law.equals(service.law);
  }

  @Override
  public int hashCode() {
    return law.hashCode();
  }

  @Override
  public String toString() {
    return law.toString();
  }
}
