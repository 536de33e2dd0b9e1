package qcs.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Rows of bits in row echelon form over GF(2), which grows by Gaussian elimination. */
final class Echelon {
  /** A step of elimination costs about as much as combining so many more words. */
  private static final int STEP_OVERHEAD = 8;

  /** What elimination left of the last row that had no pivot. */
  final long[] remainder;

  /** The columns that may hold a pivot. The others are only carried along. */
  private final long[] eligible;

  /** Each row is kept at the place of its pivot, which is its lowest eligible bit. */
  private final long[] rows;

  private final int pivotColumns;
  private long work;

  /** Only the first {@code pivotColumns} are eliminated. */
  Echelon(int columns, int pivotColumns) {
    remainder = new long[(columns + 63) / 64];
    eligible = new long[remainder.length];
    rows = new long[pivotColumns * remainder.length];
    this.pivotColumns = pivotColumns;
    clear();
  }

  /**
   * A basis of the vectors that are orthogonal to the rows. The columns are taken in the order
   * given, and each vector is one column with the earlier ones that sum to it.
   */
  static List<BitSet> kernel(List<BitSet> rows, int[] columns) {
    int height = rows.size();
    Echelon echelon = new Echelon(height + columns.length, height);
    List<BitSet> kernel = new ArrayList<>();
    for (int column : columns) {
      BitSet marked = new BitSet();
      for (int row = 0; row < height; row++) {
        marked.set(row, rows.get(row).get(column));
      }
      marked.set(height + column);
      if (echelon.add(marked) < 0) {
        kernel.add(BitSet.valueOf(echelon.remainder).get(height, height + columns.length));
      }
    }
    return kernel;
  }

  /** The words combined so far, as a measure of time that is the same on every machine. */
  long work() {
    return work;
  }

  /** Forgets the rows and the exclusions. */
  void clear() {
    Arrays.fill(rows, 0);
    Arrays.fill(eligible, 0, pivotColumns / 64, -1);
    if (pivotColumns % 64 > 0) {
      eligible[pivotColumns / 64] = (1L << pivotColumns) - 1;
    }
  }

  /** Keeps a column from being eliminated. */
  void exclude(int column) {
    eligible[column >> 6] &= ~(1L << column);
  }

  int add(BitSet row) {
    return add(Arrays.copyOf(row.toLongArray(), remainder.length));
  }

  /**
   * Adds a row if it is independent of the others in its eligible bits, and gives its pivot or −1.
   */
  int add(long[] row) {
    return row.length == 1 ? addWord(row[0]) : addWords(row);
  }

  private int addWords(long[] row) {
    int words = row.length;
    System.arraycopy(row, 0, remainder, 0, words);
    for (int word = 0; word < words; word++) {
      long mask = eligible[word];
      for (long bits = remainder[word] & mask; bits != 0; ) {
        int column = word << 6 | Long.numberOfTrailingZeros(bits);
        int start = column * words;
        work += STEP_OVERHEAD + words;
        if (rows[start + word] == 0) {
          System.arraycopy(remainder, 0, rows, start, words);
          return column;
        }
        bits ^= rows[start + word] & mask;
        for (int i = 0; i < words; i++) {
          remainder[i] ^= rows[start + i];
        }
      }
    }
    return -1;
  }

  /** A row of one word stays in a register, which halves the time for the paper's code. */
  private int addWord(long row) {
    long mask = eligible[0];
    work += STEP_OVERHEAD;
    long left = row;
    while ((left & mask) != 0) {
      int column = Long.numberOfTrailingZeros(left & mask);
      if (rows[column] == 0) {
        rows[column] = left;
        return column;
      }
      left ^= rows[column];
    }
    remainder[0] = left;
    return -1;
  }
}
