package qcs.model.star;

import java.util.function.DoubleFunction;
import org.apache.commons.math3.analysis.solvers.AllowedSolution;
import org.apache.commons.math3.analysis.solvers.BracketingNthOrderBrentSolver;
import qcs.work.Cancellation;

/**
 * The load against the distance, at one batch size. Solving a window can take seconds, so a guess
 * that solves none says where to look: the load without a window, plus a weight times the odds
 * against one window being full. The weight changes slowly, and each solution corrects it.
 */
final class LoadCurve {
  static final double TOLERANCE = 1e-11;

  /** A sampled law of B is good for no more. */
  private static final double SAMPLED_TOLERANCE = 4e-4;

  /** After so many solutions the guess is no help, as where a user's loss model jumps. */
  private static final int MOST_GUESSES = 12;

  /** A load under this is lost in the rounding of a difference. */
  private static final double ROUNDING = 1e-13;

  private final DoubleFunction<StarModel> star;
  private final int batch;
  private double tolerance = TOLERANCE;
  private double solvedAt = Double.NaN;
  private double logWeight;
  private double slope;

  LoadCurve(DoubleFunction<StarModel> star, int batch) {
    this.star = star;
    this.batch = batch;
  }

  /** Whether the star serves at this distance, by solving its window. */
  boolean serves(double distance) {
    StarModel network = star.apply(distance);
    if (network.isHopeless(batch)) {
      return false;
    }
    tolerance =
        network.kinds().stream().allMatch(kind -> network.window(kind, batch).law().isExact())
            ? TOLERANCE
            : SAMPLED_TOLERANCE;
    double excess = network.load(batch) - network.loadWithoutWindow(batch);
    double missed = network.loadOfMissedWindows(batch);
    double found = Math.log(Math.max(excess, ROUNDING * ROUNDING) / missed);
    if (Math.max(excess, missed) > ROUNDING && Double.isFinite(found) && distance != solvedAt) {
      slope = Double.isNaN(solvedAt) ? 0 : (found - logWeight) / (distance - solvedAt);
      logWeight = found;
      solvedAt = distance;
    }
    return network.load(batch) < 1;
  }

  /** The longest distance that serves, from one that was just found to. */
  double lastServed(double start) {
    double low = start;
    double high = Double.POSITIVE_INFINITY;
    boolean served = true;
    for (int solved = 0; high - low > tolerance * low + Double.MIN_NORMAL; solved++) {
      double edge = guessedEdge(low, high);
      if (Double.isInfinite(edge) || (served && edge - low <= tolerance * low)) {
        return Double.isInfinite(edge) ? edge : low;
      }
      double next = edge * (1 - tolerance / 2);
      if (Double.isFinite(high) && (solved > MOST_GUESSES || next <= low || edge >= high)) {
        next = low / 2 + high / 2;
      }
      served = serves(next);
      low = served ? next : low;
      high = served ? high : next;
    }
    return low;
  }

  /** Steps grow from 1 km, so that a user's loss model is not asked about absurd distances. */
  private double guessedEdge(double low, double high) {
    if (guessedLogLoad(low) >= 0) {
      return low;
    }
    double from = low;
    for (double step = 1; from < high; step *= 2) {
      double to = Math.min(high, from + step);
      if (Double.isFinite(to) && guessedLogLoad(to) >= 0) {
        return new BracketingNthOrderBrentSolver(TOLERANCE / 8, Double.MIN_NORMAL, 0, 3)
            .solve(100_000, this::guessedLogLoad, from, to, AllowedSolution.LEFT_SIDE);
      }
      from = to;
    }
    return high;
  }

  private double guessedLogLoad(double distance) {
    Cancellation.check();
    StarModel network = star.apply(distance);
    double drift = slope == 0 ? 0 : Math.max(-2, Math.min(2, slope * (distance - solvedAt)));
    double missed = Math.exp(logWeight + drift) * network.loadOfMissedWindows(batch);
    return Math.min(100, Math.log(network.loadWithoutWindow(batch) + missed));
  }
}
