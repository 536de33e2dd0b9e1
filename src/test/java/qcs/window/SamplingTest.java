package qcs.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values come from the chain, which shares no step with the samplers. */
class SamplingTest {
  @ParameterizedTest
  @CsvSource({
    "7, 8, 0.55, 1",
    "7, 7, 0.6, 1",
    "7, 8, 0.05, 1",
    "2, 200, 0.003, 1",
    "12, 5, 0.4, 4",
    "9, 6, 0.01, 64",
    "6, 2, 0.01, 200",
    "5, 4, 1e-50, 3"
  })
  void rareSuccessAgreesWithTheChainWhereThatCanBeSolved(int n, int w, double p, int m) {
    WindowProblem problem = new WindowProblem(n, w, p, m);
    NearMisses misses = new NearMisses(problem);
    assertThat(RareSuccess.suits(problem, misses)).isTrue();
    BatchLaw exact = problem.law();
    BatchLaw sampled = new RareSuccess(problem, misses).run(2);
    assertThat(sampled.isExact()).isFalse();
    assertThat(sampled.standardError()).isLessThan(1.001e-3 * exact.mean());
    assertThat(sampled.mean()).isCloseTo(exact.mean(), within(4 * sampled.standardError()));
    assertThat(sampled.scv()).isCloseTo(exact.scv(), withinPercentage(0.5));
    assertThat(sampled.probability(w + 1))
        .isCloseTo(exact.probability(w + 1), withinPercentage(1e-8));
    assertThat(sampled.probability(2 * w)).isCloseTo(exact.probability(2 * w), withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource({
    "7, 8, 0.9, 1",
    "7, 10, 0.55, 1",
    "12, 5, 0.65, 4",
    "3, 60, 0.07, 1",
    "9, 4, 0.04, 64"
  })
  void commonSuccessIsExactForTwoWindowsAndThenWithinItsError(int n, int w, double p, int m) {
    WindowProblem problem = new WindowProblem(n, w, p, m);
    BatchLaw exact = problem.law();
    BatchLaw sampled = new LateRequests(problem).run(2);
    assertThat(exact.isExact()).isTrue();
    for (int b = 0; b <= 2 * w; b++) {
      assertThat(sampled.survival(b)).isCloseTo(exact.survival(b), withinPercentage(1e-9));
    }
    assertThat(sampled.standardError()).isPositive().isLessThan(1.01e-3 * exact.mean());
    assertThat(sampled.mean()).isCloseTo(exact.mean(), within(4 * sampled.standardError()));
    assertThat(sampled.scv()).isCloseTo(exact.scv(), withinPercentage(2));
  }

  /** Too few requests outlast two windows here, so all beyond the first is sampled. */
  @Test
  void aWindowThatSeldomMattersIsWithinItsError() {
    WindowProblem problem = new WindowProblem(7, 14, 0.95, 1);
    BatchLaw sampled = new LateRequests(problem).run(2);
    assertThat(sampled.mean()).isCloseTo(problem.law().mean(), within(4 * sampled.standardError()));
    assertThat(sampled.survival(16)).isCloseTo(problem.law().survival(16), withinPercentage(10));
  }

  @Test
  void aLawIsTheSameOnAnyNumberOfThreads() {
    WindowProblem common = new WindowProblem(20, 15, 0.4, 3);
    assertThat(new LateRequests(common).run(3).scv())
        .isEqualTo(new LateRequests(common).run(1).scv());
    WindowProblem rare = new WindowProblem(20, 15, 0.1, 3);
    NearMisses misses = new NearMisses(rare);
    assertThat(new RareSuccess(rare, misses).run(3).mean())
        .isEqualTo(new RareSuccess(rare, misses).run(1).mean());
  }

  /** A batch is the last with the chance C(39, 29)·p³⁰, which is 1.309·10⁻³⁰⁷ at p = 3·10⁻¹¹. */
  @Test
  void onlyASuccessTooRareForADoubleTakesForEver() {
    assertThat(new WindowProblem(30, 40, 3e-11, 1).law().mean())
        .isCloseTo(1 / 1.309e-307, withinPercentage(0.1));
    assertThat(new WindowProblem(30, 40, 1e-11, 1).law().mean()).isInfinite();
  }
}
