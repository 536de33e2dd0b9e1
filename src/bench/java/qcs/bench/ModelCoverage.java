package qcs.bench;

import static qcs.Qcs.*;
import static qcs.bench.Coverage.asked;
import static qcs.bench.Coverage.cell;
import static qcs.bench.Coverage.part;
import static qcs.bench.Coverage.sojourn;

import java.util.List;
import qcs.Network;
import qcs.QueueModel;
import qcs.QueueNetwork;
import qcs.Simulation;
import qcs.SimulationResult;
import qcs.queueing.Order;

/** The part of {@link CoverageSuite} for orders, sources, networks and chains. */
record ModelCoverage(Coverage coverage) {
  void report() {
    orders();
    sources();
    changingDemand();
    networksOfQueues();
    ownNodes();
    circuits();
  }

  private void orders() {
    QueueModel even = queue(0.1, uniform(2, 8), 1);
    order(even, LIFO, CoverageSuite.POLLACZEK);
    order(even, RANDOM_ORDER, CoverageSuite.POLLACZEK);
    order(even, SHORTEST_FIRST, "Phipps");
    order(even, SHORTEST_REMAINING, "Schrage–Miller");
    order(even, PROCESSOR_SHARING, "E[T]/(1 − ρ)");
    for (Order order : List.of(PRIORITY, PREEMPTIVE_PRIORITY)) {
      QueueModel model =
          queue(1, jobs(0.2, exponential(1)), jobs(0.2, deterministic(2))).order(order);
      coverage.row(
          order + ", load 0.6",
          "Cobham",
          model.simulation().precision(0.02),
          sojourn(model.meanSojourn()),
          part("urgent kind", SimulationResult::byKind, 0, model.byKind()),
          part("other kind", SimulationResult::byKind, 1, model.byKind()));
    }
    QueueModel over =
        queue(1, jobs(0.3, exponential(1)), jobs(0.5, deterministic(2))).order(PRIORITY);
    coverage.row(
        "PRIORITY, load 1.3",
        "Cobham",
        over.simulation(),
        part("urgent kind", SimulationResult::byKind, 0, over.byKind()));
    QueueModel tails =
        queue(1, jobs(0.3, exponential(1)), jobs(0.2, exponential(1))).order(PREEMPTIVE_PRIORITY);
    coverage.row(
        "byKind(0.95), PREEMPTIVE_PRIORITY",
        "The urgent kind is M/M/1",
        tails.simulation().precision(0.03),
        cell("its quantile", run -> run.byKind(0.95), 0, "quantile", Math.log(20) / 0.7));
  }

  private void order(QueueModel queue, Order order, String source) {
    QueueModel model = queue.order(order);
    coverage.row(order + ", load 0.5", source, model.simulation(), sojourn(model.meanSojourn()));
  }

  private void sources() {
    QueueModel calls = queue(9, exponential(1), 10).patience(exponential(2));
    coverage.row(
        "Erlang A, 10 servers, load 0.9",
        "Birth–death chain",
        calls.simulation(),
        sojourn(calls.meanSojourn()),
        asked("abandoning", SimulationResult::abandonProbability, calls.abandonProbability()),
        asked("waiting at all", SimulationResult::waitProbability, calls.waitProbability()),
        asked("queue length", SimulationResult::meanQueueLength, calls.meanQueueLength()));
    QueueModel repair = queue(0.1, exponential(1), 2).population(15);
    coverage.row(
        "Machine repair, 15 sources",
        "Birth–death chain",
        repair.simulation(),
        sojourn(repair.meanSojourn()),
        asked("throughput", SimulationResult::throughput, repair.throughput()));
    QueueModel bursty = queue(hyperexponential(0.7, 4), exponential(1), 3);
    coverage.row(
        "H2/M/3, load 0.48",
        "Takács",
        bursty.simulation(),
        sojourn(bursty.meanSojourn()),
        asked("waitWithin", run -> run.waitWithin(0.5), bursty.waitWithin(0.5)),
        asked("sojournWithin", run -> run.sojournWithin(2), bursty.sojournWithin(2)),
        asked("waitQuantile", run -> run.waitQuantile(0.95), bursty.waitQuantile(0.95)));
    coverage.row(
        "M/G/∞",
        "Little's law",
        queue(5, lognormal(2, 2), UNLIMITED).simulation(),
        asked("in system", SimulationResult::meanInSystem, 10));
  }

