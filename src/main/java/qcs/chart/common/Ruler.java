package qcs.chart.common;

import java.awt.geom.Rectangle2D;
import java.util.List;
import qcs.work.Require;

/**
 * The values along one side of a panel.
 *
 * @param low the value at the left or the bottom
 * @param names of the positions 0, 1, 2… if the spacing is {@link Spacing#NAMES}
 */
public record Ruler(String title, Spacing spacing, double low, double high, List<String> names) {
  /** How values are spaced and ticked. */
  public enum Spacing {
    LINEAR,
    WHOLE,
    LOG,
    NAMES
  }

  /** Beyond this, the differences of values overflow. */
  public static final double LARGEST = 1e300;

  /** Ends closer than this, relative to their size, leave no room for ticks. */
  private static final double NARROWEST = 1e-12;

  /** An axis from the least value to the greatest, widened if they coincide or there are none. */
  public static Ruler spanning(String title, Spacing spacing, double least, double greatest) {
    if (least > greatest) {
      return new Ruler(title, spacing, spacing == Spacing.LOG ? 0.1 : 0, 1, List.of());
    }
    double size = Math.max(Math.abs(least), Math.abs(greatest));
    if (spacing != Spacing.LOG && size > LARGEST) {
      throw Require.refusal(title, "within ±1e300 on a linear axis", size);
    }
    if (apart(least, greatest) || (spacing == Spacing.LOG && greatest > 2 * least)) {
      return new Ruler(title, spacing, least, greatest, List.of());
    }
    if (spacing == Spacing.LOG) {
      return new Ruler(title, spacing, positive(least / 3), positive(greatest * 3), List.of());
    }
    double half = size < 1 / LARGEST ? 1 : Math.max(size / 10, spacing == Spacing.WHOLE ? 1 : 0);
    return new Ruler(title, spacing, least - half, greatest + half, List.of());
  }

  /** One equal slot for each name. */
  public static Ruler naming(String title, List<String> names) {
    return new Ruler(title, Spacing.NAMES, -0.5, Math.max(1, names.size()) - 0.5, names);
  }

  static boolean apart(double low, double high) {
    return high - low > Math.max(NARROWEST * Math.max(Math.abs(low), Math.abs(high)), 1 / LARGEST);
  }

  /** Whether the scale is logarithmic. */
  public boolean isLog() {
    return spacing == Spacing.LOG;
  }

  /** Whether the value has a place, perhaps beyond the ends. */
  public boolean places(double value) {
    return Double.isFinite(value) && (value > 0 || !isLog());
  }

  /** Whether the value has a place beyond the ends. */
  public boolean cuts(double value) {
    return places(value) && (value < low || value > high);
  }

  /** Longer by these fractions of its length. */
  public Ruler padded(double below, double above) {
    return new Ruler(title, spacing, valueAt(-below), valueAt(1 + above), names);
  }

  /** 0 at the low end and 1 at the high end. */
  public double fraction(double value) {
    return isLog()
        ? (Math.log10(value) - Math.log10(low)) / (Math.log10(high) - Math.log10(low))
        : (value - low) / (high - low);
  }

  /** The inverse of {@link #fraction}. */
  public double valueAt(double fraction) {
    return isLog()
        ? positive(Math.pow(10, (1 - fraction) * Math.log10(low) + fraction * Math.log10(high)))
        : low + fraction * (high - low);
  }

  /** Where the value lies across the box. */
  public double x(double value, Rectangle2D box) {
    return box.getX() + fraction(value) * box.getWidth();
  }

  /** Where the value lies up the box. */
  public double y(double value, Rectangle2D box) {
    return box.getMaxY() - fraction(value) * box.getHeight();
  }

  private static double positive(double value) {
    return Math.max(Double.MIN_VALUE, Math.min(Double.MAX_VALUE, value));
  }
}
