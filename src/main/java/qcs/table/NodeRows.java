package qcs.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import qcs.queueing.Method;
import qcs.queueing.QueueSpec;
import qcs.queueing.order.KindMeans;
import qcs.queueing.product.NetworkSpec;
import qcs.queueing.product.Traffic;
import qcs.simulation.Outcome;
import qcs.simulation.RunPlan;
import qcs.simulation.Simulator;
import qcs.solve.Formulas;
import qcs.system.JobSystem;
import qcs.work.Require;
import tech.tablesaw.api.Table;

/** A network of queues as rows and tables, by formula and by simulation. */
public record NodeRows(NetworkSpec network, Traffic traffic) implements Simulable {
  /** Refuses a network that is neither open nor closed. */
  public NodeRows(NetworkSpec network) {
    this(network, Traffic.of(network));
  }

  /** Its size, what drives it, and the node with the most work for each server. */
  public Row inputs() {
    String bottleneck = traffic.bottleneck().stream().mapToObj(this::name).findFirst().orElse("");
    Row row =
        new Row()
            .put(Heading.NODES, network.nodes().size())
            .put(
                Heading.ARRIVAL_RATE,
                network.closed() ? Double.NaN : Arrays.stream(network.arrivals()).sum())
            .put(Heading.POPULATION, WindowTables.size(network.population()))
            .put(Heading.BOTTLENECK, bottleneck);
    return network.closed()
        ? row
        : row.put(Heading.LOAD, traffic.bottleneck().stream().mapToDouble(traffic::load).sum());
  }

  /** The whole network, by formula. */
  public Row results(Formulas formulas) {
    KindMeans all =
        new KindMeans(
            formulas.status(),
            formulas.means().meanWait(),
            formulas.means().meanSojourn(),
            formulas.means().throughput());
    return whole(all, formulas::kind).put(Heading.METHOD, Method.EXACT);
  }

  @Override
  public Row results(Outcome outcome) {
    return whole(means(outcome.all()), node -> means(outcome.byKind().get(node)))
        .put(Heading.METHOD, Runs.method(outcome))
        .putAll(SimulatedQueue.interval(outcome.all()))
        .putAll(Runs.length(outcome));
  }

  /** A row for each node, by formula. */
  public List<Row> byNode(Formulas formulas) {
    return rows(node -> row(node, formulas.kind(node)).put(Heading.METHOD, Method.EXACT));
  }

  /** A row for each node, as a run measured it. */
  @Override
  public List<Row> byKind(Outcome outcome) {
    return rows(
        node ->
            row(node, means(outcome.byKind().get(node)))
                .put(Heading.METHOD, Runs.method(outcome))
                .putAll(SimulatedQueue.interval(outcome.byKind().get(node)))
                .put(Heading.IN_SYSTEM, outcome.byKind().get(node).meanInSystem().value())
                .put(Heading.IN_SYSTEM_LOW, outcome.byKind().get(node).meanInSystem().low())
                .put(Heading.IN_SYSTEM_HIGH, outcome.byKind().get(node).meanInSystem().high()));
  }

  /** ρ of a node: from the traffic equations if it is open, and else from its throughput. */
  public double load(int node, double throughput) {
    NetworkSpec.Node queue = network.nodes().get(node);
    return network.closed()
        ? Math.min(1, QueueSpec.load(throughput, queue.service().mean(), queue.servers()))
        : traffic.load(node);
  }

  @Override
  public JobSystem system(RunPlan plan) {
    if (plan.packetByPacket()) {
      throw Require.refusal("a simulation packet by packet", "of a star", "of a network of queues");
    }
    return JobSystem.of(network);
  }

  @Override
  public Heading time() {
    return Heading.TIME;
  }

  @Override
  public Table trace(RunPlan plan, int count) {
    return Traces.ofVisits(
        network.nodes().stream().map(NetworkSpec.Node::name).toList(),
        Simulator.trace(system(plan), plan, count));
  }

  private Row whole(KindMeans all, IntFunction<KindMeans> nodes) {
    double load =
        traffic.bottleneck().stream()
            .mapToDouble(node -> load(node, nodes.apply(node).throughput()))
            .sum();
    // The load of an open network is among its inputs.
    return (network.closed() ? new Row().put(Heading.LOAD, load) : new Row())
        .put(Heading.THROUGHPUT, all.throughput())
        .put(Heading.WAIT, all.meanWait())
        .put(Heading.SOJOURN, all.meanSojourn())
        .put(
            Heading.IN_SYSTEM,
            network.closed() ? network.population() : all.throughput() * all.meanSojourn())
        .put(Heading.STATUS, all.status());
  }

  private Row row(int node, KindMeans means) {
    NetworkSpec.Node queue = network.nodes().get(node);
    boolean visited = traffic.visits(node) > 0;
    return new Row()
        .put(Heading.NODE, queue.name())
        .put(Heading.SERVERS, WindowTables.size(queue.servers()))
        .put(Heading.SERVICE, queue.service().mean())
        .put(Heading.VISITS, traffic.visits(node))
        .put(Heading.THROUGHPUT, means.throughput())
        .put(Heading.LOAD, load(node, means.throughput()))
        .put(Heading.WAIT, means.meanWait())
        .put(Heading.SOJOURN, means.meanSojourn())
        .put(Heading.QUEUE_LENGTH, visited ? means.throughput() * means.meanWait() : 0)
        .put(Heading.IN_SYSTEM, visited ? means.throughput() * means.meanSojourn() : 0)
        .put(Heading.BOTTLENECK, traffic.bottleneck().orElse(-1) == node)
        .put(Heading.STATUS, means.status());
  }

  private static KindMeans means(Outcome.Measures run) {
    return new KindMeans(
        run.status(), run.meanWait().value(), run.meanSojourn().value(), run.throughput().value());
  }

  private List<Row> rows(IntFunction<Row> row) {
    return IntStream.range(0, network.nodes().size()).mapToObj(row).toList();
  }

  private String name(int node) {
    return network.nodes().get(node).name();
  }
}
