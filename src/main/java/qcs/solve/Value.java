package qcs.solve;

import java.util.Locale;
import qcs.simulation.statistics.Interval;
import qcs.work.Numbers;

/** A number, with its 95% interval and the method that gave it. A formula's interval is a point. */
public record Value(Interval interval, Method method) {
  static Value of(double number, Method method) {
    return new Value(Interval.exact(number), method);
  }

  static Value exact(double number) {
    return of(number, Method.EXACT);
  }

  static Value simulated(Interval interval) {
    return new Value(interval, Method.SIMULATED);
  }

  /** The number itself. */
  public double value() {
    return interval.value();
  }

  @Override
  public String toString() {
    if (Double.isNaN(value()) && !method.isSimulated()) {
      return "NaN (the status is infeasible)";
    }
    return method.isSimulated() || !Double.isFinite(value())
        ? interval.toString()
        : Numbers.rounded(value(), 6) + " (" + method.name().toLowerCase(Locale.ROOT) + ")";
  }
}
