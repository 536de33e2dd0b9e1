package qcs.network;

import java.util.function.DoublePredicate;
import java.util.function.ToIntFunction;
import qcs.queueing.Status;
import qcs.work.Bisection;
import qcs.work.Cancellation;
import qcs.work.Progress;

/** The longest arm at which a star still serves, given that p does not rise with distance. */
public final class CriticalDistance {
  private static final double TOLERANCE = 1e-11;

  /** A sampled law of B is good for no more, and each of its probes takes seconds. */
  private static final double SAMPLED_TOLERANCE = 2e-4;

  /** About the probes that one search takes, for its progress. */
  private static final double PROBES = 48;

  private final StarSpec star;
  private final ToIntFunction<Network> batch;
  private final Progress progress;
  private int probes;
  private boolean sampled;

  private CriticalDistance(StarSpec star, ToIntFunction<Network> batch, Progress progress) {
    this.star = star;
    this.batch = batch;
    this.progress = progress;
  }

  /** In km; 0 if no distance serves. The function gives the m to try at a distance. */
  public static double of(StarSpec star, ToIntFunction<Network> batch) {
    try (Progress progress = Progress.start("Critical distance")) {
      return new CriticalDistance(star, batch, progress).search();
    }
  }

  private double search() {
    if (!servesAt(0)) {
      return 0;
    }
    double limit = firstFailure(0);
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
      limit = firstFailure(next);
    }
    return limit;
  }

  /** Steps grow from 1 km, so that a user's loss model is not asked about absurd distances. */
  private double firstFailure(double start) {
    DoublePredicate fails = distance -> !servesAt(distance);
    double low = start;
    double step = 1;
    while (Double.isFinite(low + step) && !fails.test(low + step)) {
      Cancellation.check();
      low += step;
      step *= 2;
    }
    double rough = Bisection.firstDouble(low, low + step, SAMPLED_TOLERANCE, fails);
    return sampled
        ? rough
        : Bisection.firstDouble(
            Math.max(low, rough * (1 - SAMPLED_TOLERANCE)), rough, TOLERANCE, fails);
  }

  private boolean servesAt(double distance) {
    progress.reached(++probes / PROBES);
    Network network = at(distance).network();
    int size = batch.applyAsInt(network);
    if (network.status(size) != Status.STABLE) {
      return false;
    }
    sampled = !network.service(size).isExact();
    return true;
  }

  private StarSpec at(double distance) {
    return star.with(draft -> draft.distance = distance);
  }
}
