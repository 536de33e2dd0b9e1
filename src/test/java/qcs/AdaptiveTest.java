package qcs;

import static org.assertj.core.api.Assertions.assertThat;
import static qcs.Agreement.assertAgree;
import static qcs.Expect.assertRefused;
import static qcs.Expect.assertRelative;
import static qcs.Qcs.*;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import qcs.network.BatchRule;
import qcs.work.BoundedCache;
import tech.tablesaw.api.Table;

/** Rules that choose each request's batch size: the user's own, and the one that is searched. */
class AdaptiveTest {
  private static final Star NET = star(10, 7.5, 0).stations(12).request(7, 8);

  static Stream<BatchRule> rules() {
    return Stream.of(
        (waiting, free) -> waiting == 1 ? Math.min(2, free) : 1,
        (waiting, free) -> Math.max(1, free / waiting),
        (waiting, free) -> waiting > 2 ? 1 : free < 3 ? 0 : 3);
  }

  @ParameterizedTest
  @MethodSource("rules")
  void aRuleMatchesItsMarkovChain(BatchRule rule) {
    RuleChain chain = new RuleChain(4, 0.55, rule);
    Estimate sojourn = chain.asStar().simulation().precision(0.004).run().meanSojourn();
    assertAgree(sojourn, chain.meanSojourn(), 0, 0.003);
  }

  /** M/M/2 at load ρ has the mean sojourn time E[T]/(1 − ρ²); here E[T] = 500 µs. */
  @Test
  void theChainItselfGivesErlangsResult() {
    assertRelative(new RuleChain(2, 0.5, (waiting, free) -> 1).meanSojourn(), 500 / 0.75, 1e-9);
  }

  @Test
  void aBadRuleIsRefusedWithTheStateThatBrokeIt() {
    assertRuleRefused(NET, (waiting, free) -> free + 1, "1 waiting", "12 stations free", "13");
    assertRuleRefused(NET, (waiting, free) -> 5, "2 stations free", "5");
    assertRuleRefused(NET, (waiting, free) -> -1, "batch size", "-1");
    assertRuleRefused(NET, (waiting, free) -> waiting < 3 ? 0 : 1, "all stations are idle");
    assertRuleRefused(NET.request(7, 3), (waiting, free) -> 2, "at least 3", "n ≤ w·m");
    assertRuleRefused(NET, (waiting, free) -> free / (waiting - 1), "1 waiting", "by zero");
  }

  /** Parallel distribution serves at most 10 users here. */
  static Stream<BatchRule> rulesThatDrownAt11Users() {
    return Stream.of(
        (waiting, free) -> free,
        // No run is likely ever to see 300 waiting, but once there the queue never comes back.
        (waiting, free) -> waiting < 300 ? Math.min(free, 4) : free < 12 ? 0 : 12);
  }

  @ParameterizedTest
  @MethodSource("rulesThatDrownAt11Users")
  void aRuleThatCannotWorkOffALongQueueIsOverloaded(BatchRule rule) {
    SimulationResult run = NET.users(11).adaptive(rule).simulate();
    assertThat(run.metrics().getString(0, "status")).isEqualTo("overloaded");
    assertThat(run.meanSojourn().value()).isInfinite();
    assertThat(run.converged()).isFalse();
  }

  /**
   * In a backlog each batch hands its stations on whole. Once half of them are split into single
   * ones, they serve too little, although all threes would be enough.
   */
  @Test
  void aRuleThatLocksItselfIntoABadSplitIsOverloaded() {
    Star net = NET.users(13);
    assertThat(net.batch(3).load()).isLessThan(1);
    assertThat(0.5 / net.batch(3).load() + 0.5 / net.batch(1).load()).isLessThan(1);
    Star ruled = net.adaptive((waiting, free) -> Math.min(free, waiting == 1 ? 4 : 3));
    assertThat(ruled.simulate().metrics().getString(0, "status")).isEqualTo("overloaded");
    // This one takes far longer to split its stations into too many single ones.
    Star slowly = net.adaptive((waiting, free) -> Math.min(free, waiting == 1 ? 5 : 2));
    assertThat(slowly.simulation().requests(1000).run().meanSojourn().value()).isInfinite();
  }

  /** This rule has no answer for the backlog that would show its overload beforehand. */
  @ParameterizedTest
  @CsvSource({"1.001, 3000000", "1.02, 1000000", "1.2, 100000", "1.2, 3000"})
  void aQueueThatGrowsDuringTheRunIsNeverConverged(double load, long requests) {
    int[] table = new int[50_000];
    Star net =
        NET.rate(NET.rate() * load / NET.parallel().load())
            .adaptive((waiting, free) -> free - table[waiting]);
    SimulationResult run = net.simulation().precision(0.5).requests(requests).run();
    assertThat(run.converged()).isFalse();
    assertThat(run.meanSojourn().high()).isInfinite();
  }

  @Test
  void aRuleThatAlwaysTakesMHasTheLoadOfThatBatch() {
    for (Star plain : List.of(NET.users(9).batch(5), NET.users(13).batch(5))) {
      Table row = plain.adaptive((waiting, free) -> free < 5 ? 0 : 5).metrics();
      // While it serves, the load is the busy share of all 12 stations, and 2 are never used.
      double share = plain.load() < 1 ? 10.0 / 12 : 1;
      assertRelative(row.doubleColumn("load").get(0), share * plain.load(), 1e-3);
    }
  }

  @ParameterizedTest
  @CsvSource({"4, 1.005", "9, 1.005", "13, 0.92"})
  void theSearchedRuleIsNoWorseThanTheBestBatch(int users, double mostRatio) {
    Star net = NET.users(users);
    Estimate adaptive = net.adaptive().simulation().seed(11).precision(0.003).run().meanSojourn();
    Estimate fixed = net.bestBatch().simulation().seed(12).precision(0.001).run().meanSojourn();
    assertThat(adaptive.value()).isLessThan(mostRatio * fixed.value());
  }

  @Test
  void theSearchAlwaysFindsTheSameRule() {
    Star net = NET.stations(6).users(7).adaptive();
    List<Integer> first = net.rule().intColumn("batch").asList();
    BoundedCache.clearAll();
    assertThat(net.rule().intColumn("batch").asList()).isEqualTo(first);
  }

  private static void assertRuleRefused(Star net, BatchRule rule, String... words) {
    Simulation simulation = net.adaptive(rule).simulation();
    assertRefused(simulation::run, words);
    assertRefused(() -> simulation.trace(1000), words);
  }
}
