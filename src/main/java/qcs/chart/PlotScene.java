package qcs.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knowm.xchart.XYChart;
import qcs.chart.Layer.Mark;
import qcs.chart.Series.Look;
import qcs.work.Limit;
import qcs.work.Require;

/** A plot's layers as series on shared axes. */
final class PlotScene {
  /** Numbers with an infinite one among them take equal slots, if they are no more than this. */
  private static final int MOST_SLOTS = 50;

  private static final double PADDING = 0.04;

  /** Around a chosen range, only enough to keep a symbol at its end whole. */
  private static final double SLIGHT_PADDING = 0.015;

  private final List<Layer> layers;
  private final Outline outline;
  private final List<Double> references;
  private final Facets facets;
  private final Looks looks;
  private final List<Series> series = new ArrayList<>();
  private final List<String> overflowing;
  private final String infinity;
  private final Axis x;
  private final Axis y;

  /** The least distance between bars, as a fraction of the x axis. */
  private final double barGap;

  PlotScene(List<Layer> chosen, Outline outline, List<Double> references) {
    this.layers = chosen.stream().map(layer -> layer.over(chosen.get(0))).toList();
    this.infinity = Wording.infinity(chosen.get(0).data(), chosen.get(0).y());
    this.outline = outline;
    this.references = references;
    this.facets = new Facets(outline.facets(), layers.stream().map(Layer::data).toList());
    this.looks = new Looks(layers);
    Levels slots = slots(layers);
    for (Layer layer : layers) {
      Data data = layer.data();
      double[] across =
          slots.size() == 0 && data.isNumeric(layer.x())
              ? data.numbers(layer.x())
              : Arrays.stream(slots.of(data.keys(layer.x()))).asDoubleStream().toArray();
      series.addAll(Series.of(layer, across, looks, facets));

      Require.count("the points of all panels", points(), 0, Limit.CHART_POINTS);
    }
    series.sort(Comparator.comparing(one -> one.look.mark()));
    this.overflowing =
        series.stream().filter(Series::overflows).map(one -> one.look.name()).distinct().toList();
    String column = layers.get(0).x();
    this.x =
        slots.size() > 0
            ? Axis.naming(outline.x().title(column), Wording.values(slots.keys()))
            : outline
                .x()
                .over(
                    column, series.stream().flatMapToDouble(one -> Arrays.stream(one.x)).toArray());
    this.y =
        outline
            .y()
            .over(Wording.shared(chosen.get(0).ys()), heights(series, references, x, outline.x()));
    this.barGap = leastBarGap();
  }

  Scene scene() {
    List<Frame.Panel> panels = new ArrayList<>();
    Axis across = paddedX();
    Axis up = paddedY();
    for (String heading : facets.headings()) {
      int panel = panels.size();
      Scene.Painter content =
          (pen, box) -> {
            XYChart chart = new XYChart((int) box.getWidth(), (int) box.getHeight());
            XchartStyle.bare(chart, across, up);
            addSeries(new Marks(chart, across, up, points()), panel);
            pen.chart(chart, box);
          };
      panels.add(new Frame.Panel(heading, up, content));
    }
    Frame frame =
        new Frame(outline.title(), legend(), across, facets.across(), panels, Frame.Side.NOTHING);
    return frame.scene(facets.naturalSize(), outside());
  }

  XYChart chart(Size size) {
    Outline.requireSingle(facets);
    XYChart chart = new XYChart(size.width(), size.height());
    Axis across = outline.x().widens() ? paddedX() : x;
    Axis up = outline.y().widens() ? paddedY() : y;
    XchartStyle.full(chart, outline.title(), across, up);
    chart.getStyler().setLegendVisible(!looks.legend().isEmpty());
    addSeries(new Marks(chart, across, up, points()), 0);
    return chart;
  }

  private long points() {
    return series.stream().mapToLong(one -> one.x.length).sum();
  }

  private void addSeries(Marks marks, int panel) {
    List<Look> bars = barLooks();
    double slot = barSlot();
    references.stream().filter(y::places).forEach(marks::referenceLine);
    for (Series one : series) {
      if (one.panel != panel) {
        continue;
      }
      double shift = 0;
      if (one.look.mark() == Mark.BARS) {
        double width = 0.85 * slot / bars.size();
        shift = width * (bars.indexOf(one.look) - (bars.size() - 1) / 2.0);
        marks.bars(one, shift, width);
      } else {
        marks.curve(one);
      }
      marks.errorBars(one, shift);
      marks.overflow(one, shift, overflowing.indexOf(one.look.name()));
    }
  }

  private List<Look> barLooks() {
    return series.stream()
        .map(one -> one.look)
        .filter(look -> look.mark() == Mark.BARS)
        .distinct()
        .toList();
  }

  /** The least distance between bars, as a fraction of the padded axis. */
  private double barSlot() {
    Axis padded = paddedX();
    return barGap / (x.fraction(padded.high()) - x.fraction(padded.low()));
  }

