package qcs.code;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.simple.RandomSource;
import qcs.work.Cancellation;

/**
 * One half of a CSS code: the checks of one type, and the logical operators of that type.
 *
 * @param checks the first independent rows of its matrix
 * @param logicals a basis of the other matrix's kernel, modulo the checks
 */
record CodeHalf(int qubits, List<BitSet> checks, List<BitSet> logicals) {
  /** The search for the lightest operator makes so many trials, divided by the qubits. */
  private static final int SEARCH_EFFORT = 10_000;

  static CodeHalf of(int qubits, List<BitSet> own, List<BitSet> other) {
    Echelon span = new Echelon(qubits, qubits);
    List<BitSet> checks = own.stream().filter(row -> span.add(row) >= 0).toList();
    List<BitSet> commuting = Echelon.kernel(other, IntStream.range(0, qubits).toArray());
    return new CodeHalf(
        qubits, checks, commuting.stream().filter(row -> span.add(row) >= 0).toList());
  }

  /**
   * The weight of the lightest operator of the other type that flips one of these logical operators
   * and no check. It is found by elimination in random orders (Prange 1962), so for a large code it
   * is an upper bound.
   */
  int distance() {
    UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(1L);
    int[] order = IntStream.range(0, qubits).toArray();
    int fewest = qubits;
    for (int trial = 0; trial < SEARCH_EFFORT / qubits; trial++) {
      Cancellation.check();
      for (BitSet error : Echelon.kernel(checks, ArraySampler.shuffle(random, order))) {
        if (error.cardinality() < fewest
            && logicals.stream().anyMatch(l -> anticommute(l, error))) {
          fewest = error.cardinality();
        }
      }
    }
    return fewest;
  }

  /** Whether two operators of different types share an odd number of qubits. */
  static boolean anticommute(BitSet one, BitSet other) {
    BitSet shared = (BitSet) one.clone();
    shared.and(other);
    return shared.cardinality() % 2 == 1;
  }
}
