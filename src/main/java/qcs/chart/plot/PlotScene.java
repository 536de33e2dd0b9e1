package qcs.chart.plot;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knowm.xchart.XYChart;
import qcs.chart.common.Facets;
import qcs.chart.common.Frame;
import qcs.chart.common.Legend;
import qcs.chart.common.Levels;
import qcs.chart.common.Outline;
import qcs.chart.common.Pen;
import qcs.chart.common.Ruler;
import qcs.chart.common.Scene;
import qcs.chart.common.Size;
import qcs.chart.common.Symbol;
import qcs.chart.common.Wording;
import qcs.chart.common.XchartStyle;
import qcs.chart.plot.Series.Look;
import qcs.work.Limit;
import qcs.work.Require;

/** A plot's layers as series on shared axes. */
public final class PlotScene {
  /** Numbers with an infinite one among them take equal slots, if they are no more than this. */
  private static final int MOST_SLOTS = 50;

  /** A chosen range is padded only enough to keep a symbol at its end whole. */
  private static final double SLIGHT_PADDING = 0.015;

  private static final int OVERFLOW_ROWS = 5;
  private static final double OVERFLOW_ROW = 9;

  private final Layer base;
  private final Outline outline;
  private final List<Double> references;
  private final Facets facets;
  private final Looks looks;
  private final List<Series> series = new ArrayList<>();
  private final List<String> overflowing;
  private final List<Look> bars;

  /** The axes of the data or of the chosen ranges. */
  private final Ruler x;

  private final Ruler y;

  /** The same axes with their padding, as they are drawn. */
  private final Ruler across;

  private final Ruler up;

  /** The width of one bar, as a fraction of the padded axis. */
  private final double barWidth;

  public PlotScene(List<Layer> chosen, Outline outline, List<Double> references) {
    this.base = chosen.get(0);
    this.outline = outline;
    this.references = references;
    List<Layer> layers = chosen.stream().map(layer -> layer.over(base)).toList();
    this.facets = new Facets(outline.facets(), layers.stream().map(Layer::data).toList());
    this.looks = new Looks(layers);
    Levels slots = slots(layers);
    for (Layer layer : layers) {
      series.addAll(Series.of(layer, slots, looks, facets));
      Require.count("the points of all panels", points(), 0, Limit.CHART_POINTS);
    }
    series.sort(Comparator.comparing(one -> one.look().mark()));
    this.overflowing =
        series.stream().filter(Series::overflows).map(one -> one.look().name()).distinct().toList();
    this.bars = series.stream().filter(Series::isBars).map(Series::look).distinct().toList();
    this.x =
        slots.size() > 0
            ? Ruler.naming(outline.x().title(base.x()), Wording.values(slots.keys()))
            : outline.x().over(base.x(), places(one -> true).toArray());
    this.y = outline.y().over(Wording.shared(base.data(), base.ys()), heights());
    double barGap = leastBarGap();
    double side = Math.max(outline.x().widens() ? 0.03 : SLIGHT_PADDING, 0.6 * barGap);
    this.across = slots.size() > 0 ? x : x.padded(side, side);
    this.barWidth =
        0.85 * barGap / (x.fraction(across.high()) - x.fraction(across.low())) / bars.size();
    double end = outline.y().widens() ? 0.04 : SLIGHT_PADDING;
    this.up = y.padded(!bars.isEmpty() && y.low() == 0 ? 0 : end, end);
  }

  /** The plot at its natural size. */
  public Scene scene(Frame.Trim trim) {
    List<Frame.Pane> panels = new ArrayList<>();
    for (String heading : facets.headings()) {
      int panel = panels.size();
      Scene.Painter content =
          (pen, box) ->
              pen.chart(filled(XchartStyle.bare(box, across, up), panel, up).chart(), box);
      panels.add(
          new Frame.Pane(
              heading, up, content, band(), (pen, box) -> paintOverflows(pen, box, panel)));
    }
    long outside =
        count((at, height) -> isMarked(at, height) && (across.cuts(at) || up.cuts(height)));
    Frame frame = new Frame(legend(outside), across, facets.across(), panels, null, trim);
    return frame.scene(facets.naturalSize(), outside);
  }

  /** The same series as an XChart chart, with XChart's own axes. */
  public XYChart chart(String title, Size size, Legend.Position legend) {
    facets.requireSingle();
    XYChart chart = new XYChart(size.width(), size.height());
    double height = size.height() - XchartStyle.MARGINS;
    double share = Math.min(1.0 / 3, band() / height);
    Ruler data = XchartStyle.numbered(outline.y().widens() || share > 0 ? up : y);
    Ruler upwards = share > 0 ? data.padded(0, share / (1 - share)) : data;
    XchartStyle.full(
        chart, title, XchartStyle.numbered(outline.x().widens() ? across : x), upwards);
    XchartStyle.placeLegend(chart, looks.legend().isEmpty() ? Legend.Position.NONE : legend);
    Marks marks = filled(chart, 0, upwards);
    for (Series one : series.stream().filter(Series::overflows).toList()) {
      marks.overflow(
          one, overflowPlaces(one, size.width()), upwards.valueAt(1 - share * depth(one)));
    }
    return chart;
  }

  private Marks filled(XYChart chart, int panel, Ruler upwards) {
    Marks marks = new Marks(chart, across, upwards, points());
    references.stream().filter(y::places).forEach(marks::referenceLine);
    for (Series one : series.stream().filter(any -> any.panel() == panel).toList()) {
      if (one.isBars()) {
        marks.bars(one, shift(one), barWidth);
      } else {
        marks.curve(one);
      }
      marks.errorBars(one, shift(one));
    }
    return marks;
  }

