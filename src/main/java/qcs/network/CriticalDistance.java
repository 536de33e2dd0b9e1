package qcs.network;

import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import qcs.work.Bisection;
import qcs.work.Cancellation;
import qcs.work.Progress;

/** The longest arm at which a star still serves, given that p does not rise with distance. */
public final class CriticalDistance {
  private static final double TOLERANCE = 1e-11;

  /** About the probes that one search takes, for its progress. */
  private static final double PROBES = 48;

  private final StarSpec star;
  private final Predicate<Network> serves;
  private final Progress progress;
  private int probes;

  private CriticalDistance(StarSpec star, Predicate<Network> serves, Progress progress) {
    this.star = star;
    this.serves = serves;
    this.progress = progress;
  }

  /** In km; 0 if no distance serves. */
  public static double of(StarSpec star, Predicate<Network> serves) {
    try (Progress progress = Progress.start("Critical distance")) {
      return new CriticalDistance(star, serves, progress).search();
    }
  }

  private double search() {
    if (!servesAt(0)) {
      return 0;
    }
    double limit = firstBeyond(0, distance -> !servesAt(distance));
    // A repeater that becomes worth its cost raises p, and may bring service back.
    while (star.cheapestRepeaters()) {
      int repeaters = at(limit).actualRepeaters();
      double furthest = 4 * limit;
      double next =
          Bisection.firstDouble(
              limit, furthest, TOLERANCE, distance -> at(distance).actualRepeaters() > repeaters);
      if (next == furthest || !servesAt(next)) {
        break;
      }
      limit = firstBeyond(next, distance -> !servesAt(distance));
    }
    return limit;
  }

  /** Steps grow from 1 km, so that a user's loss model is not asked about absurd distances. */
  private static double firstBeyond(double start, DoublePredicate holds) {
    double low = start;
    double step = 1;
    while (Double.isFinite(low + step) && !holds.test(low + step)) {
      Cancellation.check();
      low += step;
      step *= 2;
    }
    return Bisection.firstDouble(low, low + step, TOLERANCE, holds);
  }

  private boolean servesAt(double distance) {
    progress.reached(++probes / PROBES);
    return serves.test(at(distance).network());
  }

  private StarSpec at(double distance) {
    return star.with(draft -> draft.distance = distance);
  }
}
