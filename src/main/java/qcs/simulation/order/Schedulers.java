package qcs.simulation.order;

import java.util.function.Function;
import qcs.queueing.Order;
import qcs.system.JobSystem;
import qcs.system.ServerRule;
import qcs.work.Require;

/** Which class stands for which order of service. */
public final class Schedulers {
  private Schedulers() {}

  /**
   * Makes a system's scheduler for each of its engines.
   *
   * @throws IllegalArgumentException for an order that means nothing in this system
   */
  public static Function<Servers, Scheduler> of(JobSystem system) {
    Order order = system.order();
    ServerRule rule = system.rule();
    if (rule != null) {
      if (order.interrupts() || order == Order.SHORTEST_FIRST) {
        throw Require.refusal(
            "the order under a rule, which sets each service time only at its start,",
            "FIFO, LIFO, RANDOM_ORDER or PRIORITY",
            order);
      }
      return servers -> new ByRule(servers, rule, system, line(system, servers));
    }
    if (system.isOnePool()) {
      return servers -> atOnePool(system, servers);
    }
    if (order != Order.FIFO && order != Order.FIRST_FIT) {
      throw Require.refusal("the order in a network", "FIFO or FIRST_FIT", order);
    }
    if (system.hasSteps()) {
      int[] sizes = system.pools().stream().mapToInt(size -> size).toArray();
      return servers -> new NodeQueues(servers, sizes);
    }
    Pools.Needs needs = new Pools.Needs(system);
    return order == Order.FIFO
        ? servers -> new HeadOfLine(new Pools(servers, needs), new FirstCome())
        : servers -> new FirstFit(new Pools(servers, needs), needs);
  }

  private static Scheduler atOnePool(JobSystem system, Servers servers) {
    int size = system.servers();
    Line line = line(system, servers);
    return switch (system.order()) {
      case PREEMPTIVE_PRIORITY -> new Preemptive(servers, size, line, job -> job.kind);
      case SHORTEST_REMAINING ->
          new Preemptive(servers, size, line, job -> servers.now() + job.remaining);
      case PROCESSOR_SHARING -> new Sharing(servers, size);
      default -> new InTurn(servers, size, line);
    };
  }

  private static Line line(JobSystem system, Servers servers) {
    return switch (system.order()) {
      case FIFO, FIRST_FIT, PROCESSOR_SHARING -> new FirstCome();
      case LIFO -> new LastCome();
      case RANDOM_ORDER -> new RandomPick(servers.choices());
      case PRIORITY, PREEMPTIVE_PRIORITY -> new MostUrgent(system.kinds().size());
      case SHORTEST_FIRST, SHORTEST_REMAINING -> new Shortest();
    };
  }
}
