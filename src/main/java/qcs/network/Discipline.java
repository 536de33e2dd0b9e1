package qcs.network;

import org.jspecify.annotations.Nullable;
import qcs.law.Law;
import qcs.queueing.Order;
import qcs.system.JobSystem;

/**
 * How a star's requests come and queue, where that differs from the paper.
 *
 * @param patience the wait in µs after which a request leaves; null if none does
 * @param arrivalShape the law of the gaps, but for its scale; null for Poisson arrivals
 */
public record Discipline(
    Order order, @Nullable Law patience, boolean noQueue, @Nullable Law arrivalShape) {
  /** Poisson arrivals that all wait their turn. */
  public static final Discipline PAPER = new Discipline(Order.FIFO, null, false, null);

  /** Whether a request may go unserved, which keeps the queue finite at any load. */
  public boolean loses() {
    return noQueue || patience != null;
  }

  /** Whether some kinds of request may be served while others are not. */
  boolean favours() {
    return order == Order.PRIORITY || order == Order.SHORTEST_FIRST;
  }

  /** The system with these rules. */
  public JobSystem applyTo(JobSystem system) {
    if (equals(PAPER)) {
      return system;
    }
    JobSystem ordered = system.withOrder(order).withPatience(patience);
    JobSystem queued = noQueue ? ordered.withoutQueue() : ordered;
    return arrivalShape == null
        ? queued
        : queued.withSource(queued.source().withShape(arrivalShape));
  }
}
