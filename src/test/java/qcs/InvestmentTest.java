package qcs;

import static org.assertj.core.api.Assertions.assertThat;
import static qcs.Expect.assertRefused;
import static qcs.Expect.assertRelative;
import static qcs.Networks.TWO_STARS;
import static qcs.Networks.UNEQUAL_ARMS;
import static qcs.Qcs.*;

import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

class InvestmentTest {
  private static Network with(Network stars, int x, int link, int y) {
    return stars.stations("X", x).stations("X", "Y", link).stations("Y", y);
  }

  @Test
  void theLeastBlockingIsThatOfTryingEverySpread() {
    Network net = TWO_STARS.link("X", "Y", 10, 3).rate("A", "B", 3e-3).noQueue();
    double least = 1;
    for (int link = 1; link <= 9; link++) {
      for (int x = 1; x + 3 * link < 30; x++) {
        least = Math.min(least, with(net, x, link, 30 - x - 3 * link).blockingProbability());
      }
    }
    Investment found = net.spread(30);
    assertThat(found.network().cost()).isLessThanOrEqualTo(30);
    assertRelative(found.network().blockingProbability(), least, 1e-9);
    assertRelative(found.gain().value(), 1 - least / net.stations(6).blockingProbability(), 1e-9);
    assertThat(found.gain().toString()).contains("exact");
  }

  @Test
  void theGainInTimeHoldsOnAnotherSeed() {
    Network net = line(5, 2, 4).request(3, 4).rate(5.5e-4);
    Investment found = net.spread(20);
    double even =
        net.stations(4).simulation().seed(77).precision(0.003).run().meanSojourn().value();
    double best =
        found.network().simulation().seed(78).precision(0.003).run().meanSojourn().value();
    assertThat(found.gain().low()).isPositive();
    assertThat(1 - best / even).isBetween(found.gain().low() - 0.01, found.gain().high() + 0.01);
    assertThat(found.byRepeater().intColumn("stations").sum()).isEqualTo(20);
    assertThat(found.byRepeater().intColumn("even_stations")).containsOnly(4);
  }

  @Test
  void aSpreadCanServeWhereAnEvenOneIsOverloaded() {
    Investment found =
        UNEQUAL_ARMS.stations(1).rate(1e-5).rate("Delft", "Hague", 7e-3).spread(8 * 13);
    assertThat(found.metrics().doubleColumn("even_us").get(0)).isInfinite();
    assertThat(found.gain().value()).isEqualTo(1);
    assertThat(found.byRepeater().intColumn("stations")).allMatch(stations -> stations % 4 == 0);
    assertRefused(() -> UNEQUAL_ARMS.spread(51), "budget", "at least 52", "51");
  }

  @Test
  void aHopelessOrNeedlessSpreadSaysSo() {
    Network ring = ring(4, 2, 4);
    assertThat(Expect.notesOf(() -> ring.rate(1).spread(8)))
        .singleElement()
        .asString()
        .contains("larger budget");
    assertThat(ring.rate(0).noQueue().spread(8).gain().value()).isZero();
    assertRefused(() -> network().link("A", "B", 1, 0).spread(8), "needs a repeater");
  }

  @Test
  void oneMoreStationHelpsMostAtTheHub() {
    Network star =
        star(5, 7.5, 1).stations(20).request(7, 8).rate(3e-4).network().stations("Hub", 4);
    Table gains = star.sensitivity();
    assertThat(gains.getString(0, "repeater")).isEqualTo("Hub");
    Star same = star(5, 7.5, 1).request(7, 8).rate(3e-4);
    double expected = 1 - same.stations(5).meanSojourn() / same.stations(4).meanSojourn();
    assertRelative(gains.doubleColumn("gain").get(0), expected, 0.1);
    assertThat(gains.doubleColumn("gain").inRange(1, 6)).containsOnly(0.0);
    assertRefused(() -> star.rate(1).sensitivity(), "stable", "overloaded");
  }
}
