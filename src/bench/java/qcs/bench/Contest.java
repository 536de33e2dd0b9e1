package qcs.bench;

import static qcs.Qcs.*;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import qcs.Estimate;
import qcs.Network;
import qcs.Simulation;
import qcs.Star;
import qcs.bench.SsjNetworks.Node;
import qcs.queueing.Order;
import tech.tablesaw.api.Table;
import umontreal.ssj.probdist.Distribution;

/** One model, in our words and as SSJ's. The peer's tables are built here, outside its time. */
record Contest(Simulation ours, Supplier<SsjModel> peer) {
  /** Chance alone parts two means by so many standard errors about once in 50,000 times. */
  private static final double MOST_DISAGREEMENT = 5;

  /** Fails unless the peer's run found the mean sojourn time that we did. */
  static void checkAgreement(Estimate ours, SsjModel peer) {
    double mean = peer.sojourns.mean();
    double error = Math.hypot(ours.standardError(), peer.sojourns.standardError());
    if (!(Math.abs(mean - ours.value()) <= MOST_DISAGREEMENT * error)) {
      throw new IllegalStateException("SSJ found " + mean + " ± " + error + ", and we " + ours);
    }
  }

  /** A star with a fixed batch, which is an M/G/s queue. */
  static Contest ofStar(Star star, boolean lindley) {
    double rate = star.queue().arrivalRate();
    int servers = star.stations() / star.batch();
    Distribution law = SsjLaws.circuit(star.batches(), star.meanService(), star.forwardingTime());
    return new Contest(
        star.simulation(),
        () ->
            lindley
                ? new SsjQueues.Lindley(rate, law, servers)
                : new SsjQueues.Pool(rate, law, servers, false));
  }

  /** M/G/1 at a load of 0.9, with a lognormal service of C² = 1. */
  static Contest oneServer(boolean lindley) {
    Distribution law = SsjLaws.lognormal(1, 1);
    return new Contest(
        queue(0.9, lognormal(1, 1), 1).simulation(),
        () ->
            lindley ? new SsjQueues.Lindley(0.9, law, 1) : new SsjQueues.Pool(0.9, law, 1, false));
  }

  /** M/G/2 at a load of 0.9, with a lognormal service of C² = 2. */
  static Contest shortestFirst() {
    Distribution law = SsjLaws.lognormal(1, 2);
    return new Contest(
        queue(1.8, lognormal(1, 2), 2).order(SHORTEST_FIRST).simulation(),
        () -> new SsjQueues.Pool(1.8, law, 2, true));
  }

  static Contest priorities() {
    return new Contest(
        queue(4, jobs(1.2, exponential(0.5)), jobs(1.2, exponential(1)), jobs(0.9, exponential(2)))
            .order(PRIORITY)
            .simulation(),
        () ->
            new SsjQueues.Priorities(
                3.3, new double[] {1.2 / 3.3, 1.2 / 3.3}, new double[] {0.5, 1, 2}, 4));
  }

  static Contest impatience() {
    return new Contest(
        queue(48, exponential(1), 50).patience(exponential(2)).simulation(),
        () -> new SsjQueues.Impatience(48, 50, 2));
  }

  /** The better of two among 100 servers, at a load of 0.9. */
  static Contest betterOfTwo() {
    return new Contest(
        queue(90, exponential(1), 100)
            .dispatch(
                (job, present) -> {
                  int one = (int) (present.length * job.random());
                  int other = (int) (present.length * job.random());
                  return present[one] <= present[other] ? one : other;
                })
            .simulation(),
        () -> new SsjQueues.BetterOfTwo(90, 100));
  }

  /** A web service with no product form, whose three tiers have loads of 0.7, 0.83 and 0.8. */
  static Contest openNetwork() {
    Node[] nodes = {
      new Node(SsjLaws.lognormal(1, 0.5), 0.7, 1, new int[] {1}),
      new Node(SsjLaws.lognormal(1, 2), 1, 2, new int[] {2, -1}, 0.4),
      new Node(SsjLaws.lognormal(1, 1), 1.2, 1, new int[] {1})
    };
    return new Contest(
        queueNetwork()
            .node("web", lognormal(0.7, 0.5), 1)
            .node("application", lognormal(1, 2), 2)
            .node("database", lognormal(1.2, 1), 1)
            .arrivals("web", 1)
            .route("web", "application", 1)
            .route("application", "database", 0.4)
            .route("database", "application", 1)
            .simulation(),
        () -> new SsjNetworks.Queues(1, 0, nodes));
  }

  static Contest closedNetwork() {
    Node[] nodes = {
      new Node(SsjLaws.EXPONENTIAL, 0.1, 1, new int[] {1, 2}, 0.8),
      new Node(SsjLaws.EXPONENTIAL, 0.3, 2, new int[] {-1}),
      new Node(SsjLaws.EXPONENTIAL, 5, UNLIMITED, new int[] {-1})
    };
    return new Contest(
        queueNetwork()
            .node("cpu", exponential(0.1), 1)
            .node("disk", exponential(0.3), 2)
            .node("desk", exponential(5), UNLIMITED)
            .route("cpu", "disk", 0.8)
            .route("cpu", "desk", 0.2)
            .route("disk", "cpu", 1)
            .route("desk", "cpu", 1)
            .population(10)
            .simulation(),
        () -> new SsjNetworks.Queues(0, 10, nodes));
  }

  /** A ring of seven, on which a pair holds a station at two, three or four nodes in a row. */
  static Contest ringOfSeven(double rate, Order order) {
    Network model = ring(7, 2, 4).stations(6).request(7, 8).rate(rate).order(order);
    int[][] routes =
        IntStream.range(0, 21)
            .mapToObj(i -> IntStream.range(i, i + 2 + i / 7).map(node -> node % 7).toArray())
            .toArray(int[][]::new);
    Table pairs = model.noQueue().byPair().sortAscendingOn("km");
    Distribution[] laws = new Distribution[routes.length];
    for (int first = 0; first < routes.length; first += 7) {
      Arrays.fill(
          laws,
          first,
          first + 7,
          SsjLaws.circuit(
              window(7, 8, pairs.doubleColumn("p").get(first), 1),
              pairs.doubleColumn("service_us").get(first),
              star(2, 0, 0).forwardingTime()));
    }
    int[] free = {6, 6, 6, 6, 6, 6, 6};
    return new Contest(
        model.simulation(),
        () -> new SsjNetworks.Circuits(21 * rate, routes, laws, free, order == FIRST_FIT));
  }
}
