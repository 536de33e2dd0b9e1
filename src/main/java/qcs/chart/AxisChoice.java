package qcs.chart;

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
record AxisChoice(@Nullable String label, boolean log, List<Double> range, boolean widens) {
  static final AxisChoice NONE = new AxisChoice(null, false, List.of(), true);

  AxisChoice labelled(String text) {
    return new AxisChoice(Require.present("label", text), log, range, widens);
  }

  AxisChoice logarithmic(String name) {
    return new AxisChoice(label, true, range, widens).checked(name);
  }

  AxisChoice between(String name, double low, double high, boolean widening) {
    if (!Axis.apart(Require.finite(name, low), Require.finite(name, high))) {
      throw Require.refusal(
          name, "a low end and a higher one", Numbers.exact(low) + " to " + Numbers.exact(high));
    }
    return new AxisChoice(label, log, List.of(low, high), widening).checked(name);
  }

  String title(String column) {
    return label == null ? Heading.titleOf(column) : label;
  }

  /** The axis for these values of the column. */
  Axis over(String column, double[] values) {
    double least = range.isEmpty() ? Double.POSITIVE_INFINITY : range.get(0);
    double greatest = range.isEmpty() ? Double.NEGATIVE_INFINITY : range.get(1);
    boolean whole = true;
    for (double value : values) {
      if (Double.isFinite(value) && (value > 0 || !log)) {
        least = Math.min(least, value);
        greatest = Math.max(greatest, value);
        whole &= value == Math.rint(value);
      }
    }
    Axis.Scale scale = log ? Axis.Scale.LOG : whole ? Axis.Scale.WHOLE : Axis.Scale.LINEAR;
    return widens
        ? Axis.spanning(title(column), scale, least, greatest)
        : Axis.spanning(title(column), scale, range.get(0), range.get(1));
  }

  private AxisChoice checked(String name) {
    if (log && !range.isEmpty() && range.get(0) <= 0) {
      throw Require.refusal(name, "above 0 on a log axis", range.get(0));
    }
    return this;
  }
}
