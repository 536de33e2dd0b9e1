package qcs.law;

import qcs.work.Numbers;
import qcs.work.Require;

/** Service without memory. */
public record Exponential(double mean) implements Law {
  /** Refuses a mean that is not positive. */
  public Exponential {
    Require.positive("mean service time", mean);
  }

  @Override
  public double scv() {
    return 1;
  }

  @Override
  public double survival(double time) {
    return time <= 0 ? 1 : Math.exp(-time / mean);
  }

  @Override
  public String kendall() {
    return "M";
  }

  @Override
  public String toString() {
    return "exponential(" + Numbers.exact(mean) + ")";
  }
}
