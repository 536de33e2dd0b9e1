package qcs.queueing.order;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static qcs.queueing.Order.*;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import qcs.law.Deterministic;
import qcs.law.Empirical;
import qcs.law.Exponential;
import qcs.law.Law;
import qcs.law.Mixture;
import qcs.law.Mixture.Part;
import qcs.law.Pareto;
import qcs.law.Uniform;
import qcs.queueing.Order;
import qcs.queueing.QueueSpec;
import qcs.queueing.Status;

class OrderedQueueTest {
  private static final Law UNIT = new Exponential(1);

  private static Optional<OrderedQueue> attempt(
      double rate, int servers, Order order, Part... kinds) {
    QueueSpec queue = new QueueSpec(rate, new Mixture(List.of(kinds)), servers);
    return OrderedQueue.solve(queue, List.of(kinds), order, Optional.empty());
  }

  private static OrderedQueue solve(double rate, int servers, Order order, Part... kinds) {
    return attempt(rate, servers, order, kinds).orElseThrow();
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
    assertClose(solve(0.8, 1, order, new Part(UNIT, 1)).means().meanSojourn(), exponential, 1e-6);
    assertClose(
        solve(0.15, 1, order, new Part(new Uniform(2, 8), 1)).means().meanSojourn(), uniform, 1e-6);
    assertClose(
        solve(0.1, 1, order, new Part(new Pareto(1, 1000, 1.1), 1)).means().meanSojourn(),
        pareto,
        1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "PRIORITY, 2, 7",
    "PREEMPTIVE_PRIORITY, 1.25, 7.5",
    "FIFO, 5, 6",
    "PROCESSOR_SHARING, 5, 10"
  })
  void twoKinds(Order order, double urgent, double other) {
    List<KindMeans> kinds =
        solve(0.5, 1, order, new Part(UNIT, 0.4), new Part(new Deterministic(2), 0.6)).byKind();
    assertClose(kinds.get(0).meanSojourn(), urgent, 1e-12);
    assertClose(kinds.get(1).meanSojourn(), other, 1e-12);
  }

  /** Phipps's formula for the constant kind: W₀ = 0.8, and ρ(2−) = 0.2(1 − 3e⁻²). */
  @Test
  void aConstantKindHasItsPlaceAmongContinuousSizes() {
    double shorter = 0.2 * (1 - 3 * Math.exp(-2));
    OrderedQueue queue =
        solve(0.5, 1, SHORTEST_FIRST, new Part(UNIT, 0.4), new Part(new Deterministic(2), 0.6));
    assertClose(queue.byKind().get(1).meanWait(), 0.8 / (1 - shorter) / (0.4 - shorter), 1e-6);
  }

  @Test
  void kindsThatMakeUpALawHaveItsMean() {
    Part[] thirds = {new Part(new Uniform(4, 8), 2 / 3.0), new Part(new Uniform(2, 4), 1 / 3.0)};
    assertClose(solve(0.15, 1, SHORTEST_FIRST, thirds).means().meanSojourn(), 11.63406064, 1e-6);
    assertClose(
        solve(0.15, 1, SHORTEST_REMAINING, thirds).means().meanSojourn(), 11.35028585, 1e-6);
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
    OrderedQueue queue =
        solve(
            1, 1, order, new Part(new Deterministic(1), 0.5), new Part(new Deterministic(2), 0.5));
    assertThat(queue.byKind())
        .containsExactly(
            new KindMeans(Status.STABLE, wait, wait + 1, 0.5),
            new KindMeans(Status.OVERLOADED, POSITIVE_INFINITY, POSITIVE_INFINITY, 0.25));
    assertThat(queue.means().meanInSystem()).isInfinite();
    assertThat(queue.means().throughput()).isEqualTo(0.75);
  }

  @ParameterizedTest
  @CsvSource({"FIFO", "LIFO", "PRIORITY", "PREEMPTIVE_PRIORITY", "PROCESSOR_SHARING"})
  void overloadedExponentialServersServeAtTheirRate(Order order) {
    assertClose(
        solve(5, 2, order, new Part(UNIT, 0.2), new Part(UNIT, 0.8)).means().throughput(), 2, 1e-9);
  }

  /** M/M/2 waits with the chance 9/14 at the load 0.75, and for 1/15 at the load 0.25. */
  @Test
  void prioritiesAtSeveralExponentialServers() {
    Part[] kinds = {new Part(UNIT, 1 / 3.0), new Part(UNIT, 2 / 3.0)};
    assertClose(
        solve(1.5, 2, PRIORITY, kinds).byKind().get(0).meanWait(), 9 / 14.0 / 2 / 0.75, 1e-12);
    assertClose(
        solve(1.5, 2, PREEMPTIVE_PRIORITY, kinds).byKind().get(0).meanWait(), 1 / 15.0, 1e-12);
    for (Order order : List.of(PRIORITY, PREEMPTIVE_PRIORITY, PROCESSOR_SHARING, LIFO)) {
      assertClose(solve(1.5, 2, order, kinds).means().meanWait(), 9 / 7.0, 1e-12);
      assertThat(solve(1.5, 2, order, kinds).theory()).isEmpty();
    }
    assertThat(attempt(1.5, 2, SHORTEST_FIRST, kinds)).isEmpty();
    assertThat(attempt(1, 2, PRIORITY, kinds[0], new Part(new Exponential(2), 2 / 3.0))).isEmpty();
  }

  /** Kleinrock's conservation law, Σρₖ·Wₖ = ρ·W(FIFO), and Schrage's proof of optimality. */
  @Test
  void workIsConservedAndNoOrderBeatsTheShortestRemaining() {
    Random random = new Random(1);
    for (int trial = 0; trial < 30; trial++) {
      double share = random.nextDouble();
      Part[] kinds = {
        new Part(new Uniform(random.nextDouble(), 1 + 9 * random.nextDouble()), share),
        new Part(new Empirical(random.doubles(3, 0, 8).toArray()), 1 - share)
      };
      double mean = new Mixture(List.of(kinds)).mean();
      double rate = random.nextDouble() / mean;
      List<KindMeans> each = solve(rate, 1, PRIORITY, kinds).byKind();
      double work =
          IntStream.of(0, 1)
              .mapToDouble(k -> kinds[k].share() * kinds[k].law().mean() * each.get(k).meanWait())
              .sum();
      assertClose(work, mean * solve(rate, 1, FIFO, kinds).means().meanWait(), 1e-10);
      double least = solve(rate, 1, SHORTEST_REMAINING, kinds).means().meanWait();
      for (Order order : Order.values()) {
        assertThat(solve(rate, 1, order, kinds).means().meanWait()).isGreaterThanOrEqualTo(least);
      }
    }
  }
}
