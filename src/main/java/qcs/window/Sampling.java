package qcs.window;

import java.util.Locale;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import qcs.work.Numbers;

/** The terms on which a window problem is sampled. */
final class Sampling {
  /** The worst relative standard error of the mean that we accept. */
  static final double WORST = 5e-3;

  /** Batches drawn at most, a few seconds; a pilot of a twentieth shows whether that will do. */
  static final long BUDGET = 200_000_000;

  static final long PILOT = BUDGET / 20;

  /** The batches drawn between two looks at the error. */
  static final long ROUND = PILOT / 20;

  static final int ENOUGH_SAMPLES = 10_000;
  private static final int FEWEST_PILOT_SAMPLES = 30;
  private static final long SEED = 0x2405_19049L;

  private Sampling() {}

  /** Always the same stream, so that the same problem always gives the same law. */
  static UniformRandomProvider random() {
    return RandomSource.XO_SHI_RO_256_PP.create(SEED);
  }

  /** Whether to stop, given the relative error so far; refuses if the budget will not do. */
  static boolean isDone(WindowProblem problem, long draws, long samples, double error, double aim) {
    if (draws >= PILOT && (samples < FEWEST_PILOT_SAMPLES || !(atBest(draws, error) <= WORST))) {
      throw tooLarge(problem);
    }
    return draws >= BUDGET || (error <= aim && samples >= ENOUGH_SAMPLES);
  }

  /** The error that the whole budget would leave. */
  static double atBest(long draws, double error) {
    return error * Math.sqrt((double) draws / BUDGET);
  }

  /** The share of the work that is done. */
  static double progress(long draws, double error, double aim) {
    return Math.max((double) draws / BUDGET, Math.min(0.99, Math.pow(aim / error, 2)));
  }

  static IllegalArgumentException tooLarge(WindowProblem problem) {
    return new WindowTooLargeException(
        String.format(
            Locale.ROOT,
            "%s is too large to solve exactly (the limit is %,d states, fewer in a long window),"
                + " or to sample its mean to %s%%: that is at least %s batches."
                + " Lower packets n, raise p or batch size m, or make window w UNLIMITED",
            problem,
            Chain.MOST_STATES,
            Numbers.exact(100 * WORST),
            Numbers.rounded(problem.meanAtLeast(), 3)));
  }
}
