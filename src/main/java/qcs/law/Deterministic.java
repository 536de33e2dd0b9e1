package qcs.law;

import org.apache.commons.rng.UniformRandomProvider;
import qcs.work.Numbers;
import qcs.work.Require;

/** Service that always takes the same time. */
public record Deterministic(double mean) implements Law {
  /**
   * Checks the time.
   *
   * @throws IllegalArgumentException unless it is finite, and 0 or more
   */
  public Deterministic {
    Require.nonNegative("service time", mean);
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
  public Sampler sampler(UniformRandomProvider random) {
    return () -> mean;
  }

  @Override
  public double least() {
    return mean;
  }

  @Override
  public boolean hasAtoms() {
    return true;
  }

  @Override
  public String toString() {
    return "deterministic(" + Numbers.exact(mean) + ")";
  }
}
