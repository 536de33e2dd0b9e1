package qcs.kernel.widget;

import java.math.BigDecimal;
import java.math.RoundingMode;
import qcs.work.Numbers;
import qcs.work.Require;

/** The values of a slider: min, min + step, and so on up to max. */
public record Scale(String name, double min, double max, double step, double start, boolean whole)
    implements Dial {
  /** A scale that starts in its middle. */
  public static Scale of(String name, double min, double max, double step, boolean whole) {
    Require.present("a slider's name", name);
    Require.finite("the slider's min", min);
    if (!(Require.finite("the slider's max", max) > min)) {
      throw Require.refusal("the slider's max", "above its min of " + Numbers.exact(min), max);
    }
    // In decimal, because 0.3 − 0.1 is less than 0.2 in binary.
    BigDecimal length = decimal(max).subtract(decimal(min));
    if (decimal(Require.positive("the slider's step", step)).compareTo(length) > 0) {
      throw Require.refusal(
          "the slider's step", "at most max − min = " + Numbers.exact(length.doubleValue()), step);
    }
    return new Scale(name, min, max, step, min, whole).startAt(min / 2 + max / 2);
  }

  /** This scale, starting at the step nearest to the value. */
  public Scale startAt(double value) {
    if (!(value >= min && value <= max)) {
      throw Require.refusal(
          "the slider's start",
          "between " + Numbers.exact(min) + " and " + Numbers.exact(max),
          value);
    }
    return new Scale(name, min, max, step, nearest(value), whole);
  }

  /** The nearest step, in decimal: a browser sends 0.30000000000000004 for 0.3. */
  @Override
  public double nearest(double value) {
    BigDecimal last = stepsTo(max, RoundingMode.FLOOR);
    BigDecimal steps = stepsTo(Math.max(min, Math.min(max, value)), RoundingMode.HALF_DOWN);
    return decimal(min).add(steps.min(last).multiply(decimal(step))).doubleValue();
  }

  @Override
  public String label(double position) {
    return Numbers.exact(position);
  }

  int decimals() {
    return Math.max(0, Math.max(decimal(min).scale(), decimal(step).scale()));
  }

  private BigDecimal stepsTo(double value, RoundingMode rounding) {
    return decimal(value).subtract(decimal(min)).divide(decimal(step), 0, rounding);
  }

  private static BigDecimal decimal(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros();
  }

  @Override
  public String toString() {
    return "Slider \"%s\" from %s to %s in steps of %s"
        .formatted(name, Numbers.exact(min), Numbers.exact(max), Numbers.exact(step));
  }
}
