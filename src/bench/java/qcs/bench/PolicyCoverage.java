package qcs.bench;

import static qcs.Qcs.*;
import static qcs.bench.Coverage.asked;
import static qcs.bench.Coverage.cell;
import static qcs.bench.Coverage.sojourn;
import static qcs.bench.CoverageSuite.POLLACZEK;

import java.util.List;
import qcs.Network;
import qcs.QueueModel;
import qcs.SimulationResult;
import qcs.Star;

/** The part of {@link CoverageSuite} that drops the paper's assumptions, or has a user's policy. */
record PolicyCoverage(Coverage coverage) {
  /** One packet that arrives half of the time: B is geometric, with E[B] = 2 and Var[B] = 2. */
  private static final Star COIN = star(2, 5, 0).success(0.5).request(1);

  private static final double FLIGHT = 50;
  private static final double SERVICE = FLIGHT + 200;
  private static final double VARIANCE = 2e4;

  void report() {
    assumptions();
    packets();
    routes();
    ownOrders();
    dispatch();
  }

  private void assumptions() {
    for (int flights : new int[] {0, 2}) {
      coverage.row(
          "holding(" + flights + ")",
          POLLACZEK,
          COIN.rate(2e-3).holding(flights).simulation(),
          sojourn(SERVICE + Truths.pollaczekKhinchine(2e-3, 200 + flights * FLIGHT, VARIANCE)));
    }
    // A departure leaves nobody behind if nobody came during that service.
    double full = 1 - 1 / (Math.exp(-0.9) + 0.9);
    coverage.row(
        "capacity(2) on a star",
        "M/D/1/2",
        COIN.lossless().rate(6e-3).capacity(2).simulation(),
        sojourn(150 + full / (6e-3 * (1 - full))),
        asked("blocking", SimulationResult::blockingProbability, full));
    // Any two pairs of three users have one in common, so one request is served at a time.
    Star three = COIN.users(3).stations(3).userStations(1).rate(8e-4);
    for (Star star : List.of(three, three.order(FIRST_FIT))) {
      coverage.row(
          "userStations(1), three users, " + (star == three ? FIFO : FIRST_FIT),
          POLLACZEK,
          star.simulation(),
          sojourn(SERVICE + Truths.pollaczekKhinchine(24e-4, SERVICE, VARIANCE)));
    }
    // Five users have 10 ways to hold one circuit, and 15 to hold two.
    double each = 4e-4 * SERVICE;
    double carried = (10 * each + 30 * each * each) / (1 + 10 * each + 15 * each * each);
    coverage.row(
        "userStations(1), five users, no queue",
        "Kelly's product form",
        three.users(5).rate(4e-4).noQueue().simulation(),
        asked("blocking", SimulationResult::blockingProbability, 1 - carried / (10 * each)));
  }

  private void packets() {
    Star star = star(2, 1.3, 0).stations(2).success(0.8).request(2, 3).rate(2.5e-3);
    coverage.row(
        "packetSwitched(4), with a window",
        "An independent simulator",
        star.packetSwitched(4).simulation(),
        () -> List.of(sojourn(Truths.packetSojourn(star, 4))));
    Star open = star.request(2).rate(4e-3);
    coverage.row(
        "packetSwitched(UNLIMITED)",
        "An independent simulator",
        open.packetSwitched(UNLIMITED).simulation(),
        () -> List.of(sojourn(Truths.packetSojourn(open, UNLIMITED))));
  }

  /** Two routes of one repeater each, whose lengths differ by too little to matter. */
  private void routes() {
    Network two =
        network()
            .link("A", "P", 0, 0)
            .link("P", "B", 0, 0)
            .link("A", "Q", 1e-6, 0)
            .link("Q", "B", 0, 0)
            .users("A", "B")
            .stations(2)
            .success(0.5)
            .request(1)
            .routes(2)
            .rate(0.0125);
    double first = Truths.erlangB(2.5, 2);
    double both = Truths.erlangB(2.5, 4);
    coverage.row(
        "routes(2), no queue",
        "Erlang B",
        two.noQueue().simulation().precision(0.03),
        asked("blocking", SimulationResult::blockingProbability, both),
        cell("rerouted", SimulationResult::metrics, 0, "rerouted", (first - both) / (1 - both)));
    coverage.row(
        "routes(2), constant service",
        "Crommelin",
        two.lossless().rate(0.028).simulation(),
        sojourn(queue(0.028, deterministic(100), 4).meanSojourn()));
  }

  private void ownOrders() {
    QueueModel single = queue(0.7, exponential(1), 1);
    coverage.row(
        "order(job -> job.service())",
        "Phipps",
        single.order(job -> job.service()).simulation(),
        sojourn(single.order(SHORTEST_FIRST).meanSojourn()));
    coverage.row(
        "order(job -> job.random())",
        "Erlang C",
        single.order(job -> job.random()).simulation(),
        sojourn(1 / 0.3));
  }

  private void dispatch() {
    coverage.row(
        "dispatch at random, 4 servers",
        POLLACZEK,
        queue(2.4, deterministic(1), 4)
            .dispatch((job, present) -> (int) (job.random() * 4))
            .simulation(),
        sojourn(1 + Truths.pollaczekKhinchine(0.6, 1, 0)));
    QueueModel pair = queue(1.4, exponential(1), 2);
    // Each server is E2/M/1, whose root σ solves σ = (1.4/(2.4 − σ))².
    coverage.row(
        "dispatch in turn, 2 servers",
        "Takács",
        pair.dispatch((job, present) -> (int) (job.number() % 2)).simulation(),
        sojourn(1 / (1 - (3.8 - Math.sqrt(6.6)) / 2)));
    coverage.row(
        "dispatch to the shorter of 2",
        "The balance equations",
        pair.dispatch((job, present) -> present[0] <= present[1] ? 0 : 1).simulation(),
        () -> List.of(sojourn(Truths.shorterOfTwo(1.4))));
  }
}
