package qcs;

import static org.assertj.core.api.Assertions.assertThat;
import static qcs.Expect.assertRefused;
import static qcs.Expect.assertRelative;
import static qcs.Qcs.*;

import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

/**
 * The queues of a first course. A value with no source beside it comes from an independent solver
 * or simulator; see the README of the reference values.
 */
class ClassroomTest {
  private static final Service UNIT = exponential(1);
  private static final QueueNetwork TANDEM =
      queueNetwork()
          .node("a", exponential(0.5), 1)
          .node("b", UNIT, 1)
          .route("a", "b", 1)
          .arrivals("a", 0.9);

  @Test
  void aDispatcherChoosesEachJobsServer() {
    assertRelative(
        queue(1.8, UNIT, 2)
            .dispatch((job, present) -> present[0] <= present[1] ? 0 : 1)
            .meanSojourn(),
        5.4749,
        0.02);
    // At random each server is M/D/1, and under sharing its mean is E[T]/(1 − ρ) for any law.
    QueueModel random =
        queue(2.1, deterministic(1), 3).dispatch((job, present) -> (int) (job.random() * 3));
    assertRelative(random.meanSojourn(), 1 + 0.7 / 0.6, 0.02);
    assertRelative(random.order(PROCESSOR_SHARING).meanSojourn(), 1 / 0.3, 0.02);
    assertRelative(random.noQueue().blockingProbability(), 0.7 / 1.7, 0.02);
  }

  @Test
  void aTraceShowsTheServerThatWasChosen() {
    Table trace =
        queue(2.1, UNIT, 3)
            .dispatch((job, present) -> (int) (job.number() % 3))
            .simulation()
            .trace(30);
    assertThat(trace)
        .allSatisfy(
            row -> assertThat(row.getInt("server")).isEqualTo((row.getInt("request") - 1) % 3 + 1));
  }

  @Test
  void aBadDispatcherIsFoundOut() {
    QueueModel ten = queue(9, UNIT, 10);
    assertThat(ten.dispatch((job, present) -> 0).metrics().getString(0, "status"))
        .isEqualTo("overloaded");
    assertRefused(() -> ten.dispatch((job, present) -> 10).meanWait(), "from 0 to 9", "10");
    assertRefused(
        () -> ten.servers(UNLIMITED).dispatch((job, present) -> 0).meanWait(), "UNLIMITED");
  }

  @Test
  void aSharedProcessorKeepsTheProductForm() {
    QueueNetwork system =
        queueNetwork()
            .node("think", deterministic(10), UNLIMITED)
            .node("cpu", lognormal(0.5, 4), 1)
            .node("disk", exponential(0.3), 1)
            .route("think", "cpu", 1)
            .route("cpu", "disk", 1)
            .route("disk", "think", 1)
            .order("cpu", PROCESSOR_SHARING)
            .population(20);
    assertRelative(system.throughput("cpu"), 1.625516732, 1e-7);
    assertRelative(system.simulate().throughput().value(), 1.625516732, 0.02);
    assertThat(system.metrics().getString(0, "cycle_from")).isEqualTo("think");
    assertThat(system.byNode().name()).contains("counted from think");
    assertRefused(() -> system.capacity("cpu", 3).throughput(), "closed network");
  }

  @Test
  void aFullNodeLosesJobs() {
    // By Burke's theorem b is M/M/1/3 at load 0.9.
    double blocked = 0.729 / (1 + 0.9 + 0.81 + 0.729);
    assertRelative(TANDEM.capacity("b", 3).throughput("b"), 0.9 * (1 - blocked), 0.01);
    assertRelative(
        TANDEM.capacity("b", 3).byNode().doubleColumn("blocking_probability").get(1),
        blocked,
        0.03);
    assertRefused(() -> TANDEM.order("c", LIFO).meanWait(), "\"c\"");
  }

  @Test
  void aQueueHasADemand() {
    QueueModel day = queue(4, UNIT, 6).demand(24, t -> new double[] {0.5, 1.5, 1.0}[(int) (t / 8)]);
    assertRelative(day.meanSojourn(), 1.4241, 0.02);
    assertThat(day.byTime().columnNames()).contains("time", "sojourn_low");
    assertRefused(() -> day.population(10).meanWait(), "demand", "population");
  }

  @Test
  void aBirthDeathQueueHasItsChainAndItsFirstMinutes() {
    QueueModel two = queue(1.8, UNIT, 2);
    assertRelative(two.capacity(12).markovChain().probability(0, 2, 10), 0.1487247807, 1e-7);
    assertRelative(
        two.inSystemDistribution(10).doubleColumn("probability").get(5), 0.08702462412, 1e-7);
    // M/M/∞ is Poisson with the mean λ(1 − e^(−t)).
    assertRelative(
        two.servers(UNLIMITED).inSystemDistribution(1).doubleColumn("probability").get(0),
        Math.exp(1.8 * Math.expm1(-1)),
        1e-9);
    assertRefused(two::markovChain, "capacity", "UNLIMITED");
    assertRefused(() -> two.service(erlang(2, 1)).inSystemDistribution(1), "exponential");
    assertRefused(() -> two.arrivalRate(3).inSystemDistribution(1e6), "time", "2000");
  }

  @Test
  void eachKindHasItsTail() {
    // The urgent kind is M/M/1 at load 0.3.
    Table kinds =
        queue(1, jobs(0.3, UNIT), jobs(0.4, UNIT)).order(PREEMPTIVE_PRIORITY).byKind(0.95);
    assertRelative(kinds.doubleColumn("quantile").get(0), Math.log(20) / 0.7, 0.03);
    assertThat(kinds.doubleColumn("quantile_low").get(1))
        .isGreaterThan(kinds.doubleColumn("quantile_high").get(0));
  }

  @Test
  void aLawHasItsTailAndItsQuantiles() {
    assertRelative(erlang(3, 2).survival(3), 0.1735780709, 1e-7);
    assertRelative(erlang(3, 2).quantile(0.9), 3.548213559, 1e-7);
    assertThat(empirical(1, 1, 4).quantile(2.0 / 3)).isEqualTo(1);
    assertThat(empirical(1, 1, 4).quantile(0.7)).isEqualTo(4);
    assertThat(deterministic(2).survival(-1)).isOne();
  }
}
