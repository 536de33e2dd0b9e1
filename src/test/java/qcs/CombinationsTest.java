package qcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static qcs.Expect.assertRelative;
import static qcs.Qcs.*;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

/**
 * Features where they meet. A value with no source beside it comes from an independent solver or
 * simulator; see the README of the reference values.
 */
class CombinationsTest {
  private static final Star PAPER = star(10, 7.5, 0).stations(12).request(7, 8);
  private static final Service UNIT = exponential(1);

  @Test
  void jobsThatAreStuckAreCounted() {
    // The number present in M/M/1/100 at load 2 is 100 − 1, in any order that is blind to size.
    QueueModel stack = queue(2, UNIT, 1).capacity(100).order(LIFO);
    assertRelative(stack.meanInSystem(), 99, 1e-9);
    SimulationResult run = stack.simulation().requests(1_000_000).run();
    assertRelative(run.meanInSystem().value(), 99, 0.02);
    assertThat(run.converged()).isFalse();
    assertRelative(
        queue(deterministic(1), deterministic(2), 1).capacity(10).order(LIFO).meanInSystem(),
        10,
        0.02);
    assertRelative(
        queue(1, jobs(1.5, UNIT), jobs(0.01, UNIT))
            .capacity(500)
            .order(PREEMPTIVE_PRIORITY)
            .meanSojourn(),
        498.0392,
        0.02);
  }

  @Test
  void aRunThatMissesASlowPartHasNotConverged() {
    // A job takes 1.75 at a, and one in 100,000 then takes 10,000 visits of 10 at b.
    QueueNetwork rare =
        queueNetwork()
            .node("a", erlang(2, 1), 1)
            .node("b", exponential(10), UNLIMITED)
            .route("a", "b", 1e-5)
            .route("b", "b", 0.9999)
            .arrivals("a", 0.5);
    SimulationResult run = rare.simulation().requests(300_000).precision(0.05).run();
    assertThat(!run.converged() || run.meanSojourn().covers(2.75)).as("%s", run).isTrue();
    double[][] halves = {
      {-1, 1, 0, 0}, {1, -1.000001, 1e-6, 0}, {0, 0, -1, 1}, {1e-6, 0, 1, -1.000001}
    };
    assertThat(markovChain(halves).simulation().requests(200_000).run().converged()).isFalse();
  }

  @Test
  void theThroughputIsWhatIsServed() {
    assertRelative(star(2, 0, 0).lossless().request(1).rate(0.05).throughput(), 0.01, 1e-9);
    assertThat(star(10, 7.5, 0).request(7, 3).throughput()).isZero();
    assertRelative(line(4, 0, 0).lossless().request(1).rate(0.0007).throughput(), 0.003889, 0.02);
    assertRelative(queue(3, UNIT, 2).order(SHORTEST_FIRST).throughput(), 2.696, 0.02);
  }

  @Test
  void anUrgentKindKeepsItsServiceLevelUnderOverload() {
    // The urgent kind is M/M/1 at load 0.9, and makes 9 of 11 arrivals.
    QueueModel both = queue(1, jobs(0.9, UNIT), jobs(0.2, UNIT)).order(PREEMPTIVE_PRIORITY);
    assertRelative(both.sojournWithin(50), 9.0 / 11 * (1 - Math.exp(-5)), 0.02);
    assertRelative(both.sojournQuantile(0.5), -10 * Math.log(1 - 0.5 * 11 / 9), 0.05);
    assertThat(both.sojournQuantile(0.9)).isInfinite();
  }

  @Test
  void aServiceLevelIsAShareOfAllWhoArrive() {
    QueueModel centre = queue(3, exponential(4), 10).patience(UNIT);
    assertRelative(centre.waitWithin(0.3), 0.5643629787, 1e-6);
    assertRelative(centre.simulate().waitWithin(0.3).value(), 0.5643629787, 0.02);
    QueueModel staffed = centre.fewestServers(q -> q.waitWithin(20) >= 0.8);
    assertThat(staffed.abandonProbability()).isLessThanOrEqualTo(0.2);
    assertThat(staffed.servers(staffed.servers() - 1).abandonProbability()).isGreaterThan(0.2);
  }

