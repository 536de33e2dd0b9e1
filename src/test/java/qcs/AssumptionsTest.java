package qcs;

import static org.assertj.core.api.Assertions.assertThat;
import static qcs.Expect.assertRefused;
import static qcs.Expect.assertRelative;
import static qcs.Expect.notesOf;
import static qcs.Qcs.*;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tech.tablesaw.api.Table;

/**
 * The words that drop the paper's assumptions. A value with no source beside it comes from an
 * independent solver or simulator; see the README of the reference values.
 */
class AssumptionsTest {
  private static final Star FAR = star(4, 30.1, 5).stations(12).request(7, 8);
  private static final Star SMALL = star(8, 5, 0).stations(3).request(3, 4).rate(0.00016);
  private static final Network SQUARE =
      network()
          .link("A", "P", 1, 0)
          .link("B", "Q", 2, 0)
          .link("C", "R", 1.5, 0)
          .link("D", "S", 1, 0)
          .link("P", "Q", 10, 0)
          .link("Q", "R", 6, 1)
          .link("R", "S", 7, 1)
          .link("S", "P", 5, 0)
          .link("P", "R", 11, 2)
          .stations(3)
          .request(3, 4);

  @ParameterizedTest
  @CsvSource({"0, 12, 13, 1414.26285", "2, 7, 3, 7348.234157"})
  void holdingMovesTheLoadAndNotTheService(
      double flights, int sequential, int parallel, double sojourn) {
    Star held = FAR.holding(flights);
    assertThat(held.criticalUsers()).isEqualTo(sequential);
    assertThat(held.parallel().criticalUsers()).isEqualTo(parallel);
    assertThat(held.meanService()).isEqualTo(FAR.meanService());
    Star three = held.users(3).parallel();
    assertRelative(three.meanSojourn(), sojourn, 1e-7);
    assertRelative(three.network().meanSojourn(), sojourn, 1e-7);
    assertRelative(three.simulate().meanSojourn().value(), sojourn, 0.02);
    // One server is busy for the share ρ of the time, and only then is a request in service.
    assertRelative(three.meanInSystem() - three.meanQueueLength(), three.load(), 1e-12);
  }

  @Test
  void freeingStationsEarlyReachesFurther() {
    assertRelative(
        star(10, 1, 10).stations(12).request(7).holding(0).criticalDistance(), 64.89000409, 1e-6);
    assertThat(FAR.vary(HOLDING, 0, 2).metrics().doubleColumn("holding")).containsExactly(0.0, 2.0);
    assertRefused(() -> FAR.holding(-1), "holding", "-1");
  }

  @Test
  void theDefaultsChangeNothing() {
    assertThat(FAR.holding(1).capacity(UNLIMITED).userStations(UNLIMITED)).isEqualTo(FAR);
    assertThat(SQUARE.routes(1)).isEqualTo(SQUARE);
    assertThat(FAR.packetSwitched(12).meanSojourn()).isEqualTo(FAR.meanSojourn());
    assertThat(FAR.userStations(12).meanSojourn()).isEqualTo(FAR.meanSojourn());
    assertThat(treeCode(4, 14, 4).fiber(0.2)).isEqualTo(treeCode(4, 14, 4));
  }

  @Test
  void aStarAndANetworkHaveACapacity() {
    Star net = star(11, 7.5, 0).stations(12).parallel().request(7, 8).capacity(5);
    assertRelative(net.blockingProbability(), 0.12196, 0.003);
    assertRelative(net.holding(2).network().blockingProbability(), 0.31713, 0.003);
    // With room for two it is Erlang's B with two servers, whatever the stations.
    double erlangs = 12 * net.sequential().load();
    assertRelative(
        net.sequential().capacity(2).blockingProbability(),
        erlangs * erlangs / 2 / (1 + erlangs + erlangs * erlangs / 2),
        1e-9);
  }

  @Test
  void oneServerWithACapacityIsExact() {
    // With two places a departure leaves none behind if its service saw no arrival.
    double empty = Math.exp(-0.8);
    assertRelative(
        queue(0.8, deterministic(1), 1).capacity(2).blockingProbability(),
        1 - 1 / (empty + 0.8),
        1e-12);
    for (double rate : new double[] {0.01, 0.9, 3}) {
      // A gamma law that is nearly Erlang's has no phases, but must agree with the chain that has.
      QueueModel phases = queue(rate, erlang(2, 1), 1).capacity(6);
      QueueModel general =
          phases.service(
              law(new org.apache.commons.math3.distribution.GammaDistribution(2 + 1e-9, 0.5)));
      assertThat(general.metrics().getString(0, "method")).isEqualTo("exact");
      assertRelative(general.meanWait(), phases.meanWait(), 1e-4);
      assertRelative(general.blockingProbability(), phases.blockingProbability(), 1e-3);
    }
    assertRelative(queue(3, uniform(0, 2), 1).capacity(5000).throughput(), 1, 1e-6);
  }

