package qcs.queueing;

/** Whether a system serves its requests in a finite mean time, and if not, why. */
public enum Status {
  STABLE,
  /** The load is 1 or more. */
  OVERLOADED,
  /** No request can ever succeed. */
  INFEASIBLE
}
