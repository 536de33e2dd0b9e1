package qcs;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static qcs.Expect.assertRefused;
import static qcs.Expect.assertRelative;
import static qcs.Expect.notesOf;
import static qcs.Qcs.*;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/**
 * The words of a queueing course, as a user types them. Unless a comment says otherwise, the values
 * are the project's reference values, from separate programs that solve each chain or integral.
 */
class QueueWordsTest {
  private static final QueueModel TWO_KINDS =
      queue(1, jobs(0.2, exponential(1)), jobs(0.3, deterministic(2)));

  static Stream<Arguments> waits() {
    return Stream.of(
        Arguments.of(queue(exponential(0.125), hyperexponential(1, 25), 10), 1.862753309),
        Arguments.of(queue(exponential(0.25), erlang(2, 1), 5), 0.4232260725),
        Arguments.of(queue(erlang(2, 1.25), exponential(1), 1), 2.843979767),
        Arguments.of(queue(erlang(2, 0.625), erlang(2, 1), 2), 0.8127014551),
        Arguments.of(queue(hyperexponential(0.5, 4), erlang(3, 1), 3), 1.07554622),
        Arguments.of(queue(exponential(0.4), hyperexponential(1, 4), 2).capacity(6), 1.161556289),
        Arguments.of(queue(1, hyperexponential(1, 100), 2), 12.78337459));
  }

  @ParameterizedTest
  @MethodSource("waits")
  void phaseTypeQueuesAreExact(QueueModel queue, double wait) {
    assertRelative(queue.meanWait(), wait, 1e-6);
    assertThat(queue.metrics().getString(0, "method")).isEqualTo("exact");
  }

  @Test
  void aSweepOverOrdersNamesEach() {
    Table table =
        queue(0.15, uniform(2, 8), 1)
            .vary(ORDER, FIFO, LIFO, PROCESSOR_SHARING, SHORTEST_FIRST, SHORTEST_REMAINING)
            .metrics();
    assertThat(table.doubleColumn("sojourn").asDoubleArray())
        .containsExactly(new double[] {13.4, 13.4, 20, 11.63406064, 11.35028585}, within(1e-4));
    assertThat(table.getString(2, "order")).isEqualTo("processor_sharing");
    assertRefused(() -> TWO_KINDS.vary(ORDER, 1), "ORDER", "FIFO");
    assertRefused(() -> TWO_KINDS.vary(SERVERS, FIFO), "SERVERS", "numbers");
    assertRefused(() -> window(7, 8, 0.7, 1).vary(ORDER, FIFO), "needs a queue");
  }

  @Test
  void eachKindHasItsOwnTimeByFormulaAndBySimulation() {
    assertThat(sojourns(TWO_KINDS.order(PRIORITY).byKind()))
        .containsExactly(new double[] {2, 7}, within(1e-9));
    QueueModel interrupting = TWO_KINDS.order(PREEMPTIVE_PRIORITY);
    assertThat(sojourns(interrupting.byKind()))
        .containsExactly(new double[] {1.25, 7.5}, within(1e-9));
    Table run = interrupting.simulate().byKind();
    assertThat(sojourns(run)).containsExactly(new double[] {1.25, 7.5}, within(0.2));
    assertThat(run.doubleColumn("sojourn_low").get(1)).isBetween(7.0, sojourns(run)[1]);
  }

  /** The urgent see M/M/1 at a load of 0.4, with a sojourn time of 1/(1 − 0.4). */
  @Test
  void theUrgentAreServedWhileTheRestAreNot() {
    QueueModel queue = TWO_KINDS.order(PREEMPTIVE_PRIORITY).arrivalRate(1);
    assertThat(queue.meanSojourn()).isEqualTo(POSITIVE_INFINITY);
    for (Table kinds : List.of(queue.byKind(), queue.simulate().byKind())) {
      assertThat(kinds.stringColumn("status")).containsExactly("stable", "overloaded");
      assertRelative(sojourns(kinds)[0], 1 / 0.6, 0.03);
      assertThat(sojourns(kinds)[1]).isEqualTo(POSITIVE_INFINITY);
    }
  }

  @Test
  void impatienceAndPopulationsShowWhatIsServed() {
    QueueModel callers = queue(48, exponential(1), 50).patience(exponential(2));
    assertRelative(callers.waitProbability(), 0.4677740686, 1e-7);
    assertRelative(callers.meanQueueLength(), 2.96757592, 1e-7);
    assertRelative(callers.abandonProbability(), 0.03091224916, 1e-7);
    assertRelative(callers.metrics().doubleColumn("throughput").get(0), 48 * 0.96908775, 1e-7);
    Table machines = queue(0.1, exponential(1), 2).vary(POPULATION, 1, 10).metrics();
    assertRelative(machines.doubleColumn("throughput").get(1), 0.8961362181, 1e-7);
    assertRelative(sojourns(machines)[1], 1.159017789, 1e-7);
    assertThat(machines.doubleColumn("population").get(1)).isEqualTo(10);
  }

