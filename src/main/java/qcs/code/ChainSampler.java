package qcs.code;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Samples a code foliated along a chain of hops (Niu, Zhang, Shabani and Shapourian 2022).
 *
 * <p>A logical operator survives if some product of it with checks touches no erased qubit, so each
 * erasure is one equation over GF(2). A sample erases the data qubits one by one in a random order,
 * which gives the loss at every length of hop at once (Newman and Ziff 2000).
 *
 * <p>Each hop first eliminates its own checks, in short rows. Only the few equations that are left
 * with shared checks and logical operators go on to the elimination for the whole chain.
 */
final class ChainSampler {
  /** A sample is over when so small a share of its operators is left. */
  private static final double NEGLIGIBLE = 1e-12;

  private final int checks;
  private final int logicals;
  private final double ancillaDepth;
  private final ZigguratSampler.Exponential exponential;
  private final UniformRandomProvider random;

  /** A qubit's equation has a bit for each check that it is in, then for each logical operator. */
  private final long[][] equations;

  private final Echelon[] hops;
  private Echelon chain = new Echelon(0, 0);
  private long earlierWork;

  /** An erased ancilla makes two hops share a check. Each such has a column of the chain's. */
  private final int[] columns;

  private int shared;

  /** Each data qubit has its hop in the high half and its number in the low. */
  private final int[] order;

  ChainSampler(CodeHalf code, int length, double ancillaLoss, UniformRandomProvider random) {
    ancillaDepth = -Math.log1p(-ancillaLoss);
    exponential = ZigguratSampler.Exponential.of(random);
    this.random = random;
    int qubits = code.qubits();
    checks = code.checks().size();
    logicals = code.logicals().size();
    hops = new Echelon[length];
    Arrays.setAll(hops, hop -> new Echelon(checks + logicals, checks));
    columns = new int[length * checks];
    equations = new long[qubits][hops[0].remainder.length];
    for (int bit = 0; bit < checks + logicals; bit++) {
      BitSet operator = bit < checks ? code.checks().get(bit) : code.logicals().get(bit - checks);
      for (int qubit : operator.stream().toArray()) {
        equations[qubit][bit >> 6] |= 1L << bit;
      }
    }
    order =
        IntStream.range(0, length * qubits).map(i -> (i / qubits) << 16 | (i % qubits)).toArray();
  }

  /** The {@link Echelon#work} of all samples so far. */
  long work() {
    long work = earlierWork + chain.work();
    for (Echelon hop : hops) {
      work += hop.work();
    }
    return work;
  }

  /** Follows one chain through at most so many erasures. */
  void sample(int mostErasures, ErasureCounts counts) {
    eraseAncillas();
    int alive = logicals;
    double share = 1;
    int erased = 0;
    while (erased < mostErasures && share > NEGLIGIBLE) {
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
    counts.censor(erased, share);
  }

  private void eraseAncillas() {
    for (Echelon hop : hops) {
      hop.clear();
    }
    Arrays.fill(columns, -1);
    shared = 0;
    for (double next = checks + keptAncillas(); next < columns.length; next += 1 + keptAncillas()) {
      int check = (int) next;
      if (columns[check - checks] < 0) {
        columns[check - checks] = shared++;
      }
      columns[check] = columns[check - checks];
      hops[check / checks].exclude(check % checks);
      hops[check / checks - 1].exclude(check % checks);
    }
    earlierWork += chain.work();
    chain = new Echelon(shared + logicals, shared + logicals);
  }

  /** The geometric number of ancillas before the next that is erased. */
  private double keptAncillas() {
    return Math.floor(exponential.sample() / ancillaDepth);
  }

  /** Whether the erasure says something of the logical operators alone, and so takes half. */
  private boolean erase(int hop, int qubit) {
    if (hops[hop].add(equations[qubit]) >= 0) {
      return false;
    }
    long[] remainder = hops[hop].remainder;
    long[] row = chain.remainder;
    Arrays.fill(row, 0);
    for (int word = 0; word < remainder.length; word++) {
      for (long bits = remainder[word]; bits != 0; bits &= bits - 1) {
        int bit = word << 6 | Long.numberOfTrailingZeros(bits);
        int column = bit < checks ? columns[hop * checks + bit] : shared + bit - checks;
        row[column >> 6] |= 1L << column;
      }
    }
    return chain.add(row) >= shared;
  }

  /** (2^alive − 1)/(2^k − 1), without overflow. */
  private double share(int alive) {
    return Math.scalb(
        (1 - Math.scalb(1.0, -alive)) / (1 - Math.scalb(1.0, -logicals)), alive - logicals);
  }
}