  @Test
  void aRequestHoldsStationsAtItsUsers() {
    assertRelative(SMALL.userStations(1).noQueue().blockingProbability(), 0.4117407117, 1e-6);
    assertRelative(
        SMALL.network().userStations(1).noQueue().blockingProbability(), 0.4117407117, 1e-6);
    assertRelative(SMALL.userStations(2).meanSojourn(), 429.15, 0.02);
    assertRelative(SMALL.userStations(1).order(FIRST_FIT).meanSojourn(), 667.09, 0.02);
    assertThat(SMALL.userStations(2).parallel().batch()).isEqualTo(2);
    assertThat(SMALL.network().userStations(1).cost()).isEqualTo(SMALL.cost());
    assertRefused(() -> SMALL.network().stations("U1", 1).load(), "userStations");
  }

  @Test
  void aUserCanBeTheBottleneck() {
    Star wide = SMALL.stations(30).userStations(1);
    // A user is in 7 of the pairs.
    assertRelative(wide.load(), 7 * wide.rate() * wide.meanService(), 1e-12);
    assertRelative(wide.network().load(), wide.load(), 1e-12);
    assertThat(wide.network().metrics().getString(0, "bottleneck")).startsWith("user U1 + user U2");
    int most = wide.criticalUsers();
    assertThat(wide.users(most + 1).load()).isLessThan(1);
    assertThat(wide.users(most + 1).meanSojourn()).isInfinite();
    assertThat(wide.users(most).simulation().trace(300))
        .allSatisfy(row -> assertThat(row.getInt("user_a")).isLessThan(row.getInt("user_b")));
  }

  @ParameterizedTest
  @CsvSource({
    "9, 7.3, 0, 1, 10, 16, 0.5294389846, 12, 1155.8",
    "11, 13.1, 1, 2, 8, 8, 0.7533285971, 12, 1018",
    "13, 30.1, 5, 1, 2147483647, 2147483647, 0.6464767447, 16, 3863"
  })
  void packetsHaveAnExactCapacityAndSimulatedWaits(
      int users,
      double km,
      int repeaters,
      int batch,
      int window,
      int most,
      double load,
      int critical,
      double sojourn) {
    Star net =
        star(users, km, repeaters)
            .stations(12)
            .batch(batch)
            .request(7, window)
            .packetSwitched(most);
    assertRelative(net.load(), load, 1e-7);
    assertThat(net.criticalUsers()).isEqualTo(critical);
    assertRelative(net.meanSojourn(), sojourn, 0.02);
    assertThat(net.metrics().getString(0, "method")).isEqualTo("simulated");
  }

  @Test
  void unlimitedPacketsInAWindowCollapse() {
    Star net = star(10, 7.5, 0).stations(12).request(7, 8).packetSwitched(UNLIMITED);
    assertThat(net.users(3).metrics().getString(0, "status")).isEqualTo("overloaded");
    assertThat(net.throughput()).isZero();
    Table trace = net.simulation().trace(300);
    assertThat(trace.stringColumn("fate").get(0)).isEqualTo("served");
    assertThat(trace.stringColumn("fate").get(299)).isEqualTo("unfinished");
    assertThat(trace.name()).contains("unfinished at");
    assertThat(queueLength(trace).last(1).intColumn("in_system").get(0))
        .isGreaterThanOrEqualTo(trace.stringColumn("fate").countOccurrences("unfinished"));
    assertThat(queueLength(trace).intColumn("in_system").max()).isGreaterThan(200);
  }

  @Test
  void whatCannotBeCombinedIsRefusedWithTheReason() {
    Star packets = FAR.packetSwitched(20);
    assertRefused(() -> packets.holding(0), "packetSwitched", "holding");
    assertRefused(() -> FAR.userStations(1).packetSwitched(20), "packetSwitched", "userStations");
    assertRefused(packets::adaptive, "packetSwitched", "adaptive");
    assertRefused(packets::network, "packetSwitched");
    assertRefused(packets::queue, "slow each other");
    assertRefused(() -> packets.order(SHORTEST_FIRST).meanSojourn(), "SHORTEST_FIRST");
    assertThat(notesOf(() -> FAR.order(LIFO).noQueue()))
        .singleElement()
        .asString()
        .contains("changes nothing");
  }

