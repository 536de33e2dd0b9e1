package qcs;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import qcs.chart.Charts;
import qcs.chart.Figure;
import qcs.chart.diagram.QueueNetworkDiagram;
import qcs.queueing.order.KindMeans;
import qcs.queueing.product.NetworkSpec;
import qcs.simulation.Outcome;
import qcs.solve.Metric;
import qcs.solve.Solution;
import qcs.system.QueuePlan;
import qcs.table.Heading;
import qcs.table.NodeRows;
import qcs.table.Row;
import qcs.table.Tables;
import qcs.work.Numbers;
import qcs.work.Require;
import tech.tablesaw.api.Table;

/**
 * Queues between which jobs move at random, each first come, first served, with times in the user's
 * unit. It is exact if each node is exponential or has a server for every job, and is otherwise
 * simulated. A sojourn lasts from entry to exit; in a closed network, from one visit to its first
 * node to the next.
 */
public final class QueueNetwork extends ServingModel<QueueNetwork> {
  private final QueuePlan plan;

  QueueNetwork(QueuePlan plan) {
    this.plan = plan;
  }

  /**
   * With a queue of this name, in the place of any that has the name already.
   *
   * <pre>{@code
   * queueNetwork().node("cpu", exponential(0.1), 1).arrivals("cpu", 8)
   * }</pre>
   *
   * @param name by which routes and results know it
   * @param service the law of the time of one visit
   * @param servers from 1 to 100,000, or {@code UNLIMITED} for a pure delay
   * @throws IllegalArgumentException for a value outside that range, or past 100 nodes
   */
  public QueueNetwork node(String name, Service service, int servers) {
    return new QueueNetwork(
        plan.with(
            new NetworkSpec.Node(name, Require.present("service law", service).law, servers)));
  }

  /**
   * With this share of the jobs that one node has served going on to another. What is not routed
   * leaves.
   *
   * <pre>{@code
   * queueNetwork().node("cpu", exponential(0.1), 1).route("cpu", "cpu", 0.2).arrivals("cpu", 4)
   * }</pre>
   *
   * @param from the name of a node
   * @param to the name of a node, which may be the same
   * @param share from 0 to 1
   * @throws IllegalArgumentException for a value outside that range
   */
  public QueueNetwork route(String from, String to, double share) {
    return new QueueNetwork(plan.withRoute(from, to, share));
  }

  /**
   * With Poisson arrivals from outside at a node, which makes the network open.
   *
   * <pre>{@code
   * queueNetwork().node("cpu", exponential(0.1), 1).arrivals("cpu", 8)
   * }</pre>
   *
   * @param name of a node
   * @param rate in jobs per unit of time; 0 or more
   * @throws IllegalArgumentException for a value outside that range
   */
  public QueueNetwork arrivals(String name, double rate) {
    return new QueueNetwork(plan.withArrivals(name, rate));
  }

  /**
   * With so many jobs that circulate for ever, which makes the network closed.
   *
   * <pre>{@code
   * queueNetwork().node("cpu", exponential(0.1), 1).route("cpu", "cpu", 1).population(10)
   * }</pre>
   *
   * @param jobs from 1 to 10,000; {@code UNLIMITED} by default, for an open network
   * @throws IllegalArgumentException for a value outside that range
   */
  public QueueNetwork population(int jobs) {
    return new QueueNetwork(plan.withPopulation(jobs));
  }

  /**
   * The visits that a node serves in each unit of time.
   *
   * <pre>{@code
   * queueNetwork().node("cpu", exponential(0.1), 1).node("disk", exponential(0.3), 2).route("cpu", "disk", 0.8).route("disk", "cpu", 1).arrivals("cpu", 0.8).throughput("disk")
   * }</pre>
   *
   * @param name of a node
   * @throws IllegalArgumentException if there is no such node
   */
  public double throughput(String name) {
    return solution()
        .number(
            Metric.ofKind(
                "throughput of " + name,
                plan.indexOf(name),
                KindMeans::throughput,
                Outcome.Measures::throughput));
  }

  /**
   * The mean number of jobs at a node, waiting or in service.
   *
   * <pre>{@code
   * queueNetwork().node("cpu", exponential(0.1), 1).node("disk", exponential(0.3), 2).route("cpu", "disk", 0.8).route("disk", "cpu", 1).arrivals("cpu", 0.8).meanInSystem("disk")
   * }</pre>
   *
   * @param name of a node
   * @throws IllegalArgumentException if there is no such node
   */
  public double meanInSystem(String name) {
    return solution()
        .number(
            Metric.ofKind(
                "mean number at " + name,
                plan.indexOf(name),
                node -> node.throughput() * node.meanSojourn(),
                Outcome.Measures::meanInSystem));
  }

