package qcs.chart.plot;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import qcs.chart.common.Data;
import qcs.chart.common.Facets;
import qcs.chart.common.Levels;
import qcs.chart.common.Symbol;
import qcs.chart.plot.Layer.MarkType;
import qcs.work.Cancellation;

/**
 * The rows of a layer that share a style and a panel, in order of x.
 *
 * @param low with {@code high}, the ends of the error bars; empty if there are none
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Series(SeriesStyle style, int panel, double[] x, double[] y, double[] low, double[] high) {
  /**
   * How a series is told from the others.
   *
   * @param name in the legend, or empty
   * @param dashes the kind of its line, which is 0 for a solid one
   */
  record SeriesStyle(String name, Color color, Symbol symbol, int dashes, MarkType mark) {
    SeriesStyle in(Color other) {
      return new SeriesStyle(name, other, symbol, dashes, mark);
    }
  }

  /** A question about a point. */
  interface PointTest {
    boolean test(double x, double y);
  }

  /**
   * Returns the series that a layer has in each panel. Its x are the slots' numbers, if there are
   * any.
   */
  static List<Series> of(Layer layer, Levels slots, SeriesStyles styles, Facets facets) {
    Data data = layer.data();
    double[] x =
        slots.size() == 0
            ? data.coordinates(layer.x())
            : Arrays.stream(slots.of(data.keys(layer.x()))).asDoubleStream().toArray();
    double[] y = data.numbers(layer.y());
    List<double[]> bounds = layer.bounds().stream().map(data::numbers).toList();
    int[] ordered = IntStream.range(0, x.length).toArray();
    IntArrays.mergeSort(ordered, (a, b) -> Double.compare(x[a], x[b]));
    int[] group = layer.grouping().ofRow();
    List<SeriesStyle> own = styles.of(layer);
    List<Series> series = new ArrayList<>();
    List<IntPredicate> members = facets.members(data);
    for (int panel = 0; panel < members.size(); panel++) {
      int[] inPanel = Arrays.stream(ordered).filter(members.get(panel)).toArray();
      for (int index = 0; index < own.size(); index++) {
        Cancellation.check();
        int wanted = index;
        int[] rows = Arrays.stream(inPanel).filter(row -> group[row] == wanted).toArray();
        double[] low = bounds.isEmpty() ? new double[0] : pick(bounds.get(0), rows);
        double[] high = bounds.isEmpty() ? low : pick(bounds.get(1), rows);
        if (rows.length > 0) {
          series.add(new Series(own.get(index), panel, pick(x, rows), pick(y, rows), low, high));
        }
      }
    }
    return series;
  }

  IntStream rows(PointTest wanted) {
    return IntStream.range(0, x.length).filter(row -> wanted.test(x[row], y[row]));
  }

  boolean isBars() {
    return style.mark() == MarkType.BARS;
  }

  boolean overflows() {
    return Arrays.stream(y).anyMatch(value -> value == Double.POSITIVE_INFINITY);
  }

  static double[] pick(double[] values, int[] rows) {
    return Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
  }
}
