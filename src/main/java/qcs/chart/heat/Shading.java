package qcs.chart.heat;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import qcs.chart.common.ColorBar;
import qcs.chart.common.Legend;
import qcs.chart.common.Ruler;
import qcs.chart.common.Theme;
import qcs.chart.common.Ticks;
import qcs.chart.common.Ticks.Tick;
import qcs.chart.common.Wording;
import qcs.table.Heading;
import qcs.work.Limit;
import qcs.work.Require;

/**
 * The colours of a heat map's values, and what explains them.
 *
 * @param color of a finite value
 * @param keys for the legend, where there is no colour bar
 */
record Shading(DoubleFunction<Color> color, List<Legend.Entry> keys, @Nullable ColorBar bar) {
  private static final int MOST_CLASSES = 12;

  /** A relative difference is shaded linearly up to about this, and logarithmically beyond. */
  private static final double SMALL_DIFFERENCE = 0.1;

  /** How far from white the faintest cell is, so that its sign can be seen. */
  private static final double LEAST_TINT = 0.1;

  private Shading(ColorBar bar) {
    this(bar::colorOf, List.of(), bar);
  }

  /** Text values, numbered from 0. */
  static Shading ofNames(String column, List<Object> keys) {
    Require.count("the values of " + column, keys.size(), 0, Limit.CHART_SERIES);
    List<String> names = Wording.settings(column, keys);
    List<Color> colors = Theme.colorsOf(names);
    List<Legend.Entry> entries = new ArrayList<>();
    names.forEach(name -> entries.add(Legend.Entry.swatch(name, colors.get(entries.size()))));
    return new Shading(value -> colors.get((int) Math.round(value)), entries, null);
  }

  static Shading ofNumbers(String column, double[] values) {
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    if (sorted.length == 0) {
      return new Shading(value -> Color.WHITE, List.of(), null);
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
    Ruler.Spacing linear = whole ? Ruler.Spacing.WHOLE : Ruler.Spacing.LINEAR;
    Ruler.Spacing spacing = least > 0 && greatest > 30 * least ? Ruler.Spacing.LOG : linear;
    return new Shading(ColorBar.along(Ruler.spanning(title, spacing, least, greatest)));
  }

  private static Shading classes(String title, double[] classes) {
    DoubleUnaryOperator place =
        value ->
            (Arrays.stream(classes).filter(c -> c < value - 0.5).count() + 0.5) / classes.length;
    List<Tick> ticks = Arrays.stream(classes).mapToObj(c -> Tick.of(c, Wording.number(c))).toList();
    return new Shading(new ColorBar(title, classes.length, Theme::ordered, place, ticks));
  }

  /**
   * Symmetric about 0, and logarithmic beyond the knee, so that no one cell dwarfs the rest. The
   * bar starts at the lowest value.
   */
  private static Shading diverging(String title, double lowest, double largest, double knee) {
    Ruler axis = Ruler.spanning(title, Ruler.Spacing.LINEAR, -largest, largest);
    double reach = 2 * Math.log1p(largest / knee);
    DoubleUnaryOperator place =
        value -> 0.5 + Math.signum(value) * Math.log1p(Math.abs(value) / knee) / reach;
    List<Tick> ticks = Ticks.atMost(axis, 8);
    if (largest > 5 * knee) {
      Ruler sizes = Ruler.spanning(title, Ruler.Spacing.LOG, knee, largest);
      ticks = new ArrayList<>(List.of(Tick.of(0, "0")));
      for (Tick tick : Ticks.atMost(sizes, 6)) {
        ticks.add(tick);
        ticks.add(Tick.of(-tick.value(), "−" + tick.label().shown()));
      }
    }
    double foot = place.applyAsDouble(lowest);
    ColorBar bar =
        new ColorBar(
            title,
            ColorBar.SMOOTH,
            at -> tinted(foot + at * (1 - foot)),
            value -> (place.applyAsDouble(value) - foot) / (1 - foot),
            ticks.stream().filter(tick -> tick.value() >= lowest).toList());
    return new Shading(value -> tinted(place.applyAsDouble(value)), List.of(), bar);
  }

  private static Color tinted(double at) {
    return Theme.diverging(
        0.5 + (1 - LEAST_TINT) * (at - 0.5) + LEAST_TINT * Math.signum(at - 0.5) / 2);
  }
}
