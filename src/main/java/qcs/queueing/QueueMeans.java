package qcs.queueing;

/**
 * A queue's steady state in brief. The lengths follow from Little's law.
 *
 * @param throughput the rate of the requests that are served
 * @param abandonProbability the share of those that get in which leave the queue unserved
 * @param leaversWaiting the mean number waiting that will leave unserved
 */
public record QueueMeans(
    double meanWait,
    double meanSojourn,
    double waitProbability,
    double blockingProbability,
    double throughput,
    Method method,
    double abandonProbability,
    double leaversWaiting) {

  /** Those of a queue that nobody leaves unserved. */
  public QueueMeans(
      double meanWait,
      double meanSojourn,
      double waitProbability,
      double blockingProbability,
      double throughput,
      Method method) {
    this(meanWait, meanSojourn, waitProbability, blockingProbability, throughput, method, 0, 0);
  }

  /** Those of a queue that is not stable. One with fewer places than servers cannot exist. */
  public static QueueMeans unserved(Status status, double rate) {
    double forever = Double.POSITIVE_INFINITY;
    double blocking = status == Status.INFEASIBLE ? Double.NaN : 0;
    return new QueueMeans(forever, forever, 1, blocking, rate, Method.EXACT);
  }

  /** The same with a share that leaves unserved, and the mean number waiting with them counted. */
  public QueueMeans withLeavers(double share, double meanQueueLength) {
    double leavers = meanQueueLength - throughput * meanWait;
    return new QueueMeans(
        meanWait,
        meanSojourn,
        waitProbability,
        blockingProbability,
        throughput,
        method,
        share,
        leavers);
  }

  /** The mean number waiting. */
  public double meanQueueLength() {
    return throughput * meanWait + leaversWaiting;
  }

  /** The mean number waiting or in service. */
  public double meanInSystem() {
    return throughput * meanSojourn + leaversWaiting;
  }
}
