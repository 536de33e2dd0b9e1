package qcs.chart.plot;

import java.awt.BasicStroke;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knowm.xchart.XYChart;
import qcs.chart.common.Axes;
import qcs.chart.common.AxesOptions;
import qcs.chart.common.AxisOptions;
import qcs.chart.common.AxisScale;
import qcs.chart.common.Facets;
import qcs.chart.common.Labels;
import qcs.chart.common.Legend;
import qcs.chart.common.Levels;
import qcs.chart.common.NoRoomException;
import qcs.chart.common.Pen;
import qcs.chart.common.Scene;
import qcs.chart.common.Size;
import qcs.chart.common.Symbol;
import qcs.chart.common.Text;
import qcs.chart.common.Theme;
import qcs.chart.common.XchartStyle;
import qcs.chart.plot.Series.SeriesStyle;
import qcs.table.Heading;
import qcs.work.Limit;
import qcs.work.Notes;
import qcs.work.Require;
import tech.tablesaw.api.InstantColumn;

/** A plot's layers as series on shared axes. */
public final class PlotScene {
  /** Numbers with an infinite one among them take equal slots, if they are no more than this. */
  private static final int MOST_SLOTS = 50;

  /** A chosen range is padded only enough to keep a symbol at its end whole. */
  private static final double SLIGHT_PADDING = 0.015;

  private static final int OVERFLOW_ROWS = 5;
  private static final double OVERFLOW_ROW = 9;

  private final Layer base;
  private final AxesOptions axes;
  private final List<ReferenceLine> references;
  private final Facets facets;
  private final SeriesStyles styles;
  private final List<Series> series = new ArrayList<>();
  private final List<String> overflowing;

  private final String infinity;

  private final List<SeriesStyle> bars;

  private final AxisScale x;

  private final AxisScale y;

  /** These are x and y with their padding, as they are drawn. */
  private final AxisScale across;

  private final AxisScale up;

  /** A bar is this fraction of the padded axis wide. */
  private final double barWidth;

  public PlotScene(List<Layer> chosen, AxesOptions axes, List<ReferenceLine> references) {
    this.base = chosen.get(0);
    this.axes = axes;
    this.references = references;
    List<Layer> layers = chosen.stream().map(layer -> layer.over(base)).toList();
    this.facets = new Facets(axes.facets(), layers.stream().map(Layer::data).toList());
    this.styles = new SeriesStyles(layers);
    Levels slots = slots(layers);
    for (Layer layer : layers) {
      series.addAll(Series.of(layer, slots, styles, facets));
      Require.count("the points of all panels", points(), 0, Limit.CHART_POINTS);
    }
    series.sort(Comparator.comparing(one -> one.style().mark()));
    this.overflowing =
        series.stream()
            .filter(Series::overflows)
            .map(one -> one.style().name())
            .distinct()
            .toList();
    this.infinity =
        base.ys().stream()
            .map(column -> Labels.infinity(base.data(), column))
            .reduce((one, other) -> one.equals(other) ? one : "infinite")
            .orElseThrow();
    this.bars = series.stream().filter(Series::isBars).map(Series::style).distinct().toList();
    this.x = scaleAcross(layers, slots);
    this.y = axes.y().over(heightTitle(layers), heights());
    double barGap = leastBarGap();
    double side = Math.max(axes.x().widens() ? 0.03 : SLIGHT_PADDING, 0.6 * barGap);
    this.across = slots.size() > 0 ? x : x.padded(side, side);
    this.barWidth =
        0.85 * barGap / (x.fraction(across.high()) - x.fraction(across.low())) / bars.size();
    double end = axes.y().widens() ? 0.04 : SLIGHT_PADDING;
    this.up = y.padded(!bars.isEmpty() && y.low() == 0 ? 0 : end, end);
  }

  /** Returns the plot with its legend, and with letters on its facets if that is asked. */
  public Scene scene(boolean lettered) {
    Optional<String> emptiness = whyEmpty();
    // An axis with no values would show a scale from 0 to 1 that means nothing.
    boolean blankY = emptiness.isPresent() && references.isEmpty();
    AxisScale upwards = blankY ? AxisScale.naming(up.title(), List.of()) : up;
    boolean blankX = places(one -> true).noneMatch(x::places);
    List<Axes.Facet> panels = new ArrayList<>();
    for (List<String> headings : facets.headings()) {
      int panel = panels.size();
      Scene.Painter content =
          (pen, box) -> {
            filled(XchartStyle.bare(box, across, up), panel, up).paint(pen, box);
            emptiness.filter(why -> panel == 0).ifPresent(why -> explain(pen, box, why));
          };
      panels.add(
          new Axes.Facet(
              headings, upwards, content, band(), (pen, box) -> paintOverflows(pen, box, panel)));
    }
    long outside =
        count((at, height) -> isMarked(at, height) && (across.cuts(at) || up.cuts(height)));
    AxisScale along = blankX ? AxisScale.naming(x.title(), List.of()) : across;
    return new Axes(along, facets.across(), panels, lettered, Axes.SMALLEST_FACET)
        .scene(facets.naturalSize(Size.STANDARD), legend(outside), styles.bar(), outside);
  }

