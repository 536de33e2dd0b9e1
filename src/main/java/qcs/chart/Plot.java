package qcs.chart;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.XYChart;
import qcs.chart.common.Outline;
import qcs.chart.common.Size;
import qcs.chart.plot.Layer;
import qcs.chart.plot.Layer.Mark;
import qcs.chart.plot.PlotScene;
import qcs.work.Limit;
import qcs.work.Require;

/**
 * A chart of one column of a table against another: {@code plot(table).x("users").y("sojourn_us")}.
 * Each method gives a new plot. A missing value leaves a gap, and an infinite one, such as the time
 * of an overloaded star, is a hollow triangle at the top.
 */
public final class Plot extends AxesWords<Plot> {
  private final List<Layer> layers;
  private final List<Double> references;

  Plot(Layer layer) {
    this(List.of(layer), Outline.PLAIN, List.of(), null);
  }

  private Plot(List<Layer> layers, Outline outline, List<Double> references, @Nullable Size size) {
    super(
        layers.get(0).description(),
        () -> new PlotScene(layers, outline, references).scene(),
        layers.get(0).data(),
        outline,
        size);
    this.layers = layers;
    this.references = references;
  }

  /** The column across. Text, or numbers with an infinite one among them, take equal slots. */
  public Plot x(String column) {
    return with(own().withColumns(data.require("x", column), own().ys(), own().by()));
  }

  /** The column of numbers upwards. */
  public Plot y(String column) {
    return y(column, new String[0]);
  }

  /** Several columns of numbers upwards, each as a series. */
  public Plot y(String column, String... more) {
    List<String> columns =
        joined(List.of(Require.present("y", column)), Arrays.asList(Require.present("y", more)));
    columns.forEach(name -> data.requireNumeric("y", name));
    return with(own().withColumns(own().x(), columns.stream().distinct().toList(), own().by()));
  }

  /** One series for each value of the column, named in the legend. */
  public Plot by(String column) {
    return with(own().withColumns(own().x(), own().ys(), data.require("by", column)));
  }

  /** One series for each pair of values of two columns. */
  public Plot by(String column, String otherColumn) {
    return with(own().byPairs(data.require("by", column), data.require("by", otherColumn)));
  }

  /** Points with no line between them. */
  public Plot points() {
    return marked(Mark.POINTS);
  }

  /** A line that holds each value until the next: a count over time, or a distribution function. */
  public Plot steps() {
    return marked(Mark.STEPS);
  }

  /** Bars from zero. Those of several series stand side by side. */
  public Plot bars() {
    return marked(Mark.BARS);
  }

  /** A bar at each point, from the value in one column to that in another. */
  public Plot errorBars(String low, String high) {
    data.requireNumeric("low", low);
    data.requireNumeric("high", high);
    return with(own().withLook(own().mark(), List.of(low, high), own().label()));
  }

  /** The name of this plot's own data in the legend, to tell it from its layers. */
  public Plot label(String text) {
    return with(own().withLook(own().mark(), own().bounds(), Require.present("label", text)));
  }

  /**
   * Draws another plot's data and reference lines on this one's axes. Series with the same value of
   * {@link #by} share a colour. If the other plot chose no x or y, it takes this one's.
   */
  public Plot layer(Plot other) {
    List<Layer> all = joined(layers, Require.present("layer", other).layers);
    Require.count("the layers", all.size(), 1, Limit.CHART_SERIES);
    long points = all.stream().mapToLong(layer -> layer.data().rows()).sum();
    Require.count("the points of all layers", points, 0, Limit.CHART_POINTS);
    return new Plot(all, outline, referencesAnd(other.references), chosenSize);
  }

  /** A dashed horizontal line at this height. */
  public Plot referenceLine(double y) {
    Require.finite("referenceLine", y);
    return new Plot(layers, outline, referencesAnd(List.of(y)), chosenSize);
  }

  /** Shows x from low to high. */
  public Plot xRange(double low, double high) {
    return with(outline.withX(outline.x().between("xRange", low, high, false)));
  }

  /** Shows y from low to high. */
  public Plot yRange(double low, double high) {
    return with(outline.withY(outline.y().between("yRange", low, high, false)));
  }

  /** Shows x at least from low to high, and further where the data go further. */
  public Plot xAtLeast(double low, double high) {
    return with(outline.withX(outline.x().between("xAtLeast", low, high, true)));
  }

  /** Shows y at least from low to high, and further where the data go further. */
  public Plot yAtLeast(double low, double high) {
    return with(outline.withY(outline.y().between("yAtLeast", low, high, true)));
  }

  /** A logarithmic x axis. The legend counts the points at 0 or less, which it cannot show. */
  public Plot logX() {
    return with(outline.withX(outline.x().logarithmic("xRange")));
  }

  /** A logarithmic y axis. The legend counts the points at 0 or less, which it cannot show. */
  public Plot logY() {
    return with(outline.withY(outline.y().logarithmic("yRange")));
  }

  @Override
  public Plot size(int width, int height) {
    return new Plot(layers, outline, references, Size.chosen(width, height));
  }

  /** A new XChart chart of the same series, to style as you like. A faceted plot has none. */
  public XYChart chart() {
    return new PlotScene(layers, outline, references).chart(Size.orStandard(chosenSize));
  }

  private Layer own() {
    return layers.get(0);
  }

  private Plot marked(Mark mark) {
    return with(own().withLook(mark, own().bounds(), own().label()));
  }

  private Plot with(Layer layer) {
    List<Layer> all = joined(List.of(layer), layers.subList(1, layers.size()));
    return new Plot(all, outline, references, chosenSize);
  }

  @Override
  Plot with(Outline changed) {
    return new Plot(layers, changed, references, chosenSize);
  }

  private List<Double> referencesAnd(List<Double> more) {
    List<Double> all = joined(references, more);
    Require.count("the reference lines", all.size(), 0, Limit.CHART_SERIES);
    return all;
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
