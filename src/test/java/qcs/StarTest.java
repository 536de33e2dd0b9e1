package qcs;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static qcs.Expect.assertRefused;
import static qcs.Expect.assertRelative;
import static qcs.Qcs.*;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import tech.tablesaw.api.Table;

class StarTest {
  private static final Star NET = star(10, 7.5, 0).stations(12).request(7, 8);

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/star.csv", numLinesToSkip = 1)
  void matchesTheReference(
      int u,
      double km,
      int repeaters,
      int k,
      int m,
      int n,
      double w,
      double p,
      double load,
      double service,
      double leeLongton,
      double interpolated,
      int criticalUsers) {
    Star net = site(u, km, repeaters, p).stations(k).batch(m).request(n, (int) w);
    assertRelative(net.successProbability(), p, 1e-12);
    assertRelative(net.load(), load, 1e-8);
    assertRelative(net.meanService(), service, 1e-8);
    assertRelative(net.waitFormula(LEE_LONGTON).meanWait(), leeLongton, 1e-8);
    assertRelative(net.meanWait(), interpolated, 1e-6);
    assertThat(net.criticalUsers()).isEqualTo(criticalUsers);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/critical_users.csv", numLinesToSkip = 1)
  void criticalUsersMatchTheReference(
      double km, int repeaters, double p, double w, int k, int sequential, int parallel) {
    Star net = site(2, km, repeaters, p).stations(k).request(7, (int) w);
    assertThat(net.sequential().criticalUsers()).isEqualTo(sequential);
    assertThat(net.parallel().criticalUsers()).isEqualTo(parallel);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/critical_distance.csv", numLinesToSkip = 1)
  void criticalDistanceMatchesTheReference(
      int u, int repeaters, int k, int m, int n, double w, double km) {
    Star net = star(u, 1, repeaters).stations(k).batch(m).request(n, (int) w);
    assertThat(net.criticalDistance()).isCloseTo(km, within(1e-6));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/sojourn_quantiles.csv", numLinesToSkip = 1)
  void quantilesMatchTheReference(
      int u,
      double km,
      int repeaters,
      int k,
      int n,
      double w,
      double p,
      double level,
      double sojourn) {
    Star net = star(u, km, repeaters).stations(k).parallel().request(n, (int) w).success(p);
    assertRelative(net.sojournQuantile(level), sojourn, 1e-3);
  }

  /** The values are the paper's, in Section III. */
  @ParameterizedTest
  @CsvSource({"7.5, 0", "13, 1", "18, 2", "30, 5"})
  void findsTheCheapestRepeatersAtALaterDistance(double km, int repeaters) {
    assertThat(star(2, 1, 9).cheapestRepeaters().distance(km).repeaters()).isEqualTo(repeaters);
  }

  @Test
  void criticalDistanceWithTheCheapestRepeatersIsTheLastThatServes() {
    for (int users : range(2, 14)) {
      Star net = NET.users(users).cheapestRepeaters();
      double critical = net.criticalDistance();
      assertThat(net.distance(critical - 1e-6).load()).isLessThan(1);
      for (double beyond : range(1e-6, 30, 0.1)) {
        assertThat(net.distance(critical + beyond).load()).isGreaterThanOrEqualTo(1);
      }
    }
  }

  @Test
  void criticalDistanceWithoutLossIsThePapersClosedForm() {
    double expected = 0.2 * 12 / (1e-4 * 10 * 9) - 0.2 * 100 / 2 * 7;
    assertRelative(NET.lossless().criticalDistance(), expected, 1e-10);
  }

  @Test
  void metricsHasTheColumnsOfTheManual() {
    Table row = NET.metrics();
    assertThat(row.getString(0, "strategy")).isEqualTo("sequential");
    assertThat(row.doubleColumn("sojourn_us").get(0)).isCloseTo(2132, within(0.5));
    assertThat(row.getString(0, "method")).isEqualTo("approximate");
    assertThat(NET.parallel().metrics().getString(0, "method")).isEqualTo("exact");
    assertThat(NET.lossless().metrics().getString(0, "method")).isEqualTo("exact");
    assertThat(NET.lossless().waitFormula(LEE_LONGTON).metrics().getString(0, "method"))
        .isEqualTo("approximate");
    assertThat(NET.request(7).metrics().doubleColumn("window").get(0)).isInfinite();
  }

  @Test
  void aLoadOfExactlyOneIsOverloaded() {
    // 10 pairs · 1e-4 · (300 + 700) µs; and 3 pairs · (1/3)e-3 · 1000 µs, which rounds.
    for (Star net : List.of(star(5, 30, 0).lossless(), star(3, 30, 0).lossless().rate(1e-3 / 3))) {
      assertThat(net.load()).isOne();
      assertThat(net.meanSojourn()).isInfinite();
      assertThat(net.criticalUsers()).isEqualTo(net.users() - 1);
    }
  }

  @Test
  void aCombinationThatCannotServeIsAResult() {
    for (Star net : List.of(NET.request(9, 8), NET.batch(13), NET.success(0))) {
      assertThat(net.metrics().getString(0, "status")).isEqualTo("infeasible");
      assertThat(net.sojournQuantile(0.5)).isInfinite();
      assertThat(net.criticalUsers()).isOne();
      assertThat(net.sojournDistribution().isEmpty()).isTrue();
    }
    assertThat(NET.distance(30).metrics().getString(0, "status")).isEqualTo("overloaded");
  }

  @Test
  void controlTimeShiftsTheSojournTimeAlone() {
    Star later = NET.controlTime(50);
    assertThat(later.load()).isEqualTo(NET.load());
    assertRelative(later.meanSojourn(), NET.meanSojourn() + 50, 1e-14);
    assertRelative(later.sojournQuantile(0.9), NET.sojournQuantile(0.9) + 50, 1e-14);
  }

  @Test
  void theSojournDistributionIntegratesToTheMean() {
    for (Star net : List.of(NET, NET.parallel().controlTime(300), NET.lossless().users(18))) {
      Table table = net.sojournDistribution();
      double step = table.doubleColumn("time_us").get(1);
      double area = step * (table.doubleColumn("survival").sum() - 0.5);
      assertThat(area).isCloseTo(net.meanSojourn(), within(step / 2));
    }
  }

  @Test
  void lossModelsFollowTheirFormulas() {
    assertRelative(
        NET.loss(fiber(0.2)).repeaters(3).successProbability(), Math.pow(10, -0.3), 1e-14);
    assertRelative(allPhotonic().attenuation(10), 0.0277 + 0.29, 1e-14);
    assertThat(NET.loss((km, repeaters) -> km / 10).successProbability()).isEqualTo(0.75);
    assertRefused(
        () -> NET.loss((km, repeaters) -> 1.5).load(), "L = 7.5", "1.5", "between 0 and 1");
    assertRefused(() -> NET.lossless().loss().attenuation(3), "attenuation", "p alone");
  }

  @Test
  void refusesAnImpossibleValueAtOnce() {
    assertRefused(() -> NET.success(70), "success probability p", "70", "write 0.7");
    assertRefused(() -> star(1, 1, 0), "users", "between 2 and", "was 1");
    assertRefused(() -> NET.distance(Double.NaN), "distance", "NaN");
    assertRefused(() -> NET.repeaters(-1), "repeaters", "-1");
    assertRefused(() -> NET.stations(0), "stations", "0");
    assertRefused(() -> NET.batch(0), "batch", "0");
    assertRefused(() -> NET.request(7, 0), "window", "0");
    assertRefused(() -> NET.rate(-1), "rate", "-1");
    assertRefused(() -> NET.forwardingTime(POSITIVE_INFINITY), "forwarding time", "Infinity");
    assertRefused(() -> NET.lightSpeed(0), "light speed", "0");
    assertRefused(() -> NET.controlTime(-2), "control time", "-2");
    assertRefused(() -> NET.loss(null), "loss model", "null");
    assertRefused(() -> NET.sojournQuantile(99), "level", "write 0.99");
  }

  @Test
  void readsBackAsTheCallsThatMakeIt() {
    assertThat(NET.parallel().rate(2e-4).lossless())
        .hasToString(
            "star(10, 7.5, 0).stations(12).parallel().request(7, 8).success(1).rate(0.0002)");
  }

  private static Star site(int users, double km, int repeaters, double p) {
    return p == 1 ? star(users, km, repeaters).lossless() : star(users, km, repeaters);
  }
}
