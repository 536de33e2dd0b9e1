package qcs.solve;

/** Whether a system serves its requests in a finite mean time, and if not, why. */
public enum Status {
  STABLE,
  /** Its queue grows without end. */
  OVERLOADED,
  /** Some request can never succeed. */
  INFEASIBLE;

  static Status of(boolean serves) {
    return serves ? STABLE : OVERLOADED;
  }

  /** Whether it is stable. */
  public boolean serves() {
    return this == STABLE;
  }
}
