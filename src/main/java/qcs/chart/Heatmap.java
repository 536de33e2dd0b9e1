package qcs.chart;

import java.util.ArrayList;
import java.util.List;
import org.knowm.xchart.HeatMapChart;
import qcs.chart.common.AxesOptions;
import qcs.chart.common.Data;
import qcs.chart.common.Size;
import qcs.chart.heat.HeatColumns;
import qcs.chart.heat.HeatScene;

/**
 * A grid of coloured cells, one for each row of a table: {@code
 * heatmap(table).x("users").y("stations").value("load")}. Each method gives a new heat map.
 *
 * <p>A {@code compare()} table needs no arguments. It shows the relative difference, a letter where
 * at most one strategy serves, and a staircase along each strategy's limit.
 */
public final class Heatmap extends AxesWords<Heatmap> {
  private final HeatColumns columns;

  Heatmap(Data data) {
    this(data, new HeatColumns("", "", ""), AxesOptions.PLAIN, FigureOptions.NONE);
  }

  private Heatmap(Data data, HeatColumns columns, AxesOptions axes, FigureOptions options) {
    super(
        columns.description(data),
        asked -> new HeatScene(data, columns, axes, List.of(data)).scene(asked.letter() > 0),
        data,
        axes,
        options);
    this.columns = columns;
  }

  /**
   * The column across. Each of its values gets an equal width.
   *
   * <pre>{@code
   * heatmap(star(10, 7.5, 0).vary(USERS, range(2, 6)).vary(STATIONS, range(1, 6))).x("users").y("stations").value("load")
   * }</pre>
   *
   * @param column of the table
   * @throws IllegalArgumentException for a column that the table lacks
   */
  public Heatmap x(String column) {
    return with(new HeatColumns(data.require("x", column), columns.y(), columns.value()));
  }

  /**
   * The column upwards. Each of its values gets an equal height.
   *
   * <pre>{@code
   * heatmap(star(10, 7.5, 0).vary(USERS, range(2, 6)).vary(STATIONS, range(1, 6))).x("users").y("stations").value("load")
   * }</pre>
   *
   * @param column of the table
   * @throws IllegalArgumentException for a column that the table lacks
   */
  public Heatmap y(String column) {
    return with(new HeatColumns(columns.x(), data.require("y", column), columns.value()));
  }

  /**
   * The column that gives the colour: blue to red if it has both signs, light to dark if it has
   * one, and a colour for each value if it holds text or a few whole numbers.
   *
   * <pre>{@code
   * heatmap(star(10, 7.5, 0).vary(USERS, range(2, 6)).vary(STATIONS, range(1, 6))).x("users").y("stations").value("load")
   * }</pre>
   *
   * @param column of the table
   * @throws IllegalArgumentException for a column that the table lacks
   */
  public Heatmap value(String column) {
    return with(new HeatColumns(columns.x(), columns.y(), data.require("value", column)));
  }

  /**
   * A new XChart chart of the same cells, to style as you like; {@code figure(chart)} saves it.
   *
   * <pre>{@code
   * heatmap(star(10, 7.5, 0).vary(USERS, range(2, 6)).vary(STATIONS, range(1, 6))).x("users").y("stations").value("load").chart()
   * }</pre>
   *
   * @throws IllegalArgumentException for a heat map with facets
   */
  public HeatMapChart chart() {
    return new HeatScene(data, columns, axes, List.of(data))
        .chart(options.titleOrEmpty(), Size.orStandard(options.size()));
  }

  /** Heat maps of the same column share their colours, so that a colour has one meaning. */
  @Override
  Figure among(List<Figure> figures) {
    String value = columns.completed(data, axes.facets()).value();
    List<Data> peers = new ArrayList<>();
    for (Figure figure : figures) {
      if (figure instanceof Heatmap other
          && other.columns.valueIn(other.data).equals(value)
          && other.data.isNumeric(value) == data.isNumeric(value)) {
        peers.add(other.data);
      }
    }
    HeatScene shared = new HeatScene(data, columns, axes, peers);
    return new Figure(
        columns.description(data), asked -> shared.scene(asked.letter() > 0), options);
  }

  @Override
  Heatmap with(FigureOptions changed) {
    return new Heatmap(data, columns, axes, changed);
  }

  private Heatmap with(HeatColumns changed) {
    return new Heatmap(data, changed, axes, options);
  }

  @Override
  Heatmap with(AxesOptions changed) {
    return new Heatmap(data, columns, changed, options);
  }
}
