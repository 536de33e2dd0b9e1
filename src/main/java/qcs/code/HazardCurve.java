package qcs.code;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import qcs.work.Cancellation;

/**
 * A hop's hazard against its optical depth, for one half of a code and one loss of ancillas. It is
 * interpolated in logarithms where the sample is precise, and extrapolated beyond by the code's
 * distance.
 */
final class HazardCurve {
  /**
   * A hop's survival is the sixth root of the ratio of these chains', so that their ends cancel.
   */
  private static final int LONG_CHAIN = 8;

  private static final int SHORT_CHAIN = 2;

  /** The knots are evenly spaced in ln of the optical depth. */
  private static final double FIRST = Math.log(1e-4);

  private static final double STEP = 0.01;
  private static final int KNOTS = 1150;

  /** A knot is used up to this standard error of its hazard, relative and absolute. */
  private static final double MOST_RELATIVE_ERROR = 0.05;

  private static final double MOST_ERROR = 0.01;

  private final double[] logHazards = new double[KNOTS];
  private final double[] errors = new double[KNOTS];
  private final int first;
  private final int last;
  private final int fewestToLose;
  private final int fewestToKeep;

  /**
   * Samples the curve.
   *
   * @param fewestToLose the fewest erased photons that lose a logical operator
   * @param fewestToKeep the fewest photons that carry one through a hop
   */
  HazardCurve(
      CodeHalf code,
      double ancillaLoss,
      int fewestToLose,
      int fewestToKeep,
      ChainSurvival.SampleBudget budget) {
    this.fewestToLose = fewestToLose;
    this.fewestToKeep = fewestToKeep;
    ChainSurvival longer = new ChainSurvival(code, LONG_CHAIN, ancillaLoss, budget);
    ChainSurvival shorter = new ChainSurvival(code, SHORT_CHAIN, ancillaLoss, budget.part(0.25));
    for (int knot = 0; knot < KNOTS; knot++) {
      Cancellation.check();
      double[] hazards = shorter.logSurvivals(depth(knot));
      double[] far = longer.logSurvivals(depth(knot));
      Arrays.setAll(hazards, i -> (hazards[i] - far[i]) / (LONG_CHAIN - SHORT_CHAIN));
      logHazards[knot] = Math.log(hazards[0]);
      errors[knot] = jackknife(hazards) / hazards[0];
    }
    int best = bestKnot();
    double allowed = Math.max(1, 2 * errorRatio(best));
    int low = best - 1;
    while (low > 0 && errorRatio(low - 1) <= allowed && logHazards[low - 1] < logHazards[low]) {
      low--;
    }
    int high = best;
    while (high < KNOTS - 1
        && errorRatio(high + 1) <= allowed
        && logHazards[high + 1] > logHazards[high]) {
      high++;
    }
    first = low;
    last = high;
  }

  /** The hazard at an optical depth above 0. */
  Hazard at(double depth) {
    double place = (Math.log(depth) - FIRST) / STEP;
    if (place < first) {
      // The power of the optical depth goes over from the curve's own to that of the likeliest
      // loss.
      double ratio = depth / depth(first);
      double excess = (logHazards[first + 1] - logHazards[first]) / STEP - fewestToLose;
      return new Hazard(
          Math.exp(logHazards[first] + fewestToLose * Math.log(ratio) + excess * (ratio - 1)),
          Double.NaN);
    }
    if (place >= last) {
      return new Hazard(
          Math.exp(logHazards[last]) + fewestToKeep * (depth - depth(last)), Double.NaN);
    }
    int knot = (int) place;
    double rise = logHazards[knot + 1] - logHazards[knot];
    return new Hazard(Math.exp(logHazards[knot] + (place - knot) * rise), errors[knot]);
  }

  /** A knot's error over the most that is allowed; infinite if the sample says nothing there. */
  private double errorRatio(int knot) {
    double errorRatio =
        errors[knot] * Math.max(1 / MOST_RELATIVE_ERROR, Math.exp(logHazards[knot]) / MOST_ERROR);
    return Double.isFinite(errorRatio) ? errorRatio : Double.POSITIVE_INFINITY;
  }

  /** Where the long chain first loses about half, which any sample shows well. */
  private int bestKnot() {
    double half = Math.log(Math.log(2) / LONG_CHAIN);
    return IntStream.range(1, KNOTS)
        .filter(knot -> logHazards[knot] > half && logHazards[knot - 1] < logHazards[knot])
        .findFirst()
        .orElseThrow();
  }

  private static double depth(int knot) {
    return Math.exp(FIRST + STEP * knot);
  }

  /** The standard error of the first value, from those that each leave out a group. */
  private static double jackknife(double[] values) {
    int groups = values.length - 1;
    return Math.sqrt((groups - 1) * StatUtils.populationVariance(values, 1, groups));
  }
}
