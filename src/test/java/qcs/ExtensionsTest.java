package qcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static qcs.Agreement.assertAgree;
import static qcs.Expect.assertRefused;
import static qcs.Expect.assertRelative;
import static qcs.Qcs.*;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** The best batch, rules, kinds, demand and the cheapest design, through the vocabulary. */
class ExtensionsTest {
  private static final Star NET = star(10, 7.5, 0).stations(12).request(7, 8);

  @Test
  void theBestBatchShrinksAsUsersGrow() {
    Table table = NET.vary(STRATEGY, BEST_BATCH).vary(USERS, range(2, 14)).metrics();
    assertThat(table.intColumn("batch").asList())
        .containsExactly(12, 12, 12, 12, 12, 12, 12, 6, 6, 4, 3, 2, 2);
    assertThat(table.stringColumn("strategy").asSet()).containsExactly("best");
    assertThat(NET.bestBatch().meanSojourn()).isCloseTo(399, within(0.5));
  }

  @Property(tries = 120, seed = "8")
  void theBestBatchIsTheOneThatBruteForceFinds(
      @ForAll @IntRange(min = 2, max = 25) int users,
      @ForAll @IntRange(min = 1, max = 20) int stations,
      @ForAll @IntRange(min = 3, max = 10) int tenths) {
    Star net = NET.users(users).stations(stations).success(tenths / 10.0);
    List<Star> all = IntStream.rangeClosed(1, stations).mapToObj(net::batch).toList();
    boolean served = all.stream().anyMatch(fixed -> fixed.load() < 1);
    Star best =
        Collections.min(all, Comparator.comparingDouble(served ? Star::meanSojourn : Star::load));
    assertThat(net.bestBatch().batch()).isEqualTo(best.batch());
  }

  @Test
  void anExtensionThatDoesNothingGivesThePlainStar() {
    assertThat(NET.requests(kind(7, 8, 0.3)).meanSojourn()).isEqualTo(NET.meanSojourn());
    assertRelative(
        NET.requests(kind(7, 8, 1), kind(7, 8, 2)).meanSojourn(), NET.meanSojourn(), 1e-12);
    assertThat(NET.demand(1e5, time -> 1).meanSojourn()).isEqualTo(NET.meanSojourn());
    assertRelative(NET.demand(1e5, time -> 0.5).meanSojourn(), NET.rate(5e-5).meanSojourn(), 1e-12);
    Estimate ruled = NET.adaptive((waiting, free) -> 12).simulate().meanSojourn();
    assertThat(ruled.value())
        .isCloseTo(NET.parallel().meanSojourn(), within(4 * ruled.standardError()));
  }

  @Test
  void anExtensionThatDoesNothingSimulatesAsThePlainStar() {
    Star plain = NET.batch(5).users(9);
    Estimate expected = plain.simulate().meanSojourn();
    assertThat(plain.requests(kind(7, 8, 0.3)).simulate().meanSojourn()).isEqualTo(expected);
    assertThat(plain.demand(1e5, time -> 1).simulate().meanSojourn()).isEqualTo(expected);
    // These take the extensions' own ways through the simulator.
    Star twins = plain.requests(kind(7, 8, 1), kind(7, 8, 2));
    Star ripple = twins.demand(1e5, time -> time < 5e4 ? 1 : 1 + 1e-9);
    for (Star net : List.of(twins, ripple, ripple.adaptive((waiting, free) -> free < 5 ? 0 : 5))) {
      assertAgree(net.simulation().precision(0.004).run().meanSojourn(), expected, 0.01);
    }
  }

  /** By hand: services of 110 and 310 µs in the ratio 3 to 1, at λ = 0.0045 per µs. */
  @Test
  void mixedRequestsAtOneServerFollowPollaczekKhinchine() {
    Star net =
        star(10, 1, 0).lossless().stations(4).parallel().requests(kind(4, 1, 3), kind(12, 3, 1));
    double wait = 0.0045 * (0.75 * 110 * 110 + 0.25 * 310 * 310) / (2 * (1 - 0.0045 * 160));
    assertRelative(net.meanSojourn(), wait + 160, 1e-12);
    assertRelative(net.byKind().doubleColumn("sojourn_us").get(1), wait + 310, 1e-12);
    assertThat(net.byKind().stringColumn("method").asSet()).containsExactly("exact");
    assertThat(net.metrics().column("packets").isMissing(0)).isTrue();
    assertRefused(net::packets, "kind(4, 1, 3)", "byKind()");
    Table simulated = net.simulation().precision(0.003).run().byKind();
    assertRelative(simulated.doubleColumn("sojourn_us").get(1), wait + 310, 0.01);
  }

