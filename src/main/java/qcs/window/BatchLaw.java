package qcs.window;

/**
 * The law of B, the number of batches until n packets have arrived within a window. A number of
 * batches is a double that holds a whole number, since B can be far beyond any long.
 */
public interface BatchLaw {
  /** E[B]; infinite if the request cannot succeed, or so rarely that a double cannot hold it. */
  double mean();

  /** Var[B] / E[B]², which stays finite where the variance overflows. */
  double scv();

  /** P(B > b). */
  double survival(double batches);

  /** P(B = b). */
  double probability(double batches);

  /** Var[B]. */
  default double variance() {
    return scv() * mean() * mean();
  }

  /** False if part of the law was sampled. */
  default boolean isExact() {
    return true;
  }

  /** The standard error of the mean; 0 if exact. */
  default double standardError() {
    return 0;
  }

  /** Roughly the bytes that its tables take, for caches. */
  default long bytes() {
    return 0;
  }

  /** The least B, but for a chance that a double cannot tell from 0 beside 1. */
  default double least() {
    return inverseSurvival(Math.nextDown(1.0));
  }

  /** The least b with P(B > b) ≤ u, for u in (0, 1): a draw of B if u is uniform. */
  default double inverseSurvival(double u) {
    double low = 0;
    double high = Math.ceil(mean());
    while (Double.isFinite(high) && survival(high) > u) {
      low = high;
      high *= 2;
    }
    while (true) {
      double middle = Math.floor(low / 2 + high / 2);
      if (middle <= low || middle >= high) {
        return high;
      }
      if (survival(middle) > u) {
        low = middle;
      } else {
        high = middle;
      }
    }
  }
}
