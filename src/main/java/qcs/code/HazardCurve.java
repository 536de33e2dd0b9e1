package qcs.code;

import java.util.Arrays;
import java.util.stream.IntStream;
import qcs.work.Cancellation;

/**
 * A hop's hazard against its fading, for one half of a code and one loss of ancillas. It is
 * interpolated in logarithms where the sample bears it, and carried on beyond by the code's
 * distance.
 */
final class HazardCurve {
  /**
   * A hop's survival is the sixth root of the ratio of these chains', so that their ends cancel.
   */
  private static final int LONG_CHAIN = 8;

  private static final int SHORT_CHAIN = 2;

  /** The knots, in ln of the fading. */
  private static final double FIRST = Math.log(1e-4);

  private static final double STEP = 0.01;
  private static final int KNOTS = 1150;

  /** The sample bears a knot up to this standard error of its hazard, as a share and outright. */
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
      ChainSurvival.Effort effort) {
    this.fewestToLose = fewestToLose;
    this.fewestToKeep = fewestToKeep;
    ChainSurvival longer = new ChainSurvival(code, LONG_CHAIN, ancillaLoss, effort);
    ChainSurvival shorter = new ChainSurvival(code, SHORT_CHAIN, ancillaLoss, effort.part(0.25));
    for (int knot = 0; knot < KNOTS; knot++) {
      Cancellation.check();
      double[] hazards = shorter.logSurvivals(fading(knot));
      double[] far = longer.logSurvivals(fading(knot));
      Arrays.setAll(hazards, i -> (hazards[i] - far[i]) / (LONG_CHAIN - SHORT_CHAIN));
      logHazards[knot] = Math.log(hazards[0]);
      errors[knot] = jackknife(hazards) / hazards[0];
    }
    int best = bestKnot();
    double slack = Math.max(1, 2 * doubt(best));
    int low = best - 1;
    while (low > 0 && doubt(low - 1) <= slack && logHazards[low - 1] < logHazards[low]) {
      low--;
    }
    int high = best;
    while (high < KNOTS - 1
        && doubt(high + 1) <= slack
        && logHazards[high + 1] > logHazards[high]) {
      high++;
    }
    first = low;
    last = high;
  }

  /** The hazard at a fading above 0. */
  Hazard at(double fading) {
    double place = (Math.log(fading) - FIRST) / STEP;
    if (place < first) {
      // The power of the fading goes over from the curve's own to that of the likeliest loss.
      double ratio = fading / fading(first);
      double excess = (logHazards[first + 1] - logHazards[first]) / STEP - fewestToLose;
      return new Hazard(
          Math.exp(logHazards[first] + fewestToLose * Math.log(ratio) + excess * (ratio - 1)),
          Double.NaN);
    }
    if (place >= last) {
      return new Hazard(
          Math.exp(logHazards[last]) + fewestToKeep * (fading - fading(last)), Double.NaN);
    }
    int knot = (int) place;
    double rise = logHazards[knot + 1] - logHazards[knot];
    return new Hazard(Math.exp(logHazards[knot] + (place - knot) * rise), errors[knot]);
  }

  /** A knot's error over the most that is allowed; infinite if the sample says nothing there. */
  private double doubt(int knot) {
    double doubt =
        errors[knot] * Math.max(1 / MOST_RELATIVE_ERROR, Math.exp(logHazards[knot]) / MOST_ERROR);
    return Double.isFinite(doubt) ? doubt : Double.POSITIVE_INFINITY;
  }

  /** Where the long chain first loses about half, which any sample shows well. */
  private int bestKnot() {
    double half = Math.log(Math.log(2) / LONG_CHAIN);
    return IntStream.range(1, KNOTS)
        .filter(knot -> logHazards[knot] > half && logHazards[knot - 1] < logHazards[knot])
        .findFirst()
        .orElseThrow();
  }

  private static double fading(int knot) {
    return Math.exp(FIRST + STEP * knot);
  }

  /** The standard error of the first value, from those that each leave out a group. */
  private static double jackknife(double[] values) {
    int groups = values.length - 1;
    double mean = Arrays.stream(values, 1, values.length).sum() / groups;
    double squares =
        Arrays.stream(values, 1, values.length).map(x -> (x - mean) * (x - mean)).sum();
    return Math.sqrt(squares * (groups - 1) / groups);
  }
}
