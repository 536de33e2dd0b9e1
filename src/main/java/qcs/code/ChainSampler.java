package qcs.code;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Samples a code foliated along a chain of hops (Niu, Zhang, Shabani and Shapourian 2022).
 *
 * <p>A logical operator survives if some product of it with checks touches no erased qubit, so each
 * erasure is one equation over GF(2). A sample erases the data qubits one by one in a random order,
 * which gives the loss at every length of hop at once (Newman and Ziff 2000).
 */
final class ChainSampler {
  /** A sample is over when so small a share of its operators is left. */
  private static final double NOTHING = 1e-12;

  private final int qubits;
  private final int checks;
  private final int logicals;
  private final double ancillaLoss;
  private final UniformRandomProvider random;

  /** An equation is so many words: a bit for each check in each hop, then one for each logical. */
  private final int words;

  private final int[][] checksOf;

  /** For each qubit, an equation with the logical operators that it is part of. */
  private final long[] logicalsOf;

  /** The bit of each check in each hop. An erased ancilla gives two hops' checks the same one. */
  private final int[] bits;

  /** The equations so far, each at the place of its lowest bit. */
  private final long[] pivots;

  private final boolean[] hasPivot;
  private final long[] equation;

  /** Each data qubit as its hop in the high half and its number in the low. */
  private final int[] order;

  private long work;

  ChainSampler(CodeHalf code, int hops, double ancillaLoss, UniformRandomProvider random) {
    this.ancillaLoss = ancillaLoss;
    this.random = random;
    qubits = code.qubits();
    checks = code.checks().size();
    logicals = code.logicals().size();
    int unknowns = hops * checks + logicals;
    words = (unknowns + 63) / 64;
    checksOf = byQubit(code.checks());
    logicalsOf = new long[qubits * words];
    int[][] operators = byQubit(code.logicals());
    for (int qubit = 0; qubit < qubits; qubit++) {
      for (int operator : operators[qubit]) {
        int bit = hops * checks + operator;
        logicalsOf[qubit * words + bit / 64] |= 1L << bit;
      }
    }
    bits = new int[hops * checks];
    pivots = new long[unknowns * words];
    hasPivot = new boolean[unknowns];
    equation = new long[words];
    order = IntStream.range(0, hops * qubits).map(i -> (i / qubits) << 16 | (i % qubits)).toArray();
  }

  /** The words combined so far, as a measure of time that is the same on every machine. */
  long work() {
    return work;
  }

  /** Follows one chain through at most so many erasures. */
  void sample(int mostErasures, ErasureCounts counts) {
    for (int bit = 0; bit < bits.length; bit++) {
      bits[bit] = bit >= checks && random.nextDouble() < ancillaLoss ? bits[bit - checks] : bit;
    }
    Arrays.fill(hasPivot, false);
    int alive = logicals;
    double share = 1;
    int erased = 0;
    while (erased < mostErasures && share > NOTHING) {
      int pick = erased + random.nextInt(order.length - erased);
      int qubit = order[pick];
      order[pick] = order[erased];
      order[erased++] = qubit;
      if (erase(qubit >>> 16, qubit & 0xFFFF)) {
        double left = share(--alive);
        counts.lose(erased, share - left);
        share = left;
      }
    }
    counts.leave(erased, share);
  }

  /** Whether the erasure says something of the logical operators alone, and so takes half. */
  private boolean erase(int hop, int qubit) {
    long[] row = equation;
    for (int word = 0; word < words; word++) {
      row[word] = logicalsOf[qubit * words + word];
    }
    for (int check : checksOf[qubit]) {
      int bit = bits[hop * checks + check];
      row[bit >>> 6] ^= 1L << bit;
    }
    for (int word = 0; word < words; word++) {
      for (long lowest = row[word]; lowest != 0; ) {
        int bit = word << 6 | Long.numberOfTrailingZeros(lowest);
        int start = bit * words;
        work += 8 + words - word;
        if (!hasPivot[bit]) {
          hasPivot[bit] = true;
          pivots[start + word] = lowest;
          for (int later = word + 1; later < words; later++) {
            pivots[start + later] = row[later];
          }
          return bit >= bits.length;
        }
        lowest ^= pivots[start + word];
        for (int later = word + 1; later < words; later++) {
          row[later] ^= pivots[start + later];
        }
      }
    }
    return false;
  }

  /** (2^alive − 1)/(2^k − 1), without overflow. */
  private double share(int alive) {
    return Math.scalb(
        (1 - Math.scalb(1.0, -alive)) / (1 - Math.scalb(1.0, -logicals)), alive - logicals);
  }

  private int[][] byQubit(List<BitSet> rows) {
    int[][] found = new int[qubits][];
    Arrays.setAll(
        found,
        qubit -> IntStream.range(0, rows.size()).filter(row -> rows.get(row).get(qubit)).toArray());
    return found;
  }
}
