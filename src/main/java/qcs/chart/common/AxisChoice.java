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
public record AxisChoice(@Nullable String label, boolean log, List<Double> range, boolean widens) {
  public static final AxisChoice NONE = new AxisChoice(null, false, List.of(), true);

  /** With this title in the place of the column's. */
  public AxisChoice labelled(String text) {
    return new AxisChoice(Require.present("label", text), log, range, widens);
  }

  /** On a log scale. A refusal calls the range by this name. */
  public AxisChoice logarithmic(String name) {
    return new AxisChoice(label, true, range, widens).checked(name);
  }

  /** With this range. A refusal calls it by this name. */
  public AxisChoice between(String name, double low, double high, boolean widening) {
    if (!Ruler.apart(Require.finite(name, low), Require.finite(name, high))) {
      throw Require.refusal(
          name, "a low end and a higher one", Numbers.exact(low) + " to " + Numbers.exact(high));
    }
    return new AxisChoice(label, log, List.of(low, high), widening).checked(name);
  }

  /** The user's title, or else the column's. */
  public String title(String column) {
    return label == null ? Heading.titleOf(column) : label;
  }

  /** The axis for these values of the column. */
  public Ruler over(String column, double[] values) {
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
    Ruler.Spacing spacing =
        log ? Ruler.Spacing.LOG : whole ? Ruler.Spacing.WHOLE : Ruler.Spacing.LINEAR;
    return Ruler.spanning(title(column), spacing, least, greatest);
  }

  private AxisChoice checked(String name) {
    if (log && !range.isEmpty() && range.get(0) <= 0) {
      throw Require.refusal(name, "above 0 on a log axis", range.get(0));
    }
    return this;
  }
}
