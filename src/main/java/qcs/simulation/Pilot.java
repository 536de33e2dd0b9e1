package qcs.simulation;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.stream.IntStream;
import qcs.simulation.engine.Engine;
import qcs.simulation.engine.Streams;
import qcs.system.Quantity;
import qcs.work.Workers;

/**
 * Measures a system's memory from the autocorrelation of the number of jobs present. Its random
 * numbers are its own, so that the length of a run does not depend on that run's luck.
 */
final class Pilot {
  private static final int HISTORIES = 16;

  /** A history lasts so many of the memories that it is to confirm, a quarter of them warm-up. */
  private static final int MEMORIES = 40;

  /** The measured memory has an error of about a third. */
  private static final double SAFETY = 1.5;

  /** A surge lasts so many memories of the servers, which fills them and leaves a short queue. */
  private static final int SURGE = 8;

  private final int threads;
  private final long budget;
  private long requests;

  Pilot(int threads, long budget) {
    this.threads = threads;
    this.budget = budget;
  }

  /** The requests that it has simulated. */
  long requests() {
    return requests;
  }

  /**
   * Lengthens its histories until they outlast the memory that they show; infinite if none does.
   */
  double measure(Experiment experiment, double guess) {
    if (experiment.served().allMatch(experiment.groups::isUnhindered)) {
      return 0;
    }
    double longest =
        experiment.overloaded.isEmpty() ? POSITIVE_INFINITY : Layout.LONGEST_OVERLOADED;
    for (double assumed = Math.max(guess, experiment.backlog / 4.0); ; ) {
      long length = (long) Math.min(longest, MEMORIES * assumed);
      if ((double) HISTORIES * length > budget - requests) {
        return POSITIVE_INFINITY;
      }
      Streams streams = new Streams(0).child(-4).child(length);
      List<Tally> tallies =
          Workers.map(
              HISTORIES,
              threads,
              index -> history(experiment, streams.child(index), length, index % 2 == 1));
      requests += HISTORIES * length;
      double measured = shownBy(experiment, tallies, length * 3.0 / 8);
      InitialTransient start = new InitialTransient(experiment, tallies);
      double memory = Math.max(SAFETY * measured, start.warmUp() / Memory.WARM_UP);
      if ((MEMORIES * measured <= length + MEMORIES && start.length() <= length / 4.0)
          || (length == longest && 2 * Memory.WARM_UP * memory < length / 2.0)) {
        return memory;
      }
      if (length == longest) {
        return POSITIVE_INFINITY;
      }
      assumed = Math.max(2 * Math.max(assumed, measured), 5 * start.length() / MEMORIES);
    }
  }

  /**
   * A system whose service depends on its state can have a congested mode beside its quiet one. So
   * every other history begins with a surge, and they agree only once the modes mix.
   */
  private static Tally history(
      Experiment experiment, Streams streams, long length, boolean congested) {
    boolean surges = congested && experiment.system.dependsOnState();
    long surge = surges ? (long) Math.min(length / 8.0, SURGE * (experiment.serving + 10)) : 0;
    Tally tally = new Tally(experiment, Goal.MEANS);
    Engine engine = experiment.begin(tally, streams, 0, surge);
    experiment.measure(engine, tally, length / 4, length, 1, done -> {});
    return tally;
  }

  /**
   * The memory that windows of so many requests show. The variance of a window's mean is that of
   * the number itself, times the autocorrelation time over the window's length; and the
   * autocorrelation time of a Brownian queue is twice its memory. A trend counts in the same way.
   */
  static double shownBy(Experiment experiment, List<Tally> tallies, double window) {
    double ofWhole =
        experiment.overloaded.isEmpty() ? varianceRatio(tallies, IntStream.of(Quantity.ALL)) : 0;
    return Math.max(ofWhole, varianceRatio(tallies, experiment.served())) * window / 2;
  }

  private static double varianceRatio(List<Tally> tallies, IntStream groups) {
    double time = tallies.stream().mapToDouble(Tally::elapsed).sum();
    double ofWindows = 0;
    double ofMoments = 0;
    double rounding = Double.MIN_NORMAL;
    for (int group : groups.toArray()) {
      double mean = tallies.stream().mapToDouble(t -> t.of(group).area).sum() / time;
      ofWindows +=
          tallies.stream().mapToDouble(t -> t.of(group).windowSquareArea).sum() / time
              - mean * mean;
      ofMoments +=
          tallies.stream().mapToDouble(t -> t.of(group).squareArea).sum() / time - mean * mean;
      rounding += 1e-9 * mean * mean;
    }
    return ofMoments > rounding ? Math.max(0, ofWindows / ofMoments) : 0;
  }
}
