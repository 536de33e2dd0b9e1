package qcs.code;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The span of some vectors over GF(2), which grows by Gaussian elimination. */
final class Span {
  private final Map<Integer, BitSet> byLowestBit = new HashMap<>();

  /** Those of the rows that are not in the span of the ones before; it gains them. */
  List<BitSet> independent(List<BitSet> rows) {
    List<BitSet> kept = new ArrayList<>();
    for (BitSet row : rows) {
      if (!add(row).isEmpty()) {
        kept.add(row);
      }
    }
    return kept;
  }

  /** Adds a vector, and gives what is left of it after elimination. */
  BitSet add(BitSet vector) {
    BitSet rest = (BitSet) vector.clone();
    while (!rest.isEmpty()) {
      BitSet pivot = byLowestBit.putIfAbsent(rest.nextSetBit(0), rest);
      if (pivot == null) {
        break;
      }
      rest.xor(pivot);
    }
    return rest;
  }

  /**
   * A basis of the vectors that are orthogonal to the rows. The columns are taken in the order
   * given, and each vector is one column with the earlier ones that sum to it.
   */
  static List<BitSet> kernel(List<BitSet> rows, int[] columns) {
    Span span = new Span();
    List<BitSet> kernel = new ArrayList<>();
    int height = rows.size();
    for (int place = 0; place < columns.length; place++) {
      BitSet marked = new BitSet();
      for (int row = 0; row < height; row++) {
        marked.set(row, rows.get(row).get(columns[place]));
      }
      // The latest column has the lowest mark, so that no vector of the kernel changes another.
      marked.set(height + columns.length - 1 - place);
      BitSet rest = span.add(marked);
      if (rest.nextSetBit(0) >= height) {
        BitSet vector = new BitSet();
        rest.stream().forEach(bit -> vector.set(columns[height + columns.length - 1 - bit]));
        kernel.add(vector);
      }
    }
    return kernel;
  }
}