  @Test
  void theShareThatIsLostRanksFirst() {
    Star lossy = PAPER.noQueue();
    assertRelative(lossy.bestBatch().blockingProbability(), 0.03864483708, 1e-6);
    Table compared = sweep(lossy).compare();
    assertThat(compared.getString(0, "difference_of")).isEqualTo("lost");
    assertRelative(
        compared.doubleColumn("parallel_lost").get(0),
        lossy.parallel().blockingProbability(),
        1e-12);
    assertThat(compared.doubleColumn("relative_difference").get(0)).isNegative();
    assertThat(lossy.sensitivity().doubleColumn("lost").asList()).isSorted();
  }

  @Test
  void timesThatAreEqualButForRoundingTie() {
    assertThat(queue(deterministic(2.1), deterministic(0.7), 1).population(4).waitProbability())
        .isZero();
    assertThat(
            queue(deterministic(0.1), deterministic(0.3), 3).simulate().waitProbability().value())
        .isZero();
  }

  @Test
  void aLimitIsThatOfTheEndlessQueue() {
    assertRelative(PAPER.noQueue().criticalDistance(), 7.797102434, 1e-6);
    assertThat(PAPER.patience(UNIT).criticalUsers()).isEqualTo(PAPER.criticalUsers());
  }

  @Test
  void noWordForgetsASetting() {
    Star cheap = star(4, 5, 0).cheapestRepeaters().stations(12).request(7, 8);
    assertRelative(
        cheap.network().vary(DISTANCE, 30).metrics().doubleColumn("sojourn_us").get(0),
        cheap.distance(30).meanSojourn(),
        1e-6);
    assertThat(PAPER.waitFormula(PAPER.waitFormula())).isEqualTo(PAPER);
  }

  @Test
  void aNetworkHasTheWordsOfAStar() {
    Star small = star(6, 5, 0).stations(3).request(3);
    assertRelative(
        small.network().lifetime(400).meanService(), small.request(3, 4).meanService(), 1e-9);
    Star single = star(8, 5, 0).stations(1).request(3);
    assertRelative(
        single.network().patience(exponential(500)).meanSojourn(),
        single.patience(exponential(500)).meanSojourn(),
        0.02);
  }

  @Test
  void aTableShowsOnlyWhatItUsed() {
    Star coded = star(2, 12, 2).stations(24).request(7, 8);
    List<Code> codes = List.of(treeCode(3, 8, 3), treeCode(4, 14, 4));
    assertThat(
            coded
                .vary("code", codes, Star::loss)
                .vary(EFFICIENCY, 0.9, 0.95)
                .metrics()
                .doubleColumn("p")
                .countUnique())
        .isEqualTo(4);
    assertThat(
            sweep(treeCode(3, 8, 3), treeCode(3, 4, 7))
                .metrics()
                .stringColumn("code")
                .countUnique())
        .isEqualTo(2);
    assertThat(
            sweep(coded.loss(codes.get(0)), coded.loss(codes.get(1)))
                .metrics()
                .stringColumn("code")
                .countUnique())
        .isEqualTo(2);
    assertThatThrownBy(
            () ->
                PAPER
                    .vary(
                        "p", List.of(0.9, 0.95), (s, x) -> s.loss(treeCode(3, 8, 3).efficiency(x)))
                    .metrics())
        .hasMessageContaining("the column p");
    assertThatThrownBy(
            () -> PAPER.vary("k", List.of(4, 8), Star::stations).vary(STATIONS, 12).metrics())
        .hasMessageContaining("override");
  }

