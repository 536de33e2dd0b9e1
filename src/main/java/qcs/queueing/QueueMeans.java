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

  /** Those of a queue that is not stable. One with fewer places than servers cannot exist. */
  public static QueueMeans unserved(Status status, double rate) {
    double forever = Double.POSITIVE_INFINITY;
    double blocking = status == Status.INFEASIBLE ? Double.NaN : 0;
    return new QueueMeans(forever, forever, 1, blocking, rate, Method.EXACT);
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
