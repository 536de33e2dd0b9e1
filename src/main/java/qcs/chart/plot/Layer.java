package qcs.chart.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import qcs.chart.common.Data;
import qcs.chart.common.Labels;
import qcs.chart.common.Levels;
import qcs.table.Heading;
import qcs.work.Limit;
import qcs.work.Require;

/**
 * One table's share of a plot. An empty column name is one that was not chosen.
 *
 * @param by the columns whose values split the rows into series
 * @param bounds the columns of an error bar's two ends, or none
 * @param sample the values from which the data were counted, for a histogram or a discrete law
 */
public record Layer(
    Data data,
    String x,
    List<String> ys,
    List<String> by,
    MarkType mark,
    List<String> bounds,
    String label,
    @Nullable Sample sample) {
  /** How rows are drawn. */
  public enum MarkType {
    BARS,
    LINE,
    STEPS,
    POINTS
  }

  /**
   * The rows that agree in every column of {@code by}.
   *
   * @param ofRow the number of each row's group
   * @param names each group's value of each column, as a legend words it
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Grouping(int[] ofRow, List<List<String>> names) {}

  /** A table of two columns needs no choosing. */
  public static Layer of(Data data) {
    List<String> axes = data.names().size() == 2 ? data.names() : List.of("", "");
    return new Layer(
        data, axes.get(0), List.of(axes.get(1)), List.of(), MarkType.LINE, List.of(), "", null);
  }

  /** Returns a layer of a sample, whose values and probabilities are the data's two columns. */
  public static Layer of(Data data, Sample sample, MarkType mark) {
    Layer plain = of(data);
    return new Layer(data, plain.x, plain.ys, List.of(), mark, List.of(), "", sample);
  }

  /** Returns this layer with its sample counted in the bins that suit it. */
  public Layer inOwnBins() {
    return counted(Sample.bins(List.of(Objects.requireNonNull(sample))));
  }

  /** Returns this layer with its sample, if it has one, counted in these bins. */
  Layer counted(Sample.EqualBins bins) {
    if (sample == null) {
      return this;
    }
    Data counts = sample.counted(data.names().get(0), bins, mark == MarkType.BARS);
    List<String> columns = isBinned() ? ys : List.of(Heading.DENSITY.column());
    return new Layer(counts, x, columns, by, mark, bounds, label, sample);
  }

  boolean isBinned() {
    return sample != null && data.has(Heading.DENSITY);
  }

  /** Returns a copy with these columns. */
  public Layer withColumns(String newX, List<String> newY, List<String> newBy) {
    return new Layer(data, newX, newY, newBy, mark, bounds, label, sample);
  }

  String y() {
    return ys.get(0);
  }

  /** Returns one line that says what is drawn. */
  public String description() {
    boolean chosen = !x.isEmpty() && !y().isEmpty();
    String what =
        chosen ? String.join(", ", ys) + " against " + x : Labels.count(data.rows(), "row");
    return "Plot of " + what + (by.isEmpty() ? "" : " by " + String.join(" and ", by));
  }

  /** Returns a copy with this mark, these error bars and this label. */
  public Layer withStyle(MarkType newMark, List<String> newBounds, String newLabel) {
    return new Layer(data, x, ys, by, newMark, newBounds, newLabel, sample);
  }

  /** Returns this layer, with the columns of the base layer where it has none of its own. */
  Layer over(Layer base) {
    String across = x.isEmpty() && data.names().contains(base.x) ? base.x : x;
    data.requireChosen("x", across);
    List<String> columns = y().isEmpty() && data.names().containsAll(base.ys) ? base.ys : ys;
    columns.forEach(column -> data.requireNumeric("y", data.requireChosen("y", column)));
    Layer whole = withColumns(across, columns, by);
    return columns.size() == 1 ? whole : whole.stacked();
  }

  /** Several columns upwards become one, and their names a further column to split by. */
  private Layer stacked() {
    if (!bounds.isEmpty()) {
      throw Require.refusal("y", "one column where there are error bars (layer the others)", ys);
    }
    int rows = data.rows();
    Require.count("the points of all columns", (long) rows * ys.size(), 0, Limit.CHART_POINTS);
    List<String> names = ys.stream().map(column -> Labels.series(data, column)).toList();
    String name = String.join(" and ", ys);
    Data all = data.stacked(ys, name + " value").with(name, row -> names.get(row / rows));
    return new Layer(
        all, x, List.of(name + " value"), Labels.append(by, name), mark, bounds, label, null);
  }

  Grouping grouping() {
    int[] group = new int[data.rows()];
    List<List<String>> names = List.of(List.of());
    for (String column : by) {
      List<Object> keys = data.keys(column);
      Levels levels = new Levels(keys.stream());
      Require.count("the values of by " + column, levels.size(), 0, Limit.CHART_SERIES);
      List<String> settings = Labels.settings(column, levels.keys());
      int[] level = levels.of(keys);
      List<List<String>> coarse = names;
      List<List<String>> fine = new ArrayList<>();
      Map<Integer, Integer> numbers = new HashMap<>();
      Arrays.setAll(
          group,
          row ->
              numbers.computeIfAbsent(
                  group[row] * levels.size() + level[row],
                  pair -> {
                    fine.add(Labels.append(coarse.get(group[row]), settings.get(level[row])));
                    return fine.size() - 1;
                  }));
      names = fine;
      Require.count("the series", names.size(), 0, Limit.CHART_SERIES);
    }
    return new Grouping(group, names);
  }
}
