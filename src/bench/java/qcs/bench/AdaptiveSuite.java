package qcs.bench;

import static qcs.Qcs.*;

import java.io.IOException;
import java.util.Locale;
import qcs.Estimate;
import qcs.SimulationResult;
import qcs.Star;
import qcs.work.BoundedCache;

/**
 * What {@code adaptive()} gains over the best fixed batch, and what the searches cost in 256 MB.
 */
public final class AdaptiveSuite {
  private static final Star NET = star(10, 7.5, 0).stations(12).request(7, 8);

  /** For each of the two times, so that their ratio is within 0.1%. */
  private static final double PRECISION = 7e-4;

  /** A search draws from streams that no seed of a simulation reaches. */
  private static final long ADAPTIVE_SEED = 101;

  private static final long FIXED_SEED = 102;

  private AdaptiveSuite() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (arguments.length == 0) {
      System.exit(ChildJvm.run(AdaptiveSuite.class, "measure", "-Xmx256m") ? 0 : 1);
    }
    Report.header(
        "Users",
        "Best m",
        "bestBatch() (µs)",
        "adaptive() (µs)",
        "Gain, with 95% half-width",
        "Search (s)");
    for (int users : range(2, 14)) {
      gain(NET.users(users));
    }
    Report.header("Search, from empty caches in 256 MB", "Time (s)");
    Star wide = NET.stations(100).users(35);
    Star waving = NET.demand(1e5, time -> time < 25_000 ? 2 : 0.5);
    time("bestBatch(), 12 stations", NET.bestBatch()::batch);
    time(
        "bestBatch(), 1,000 stations, 100 users", NET.stations(1000).users(100).bestBatch()::batch);
    time("bestBatch(), changing demand", waving.bestBatch()::batch);
    time("adaptive(), 100 stations, 35 users", wide.adaptive()::rule);
    time("adaptive(), changing demand", waving.adaptive()::rule);
    time("cheapestFor(500)", () -> NET.cheapestFor(500));
    time("cheapestFor(0.99, 1000)", () -> NET.cheapestFor(0.99, 1000));
    time("cheapestFor(2000) at 30 km", () -> NET.distance(30).cheapestFor(2000));
  }

  private static void gain(Star star) {
    double search = seconds(star.adaptive()::rule);
    SimulationResult adaptive = measure(star.adaptive(), ADAPTIVE_SEED);
    SimulationResult fixed = measure(star.bestBatch(), FIXED_SEED);
    double ratio = adaptive.meanSojourn().value() / fixed.meanSojourn().value();
    double gain = 100 * (1 - ratio);
    double halfWidth =
        100 * ratio * Math.hypot(halfWidth(adaptive.meanSojourn()), halfWidth(fixed.meanSojourn()));
    Report.row(
        star.users(),
        star.bestBatch().batch(),
        String.format(Locale.ROOT, "%.1f", fixed.meanSojourn().value()),
        String.format(Locale.ROOT, "%.1f", adaptive.meanSojourn().value()),
        String.format(Locale.ROOT, "%.2f%% ± %.2f", gain, halfWidth),
        String.format(Locale.ROOT, "%.1f", search));
  }

  private static SimulationResult measure(Star star, long seed) {
    SimulationResult run = star.simulation().seed(seed).precision(PRECISION).run();
    if (!run.converged()) {
      throw new IllegalStateException("the run did not converge: " + run);
    }
    return run;
  }

  private static double halfWidth(Estimate estimate) {
    return (estimate.high() - estimate.low()) / 2 / estimate.value();
  }

  private static void time(String name, Runnable search) {
    Report.row(name, seconds(search));
  }

  private static double seconds(Runnable search) {
    BoundedCache.clearAll();
    long start = System.nanoTime();
    search.run();
    return (System.nanoTime() - start) / 1e9;
  }
}
