package qcs.kernel.widget;

import com.google.common.primitives.Doubles;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import qcs.work.Numbers;
import qcs.work.Require;

/** The values of a slider: min, min + step, and so on up to max; and its start. */
public record Scale(String name, double min, double max, double step, double start, boolean whole)
    implements Dial {
  /** Returns a scale that starts in its middle. */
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
    Scale scale = new Scale(name, min, max, step, min, whole);
    return scale.startAt(scale.nearest(min / 2 + max / 2));
  }

  /**
   * Returns this scale, starting at the value, and grown by whole steps if that lies outside it.
   */
  public Scale startAt(double value) {
    Require.finite("the slider's start", value);
    if (whole && value != Math.rint(value)) {
      return startAt(Math.rint(value));
    }
    if (whole) {
      Require.whole("the slider's start", value);
    }
    double least = Math.min(min, stepAt(stepsTo(value, RoundingMode.CEILING)));
    Scale grown = new Scale(name, least, Math.max(max, value), step, value, whole);
    // 0.1 + 0.2 is meant as the step 0.3.
    double onStep = grown.nearest(value);
    return Math.abs(onStep - value) < 1e-9 * step
        ? new Scale(name, least, grown.max, step, onStep, whole)
        : grown;
  }

  /** Returns whether it has values between its steps, which can be typed but not dragged to. */
  boolean hasValuesBetweenSteps() {
    return !whole || step > 1;
  }

  @Override
  public List<String> extremes() {
    return List.of(label(Math.min(min, start)), label(Math.max(nearest(max), start)));
  }

  @Override
  public double positionOf(String label) {
    Double value = Doubles.tryParse(label);
    if (value == null || Double.isNaN(value) || value != typed(value)) {
      throw Require.refusal(name, "a value of its " + this, label);
    }
    return value;
  }

  /**
   * Returns what a typed number gives: itself, if it is of the slider's type and within its ends.
   */
  double typed(double value) {
    return Math.max(Math.min(min, start), Math.min(max, whole ? Math.rint(value) : value));
  }

  /** Returns the nearest step, in decimal: a browser sends 0.30000000000000004 for 0.3. */
  double nearest(double value) {
    BigDecimal last = stepsTo(max, RoundingMode.FLOOR);
    BigDecimal steps = stepsTo(Math.max(min, Math.min(max, value)), RoundingMode.HALF_DOWN);
    return stepAt(steps.min(last));
  }

  @Override
  public String label(double position) {
    return Numbers.exact(position);
  }

  private double stepAt(BigDecimal steps) {
    return decimal(min).add(steps.multiply(decimal(step))).doubleValue();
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
