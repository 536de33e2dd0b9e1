package qcs.table;

import qcs.queueing.QueueMeans;
import qcs.queueing.QueueSpec;

/** A general queue as rows. Its times have the user's unit, and so none in their names. */
public final class QueueRows {
  private QueueRows() {}

  /** Its Kendall notation and parameters. */
  public static Row inputs(QueueSpec queue) {
    return new Row()
        .put(Heading.QUEUE, queue.kendall())
        .put(Heading.ARRIVAL_RATE, queue.arrivalRate())
        .put(Heading.SERVICE, queue.service().mean())
        .put(Heading.SERVICE_SCV, queue.service().scv())
        .put(Heading.SERVERS, queue.servers())
        .put(Heading.CAPACITY, WindowTables.size(queue.capacity()))
        .put(Heading.LOAD, queue.load());
  }

  /** Its steady state. */
  public static Row results(QueueSpec queue, QueueMeans means) {
    return new Row()
        .put(Heading.WAIT_PROBABILITY, means.waitProbability())
        .put(Heading.BLOCKING_PROBABILITY, means.blockingProbability())
        .put(Heading.WAIT, means.meanWait())
        .put(Heading.SOJOURN, means.meanSojourn())
        .put(Heading.QUEUE_LENGTH, means.meanQueueLength())
        .put(Heading.IN_SYSTEM, means.meanInSystem())
        .put(Heading.STATUS, queue.status())
        .put(Heading.METHOD, means.method());
  }
}
