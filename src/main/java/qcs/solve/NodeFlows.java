package qcs.solve;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import qcs.system.JobSystem;
import qcs.system.Quantity;
import qcs.system.Traffic;

/**
 * The status of each node of an open network, and its flow under overload, by the traffic
 * equations.
 */
record NodeFlows(Traffic traffic) implements Solution {
  /** A node with a capacity passes on no more than the equations say, so they bound the others. */
  static Solution of(Result result) {
    JobSystem system = result.system();
    Traffic traffic = Traffic.of(system);
    if (IntStream.range(0, system.queues().size())
        .allMatch(node -> traffic.load(node) < 1 || system.queues().get(node).loses())) {
      return Overload.stable(Method.EXACT);
    }
    return system.loses() ? NONE : new NodeFlows(traffic);
  }

  @Override
  public @Nullable Diagnosis status(int node) {
    return node == Quantity.ALL || traffic.knowsLoad(node)
        ? new Diagnosis(Status.of(node != Quantity.ALL && traffic.load(node) < 1), Method.EXACT)
        : null;
  }

  @Override
  public @Nullable Value value(Quantity quantity, int node) {
    boolean all = node == Quantity.ALL;
    return quantity == Quantity.THROUGHPUT
            && (all ? traffic.knowsThroughput() : traffic.knowsThroughput(node))
        ? Value.exact(all ? traffic.throughput() : traffic.throughput(node))
        : null;
  }
}
