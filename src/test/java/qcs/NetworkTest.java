package qcs;

import static org.assertj.core.api.Assertions.assertThat;
import static qcs.Expect.assertRefused;
import static qcs.Expect.assertRelative;
import static qcs.Expect.notesOf;
import static qcs.Networks.RING;
import static qcs.Networks.TWO_STARS;
import static qcs.Networks.UNEQUAL_ARMS;
import static qcs.Qcs.*;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tech.tablesaw.api.Table;

/** What is exact on a network. */
class NetworkTest {
  /** From an independent implementation in Python, with the product form summed state by state. */
  @ParameterizedTest
  @CsvSource({
    "arms, 1098.771998, 0.7471649586, 0.2459808726",
    "stars, 982.9114053, 0.684589076, 0.1353373551",
    "ring, 979.8999002, 0.5296803089, 0.102018944",
    "parallel ring, 460.0000416, 0.4161000462, 0.3845627457"
  })
  void serviceLoadAndBlockingAreExact(String name, double service, double load, double blocking) {
    Network net = Networks.named(name);
    assertRelative(net.meanService(), service, 1e-7);
    assertRelative(net.load(), load, 1e-7);
    assertRelative(net.noQueue().blockingProbability(), blocking, 1e-6);
    Table pairs = net.noQueue().byPair();
    assertRelative(pairs.doubleColumn("blocking_probability").mean(), blocking, 1e-6);
    assertThat(pairs.stringColumn("method").asSet()).containsExactly("exact");
  }

  @Test
  void aStarAsANetworkHasTheStarsNumbers() {
    Random random = new Random(14);
    for (int trial = 0; trial < 40; trial++) {
      int stations = random.nextInt(1, 13);
      Star star =
          star(random.nextInt(2, 12), random.nextDouble(12), random.nextInt(3))
              .stations(stations)
              .batch(random.nextInt(1, stations + 2))
              .request(random.nextInt(1, 6), random.nextInt(3, 8))
              .rate(random.nextDouble(1e-4))
              .controlTime(random.nextInt(2) * 30)
              .waitFormula(INTERPOLATED);
      star = trial % 4 == 0 ? star.bestBatch() : trial % 4 == 1 ? star.parallel() : star;
      star = trial % 5 == 0 ? star.requests(kind(2, 4, 3), kind(3, 5, 1)) : star;
      Network net = star.network();
      assertRelative(net.successProbability(), star.successProbability(), 1e-12);
      assertRelative(net.load(), star.load(), 1e-10);
      assertRelative(net.meanService(), star.meanService(), 1e-10);
      assertRelative(net.meanWait(), star.meanWait(), 1e-8);
      assertRelative(net.meanSojourn(), star.meanSojourn(), 1e-8);
      assertThat(net.cost()).isEqualTo(star.cost());
      for (String column : List.of("batch", "status", "method")) {
        assertThat(net.metrics().getString(0, column))
            .isEqualTo(star.metrics().getString(0, column));
      }
    }
  }

  @Test
  void renamingTheNodesChangesNoExactResult() {
    for (int seed = 0; seed < 25; seed++) {
      Network one = Networks.random(new Random(seed), new String[] {"a", "b", "c", "d", "e"});
      Network other = Networks.random(new Random(seed), new String[] {"z", "<b>", "7", "é", "A"});
      assertRelative(other.load(), one.load(), 1e-12);
      Table expected = one.noQueue().byPair();
      Table actual = other.noQueue().byPair();
      for (String column :
          List.of("km", "p", "service_us", "blocking_probability", "fixed_point")) {
        for (int row = 0; row < expected.rowCount(); row++) {
          assertRelative(
              actual.doubleColumn(column).get(row), expected.doubleColumn(column).get(row), 1e-9);
        }
      }
    }
  }

