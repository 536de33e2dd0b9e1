package qcs.chart;

import java.util.function.Function;
import qcs.chart.common.AxesOptions;
import qcs.chart.common.Data;
import qcs.chart.common.Labels;
import qcs.chart.common.Legend;
import qcs.chart.common.Markup;
import qcs.chart.common.Scene;
import qcs.work.Require;

/**
 * The words that plots and heat maps share.
 *
 * @param <F> the kind of figure itself
 */
public abstract sealed class AxesWords<F extends Figure> extends Figure permits Plot, Heatmap {
  final Data data;
  final AxesOptions axes;

  AxesWords(
      String description,
      Function<FigureOptions, Scene> composer,
      Data data,
      AxesOptions axes,
      FigureOptions options) {
    super(description, composer, options);
    this.data = data;
    this.axes = axes;
  }

  /**
   * One panel for each value of the column, with shared axes, colours and legend.
   *
   * <pre>{@code
   * plot(star(10, 7.5, 0).stations(12).request(7, 8).vary(STATIONS, 12, 24).vary(USERS, range(2, 11))).x("users").y("load").facet("stations")
   * }</pre>
   *
   * @param column of the table, with at most 64 values
   * @throws IllegalArgumentException for a column that the table lacks
   */
  public F facet(String column) {
    return with(axes.faceted(data, column));
  }

  /**
   * A grid of panels, with shared axes, colours and legend.
   *
   * @param rowColumn the column whose values go down
   * @param columnColumn the column whose values go across
   * @throws IllegalArgumentException for a column that the table lacks
   */
  public F facet(String rowColumn, String columnColumn) {
    return with(axes.faceted(data, rowColumn, columnColumn));
  }

  @Override
  public F title(String text) {
    return with(options.titled(Markup.parse(Require.present("title", text))));
  }

  /**
   * A title that ends with the values that these columns have in the data.
   *
   * <pre>{@code
   * plot(star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, range(2, 11))).x("users").y("sojourn_us").title("Sequential", "stations", "p")
   * }</pre>
   *
   * @param text what comes before the values
   * @param columns of the table
   * @throws IllegalArgumentException for a column that the table lacks
   */
  public F title(String text, String... columns) {
    return with(options.titled(Labels.title(text, data, columns)));
  }

  /**
   * The x axis's title, in the place of the column's name and unit.
   *
   * <pre>{@code
   * plot(star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, range(2, 11))).x("users").y("sojourn_us").xLabel("Laboratories")
   * }</pre>
   *
   * @param text in which {@code L_{crit}} has a subscript and {@code x^{2}} a superscript
   */
  public F xLabel(String text) {
    return with(axes.withX(axes.x().labelled(text)));
  }

  /**
   * The y axis's title, in the place of the column's name and unit.
   *
   * <pre>{@code
   * plot(star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, range(2, 11))).x("users").y("sojourn_us").yLabel("Delay (µs)")
   * }</pre>
   *
   * @param text in which {@code L_{crit}} has a subscript and {@code x^{2}} a superscript
   */
  public F yLabel(String text) {
    return with(axes.withY(axes.y().labelled(text)));
  }

  @Override
  public F size(int width, int height) {
    return with(options.sized(width, height));
  }

  @Override
  public F width(double centimetres) {
    return with(options.withWidth(centimetres));
  }

  @Override
  public F fontSize(double points) {
    return with(options.withFont(points));
  }

  @Override
  public F legend(String place) {
    return with(options.withLegend(Legend.Position.named(place)));
  }

  @Override
  public F lettered() {
    return with(options.letteredFrom(1));
  }

  @Override
  abstract F with(FigureOptions changed);

  abstract F with(AxesOptions changed);
}
