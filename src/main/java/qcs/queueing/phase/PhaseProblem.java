package qcs.queueing.phase;

import qcs.law.PhaseType;
import qcs.window.WindowProblem;
import qcs.work.BoundedCache;

/** A stable or finite FIFO queue with phase-type gaps between arrivals and service times. */
public record PhaseProblem(PhaseType gaps, PhaseType service, int servers, int capacity) {
  /** So many multiplications take about three seconds, and solve some 500 phases. */
  static final double MOST_WORK = 1e10;

  /** The numbers that the solver may hold at once. */
  private static final double MOST_NUMBERS = 4e6;

  // A level, and the halvings of an endless queue, cost so many products of two matrices.
  private static final int LEVEL_PRODUCTS = 5;
  private static final int TAIL_PRODUCTS = 60;

  /** The fixed cost of a level, as that of so many numbers. */
  private static final int LEVEL_OVERHEAD = 40;

  private static final BoundedCache<PhaseProblem, PhaseSolution> SOLUTIONS =
      BoundedCache.ofMegabytes(16, PhaseSolution::bytes);

  /** Whether it can be solved within a few seconds and a modest heap. */
  public boolean isSmall() {
    double phases = gaps.phases();
    double work = 0;
    double numbers = 0;
    for (int level = 1; level <= servers && numbers <= MOST_NUMBERS; level++) {
      // With b busy servers and m phases of service there are C(b + m − 1, b) states.
      phases *= (level + service.phases() - 1.0) / level;
      work += LEVEL_PRODUCTS * phases * phases * phases;
      numbers += phases * phases + LEVEL_OVERHEAD;
    }
    // Halving leaves at most two lengths each time, and each place then takes products of vectors.
    int places = top() - servers;
    int runs = Math.min(places, 2 * (Integer.SIZE - Integer.numberOfLeadingZeros(places)));
    double products = limited() ? LEVEL_PRODUCTS * (runs + places / phases) : TAIL_PRODUCTS;
    work += products * phases * phases * phases;
    numbers += runs * phases * phases;
    return work <= MOST_WORK && numbers <= MOST_NUMBERS;
  }

  /** The steady state of a {@link #isSmall small} problem, from a bounded cache. */
  public PhaseSolution solve() {
    return SOLUTIONS.get(this, PhaseSolution::new);
  }

  boolean limited() {
    return capacity != WindowProblem.UNLIMITED;
  }

  /**
   * The highest level whose probability is kept: the capacity, or that from which all are alike.
   */
  int top() {
    return limited() ? capacity : servers;
  }
}
