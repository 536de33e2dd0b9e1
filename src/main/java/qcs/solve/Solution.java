package qcs.solve;

import org.jspecify.annotations.Nullable;
import qcs.system.Quantity;

/**
 * What one solver says of one system. Each question is about a group of jobs, or all of them, and
 * its answer is null if this solver does not reach it.
 */
interface Solution {
  /** That of a solver which does not apply. */
  Solution NONE = new Solution() {};

  /** A status, and how it was found. */
  record Diagnosis(Status status, Method method) {}

  default @Nullable Diagnosis status(int group) {
    return null;
  }

  default @Nullable Value value(Quantity quantity, int group) {
    return null;
  }

  /** The law of the wait or of the sojourn time. */
  default @Nullable TimeLaw law(Quantity time, int group) {
    return null;
  }

  default @Nullable NumberLaw inSystem() {
    return null;
  }

  /**
   * Whether its mean wait may be off by over a tenth, though the sojourn time is within its bound.
   */
  default boolean hasRoughWait() {
    return false;
  }
}