  @Test
  void aSecondRouteTakesWhatTheFirstHasNoRoomFor() {
    Network net = SQUARE.routes(2).rate(0.0003).noQueue();
    assertRelative(net.blockingProbability(), 0.045175, 0.03);
    assertRelative(SQUARE.routes(2).headroom().value(), 9.0915, 0.01);
    assertThat(net.byRepeater().stringColumn("method")).containsOnly("simulated");
  }

  /** Two disjoint routes of one station each are Erlang's ordered hunting. */
  @Test
  void theShareThatIsReroutedIsErlangsOverflow() {
    Network two =
        network()
            .link("A", "P", 0, 0)
            .link("P", "B", 0, 0)
            .link("A", "Q", 1e-6, 0)
            .link("Q", "B", 0, 0)
            .users("A", "B")
            .lossless()
            .request(1)
            .rate(0.01)
            .routes(2)
            .noQueue();
    // At one erlang B is 1/2 for one server and 1/5 for two.
    assertRelative(two.blockingProbability(), 0.2, 0.02);
    assertRelative(two.byPair().doubleColumn("rerouted").get(0), 0.3 / 0.8, 0.02);
    assertRelative(two.byRepeater().doubleColumn("load").get(1), 0.3, 0.02);
    assertThat(two.simulation().trace(50).stringColumn("route"))
        .containsOnly("A – P – B", "A – Q – B");
  }

  @Test
  void aLambdaIsAnOrderOfService() {
    QueueModel single = queue(0.8, exponential(1), 1);
    assertRelative(single.order(job -> job.service()).meanSojourn(), 2.8822, 0.02);
    assertRelative(single.order(job -> -job.service()).meanSojourn(), 10.154, 0.03);
    QueueModel kinds = queue(1, jobs(0.4, exponential(1)), jobs(0.4, exponential(1)));
    assertRelative(
        kinds.order(job -> job.arrival() + 5 * job.kind()).byKind().doubleColumn("sojourn").get(0),
        3.868,
        0.03);
    Network ring = ring(7, 2, 4).stations(2).request(7, 8);
    assertThat(ring.order(job -> 0).simulation().trace(200).doubleColumn("start_us").asList())
        .isEqualTo(ring.simulation().trace(200).doubleColumn("start_us").asList());
  }

  @Test
  void aLambdaThatFailsIsReportedWithItsJob() {
    QueueModel single = queue(0.8, exponential(1), 1);
    assertRefused(() -> single.order(job -> Double.NaN).meanSojourn(), "key for job", "NaN");
    assertRefused(
        () -> single.order(job -> 1 / (job.kind() - 1)).meanSojourn(), "key for job", "by zero");
    assertRefused(
        () -> FAR.users(8).packetSwitched(13).order(job -> job.service()).meanSojourn(),
        "service() is not known");
  }

  @Test
  void aLambdaIsAskedAgainAfterWhatItReadsHasChanged() {
    double[] sign = {1};
    QueueModel own = queue(0.5, exponential(1), 1).order(job -> sign[0] * job.service());
    double shortest = own.meanWait();
    sign[0] = -1;
    assertThat(own.meanWait()).isGreaterThan(1.5 * shortest);
  }

  @Test
  void theCriticalUsersCanMeetAnyCondition() {
    Star net = star(11, 7.5, 0).stations(12).parallel().request(7, 8);
    assertThat(net.criticalUsers(s -> s.meanSojourn() <= 400)).isEqualTo(9);
    assertThat(net.criticalUsers(s -> false)).isOne();
    assertThat(net.criticalUsers(s -> s.users() <= 1234)).isEqualTo(1234);
    assertRefused(() -> net.criticalUsers(s -> true), "still holds");
  }

  @Test
  void aCodeHasItsFibre() {
    Code code = treeCode(4, 14, 4).fiber(0.16).efficiency(0.95);
    assertRelative(code.attenuation(3), 0.002455646383, 1e-7);
    assertThat(FAR.loss(code).vary(EFFICIENCY, 0.95).metrics().doubleColumn("p").get(0))
        .isEqualTo(code.success(30.1, 5));
  }
}
