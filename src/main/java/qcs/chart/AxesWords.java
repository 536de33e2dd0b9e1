package qcs.chart;

import java.util.function.Function;
import qcs.chart.common.Data;
import qcs.chart.common.Legend;
import qcs.chart.common.Outline;
import qcs.chart.common.Scene;
import qcs.chart.common.Wording;

/**
 * The words that plots and heat maps share.
 *
 * @param <F> the kind of figure itself
 */
public abstract sealed class AxesWords<F extends Figure> extends Figure permits Plot, Heatmap {
  final Data data;
  final Outline outline;

  AxesWords(
      String description,
      Function<Finish, Scene> composer,
      Data data,
      Outline outline,
      Finish finish) {
    super(description, composer, 1, finish);
    this.data = data;
    this.outline = outline;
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
    return with(outline.faceted(data, column));
  }

  /**
   * A grid of panels, with shared axes, colours and legend.
   *
   * @param rowColumn the column whose values go down
   * @param columnColumn the column whose values go across
   * @throws IllegalArgumentException for a column that the table lacks
   */
  public F facet(String rowColumn, String columnColumn) {
    return with(outline.faceted(data, rowColumn, columnColumn));
  }

  @Override
  public F title(String text) {
    return with(finish.titled(text));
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
    return title(Wording.title(text, data, columns));
  }

  /**
   * The x axis's title, in the place of the column's name and unit.
   *
   * <pre>{@code
   * plot(star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, range(2, 11))).x("users").y("sojourn_us").xLabel("Laboratories")
   * }</pre>
   *
   * @param text shown as typed
   */
  public F xLabel(String text) {
    return with(outline.withX(outline.x().labelled(text)));
  }

  /**
   * The y axis's title, in the place of the column's name and unit.
   *
   * <pre>{@code
   * plot(star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, range(2, 11))).x("users").y("sojourn_us").yLabel("Delay (µs)")
   * }</pre>
   *
   * @param text shown as typed
   */
  public F yLabel(String text) {
    return with(outline.withY(outline.y().labelled(text)));
  }

  @Override
  public F size(int width, int height) {
    return with(finish.sized(width, height));
  }

  @Override
  public F width(double centimetres) {
    return with(finish.withWidth(centimetres));
  }

  @Override
  public F fontSize(double points) {
    return with(finish.withFont(points));
  }

  @Override
  public F legend(String place) {
    return with(finish.withLegend(Legend.Position.named(place)));
  }

  @Override
  public F lettered() {
    return with(finish.letteredFrom(1));
  }

  @Override
  abstract F with(Finish changed);

  abstract F with(Outline changed);
}
