package qcs.queueing.phase;

import qcs.law.PhaseType;
import qcs.window.WindowProblem;
import qcs.work.BoundedCache;

/** A stable FIFO queue whose gaps between arrivals and service times are made of phases. */
public record PhaseProblem(PhaseType gaps, PhaseType service, int servers, int capacity) {
  /** Multiplications: about three seconds, which some 500 phases take. */
  static final double MOST_WORK = 1e10;

  /** The numbers that the solver may hold at once. */
  private static final double MOST_NUMBERS = 4e6;

  // What a level and the endless tail cost, in products of two matrices.
  private static final int LEVEL_PRODUCTS = 5;
  private static final int TAIL_PRODUCTS = 60;

  /** The fixed cost of a level, as that of so many numbers. */
  private static final int LEVEL_OVERHEAD = 40;

  private static final BoundedCache<PhaseProblem, PhaseSolution> SOLUTIONS =
      BoundedCache.ofMegabytes(16, PhaseSolution::bytes);

  /** Whether it can be solved within a few seconds and 32 MB. */
  public boolean isSmall() {
    double phases = gaps.phases();
    double work = 0;
    double numbers = 0;
    for (int level = 1; level <= top() && numbers <= MOST_NUMBERS; level++) {
      // With b busy servers and m phases of service there are C(b + m − 1, b) states.
      phases *= level <= servers ? (level + service.phases() - 1.0) / level : 1;
      work += LEVEL_PRODUCTS * phases * phases * phases;
      numbers += phases * phases + LEVEL_OVERHEAD;
    }
    work += limited() ? 0 : TAIL_PRODUCTS * phases * phases * phases;
    return work <= MOST_WORK && numbers <= MOST_NUMBERS;
  }

  /** The steady state of a {@link #isSmall small} problem, from a bounded cache. */
  public PhaseSolution solve() {
    return SOLUTIONS.get(this, PhaseSolution::new);
  }

  boolean limited() {
    return capacity != WindowProblem.UNLIMITED;
  }

  /** The last level that is solved on its own: the capacity, or that from which all are alike. */
  int top() {
    return limited() ? capacity : servers;
  }
}
