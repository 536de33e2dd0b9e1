package qcs.window;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.apache.commons.rng.UniformRandomProvider;
import qcs.work.Cancellation;

/**
 * The law of B where success is too rare to wait for. B = w + d if batch w + d completes a near
 * miss, and none of the d − 1 windows before that one was full. So P(B = w + d) = P(near miss) ·
 * P(D ≥ d), where D is how far back the last full window lies. We sample D by running near misses
 * backwards for a few windows, by when the hazard is steady.
 */
final class RareSuccess extends Sampling {
  private static final int WINDOWS_FOLLOWED = 3;

  /** With more near misses in a window than this, the hazard would settle too slowly. */
  private static final double RARE = 0.3;

  // Beyond these, the law's table and a draw's bits are too large.
  private static final int LONGEST_WINDOW = 100_000;
  private static final int MOST_SLOTS = 1 << 24;

  private final NearMisses misses;
  private final double nearMiss;
  private final int horizon;

  /** How often D was 1, 2, …; the last entry counts all beyond the horizon. */
  private final double[] drawn;

  RareSuccess(WindowProblem problem, NearMisses misses) {
    super(problem);
    this.misses = misses;
    nearMiss = misses.probability();
    horizon = WINDOWS_FOLLOWED * problem.window();
    drawn = new double[horizon + 1];
  }

  static boolean suits(WindowProblem problem, NearMisses misses) {
    double late = problem.lawWithoutWindow().survival(problem.window());
    return misses.probability() * problem.window() < RARE * late
        && problem.window() <= LONGEST_WINDOW
        && misses.slots() <= MOST_SLOTS;
  }

  @Override
  BatchLaw run(int threads) {
    return nearMiss < TabledLaw.LEAST_HAZARD ? WindowSolver.ConstantLaw.NEVER : super.run(threads);
  }

  @Override
  DoubleSupplier sampler(SlidingWindow window, UniformRandomProvider random) {
    long[] arrived = new long[(int) (misses.slots() / Long.SIZE + 1)];
    return () -> {
      misses.drawBackwards(window, arrived, random);
      return window.delay(horizon);
    };
  }

  @Override
  void record(double distance) {
    drawn[(int) Math.min(horizon, distance - 1)]++;
  }

  /** The mean is at least the tail, and the last survival for each batch before it. */
  @Override
  double relativeError() {
    return tailError() / (1 + hazard() * (problem.window() + horizon));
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

  @Override
  BatchLaw law() {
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
    double error = tailError() * lastSurvival() / hazard();
    return new TabledLaw(probabilities, survivals, -Math.log1p(-hazard()), error);
  }
}