  @Test
  void aPairHasTheServiceTimeOfItsRoute() {
    Table pairs = TWO_STARS.lossless().rate(1e-6).noQueue().byPair();
    Table across =
        pairs.where(
            pairs.stringColumn("from").isEqualTo("A").and(pairs.stringColumn("to").isEqualTo("D")));
    // 18 km at 0.2 km/µs, then three repeaters and seven batches, less one, of 100 µs.
    assertThat(across.doubleColumn("service_us").get(0)).isEqualTo(90 + 900);
    assertThat(TWO_STARS.byRepeater().stringColumn("repeater")).containsExactly("Y", "X", "X – Y");
  }

  @Test
  void routesThatTieShareTheRequests() {
    Network even = ring(6, 1, 0.1).lossless().stations(2);
    assertThat(even.noQueue().byPair().intColumn("routes").sum()).isEqualTo(15 + 3);
    // Each node passes 5 pairs of its own user, 1 of its neighbours, and half of 2 across.
    assertThat(even.byRepeater().doubleColumn("arrivals_per_us"))
        .allSatisfy(rate -> assertRelative(rate, 7e-4, 1e-12));
    Network detour = network().link("A", "B", 0.1, 0).link("B", "C", 0.2, 0).link("A", "C", 0.3, 0);
    assertThat(detour.byRepeater().rowCount()).as("a tie goes to the fewest links").isZero();
    assertThat(detour.meanWait()).isZero();
  }

  @Test
  void aGridHasAStatedNumberOfItsRoutes() {
    Network grid = network().users("0,0", "7,7").lossless().noQueue();
    for (int i = 0; i < 8; i++) {
      for (int j = 0; j < 7; j++) {
        grid =
            grid.link(i + "," + j, i + "," + (j + 1), 1, 0)
                .link(j + "," + i, (j + 1) + "," + i, 1, 0);
      }
    }
    Table repeaters = grid.byRepeater();
    // Every one of the 3,432 routes has 13 repeaters, and they leave the corner evenly.
    assertRelative(repeaters.doubleColumn("arrivals_per_us").sum(), 13e-4, 1e-12);
    assertRelative(repeaters.doubleColumn("arrivals_per_us").max(), 0.5e-4, 0.1);
  }

  @Test
  void manyPairsHaveTheServiceTimesThatEachWouldAlone() {
    Network net = network().stations(4).batch(2).request(5, 4);
    for (int user = 0; user < 70; user++) {
      net = net.link("U" + user, "Hub", 3 + 0.13 * user, 0);
    }
    Table pairs = net.byPair();
    for (int row = 0; row < pairs.rowCount(); row += 97) {
      double batches = window(5, 4, pairs.doubleColumn("p").get(row), 2).mean();
      double expected = pairs.doubleColumn("km").get(row) / 0.2 + 100 * batches;
      assertRelative(pairs.doubleColumn("service_us").get(row), expected, 1e-10);
    }
  }

  @Test
  void settingsCommuteAndTheParticularBeatsTheGeneral() {
    Network one =
        line(3, 1, 3).stations("R2", 5).stations(2).rate("U3", "U1", 0).rate(2e-4).spacing(1.5);
    Network other =
        line(3, 1, 3).spacing(1.5).rate(2e-4).rate("U1", "U3", 0).stations(2).stations("R2", 5);
    assertThat(one).isEqualTo(other).hasToString(other.toString());
    assertThat(one.cost()).isEqualTo(5 + 4 * 2);
    assertThat(network().spacing(0.7).link("A", "B", 2.1, 9).links().getString(0, "repeaters"))
        .isEqualTo("2");
    Table pairs = one.lossless().parallel().request("U1", "U2", 20, 20).noQueue().byPair();
    assertThat(pairs.doubleColumn("batch")).containsOnly(2.0);
    assertThat(pairs.doubleColumn("service_us"))
        .containsExactly(25 + 1200.0, 40 + 800.0, 25 + 600.0);
  }