  @Test
  void changingDemandIsSimulatedThroughItsPeriod() {
    Star net = NET.batch(6).demand(48_000, time -> time < 12_000 ? 2 : 0.5);
    assertRelative(net.load(), 0.875 * NET.batch(6).load(), 1e-12);
    assertThat(net.meanSojourn()).isEqualTo(net.simulate().meanSojourn().value());
    assertThat(net.metrics().getString(0, "method")).isEqualTo("simulated");
    Table period = net.byTime();
    assertThat(period.doubleColumn("demand").get(11)).isEqualTo(2);
    assertThat(period.doubleColumn("sojourn_low_us").get(11))
        .isGreaterThan(5 * period.doubleColumn("sojourn_high_us").get(47));
    assertThat(net.users(14).meanSojourn()).isInfinite();
    assertRefused(() -> NET.demand(10, time -> -1), "demand", "-1");
    assertRefused(() -> NET.demand(10, time -> 0), "demand", "0");
  }

  @Test
  void strategiesKindsAndDemandCombine() {
    Star net =
        NET.users(8)
            .requests(kind(7, 8, 1), kind(3, 2, 1))
            .demand(2e4, time -> time < 1e4 ? 1.5 : 0.5);
    Table table = net.vary(STRATEGY, SEQUENTIAL, PARALLEL, BEST_BATCH, ADAPTIVE).metrics();
    assertThat(table.stringColumn("status").asList())
        .containsExactly("infeasible", "stable", "stable", "stable");
    assertThat(table.column("batch").isMissing(3)).isTrue();
    DoubleColumn sojourn = table.doubleColumn("sojourn_us");
    assertThat(sojourn.get(2)).isLessThanOrEqualTo(sojourn.get(1));
    assertThat(sojourn.get(3)).isLessThan(1.02 * sojourn.get(2));
  }

  @Test
  void anAdaptiveStarHasARuleButNoFormula() {
    Star net = NET.users(13).adaptive();
    assertThat(net.meanSojourn()).isEqualTo(net.simulate().meanSojourn().value());
    assertRefused(net::batch, "adaptive", "rule()");
    assertThat(net.rule().intColumn("batch").asSet()).hasSizeGreaterThan(1);
    Table own = NET.stations(4).adaptive((waiting, free) -> waiting > 1 ? 1 : free).rule();
    Table alone = own.where(own.intColumn("waiting").isEqualTo(1));
    assertThat(alone.intColumn("batch").asList()).containsExactly(1, 2, 3, 4);
    assertRefused(NET::rule, "adaptive");
  }

  @ParameterizedTest
  @CsvSource({"7.5, 10, 500", "13, 4, 900", "18, 3, 1100", "2, 12, 300"})
  void theCheapestDesignIsTheOneThatBruteForceFinds(double km, int users, double target) {
    Star net = NET.distance(km).users(users);
    Star cheapest = net.cheapestFor(target);
    assertThat(cheapest.meanSojourn()).isLessThanOrEqualTo(target);
    assertThat(cheapest.cost()).isEqualTo(cheapest.stations() * (users * cheapest.repeaters() + 1));
    assertThat(designsUpTo(net, cheapest.cost() - 1))
        .isNotEmpty()
        .allMatch(other -> other.meanSojourn() > target);
    assertThat(designsUpTo(net, cheapest.cost()))
        .allMatch(other -> other.meanSojourn() >= cheapest.meanSojourn());
  }

  @Test
  void theCheapestDesignForAQuantileIsTheOneThatBruteForceFinds() {
    Star cheapest = NET.cheapestFor(0.99, 1000);
    assertThat(cheapest.sojournQuantile(0.99)).isLessThanOrEqualTo(1000);
    assertThat(designsUpTo(NET, cheapest.cost() - 1))
        .isNotEmpty()
        .allMatch(other -> other.sojournQuantile(0.99) > 1000);
  }

  @Test
  void theTradeOffListsWhatEachTargetCosts() {
    Star net = NET.waitFormula(INTERPOLATED);
    Table table = net.tradeOff();
    for (int row : range(0, 9)) {
      double time = table.doubleColumn("sojourn_us").get(row);
      assertThat(net.cheapestFor(time).cost()).isEqualTo(table.longColumn("cost").get(row));
      assertThat(table.doubleColumn("sojourn_us").get(row + 1)).isLessThan(time);
    }
  }

  /** Nothing beats one batch and the light's way, 100 + 75 µs. */
  @Test
  void aTargetOutOfReachIsRefusedWithTheBestThereIs() {
    assertRefused(() -> NET.cheapestFor(100), "100 µs", "the best is 175", "k ≤ 1000");
    assertRefused(() -> NET.users(5000).cheapestFor(1e6), "5000 users");
    assertRefused(() -> NET.cheapestFor(-1), "target", "-1");
  }

  private static List<Star> designsUpTo(Star net, long cost) {
    List<Star> designs = new ArrayList<>();
    for (int repeaters = 0; net.stations(1).repeaters(repeaters).cost() <= cost; repeaters++) {
      for (int k = 1; net.stations(k).repeaters(repeaters).cost() <= cost; k++) {
        for (int m = 1; m <= k; m++) {
          designs.add(net.stations(k).repeaters(repeaters).batch(m));
        }
      }
    }
    return designs;
  }
}
