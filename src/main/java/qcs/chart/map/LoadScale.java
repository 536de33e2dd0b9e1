package qcs.chart.map;

import java.awt.Color;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import qcs.chart.common.ColorBar;
import qcs.chart.common.Labels;
import qcs.chart.common.Legend;
import qcs.chart.common.Theme;
import qcs.chart.common.Ticks.Tick;

/**
 * The colours of loads. They are the same on every map, so that any two can be compared, and follow
 * the square root, so that light loads differ too.
 */
final class LoadScale {
  static final ColorBar BAR =
      ColorBar.of(
          "Load ρ",
          ColorBar.SMOOTH,
          Theme::ordered,
          Math::sqrt,
          DoubleStream.of(0, 1, 0.1, 0.5, 0.02, 0.25, 0.75)
              .mapToObj(load -> Tick.of(load, Labels.number(load)))
              .toList());

  private static final List<Color> OVERLOADS =
      List.of(new Color(0xFC9272), new Color(0xEF3B2C), new Color(0x99000D));
  private static final List<String> OVERLOAD_NAMES =
      List.of("load 1 to 2", "load 2 to 5", "load over 5");

  private LoadScale() {}

  static Color colorOf(double load) {
    return load <= 1 ? Theme.ordered(Math.sqrt(load)) : OVERLOADS.get(overload(load));
  }

  /** Returns a key for each degree of overload among these loads. */
  static Stream<Legend.Entry> keys(double[] loads) {
    return DoubleStream.of(loads)
        .filter(load -> load > 1)
        .mapToInt(LoadScale::overload)
        .distinct()
        .sorted()
        .mapToObj(
            one ->
                Legend.Entry.of(OVERLOAD_NAMES.get(one), new Legend.Swatch(OVERLOADS.get(one), 1)));
  }

  private static int overload(double load) {
    return load <= 2 ? 0 : load <= 5 ? 1 : 2;
  }
}
