package qcs.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static qcs.Expect.assertRefused;
import static qcs.queueing.Order.*;
import static qcs.simulation.Systems.*;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import qcs.law.Deterministic;
import qcs.law.Erlang;
import qcs.law.Exponential;
import qcs.law.Hyperexponential;
import qcs.law.Mixture;
import qcs.law.Uniform;
import qcs.queueing.Order;
import qcs.queueing.QueueSpec;
import qcs.queueing.Status;
import qcs.queueing.order.OrderedQueue;
import qcs.simulation.Outcome.Measures;
import qcs.simulation.Trace.Fate;
import qcs.simulation.Trace.Stay;
import qcs.simulation.Trace.Stretch;
import qcs.system.JobSystem;
import qcs.system.Source;

/** One pool in every order, with patience, a population and any gaps, against exact results. */
class OrdersTest {
  private static final JobSystem TWO_KINDS =
      of(List.of(1), new Flow(0.2, UNIT), new Flow(0.3, new Deterministic(2)));

  /** Pollaczek–Khinchine, E[T]/(1 − ρ), and the integrals of Phipps and of Schrage and Miller. */
  @ParameterizedTest
  @CsvSource({
    "FIFO, 13.4",
    "LIFO, 13.4",
    "RANDOM_ORDER, 13.4",
    "PROCESSOR_SHARING, 20",
    "SHORTEST_FIRST, 11.63406064",
    "SHORTEST_REMAINING, 11.35028585"
  })
  void oneServerHasTheTextbookMean(Order order, double sojourn) {
    Measures all = run(queue(0.15, new Uniform(2, 8), 1).withOrder(order)).all();
    assertAgrees(all.meanSojourn(), sojourn);
    assertAgrees(all.meanInSystem(), 0.15 * sojourn);
    assertAgrees(all.waitProbability(), 0.75);
    assertAgrees(all.throughput(), 0.15);
  }

  @Test
  void laterComersFirstLengthensTheTail() {
    double[] tails =
        List.of(FIFO, RANDOM_ORDER, LIFO).stream()
            .map(order -> run(queue(0.7, UNIT, 1).withOrder(order)).waitQuantile(0.99))
            .flatMapToDouble(tail -> DoubleStream.of(tail.low(), tail.high()))
            .toArray();
    assertThat(tails).isSorted();
  }

  /** Cobham's formula, and its preemptive form. */
  @ParameterizedTest
  @CsvSource({"PRIORITY, 2, 7", "PREEMPTIVE_PRIORITY, 1.25, 7.5"})
  void eachKindHasItsOwnSojourn(Order order, double urgent, double other) {
    List<Measures> kinds = run(TWO_KINDS.withOrder(order)).byKind();
    assertAgrees(kinds.get(0).meanSojourn(), urgent);
    assertAgrees(kinds.get(1).meanSojourn(), other);
  }

  /** M/M/2 at one erlang: P(W > t) = e^(−t)/3, and P(S > t) = e^(−t)(1 + t/3). */
  @Test
  void theLawsOfWaitAndSojourn() {
    Outcome run = run(queue(1, UNIT, 2));
    assertAgrees(run.waitWithin(0), 2.0 / 3);
    assertAgrees(run.waitWithin(1), 1 - Math.exp(-1) / 3);
    assertAgrees(run.waitQuantile(0.95), Math.log(20.0 / 3));
    assertThat(run.waitQuantile(0.5).high()).isZero();
    assertAgrees(run.sojournWithin(2), 1 - Math.exp(-2) * 5 / 3);
    assertAgrees(run.all().meanQueueLength(), 1.0 / 3);
  }