  /** How far a bar stands beside its x, as a fraction of the axis. */
  private double shift(Series one) {
    return one.isBars() ? barWidth * (bars.indexOf(one.look()) - (bars.size() - 1) / 2.0) : 0;
  }

  /** The height of the strip for infinite values. Each series has a row, so that none is hidden. */
  private double band() {
    return overflowing.isEmpty()
        ? 0
        : 4 + OVERFLOW_ROW * Math.min(overflowing.size(), OVERFLOW_ROWS);
  }

  /** How far down that strip the series' row is, from 0 to 1. */
  private double depth(Series one) {
    return (3 + OVERFLOW_ROW * (overflowing.indexOf(one.look().name()) % OVERFLOW_ROWS + 0.5))
        / band();
  }

  /** The x of a series' infinite values, no more than fit in so many pixels. */
  private double[] overflowPlaces(Series one, double pixels) {
    double[] xs =
        one.rows((at, height) -> x.places(at) && !across.cuts(at) && height > Double.MAX_VALUE)
            .mapToDouble(row -> Marks.shifted(across, one.x()[row], shift(one)))
            .toArray();
    return Series.pick(
        xs, Thinning.points(xs, new double[xs.length], across, up, (int) pixels / 8, 1));
  }

  private void paintOverflows(Pen pen, Rectangle2D strip, int panel) {
    for (Series one : series.stream().filter(any -> any.panel() == panel).toList()) {
      double height = strip.getY() + depth(one) * strip.getHeight();
      for (double at : overflowPlaces(one, strip.getWidth())) {
        pen.fill(Symbol.ABOVE.at(across.x(at, strip), height, 6), one.look().color());
      }
    }
  }

  private long points() {
    return series.stream().mapToLong(one -> one.x().length).sum();
  }

  private DoubleStream places(Predicate<Series> wanted) {
    return series.stream().filter(wanted).flatMapToDouble(one -> Arrays.stream(one.x()));
  }

  /** The least distance between bars, as a fraction of the x axis. */
  private double leastBarGap() {
    double[] places = places(Series::isBars).filter(x::places).map(x::fraction).sorted().toArray();
    return IntStream.range(1, places.length)
        .mapToDouble(i -> places[i] - places[i - 1])
        .filter(gap -> gap > 1e-9 && gap <= 1)
        .min()
        .orElse(places.length == 0 ? 0 : 0.5);
  }

  private Legend legend(long outside) {
    List<Legend.Entry> entries = new ArrayList<>(looks.legend());
    if (!overflowing.isEmpty()) {
      entries.add(Legend.Entry.symbol(Wording.infinity(base.data(), base.y()), Symbol.ABOVE));
    }
    long lost =
        count((at, height) -> !Double.isNaN(at) && !Double.isNaN(height) && !isMarked(at, height));
    if (lost > 0) {
      entries.add(notShown(lost, x.isLog() || y.isLog() ? " off the log scale" : " at infinity"));
    }
    if (outside > 0) {
      entries.add(notShown(outside, " outside the axes"));
    }
    if (count((at, height) -> !Double.isNaN(height)) == 0) {
      entries.add(Legend.Entry.note("no data"));
    }
    return new Legend(entries);
  }

  private static Legend.Entry notShown(long points, String reason) {
    return Legend.Entry.note("not shown: " + Wording.count(points, "point") + reason);
  }

  /** Whether the axes have a place for the point, or for its overload mark. */
  private boolean isMarked(double at, double height) {
    return x.places(at) && (y.places(height) || height > 0);
  }

  private long count(Series.PointTest test) {
    return series.stream().mapToLong(one -> one.rows(test).count()).sum();
  }

  /** The heights that the y axis must reach: those within the chosen x range. */
  private double[] heights() {
    DoubleStream.Builder heights = DoubleStream.builder();
    references.forEach(heights::add);
    bars.forEach(look -> heights.add(0));
    for (Series one : series) {
      for (double[] values : List.of(one.y(), one.low(), one.high())) {
        IntStream.range(0, values.length)
            .filter(i -> x.places(one.x()[i]) && reaches(one.x(), i))
            .forEach(i -> heights.add(values[i]));
      }
    }
    return heights.build().toArray();
  }

  /** Whether the point is in the range, or is an end of a line that crosses all of it. */
  private boolean reaches(double[] xs, int i) {
    if (xs[i] < x.low()) {
      return i + 1 < xs.length && xs[i + 1] > x.high();
    }
    return xs[i] <= x.high() || (i > 0 && xs[i - 1] < x.low());
  }

  /** The named positions across; none if the axis is one of numbers. */
  private static Levels slots(List<Layer> layers) {
    Stream<Object> keys = layers.stream().flatMap(layer -> layer.data().keys(layer.x()).stream());
    if (layers.stream().anyMatch(layer -> !layer.data().isNumeric(layer.x()))) {
      return Levels.ascending(keys);
    }
    boolean infinite =
        layers.stream()
            .flatMapToDouble(layer -> Arrays.stream(layer.data().numbers(layer.x())))
            .anyMatch(Double::isInfinite);
    Levels slots = Levels.ascending(infinite ? keys : Stream.of());
    return slots.size() <= MOST_SLOTS ? slots : new Levels(Stream.of());
  }
}
