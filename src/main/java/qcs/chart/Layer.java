package qcs.chart;

import java.util.Arrays;
import java.util.List;
import qcs.work.Limit;
import qcs.work.Require;

/**
 * One table's share of a plot. An empty column name is one that was not chosen.
 *
 * @param bounds the columns of an error bar's two ends, or none
 */
record Layer(
    Data data, String x, List<String> ys, String by, Mark mark, List<String> bounds, String label) {
  /** How rows are drawn. */
  enum Mark {
    BARS,
    LINE,
    STEPS,
    POINTS
  }

  /** A table of two columns needs no choosing. */
  Layer(Data data) {
    this(data, onlyChoice(data, 0), List.of(onlyChoice(data, 1)), "", Mark.LINE, List.of(), "");
  }

  Layer withColumns(String newX, List<String> newY, String newBy) {
    return new Layer(data, newX, newY, newBy, mark, bounds, label);
  }

  String y() {
    return ys.get(0);
  }

  Layer byPairs(String first, String second) {
    List<String> left = settings(first);
    List<String> right = settings(second);
    String name = first + " and " + second;
    Data paired = data.with(name, row -> left.get(row) + ", " + right.get(row));
    return new Layer(paired, x, ys, name, mark, bounds, label);
  }

  Layer withLook(Mark newMark, List<String> newBounds, String newLabel) {
    return new Layer(data, x, ys, by, newMark, newBounds, newLabel);
  }

  /** This layer, with the columns of the base layer where it has none of its own. */
  Layer over(Layer base) {
    String across = x.isEmpty() && data.names().contains(base.x) ? base.x : x;
    data.requireChosen("x", across);
    List<String> columns = y().isEmpty() && data.names().containsAll(base.ys) ? base.ys : ys;
    columns.forEach(column -> data.requireNumeric("y", data.requireChosen("y", column)));
    Layer whole = withColumns(across, columns, by);
    return columns.size() == 1 ? whole : whole.stacked();
  }

  /** Several columns upwards as one, with a series for each. */
  private Layer stacked() {
    if (!bounds.isEmpty()) {
      throw Require.refusal("y", "one column where there are error bars (layer the others)", ys);
    }
    int rows = data.rows();
    Require.count("the points of all columns", (long) rows * ys.size(), 0, Limit.CHART_POINTS);
    List<String> names = ys.stream().map(Wording::series).toList();
    List<String> groups = by.isEmpty() ? List.of() : settings(by);
    String name = String.join(" and ", ys);
    Data all =
        data.stacked(ys, name + " value")
            .with(
                name,
                row -> names.get(row / rows) + (by.isEmpty() ? "" : ", " + groups.get(row % rows)));
    return new Layer(all, x, List.of(name + " value"), name, mark, bounds, label);
  }

  /** Each row's value, as a legend words it. */
  private List<String> settings(String column) {
    Levels levels = new Levels(data.keys(column).stream());
    Require.count("the values of by " + column, levels.size(), 0, Limit.CHART_SERIES);
    List<String> settings = Wording.settings(column, levels.keys());
    return Arrays.stream(levels.of(data.keys(column))).mapToObj(settings::get).toList();
  }

  private static String onlyChoice(Data data, int index) {
    return data.names().size() == 2 ? data.names().get(index) : "";
  }
}
