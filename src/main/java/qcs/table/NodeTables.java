package qcs.table;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import qcs.model.Settings;
import qcs.model.queue.QueueNodes;
import qcs.queueing.WaitFormula;
import qcs.simulation.RunPlan;
import qcs.simulation.Trace;
import qcs.solve.Problem;
import qcs.solve.Result;
import qcs.solve.Target;
import qcs.system.JobSystem;
import qcs.system.Quantity;
import qcs.system.Traffic;
import qcs.work.Require;
import tech.tablesaw.api.Table;

/** The tables of a network of queues. */
public record NodeTables(JobSystem system, Traffic traffic) implements ModelTables {
  /** Refuses a network that is neither open nor closed. */
  public static NodeTables of(Settings settings) {
    JobSystem system = QueueNodes.system(settings);
    return new NodeTables(system, Traffic.of(system));
  }

  @Override
  public Problem problem(boolean packetByPacket) {
    if (packetByPacket) {
      throw Require.refusal("a simulation packet by packet", "of a star", "of a network of queues");
    }
    return Problem.of(system, WaitFormula.AUTOMATIC);
  }

  @Override
  public boolean inMicroseconds() {
    return false;
  }

  /**
   * The load of an open network that loses no job is among its inputs, and any other among its
   * results.
   */
  @Override
  public Row inputs() {
    Row row =
        new Row()
            .put(Heading.NODES, system.queues().size())
            .put(Heading.ARRIVAL_RATE, system.source().isOpen() ? system.rate() : Double.NaN)
            .put(Heading.POPULATION, Tables.size(system.source().population()))
            .put(
                Heading.BOTTLENECK,
                Arrays.stream(traffic.bottlenecks())
                    .mapToObj(this::name)
                    .collect(Collectors.joining(" + ")));
    return hasGivenLoad() ? row.put(Heading.LOAD, system.load()) : row;
  }

  @Override
  public Row results(Result result) {
    Readout row =
        new Readout(result, Quantity.ALL, false, new Row())
            .showIf(!hasGivenLoad(), Quantity.LOAD)
            .show(Quantity.THROUGHPUT, Quantity.WAIT, Quantity.SOJOURN, Quantity.IN_SYSTEM)
            .verdict()
            .interval(Quantity.SOJOURN)
            .run();
    return (system.source().isOpen() ? blocking(row) : row.put(Heading.CYCLE_FROM, home())).row();
  }

  @Override
  public List<Row> byKind(Result result, Target target) {
    if (target.level().isPresent()) {
      throw new IllegalArgumentException(
          "byKind(level) needs a star or a queue; a network of queues has byNode() and sojournQuantile(level)");
    }
    int[] bottlenecks = traffic.bottlenecks();
    return Readout.ofGroups(
        system.queues().size(),
        node -> {
          Row inputs =
              new Row()
                  .put(Heading.NODE, name(node))
                  .put(Heading.SERVERS, Tables.size(system.pools().get(node)))
                  .put(Heading.SERVICE, system.kinds().get(node).claim().meanHolding())
                  .put(Heading.VISITS, traffic.visits(node));
          return new Readout(result, node, false, inputs)
              .show(
                  Quantity.THROUGHPUT,
                  Quantity.LOAD,
                  Quantity.WAIT,
                  Quantity.SOJOURN,
                  Quantity.QUEUE_LENGTH,
                  Quantity.IN_SYSTEM)
              .put(Heading.BOTTLENECK, Ints.contains(bottlenecks, node))
              .verdict();
        },
        (row, index) -> blocking(row.interval(Quantity.SOJOURN).interval(Quantity.IN_SYSTEM)));
  }

  @Override
  public Table trace(RunPlan plan, int count) {
    return Traces.ofVisits(
        problem(plan.packetByPacket()).system().get(), Trace.of(system, plan.seed(), count, 0));
  }

  /** The node from which a closed network's cycle is counted. */
  public String home() {
    return name(traffic.home());
  }

  private boolean hasGivenLoad() {
    return system.source().isOpen()
        && !system.loses()
        && IntStream.range(0, system.queues().size()).allMatch(traffic::knowsLoad);
  }

  private Readout blocking(Readout row) {
    return system.loses() ? row.show(Quantity.BLOCKING).interval(Quantity.BLOCKING) : row;
  }

  private String name(int node) {
    return system.queues().get(node).name();
  }
}
