package qcs.chart.common;

import java.util.Arrays;
import java.util.List;

/**
 * What a user asked of a chart's axes and panels, whatever its data.
 *
 * @param facets the columns that split it into panels
 */
public record AxesOptions(AxisOptions x, AxisOptions y, List<String> facets) {
  public static final AxesOptions PLAIN =
      new AxesOptions(AxisOptions.NONE, AxisOptions.NONE, List.of());

  /** Returns a copy with this x axis. */
  public AxesOptions withX(AxisOptions choice) {
    return new AxesOptions(choice, y, facets);
  }

  /** Returns a copy with this y axis. */
  public AxesOptions withY(AxisOptions choice) {
    return new AxesOptions(x, choice, facets);
  }

  /** Returns these options with the data split into facets by these columns. */
  public AxesOptions faceted(Data data, String... columns) {
    return new AxesOptions(
        x, y, Arrays.stream(columns).map(name -> data.require("facet", name)).toList());
  }
}
