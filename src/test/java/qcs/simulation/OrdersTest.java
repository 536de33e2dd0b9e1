package qcs.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static qcs.Expect.assertRefused;
import static qcs.Qcs.*;
import static qcs.simulation.Systems.assertAgrees;
import static qcs.simulation.Systems.run;
import static qcs.system.Quantity.*;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import qcs.Internals;
import qcs.Jobs;
import qcs.QueueModel;
import qcs.Service;
import qcs.queueing.Order;
import qcs.simulation.Trace.Stay;
import qcs.simulation.Trace.Stretch;
import qcs.solve.Result;
import qcs.solve.Status;
import qcs.system.Fate;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** One pool in every order, with patience, a population and any gaps, against exact results. */
class OrdersTest {
  private static final Service UNIT = exponential(1);
  private static final QueueModel TWO_KINDS =
      queue(1, jobs(0.2, UNIT), jobs(0.3, deterministic(2)));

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
    Result all = run(queue(0.15, uniform(2, 8), 1).order(order));
    assertAgrees(all.get(SOJOURN), sojourn);
    assertAgrees(all.get(IN_SYSTEM), 0.15 * sojourn);
    assertAgrees(all.get(WAIT_PROBABILITY), 0.75);
    assertAgrees(all.get(THROUGHPUT), 0.15);
  }

  @Test
  void laterComersFirstLengthensTheTail() {
    double[] tails =
        List.of(FIFO, RANDOM_ORDER, LIFO).stream()
            .map(order -> run(queue(0.7, UNIT, 1).order(order)).law(WAIT, ALL).quantile(0.99))
            .flatMapToDouble(tail -> DoubleStream.of(tail.interval().low(), tail.interval().high()))
            .toArray();
    assertThat(tails).isSorted();
  }

  /** Cobham's formula, and its preemptive form. */
  @ParameterizedTest
  @CsvSource({"PRIORITY, 2, 7", "PREEMPTIVE_PRIORITY, 1.25, 7.5"})
  void eachKindHasItsOwnSojourn(Order order, double urgent, double other) {
    Result kinds = run(TWO_KINDS.order(order));
    assertAgrees(kinds.get(SOJOURN, 0), urgent);
    assertAgrees(kinds.get(SOJOURN, 1), other);
  }

  /** M/M/2 at one erlang: P(W > t) = e^(−t)/3, and P(S > t) = e^(−t)(1 + t/3). */
  @Test
  void theLawsOfWaitAndSojourn() {
    Result run = run(queue(1, UNIT, 2));
    assertAgrees(run.law(WAIT, ALL).within(0), 2.0 / 3);
    assertAgrees(run.law(WAIT, ALL).within(1), 1 - Math.exp(-1) / 3);
    assertAgrees(run.law(WAIT, ALL).quantile(0.95), Math.log(20.0 / 3));
    assertThat(run.law(WAIT, ALL).quantile(0.5).interval().high()).isZero();
    assertAgrees(run.law(SOJOURN, ALL).within(2), 1 - Math.exp(-2) * 5 / 3);
    assertAgrees(run.get(QUEUE_LENGTH), 1.0 / 3);
  }

  /** Erlang A, summed as a birth-death chain. Without memory, no order changes it. */
  @ParameterizedTest
  @EnumSource(names = {"FIFO", "LIFO", "RANDOM_ORDER", "PROCESSOR_SHARING"})
  void patienceMakesAnyLoadStable(Order order) {
    QueueModel system = queue(3, UNIT, 2).patience(exponential(0.5)).order(order);
    Result all = run(system);
    assertThat(all.status()).isEqualTo(Status.STABLE);
    assertAgrees(all.get(WAIT_PROBABILITY), 0.723088862);
    assertAgrees(all.get(ABANDONMENT), 0.4487129742);
    assertAgrees(all.get(QUEUE_LENGTH), 0.6730694613);
    assertAgrees(all.get(THROUGHPUT), 3 * (1 - 0.4487129742));
  }

  @Test
  void theInterruptedLoseTheirPatienceToo() {
    QueueModel system =
        queue(2, jobs(1.5, UNIT), jobs(1.5, UNIT))
            .patience(exponential(0.5))
            .order(PREEMPTIVE_PRIORITY);
    assertAgrees(run(system).get(ABANDONMENT), 0.4487129742);
  }

  /** Machine repair as a birth-death chain; the second is always busy, so S = n/(sµ) − 1/λ. */
  @ParameterizedTest
  @CsvSource({"0.1, 2, 10, 0.8961362181, 1.159017789", "0.1, 15, 300, 15, 10"})
  void aPopulationThinksBetweenRequests(
      double rate, int servers, int population, double throughput, double sojourn) {
    QueueModel system = queue(rate, UNIT, servers).population(population);
    Result all = run(system);
    assertAgrees(all.get(THROUGHPUT), throughput);
    assertAgrees(all.get(SOJOURN), sojourn);
  }

  /** Quasi-birth-death chains, solved by brute force. */
  @Test
  void gapsOfAnyLaw() {
    QueueModel smooth = queue(1.6, erlang(2, 1), 2).arrivalShape(erlang(2, 7));
    assertAgrees(run(smooth, 1_000_000).get(WAIT), 0.8127014551);
    QueueModel bursty = queue(2, erlang(3, 1), 3).arrivalShape(hyperexponential(1, 4));
    assertAgrees(run(bursty, 1_000_000).get(WAIT), 1.07554622);
  }

  /** Three gaps of 0.1 are one service of 0.3, though not in doubles. */
  @ParameterizedTest
  @EnumSource(names = {"FIFO", "LIFO"})
  void aRequestThatEndsAsAnotherArrivesLeavesFirst(Order order) {
    QueueModel even = queue(10, deterministic(0.3), 3).arrivalShape(deterministic(0.1));
    QueueModel system = even.order(order);
    assertThat(run(system.noQueue()).get(BLOCKING).value()).isZero();
    assertThat(run(system.capacity(5)).get(WAIT_PROBABILITY).value()).isZero();
    Result fewer = run(system.servers(2).noQueue());
    assertAgrees(fewer.get(BLOCKING), 1.0 / 3);
    assertAgrees(fewer.get(THROUGHPUT), 20.0 / 3);
  }

  @Test
  void nobodyWaitsAtUnlimitedServers() {
    Result all = run(queue(10, uniform(1, 3), UNLIMITED));
    assertThat(all.get(WAIT).interval().high()).isZero();
    assertAgrees(all.get(IN_SYSTEM), 20);
  }

  /** In the last case the load is just 1, where a backlog would take for ever to form. */
  @ParameterizedTest
  @CsvSource({"PRIORITY, 1", "PREEMPTIVE_PRIORITY, 1", "PRIORITY, 0.25", "SHORTEST_FIRST, 1"})
  void theUrgentAreServedWhileTheRestAreNot(Order order, double rate) {
    Jobs urgent = jobs(0.5, deterministic(1));
    QueueModel system = queue(1, urgent, jobs(rate, deterministic(2)));
    Result run = run(system.order(order), 2_000_000);
    assertThat(List.of(run.status(0), run.status(1)))
        .containsExactly(Status.STABLE, Status.OVERLOADED);
    assertThat(run.get(SOJOURN).value()).isInfinite();
    // The server is half the time on each kind, with residuals 1/2 and 1, so W = (3/4)/(1 − 1/2).
    assertAgrees(run.get(WAIT, 0), order == PREEMPTIVE_PRIORITY ? 0.5 : 1.5);
    assertAgrees(run.get(THROUGHPUT, 1), 0.25);
  }

  @ParameterizedTest
  @EnumSource(names = {"SHORTEST_FIRST", "SHORTEST_REMAINING"})
  void shortJobsAreServedInOverload(Order order) {
    QueueModel system = queue(1, jobs(0.6, uniform(0, 1)), jobs(0.6, uniform(0, 6))).order(order);
    Result kinds = run(system, 2_000_000);
    assertAgrees(kinds.get(SOJOURN, 0), Internals.exact(Internals.best(system), SOJOURN, 0));
    assertThat(kinds.status(1)).isEqualTo(Status.OVERLOADED);
  }

  @Test
  void aLawWithNoLongestTimeIsOverloadedInEveryOrder() {
    for (Order order : Order.values()) {
      Result run = run(queue(1.1, UNIT, 1).order(order));
      assertThat(run.status()).isEqualTo(Status.OVERLOADED);
      assertThat(run.run()).isEmpty();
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
    List<Stay> stays = replay(queue(1, UNIT, 1).order(order));
    assertThat(stays.stream().mapToDouble(Stay::end).toArray())
        .containsExactly(new double[] {first, second, third}, within(1e-12));
  }

  @Test
  void aTraceShowsInterruptionsAndThoseWhoLeft() {
    QueueModel system = queue(1, UNIT, 1).order(SHORTEST_REMAINING);
    assertThat(replay(system).get(0).stretches())
        .containsExactly(new Stretch(0, 1, 1), new Stretch(4, 7, 1));
    Stay gone = replay(system.patience(deterministic(2))).get(0);
    assertThat(List.of(gone.fate(), gone.start(), gone.end()))
        .containsExactly(Fate.ABANDONED, 0.0, 3.0);
    assertThat(replay(queue(1, UNIT, 2).noQueue()))
        .extracting(Stay::fate)
        .containsExactly(Fate.SERVED, Fate.SERVED, Fate.BLOCKED);
  }

  @Test
  void aReplayRefusesWhatCannotBe() {
    Table log =
        Table.create(DoubleColumn.create("arrival", 0.0), DoubleColumn.create("service", -1.0));
    assertRefused(() -> queue(1, UNIT, 1).population(3).replay(log), "population", "3");
    assertRefused(() -> queue(1, UNIT, 1).replay(log), "service time", "-1");
  }

  /** The log is out of order. */
  private static List<Stay> replay(QueueModel system) {
    return Trace.replay(
        Internals.system(system, false), 1, new double[] {1, 0, 1.5}, new double[] {1, 4, 2});
  }
}
