package qcs.chart.heat;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import qcs.chart.common.AxisScale;
import qcs.chart.common.ColorBar;
import qcs.chart.common.Labels;
import qcs.chart.common.Legend;
import qcs.chart.common.Theme;
import qcs.chart.common.Ticks;
import qcs.chart.common.Ticks.Tick;
import qcs.table.Heading;
import qcs.work.Limit;
import qcs.work.Require;

/**
 * The colours of a heat map's values, and what explains them.
 *
 * @param color of a finite value
 * @param keys for the legend, where there is no colour bar
 */
record ColorScale(DoubleFunction<Color> color, List<Legend.Entry> keys, @Nullable ColorBar bar) {
  private static final int MOST_CLASSES = 12;

  /** A relative difference is shaded linearly up to about this, and logarithmically beyond. */
  private static final double SMALL_DIFFERENCE = 0.1;

  /** The faintest cell is this far from white, so that its sign can be seen. */
  private static final double LEAST_TINT = 0.1;

  /** Returns a colour for each text, by its number from 0. */
  static ColorScale ofNames(String column, List<Object> keys) {
    Require.count("the values of " + column, keys.size(), 0, Limit.CHART_SERIES);
    List<String> names = Labels.settings(column, keys);
    List<Color> colors = Theme.colorsOf(names);
    List<Legend.Entry> entries = new ArrayList<>();
    for (String name : names) {
      entries.add(
          new Legend.Entry(name, List.of(new Legend.Swatch(colors.get(entries.size()), 1)), true));
    }
    return new ColorScale(value -> colors.get((int) Math.round(value)), entries, null);
  }

  static ColorScale ofNumbers(String column, double[] values) {
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    if (sorted.length == 0) {
      return new ColorScale(value -> Color.WHITE, List.of(), null);
    }
    String title = Heading.titleOf(column);
    double least = sorted[0];
    double greatest = sorted[sorted.length - 1];
    if (column.equals(Heading.RELATIVE_DIFFERENCE.column())) {
      double largest = Math.max(SMALL_DIFFERENCE, Math.max(-least, greatest));
      // No time is negative, so the bar need not go below −1.
      double lowest = Math.max(-largest, Math.min(-1, least));
      return diverging(title, lowest, largest, SMALL_DIFFERENCE);
    }
    if (least < 0 && greatest > 0) {
      double[] sizes =
          Arrays.stream(sorted).map(Math::abs).filter(size -> size > 0).sorted().toArray();
      double largest = sizes[sizes.length - 1];
      double typical = Math.max(sizes[sizes.length / 2], largest * 1e-12);
      return diverging(title, -largest, largest, largest > 10 * typical ? typical : 100 * largest);
    }
    boolean whole = Arrays.stream(sorted).allMatch(value -> value == Math.rint(value));
    double[] classes = Arrays.stream(sorted).distinct().limit(MOST_CLASSES + 1).toArray();
    if (whole && classes.length <= MOST_CLASSES) {
      return classes(title, classes);
    }
    AxisScale.Spacing linear = whole ? AxisScale.Spacing.WHOLE : AxisScale.Spacing.LINEAR;
    AxisScale.Spacing spacing = least > 0 && greatest > 30 * least ? AxisScale.Spacing.LOG : linear;
    AxisScale axis = AxisScale.spanning(title, spacing, least, greatest);
    return new ColorScale(
        value -> Theme.ordered(axis.fraction(value)), List.of(), ColorBar.along(axis));
  }

  private static ColorScale classes(String title, double[] classes) {
    DoubleUnaryOperator place =
        value ->
            (Arrays.stream(classes).filter(c -> c < value - 0.5).count() + 0.5) / classes.length;
    List<Tick> ticks = Arrays.stream(classes).mapToObj(c -> Tick.of(c, Labels.number(c))).toList();
    return new ColorScale(
        value -> Theme.ordered(place.applyAsDouble(value)),
        List.of(),
        ColorBar.of(title, classes.length, Theme::ordered, place, ticks));
  }

  /**
   * Returns a scale that is symmetric about 0, and logarithmic beyond the knee, so that no one cell
   * dwarfs the rest. The bar starts at the lowest value.
   */
  private static ColorScale diverging(String title, double lowest, double largest, double knee) {
    AxisScale axis = AxisScale.spanning(title, AxisScale.Spacing.LINEAR, -largest, largest);
    double reach = 2 * Math.log1p(largest / knee);
    DoubleUnaryOperator place =
        value -> 0.5 + Math.signum(value) * Math.log1p(Math.abs(value) / knee) / reach;
    List<Tick> ticks = Ticks.atMost(axis, 8);
    if (largest > 5 * knee) {
      AxisScale sizes = AxisScale.spanning(title, AxisScale.Spacing.LOG, knee, largest);
      ticks = new ArrayList<>(List.of(Tick.of(0, "0")));
      for (Tick tick : Ticks.atMost(sizes, 6)) {
        ticks.add(tick);
        ticks.add(Tick.of(-tick.value(), "−" + tick.label().whole()));
      }
    }
    double foot = place.applyAsDouble(lowest);
    ColorBar bar =
        ColorBar.of(
            title,
            ColorBar.SMOOTH,
            at -> tinted(foot + at * (1 - foot)),
            value -> (place.applyAsDouble(value) - foot) / (1 - foot),
            ticks.stream().filter(tick -> tick.value() >= lowest).toList());
    return new ColorScale(value -> tinted(place.applyAsDouble(value)), List.of(), bar);
  }

  private static Color tinted(double at) {
    return Theme.diverging(
        0.5 + (1 - LEAST_TINT) * (at - 0.5) + LEAST_TINT * Math.signum(at - 0.5) / 2);
  }
}
