package qcs.queueing.phase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static qcs.Qcs.erlang;
import static qcs.Qcs.markovChain;
import static qcs.Qcs.queue;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import qcs.law.PhaseType;

class LimitedRoomTest {
  /** M/E₂/1/K is written out by the phases of work that are left, and solved by state reduction. */
  @ParameterizedTest
  @CsvSource({"1e-6, 9", "0.5, 1", "0.5, 2", "0.5, 101", "1, 77", "1.4, 200", "1e7, 23"})
  void everyLevelIsThatOfTheWholeChain(double rate, int capacity) {
    double[][] rates = new double[2 * capacity + 1][2 * capacity + 1];
    for (int work = 0; work < rates.length; work++) {
      if (work + 2 < rates.length) {
        rates[work][work + 2] = rate;
      }
      if (work > 0) {
        rates[work][work - 1] = 2;
      }
      rates[work][work] = -Arrays.stream(rates[work]).sum();
    }
    double[] law = markovChain(rates).stationary();
    PhaseSolution solution = problem(rate, 2, 1, capacity).solve();
    IntToDoubleFunction inSystem = solution.inSystem(capacity);
    for (int n = 0; n <= capacity; n++) {
      double expected = law[2 * n] + (n == 0 ? 0 : law[2 * n - 1]);
      assertThat(inSystem.applyAsDouble(n)).isCloseTo(expected, withinPercentage(1e-8));
    }
    assertThat(solution.throughput())
        .isCloseTo(Arrays.stream(law).skip(1).sum(), withinPercentage(1e-9));
  }

  /** Pollaczek and Khinchine give 1.75, and a room that never fills changes no quantile. */
  @ParameterizedTest
  @ValueSource(ints = {100_000, 1_000_000})
  void aRoomyQueueIsTheEndlessOne(int capacity) {
    var endless = queue(0.5, erlang(2, 1), 1);
    assertThat(endless.capacity(capacity).meanSojourn()).isCloseTo(1.75, withinPercentage(1e-10));
    assertThat(endless.capacity(capacity).sojournQuantile(0.99))
        .isCloseTo(endless.sojournQuantile(0.99), withinPercentage(0.01));
  }

  /** At a load of 1 the levels of M/M/1/K are equally likely. */
  @Test
  void theLargestRoomIsSolvedAtALoadOfOne() {
    int capacity = 1_000_000;
    PhaseSolution solution = problem(1, 1, 1, capacity).solve();
    assertThat(solution.blockingProbability())
        .isCloseTo(1.0 / (capacity + 1), withinPercentage(1e-7));
    assertThat(solution.meanQueueLength())
        .isCloseTo(capacity * (capacity - 1.0) / 2 / (capacity + 1), withinPercentage(1e-7));
    // With phases too, the queue is half full on average, but for the few levels at each end.
    assertThat(queue(1, erlang(2, 1), 1).capacity(100_000).meanSojourn())
        .isBetween(50_000.0, 50_001.0);
  }

  /** The servers never rest, so they serve at their own rate. */
  @ParameterizedTest
  @ValueSource(doubles = {13, 1.2e8})
  void anOverloadedQueueServesAllThatItCan(double rate) {
    assertThat(problem(rate, 2, 12, 1_000_000).solve().throughput())
        .isCloseTo(12, withinPercentage(1e-8));
  }

  private static PhaseProblem problem(double rate, int phases, int servers, int capacity) {
    PhaseProblem problem =
        new PhaseProblem(
            new PhaseType(List.of(new PhaseType.Branch(1, 1, rate))),
            new PhaseType(List.of(new PhaseType.Branch(1, phases, phases))),
            servers,
            capacity);
    assertThat(problem.isSmall()).isTrue();
    return problem;
  }
}
