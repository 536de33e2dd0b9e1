package qcs.simulation;

/**
 * A simulated value with its 95% confidence interval. Where the run was too short to bound it, the
 * standard error is infinite and the interval holds all that is possible.
 */
public record Interval(double value, double standardError, double low, double high) {
  static Interval exact(double value) {
    return new Interval(value, 0, value, value);
  }

  static Interval open(double value, double least, double most) {
    return new Interval(value, Double.POSITIVE_INFINITY, Math.min(least, value), most);
  }

  double relativeHalfWidth() {
    return (high - low) / 2 / value;
  }
}
