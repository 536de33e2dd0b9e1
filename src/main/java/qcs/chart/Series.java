package qcs.chart;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import qcs.chart.Layer.Mark;
import qcs.work.Cancellation;

/** The rows of a layer that share a look and a panel, in order of x. */
final class Series {
  /**
   * How a series is told from the others.
   *
   * @param name in the legend, or empty
   */
  record Look(String name, Color color, Symbol symbol, Mark mark) {}

  final Look look;
  final int panel;
  final double[] x;
  final double[] y;

  /** The ends of the error bars; empty if there are none. */
  final double[] low;

  final double[] high;

  /** The columns are x, y and perhaps low and high, of which these rows are taken. */
  Series(Look look, int panel, List<double[]> columns, int[] rows) {
    this.look = look;
    this.panel = panel;
    this.x = pick(columns.get(0), rows);
    this.y = pick(columns.get(1), rows);
    this.low = columns.size() > 2 ? pick(columns.get(2), rows) : new double[0];
    this.high = columns.size() > 2 ? pick(columns.get(3), rows) : new double[0];
  }

  /** The series that a layer has in each panel, given its rows' x and its looks' rows. */
  static List<Series> of(Layer layer, double[] x, Looks looks, Facets facets) {
    Data data = layer.data();
    List<double[]> columns = new ArrayList<>(List.of(x, data.numbers(layer.y())));
    layer.bounds().forEach(bound -> columns.add(data.numbers(bound)));
    int[] ordered = IntStream.range(0, x.length).toArray();
    IntArrays.mergeSort(ordered, (a, b) -> Double.compare(x[a], x[b]));
    int[] group = looks.groupOfRows(layer);
    List<Look> own = looks.of(layer);
    List<Series> series = new ArrayList<>();
    List<IntPredicate> members = facets.members(data);
    for (int panel = 0; panel < members.size(); panel++) {
      int[] inPanel = Arrays.stream(ordered).filter(members.get(panel)).toArray();
      for (int index = 0; index < own.size(); index++) {
        Cancellation.check();
        int wanted = index;
        int[] rows = Arrays.stream(inPanel).filter(row -> group[row] == wanted).toArray();
        if (rows.length > 0) {
          series.add(new Series(own.get(index), panel, columns, rows));
        }
      }
    }
    return series;
  }

  boolean overflows() {
    return Arrays.stream(y).anyMatch(value -> value == Double.POSITIVE_INFINITY);
  }

  static double[] pick(double[] values, int[] rows) {
    return Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
  }
}