  @Test
  void aDemandThatIsTooFineToReadIsRefused() {
    assertThatThrownBy(() -> PAPER.demand(86400e6, t -> t % 1e6 < 1e5 ? 10 : 0))
        .hasMessageContaining("the period of a demand");
    assertRelative(
        star(2, 0, 0).lossless().request(1).demand(1e6, t -> t < 1e5 ? 10 : 0).load(), 0.01, 1e-9);
  }

  @Test
  void aPlainWaitIsWithinATenthOfTheWait() {
    Star mixed =
        star(2, 0, 0)
            .stations(4)
            .lossless()
            .rate(.0025)
            .requests(kind(1, UNLIMITED, .99), kind(100, UNLIMITED, .01));
    assertRelative(mixed.meanWait(), 0.43, 0.1);
    assertThat(mixed.metrics().getString(0, "method")).isEqualTo("approximate");
  }

  @Test
  void aJobThatReturnsTakesTheServerThatItLeft() {
    Table trace =
        queueNetwork()
            .node("a", UNIT, 1)
            .route("a", "a", 0.5)
            .arrivals("a", 0.4)
            .simulation()
            .trace(200);
    assertThat(trace.intColumn("server")).containsOnly(1);
  }

  @Test
  void bottlenecksThatTieAreMarkedAndRaisedTogether() {
    Network chain =
        network().link("A", "H", 1, 0).link("H", "B", 2, 1).lossless().request(1).rate(2e-3);
    String name = chain.metrics().getString(0, "bottleneck");
    assertThat(name).isEqualTo("H + H – B");
    assertRelative(chain.stations(name, 2).load(), chain.load() / 2, 1e-12);
    Table gains = chain.sensitivity();
    assertThat(gains.stringColumn("repeater")).containsExactly(name);
    assertThat(gains.doubleColumn("gain").get(0)).isGreaterThan(0.1);
  }

  @Test
  void aProgramHearsOfNotesThroughItsLogger() {
    List<String> heard = new ArrayList<>();
    java.util.logging.Logger logger = java.util.logging.Logger.getLogger("qcs");
    logger.setFilter(record -> !heard.add(record.getMessage()));
    try {
      queue(0.5, uniform(0, 2), 1).order(LIFO).sojournQuantile(0.9);
    } finally {
      logger.setFilter(null);
    }
    assertThat(heard).singleElement().asString().contains("simulated; 95% interval");
  }

  /** Its visits alternate. By detailed balance it spends 1/33 of the time in the second state. */
  @Test
  void aPeriodicChainHasUnbiasedShares() {
    MarkovChain chain = markovChain(new double[][] {{-1.0 / 128, 1.0 / 128}, {0.25, -0.25}});
    double mean =
        IntStream.range(0, 5)
            .mapToDouble(
                seed ->
                    chain
                        .simulation()
                        .seed(seed)
                        .requests(80_000)
                        .run()
                        .byNode()
                        .doubleColumn("in_system")
                        .get(1))
            .average()
            .orElseThrow();
    assertThat(33 * mean).isBetween(0.999, 1.001);
  }

  /** Erlang B at 6 servers is 0.4845 for a load of 10, and 0.00051 for a load of 1. */
  @Test
  void eachPartOfThePeriodHasItsOwnLoss() {
    Table parts = queue(5, UNIT, 6).noQueue().demand(1000, time -> time < 500 ? 0.2 : 2).byTime();
    assertThat(parts.doubleColumn("lost").get(10)).isLessThan(0.003);
    assertRelative(parts.doubleColumn("lost").get(36), 0.4845, 0.03);
  }

  /** A place that comes free is taken after 1/λ, and its job leaves eight services after that. */
  @Test
  void theWarmUpOutlastsTheWaitInAQueueThatIsAlwaysFull() {
    Simulation full = queue(10.4, deterministic(1), 1).capacity(8).simulation();
    assertRelative(full.requests(80_000).run().meanSojourn().value(), 8 - 1 / 10.4, 6e-4);
  }