  private double leastBarGap() {
    double[] places =
        series.stream()
            .filter(one -> one.look.mark() == Mark.BARS)
            .flatMapToDouble(one -> Arrays.stream(one.x))
            .filter(x::places)
            .map(x::fraction)
            .sorted()
            .toArray();
    return IntStream.range(1, places.length)
        .mapToDouble(i -> places[i] - places[i - 1])
        .filter(gap -> gap > 1e-9 && gap <= 1)
        .min()
        .orElse(places.length == 0 ? 0 : 0.5);
  }

  private Axis paddedX() {
    if (x.scale() == Axis.Scale.NAMES) {
      return x;
    }
    double padding = outline.x().widens() ? 0.03 : SLIGHT_PADDING;
    padding = Math.max(padding, 0.6 * barGap);
    return x.padded(padding, padding);
  }

  private Axis paddedY() {
    double padding = outline.y().widens() ? PADDING : SLIGHT_PADDING;
    boolean grounded = !barLooks().isEmpty() && y.low() == 0;
    double headroom = 0.04 * Math.min(overflowing.size(), Marks.OVERFLOW_ROWS);
    return y.padded(grounded ? 0 : padding, padding + headroom);
  }

  private Legend legend() {
    List<Legend.Entry> entries = new ArrayList<>(looks.legend());
    if (!overflowing.isEmpty()) {
      entries.add(
          new Legend.Entry(
              infinity,
              (pen, box) ->
                  pen.fill(
                      Symbol.ABOVE.at(box.getMaxX() - 5, box.getCenterY() + 1, 7), Theme.INK)));
    }
    long lost = series.stream().mapToLong(this::unplaced).sum();
    if (lost > 0) {
      String reason = x.isLog() || y.isLog() ? " off the log scale" : " at infinity";
      entries.add(Legend.Entry.note("not shown: " + Wording.count(lost, "point") + reason));
    }
    if (outside() > 0) {
      entries.add(
          Legend.Entry.note(
              "not shown: " + Wording.count(outside(), "point") + " outside the axes"));
    }
    if (series.stream().allMatch(one -> Arrays.stream(one.y).allMatch(Double::isNaN))) {
      entries.add(Legend.Entry.note("no data"));
    }
    return new Legend(entries);
  }

  /** The points that a chosen range cuts off. An overload mark has a place at any height. */
  private long outside() {
    Axis across = paddedX();
    Axis up = paddedY();
    long count = 0;
    for (Series one : series) {
      for (int i = 0; i < one.x.length; i++) {
        boolean marked = x.places(one.x[i]) && (y.places(one.y[i]) || one.y[i] > 0);
        count += marked && (across.cuts(one.x[i]) || up.cuts(one.y[i])) ? 1 : 0;
      }
    }
    return count;
  }

  private long unplaced(Series one) {
    return IntStream.range(0, one.x.length)
        .filter(i -> !Double.isNaN(one.x[i]) && !Double.isNaN(one.y[i]))
        .filter(i -> !x.places(one.x[i]) || !(y.places(one.y[i]) || one.y[i] > 0))
        .count();
  }

  /** The heights that the y axis must reach: those within the chosen x range. */
  private static double[] heights(
      List<Series> series, List<Double> references, Axis x, AxisChoice choice) {
    DoubleStream.Builder heights = DoubleStream.builder();
    references.forEach(heights::add);
    for (Series one : series) {
      if (one.look.mark() == Mark.BARS) {
        heights.add(0);
      }
      for (double[] values : List.of(one.y, one.low, one.high)) {
        IntStream.range(0, values.length)
            .filter(i -> x.places(one.x[i]))
            .filter(i -> choice.widens() || reaches(one.x, i, x))
            .forEach(i -> heights.add(values[i]));
      }
    }
    return heights.build().toArray();
  }

  /** Whether the point is in the range, or is an end of a line that crosses all of it. */
  private static boolean reaches(double[] xs, int i, Axis x) {
    if (xs[i] < x.low()) {
      return i + 1 < xs.length && xs[i + 1] > x.high();
    }
    return xs[i] <= x.high() || (i > 0 && xs[i - 1] < x.low());
  }

  /** The named positions across; none if the axis is one of numbers. */
  private static Levels slots(List<Layer> layers) {
    boolean text = layers.stream().anyMatch(layer -> !layer.data().isNumeric(layer.x()));
    if (!text
        && layers.stream()
            .flatMapToDouble(layer -> Arrays.stream(layer.data().numbers(layer.x())))
            .noneMatch(Double::isInfinite)) {
      return new Levels(Stream.of());
    }
    Levels slots =
        Levels.ascending(layers.stream().flatMap(layer -> layer.data().keys(layer.x()).stream()));
    return text || slots.size() <= MOST_SLOTS ? slots : new Levels(Stream.of());
  }
}
