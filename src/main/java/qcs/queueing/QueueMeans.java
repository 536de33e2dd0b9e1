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
    if (queue.status() != Status.STABLE) {
      return unserved(queue);
    }
    QueueTheory theory = QueueTheory.of(queue, formula);
    double wait = theory.meanWait();
    return new QueueMeans(
        wait,
        wait + queue.service().mean(),
        theory.waitProbability(),
        theory.blockingProbability(),
        theory.throughput(),
        theory.method());
  }

  /** Those of a queue that is not stable. */
  public static QueueMeans unserved(QueueSpec queue) {
    double forever = Double.POSITIVE_INFINITY;
    return new QueueMeans(forever, forever, 1, 0, queue.arrivalRate(), Method.EXACT);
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
