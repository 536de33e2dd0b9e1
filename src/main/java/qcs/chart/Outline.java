package qcs.chart;

import java.util.Arrays;
import java.util.List;
import qcs.work.Require;

/**
 * What a user asked of a chart as a whole, whatever its data.
 *
 * @param facets the columns that split it into panels
 */
record Outline(String title, AxisChoice x, AxisChoice y, List<String> facets) {
  static final Outline PLAIN = new Outline("", AxisChoice.NONE, AxisChoice.NONE, List.of());

  Outline titled(String text) {
    return new Outline(Require.present("title", text), x, y, facets);
  }

  Outline withX(AxisChoice choice) {
    return new Outline(title, choice, y, facets);
  }

  Outline withY(AxisChoice choice) {
    return new Outline(title, x, choice, facets);
  }

  Outline faceted(Data data, String... columns) {
    return new Outline(
        title, x, y, Arrays.stream(columns).map(name -> data.require("facet", name)).toList());
  }

  /** Refuses to give one XChart object for a grid of panels. */
  static void requireSingle(Facets facets) {
    if (facets.headings().size() > 1) {
      throw Require.refusal("the panels of a chart() call", "1", facets.headings().size());
    }
  }
}
