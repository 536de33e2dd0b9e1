package qcs.simulation;

import java.util.Arrays;
import qcs.simulation.engine.Witness;
import qcs.simulation.order.Job;

/** Counts how many jobs each arrival finds in the system, after a warm-up. */
final class Occupancy implements Witness {
  private final long warmUp;
  private long[] counts = new long[1];
  private int most;

  Occupancy(long warmUp) {
    this.warmUp = warmUp;
  }

  @Override
  public void arrived(Job job, int found) {
    if (job.number >= warmUp && job.earlierService == 0) {
      counts = found < counts.length ? counts : Arrays.copyOf(counts, 2 * found);
      counts[found]++;
      most = Math.max(most, found);
    }
  }

  /** The share of the arrivals that found 0, 1, 2… there. */
  double[] shares() {
    double total = (double) Arrays.stream(counts).sum();
    return Arrays.stream(counts, 0, most + 1)
        .mapToDouble(count -> (double) count / total)
        .toArray();
  }
}
