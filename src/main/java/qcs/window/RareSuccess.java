package qcs.window;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.apache.commons.rng.UniformRandomProvider;
import qcs.work.Cancellation;
import qcs.work.Progress;

/**
 * The law of B where success is too rare to wait for. B = w + d if batch w + d completes a near
 * miss, and none of the d − 1 windows before that one was full. So P(B = w + d) = P(near miss) ·
 * P(D ≥ d), where D is how far back the last full window lies. We sample D by running near misses
 * backwards for a few windows, by when the hazard is steady.
 */
final class RareSuccess {
  /** The relative standard error of the mean that we aim for. */
  private static final double AIM = 1e-3;

  private static final int WINDOWS_FOLLOWED = 3;

  /** With more near misses in a window than this, the hazard would settle too slowly. */
  private static final double RARE = 0.3;

  // Beyond these, the law's table and a draw's bits are too large.
  private static final int LONGEST_WINDOW = 100_000;
  private static final int MOST_SLOTS = 1 << 24;

  private final WindowProblem problem;
  private final double nearMiss;
  private final double late;
  private final int horizon;

  /** How often D was 1, 2, …; the last entry counts all beyond the horizon. */
  private final double[] drawn;

  private long samples;

  private RareSuccess(WindowProblem problem, double nearMiss) {
    this.problem = problem;
    this.nearMiss = nearMiss;
    late = problem.lawWithoutWindow().survival(problem.window());
    horizon = WINDOWS_FOLLOWED * problem.window();
    drawn = new double[horizon + 1];
  }

  static boolean suits(WindowProblem problem, NearMisses misses) {
    double late = problem.lawWithoutWindow().survival(problem.window());
    return misses.probability() * problem.window() < RARE * late
        && problem.window() <= LONGEST_WINDOW
        && misses.slots() <= MOST_SLOTS;
  }

  static BatchLaw estimate(WindowProblem problem, NearMisses misses) {
    return misses.probability() < TabledLaw.LEAST_HAZARD
        ? WindowSolver.ConstantLaw.NEVER
        : new RareSuccess(problem, misses.probability()).sample(misses);
  }

  private BatchLaw sample(NearMisses misses) {
    UniformRandomProvider random = Sampling.random();
    SlidingWindow window = new SlidingWindow(problem, random);
    long work = 0;
    try (Progress progress = Progress.start("Sampling " + problem)) {
      while (true) {
        for (long until = work + Sampling.ROUND; work < until; ) {
          misses.drawBackwards(window, random);
          drawn[(int) Math.min(horizon, window.delay(horizon, Long.MAX_VALUE) - 1)]++;
          work = window.draws() + ++samples * (1 + misses.slots() / Long.SIZE / Long.BYTES);
        }
        double tailError = tailError();
        // The mean is at least the tail, and the last survival for each batch before it.
        double error = tailError / (1 + hazard() * (problem.window() + horizon));
        if (Sampling.isDone(problem, work, samples, error, AIM)) {
          return law(tailError);
        }
        progress.reached(Sampling.progress(work, error, AIM));
      }
    }
  }

  /** P(B > w + horizon). */
  private double lastSurvival() {
    double followed = 0;
    for (int i = 0; i <= horizon; i++) {
      followed += drawn[i] * Math.min(i + 1, horizon);
    }
    return late - nearMiss * followed / samples;
  }

  private double hazard() {
    return nearMiss * (drawn[horizon] / samples) / lastSurvival();
  }

  /** The mean's standard error over the geometric tail's part of the mean, by the delta method. */
  private double tailError() {
    double survival = lastSurvival();
    double tail = survival / hazard();
    double[] influence = new double[horizon + 1];
    Arrays.setAll(
        influence,
        i -> {
          double steps = Math.min(i + 1, horizon);
          return nearMiss * steps * ((horizon - (steps + 1) / 2) / tail + 2 / survival);
        });
    influence[horizon] += samples / drawn[horizon];
    double variance = new Variance(false).evaluate(influence, drawn);
    // Even if no draw met a full window, one in so many might.
    return drawn[horizon] == 0 || !(survival > 0)
        ? Double.POSITIVE_INFINITY
        : Math.max(Math.sqrt(variance / samples), 1.0 / samples);
  }

  private BatchLaw law(double tailError) {
    BatchLaw early = problem.lawWithoutWindow();
    int window = problem.window();
    double[] probabilities = new double[window + horizon + 1];
    double[] survivals = new double[probabilities.length];
    survivals[0] = 1;
    double reaching = (double) samples;
    for (int batches = 1; batches < probabilities.length; batches++) {
      if (batches <= window) {
        Cancellation.check();
        probabilities[batches] = early.probability(batches);
        survivals[batches] = early.survival(batches);
      } else {
        probabilities[batches] = nearMiss * (reaching / samples);
        survivals[batches] = survivals[batches - 1] - probabilities[batches];
        reaching -= drawn[batches - window - 1];
      }
    }
    double error = tailError * lastSurvival() / hazard();
    return new TabledLaw(probabilities, survivals, -Math.log1p(-hazard()), error);
  }
}