  /**
   * The load ρ of its bottleneck, the node with the most work for each server.
   *
   * <pre>{@code
   * queueNetwork().node("cpu", exponential(0.1), 1).node("disk", exponential(0.3), 2).route("cpu", "disk", 0.8).route("disk", "cpu", 1).arrivals("cpu", 0.8).load()
   * }</pre>
   */
  public double load() {
    return simulable().traffic().bottleneck().stream().mapToDouble(this::load).sum();
  }

  /**
   * One row for each node, with its visits, load, times for a visit, and whether it is the
   * bottleneck.
   *
   * <pre>{@code
   * queueNetwork().node("cpu", exponential(0.1), 1).node("disk", exponential(0.3), 2).route("cpu", "disk", 0.8).route("disk", "cpu", 1).arrivals("cpu", 0.8).byNode()
   * }</pre>
   */
  public Table byNode() {
    Solution solution = solution();
    return solution.isSimulated()
        ? new SimulationResult(this, solution.run()).byNode()
        : Tables.of(toString(), simulable().byNode(solution.formulas().orElseThrow()));
  }

  /**
   * A drawing of its nodes with their loads, its routes and its bottleneck.
   *
   * <pre>{@code
   * queueNetwork().node("cpu", exponential(0.1), 1).node("disk", exponential(0.3), 2).route("cpu", "disk", 0.8).route("disk", "cpu", 1).arrivals("cpu", 0.8).draw()
   * }</pre>
   */
  public Figure draw() {
    NodeRows rows = simulable();
    NetworkSpec network = rows.network();
    double[] loads =
        network.closed()
            ? byNode().doubleColumn(Heading.LOAD.column()).asDoubleArray()
            : IntStream.range(0, network.nodes().size())
                .mapToDouble(rows.traffic()::load)
                .toArray();
    List<QueueNetworkDiagram.ServiceCentre> nodes =
        IntStream.range(0, loads.length)
            .mapToObj(
                i ->
                    new QueueNetworkDiagram.ServiceCentre(
                        network.nodes().get(i).name(),
                        network.nodes().get(i).servers(),
                        loads[i],
                        network.arrivals()[i]))
            .toList();
    return Charts.diagram(
        "Drawing of " + this,
        QueueNetworkDiagram.of(nodes, network.routes(), rows.traffic().bottleneck()));
  }

  private double load(int node) {
    return simulable().load(node, throughput(plan.spec().nodes().get(node).name()));
  }

  @Override
  QueueNetwork self() {
    return this;
  }

  @Override
  QueueNetwork with(Parameter parameter, double value) {
    boolean open = plan.rate() > 0;
    if (parameter == Parameter.POPULATION && !open) {
      return population(parameter.count(value));
    }
    if (open && (parameter == Parameter.RATE || (parameter == Parameter.LOAD && load() > 0))) {
      double total =
          parameter == Parameter.RATE ? value : value / simulable().traffic().busiestDemand();
      return new QueueNetwork(plan.withRate(Require.positive(parameter.heading.column(), total)));
    }
    throw Require.refusal(
        "the parameter of a network of queues",
        "RATE or LOAD if it is open, and POPULATION if it is closed",
        parameter);
  }

  @Override
  Row inputs() {
    return simulable().inputs();
  }

  @Override
  Row results() {
    Solution solution = solution();
    return solution.isSimulated()
        ? simulable().results(solution.run())
        : simulable().results(solution.formulas().orElseThrow());
  }

  @Override
  Solution solution() {
    return Solution.of(plan.spec());
  }

  @Override
  NodeRows simulable() {
    return new NodeRows(plan.spec());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof QueueNetwork network && plan.equals(network.plan);
  }

  @Override
  public int hashCode() {
    return plan.hashCode();
  }

  @Override
  public String toString() {
    String drive =
        plan.population() == Qcs.UNLIMITED
            ? "arrival rate " + Numbers.rounded(plan.rate(), 6)
            : "population " + plan.population();
    return "network of the queues " + plan.nodes().keySet() + ", " + drive;
  }
}
