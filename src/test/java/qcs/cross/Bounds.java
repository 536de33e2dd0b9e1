package qcs.cross;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import qcs.Estimate;

/**
 * A number with the bounds within which the truth must lie if its label is honest. The bounds of a
 * simulated one are so wide that chance does not break them in millions of checks.
 */
record Bounds(double value, double low, double high) {
  /** So many half-widths of a 95% interval, which is about six standard errors. */
  private static final double WIDTHS = 3;

  private static final double ROUNDING = 1e-6;
  private static final Pattern INTERVAL = Pattern.compile("95% interval (\\S+) to ([^)]+)\\)");

  static Bounds exact(double value) {
    return new Bounds(value, value, value).within(ROUNDING);
  }

  static Bounds of(Estimate estimate) {
    return simulated(estimate.value(), estimate.low(), estimate.high());
  }

  /** A plain number, whose note has its interval if it was simulated. */
  static Bounds of(double value, List<String> notes) {
    Matcher interval = INTERVAL.matcher(String.join("\n", notes));
    return interval.find()
        ? simulated(value, number(interval.group(1)), number(interval.group(2))).within(1e-3)
        : exact(value);
  }

  static Bounds simulated(double value, double low, double high) {
    if (!Double.isFinite(value)) {
      return exact(value);
    }
    double reach = WIDTHS * Math.max(value - low, high - value);
    return new Bounds(value, Math.max(0, value - reach), value + reach).within(ROUNDING);
  }

  private static double number(String text) {
    return Double.parseDouble(text.replace(",", "").replace('−', '-'));
  }

  /** The same with a further relative error. */
  Bounds within(double share) {
    return new Bounds(value, low - Math.abs(low) * share - 1e-12, high * (1 + share) + 1e-12);
  }

  Bounds plus(Bounds other) {
    return new Bounds(value + other.value, low + other.low, high + other.high);
  }

  /** This less another. */
  Bounds minus(Bounds other) {
    return new Bounds(value - other.value, low - other.high, high - other.low);
  }

  /** The product of two that are not negative. */
  Bounds times(Bounds other) {
    return new Bounds(
        value * other.value, Math.max(0, low) * Math.max(0, other.low), high * other.high);
  }

  Bounds complement() {
    return exact(1).minus(this);
  }

  /** Whether nothing speaks against their being equal. Another check judges a NaN. */
  boolean agreesWith(Bounds other) {
    return !(low > other.high || other.low > high);
  }

  /** Whether an error of a third would show. */
  boolean isSharp() {
    return Double.isFinite(value) && value > 0 && high - low < value / 3;
  }

  @Override
  public String toString() {
    return "%.6g (%.6g to %.6g)".formatted(value, low, high);
  }
}
