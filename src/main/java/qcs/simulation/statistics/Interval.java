package qcs.simulation.statistics;

import qcs.work.Numbers;

/**
 * A simulated value with its 95% confidence interval. Where the run was too short to bound it, the
 * standard error is infinite and the interval holds all that is possible.
 */
public record Interval(double value, double standardError, double low, double high) {
  /** What a run did not meet at all. */
  public static final Interval UNKNOWN =
      new Interval(Double.NaN, Double.POSITIVE_INFINITY, 0, Double.POSITIVE_INFINITY);

  /** A value with no error. */
  public static Interval exact(double value) {
    return new Interval(value, 0, value, value);
  }

  /** A value that may lie anywhere between two bounds. */
  public static Interval open(double value, double least, double most) {
    return new Interval(value, Double.POSITIVE_INFINITY, Math.min(least, value), most);
  }

  /** So many standard errors either way, but not below 0. */
  public static Interval symmetric(double value, double error, double student) {
    return new Interval(
        value, error, Math.max(0, value - student * error), value + student * error);
  }

  /**
   * Symmetric in the logarithm, since a run that comes out low also understates its error. The high
   * end reaches further by what the run may have left {@code unseen}.
   */
  public static Interval skewed(double value, double error, double student, double unseen) {
    double factor = value > 0 ? Math.exp(student * Math.min(1, error / value)) : 1;
    double high = Math.max(value * factor, value + student * error);
    return new Interval(value, error, value / factor, high + unseen);
  }

  /** A probability, skewed from its nearer end, where the run may have left so much unseen. */
  public static Interval ofShare(double value, double error, double student, double unseen) {
    double rarer = Math.max(0, Math.min(value, 1 - value));
    Interval near = skewed(rarer, error, student, rarer < 10 * unseen ? unseen : 0);
    double far = Math.min(1, near.high());
    return value <= 0.5
        ? new Interval(value, error, near.low(), far)
        : new Interval(value, error, 1 - far, Math.max(value, 1 - near.low()));
  }

  /** The same with nothing above this bound. */
  public Interval atMost(double most) {
    return new Interval(
        Math.min(most, value), standardError, Math.min(most, low), Math.min(most, high));
  }

  /** The interval of so many times this, for a factor of 0 or more. */
  public Interval times(double factor) {
    return new Interval(factor * value, factor * standardError, factor * low, factor * high);
  }

  /** The interval of this plus a constant. */
  public Interval plus(double shift) {
    return new Interval(value + shift, standardError, low + shift, high + shift);
  }

  /** Half its width, over its value. */
  public double relativeHalfWidth() {
    return (high - low) / 2 / value;
  }

  /** With the digits that tell the interval's ends apart. */
  @Override
  public String toString() {
    if (Double.isInfinite(value)) {
      return "Infinity (not served)";
    }
    if (Double.isNaN(value)) {
      return "NaN (the simulation met no such request)";
    }
    double resolution = Math.log10(Math.abs(value) / (high - low));
    int digits = Double.isFinite(resolution) ? (int) Math.max(3, Math.min(12, resolution + 3)) : 6;
    return Numbers.rounded(value, digits)
        + " (simulated; 95% interval "
        + Numbers.rounded(low, digits)
        + " to "
        + Numbers.rounded(high, digits)
        + ")";
  }
}
