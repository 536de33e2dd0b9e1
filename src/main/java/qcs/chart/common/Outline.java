package qcs.chart.common;

import java.util.Arrays;
import java.util.List;
import qcs.work.Require;

/**
 * What a user asked of a chart as a whole, whatever its data.
 *
 * @param facets the columns that split it into panels
 */
public record Outline(String title, AxisChoice x, AxisChoice y, List<String> facets) {
  public static final Outline PLAIN = new Outline("", AxisChoice.NONE, AxisChoice.NONE, List.of());

  /** With this title. */
  public Outline titled(String text) {
    return new Outline(Require.present("title", text), x, y, facets);
  }

  /** With this x axis. */
  public Outline withX(AxisChoice choice) {
    return new Outline(title, choice, y, facets);
  }

  /** With this y axis. */
  public Outline withY(AxisChoice choice) {
    return new Outline(title, x, choice, facets);
  }

  /** Split into panels by these columns of the data. */
  public Outline faceted(Data data, String... columns) {
    return new Outline(
        title, x, y, Arrays.stream(columns).map(name -> data.require("facet", name)).toList());
  }
}