  /** The call centre is the worked example of the Erlang C formula at 10 erlangs. */
  @Test
  void serviceLevelsAndStaffing() {
    QueueModel calls = queue(100 / 1800.0, exponential(180), 14);
    assertRelative(calls.waitWithin(20), 0.88835, 1e-5);
    assertRelative(calls.waitQuantile(calls.waitWithin(20)), 20, 1e-3);
    assertThat(calls.waitQuantile(0.5)).isZero();
    assertThat(calls.servers(1).fewestServers(q -> q.waitWithin(20) >= 0.8).servers())
        .isEqualTo(14);
    QueueModel lines = queue(10, exponential(1), 1).noQueue();
    assertThat(lines.fewestServers(q -> q.blockingProbability() <= 0.01).servers()).isEqualTo(18);
    assertThat(queue(5000, exponential(1), 1).fewestServers(q -> q.load() < 1).servers())
        .isEqualTo(5001);
    assertRefused(() -> calls.capacity(20).fewestServers(q -> false), "1 to 20", "capacity");
    assertRefused(() -> calls.waitWithin(-1), "time", "-1");
  }

  /** M/M/1: P(sojourn ≤ t) = 1 − e^(−(µ − λ)t) under FIFO; LIFO has a longer tail. */
  @Test
  void aLawThatNoFormulaGivesIsSimulatedWithANote() {
    QueueModel queue = queue(0.5, exponential(1), 1);
    assertRelative(queue.sojournWithin(12), 1 - Math.exp(-6), 1e-6);
    assertThat(queue.order(LIFO).sojournWithin(12)).isBetween(0.95, 0.99);
    assertThat(notesOf(() -> queue.order(LIFO).sojournWithin(12))).hasSize(1);
    assertThat(notesOf(queue.order(LIFO)::meanSojourn)).isEmpty();
  }

  @Test
  void unlimitedServersAreNamedSo() {
    QueueModel queue = queue(10, lognormal(1, 4), UNLIMITED);
    assertRelative(queue.meanInSystem(), 10, 1e-12);
    assertThat(queue.metrics().doubleColumn("servers").get(0)).isEqualTo(POSITIVE_INFINITY);
    assertRefused(() -> queue.capacity(5), "UNLIMITED servers");
    assertRefused(() -> queue.vary(LOAD, 0.5), "UNLIMITED", "RATE");
  }

  @Test
  void unlimitedServersHoldAPoissonOrBinomialNumber() {
    // Palm's theorem: P(2) = e⁻³·3²/2. Each of four sources is busy half of the time: P(2) = 6/16.
    QueueModel open = queue(3, lognormal(1, 4), UNLIMITED);
    QueueModel closed = queue(1, exponential(1), UNLIMITED).population(4);
    assertRelative(
        open.inSystemDistribution().doubleColumn("probability").get(2), 4.5 * Math.exp(-3), 1e-9);
    assertRelative(closed.inSystemDistribution().doubleColumn("probability").get(2), 0.375, 1e-9);
    assertRelative(
        open.arrivalRate(50_000).inSystemDistribution().doubleColumn("probability").sum(), 1, 1e-5);
  }

  @Test
  void settingsCommute() {
    QueueModel queue = queue(3, exponential(1), 2);
    assertThat(queue.noQueue().servers(5).order(LIFO).population(9))
        .isEqualTo(queue.population(9).order(LIFO).servers(5).noQueue());
    assertThat(queue.noQueue().servers(5).capacity()).isEqualTo(5);
    assertThat(queue(exponential(0.5), exponential(1), 3))
        .isEqualTo(queue.arrivalRate(2).servers(3));
  }

  /** Worked by hand: the short request overtakes the one that came before it. */
  @Test
  void aLogIsReplayedInAnyOrder() {
    Table log =
        Table.create(
            DoubleColumn.create("arrival", 0, 1, 2), DoubleColumn.create("service", 5, 4, 1));
    QueueModel queue = queue(1, exponential(1), 1);
    assertThat(queue.replay(log).doubleColumn("end")).containsExactly(5.0, 9.0, 10.0);
    assertThat(queue.order(SHORTEST_FIRST).replay(log).doubleColumn("end"))
        .containsExactly(5.0, 10.0, 6.0);
    assertRefused(() -> queue.replay(log.selectColumns("arrival")), "service", "requestLog");
  }

  @Test
  void aReplayCountsTheRequestsThatItLeftOut() {
    Table log =
        Table.create(
            DoubleColumn.create("arrival", 0, 1, 2),
            DoubleColumn.create("service", 5, Double.NaN, 1));
    QueueModel queue = queue(1, exponential(1), 1);
    assertThat(queue.replay(log).doubleColumn("end")).containsExactly(5.0, 6.0);
    assertThat(queue.replay(log).name()).endsWith("service time: 1");
    assertThat(Expect.notesOf(() -> queue.replay(log)))
        .singleElement()
        .asString()
        .contains("left out 1 of 3");
    assertThat(empirical(log.column("service")).mean()).isEqualTo(3);
  }

  /** These names were free for a notebook's own columns in the first release. */
  @Test
  void aUsersOwnColumnsKeepTheirNames() {
    Table table =
        queue(0.5, exponential(1), 1)
            .vary("order", List.of(1, 2), (q, phases) -> q.service(erlang(phases, 1)))
            .column("throughput", QueueModel::arrivalRate)
            .simulate()
            .metrics();
    assertThat(table.intColumn("order")).containsExactly(1, 2);
    assertThat(table.doubleColumn("throughput")).containsOnly(0.5);
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                queue(0.5, exponential(1), 1)
                    .vary(SERVERS, 1)
                    .column("utilisation", q -> -1.0)
                    .simulate())
        .withMessageContaining("but was utilisation");
  }

  private static double[] sojourns(Table table) {
    return table.doubleColumn("sojourn").asDoubleArray();
  }
}
