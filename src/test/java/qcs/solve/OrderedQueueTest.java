package qcs.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static qcs.Internals.best;
import static qcs.Internals.exact;
import static qcs.Qcs.*;
import static qcs.system.Quantity.*;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import qcs.Jobs;
import qcs.Service;
import qcs.queueing.Order;

class OrderedQueueTest {
  private static final Service UNIT = exponential(1);

  private static Result solve(int servers, Order order, Jobs... kinds) {
    return best(queue(servers, kinds).order(order));
  }

  private static void assertClose(double actual, double expected, double tolerance) {
    assertThat(actual).isCloseTo(expected, withinPercentage(100 * tolerance));
  }

  /** The values are from the formulas' integrals, by adaptive quadrature. */
  @ParameterizedTest
  @CsvSource({
    "FIFO, 5, 13.4, 73.29509152",
    "LIFO, 5, 13.4, 73.29509152",
    "RANDOM_ORDER, 5, 13.4, 73.29509152",
    "PREEMPTIVE_PRIORITY, 5, 13.4, 73.29509152",
    "PROCESSOR_SHARING, 5, 20, 12.17143384",
    "SHORTEST_FIRST, 2.882218616, 11.63406064, 43.77261433",
    "SHORTEST_REMAINING, 2.35277327, 11.35028585, 8.038038084"
  })
  void oneKindAtOneServer(Order order, double exponential, double uniform, double pareto) {
    assertClose(exact(solve(1, order, jobs(0.8, UNIT)), SOJOURN, ALL), exponential, 1e-6);
    assertClose(exact(solve(1, order, jobs(0.15, uniform(2, 8))), SOJOURN, ALL), uniform, 1e-6);
    assertClose(
        exact(solve(1, order, jobs(0.1, pareto(1, 1000, 1.1))), SOJOURN, ALL), pareto, 1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "PRIORITY, 2, 7",
    "PREEMPTIVE_PRIORITY, 1.25, 7.5",
    "FIFO, 5, 6",
    "PROCESSOR_SHARING, 5, 10"
  })
  void twoKinds(Order order, double urgent, double other) {
    Result result = solve(1, order, jobs(0.2, UNIT), jobs(0.3, deterministic(2)));
    assertClose(exact(result, SOJOURN, 0), urgent, 1e-12);
    assertClose(exact(result, SOJOURN, 1), other, 1e-12);
  }

  /** Phipps's formula for the constant kind: W₀ = 0.8, and ρ(2−) = 0.2(1 − 3e⁻²). */
  @Test
  void aConstantKindHasItsPlaceAmongContinuousSizes() {
    double shorter = 0.2 * (1 - 3 * Math.exp(-2));
    Result result = solve(1, SHORTEST_FIRST, jobs(0.2, UNIT), jobs(0.3, deterministic(2)));
    assertClose(exact(result, WAIT, 1), 0.8 / (1 - shorter) / (0.4 - shorter), 1e-6);
  }

  @Test
  void kindsThatMakeUpALawHaveItsMean() {
    Jobs[] thirds = {jobs(0.1, uniform(4, 8)), jobs(0.05, uniform(2, 4))};
    assertClose(exact(solve(1, SHORTEST_FIRST, thirds), SOJOURN, ALL), 11.63406064, 1e-6);
    assertClose(exact(solve(1, SHORTEST_REMAINING, thirds), SOJOURN, ALL), 11.35028585, 1e-6);
  }

  /** The urgent kind has the load 0.5. The other gets the remaining half, and serves 0.25. */
  @ParameterizedTest
  @CsvSource({
    "PRIORITY, 1.5",
    "PREEMPTIVE_PRIORITY, 0.5",
    "SHORTEST_FIRST, 1.5",
    "SHORTEST_REMAINING, 0.75"
  })
  void theUrgentAreServedUnderOverload(Order order, double wait) {
    Result result = solve(1, order, jobs(0.5, deterministic(1)), jobs(0.5, deterministic(2)));
    assertThat(List.of(result.status(0), result.status(1)))
        .containsExactly(Status.STABLE, Status.OVERLOADED);
    assertThat(List.of(exact(result, WAIT, 0), exact(result, SOJOURN, 0)))
        .containsExactly(wait, wait + 1);
    assertThat(
            List.of(
                exact(result, THROUGHPUT, 0),
                exact(result, THROUGHPUT, 1),
                exact(result, THROUGHPUT, ALL)))
        .containsExactly(0.5, 0.25, 0.75);
    assertThat(exact(result, SOJOURN, 1)).isInfinite();
    assertThat(exact(result, IN_SYSTEM, ALL)).isInfinite();
  }

