package qcs.window;

import org.apache.commons.rng.UniformRandomProvider;

/** One request's window: given its first w batches, it runs until it holds n packets. */
final class SlidingWindow {
  private final WindowProblem problem;
  private final PacketGaps arrivals;

  // The batches in the window that brought a packet, as a ring.
  private final double[] times;
  private final int[] counts;
  private int oldest;
  private int newest;
  private int held;
  private long draws;

  SlidingWindow(WindowProblem problem, UniformRandomProvider random) {
    this.problem = problem;
    arrivals = new PacketGaps(problem.inBatches(1), random);
    times = new double[2 * Integer.highestOneBit(problem.packets())];
    counts = new int[times.length];
  }

  /** The batches added so far, which measures the work done. */
  long draws() {
    return draws;
  }

  int held() {
    return held;
  }

  void clear() {
    oldest = 0;
    newest = 0;
    held = 0;
  }

  /** Adds packets, at a time no earlier than the last; the first batch is at 1. */
  void add(double time, int count) {
    int slot = newest++ & (times.length - 1);
    times[slot] = time;
    counts[slot] = count;
    held += count;
    draws++;
  }

  /** B − w; infinite if that is beyond the horizon, or once the draws reach the budget. */
  double delay(double horizon, long budget) {
    int mask = times.length - 1;
    for (double delay = arrivals.gap();
        delay <= horizon && draws < budget;
        delay += arrivals.gap()) {
      while (oldest != newest && times[oldest & mask] <= delay) {
        held -= counts[oldest++ & mask];
      }
      add(problem.window() + delay, arrivals.count());
      if (held >= problem.packets()) {
        return delay;
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
