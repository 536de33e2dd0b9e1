package qcs.queueing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import qcs.Qcs;
import qcs.law.Empirical;
import qcs.law.Erlang;
import qcs.law.Exponential;
import qcs.law.Hyperexponential;
import qcs.law.Law;
import qcs.law.Lognormal;

class QueueTheoryTest {
  private static final int UNLIMITED = QueueSpec.UNLIMITED;

  private static QueueTheory best(double rate, Law service, int servers, int capacity) {
    return QueueTheory.best(new QueueSpec(rate, service, servers, capacity), WaitFormula.AUTOMATIC)
        .orElseThrow();
  }

  private static void assertClose(double actual, double expected, double tolerance) {
    assertThat(actual).isCloseTo(expected, withinPercentage(100 * tolerance));
  }

  /** The values are from the whole Markov chain, solved by brute force. */
  @Test
  void phaseTypeQueuesAreExact() {
    QueueTheory variable = best(1, new Hyperexponential(1, 100), 2, UNLIMITED);
    assertThat(variable.isExact()).isTrue();
    assertClose(variable.meanWait(), 12.78337459, 1e-8);
    assertClose(best(8, new Hyperexponential(1, 25), 10, UNLIMITED).meanWait(), 1.862753309, 1e-8);
    assertClose(best(4, new Erlang(2, 1), 5, UNLIMITED).meanWait(), 0.4232260725, 1e-8);
    QueueTheory limited = best(2.5, new Hyperexponential(1, 4), 2, 6);
    assertClose(limited.meanWait(), 1.161556289, 1e-8);
    assertClose(limited.blockingProbability(), 0.2958357752, 1e-8);
  }

  /** Two equal branches are one exponential law, which Erlang's formulas solve. */
  @ParameterizedTest
  @CsvSource({
    "0.001, 12, 2147483647",
    "0.7, 3, 2147483647",
    "0.999999, 4, 2147483647",
    "0.95, 60, 2147483647",
    "0.8, 3, 9",
    "5, 2, 600"
  })
  void theSolverAgreesWithErlangsFormulas(double load, int servers, int capacity) {
    QueueTheory solved = best(load * servers / 3, new Hyperexponential(3, 1), servers, capacity);
    QueueTheory erlang = best(load * servers / 3, new Exponential(3), servers, capacity);
    assertThat(solved).isInstanceOf(PhaseQueue.class);
    assertClose(solved.meanWait(), erlang.meanWait(), 1e-8);
    assertClose(solved.waitProbability(), erlang.waitProbability(), 1e-8);
    assertClose(solved.throughput(), erlang.throughput(), 1e-8);
    assertClose(sojourn(solved).quantile(0.99), sojourn(erlang).quantile(0.99), 1e-6);
  }

  /** One server has Pollaczek and Khinchine's mean, however stiff the phases. */
  @ParameterizedTest
  @CsvSource({"0.01, 1000000", "0.5, 1000000", "0.9999, 300"})
  void theSolverKeepsItsDigits(double load, double scv) {
    QueueSpec queue = new QueueSpec(load, new Hyperexponential(1, scv), 1);
    assertClose(
        PhaseQueue.of(queue).orElseThrow().meanWait(), load * (1 + scv) / 2 / (1 - load), 1e-7);
  }

  @ParameterizedTest
  @CsvSource({"2147483647", "10"})
  void theLawsOfTheWaitAndOfTheNumberHaveTheirMeans(int capacity) {
    for (Law service : new Law[] {new Erlang(3, 1), new Hyperexponential(1, 9)}) {
      QueueTheory theory = best(3.2, service, 4, capacity);
      double horizon = 100 * theory.meanWait() / theory.waitProbability();
      int cells = 20_000;
      DoubleUnaryOperator waits = theory.waitLaw().survivalUpTo(horizon, cells);
      double sum =
          IntStream.range(0, cells).mapToDouble(i -> (i + 0.5) * horizon / cells).map(waits).sum();
      assertClose(sum * horizon / cells, theory.meanWait(), 1e-4);
      IntToDoubleFunction law = theory.inSystem(5000).orElseThrow();
      double number = IntStream.range(0, 5000).mapToDouble(n -> n * law.applyAsDouble(n)).sum();
      assertClose(number, inSystem(theory), 1e-9);
    }
  }

  @Test
  void tooManyPhasesAreLeftToOtherMethods() {
    assertThat(PhaseQueue.of(new QueueSpec(7, new Erlang(5, 1), 8))).isPresent();
    assertThat(PhaseQueue.of(new QueueSpec(7, new Erlang(10_000, 1), 100_000))).isEmpty();
    assertThat(PhaseQueue.of(new QueueSpec(1, new Erlang(200, 1), 1, 1_000_000))).isEmpty();
  }

  /** So far out one long job makes the wait: P(W > t) = ρ/(1 − ρ)·E[(T − t)⁺]/E[T] (Pakes 1975). */
  @Test
  void aFarQuantileOfAHeavyTail() {
    QueueTheory theory = best(0.5, new Lognormal(1, 1e4), 1, UNLIMITED);
    assertClose(sojourn(theory).quantile(1 - 1e-9), 4.6376e9, 1e-3);
  }

  @Test
  void aLevelThatIsAnAtomsOwnFallsOnIt() {
    for (int count : new int[] {10, 100, 1000}) {
      Law times = new Empirical(IntStream.rangeClosed(1, count).asDoubleStream().toArray());
      SojournLaw sojourn = sojourn(best(1, times, 1, 1));
      for (int time = 1; time < count; time++) {
        assertThat(sojourn.quantile((double) time / count)).isEqualTo(time);
      }
      assertThat(sojourn.quantile(0.9 + 1e-9)).isEqualTo(0.9 * count + 1);
    }
  }

  @Test
  void equalTimesAreOneAtom() {
    double[] times = new double[20_000];
    Arrays.fill(times, 2);
    assertThat(new Empirical(times).atoms().size()).isEqualTo(1);
    assertThat(new Empirical(new double[] {3, 1, 3, 1, 3}).atoms().size()).isEqualTo(2);
  }

  @Test
  void fewerPlacesThanServersGiveNoBlockingProbability() {
    assertThat(Qcs.queue(10, Qcs.exponential(1), 1).capacity(15).servers(17).blockingProbability())
        .isNaN();
  }

  @ParameterizedTest
  @CsvSource({"1, 2147483647", "3, 2147483647", "3, 5"})
  void aRateOfZeroGivesNoWait(int servers, int capacity) {
    QueueTheory theory = best(0, new Empirical(new double[] {1, 3}), servers, capacity);
    assertThat(
            List.of(
                theory.meanWait(),
                theory.waitProbability(),
                theory.blockingProbability(),
                theory.throughput()))
        .containsOnly(0.0);
    assertThat(sojourn(theory).quantile(0.9)).isEqualTo(3);
  }

  private static SojournLaw sojourn(QueueTheory theory) {
    return theory.waitPlus(theory.queue.service()).orElseThrow();
  }

  private static double inSystem(QueueTheory theory) {
    return theory.meanQueueLength() + theory.throughput() * theory.queue.service().mean();
  }
}
