package qcs.chart.plot;

import java.util.BitSet;
import java.util.stream.IntStream;
import qcs.chart.common.AxisScale;
import qcs.work.Cancellation;

/** Picks the points of a long series that make a visible difference, so that drawing is bounded. */
final class Downsampling {
  private Downsampling() {}

  /**
   * Keeps the first and the last point, the lowest, the highest and a gap in each of so many
   * columns. That draws the same line as all of them (Jugel et al., "M4", VLDB 2014).
   */
  static int[] line(double[] xs, double[] ys, AxisScale x, AxisScale y, int columns) {
    BitSet kept = new BitSet();
    for (int first = 0; first < xs.length; ) {
      Cancellation.check();
      int column = cell(x, xs[first], columns);
      int lowest = first;
      int highest = first;
      int gap = first;
      int next = first;
      for (; next < xs.length && cell(x, xs[next], columns) == column; next++) {
        if (y.places(ys[next])) {
          lowest = y.places(ys[lowest]) && ys[lowest] <= ys[next] ? lowest : next;
          highest = y.places(ys[highest]) && ys[highest] >= ys[next] ? highest : next;
        } else {
          gap = next;
        }
      }
      IntStream.of(first, lowest, highest, gap, next - 1).forEach(kept::set);
      first = next;
    }
    return kept.stream().toArray();
  }

  /** Keeps one point in each cell of a grid. */
  static int[] points(double[] xs, double[] ys, AxisScale x, AxisScale y, int columns, int rows) {
    BitSet taken = new BitSet();
    BitSet kept = new BitSet();
    for (int i = 0; i < xs.length; i++) {
      int cell = cell(x, xs[i], columns) * (rows + 3) + cell(y, ys[i], rows);
      if (!taken.get(cell)) {
        taken.set(cell);
        kept.set(i);
      }
    }
    return kept.stream().toArray();
  }

  /** Cells on the axis count from 1. The others are for what is beyond it or has no place. */
  private static int cell(AxisScale axis, double value, int cells) {
    return axis.places(value)
        ? (int) Math.max(0, Math.min(cells + 1, 1 + axis.fraction(value) * cells))
        : cells + 2;
  }
}
