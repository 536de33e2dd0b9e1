package qcs.bench;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import qcs.work.Numbers;

/** Rival simulations take turns in one JVM, and each counts with its best turn. */
final class Turns {
  /** One core is timed by its thread's CPU time. */
  static final LongSupplier CPU = ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime;

  private static final int TURNS = Integer.getInteger("turns", 7);

  /** The peer must simulate the same model; its short run gets within a few percent. */
  private static final double MOST_DISAGREEMENT = 0.15;

  record Rival(long requests, Runnable work) {}

  private Turns() {}

  /** A peer whose result must agree with ours. */
  static Rival peer(long requests, double expected, DoubleSupplier run) {
    return new Rival(
        requests,
        () -> {
          double found = run.getAsDouble();
          if (!(Math.abs(found / expected - 1) <= MOST_DISAGREEMENT)) {
            throw new IllegalStateException("SSJ found " + found + ", not " + expected);
          }
        });
  }

  static void againstPeer(String name, Rival ours, Rival peer, int target) {
    double[] costs = nanosEach(CPU, ours, peer);
    double ratio = costs[1] / costs[0];
    Report.row(
        "Requests a second on one core: " + name,
        rate(costs[0]),
        "SSJ: " + rate(costs[1]),
        ratio,
        "≥ " + target,
        Report.verdict(ratio >= target));
  }

  /** How the cost of a request grows from a small case, which has a name, to a large one. */
  static void growth(String name, Rival large, String small, Rival beside, int target) {
    double[] costs = nanosEach(CPU, large, beside);
    double ratio = costs[0] / costs[1];
    Report.row(
        "Cost of a request " + name,
        Numbers.rounded(costs[0], 3) + " ns",
        small + ": " + Numbers.rounded(costs[1], 3) + " ns",
        ratio,
        "≤ " + target,
        Report.verdict(ratio <= target));
  }

  static double[] nanosEach(LongSupplier clock, Rival... rivals) {
    double[] best = new double[rivals.length];
    Arrays.fill(best, Double.POSITIVE_INFINITY);
    for (int turn = 0; turn < TURNS; turn++) {
      for (int i = 0; i < rivals.length; i++) {
        long start = clock.getAsLong();
        rivals[i].work().run();
        best[i] = Math.min(best[i], (double) (clock.getAsLong() - start) / rivals[i].requests());
      }
    }
    return best;
  }

  static String rate(double nanosEach) {
    return Numbers.rounded(1000 / nanosEach, 3) + " million";
  }
}
