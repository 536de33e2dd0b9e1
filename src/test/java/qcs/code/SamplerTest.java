package qcs.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sampler and the recursion, against counts and trees that follow the definitions. */
class SamplerTest {
  private static final int[] HAMMING = {0b1010101, 0b1100110, 0b1111000};
  private static final int LOGICAL = 0b1111111;

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void steanesCodeAgreesWithACountOfAllErasures(int hops) {
    List<BitSet> rows =
        IntStream.of(HAMMING).mapToObj(row -> BitSet.valueOf(new long[] {row})).toList();
    ChainSurvival chain =
        new ChainSurvival(
            CodeHalf.of(7, rows, rows),
            hops,
            0.2,
            new ChainSurvival.SampleBudget(400_000, Long.MAX_VALUE, 2));
    for (double erased : new double[] {0.1, 0.3, 0.6}) {
      assertThat(Math.exp(chain.logSurvivals(-Math.log(1 - erased))[0]))
          .isCloseTo(counted(hops, erased, 0.2), within(0.002));
    }
  }

  /** Tries every product of the logical operator with checks against every pattern of erasures. */
  private static double counted(int hops, double erased, double ancillaLoss) {
    int ancillas = 3 * (hops - 1);
    int[] touched = new int[1 << 3 * hops];
    for (int checks = 0; checks < touched.length; checks++) {
      touched[checks] = hops == 1 ? 0 : (checks & 7) ^ (checks >> 3);
      for (int hop = 0; hop < hops; hop++) {
        int support = LOGICAL;
        for (int check = 0; check < 3; check++) {
          support ^= (checks >> (3 * hop + check) & 1) * HAMMING[check];
        }
        touched[checks] |= support << (ancillas + 7 * hop);
      }
    }
    double survival = 0;
    for (int pattern = 0; pattern < 1 << (ancillas + 7 * hops); pattern++) {
      int lost = pattern;
      if (IntStream.of(touched).anyMatch(qubits -> (qubits & lost) == 0)) {
        survival +=
            chance(lost >> ancillas, 7 * hops, erased)
                * chance(lost & ((1 << ancillas) - 1), ancillas, ancillaLoss);
      }
    }
    return survival;
  }

  private static double chance(int lost, int qubits, double each) {
    return Math.pow(each, Integer.bitCount(lost))
        * Math.pow(1 - each, qubits - Integer.bitCount(lost));
  }

  /** Copies of a code lose operators independently, and 20 of Steane's need rows of two words. */
  @Test
  void copiesOfACodeKeepTheShareOfOperatorsThatTheCountGives() {
    int copies = 20;
    List<BitSet> rows = new ArrayList<>();
    for (int copy = 0; copy < copies; copy++) {
      for (int check : HAMMING) {
        byte[] bits = new byte[copies];
        bits[copy] = (byte) check;
        BitSet spaced = BitSet.valueOf(bits);
        rows.add(
            spaced.stream()
                .map(bit -> bit - bit / 8)
                .collect(BitSet::new, BitSet::set, BitSet::or));
      }
    }
    ChainSurvival chain =
        new ChainSurvival(
            CodeHalf.of(7 * copies, rows, rows),
            2,
            0.2,
            new ChainSurvival.SampleBudget(80_000, Long.MAX_VALUE, 2));
    double operators = Math.pow(1 + counted(2, 0.1, 0.2), copies) - 1;
    assertThat(Math.exp(chain.logSurvivals(-Math.log(0.9))[0]))
        .isCloseTo(operators / (Math.pow(2, copies) - 1), within(0.01));
  }

  @Test
  void differentCodesHaveDifferentNames() {
    int[][] all = {{1, 1, 1, 1}};
    int[][] half = {{1, 1, 0, 0}};
    assertThat(
            List.of(
                CssCodes.of(all, all),
                CssCodes.of(all, half),
                CssCodes.of(half, all),
                CssCodes.of(half, half)))
        .extracting(Encoding::toString)
        .doesNotHaveDuplicates()
        .allMatch(name -> name.matches("cssCode\\(4 qubits, [0-9a-f]{12}\\)"));
    assertThat(CssCodes.of(all, half)).hasToString(CssCodes.of(all, half).toString());
  }

  @Test
  void aCurveIsTheSameOnAnyNumberOfThreads() {
    HazardCurve alone = CssCodes.PAPER.sample(0, 18, 8_000, 1);
    HazardCurve shared = CssCodes.PAPER.sample(0, 18, 8_000, 3);
    for (double depth : new double[] {0.05, 0.3, 0.4, 2}) {
      assertThat(shared.at(depth)).isEqualTo(alone.at(depth));
    }
  }

  /**
   * The paper's code has distance 8 (Panteleev and Kalachev 2021), so loss goes as the 8th power.
   */
  @Test
  void aCurveIsExtrapolatedByTheCodesDistance() {
    HazardCurve curve = CssCodes.PAPER.sample(0, 18, 8_000, 1);
    assertThat(Math.log(curve.at(2e-6).value() / curve.at(1e-6).value()) / Math.log(2))
        .isCloseTo(8, within(1e-3));
    assertThat(curve.at(11).value() - curve.at(10).value()).isCloseTo(8, within(1e-9));
    assertThat(curve.at(10).error()).isNaN();
  }

  @Test
  void theTreesRecursionAgreesWithSampledTrees() {
    Random random = new Random(1);
    int[] branching = {3, 3, 2};
    long kept = IntStream.range(0, 200_000).filter(i -> decodes(branching, 0.25, random)).count();
    double hazard = new TreeCode(List.of(3, 3, 2)).hazard(-Math.log(0.75), 1).value();
    assertThat(kept / 200_000.0).isCloseTo(Math.exp(-hazard), within(0.004));
  }

  /** One photon of the first level is measured in X; the others, and its children, in Z. */
  private static boolean decodes(int[] branching, double loss, Random random) {
    boolean chosen = false;
    for (int branch = 0; branch < branching[0]; branch++) {
      boolean arrived = random.nextDouble() >= loss;
      if (arrived
          ? !chosen && !childrenMeasured(branching, 1, loss, random)
          : !inferred(branching, 1, loss, random)) {
        return false;
      }
      chosen |= arrived;
    }
    return chosen;
  }

  private static boolean inferred(int[] branching, int level, double loss, Random random) {
    return level < branching.length
        && IntStream.range(0, branching[level])
            .anyMatch(
                i ->
                    random.nextDouble() >= loss
                        && childrenMeasured(branching, level + 1, loss, random));
  }

  private static boolean childrenMeasured(int[] branching, int level, double loss, Random random) {
    return level >= branching.length
        || IntStream.range(0, branching[level])
            .allMatch(
                i -> random.nextDouble() >= loss || inferred(branching, level + 1, loss, random));
  }
}