  @ParameterizedTest
  @CsvSource({"FIFO", "LIFO", "PRIORITY", "PREEMPTIVE_PRIORITY", "PROCESSOR_SHARING"})
  void overloadedExponentialServersServeAtTheirRate(Order order) {
    assertClose(exact(solve(2, order, jobs(1, UNIT), jobs(4, UNIT)), THROUGHPUT, ALL), 2, 1e-9);
  }

  /** Jobs up to the size x are served, where 3(1 − (1 + x)e^(−x)) = 2, which is x = 2.2893. */
  @Test
  void theShortestFirstServesMoreThanThatUnderOverload() {
    assertClose(
        exact(solve(2, SHORTEST_FIRST, jobs(3, UNIT)), THROUGHPUT, ALL),
        3 * (1 - Math.exp(-2.2893)),
        1e-4);
  }

  /** M/M/2 waits with the chance 9/14 at the load 0.75, and for 1/15 at the load 0.25. */
  @Test
  void prioritiesAtSeveralExponentialServers() {
    Jobs[] kinds = {jobs(0.5, UNIT), jobs(1, UNIT)};
    assertClose(exact(solve(2, PRIORITY, kinds), WAIT, 0), 9 / 14.0 / 2 / 0.75, 1e-12);
    assertClose(exact(solve(2, PREEMPTIVE_PRIORITY, kinds), WAIT, 0), 1 / 15.0, 1e-12);
    for (Order order : List.of(PRIORITY, PREEMPTIVE_PRIORITY, PROCESSOR_SHARING, LIFO)) {
      assertClose(exact(solve(2, order, kinds), WAIT, ALL), 9 / 7.0, 1e-12);
      assertThat(solve(2, order, kinds).lawByFormula()).isNull();
    }
    assertThat(solve(2, SHORTEST_FIRST, kinds).byFormula(WAIT, ALL)).isNull();
    assertThat(solve(2, PRIORITY, kinds[0], jobs(0.5, exponential(2))).byFormula(WAIT, ALL))
        .isNull();
  }

  /** Riordan (1953): in random order the second moment of the wait is FIFO's over 1 − ρ/2. */
  @ParameterizedTest
  @CsvSource({"0.5, 1", "0.8, 3"})
  void theWaitInRandomOrderHasRiordansSecondMoment(double load, int servers) {
    Result result = solve(servers, RANDOM_ORDER, jobs(load * servers, UNIT));
    double drain = servers * (1 - load);
    double horizon = 150 / drain;
    DoubleUnaryOperator survival = result.law(WAIT, ALL).survivalUpTo(horizon);
    double step = horizon / 20_000;
    double moment =
        IntStream.range(0, 20_000)
            .mapToDouble(i -> (i + 0.5) * step)
            .map(t -> 2 * t * step * survival.applyAsDouble(t))
            .sum();
    assertClose(
        moment, 2 * exact(result, WAIT_PROBABILITY, ALL) / drain / drain / (1 - load / 2), 1e-3);
  }

  /** Kleinrock's conservation law, Σρₖ·Wₖ = ρ·W(FIFO), and Schrage's proof of optimality. */
  @Test
  void workIsConservedAndNoOrderBeatsTheShortestRemaining() {
    Random random = new Random(1);
    for (int trial = 0; trial < 30; trial++) {
      double share = random.nextDouble();
      Service first = uniform(random.nextDouble(), 1 + 9 * random.nextDouble());
      Service second = empirical(random.doubles(3, 0, 8).toArray());
      double mean = share * first.mean() + (1 - share) * second.mean();
      double rate = random.nextDouble() / mean;
      Jobs[] kinds = {jobs(share * rate, first), jobs((1 - share) * rate, second)};
      Result ranked = solve(1, PRIORITY, kinds);
      double work =
          share * first.mean() * exact(ranked, WAIT, 0)
              + (1 - share) * second.mean() * exact(ranked, WAIT, 1);
      assertClose(work, mean * exact(solve(1, FIFO, kinds), WAIT, ALL), 1e-10);
      double least = exact(solve(1, SHORTEST_REMAINING, kinds), WAIT, ALL);
      for (Order order : Order.values()) {
        assertThat(exact(solve(1, order, kinds), WAIT, ALL)).isGreaterThanOrEqualTo(least);
      }
    }
  }
}