  private void changingDemand() {
    double[] factors = {0.5, 1.5, 1};
    QueueModel day = queue(4, exponential(1), 6).demand(24, time -> factors[(int) (time / 8)]);
    coverage.row(
        "demand on M/M/6, peak at load 1",
        "The forward equations",
        day.simulation(),
        () -> List.of(sojourn(Truths.periodicSojourn(new double[] {2, 6, 4}, 8, 6))));
  }

  private void networksOfQueues() {
    QueueNetwork computer =
        queueNetwork()
            .node("cpu", exponential(0.1), 1)
            .node("disk", exponential(0.3), 2)
            .route("cpu", "disk", 0.8)
            .route("disk", "cpu", 1);
    QueueNetwork open = computer.arrivals("cpu", 0.8);
    coverage.row(
        "Open network of queues",
        "Jackson",
        open.simulation().precision(0.03),
        sojourn(open.meanSojourn()),
        asked("throughput", SimulationResult::throughput, 0.8),
        part("one node", SimulationResult::byNode, 1, open.byNode()));
    QueueNetwork closed =
        computer
            .node("desk", exponential(5), UNLIMITED)
            .route("cpu", "desk", 0.2)
            .route("desk", "cpu", 1)
            .population(10);
    coverage.row(
        "Closed network of queues",
        "Gordon–Newell",
        closed.simulation(),
        sojourn(closed.meanSojourn()),
        part("one node", SimulationResult::byNode, 1, closed.byNode()));
    coverage.row(
        "Markov chain of three states",
        "Detailed balance",
        markovChain(new double[][] {{-1, 1, 0}, {2, -3, 1}, {0, 4, -4}}).simulation(),
        sojourn(13.0 / 8),
        cell("one state", SimulationResult::byNode, 2, "in_system", 1.0 / 13));
  }

  private void ownNodes() {
    QueueNetwork line =
        queueNetwork().node("a", exponential(0.5), 1).route("a", "b", 1).arrivals("a", 0.9);
    QueueNetwork shared = line.node("b", lognormal(0.6, 1), 1).order("b", PROCESSOR_SHARING);
    double atShared = 0.6 / (1 - 0.9 * 0.6);
    coverage.row(
        "A node's order: shared, lognormal",
        "BCMP",
        shared.simulation(),
        sojourn(0.5 / (1 - 0.9 * 0.5) + atShared),
        cell("that node", SimulationResult::byNode, 1, "sojourn", atShared));
    double lost = Math.pow(0.9, 3) * (1 - 0.9) / (1 - Math.pow(0.9, 4));
    coverage.row(
        "A node's capacity",
        "Burke, and M/M/1/3",
        line.node("b", exponential(1), 1).capacity("b", 3).simulation().precision(0.03),
        asked("blocking", SimulationResult::blockingProbability, lost),
        asked("throughput", SimulationResult::throughput, 0.9 * (1 - lost)));
  }

  private void circuits() {
    Network ring = ring(7, 2, 4).stations(6).batch(1).request(7, 8).rate(3.5e-4);
    for (Order order : List.of(FIFO, FIRST_FIT)) {
      Simulation simulation = ring.order(order).simulation();
      coverage.row(
          "Ring of seven, " + order,
          CoverageSuite.LONG_RUN,
          simulation,
          () -> {
            SimulationResult truth = CoverageSuite.longRun(simulation);
            return List.of(
                sojourn(truth.meanSojourn().value()),
                part("near pair", SimulationResult::byPair, 0, truth.byPair()),
                part("far pair", SimulationResult::byPair, 2, truth.byPair()));
          });
    }
    Network lossy = ring.noQueue();
    coverage.row(
        "Ring of seven, no queue",
        "Kelly's product form",
        lossy.simulation().precision(0.03),
        asked("blocking", SimulationResult::blockingProbability, lossy.blockingProbability()));
  }
}
