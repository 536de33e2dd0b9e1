package qcs.chart;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.knowm.xchart.XYChart;
import qcs.chart.common.AxesOptions;
import qcs.chart.common.Markup;
import qcs.chart.common.Size;
import qcs.chart.plot.Layer;
import qcs.chart.plot.Layer.MarkType;
import qcs.chart.plot.PlotScene;
import qcs.chart.plot.ReferenceLine;
import qcs.chart.plot.Sample;
import qcs.work.Limit;
import qcs.work.Require;

/**
 * A chart of one column of a table against another: {@code plot(table).x("users").y("sojourn_us")}.
 * Each method gives a new plot. A missing value leaves a gap, and an infinite one, such as the time
 * of an overloaded star, is a hollow triangle at the top.
 */
public final class Plot extends AxesWords<Plot> {
  private final List<Layer> layers;
  private final List<ReferenceLine> references;

  Plot(Layer layer, AxesOptions axes) {
    this(List.of(layer), axes, List.of(), FigureOptions.NONE);
  }

  private Plot(
      List<Layer> layers, AxesOptions axes, List<ReferenceLine> references, FigureOptions options) {
    super(
        layers.get(0).description(),
        asked -> new PlotScene(layers, axes, references).scene(asked.letter() > 0),
        layers.get(0).data(),
        axes,
        options);
    this.layers = layers;
    this.references = references;
  }

  /**
   * The column across. Dates and times of day get a time axis. Text, or numbers with an infinite
   * one among them, take equal slots.
   *
   * <pre>{@code
   * plot(star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, range(2, 11))).x("users").y("sojourn_us")
   * }</pre>
   *
   * @param column of the table
   * @throws IllegalArgumentException for a column that the table lacks
   */
  public Plot x(String column) {
    return with(own().withColumns(data.require("x", column), own().ys(), own().by()));
  }

  /**
   * The column of numbers upwards.
   *
   * <pre>{@code
   * plot(star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, range(2, 11))).x("users").y("sojourn_us")
   * }</pre>
   *
   * @param column of the table
   * @throws IllegalArgumentException unless the table has such a column of numbers
   */
  public Plot y(String column) {
    return y(column, new String[0]);
  }

  /**
   * Several columns of numbers upwards, each as a series.
   *
   * <pre>{@code
   * plot(star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, range(2, 11))).x("users").y("wait_us", "service_us")
   * }</pre>
   *
   * @param column of the table
   * @param more further columns
   * @throws IllegalArgumentException unless the table has such a column of numbers
   */
  public Plot y(String column, String... more) {
    List<String> columns =
        joined(List.of(Require.present("y", column)), Arrays.asList(Require.present("y", more)));
    columns.forEach(name -> data.requireNumeric("y", name));
    return with(own().withColumns(own().x(), columns.stream().distinct().toList(), own().by()));
  }

  /**
   * One series for each value of the column, named in the legend.
   *
   * <pre>{@code
   * plot(star(10, 7.5, 0).stations(12).request(7, 8).vary(STATIONS, 12, 24).vary(USERS, range(2, 11))).x("users").y("load").by("stations")
   * }</pre>
   *
   * @param column of the table, with at most 100 values
   * @throws IllegalArgumentException for a column that the table lacks
   */
  public Plot by(String column) {
    return with(own().withColumns(own().x(), own().ys(), List.of(data.require("by", column))));
  }

  /**
   * One series for each pair of values of two columns.
   *
   * @param column the column that sets the colour
   * @param otherColumn the column that sets the dashes and symbols, if it has at most 7 values
   * @throws IllegalArgumentException for a column that the table lacks
   */
  public Plot by(String column, String otherColumn) {
    List<String> both = List.of(data.require("by", column), data.require("by", otherColumn));
    return with(own().withColumns(own().x(), own().ys(), both));
  }

  /**
   * Points with no line between them.
   *
   * <pre>{@code
   * plot(star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, range(2, 11))).x("users").y("sojourn_us").points()
   * }</pre>
   */
  public Plot points() {
    return marked(MarkType.POINTS);
  }

  /**
   * A line that holds each value until the next: a count over time, or a distribution function.
   *
   * <pre>{@code
   * plot(star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, range(2, 11))).x("users").y("sojourn_us").steps()
   * }</pre>
   */
  public Plot steps() {
    return marked(MarkType.STEPS);
  }

  /**
   * Bars from zero. Those of several series stand side by side.
   *
   * <pre>{@code
   * plot(star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, range(2, 11))).x("users").y("sojourn_us").bars()
   * }</pre>
   */
  public Plot bars() {
    return marked(MarkType.BARS);
  }

  /**
   * A bar at each point, from the value in one column to that in another.
   *
   * <pre>{@code
   * plot(queue(0.5, exponential(1), 1).vary(LOAD, 0.3, 0.5).simulate()).x("load").y("sojourn").errorBars("sojourn_low", "sojourn_high")
   * }</pre>
   *
   * @param low the column of the lower ends
   * @param high the column of the upper ends
   * @throws IllegalArgumentException unless the table has such a column of numbers
   */
  public Plot errorBars(String low, String high) {
    data.requireNumeric("low", low);
    data.requireNumeric("high", high);
    return with(own().withStyle(own().mark(), List.of(low, high), own().label()));
  }

  /**
   * The name of this plot's own data in the legend, to tell it from its layers.
   *
   * <pre>{@code
   * plot(star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, range(2, 11))).x("users").y("sojourn_us").label("formula")
   * }</pre>
   *
   * @param text in which {@code L_{crit}} has a subscript and {@code x^{2}} a superscript
   */
  public Plot label(String text) {
    return with(
        own()
            .withStyle(own().mark(), own().bounds(), Markup.parse(Require.present("label", text))));
  }

