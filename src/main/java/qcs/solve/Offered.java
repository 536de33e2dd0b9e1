package qcs.solve;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import qcs.queueing.QueueSpec;
import qcs.system.Groups;
import qcs.system.JobQueue;
import qcs.system.JobSystem;
import qcs.system.Quantity;
import qcs.system.Traffic;

/** What follows from the laws alone: the service time, the load, and what cannot happen at all. */
record Offered(Result result) implements Solution {
  @Override
  public @Nullable Value value(Quantity quantity, int group) {
    JobSystem system = result.system();
    Groups groups = result.groups();
    boolean ofPool = quantity == Quantity.LOAD || quantity == Quantity.UTILISATION;
    boolean unhindered = !ofPool && groups.isUnhindered(group);
    boolean noWait = !ofPool && groups.nobodyWaits(group);
    boolean alwaysStarts =
        unhindered || system.pools().stream().allMatch(size -> size == QueueSpec.UNLIMITED);
    boolean admitted =
        alwaysStarts
            ? system.queues().stream().allMatch(queue -> queue.capacity() == QueueSpec.UNLIMITED)
            : system.queues().stream().noneMatch(JobQueue::blocks);
    boolean patient = system.queue().patience() == null || noWait;
    double known =
        switch (quantity) {
          case WAIT, WAIT_PROBABILITY, QUEUE_LENGTH -> noWait ? 0 : Double.NaN;
          case BLOCKING -> admitted ? 0 : Double.NaN;
          case ABANDONMENT -> patient ? 0 : Double.NaN;
          case LOST -> admitted && patient ? 0 : Double.NaN;
          case REROUTED -> system.choosesClaims() ? Double.NaN : 0;
          case SERVICE -> groups.meanService(group);
          case SOJOURN -> unhindered ? system.delay() + groups.meanService(group) : Double.NaN;
          case LOAD -> load(system, group);
          case HEADROOM -> hasSimpleLimit(system) ? 1 / system.load() : Double.NaN;
          default -> Double.NaN;
        };
    return Double.isNaN(known)
        ? null
        : Value.of(known, known == 0 ? Method.EXACT : result.formulaMethod());
  }

  private static double load(JobSystem system, int pool) {
    if (system.choosesClaims()
        || (system.hasSteps() && (system.loses() || !system.source().isOpen()))) {
      return Double.NaN;
    }
    double[] loads = system.loads();
    int asked =
        pool == Quantity.ALL ? Doubles.indexOf(loads, Arrays.stream(loads).max().orElse(0)) : pool;
    if (asked < 0) {
      return 0;
    }
    return system.hasSteps() && !Traffic.of(system).knowsLoad(asked) ? Double.NaN : loads[asked];
  }

  /** Whether it is overloaded from a load of 1 on, and no sooner. */
  private static boolean hasSimpleLimit(JobSystem system) {
    return system.isOnePool()
        || system.process() != null
        || system.load() == 0
        || Double.isInfinite(system.load());
  }
}