  private Optional<String> whyEmpty() {
    if (count((at, height) -> x.places(at) && y.places(height)) > 0) {
      return Optional.empty();
    }
    String columns = String.join(" and ", base.ys());
    if (points() == 0) {
      return Optional.of("the table has no rows");
    }
    if (count((at, height) -> !Double.isNaN(height)) == 0) {
      return Optional.of("every value of " + columns + " is missing");
    }
    if (count((at, height) -> !Double.isNaN(at) && !Double.isNaN(height)) == 0) {
      return Optional.of("no row has a value of both " + base.x() + " and " + columns);
    }
    if (count((at, height) -> height <= Double.MAX_VALUE) == 0) {
      return Optional.of("every point is " + infinity);
    }
    return Optional.of(
        x.isLog() || y.isLog()
            ? "no point is finite and above 0, as a log axis needs"
            : "no point is finite");
  }

  private static void explain(Pen pen, Rectangle2D box, String why) {
    Text text = Text.of("Nothing to draw: " + why, Theme.SMALL).within(box.getWidth() - 8);
    NoRoomException.unless(text.height() <= box.getHeight(), "the reason why it is empty");
    pen.text(text.in(Theme.MUTED), box.getCenterX(), box.getCenterY(), Pen.CENTER);
  }

  /** Returns the same series as an XChart chart, with XChart's own axes. */
  public XYChart chart(String title, Size size, Legend.Position legend) {
    facets.requireSingle();
    XYChart chart = new XYChart(size.width(), size.height());
    double height = size.height() - XchartStyle.MARGINS;
    double share = Math.min(1.0 / 3, band() / height);
    AxisScale data = XchartStyle.numbered(axes.y().widens() || share > 0 ? up : y);
    AxisScale upwards = share > 0 ? data.padded(0, share / (1 - share)) : data;
    XchartStyle.full(chart, title, XchartStyle.numbered(axes.x().widens() ? across : x), upwards);
    XchartStyle.placeLegend(chart, styles.legend().isEmpty() ? Legend.Position.NONE : legend);
    Marks marks = filled(chart, 0, upwards);
    for (Series one : series.stream().filter(Series::overflows).toList()) {
      marks.overflow(
          one, overflowPlaces(one, size.width()), upwards.valueAt(1 - share * depth(one)));
    }
    return chart;
  }

