package qcs.simulation;

import qcs.work.Workers;

/**
 * How to run a simulation.
 *
 * @param precision the 95% half-width of the mean sojourn time to reach, relative to that mean
 * @param requests exactly so many, warm-up included, or 0 to run until precise
 * @param packetByPacket whether to lose each packet in turn, instead of drawing from the law of B
 */
public record RunPlan(
    long seed, double precision, long requests, int threads, boolean packetByPacket) {
  /** To 1%, with a fixed seed, on every core. */
  public static final RunPlan DEFAULT = new RunPlan(1, 0.01, 0, Workers.defaultThreads(), false);

  /** The same with another seed. */
  public RunPlan withSeed(long changed) {
    return new RunPlan(changed, precision, requests, threads, packetByPacket);
  }

  /** The same with another precision. */
  public RunPlan withPrecision(double changed) {
    return new RunPlan(seed, changed, requests, threads, packetByPacket);
  }

  /** A run until precise gives up after so many requests. */
  public static final long MOST_REQUESTS = 2_000_000_000L;

  /** Packet by packet, it also gives up after about so many packets. */
  public static final long MOST_PACKETS = 20_000_000_000L;
}
