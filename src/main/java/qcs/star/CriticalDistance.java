package qcs.star;

import java.util.function.Function;
import qcs.network.StarQueue;
import qcs.network.StarSpec;
import qcs.work.Bisection;
import qcs.work.Progress;

/** The longest arm at which a star still serves, given that p does not rise with distance. */
public final class CriticalDistance {
  private CriticalDistance() {}

  /**
   * The L that solves the paper's equation 8, in km; 0 if no distance serves. The function gives
   * the batch sizes to try, the likeliest first.
   */
  public static double of(StarSpec star, Function<StarQueue, int[]> batches) {
    if (star.rate() * star.demand().meanFactor() == 0) {
      return Double.POSITIVE_INFINITY;
    }
    try (Progress progress = Progress.start("Critical distance")) {
      double limit = lastServed(star, 0, batches, progress);
      // A repeater that becomes worth its cost raises p, and may bring service back.
      while (star.cheapestRepeaters() && limit > 0) {
        int repeaters = at(star, limit).actualRepeaters();
        double next =
            Bisection.firstDouble(
                limit,
                4 * limit,
                LoadCurve.TOLERANCE,
                distance -> at(star, distance).actualRepeaters() > repeaters);
        double further = next == 4 * limit ? 0 : lastServed(star, next, batches, progress);
        if (further == 0) {
          break;
        }
        limit = further;
      }
      return limit;
    }
  }

  /** The longest arm from this one on, or 0 if this one does not serve. */
  private static double lastServed(
      StarSpec star, double start, Function<StarQueue, int[]> batches, Progress progress) {
    int[] sizes = batches.apply(at(star, start).network());
    double limit = 0;
    for (int i = 0; i < sizes.length; i++) {
      LoadCurve curve = new LoadCurve(distance -> at(star, distance).network(), sizes[i]);
      if (curve.serves(Math.max(start, limit))) {
        limit = curve.lastServed(Math.max(start, limit));
      }
      progress.reached((i + 1.0) / sizes.length);
    }
    return limit;
  }

  private static StarSpec at(StarSpec star, double distance) {
    return star.with(draft -> draft.distance = distance);
  }
}