  private Marks filled(XYChart chart, int panel, AxisScale upwards) {
    Marks marks = new Marks(chart, across, upwards, points());
    references.stream()
        .filter(line -> y.places(line.y()))
        .forEach(line -> marks.referenceLine(line, strokeOf(line)));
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

  /** Reference lines with different labels have different dashes. */
  private BasicStroke strokeOf(ReferenceLine line) {
    int index =
        references.stream().map(ReferenceLine::label).distinct().toList().indexOf(line.label());
    return Theme.line(1 + index % (Theme.LINE_STYLES - 1), 1.2f);
  }

  /** Returns how far a bar stands beside its x, as a fraction of the axis. */
  private double shift(Series one) {
    return one.isBars() ? barWidth * (bars.indexOf(one.style()) - (bars.size() - 1) / 2.0) : 0;
  }

  /**
   * Returns the height of the strip for infinite values. Each series has a row, so that none is
   * hidden.
   */
  private double band() {
    return overflowing.isEmpty()
        ? 0
        : 4 + OVERFLOW_ROW * Math.min(overflowing.size(), OVERFLOW_ROWS);
  }

  /** Returns how far down that strip the series' row is, from 0 to 1. */
  private double depth(Series one) {
    double row = overflowing.indexOf(one.style().name()) + 0.5;
    return (3 + (band() - 4) * row / overflowing.size()) / band();
  }

  /** Returns the x of a series' infinite values, no more than fit in so many pixels. */
  private double[] overflowPlaces(Series one, double pixels) {
    double[] xs =
        one.rows((at, height) -> x.places(at) && !across.cuts(at) && height > Double.MAX_VALUE)
            .mapToDouble(row -> Marks.shifted(across, one.x()[row], shift(one)))
            .toArray();
    return Series.pick(
        xs, Downsampling.points(xs, new double[xs.length], across, up, (int) pixels / 8, 1));
  }

  private void paintOverflows(Pen pen, Rectangle2D strip, int panel) {
    for (Series one : series.stream().filter(any -> any.panel() == panel).toList()) {
      double height = strip.getY() + depth(one) * strip.getHeight();
      for (double at : overflowPlaces(one, strip.getWidth())) {
        pen.fill(Symbol.ABOVE.at(across.x(at, strip), height, 6), one.style().color());
      }
    }
  }

  private long points() {
    return series.stream().mapToLong(one -> one.x().length).sum();
  }

  private DoubleStream places(Predicate<Series> wanted) {
    return series.stream().filter(wanted).flatMapToDouble(one -> Arrays.stream(one.x()));
  }

  /** Returns the least distance between bars, as a fraction of the x axis. */
  private double leastBarGap() {
    double[] places = places(Series::isBars).filter(x::places).map(x::fraction).sorted().toArray();
    return IntStream.range(1, places.length)
        .mapToDouble(i -> places[i] - places[i - 1])
        .filter(gap -> gap > 1e-9 && gap <= 1)
        .min()
        .orElse(places.length == 0 ? 0 : 0.5);
  }

  private Legend legend(long outside) {
    List<Legend.Entry> entries = new ArrayList<>(styles.legend());
    references.stream()
        .filter(line -> !line.label().isEmpty())
        .map(
            line ->
                new Legend.Entry(
                    line.label(), List.of(new Legend.LineKey(Theme.MUTED, strokeOf(line))), true))
        .distinct()
        .forEach(entries::add);
    if (!overflowing.isEmpty()) {
      String meaning = infinity;
      entries.add(Legend.Entry.of(meaning, new Legend.SymbolKey(Symbol.ABOVE, Theme.INK)));
    }
    long lost =
        count((at, height) -> !Double.isNaN(at) && !Double.isNaN(height) && !isMarked(at, height));
    if (lost > 0) {
      entries.add(notShown(lost, x.isLog() || y.isLog() ? " off the log scale" : " at infinity"));
    }
    if (outside > 0) {
      entries.add(notShown(outside, " outside the axes"));
    }
    return new Legend(entries);
  }

  private static Legend.Entry notShown(long points, String reason) {
    return Legend.Entry.of("not shown: " + Labels.count(points, "point") + reason);
  }

  /** Returns whether the axes have a place for the point, or for its overload mark. */
  private boolean isMarked(double at, double height) {
    return x.places(at) && (y.places(height) || height > 0);
  }

  private long count(Series.PointTest test) {
    return series.stream().mapToLong(one -> one.rows(test).count()).sum();
  }

  /** Returns the heights that the y axis must reach: those within the chosen x range. */
  private double[] heights() {
    DoubleStream.Builder heights = DoubleStream.builder();
    references.forEach(line -> heights.add(line.y()));
    if (!bars.isEmpty() || base.sample() != null) {
      heights.add(0);
    }
    for (Series one : series) {
      for (double[] values : List.of(one.y(), one.low(), one.high())) {
        IntStream.range(0, values.length)
            .filter(i -> x.places(one.x()[i]) && reaches(one.x(), i))
            .forEach(i -> heights.add(values[i]));
      }
    }
    return heights.build().toArray();
  }

  /** Returns whether the point is in the range, or is an end of a line that crosses all of it. */
  private boolean reaches(double[] xs, int i) {
    if (xs[i] < x.low()) {
      return i + 1 < xs.length && xs[i + 1] > x.high();
    }
    return xs[i] <= x.high() || (i > 0 && xs[i - 1] < x.low());
  }

  private AxisScale scaleAcross(List<Layer> layers, Levels slots) {
    AxisOptions chosen = axes.x();
    double[] places = places(one -> true).toArray();
    Optional<AxisScale.Spacing> time = timeSpacing(layers);
    if (slots.size() == 0 && time.isEmpty()) {
      return chosen.over(base.x(), places);
    }
    if (chosen.log() || !chosen.range().isEmpty()) {
      Notes.say(
          "The x axis takes no range and no log scale, as %s is not all finite numbers."
              .formatted(base.x()));
    }
    String title = chosen.title(base.x());
    if (time.isEmpty()) {
      return AxisScale.naming(title, slots.keys());
    }
    boolean utc =
        chosen.label() == null && base.data().table().column(base.x()) instanceof InstantColumn;
    var range = Arrays.stream(places).filter(Double::isFinite).summaryStatistics();
    return AxisScale.spanning(
        title + (utc ? " (UTC)" : ""), time.get(), range.getMin(), range.getMax());
  }

  /**
   * Returns the kind of time axis that suits every layer, if there is one. Dates go with moments.
   */
  private static Optional<AxisScale.Spacing> timeSpacing(List<Layer> layers) {
    List<AxisScale.Spacing> kinds =
        layers.stream().flatMap(layer -> layer.data().timeSpacing(layer.x()).stream()).toList();
    long timesOfDay = kinds.stream().filter(AxisScale.Spacing.TIME_OF_DAY::equals).count();
    return kinds.size() == layers.size() && timesOfDay % layers.size() == 0
        ? kinds.stream().max(Comparator.naturalOrder())
        : Optional.empty();
  }

  /** The first layer names the axis, but a density must not pass for a probability. */
  private String heightTitle(List<Layer> layers) {
    List<String> all = layers.stream().flatMap(layer -> layer.ys().stream()).toList();
    return all.contains(Heading.DENSITY.column()) && all.contains(Heading.PROBABILITY.column())
        ? "Probability or density"
        : Labels.shared(base.data(), base.ys());
  }

  /** Returns the named positions across; none if the axis is one of numbers or of times. */
  private static Levels slots(List<Layer> layers) {
    if (timeSpacing(layers).isPresent()) {
      return new Levels(Stream.of());
    }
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
