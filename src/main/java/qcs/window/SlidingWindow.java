package qcs.window;

/** One request's window: given its first w batches, it runs until it holds n packets. */
final class SlidingWindow {
  private final WindowProblem problem;
  private final PacketArrivals arrivals;

  // The batches that brought a packet are kept in a ring buffer.
  private final double[] times;
  private final int[] counts;
  private int oldest;
  private int newest;
  private int held;
  private long draws;

  SlidingWindow(WindowProblem problem, PacketArrivals arrivals) {
    this.problem = problem;
    this.arrivals = arrivals;
    times = new double[2 * Integer.highestOneBit(problem.packets())];
    counts = new int[times.length];
  }

  /** The batches added so far, which measures the work done. */
  long draws() {
    return draws + newest;
  }

  int held() {
    return held;
  }

  /** Empties the window, and counts other work as so many draws. */
  void clear(int otherWork) {
    draws += newest + otherWork;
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
  }

  /** B − w; infinite if that is beyond the horizon, or takes more than a pilot run's draws. */
  double delay(double horizon) {
    int mask = times.length - 1;
    for (double delay = arrivals.gap();
        delay <= horizon && newest < Sampling.PILOT;
        delay += arrivals.gap()) {
      add(problem.window() + delay, arrivals.count());
      // Old packets are dropped only when they could matter, which spares most of the branches.
      if (held >= problem.packets()) {
        while (times[oldest & mask] <= delay) {
          held -= counts[oldest++ & mask];
        }
        if (held >= problem.packets()) {
          return delay;
        }
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
