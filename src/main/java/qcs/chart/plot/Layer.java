package qcs.chart.plot;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import qcs.chart.common.Data;
import qcs.chart.common.Levels;
import qcs.chart.common.Wording;
import qcs.work.Limit;
import qcs.work.Require;

/**
 * One table's share of a plot. An empty column name is one that was not chosen.
 *
 * @param bounds the columns of an error bar's two ends, or none
 */
public record Layer(
    Data data,
    String x,
    List<String> ys,
    String by,
    Manner mark,
    List<String> bounds,
    String label) {
  /** How rows are drawn. */
  public enum Manner {
    BARS,
    LINE,
    STEPS,
    POINTS
  }

  /** A table of two columns needs no choosing. */
  public static Layer of(Data data) {
    List<String> axes = data.names().size() == 2 ? data.names() : List.of("", "");
    return new Layer(data, axes.get(0), List.of(axes.get(1)), "", Manner.LINE, List.of(), "");
  }

  /** With these columns. */
  public Layer withColumns(String newX, List<String> newY, String newBy) {
    return new Layer(data, newX, newY, newBy, mark, bounds, label);
  }

  String y() {
    return ys.get(0);
  }

  /** One line that says what is drawn. */
  public String description() {
    boolean chosen = !x.isEmpty() && !y().isEmpty();
    String what =
        chosen ? String.join(", ", ys) + " against " + x : Wording.count(data.rows(), "row");
    return "Plot of " + what + (by.isEmpty() ? "" : " by " + by);
  }

  /** With a series for each pair of values of the two columns. */
  public Layer byPairs(String first, String second) {
    List<String> left = settings(first);
    List<String> right = settings(second);
    String name = first + " and " + second;
    Data paired = data.with(name, row -> left.get(row) + ", " + right.get(row));
    return new Layer(paired, x, ys, name, mark, bounds, label);
  }

  /** With this mark, these error bars and this label. */
  public Layer withLook(Manner newMark, List<String> newBounds, String newLabel) {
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
    List<String> names = ys.stream().map(column -> Wording.series(data, column)).toList();
    List<String> groups = by.isEmpty() ? List.of() : settings(by);
    String name = String.join(" and ", ys);
    IntFunction<String> group = row -> by.isEmpty() ? "" : ", " + groups.get(row % rows);
    Data all =
        data.stacked(ys, name + " value")
            .with(name, row -> names.get(row / rows) + group.apply(row));
    return new Layer(all, x, List.of(name + " value"), name, mark, bounds, label);
  }

  /** Each row's value of {@code by}. */
  List<Object> keys() {
    return by.isEmpty() ? Collections.nCopies(data.rows(), "") : data.keys(by);
  }

  /** The distinct values of {@code by}. */
  Levels groups() {
    Levels levels = new Levels(keys().stream());
    Require.count("the values of by " + by, levels.size(), 0, Limit.CHART_SERIES);
    return levels;
  }

  /** Each row's value, as a legend words it. */
  private List<String> settings(String column) {
    Levels levels = withColumns(x, ys, column).groups();
    List<String> settings = Wording.settings(column, levels.keys());
    return Arrays.stream(levels.of(data.keys(column))).mapToObj(settings::get).toList();
  }
}
