package qcs.model.star;

import java.util.function.Function;
import qcs.model.Setting;
import qcs.model.Settings;
import qcs.work.Bisection;
import qcs.work.Progress;

/** The longest arm at which a star still serves, given that p does not rise with distance. */
public final class CriticalDistance {
  private CriticalDistance() {}

  /**
   * The L that solves the paper's equation 8, in km; 0 if no distance serves. The function gives
   * the batch sizes to try, the likeliest first.
   */
  public static double of(Settings star, Function<StarModel, int[]> batches) {
    if (star.get(Setting.RATE) == 0) {
      return Double.POSITIVE_INFINITY;
    }
    try (Progress progress = Progress.start("Critical distance")) {
      double limit = lastServed(star, 0, batches, progress);
      // A repeater that becomes worth its cost raises p, and may bring service back.
      while (star.get(Setting.CHEAPEST_REPEATERS) && limit > 0) {
        int repeaters = at(star, limit).repeaters();
        double next =
            Bisection.firstDouble(
                limit,
                4 * limit,
                LoadCurve.TOLERANCE,
                distance -> at(star, distance).repeaters() > repeaters);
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
      Settings star, double start, Function<StarModel, int[]> batches, Progress progress) {
    int[] sizes = batches.apply(at(star, start));
    double limit = 0;
    for (int i = 0; i < sizes.length; i++) {
      LoadCurve curve = new LoadCurve(distance -> at(star, distance), sizes[i]);
      if (curve.serves(Math.max(start, limit))) {
        limit = curve.lastServed(Math.max(start, limit));
      }
      progress.reached((i + 1.0) / sizes.length);
    }
    return limit;
  }

  private static StarModel at(Settings star, double distance) {
    return StarModel.of(star.with(Setting.DISTANCE, distance));
  }
}