  /** M/M/1/400 at a load of 1.05 is 1/0.05 jobs short of full, and turns away 1 − 1/1.05. */
  @Test
  void theWarmUpOutlastsAQueueThatFillsSlowly() {
    SimulationResult run = queue(1.05, UNIT, 1).capacity(400).simulate();
    assertRelative(run.meanSojourn().value(), 380, 0.005);
    assertRelative(run.blockingProbability().value(), 1 - 1 / 1.05, 0.02);
  }

  /** The room is finite, so in the end all that is let in is served, at one job in a unit. */
  @Test
  void aRunWhoseWorkStillGrowsBoundsNothing() {
    QueueModel hoarding = queue(5, UNIT, 1).capacity(300).order(SHORTEST_FIRST);
    assertThat(hoarding.simulation().requests(1_000_000).run().throughput().covers(1)).isTrue();
  }

  @Test
  void aStarHasTheSamePairsWithAndWithoutUserStations() {
    Star mixed = star(5, 7.5, 0).stations(3).requests(kind(3, 4, 0.7), kind(1, 4, 0.3));
    Table free = mixed.simulation().trace(200);
    Table bound = mixed.userStations(1).simulation().trace(200);
    for (String column : List.of("user_a", "user_b", "kind")) {
      assertThat(free.column(column).asList()).isEqualTo(bound.column(column).asList());
    }
    assertThat(free.column("user_b").unique().size()).isEqualTo(4);
  }

  @Test
  void anOverloadedNodeDoesNotDrawOutTheRunOfTheOthers() {
    QueueNetwork jammed =
        queueNetwork().node("a", deterministic(1), 1).node("b", deterministic(0.5), 1);
    for (QueueNetwork model : List.of(jammed, jammed.route("a", "b", 1))) {
      SimulationResult run = model.arrivals("a", 2).simulate();
      assertThat(run.requests()).isLessThan(20_000_000);
    }
  }

  /** Alone, a request needs n/p batches, and the last of them then flies for no time. */
  @Test
  void packetsAreSwitchedAtARateTooLowForTheClock() {
    Star alone = star(3, 0, 0).stations(2).request(3).success(0.5).rate(0);
    assertRelative(
        alone.packetSwitched(20).simulate().meanSojourn().value(), alone.meanService(), 0.02);
    Star windowed = alone.request(3, 4);
    assertRelative(windowed.packetSwitched(UNLIMITED).meanSojourn(), windowed.meanService(), 0.02);
    Star rare = windowed.rate(1e-12).packetSwitched(UNLIMITED);
    assertThat(rare.simulation().trace(3).rowCount()).isEqualTo(3);
  }

  @Test
  void aRunThatServesNobodyKnowsNoQuantile() {
    QueueModel hopeless = queue(100, deterministic(1), 1).order(PROCESSOR_SHARING);
    SimulationResult run = hopeless.patience(deterministic(5)).simulation().requests(80_000).run();
    assertThat(run.waitQuantile(0.5).value()).isNaN();
    assertThat(run.waitQuantile(0.5).toString()).contains("met no such request");
    assertThat(run.waitWithin(1).value()).isZero();
    assertThat(run.sojournDistribution().name()).isEqualTo("The run served no request");
  }

  @Test
  void aRunGoesOnUntilTheIntervalThatItReportsIsNarrowEnough() {
    Network line =
        line(4, 2, 1)
            .stations(6)
            .requests(kind(2, UNLIMITED, 0.9), kind(3, UNLIMITED, 0.5))
            .success(1)
            .rate(5.51e-4);
    assertThat(line.holding(2).noQueue().routes(2).simulate().converged()).isTrue();
  }

  @Test
  void aSearchTellsOfTheLossThatItsConditionIgnored() {
    List<String> notes =
        Expect.notesOf(() -> queue(10, UNIT, 1).noQueue().fewestServers(q -> q.meanWait() < 0.1));
    assertThat(notes).singleElement().asString().contains("loses many", "0.909091");
  }
}