  /**
   * Draws another plot's data and reference lines on this one's axes. Series with the same value of
   * {@link #by} share a colour. If the other plot chose no x or y, it takes this one's.
   *
   * <pre>{@code
   * plot(star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, range(2, 11))).x("users").y("sojourn_us").label("k = 12").layer(plot(star(10, 7.5, 0).stations(24).request(7, 8).vary(USERS, range(2, 11))).label("k = 24"))
   * }</pre>
   *
   * @param other a plot of any table
   * @throws IllegalArgumentException for over 100 layers, or 1,000,000 points in all
   */
  public Plot layer(Plot other) {
    List<Layer> all = joined(layers, Require.present("layer", other).layers);
    Require.count("the layers", all.size(), 1, Limit.CHART_SERIES);
    long points = all.stream().mapToLong(layer -> layer.data().rows()).sum();
    Require.count("the points of all layers", points, 0, Limit.CHART_POINTS);
    return new Plot(Sample.inCommonBins(all), axes, referencesAnd(other.references), options);
  }

  /**
   * A dashed horizontal line at this height.
   *
   * <pre>{@code
   * plot(star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, range(2, 11))).x("users").y("sojourn_us").referenceLine(1500)
   * }</pre>
   *
   * @param y in the unit of the y axis
   * @throws IllegalArgumentException unless it is finite
   */
  public Plot referenceLine(double y) {
    return referenceLine(y, "");
  }

  /**
   * A dashed horizontal line that the legend names.
   *
   * @param y in the unit of the y axis
   * @param label its name in the legend
   * @throws IllegalArgumentException unless y is finite
   */
  public Plot referenceLine(double y, String label) {
    String name = Markup.parse(Require.present("label", label));
    ReferenceLine line = new ReferenceLine(Require.finite("referenceLine", y), name);
    return new Plot(layers, axes, referencesAnd(List.of(line)), options);
  }

  /**
   * Shows x from low to high.
   *
   * <pre>{@code
   * plot(star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, range(2, 11))).x("users").y("sojourn_us").xRange(2, 8)
   * }</pre>
   *
   * @param low the left end
   * @param high the right end
   * @throws IllegalArgumentException unless both are finite and low is below high
   */
  public Plot xRange(double low, double high) {
    return with(axes.withX(axes.x().between("xRange", low, high, false)));
  }

  /**
   * Shows y from low to high.
   *
   * <pre>{@code
   * plot(star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, range(2, 11))).x("users").y("sojourn_us").yRange(0, 3000)
   * }</pre>
   *
   * @param low the lower end
   * @param high the upper end
   * @throws IllegalArgumentException unless both are finite and low is below high
   */
  public Plot yRange(double low, double high) {
    return with(axes.withY(axes.y().between("yRange", low, high, false)));
  }

  /**
   * Shows x at least from low to high, and further where the data go further.
   *
   * <pre>{@code
   * plot(star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, range(2, 11))).x("users").y("sojourn_us").xAtLeast(0, 12)
   * }</pre>
   *
   * @param low the left end
   * @param high the right end
   * @throws IllegalArgumentException unless both are finite and low is below high
   */
  public Plot xAtLeast(double low, double high) {
    return with(axes.withX(axes.x().between("xAtLeast", low, high, true)));
  }

  /**
   * Shows y at least from low to high, and further where the data go further.
   *
   * <pre>{@code
   * plot(star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, range(2, 11))).x("users").y("sojourn_us").yAtLeast(0, 3000)
   * }</pre>
   *
   * @param low the lower end
   * @param high the upper end
   * @throws IllegalArgumentException unless both are finite and low is below high
   */
  public Plot yAtLeast(double low, double high) {
    return with(axes.withY(axes.y().between("yAtLeast", low, high, true)));
  }

  /**
   * A logarithmic x axis. The legend counts the points at 0 or less, which it cannot show.
   *
   * <pre>{@code
   * plot(star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, range(2, 11))).x("users").y("sojourn_us").logX()
   * }</pre>
   */
  public Plot logX() {
    return with(axes.withX(axes.x().logarithmic("xRange")));
  }

  /**
   * A logarithmic y axis. The legend counts the points at 0 or less, which it cannot show.
   *
   * <pre>{@code
   * plot(star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, range(2, 11))).x("users").y("sojourn_us").logY()
   * }</pre>
   */
  public Plot logY() {
    return with(axes.withY(axes.y().logarithmic("yRange")));
  }

  /**
   * A new XChart chart of the same series, to style as you like; {@code figure(chart)} saves it.
   *
   * <pre>{@code
   * plot(star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, range(2, 11))).x("users").y("sojourn_us").chart()
   * }</pre>
   *
   * @throws IllegalArgumentException for a plot with facets
   */
  public XYChart chart() {
    return new PlotScene(layers, axes, references)
        .chart(options.titleOrEmpty(), Size.orStandard(options.size()), options.legendOrTop());
  }

  private Layer own() {
    return layers.get(0);
  }

  private Plot marked(MarkType mark) {
    return with(own().withStyle(mark, own().bounds(), own().label()));
  }

  private Plot with(Layer layer) {
    List<Layer> all = joined(List.of(layer), layers.subList(1, layers.size()));
    return new Plot(all, axes, references, options);
  }

  @Override
  Plot with(AxesOptions changed) {
    return new Plot(layers, changed, references, options);
  }

  @Override
  Plot with(FigureOptions changed) {
    return new Plot(layers, axes, references, changed);
  }

  private List<ReferenceLine> referencesAnd(List<ReferenceLine> more) {
    List<ReferenceLine> all = joined(references, more);
    Require.count("the reference lines", all.size(), 0, Limit.CHART_SERIES);
    return all;
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
