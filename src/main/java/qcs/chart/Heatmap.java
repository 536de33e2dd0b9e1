package qcs.chart;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.HeatMapChart;
import qcs.chart.common.Data;
import qcs.chart.common.Outline;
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
    this(data, new HeatColumns("", "", ""), Outline.PLAIN, null);
  }

  private Heatmap(Data data, HeatColumns columns, Outline outline, @Nullable Size size) {
    super(
        columns.description(data),
        () -> new HeatScene(data, columns, outline, List.of(data)).scene(),
        data,
        outline,
        size);
    this.columns = columns;
  }

  /** The column across. Each of its values gets an equal width. */
  public Heatmap x(String column) {
    return with(new HeatColumns(data.require("x", column), columns.y(), columns.value()));
  }

  /** The column upwards. Each of its values gets an equal height. */
  public Heatmap y(String column) {
    return with(new HeatColumns(columns.x(), data.require("y", column), columns.value()));
  }

  /**
   * The column that gives the colour: blue to red if it has both signs, light to dark if it has
   * one, and a colour for each value if it holds text or a few whole numbers.
   */
  public Heatmap value(String column) {
    return with(new HeatColumns(columns.x(), columns.y(), data.require("value", column)));
  }

  @Override
  public Heatmap size(int width, int height) {
    return new Heatmap(data, columns, outline, Size.chosen(width, height));
  }

  /** A new XChart chart of the same cells, to style as you like. A faceted heat map has none. */
  public HeatMapChart chart() {
    return new HeatScene(data, columns, outline, List.of(data)).chart(Size.orStandard(chosenSize));
  }

  /** Heat maps of the same column share their colours, so that a colour has one meaning. */
  @Override
  Figure among(List<Figure> figures) {
    String value = columns.completed(data, outline.facets()).value();
    List<Data> peers = new ArrayList<>();
    for (Figure figure : figures) {
      if (figure instanceof Heatmap other
          && other.columns.valueIn(other.data).equals(value)
          && other.data.isNumeric(value) == data.isNumeric(value)) {
        peers.add(other.data);
      }
    }
    return new Figure(
        toString(), new HeatScene(data, columns, outline, peers)::scene, 1, chosenSize);
  }

  private Heatmap with(HeatColumns changed) {
    return new Heatmap(data, changed, outline, chosenSize);
  }

  @Override
  Heatmap with(Outline changed) {
    return new Heatmap(data, columns, changed, chosenSize);
  }
}
