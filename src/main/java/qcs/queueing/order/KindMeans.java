package qcs.queueing.order;

import qcs.queueing.Status;

/**
 * The steady state of one kind of request. Its times are infinite unless it is stable.
 *
 * @param meanWait the sojourn time less the service
 * @param throughput the rate at which it is served
 */
public record KindMeans(Status status, double meanWait, double meanSojourn, double throughput) {
  static KindMeans of(double wait, double service, double throughput) {
    Status status = Double.isFinite(wait) ? Status.STABLE : Status.OVERLOADED;
    return new KindMeans(status, wait, wait + service, throughput);
  }
}
