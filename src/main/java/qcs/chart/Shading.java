package qcs.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import qcs.table.Heading;
import qcs.work.Limit;
import qcs.work.Require;

/**
 * The colours of a heat map's values, and what explains them.
 *
 * @param color of a finite value
 * @param keys for the legend, where there is no colour bar
 */
record Shading(DoubleFunction<Color> color, List<Legend.Entry> keys, Frame.Side bar) {
  private static final int MOST_CLASSES = 12;

  /** A relative difference is shaded linearly up to about this, and logarithmically beyond. */
  private static final double SMALL_DIFFERENCE = 0.1;

  /** How far from white the faintest cell is, so that its sign can be seen. */
  private static final double LEAST_TINT = 0.1;

  /** Text values, numbered from 0. */
  static Shading ofNames(String column, List<Object> keys) {
    Require.count("the values of " + column, keys.size(), 0, Limit.CHART_SERIES);
    List<String> names = Wording.settings(column, keys);
    List<Color> colors = Theme.colorsOf(names);
    List<Legend.Entry> entries =
        IntStream.range(0, names.size())
            .mapToObj(i -> Legend.Entry.swatch(names.get(i), colors.get(i)))
            .toList();
    return new Shading(value -> colors.get((int) Math.round(value)), entries, Frame.Side.NOTHING);
  }

  static Shading ofNumbers(String column, double[] values) {
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    if (sorted.length == 0) {
      return new Shading(value -> Color.WHITE, List.of(), Frame.Side.NOTHING);
    }
    String title = Heading.titleOf(column);
    double least = sorted[0];
    double greatest = sorted[sorted.length - 1];
    if (column.equals(Heading.RELATIVE_DIFFERENCE.column())) {
      return diverging(
          title, Math.max(SMALL_DIFFERENCE, Math.max(-least, greatest)), SMALL_DIFFERENCE);
    }
    if (least < 0 && greatest > 0) {
      double[] sizes =
          Arrays.stream(sorted).map(Math::abs).filter(size -> size > 0).sorted().toArray();
      double largest = sizes[sizes.length - 1];
      double typical = Math.max(sizes[sizes.length / 2], largest * 1e-12);
      return diverging(title, largest, largest > 10 * typical ? typical : 100 * largest);
    }
    boolean whole = Arrays.stream(sorted).allMatch(value -> value == Math.rint(value));
    double[] classes = Arrays.stream(sorted).distinct().limit(MOST_CLASSES + 1).toArray();
    if (whole && classes.length <= MOST_CLASSES) {
      return classes(title, classes);
    }
    Axis.Scale linear = whole ? Axis.Scale.WHOLE : Axis.Scale.LINEAR;
    Axis axis =
        Axis.spanning(
            title, least > 0 && greatest > 30 * least ? Axis.Scale.LOG : linear, least, greatest);
    return new Shading(
        value -> Theme.ordered(axis.fraction(value)),
        List.of(),
        new ColorBar(
                title,
                ColorBar.SMOOTH,
                Theme::ordered,
                placed(Ticks.atMost(axis, 8), axis::fraction))
            .side());
  }

  private static Shading classes(String title, double[] classes) {
    DoubleUnaryOperator place =
        value ->
            (Arrays.stream(classes).filter(other -> other < value - 0.5).count() + 0.5)
                / classes.length;
    List<Ticks.Tick> ticks = Arrays.stream(classes).mapToObj(Shading::tick).toList();
    return new Shading(
        value -> Theme.ordered(place.applyAsDouble(value)),
        List.of(),
        new ColorBar(title, classes.length, Theme::ordered, placed(ticks, place)).side());
  }

  /** Symmetric about 0, and logarithmic beyond the knee, so that no one cell dwarfs the rest. */
  private static Shading diverging(String title, double largest, double knee) {
    Axis axis = Axis.spanning(title, Axis.Scale.LINEAR, -largest, largest);
    DoubleUnaryOperator place =
        value ->
            0.5
                + Math.signum(value)
                    * Math.log1p(Math.abs(value) / knee)
                    / Math.log1p(largest / knee)
                    / 2;
    List<Ticks.Tick> ticks = Ticks.atMost(axis, 8);
    if (largest > 5 * knee) {
      Axis sizes = Axis.spanning(title, Axis.Scale.LOG, knee, largest);
      ticks = new ArrayList<>(List.of(tick(0)));
      for (Ticks.Tick tick : Ticks.atMost(sizes, 6)) {
        ticks.add(tick);
        ticks.add(new Ticks.Tick(-tick.value(), Text.of("−" + tick.label().shown(), Theme.SMALL)));
      }
    }
    DoubleFunction<Color> colorAt =
        at ->
            Theme.diverging(
                0.5 + (1 - LEAST_TINT) * (at - 0.5) + LEAST_TINT * Math.signum(at - 0.5) / 2);
    return new Shading(
        value -> colorAt.apply(place.applyAsDouble(value)),
        List.of(),
        new ColorBar(title, ColorBar.SMOOTH, colorAt, placed(ticks, place)).side());
  }

  private static Ticks.Tick tick(double value) {
    return new Ticks.Tick(value, Text.of(Wording.number(value), Theme.SMALL));
  }

  private static List<Ticks.Tick> placed(List<Ticks.Tick> ticks, DoubleUnaryOperator place) {
    return ticks.stream()
        .map(tick -> new Ticks.Tick(place.applyAsDouble(tick.value()), tick.label()))
        .toList();
  }
}
