package qcs;

import static org.assertj.core.api.Assertions.assertThat;
import static qcs.Qcs.*;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class StarPropertiesTest {
  @Provide
  Arbitrary<Star> stars() {
    return Combinators.combine(
            Arbitraries.integers().between(2, 120),
            Arbitraries.doubles().between(0, 40),
            Arbitraries.integers().between(0, 6),
            Arbitraries.of(1, 2, 3, 7, 12, 40, 1000),
            Arbitraries.<UnaryOperator<Star>>of(
                Star::sequential, Star::parallel, Star::bestBatch, s -> s.batch(3)),
            Arbitraries.<UnaryOperator<Star>>of(
                s -> s.request(7, 8),
                s -> s.request(7),
                s -> s.request(6, 2),
                s -> s.request(1, 1),
                s -> s.request(7, 7),
                s -> s.requests(kind(2, 3, 9), kind(40, UNLIMITED, 1))),
            Arbitraries.<UnaryOperator<Star>>of(
                s -> s,
                Star::cheapestRepeaters,
                Star::lossless,
                s -> s.success(0),
                s -> s.success(1e-140),
                s -> s.success(0.5)),
            Arbitraries.of(1e-4, 1e-6, 1e-9))
        .as(
            (u, km, repeaters, k, strategy, request, loss, rate) ->
                loss.apply(
                    request.apply(strategy.apply(star(u, km, repeaters).stations(k).rate(rate)))));
  }

  @Property(tries = 400, seed = "3")
  void criticalUsersAreServedAndOneMoreIsNot(@ForAll("stars") Star net) {
    int critical = net.criticalUsers();
    if (critical > 1) {
      assertThat(net.users(critical).meanSojourn()).isFinite();
    }
    assertThat(net.users(critical + 1).meanSojourn()).isInfinite();
  }

  @Property(tries = 300, seed = "4")
  void noResultIsNanOrNegative(@ForAll("stars") Star net) {
    for (double result :
        new double[] {
          net.successProbability(),
          net.load(),
          net.meanService(),
          net.serviceScv(),
          net.meanWait(),
          net.meanSojourn()
        }) {
      assertThat(result).isNotNaN().isGreaterThanOrEqualTo(0);
    }
    assertThat(Double.isFinite(net.meanSojourn())).isEqualTo(net.load() < 1);
  }

  @Property(tries = 60, seed = "5")
  void quantilesRiseWithTheLevelAndObeyMarkov(@ForAll("stars") Star net) {
    double median = net.sojournQuantile(0.5);
    assertThat(median).isPositive().isLessThanOrEqualTo(2 * net.meanSojourn());
    assertThat(net.sojournQuantile(0.99)).isBetween(median, 100 * net.meanSojourn());
  }

  @Property(tries = 40, seed = "6")
  void theCriticalDistanceSeparatesServiceFromOverload(@ForAll("stars") Star net) {
    double critical = net.criticalDistance();
    assertThat(net.distance(critical * (1 + 1e-8)).load()).isGreaterThanOrEqualTo(1);
    if (critical > 0) {
      assertThat(net.distance(critical * (1 - 1e-8)).load()).isLessThan(1);
    }
  }

  @Property(tries = 50, seed = "7")
  void settingsCommute(@ForAll Random random) {
    UnaryOperator<Star> strategy = random.nextBoolean() ? Star::parallel : Star::bestBatch;
    List<UnaryOperator<Star>> settings =
        new ArrayList<>(
            List.of(
                strategy,
                Star::cheapestRepeaters,
                s -> s.users(4),
                s -> s.distance(18),
                s -> s.stations(9),
                s -> s.request(5, 6),
                s -> s.rate(2e-5),
                s -> s.forwardingTime(80),
                s -> s.lightSpeed(0.3),
                s -> s.controlTime(7),
                s -> s.loss(allPhotonic(3e-4, 2e-5)),
                s -> s.waitFormula(LEE_LONGTON),
                s -> s.demand(10, time -> 1.5)));
    Star inOrder = applyAll(settings);
    Collections.shuffle(settings, random);
    assertThat(applyAll(settings)).isEqualTo(inOrder);
    assertThat(applyAll(settings).meanSojourn()).isFinite().isEqualTo(inOrder.meanSojourn());
  }

  private static Star applyAll(List<UnaryOperator<Star>> settings) {
    Star net = star(2, 1, 0);
    for (UnaryOperator<Star> setting : settings) {
      net = setting.apply(net);
    }
    return net;
  }
}
