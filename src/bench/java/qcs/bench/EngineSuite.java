package qcs.bench;

import static qcs.Qcs.*;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import qcs.Network;
import qcs.QueueModel;
import qcs.QueueNetwork;
import qcs.Simulation;
import qcs.bench.Turns.Rival;
import qcs.law.Exponential;
import qcs.queueing.Order;
import qcs.simulation.Outcome;
import qcs.simulation.RunPlan;
import qcs.simulation.Simulator;
import qcs.system.JobKind;
import qcs.system.JobSystem;
import qcs.system.Source;
import qcs.work.Numbers;
import tech.tablesaw.api.Table;
import umontreal.ssj.probdist.Distribution;

/**
 * The event engine beside SSJ on the same models, and its cost as queues grow. Our times are those
 * of whole runs, with the test for overload, the histogram and the estimates.
 */
public final class EngineSuite {
  private static final long OUR_REQUESTS = 4_000_000;
  private static final long PEER_REQUESTS = 1_000_000;
  private static final int NODES = 7;
  private static final int STATIONS_EACH = 6;
  private static final double RING_RATE = 3.5e-4;

  /** The pools of each pair of the ring: two, three or four in a row. */
  private static final int[][] ROUTES =
      IntStream.range(0, 3 * NODES)
          .mapToObj(i -> IntStream.range(i, i + 2 + i / NODES).map(pool -> pool % NODES).toArray())
          .toArray(int[][]::new);

  private EngineSuite() {}

  public static void main(String[] arguments) {
    Report.header("Measure", "Ours", "Beside", "Ratio", "Target", "Result");
    priorities();
    impatience();
    closedNetwork();
    ringOfSeven(FIFO);
    ringOfSeven(FIRST_FIT);
    crowd(PROCESSOR_SHARING);
    crowd(SHORTEST_REMAINING);
    longQueue();
  }

  private static void priorities() {
    double[] rates = {1.2, 1.2, 0.9};
    double[] means = {0.5, 1, 2};
    QueueModel model =
        queue(
                4,
                jobs(rates[0], exponential(means[0])),
                jobs(rates[1], exponential(means[1])),
                jobs(rates[2], exponential(means[2])))
            .order(PRIORITY);
    double[] shares = {rates[0] / 3.3, rates[1] / 3.3, rates[2] / 3.3};
    Turns.againstPeer(
        "three priorities, 4 servers, load 0.9",
        ours(model.simulation()),
        Turns.peer(
            PEER_REQUESTS,
            model.byKind().doubleColumn("wait").get(0),
            () ->
                new SsjModels.Priorities(3.3, shares, means, 4).meanWaitOfTheUrgent(PEER_REQUESTS)),
        3);
  }

  private static void impatience() {
    QueueModel model = queue(48, exponential(1), 50).patience(exponential(2));
    Turns.againstPeer(
        "impatience, 50 servers, load 0.96",
        ours(model.simulation()),
        Turns.peer(
            PEER_REQUESTS,
            model.abandonProbability(),
            () -> new SsjModels.Impatience(48, 50, 2).abandonProbability(PEER_REQUESTS)),
        3);
  }

  private static void closedNetwork() {
    QueueNetwork model =
        queueNetwork()
            .node("cpu", exponential(0.1), 1)
            .node("disk", exponential(0.3), 2)
            .node("desk", exponential(5), UNLIMITED)
            .route("cpu", "disk", 0.8)
            .route("cpu", "desk", 0.2)
            .route("disk", "cpu", 1)
            .route("desk", "cpu", 1)
            .population(10);
    double[][] shares = {{0, 0.8, 0.2}, {1, 0, 0}, {1, 0, 0}};
    Turns.againstPeer(
        "visits in a closed network of 3 nodes and 10 jobs",
        ours(model.simulation()),
        Turns.peer(
            PEER_REQUESTS,
            model.throughput("cpu"),
            () ->
                new SsjModels.ClosedNetwork(
                        new double[] {0.1, 0.3, 5}, new int[] {1, 2, UNLIMITED}, shares)
                    .throughputOfTheFirst(10, PEER_REQUESTS)),
        3);
  }

  private static void ringOfSeven(Order order) {
    Network model =
        ring(NODES, 2, 4)
            .stations(STATIONS_EACH)
            .batch(1)
            .request(7, 8)
            .rate(RING_RATE)
            .order(order);
    Table pairs = model.byPair().sortAscendingOn("km");
    List<Distribution> laws = new ArrayList<>();
    for (int pair = 0; pair < ROUTES.length; pair++) {
      laws.add(
          SsjQueue.serviceLaw(
              window(7, 8, pairs.doubleColumn("p").get(pair), 1),
              pairs.doubleColumn("service_us").get(pair),
              star(2, 0, 0).forwardingTime()));
    }
    int[] free = IntStream.range(0, NODES).map(pool -> STATIONS_EACH).toArray();
    double rate = RING_RATE * ROUTES.length;
    Turns.againstPeer(
        "a ring of seven, " + order,
        ours(model.simulation()),
        Turns.peer(
            PEER_REQUESTS,
            model.meanSojourn(),
            () ->
                new SsjModels.Circuits(rate, ROUTES, laws, free, order == FIRST_FIT)
                    .meanSojourn(PEER_REQUESTS)),
        3);
  }

  /** Each job that leaves is replaced at once, which holds the number present. */
  private static void crowd(Order order) {
    JobSystem system =
        JobSystem.of(Source.closed(1), List.of(new JobKind(1, new Exponential(1))), List.of(1))
            .withOrder(order);
    Turns.growth(
        "with 1,000 present, " + order, holding(system, 1000), "10", holding(system, 10), 3);
  }

  /** The ring again. About 13 circuits are in service, and the rest of its population wait. */
  private static void longQueue() {
    List<JobKind> kinds = new ArrayList<>();
    for (int[] route : ROUTES) {
      kinds.add(new JobKind(1.0 / ROUTES.length, new Exponential(1)).holding(1, route));
    }
    JobSystem system =
        JobSystem.of(Source.closed(1), kinds, Collections.nCopies(NODES, STATIONS_EACH))
            .withOrder(FIRST_FIT);
    Turns.growth(
        "with " + waiting(system, 1013) + " waiting, FIRST_FIT",
        holding(system, 1013),
        waiting(system, 22),
        holding(system, 22),
        2);
  }

  private static String waiting(JobSystem system, int population) {
    return Numbers.rounded(run(system, population).all().meanQueueLength().value(), 3);
  }

  private static Rival holding(JobSystem system, int population) {
    return new Rival(PEER_REQUESTS, () -> run(system, population));
  }

  private static Outcome run(JobSystem system, int population) {
    return Simulator.run(
        system.withSource(Source.closed(population)),
        new RunPlan(1, 0.01, PEER_REQUESTS, 1, false));
  }

  private static Rival ours(Simulation simulation) {
    return new Rival(OUR_REQUESTS, simulation.requests(OUR_REQUESTS).threads(1)::run);
  }
}
