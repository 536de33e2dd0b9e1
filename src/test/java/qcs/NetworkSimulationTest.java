package qcs;

import static org.assertj.core.api.Assertions.assertThat;
import static qcs.Expect.assertRelative;
import static qcs.Expect.notesOf;
import static qcs.Networks.PARALLEL_RING;
import static qcs.Networks.RING;
import static qcs.Networks.TWO_STARS;
import static qcs.Networks.UNEQUAL_ARMS;
import static qcs.Qcs.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/** What is simulated on a network. */
class NetworkSimulationTest {
  /** From an independent event simulator. The last column is a rate 3% beyond FIFO's capacity. */
  @ParameterizedTest
  @CsvSource({
    "arms, 1.3385, 1635.2, 1635.2, 4.688e-4",
    "stars, 1.3514, 1127.6, 1104.4, 4.594e-4",
    "ring, 1.3378, 1087.3, 1038.1, 4.823e-4",
    "parallel ring, 1.332, 1154.5, 846.44, 1.303e-4"
  })
  void headroomTimesAndStatusAreTrue(
      String name, double headroom, double fifo, double firstFit, double tooFast) {
    Network net = Networks.named(name);
    assertRelative(net.headroom().value(), headroom, 0.01);
    assertRelative(net.simulation().precision(0.002).run().meanSojourn().value(), fifo, 0.008);
    assertRelative(
        net.order(FIRST_FIT).simulation().precision(0.002).run().meanSojourn().value(),
        firstFit,
        0.008);
    Network overloaded = net.rate(tooFast);
    assertThat(overloaded.metrics().getString(0, "status")).isEqualTo("overloaded");
    assertThat(overloaded.meanWait()).isInfinite();
    assertThat(overloaded.byPair().doubleColumn("sojourn_us"))
        .containsOnly(Double.POSITIVE_INFINITY);
  }

  @Test
  void aNumberSaysHowItWasObtained() {
    assertThat(notesOf(RING::meanSojourn)).singleElement().asString().contains("95% interval");
    assertThat(RING.headroom().toString()).contains("simulated");
    assertThat(UNEQUAL_ARMS.headroom().toString()).isEqualTo("1.33839 (exact)");
    assertThat(RING.byPair().stringColumn("method").asSet()).containsExactly("simulated");
  }

  @Test
  void aStarsSimulationIsThatOfItsNetwork() {
    Star star = star(6, 7.5, 1).stations(6).batch(2).request(7, 8).rate(2e-4).controlTime(10);
    for (Star each : List.of(star, star.noQueue(), star.demand(1e4, time -> time / 1e4))) {
      assertRelative(
          each.network().simulation().requests(20_000).run().meanSojourn().value(),
          each.simulation().requests(20_000).run().meanSojourn().value(),
          1e-9);
    }
  }

  @Test
  void simulatedBlockingAgreesWithTheProductFormForEachPair() {
    Network net =
        ring(4, 2, 4).stations(3).stations("R2", 5).parallel().request(7, 8).noQueue().rate(4e-4);
    Table exact = net.byPair();
    Table measured = net.simulation().packetByPacket().requests(300_000).run().byPair();
    for (int pair = 0; pair < exact.rowCount(); pair++) {
      double truth = exact.doubleColumn("blocking_probability").get(pair);
      double low = measured.doubleColumn("blocking_low").get(pair);
      double high = measured.doubleColumn("blocking_high").get(pair);
      assertThat(truth).isBetween(low - (high - low) / 2, high + (high - low) / 2);
      assertThat(high - low).isLessThan(0.1 * truth);
      assertRelative(
          measured.doubleColumn("sojourn_us").get(pair),
          exact.doubleColumn("sojourn_us").get(pair),
          0.01);
    }
  }

  @Test
  void firstFitStarvesALongRouteAndServesTheShortOnes() {
    // The long route needs twelve repeaters idle at once, each of which is so a fifth of the time.
    Network net = network().lossless().request(1).rate(0).rate("0", "12", 1e-6).order(FIRST_FIT);
    for (int i = 0; i < 12; i++) {
      net = net.link("" + i, "" + (i + 1), 0, 1).rate("" + i, "" + (i + 1), 8e-3);
    }
    net = net.users(net.nodes());
    assertThat(net.load()).isLessThan(0.81);
    Table pairs = net.byPair();
    Table starved = pairs.where(pairs.stringColumn("status").isEqualTo("overloaded"));
    assertThat(starved.stringColumn("to")).containsExactly("12");
    assertThat(starved.doubleColumn("wait_us")).containsOnly(Double.POSITIVE_INFINITY);
    // Each short route is M/D/1, whose wait is ρT / 2(1 − ρ).
    assertRelative(pairs.doubleColumn("wait_us").get(0), 200, 0.15);
    assertThat(net.meanSojourn()).isInfinite();
  }