  @Test
  void aPairWithNoRouteIsInfeasibleAndTheOthersAreServed() {
    Network split = UNEQUAL_ARMS.link("Far", "Away", 1, 0).noQueue();
    Table pairs = split.byPair();
    assertThat(pairs.stringColumn("status").countOccurrences("infeasible")).isEqualTo(8);
    assertRelative(pairs.doubleColumn("blocking_probability").get(0), 0.2459808726, 1e-6);
    assertThat(split.metrics().getString(0, "status")).isEqualTo("infeasible");
    assertThat(split.metrics().name()).contains("8 of 15 pairs", "no route");
    assertThat(notesOf(split::meanSojourn)).singleElement().asString().contains("8 of 15 pairs");
    assertThat(split.meanSojourn()).isInfinite();
  }

  @Test
  void erlangsFixedPointSolvesItsEquation() {
    // By symmetry each node blocks b. It ends 2 routes of each of 2, 3 and 4 nodes, and lies inside
    // 1 of 3 and 2 of 4.
    Network lossy = RING.lossless().noQueue();
    Table pairs = lossy.byPair();
    double passed = Math.sqrt(1 - pairs.doubleColumn("fixed_point").get(0));
    double erlangs =
        IntStream.rangeClosed(2, 4)
            .mapToDouble(n -> n * 3.5e-4 * (20 * n + 100 * (n + 6)) * Math.pow(passed, n - 1))
            .sum();
    double erlangB = queue(erlangs, exponential(1), 6).capacity(6).blockingProbability();
    assertRelative(1 - passed, erlangB, 1e-7);
  }

  @Test
  void blockingKeepsItsDigitsAtAnySize() {
    // Two links that share nothing are two of Erlang's loss systems.
    Network apart =
        network()
            .link("A", "B", 0, 1)
            .link("B", "C", 0, 1)
            .users("A", "B", "C")
            .lossless()
            .request(1)
            .rate("A", "C", 0)
            .noQueue();
    for (double erlangs : new double[] {990, 400}) {
      double erlangB = queue(erlangs, exponential(1), 1000).capacity(1000).blockingProbability();
      assertRelative(apart.stations(1000).rate(erlangs / 100).blockingProbability(), erlangB, 1e-8);
    }
  }

  @Test
  void aSweepKeepsTheSettingsOfAShape() {
    Table swept = RING.noQueue().stations(2).vary(USERS, 3, 5).vary(LOAD, 0.5).metrics();
    assertThat(swept.intColumn("nodes")).containsExactly(6, 10);
    Network five = ring(5, 2, 4).stations(2).request(7, 8).noQueue();
    assertRelative(
        swept.doubleColumn("blocking_probability").get(1),
        five.rate(1e-4 * 0.5 / five.load()).blockingProbability(),
        1e-9);
  }

  @Test
  void aSlipIsRefusedByName() {
    assertRefused(() -> UNEQUAL_ARMS.stations("hubb", 3).load(), "\"hubb\"", "such as \"Hub\"");
    assertRefused(() -> UNEQUAL_ARMS.stations("Delft", "Hague", 3).load(), "links()", "Delft");
    assertRefused(() -> UNEQUAL_ARMS.rate("Delft", "Hub", 1).load(), "users()", "Hub");
    assertRefused(() -> network().link("A", "A", 1, 0), "another than the first");
    assertRefused(() -> network().link("A", "B", -1, 0), "km", "-1");
    assertRefused(() -> network().load(), "needs a link");
    assertRefused(() -> RING.users("U1", "U1"), "U1", "twice");
    assertRefused(() -> RING.spacing(1e-9).load(), "spacing", "at least");
    assertRefused(() -> ring(1001, 1, 1), "1,000");
    assertRefused(() -> star(3, 1, 0).adaptive().network(), "adaptive");
    assertRefused(() -> TWO_STARS.vary(USERS, 3), "ring");
    assertRefused(() -> line(320, 0, 0).rate(1e-12).meanWait(), "50,000", "51,040");
  }
}
