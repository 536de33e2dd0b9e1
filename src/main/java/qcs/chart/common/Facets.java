package qcs.chart.common;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import qcs.work.Limit;
import qcs.work.Require;

/** How rows are dealt to panels: by no column, by one, or by two, down and across. */
public final class Facets {
  private final List<String> columns;
  private final List<Levels> levels = new ArrayList<>();
  private List<List<String>> headings = List.of(List.of());

  /** The panels are those of the values in any of the tables. */
  public Facets(List<String> columns, List<Data> tables) {
    this.columns = tables.stream().allMatch(data -> data.rows() == 0) ? List.of() : columns;
    for (String column : this.columns) {
      Stream<Data> having = tables.stream().filter(data -> data.names().contains(column));
      Levels values = new Levels(having.flatMap(data -> data.keys(column).stream()));
      long panels = (long) headings.size() * values.size();
      Require.count("the panels of facet " + columns, panels, 1, Limit.CHART_PANELS);
      List<String> settings = Labels.settings(column, values.keys());
      headings =
          headings.stream()
              .flatMap(row -> settings.stream().map(own -> Labels.append(row, own)))
              .toList();
      levels.add(values);
    }
  }

  /** Returns each panel's value of each column, row by row. */
  public List<List<String>> headings() {
    return headings;
  }

  /** Returns how many panels stand side by side. */
  public int across() {
    int panels = headings.size();
    if (levels.size() == 2) {
      return levels.get(1).size();
    }
    return panels <= 3 ? panels : (int) Math.ceil(Math.sqrt(panels));
  }

  /**
   * Returns the size on the screen: that of a single chart, or else a notebook's width at any
   * height.
   */
  public Size naturalSize(Size single) {
    return headings.size() == 1
        ? single
        : new Size(across() == 1 ? single.width() : Math.max(900, 210 * across() + 140), 0);
  }

  /** Returns the rows of each panel. A table that lacks one of the columns repeats along it. */
  public List<IntPredicate> members(Data data) {
    List<IntPredicate> members = List.of(row -> true);
    for (int i = 0; i < columns.size(); i++) {
      boolean lacking = !data.names().contains(columns.get(i));
      int[] level = lacking ? new int[0] : levels.get(i).of(data.keys(columns.get(i)));
      List<IntPredicate> split = new ArrayList<>();
      for (IntPredicate member : members) {
        IntStream.range(0, levels.get(i).size())
            .forEach(own -> split.add(lacking ? member : member.and(row -> level[row] == own)));
      }
      members = split;
    }
    return members;
  }

  /** Refuses a grid of panels, which no single XChart object can hold. */
  public void requireSingle() {
    if (headings.size() > 1) {
      throw Require.refusal("the panels of a chart() call", "1", headings.size());
    }
  }
}
