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
    Data data, String x, String y, String by, Mark mark, List<String> bounds, String label) {
  /** How rows are drawn. */
  enum Mark {
    BARS,
    LINE,
    STEPS,
    POINTS
  }

  /** A table of two columns needs no choosing. */
  Layer(Data data) {
    this(data, onlyChoice(data, 0), onlyChoice(data, 1), "", Mark.LINE, List.of(), "");
  }

  Layer withColumns(String newX, String newY, String newBy) {
    return new Layer(data, newX, newY, newBy, mark, bounds, label);
  }

  Layer byPairs(String first, String second) {
    List<String> left = settings(first);
    List<String> right = settings(second);
    String name = first + " and " + second;
    Data paired = data.with(name, row -> left.get(row) + ", " + right.get(row));
    return new Layer(paired, x, y, name, mark, bounds, label);
  }

  Layer withLook(Mark newMark, List<String> newBounds, String newLabel) {
    return new Layer(data, x, y, by, newMark, newBounds, newLabel);
  }

  /** This layer, with the columns of the base layer where it has none of its own. */
  Layer over(Layer base) {
    return withColumns(
        column("x", x, base.x), data.requireNumeric("y", column("y", y, base.y)), by);
  }

  /** Each row's value, as a legend words it. */
  private List<String> settings(String column) {
    Levels levels = new Levels(data.keys(column).stream());
    Require.count("the values of by " + column, levels.size(), 0, Limit.CHART_SERIES);
    List<String> settings = Wording.settings(column, levels.keys());
    return Arrays.stream(levels.of(data.keys(column))).mapToObj(settings::get).toList();
  }

  private String column(String role, String own, String inherited) {
    return data.requireChosen(
        role, own.isEmpty() && data.names().contains(inherited) ? inherited : own);
  }

  private static String onlyChoice(Data data, int index) {
    return data.names().size() == 2 ? data.names().get(index) : "";
  }
}
