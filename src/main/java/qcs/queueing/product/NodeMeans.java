package qcs.queueing.product;

import qcs.queueing.Status;

/**
 * The steady state of one node. Its times are those of one visit.
 *
 * @param utilisation the share of its servers that are busy; 0 if they are unlimited
 */
public record NodeMeans(
    Status status, double throughput, double utilisation, double meanWait, double meanSojourn) {
  /** The mean number waiting, by Little's law. */
  public double meanQueueLength() {
    return throughput * meanWait;
  }

  /** The mean number waiting or in service. */
  public double meanInSystem() {
    return throughput * meanSojourn;
  }
}