  /** Erlang A, summed as a birth-death chain. Without memory, no order changes it. */
  @ParameterizedTest
  @EnumSource(names = {"FIFO", "LIFO", "RANDOM_ORDER", "PROCESSOR_SHARING"})
  void patienceMakesAnyLoadStable(Order order) {
    JobSystem system = queue(3, UNIT, 2).withPatience(new Exponential(0.5)).withOrder(order);
    Measures all = run(system).all();
    assertThat(all.status()).isEqualTo(Status.STABLE);
    assertAgrees(all.waitProbability(), 0.723088862);
    assertAgrees(all.abandonProbability(), 0.4487129742);
    assertAgrees(all.meanQueueLength(), 0.6730694613);
    assertAgrees(all.throughput(), 3 * (1 - 0.4487129742));
  }

  @Test
  void theInterruptedLoseTheirPatienceToo() {
    JobSystem system =
        of(List.of(2), new Flow(1.5, UNIT), new Flow(1.5, UNIT))
            .withPatience(new Exponential(0.5))
            .withOrder(PREEMPTIVE_PRIORITY);
    assertAgrees(run(system).all().abandonProbability(), 0.4487129742);
  }

  /** Machine repair as a birth-death chain; the second is always busy, so S = n/(sµ) − 1/λ. */
  @ParameterizedTest
  @CsvSource({"0.1, 2, 10, 0.8961362181, 1.159017789", "0.1, 15, 300, 15, 10"})
  void aPopulationThinksBetweenRequests(
      double rate, int servers, int population, double throughput, double sojourn) {
    JobSystem system =
        queue(rate, UNIT, servers).withSource(Source.poisson(rate).withPopulation(population));
    Measures all = run(system).all();
    assertAgrees(all.throughput(), throughput);
    assertAgrees(all.meanSojourn(), sojourn);
  }

  /** Quasi-birth-death chains, solved by brute force. */
  @Test
  void gapsOfAnyLaw() {
    QueueSpec smooth = new QueueSpec(1.6, new Erlang(2, 1), 2).withGaps(new Erlang(2, 7));
    assertAgrees(run(JobSystem.of(smooth), 1_000_000).all().meanWait(), 0.8127014551);
    QueueSpec bursty = new QueueSpec(2, new Erlang(3, 1), 3).withGaps(new Hyperexponential(1, 4));
    assertAgrees(run(JobSystem.of(bursty), 1_000_000).all().meanWait(), 1.07554622);
  }

  /** Three gaps of 0.1 are one service of 0.3, though not in doubles. */
  @ParameterizedTest
  @EnumSource(names = {"FIFO", "LIFO"})
  void aRequestThatEndsAsAnotherArrivesLeavesFirst(Order order) {
    QueueSpec even = new QueueSpec(10, new Deterministic(0.3), 3).withGaps(new Deterministic(0.1));
    JobSystem system = JobSystem.of(even).withOrder(order);
    assertThat(run(system.withoutQueue()).all().blockingProbability().value()).isZero();
    assertThat(run(system.withCapacity(5)).all().waitProbability().value()).isZero();
    Measures fewer = run(system.withPools(List.of(2)).withoutQueue()).all();
    assertAgrees(fewer.blockingProbability(), 1.0 / 3);
    assertAgrees(fewer.throughput(), 20.0 / 3);
  }

  @Test
  void nobodyWaitsAtUnlimitedServers() {
    Measures all = run(queue(10, new Uniform(1, 3), QueueSpec.UNLIMITED)).all();
    assertThat(all.meanWait().high()).isZero();
    assertAgrees(all.meanInSystem(), 20);
  }

  /** In the last case the load is just 1, where a backlog would take for ever to form. */
  @ParameterizedTest
  @CsvSource({"PRIORITY, 1", "PREEMPTIVE_PRIORITY, 1", "PRIORITY, 0.25", "SHORTEST_FIRST, 1"})
  void theUrgentAreServedWhileTheRestAreNot(Order order, double rate) {
    Flow urgent = new Flow(0.5, new Deterministic(1));
    JobSystem system = of(List.of(1), urgent, new Flow(rate, new Deterministic(2)));
    Outcome run = run(system.withOrder(order));
    assertThat(run.byKind())
        .extracting(Measures::status)
        .containsExactly(Status.STABLE, Status.OVERLOADED);
    assertThat(run.meanSojourn().value()).isInfinite();
    // The server is half the time on each kind, with residuals 1/2 and 1, so W = (3/4)/(1 − 1/2).
    assertAgrees(run.byKind().get(0).meanWait(), order == PREEMPTIVE_PRIORITY ? 0.5 : 1.5);
    assertAgrees(run.byKind().get(1).throughput(), 0.25);
  }

