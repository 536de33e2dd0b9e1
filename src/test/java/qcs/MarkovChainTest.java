package qcs;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static qcs.Qcs.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import qcs.work.Notes;
import tech.tablesaw.api.Table;

class MarkovChainTest {
  private static final double[][] RUIN = {
    {1, 0, 0, 0}, {0.6, 0, 0.4, 0}, {0, 0.6, 0, 0.4}, {0, 0, 0, 1}
  };

  /** The first from a matrix exponential computed elsewhere, and the others by hand. */
  @Test
  void solvesThreeStates() {
    MarkovChain chain = markovChain(new double[][] {{-1, 1, 0}, {2, -3, 1}, {0, 4, -4}});
    close(chain.probability(0, 2, 0.5), 0.03883581893, 1e-9);
    close(chain.meanTime(0, 2), 4, 1e-14);
    assertThat(chain.stationary())
        .containsExactly(new double[] {8 / 13.0, 4 / 13.0, 1 / 13.0}, within(1e-15));
    assertThat(chain.probability(1, 1, 0)).isEqualTo(1);
    assertThat(chain.meanTime(1, 1)).isZero();
    Table table = chain.metrics();
    close(table.doubleColumn("return_time").get(2), 13 / 4.0, 1e-14);
    close(table.doubleColumn("stay").get(1), 1 / 3.0, 1e-14);
  }

  /** P₀₁(t) = a(1 − e^−(a+b)t)/(a + b), and in steps the same with (1 − a − b)ᵗ. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 2, 7, 1000, 123_456_789, 1e13, 1e300})
  void twoStatesHaveTheirClosedForm(double time) {
    for (double a : new double[] {1e-14, 1e-6, 0.3}) {
      double b = 2 * a;
      close(
          markovChain(new double[][] {{-a, a}, {b, -b}}).probability(0, 1, time),
          -Math.expm1(-3 * a * time) / 3,
          1e-12);
      close(
          markovChain(new double[][] {{1 - a, a}, {b, 1 - b}}).probability(0, 1, time),
          -Math.expm1(time * Math.log1p(-3 * a)) / 3,
          1e-12);
    }
  }

  /** Two states swap so fast that each has half the time, so the slow exit has half its rate. */
  @Test
  void aStiffChainKeepsItsDigits() {
    MarkovChain chain =
        markovChain(new double[][] {{-1e9, 1e9, 0}, {1e9, -1e9 - 2e-9, 2e-9}, {0, 0, 0}});
    close(chain.meanTime(0, 2), 1e9, 1e-14);
    close(chain.probability(0, 2, 1e9), 1 - Math.exp(-1), 1e-12);
    close(chain.probability(0, 0, 1e11), Math.exp(-100) / 2, 1e-10);
  }

  /** Births alone are a Poisson count. */
  @Test
  void aTinyProbabilityKeepsItsDigits() {
    MarkovChain births = markovChain(birthsAndDeaths(100, 1, 0));
    for (double time : new double[] {0.5, 60, 600}) {
      close(births.probability(0, 80, time), new PoissonDistribution(time).probability(80), 1e-11);
    }
  }

  /** M/M/1/K is geometric, and falls by one in a mean of 1/(µ − λ) far from its top. */
  @Test
  void theLargestChainSpansMoreThanADouble() {
    MarkovChain full = markovChain(birthsAndDeaths(2000, 2, 1));
    close(full.stationary()[1999], 0.5, 1e-13);
    close(full.stationary()[1000], Math.pow(2, -1000), 1e-12);
    close(full.meanTime(1000, 1999), 999, 1e-12);
    refuses(() -> full.meanTime(1999, 0), "from 1999 to 0 is finite, but beyond");
    refuses(() -> markovChain(new double[2001][]), "between 1 and 2,000, but was 2001");
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> full.probability(0, 1, 1e12))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void aSparseChainIsSquaredToTheSameLawAsItSteps() {
    MarkovChain chain = markovChain(birthsAndDeaths(60, 1, 1));
    double twice = 0;
    for (int via = 0; via < 60; via++) {
      twice += chain.probability(0, via, 400.3) * chain.probability(via, 59, 400.3);
    }
    close(chain.probability(0, 59, 800.6), twice, 1e-12);
  }

  @Test
  void agreesWithTheSimulatedQueue() {
    Estimate blocked = queue(0.9, exponential(1), 1).capacity(5).simulate().blockingProbability();
    assertThat(markovChain(birthsAndDeaths(6, 0.9, 1)).stationary()[5])
        .isCloseTo(blocked.value(), within(4 * blocked.standardError()));
  }

  /** Against Commons Math's powers and linear solver. */
  @Test
  void randomChainsAgreeWithLinearAlgebra() {
    Random random = new Random(1);
    for (int size = 2; size < 14; size++) {
      double[][] steps = new double[size][];
      for (int from = 0; from < size; from++) {
        double[] row = random.doubles(size).map(x -> Math.max(0, x - 0.5)).toArray();
        row[(from + 1) % size] += 0.1;
        double sum = Arrays.stream(row).sum();
        steps[from] = Arrays.stream(row).map(x -> x / sum).toArray();
      }
      MarkovChain chain = markovChain(steps);
      RealMatrix p = MatrixUtils.createRealMatrix(steps);
      for (int time : new int[] {3, 37}) {
        assertThat(chain.probability(0, 1, time))
            .isCloseTo(p.power(time).getEntry(0, 1), within(1e-13));
      }
      assertThat(p.preMultiply(chain.stationary()))
          .containsExactly(chain.stationary(), within(1e-14));
      RealMatrix visits =
          MatrixUtils.inverse(
              MatrixUtils.createRealIdentityMatrix(size)
                  .subtract(p)
                  .getSubMatrix(1, size - 1, 1, size - 1));
      close(chain.meanTime(1, 0), Arrays.stream(visits.getRow(0)).sum(), 1e-11);
    }
  }

