package qcs.window;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import qcs.work.Progress;

/** B for a chain too large to solve: exact up to w batches, and sampled only beyond them. */
final class SampledLaw implements BatchLaw {
  /** The relative standard error of the mean that we aim for. */
  private static final double AIM = 2e-5;

  /** Where the whole budget would not get near the aim, it is not worth the wait. */
  private static final double NEAR = 1e-4;

  private static final double LESSER_AIM = 1e-3;

  private final BatchLaw early;
  private final int window;

  /** The distinct values of B − w that were drawn, and P(B > b) just before each. */
  private final double[] delays;

  private final double[] survivals;
  private final double mean;
  private final double variance;
  private final double standardError;

  private SampledLaw(WindowProblem problem, Map<Double, Integer> drawn, double standardError) {
    this.standardError = standardError;
    early = problem.lawWithoutWindow();
    window = problem.window();
    delays = drawn.keySet().stream().mapToDouble(delay -> delay).sorted().toArray();
    survivals = new double[delays.length + 1];
    double weight = early.survival(window) / drawn.values().stream().mapToLong(n -> n).sum();
    for (int i = delays.length - 1; i >= 0; i--) {
      survivals[i] = survivals[i + 1] + weight * drawn.getOrDefault(delays[i], 0);
    }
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

  static BatchLaw sample(WindowProblem problem) {
    LateRequests requests = new LateRequests(problem, Sampling.random());
    double late = problem.lawWithoutWindow().survival(problem.window());
    double leastMean = problem.lawWithoutWindow().mean();
    Map<Double, Integer> drawn = new HashMap<>();
    Variance spread = new Variance();
    double sum = 0;
    try (Progress progress = Progress.start("Sampling " + problem)) {
      while (true) {
        for (long until = requests.draws() + Sampling.ROUND; requests.draws() < until; ) {
          // The request in hand is finished, or the long ones would be under-represented.
          double delay = requests.next(until + Sampling.PILOT);
          if (Double.isInfinite(delay)) {
            throw Sampling.tooLarge(problem);
          }
          drawn.merge(delay, 1, Integer::sum);
          spread.increment(delay);
          sum += delay;
        }
        long samples = spread.getN();
        double error = late * Math.sqrt(spread.getResult() / samples);
        double relative = error / Math.max(leastMean, late * (problem.window() + sum / samples));
        double aim = Sampling.atBest(requests.draws(), relative) <= NEAR ? AIM : LESSER_AIM;
        if (Sampling.isDone(problem, requests.draws(), samples, relative, aim)) {
          return new SampledLaw(problem, drawn, error);
        }
        progress.reached(Sampling.progress(requests.draws(), relative, aim));
      }
    }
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
