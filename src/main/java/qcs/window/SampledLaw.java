package qcs.window;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.apache.commons.rng.simple.RandomSource;
import qcs.work.Numbers;
import qcs.work.Progress;

/** B for a chain too large to solve: exact up to w batches, and sampled only beyond them. */
final class SampledLaw implements BatchLaw {
  /** The relative standard error of the mean that we aim for, and the worst that we accept. */
  private static final double AIM = 2e-5;

  private static final double WORST = 1e-3;

  /** Batches drawn at most, a few seconds; a pilot of a twentieth shows whether that will do. */
  private static final long BUDGET = 200_000_000;

  private static final long PILOT = BUDGET / 20;
  private static final int ENOUGH_SAMPLES = 10_000;
  private static final int FEWEST_PILOT_SAMPLES = 30;
  private static final long SEED = 0x2405_19049L;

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
    double first = early.inverseSurvival(Math.nextDown(1.0));
    for (int i = (int) Math.min(0, first - window - 1); i < delays.length; i++) {
      double batches = window + (i < 0 ? i + 1 : delays[i]);
      double probability = probability(batches);
      shift += probability * (batches - origin);
      square += probability * (batches - origin) * (batches - origin);
    }
    mean = origin + shift;
    variance = Math.max(0, square - shift * shift);
  }

  /** Samples with a fixed seed, so that the same problem always gives the same law. */
  static BatchLaw sample(WindowProblem problem) {
    // Far beyond the window B is geometric, and takes 1/WORST² samples: no pilot need show it.
    double drawsEach = problem.meanAtLeast() * problem.inBatches(1).atLeast(1);
    if (problem.meanAtLeast() > 10.0 * problem.window() && drawsEach > 2 * BUDGET * WORST * WORST) {
      throw tooRare(problem);
    }
    LateRequests requests = new LateRequests(problem, RandomSource.XO_SHI_RO_256_PP.create(SEED));
    double late = problem.lawWithoutWindow().survival(problem.window());
    double leastMean = problem.lawWithoutWindow().mean();
    Map<Double, Integer> drawn = new HashMap<>();
    Variance spread = new Variance();
    double sum = 0;
    try (Progress progress = Progress.start("Sampling " + problem)) {
      for (long until = PILOT / 20; ; until = requests.draws() + PILOT / 20) {
        while (requests.draws() < until) {
          // The request in hand is finished, or the long ones would be under-represented.
          double delay = requests.next(until + PILOT);
          if (Double.isNaN(delay)) {
            throw tooRare(problem);
          }
          drawn.merge(delay, 1, Integer::sum);
          spread.increment(delay);
          sum += delay;
        }
        long samples = spread.getN();
        double spent = (double) requests.draws() / BUDGET;
        double error = late * Math.sqrt(spread.getResult() / samples);
        double relative = error / Math.max(leastMean, late * (problem.window() + sum / samples));
        if (spent >= 1 || (relative <= AIM && samples >= ENOUGH_SAMPLES)) {
          return new SampledLaw(problem, drawn, error);
        }
        if (requests.draws() >= PILOT
            && (samples < FEWEST_PILOT_SAMPLES || relative * Math.sqrt(spent) > WORST)) {
          throw tooRare(problem);
        }
        progress.reached(Math.max(spent, Math.min(0.99, Math.pow(AIM / relative, 2))));
      }
    }
  }

  private static IllegalArgumentException tooRare(WindowProblem problem) {
    return new WindowTooLargeException(
        String.format(
            Locale.ROOT,
            "%s is too large to solve exactly (the limit is %,d states, fewer in a long window),"
                + " and succeeds too rarely to sample its mean to %s%%: it is at least %s batches."
                + " Lower packets n, raise p or batch size m, or make window w UNLIMITED",
            problem,
            Chain.MOST_STATES,
            Numbers.exact(100 * WORST),
            Numbers.rounded(problem.meanAtLeast(), 3)));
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
