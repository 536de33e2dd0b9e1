package qcs.queueing;

/**
 * A queue's steady state in brief. The lengths follow from Little's law.
 *
 * @param throughput the rate of the requests that get in
 */
public record QueueMeans(
    double meanWait,
    double meanSojourn,
    double waitProbability,
    double blockingProbability,
    double throughput,
    Method method) {

  /** By formula; refused where none holds. */
  public static QueueMeans of(QueueSpec queue, WaitFormula formula) {
    return queue.status() == Status.STABLE
        ? QueueTheory.of(queue, formula).means()
        : unserved(queue);
  }

  /** Those of a queue that is not stable. One with fewer places than servers cannot exist. */
  public static QueueMeans unserved(QueueSpec queue) {
    double forever = Double.POSITIVE_INFINITY;
    double blocking = queue.status() == Status.INFEASIBLE ? Double.NaN : 0;
    return new QueueMeans(forever, forever, 1, blocking, queue.arrivalRate(), Method.EXACT);
  }

  /** The mean number waiting. */
  public double meanQueueLength() {
    return throughput * meanWait;
  }

  /** The mean number waiting or in service. */
  public double meanInSystem() {
    return throughput * meanSojourn;
  }
}