  @ParameterizedTest
  @EnumSource(names = {"SHORTEST_FIRST", "SHORTEST_REMAINING"})
  void shortJobsAreServedInOverload(Order order) {
    List<Mixture.Part> parts =
        List.of(new Mixture.Part(new Uniform(0, 1), 0.5), new Mixture.Part(new Uniform(0, 6), 0.5));
    JobSystem system =
        of(List.of(1), new Flow(0.6, parts.get(0).law()), new Flow(0.6, parts.get(1).law()));
    QueueSpec queue = new QueueSpec(1.2, new Mixture(parts), 1);
    OrderedQueue exact = OrderedQueue.solve(queue, parts, order, Optional.empty()).orElseThrow();
    List<Measures> kinds = run(system.withOrder(order), 1_000_000).byKind();
    assertAgrees(kinds.get(0).meanSojourn(), exact.byKind().get(0).meanSojourn());
    assertThat(kinds.get(1).status()).isEqualTo(Status.OVERLOADED);
  }

  @Test
  void aLawWithNoLongestTimeIsOverloadedInEveryOrder() {
    for (Order order : Order.values()) {
      Outcome run = run(queue(1.1, UNIT, 1).withOrder(order));
      assertThat(run.status()).isEqualTo(Status.OVERLOADED);
      assertThat(run.requests()).isZero();
    }
  }

  /** Worked by hand, for requests of 4, 1 and 2 that arrive at 0, 1 and 1.5. */
  @ParameterizedTest
  @CsvSource({
    "FIFO, 4, 5, 7",
    "LIFO, 4, 7, 6",
    "SHORTEST_FIRST, 4, 5, 7",
    "SHORTEST_REMAINING, 7, 2, 4",
    "PROCESSOR_SHARING, 7, 3.75, 6.25"
  })
  void aReplayServesTheGivenRequests(Order order, double first, double second, double third) {
    List<Stay> stays = replay(queue(1, UNIT, 1).withOrder(order));
    assertThat(stays.stream().mapToDouble(Stay::end).toArray())
        .containsExactly(new double[] {first, second, third}, within(1e-12));
  }

  @Test
  void aTraceShowsInterruptionsAndThoseWhoLeft() {
    JobSystem system = queue(1, UNIT, 1).withOrder(SHORTEST_REMAINING);
    assertThat(replay(system).get(0).stretches())
        .containsExactly(new Stretch(0, 1, 1), new Stretch(4, 7, 1));
    Stay gone = replay(system.withPatience(new Deterministic(2))).get(0);
    assertThat(List.of(gone.fate(), gone.start(), gone.end()))
        .containsExactly(Fate.ABANDONED, 0.0, 3.0);
    assertThat(replay(queue(1, UNIT, 2).withoutQueue()))
        .extracting(Stay::fate)
        .containsExactly(Fate.SERVED, Fate.SERVED, Fate.BLOCKED);
  }

  @Test
  void aReplayRefusesWhatCannotBe() {
    JobSystem closed = queue(1, UNIT, 1).withSource(Source.closed(3));
    assertRefused(() -> replay(closed), "population", "3");
    assertRefused(
        () -> Simulator.replay(TWO_KINDS, RunPlan.DEFAULT, new double[] {0}, new double[] {-1}),
        "service time",
        "-1");
  }

  /** The log is out of order. */
  private static List<Stay> replay(JobSystem system) {
    return Simulator.replay(
        system, RunPlan.DEFAULT, new double[] {1, 0, 1.5}, new double[] {1, 4, 2});
  }
}
