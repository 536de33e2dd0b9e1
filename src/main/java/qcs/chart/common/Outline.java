package qcs.chart.common;

import java.util.Arrays;
import java.util.List;

/**
 * What a user asked of a chart's axes and panels, whatever its data.
 *
 * @param facets the columns that split it into panels
 */
public record Outline(AxisChoice x, AxisChoice y, List<String> facets) {
  public static final Outline PLAIN = new Outline(AxisChoice.NONE, AxisChoice.NONE, List.of());

  /** With this x axis. */
  public Outline withX(AxisChoice choice) {
    return new Outline(choice, y, facets);
  }

  /** With this y axis. */
  public Outline withY(AxisChoice choice) {
    return new Outline(x, choice, facets);
  }

  /** Split into panels by these columns of the data. */
  public Outline faceted(Data data, String... columns) {
    return new Outline(
        x, y, Arrays.stream(columns).map(name -> data.require("facet", name)).toList());
  }
}
