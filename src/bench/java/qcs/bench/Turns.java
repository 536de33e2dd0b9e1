package qcs.bench;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.function.LongSupplier;

/** Rival simulations take turns in one JVM, and each counts with its best turn. */
final class Turns {
  /** One core is timed by its thread's CPU time. */
  static final LongSupplier CPU = ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime;

  private static final int TURNS = 3;

  record Rival(long requests, Runnable work) {}

  private Turns() {}

  /** The least time that each rival took for a request. */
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
}
