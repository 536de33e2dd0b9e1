package qcs;

import org.jspecify.annotations.Nullable;
import qcs.simulation.statistics.Interval;
import qcs.solve.Value;

/** A simulated value with its 95% confidence interval, all in the unit of the value. */
public final class Estimate {
  private final Value value;
  private final Interval interval;

  Estimate(Value value) {
    this.value = value;
    interval = value.interval();
  }

  /**
   * The best estimate; infinite for the time in a system that does not serve.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).simulate().meanSojourn().value()
   * }</pre>
   */
  public double value() {
    return interval.value();
  }

  /**
   * Its standard error, which allows for correlated waits; infinite if the run was too short.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).simulate().meanSojourn().standardError()
   * }</pre>
   */
  public double standardError() {
    return interval.standardError();
  }

  /**
   * The low end of the 95% interval.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).simulate().meanSojourn().low()
   * }</pre>
   */
  public double low() {
    return interval.low();
  }

  /**
   * The high end of the 95% interval.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).simulate().meanSojourn().high()
   * }</pre>
   */
  public double high() {
    return interval.high();
  }

  /**
   * Whether the 95% interval holds this value.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).simulate().meanSojourn().covers(5)
   * }</pre>
   *
   * @param value such as an exact result, in the same unit
   */
  public boolean covers(double value) {
    return low() <= value && value <= high();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Estimate estimate && interval.equals(estimate.interval);
  }

  @Override
  public int hashCode() {
    return interval.hashCode();
  }

  @Override
  public String toString() {
    return value.toString();
  }
}