  /** The gambler wins from 1 of 3 with probability (r − 1)/(r³ − 1), where r = q/p (Feller). */
  @Test
  void twoClosedClassesHaveNoSingleLongRun() {
    MarkovChain ruin = markovChain(RUIN);
    refuses(ruin::stationary, "it has 2 closed classes, {0}, {3}");
    close(ruin.probability(1, 3, POSITIVE_INFINITY), 0.5 / 2.375, 1e-14);
    assertThat(ruin.probability(1, 2, POSITIVE_INFINITY)).isZero();
    List<String> notes = new ArrayList<>();
    assertThat(Notes.divert(notes::add, () -> ruin.meanTime(1, 3))).isInfinite();
    assertThat(notes).singleElement().asString().contains("may never be reached");
    Table table = ruin.metrics();
    assertThat(table.name()).contains("no single stationary law");
    assertThat(table.column("probability").countMissing()).isEqualTo(4);
    assertThat(table.stringColumn("class"))
        .containsExactly("absorbing", "transient", "transient", "absorbing");
  }

  @Test
  void aTransientStartAndATrapBeyondTheGoalDoNoHarm() {
    MarkovChain onward = markovChain(birthsAndDeaths(4, 2, 0));
    assertThat(onward.stationary()).containsExactly(0, 0, 0, 1);
    assertThat(onward.meanTime(0, 2)).isEqualTo(1);
    assertThat(markovChain(new double[][] {{0}}).probability(0, 0, 5)).isEqualTo(1);
  }

  @Test
  void aPeriodicChainHasSharesButNoLimit() {
    MarkovChain cycle = markovChain(new double[][] {{0, 1, 0}, {0, 0, 1}, {1, 0, 0}});
    close(cycle.stationary()[1], 1 / 3.0, 1e-15);
    assertThat(cycle.probability(0, 1, 1e15)).isEqualTo(1);
    refuses(() -> cycle.probability(0, 1, POSITIVE_INFINITY), "multiples of 3 steps");
    refuses(() -> cycle.probability(0, 1, 0.5), "a whole number of steps");
    refuses(() -> cycle.probability(0, 1, -1), "time must be 0 or more, but was -1");
    refuses(() -> cycle.meanTime(1, 3), "to must be a state from 0 to 2, but was 3");
  }

  @Test
  void saysWhatIsWrongWithAMatrix() {
    wrong(new double[][] {{-1, 2}, {1, -2}}, "columns sum to 0: transpose it");
    wrong(new double[][] {{0.9, 0.5}, {0.1, 0.5}}, "columns sum to 1: transpose it");
    wrong(
        new double[][] {{-1, 1}, {3, -2}},
        "but was 1 (matrix[1][1] is minus the rest of its row, -3)");
    wrong(
        new double[][] {{0, 2}, {3, 0}},
        "for rates, matrix[0][0] is minus the rest of its row, -2");
    wrong(new double[][] {{70, 30}, {50, 50}}, "for 70%, write 0.7");
    wrong(new double[][] {{0.33, 0.66}, {0.5, 0.5}}, "but was 0.99 (if its entries are rounded");
    wrong(new double[][] {{0.5, 0.5}, {0, 0}}, "never left has matrix[1][1] = 1");
    wrong(
        new double[][] {{0.5, 0.5}, {0.7, 0.6}},
        "row 1 of the matrix must be 1 for probabilities, or 0 for rates, but was 1.3");
    wrong(
        new double[][] {{1, -1}, {-2, 2}},
        "matrix[0][1] must be a finite rate or probability, 0 or more, but was -1");
    wrong(new double[][] {{Double.NaN}}, "matrix[0][0] must be a finite number");
    wrong(new double[][] {{1, 0}, {1}}, "entries in row 1 of the matrix must be 2");
    wrong(new double[][] {null}, "row 0 of the matrix must be given");
    wrong(new double[0][], "but was 0");
  }

  @Test
  void isAValue() {
    double[][] matrix = birthsAndDeaths(2, 1, 1);
    MarkovChain chain = markovChain(matrix);
    matrix[0][1] = 9;
    chain.stationary()[0] = 9;
    assertThat(chain.stationary()).containsExactly(0.5, 0.5);
    assertThat(chain)
        .isEqualTo(markovChain(birthsAndDeaths(2, 1, 1)))
        .hasToString("Markov chain of 2 states in continuous time");
  }

  private static double[][] birthsAndDeaths(int states, double birth, double death) {
    double[][] rates = new double[states][states];
    for (int state = 1; state < states; state++) {
      rates[state - 1][state] = birth;
      rates[state - 1][state - 1] -= birth;
      rates[state][state - 1] = death;
      rates[state][state] -= death;
    }
    return rates;
  }

  private static void close(double actual, double expected, double relative) {
    assertThat(actual).isCloseTo(expected, withinPercentage(100 * relative));
  }

  private static void wrong(double[][] matrix, String message) {
    refuses(() -> markovChain(matrix), message);
  }

  private static void refuses(Runnable call, String message) {
    assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(message);
  }
}