  @Test
  void neighboursNeverWaitEvenInAnOverloadedNetwork() {
    Network net = line(3, 1, 1).users("U1", "R1", "U3").rate(1).lossless();
    assertThat(net.byPair().stringColumn("status"))
        .containsExactly("stable", "overloaded", "overloaded");
    assertThat(net.byPair().doubleColumn("sojourn_us").get(0)).isEqualTo(5 + 600);
  }

  @Test
  void aPairThatNeedsNoTimeLeavesTheOthersAlone() {
    // A and B are in one place. B and C hold one station for 100 µs: M/D/1 at load 0.5.
    Network net =
        network()
            .link("A", "B", 0, 0)
            .link("B", "C", 0, 1)
            .users("A", "B", "C")
            .lossless()
            .request(1)
            .rate(0)
            .rate("A", "B", 1e-3)
            .rate("B", "C", 5e-3);
    Table pairs = net.byPair();
    assertThat(pairs.doubleColumn("sojourn_us").get(0)).isZero();
    assertRelative(pairs.doubleColumn("wait_us").get(2), 50, 0.05);
  }

  @Test
  void aTraceNeverHoldsMoreStationsThanARepeaterHas() {
    String[] names = {"a", "b", "c", "d", "e", "f"};
    int full = 0;
    for (int seed = 0; seed < 24; seed++) {
      Network net = Networks.random(new Random(seed), names);
      net = seed % 3 == 0 ? net.noQueue() : net.order(seed % 3 == 1 ? FIFO : FIRST_FIT);
      Table trace = net.simulation().seed(seed).trace(400);
      for (Row repeater : net.byRepeater()) {
        int most = mostHeld(trace, repeater.getString("repeater"));
        assertThat(most).isLessThanOrEqualTo(repeater.getInt("stations"));
        full += most == repeater.getInt("stations") ? 1 : 0;
      }
    }
    assertThat(full).as("repeaters that filled up").isGreaterThan(50);
  }

  private static int mostHeld(Table trace, String repeater) {
    TreeMap<Double, Integer> changes = new TreeMap<>();
    for (Row request : trace) {
      List<String> nodes = List.of(request.getString("route").split(" – "));
      List<String> held = new ArrayList<>(nodes.subList(1, nodes.size() - 1));
      for (int i = 1; i < nodes.size(); i++) {
        held.add(nodes.get(i - 1) + " – " + nodes.get(i));
        held.add(nodes.get(i) + " – " + nodes.get(i - 1));
      }
      if (held.contains(repeater) && !request.isMissing("start_us")) {
        changes.merge(request.getDouble("start_us"), request.getInt("batch"), Integer::sum);
        changes.merge(request.getDouble("end_us"), -request.getInt("batch"), Integer::sum);
      }
    }
    int held = 0;
    int most = 0;
    for (int change : changes.values()) {
      held += change;
      most = Math.max(most, held);
    }
    return most;
  }

  @Test
  void aTraceShowsTheStationsOfTheBusiestRepeater() {
    Table trace = TWO_STARS.batch(2).rate(1e-3).simulation().trace(60);
    for (Row request : trace) {
      assertThat(request.getString("held_stations"))
          .matches(request.getString("route").contains("Y") ? "1-2|3-4|5-6" : "");
    }
    assertThat(queueLength(trace).rowCount()).isGreaterThan(60);
  }

  @Test
  void strategiesAndOrdersAreComparedAsOnAStar() {
    Table compared = PARALLEL_RING.vary(RATE, 9.5e-5, 3.5e-4).compare();
    assertThat(compared.stringColumn("serves")).containsExactly("both", "sequential");
    assertRelative(compared.doubleColumn("parallel_us").get(0), 1154.5, 0.02);
    assertRelative(compared.doubleColumn("sequential_us").get(1), 1087.3, 0.02);
    Table orders = PARALLEL_RING.vary(ORDER, FIFO, FIRST_FIT).metrics();
    assertRelative(orders.doubleColumn("sojourn_us").get(1), 846.44, 0.02);
    Table batches = RING.vary(BATCH, 1, 2, 3, 6).metrics();
    assertThat(RING.bestBatch().meanSojourn()).isEqualTo(batches.doubleColumn("sojourn_us").min());
  }
}
