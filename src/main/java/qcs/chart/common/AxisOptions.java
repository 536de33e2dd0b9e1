package qcs.chart.common;

import java.util.List;
import org.jspecify.annotations.Nullable;
import qcs.table.Heading;
import qcs.work.Numbers;
import qcs.work.Require;

/**
 * What a user asked of an axis.
 *
 * @param range its two ends, or none to follow the data
 * @param widens whether the range grows to hold the data
 */
public record AxisOptions(@Nullable String label, boolean log, List<Double> range, boolean widens) {
  public static final AxisOptions NONE = new AxisOptions(null, false, List.of(), true);

  /** Returns a copy with this title in the place of the column's. */
  public AxisOptions labelled(String text) {
    return new AxisOptions(Markup.parse(Require.present("label", text)), log, range, widens);
  }

  /** Returns these options on a log scale. A refusal calls the range by this name. */
  public AxisOptions logarithmic(String name) {
    return new AxisOptions(label, true, range, widens).checked(name);
  }

  /** Returns a copy with this range. A refusal calls it by this name. */
  public AxisOptions between(String name, double low, double high, boolean widening) {
    if (!AxisScale.apart(Require.finite(name, low), Require.finite(name, high))) {
      throw Require.refusal(
          name, "a low end and a higher one", Numbers.exact(low) + " to " + Numbers.exact(high));
    }
    return new AxisOptions(label, log, List.of(low, high), widening).checked(name);
  }

  /** Returns the user's title, or else the column's. */
  public String title(String column) {
    return label == null ? Heading.titleOf(column) : label;
  }

  /** Returns the axis for these values of the column. */
  public AxisScale over(String column, double[] values) {
    double least = range.isEmpty() ? Double.POSITIVE_INFINITY : range.get(0);
    double greatest = range.isEmpty() ? Double.NEGATIVE_INFINITY : range.get(1);
    boolean whole = true;
    for (double value : values) {
      if (Double.isFinite(value) && (value > 0 || !log)) {
        least = widens ? Math.min(least, value) : least;
        greatest = widens ? Math.max(greatest, value) : greatest;
        whole &= value == Math.rint(value);
      }
    }
    AxisScale.Spacing spacing =
        log ? AxisScale.Spacing.LOG : whole ? AxisScale.Spacing.WHOLE : AxisScale.Spacing.LINEAR;
    return AxisScale.spanning(title(column), spacing, least, greatest);
  }

  private AxisOptions checked(String name) {
    if (log && !range.isEmpty() && range.get(0) <= 0) {
      throw Require.refusal(name, "above 0 on a log axis", range.get(0));
    }
    return this;
  }
}
