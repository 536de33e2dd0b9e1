package qcs.law;

import qcs.work.Numbers;
import qcs.work.Require;

/** Service that always takes the same time. */
public record Deterministic(double mean) implements Law {
  /** Refuses a time that is not positive. */
  public Deterministic {
    Require.positive("service time", mean);
  }

  @Override
  public double scv() {
    return 0;
  }

  @Override
  public double survival(double time) {
    return time < mean ? 1 : 0;
  }

  @Override
  public Atoms atoms() {
    return new Atoms.Builder().add(mean, 1).build();
  }

  @Override
  public String toString() {
    return "deterministic(" + Numbers.exact(mean) + ")";
  }
}
