package qcs.bench;

import static qcs.Qcs.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import qcs.Estimate;
import qcs.Network;
import qcs.QueueModel;
import qcs.QueueNetwork;
import qcs.Simulation;
import qcs.SimulationResult;
import qcs.queueing.Order;
import tech.tablesaw.api.Table;

/** The part of {@link CoverageSuite} for orders, patience, populations, any gaps and networks. */
final class ModelCoverage {
  /** Where no truth is known, one run so many times as long stands for it. */
  private static final int LONGER = 200;

  private record Question(String name, Predicate<SimulationResult> covered) {}

  private final Predicate<String> chosen;
  private final int seeds;

  private ModelCoverage(Predicate<String> chosen, int seeds) {
    this.chosen = chosen;
    this.seeds = seeds;
  }

  static void report(Predicate<String> chosen, int seeds) {
    Report.header("Case", "Requests", "Covered", "Target");
    ModelCoverage cases = new ModelCoverage(chosen, seeds);
    cases.orders();
    cases.sources();
    cases.networksOfQueues();
    cases.circuits();
  }

  private void orders() {
    for (Order order :
        List.of(LIFO, RANDOM_ORDER, SHORTEST_FIRST, SHORTEST_REMAINING, PROCESSOR_SHARING)) {
      QueueModel model = queue(0.1, uniform(2, 8), 1).order(order);
      row(order + ", load 0.5", model.simulation(), sojourn(model.meanSojourn()));
    }
    for (Order order : List.of(PRIORITY, PREEMPTIVE_PRIORITY)) {
      QueueModel model =
          queue(1, jobs(0.2, exponential(1)), jobs(0.2, deterministic(2))).order(order);
      row(
          order + ", load 0.6",
          model.simulation().precision(0.02),
          sojourn(model.meanSojourn()),
          part("urgent kind", SimulationResult::byKind, 0, model.byKind()),
          part("other kind", SimulationResult::byKind, 1, model.byKind()));
    }
    QueueModel over =
        queue(1, jobs(0.3, exponential(1)), jobs(0.5, deterministic(2))).order(PRIORITY);
    row(
        "PRIORITY, load 1.3",
        over.simulation(),
        part("urgent kind", SimulationResult::byKind, 0, over.byKind()));
  }

  private void sources() {
    QueueModel calls = queue(9, exponential(1), 10).patience(exponential(2));
    row(
        "Erlang A, 10 servers, load 0.9",
        calls.simulation(),
        sojourn(calls.meanSojourn()),
        asked("abandoning", SimulationResult::abandonProbability, calls.abandonProbability()),
        asked("waiting at all", SimulationResult::waitProbability, calls.waitProbability()),
        asked("queue length", SimulationResult::meanQueueLength, calls.meanQueueLength()));
    QueueModel repair = queue(0.1, exponential(1), 2).population(15);
    row(
        "Machine repair, 15 sources",
        repair.simulation(),
        sojourn(repair.meanSojourn()),
        asked("throughput", SimulationResult::throughput, repair.throughput()));
    QueueModel bursty = queue(hyperexponential(0.7, 4), exponential(1), 3);
    row(
        "H2/M/3, load 0.48",
        bursty.simulation(),
        sojourn(bursty.meanSojourn()),
        asked("waitWithin", run -> run.waitWithin(0.5), bursty.waitWithin(0.5)),
        asked("sojournWithin", run -> run.sojournWithin(2), bursty.sojournWithin(2)),
        asked("waitQuantile", run -> run.waitQuantile(0.95), bursty.waitQuantile(0.95)));
    row(
        "M/G/∞",
        queue(5, lognormal(2, 2), UNLIMITED).simulation(),
        asked("in system", SimulationResult::meanInSystem, 10));
  }

  private void networksOfQueues() {
    QueueNetwork computer =
        queueNetwork()
            .node("cpu", exponential(0.1), 1)
            .node("disk", exponential(0.3), 2)
            .route("cpu", "disk", 0.8)
            .route("disk", "cpu", 1);
    QueueNetwork open = computer.arrivals("cpu", 0.8);
    row(
        "Open network of queues",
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
    row(
        "Closed network of queues",
        closed.simulation(),
        sojourn(closed.meanSojourn()),
        part("one node", SimulationResult::byNode, 1, closed.byNode()));
  }

  private void circuits() {
    Network ring = ring(7, 2, 4).stations(6).batch(1).request(7, 8).rate(3.5e-4);
    for (Order order : List.of(FIFO, FIRST_FIT)) {
      String name = "Ring of seven, " + order;
      if (chosen.test(name)) {
        Simulation simulation = ring.order(order).simulation();
        SimulationResult truth =
            simulation.seed(0).requests(LONGER * simulation.run().requests()).run();
        row(
            name,
            simulation,
            sojourn(truth.meanSojourn().value()),
            part("near pair", SimulationResult::byPair, 0, truth.byPair()),
            part("far pair", SimulationResult::byPair, 2, truth.byPair()));
      }
    }
    Network lossy = ring.noQueue();
    row(
        "Ring of seven, no queue",
        lossy.simulation().precision(0.03),
        asked("blocking", SimulationResult::blockingProbability, lossy.blockingProbability()));
  }

  private static Question sojourn(double truth) {
    return asked("sojourn", SimulationResult::meanSojourn, truth);
  }

  private static Question asked(
      String name, Function<SimulationResult, Estimate> estimate, double truth) {
    return new Question(name, run -> estimate.apply(run).covers(truth));
  }

  /** The mean sojourn time in one row of a table. */
  private static Question part(
      String name, Function<SimulationResult, Table> table, int row, Table truths) {
    String unit = truths.containsColumn("sojourn_us") ? "_us" : "";
    double truth = truths.doubleColumn("sojourn" + unit).get(row);
    return new Question(
        name,
        run -> {
          Table found = table.apply(run);
          ToDoubleFunction<String> end = side -> found.doubleColumn(side + unit).get(row);
          return end.applyAsDouble("sojourn_low") <= truth
              && truth <= end.applyAsDouble("sojourn_high");
        });
  }

  private void row(String name, Simulation simulation, Question... questions) {
    if (!chosen.test(name)) {
      return;
    }
    List<SimulationResult> runs =
        LongStream.rangeClosed(1, seeds).mapToObj(seed -> simulation.seed(seed).run()).toList();
    List<String> shares = new ArrayList<>();
    boolean met = true;
    for (Question question : questions) {
      double percent = 100.0 * runs.stream().filter(question.covered()).count() / seeds;
      shares.add(String.format(Locale.ROOT, "%s %.1f%%", question.name(), percent));
      met &= percent >= 92 && percent <= 98;
    }
    long requests = runs.stream().mapToLong(SimulationResult::requests).sum() / seeds;
    Report.row(
        name,
        String.format(Locale.ROOT, "%,d", requests),
        String.join(", ", shares),
        Report.verdict(met));
  }
}
