package qcs.chart.common;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import qcs.work.Require;

/**
 * The values along one side of a panel.
 *
 * @param low the value at the left or the bottom
 * @param names of the positions 0, 1, 2… if it {@link #hasSlots}
 */
public record AxisScale(
    String title, Spacing spacing, double low, double high, List<String> names) {
  /** How values are spaced and ticked. */
  public enum Spacing {
    LINEAR,
    WHOLE,
    LOG,
    /** The axis has equal slots, each of which needs its name. */
    CATEGORIES,
    /** The axis has equal slots, of which it is enough to name some. */
    SEQUENCE,
    /** The values are days, in seconds since 1970. */
    DATE,
    /** The values are moments, in seconds since 1970. */
    DATE_TIME,
    /** The values are seconds since midnight. */
    TIME_OF_DAY;

    /** Returns whether the values are dates or times of day. */
    public boolean isTime() {
      return this == DATE || this == DATE_TIME || this == TIME_OF_DAY;
    }
  }

  /** An axis of more texts than this, such as identifiers, is read as a sequence. */
  private static final int MOST_CATEGORIES = 60;

  /** More numbers than this are a sequence too, and so are any that are evenly spaced. */
  private static final int MOST_NUMBERS_NAMED = 12;

  /** Beyond this, the differences of values overflow. */
  public static final double LARGEST = 1e300;

  /** Ends closer than this, relative to their size, leave no room for ticks. */
  private static final double NARROWEST = 1e-12;

  /**
   * Returns an axis from the least value to the greatest, widened if they coincide or there are
   * none.
   */
  public static AxisScale spanning(String title, Spacing spacing, double least, double greatest) {
    if (least > greatest) {
      return new AxisScale(title, spacing, spacing == Spacing.LOG ? 0.1 : 0, 1, List.of());
    }
    double size = Math.max(Math.abs(least), Math.abs(greatest));
    if (spacing != Spacing.LOG && size > LARGEST) {
      throw Require.refusal(title, "within ±1e300 on a linear axis", size);
    }
    if (apart(least, greatest) || (spacing == Spacing.LOG && greatest > 2 * least)) {
      return new AxisScale(title, spacing, least, greatest, List.of());
    }
    if (spacing == Spacing.LOG) {
      return new AxisScale(title, spacing, positive(least / 3), positive(greatest * 3), List.of());
    }
    double half = size < 1 / LARGEST ? 1 : Math.max(size / 10, spacing == Spacing.WHOLE ? 1 : 0);
    if (spacing.isTime()) {
      half = spacing == Spacing.DATE ? TimeTicks.DAY : TimeTicks.DAY / 24;
    }
    return new AxisScale(title, spacing, least - half, greatest + half, List.of());
  }

  /** Returns one equal slot for each value. */
  public static AxisScale naming(String title, List<Object> keys) {
    return new AxisScale(
        title, spacingOf(keys), -0.5, Math.max(1, keys.size()) - 0.5, Labels.values(keys));
  }

  /** Returns whether slots with these values are categories or a sequence. */
  public static Spacing spacingOf(List<?> keys) {
    if (!keys.stream().allMatch(Double.class::isInstance)) {
      return keys.size() > MOST_CATEGORIES ? Spacing.SEQUENCE : Spacing.CATEGORIES;
    }
    double[] values = keys.stream().mapToDouble(Double.class::cast).toArray();
    boolean even =
        IntStream.range(2, values.length)
            .allMatch(
                i -> Math.abs((values[i] - values[i - 1]) / (values[1] - values[0]) - 1) < 1e-6);
    return even || values.length > MOST_NUMBERS_NAMED ? Spacing.SEQUENCE : Spacing.CATEGORIES;
  }

  /** Returns whether it has a slot for each value, in the place of a scale. */
  public boolean hasSlots() {
    return spacing == Spacing.CATEGORIES || spacing == Spacing.SEQUENCE;
  }

  static boolean apart(double low, double high) {
    return high - low > Math.max(NARROWEST * Math.max(Math.abs(low), Math.abs(high)), 1 / LARGEST);
  }

  /** Returns whether the scale is logarithmic. */
  public boolean isLog() {
    return spacing == Spacing.LOG;
  }

  /** Returns whether the value has a place, perhaps beyond the ends. */
  public boolean places(double value) {
    return Double.isFinite(value) && (value > 0 || !isLog());
  }

  /** Returns whether the value has a place beyond the ends. */
  public boolean cuts(double value) {
    return places(value) && (value < low || value > high);
  }

  /** Returns the axis made longer by these fractions of its length. */
  public AxisScale padded(double below, double above) {
    return new AxisScale(title, spacing, valueAt(-below), valueAt(1 + above), names);
  }

  /** Returns the value's place, which is 0 at the low end and 1 at the high end. */
  public double fraction(double value) {
    return isLog()
        ? (Math.log10(value) - Math.log10(low)) / (Math.log10(high) - Math.log10(low))
        : (value - low) / (high - low);
  }

  /** Returns the value at this fraction of the axis. */
  public double valueAt(double fraction) {
    return isLog()
        ? positive(Math.pow(10, (1 - fraction) * Math.log10(low) + fraction * Math.log10(high)))
        : low + fraction * (high - low);
  }

  /** Returns where the value lies across the box. */
  public double x(double value, Rectangle2D box) {
    return box.getX() + fraction(value) * box.getWidth();
  }

  /** Returns where the value lies up the box. */
  public double y(double value, Rectangle2D box) {
    return box.getMaxY() - fraction(value) * box.getHeight();
  }

  private static double positive(double value) {
    return Math.max(Double.MIN_VALUE, Math.min(Double.MAX_VALUE, value));
  }
}
