package qcs.window;

import java.util.Arrays;

/** B for a chain too large to solve: that without a window up to w batches, and then a table. */
final class SampledLaw implements BatchLaw {
  private final BatchLaw early;
  private final int window;

  /** These are the values of B − w in the table, and P(B > b) just before each. */
  private final double[] delays;

  private final double[] survivals;
  private final double mean;
  private final double variance;
  private final double standardError;

  SampledLaw(WindowProblem problem, double[] delays, double[] survivals, double standardError) {
    this.standardError = standardError;
    early = problem.lawWithoutWindow();
    window = problem.window();
    this.delays = delays;
    this.survivals = survivals;
    double origin = early.mean();
    double shift = 0;
    double square = 0;
    double first = early.least();
    for (int i = (int) Math.min(0, first - window - 1); i < delays.length; i++) {
      double batches = window + (i < 0 ? i + 1 : delays[i]);
      double probability = probability(batches);
      shift += probability * (batches - origin);
      square += probability * (batches - origin) * (batches - origin);
    }
    mean = origin + shift;
    variance = Math.max(0, square - shift * shift);
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double scv() {
    return variance / (mean * mean);
  }

  @Override
  public double survival(double batches) {
    if (batches <= window) {
      return early.survival(batches);
    }
    int found = Arrays.binarySearch(delays, batches - window);
    return survivals[found >= 0 ? found + 1 : -found - 1];
  }

  @Override
  public double probability(double batches) {
    if (batches <= window) {
      return early.probability(batches);
    }
    int found = Arrays.binarySearch(delays, batches - window);
    return found >= 0 ? survivals[found] - survivals[found + 1] : 0;
  }

  @Override
  public boolean isExact() {
    return false;
  }

  @Override
  public double standardError() {
    return standardError;
  }

  @Override
  public long bytes() {
    return 2L * Double.BYTES * delays.length;
  }
}
