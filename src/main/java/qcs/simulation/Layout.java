package qcs.simulation;

import static qcs.simulation.statistics.Pooled.FEWEST_GROUPS;
import static qcs.simulation.statistics.Pooled.GROUPS;

import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import qcs.simulation.engine.Block;
import qcs.simulation.engine.Engine;
import qcs.simulation.engine.Engines;
import qcs.simulation.engine.Streams;

/**
 * How a round's requests are shared among independent groups. A group is one replication from an
 * empty system; under a demand too slow for that, it is many short ones spread over the period.
 *
 * @param requests of all groups, warm-up included
 * @param replications in each group
 * @param warmUp the requests that each replication discards
 */
record Layout(long requests, int groups, int replications, long warmUp) {
  /** A replication lasts at least so many warm-ups. */
  private static final int WARM_UPS = 4;

  /** And discards at least this share, in case the memory is longer than we reckon. */
  private static final double LEAST_DISCARDED = 0.05;

  private static final int MOST_SUMS = 500_000;
  private static final int FEWEST_SPREAD = 2 * Tally.PHASES;
  private static final int MOST_SPREAD = 1 << 16;

  /** The fewest requests that make a group. */
  static double shortestGroup(Relaxation relaxation) {
    return Math.min(shortestWhole(relaxation), FEWEST_SPREAD * WARM_UPS * relaxation.warmUp());
  }

  private static double shortestWhole(Relaxation relaxation) {
    double steady = WARM_UPS * (relaxation.warmUp() - relaxation.peak());
    return Math.ceil(steady + relaxation.peak() + relaxation.period());
  }

  /** The most groups of a run. Each keeps sums for every kind, so very many kinds get fewer. */
  static int mostGroups(int kinds) {
    return Math.max(FEWEST_GROUPS, Math.min(GROUPS, MOST_SUMS / kinds));
  }

  /** As many groups as fit, or a single one if too few do. */
  static int groupsFor(long requests, int most, Relaxation relaxation) {
    int groups = (int) Math.min(most, (double) requests / Math.ceil(shortestGroup(relaxation)));
    return groups < FEWEST_GROUPS ? 1 : groups;
  }

  static Layout of(long requests, int groups, Relaxation relaxation) {
    long each = requests / groups;
    double length = (double) each;
    double warmUp = Math.ceil(relaxation.warmUp());
    if (length < shortestGroup(relaxation)) {
      return new Layout(requests, groups, 1, each / WARM_UPS);
    }
    if (length < shortestWhole(relaxation)) {
      double spread = Math.min(MOST_SPREAD, length / (WARM_UPS * warmUp));
      return new Layout(requests, groups, (int) spread, (long) warmUp);
    }
    double measured = length - Math.max(warmUp, LEAST_DISCARDED * length);
    if (relaxation.period() > 1) {
      // Whole periods, so that it hardly matters at which phase the measuring began.
      measured = Math.max(1, Math.floor(measured / relaxation.period())) * relaxation.period();
    }
    return new Layout(requests, groups, 1, each - (long) measured);
  }

  /**
   * Runs one group. Every block goes to {@code all}, and then, unless it is warm-up, on with its
   * weight.
   */
  void run(
      int group,
      Streams streams,
      Engines engines,
      StartPhases starts,
      Consumer<Block> all,
      ObjDoubleConsumer<Block> measured) {
    Block block = new Block();
    // A random phase makes the measured requests a fair sample of a changing demand.
    double offset = streams.random().nextDouble();
    for (int index = 0; index < replications; index++) {
      StartPhases.Start start = starts.at((index + offset) / replications);
      Engine engine = engines.fastest(streams.child(index), start.phase());
      long length = share(share(requests, groups, group), replications, index);
      engine.serve(warmUp, block, all);
      engine.serve(
          length - warmUp, block, all.andThen(full -> measured.accept(full, start.weight())));
    }
  }

  private static long share(long total, int parts, int part) {
    return total / parts + (part < total % parts ? 1 : 0);
  }

  /** Whether the groups are many and long enough for an interval, with slack for a noisy memory. */
  boolean outlasts(Relaxation relaxation) {
    double slack = 0.7;
    return groups >= FEWEST_GROUPS
        && (double) warmUp >= slack * relaxation.warmUp()
        && (double) requests / groups >= slack * shortestGroup(relaxation);
  }
}
