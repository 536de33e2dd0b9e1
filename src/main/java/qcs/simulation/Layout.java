package qcs.simulation;

import java.util.function.LongConsumer;
import qcs.simulation.engine.Engine;
import qcs.simulation.engine.Streams;
import qcs.simulation.statistics.Pooled;

/**
 * How a round's requests are shared among independent groups. A group is one history from an empty
 * system. It is many short ones under a demand too slow for that, spread over the period, and under
 * overload, whose backlog grows with a history's length.
 *
 * @param requests those of all groups, warm-up included
 * @param histories those of each group
 * @param warmUp the requests that each history discards
 */
record Layout(long requests, int groups, int histories, long warmUp) {
  /** The backlog of an overloaded history this long still fits in memory. */
  static final long LONGEST_OVERLOADED = 1_000_000;

  /** A history lasts at least so many warm-ups. */
  private static final int WARM_UPS = 4;

  /** It discards at least this share, in case the memory is longer than it seemed. */
  private static final double LEAST_DISCARDED = 0.05;

  /** A warm-up may fall short by this factor, since a measured memory is noisy. */
  private static final double SLACK = 0.7;

  private static final int FEWEST_SPREAD = 2 * Tally.PHASES;
  private static final int MOST_SPREAD = 1 << 16;

  /** A random shift of up to so many visits is enough to even out any cycle that matters. */
  private static final int MOST_SHIFT = 10_000;

  /** The fewest requests that make a group. */
  static double shortestGroup(Memory memory) {
    return Math.min(shortestWhole(memory), Math.ceil(FEWEST_SPREAD * WARM_UPS * memory.warmUp()));
  }

  private static double shortestWhole(Memory memory) {
    return Math.ceil(WARM_UPS * Memory.WARM_UP * memory.steady() + memory.peak() + memory.period());
  }

  static Layout of(long requests, int groups, Memory memory, boolean overloaded) {
    long each = requests / groups;
    double length = (double) each;
    double warmUp = Math.ceil(memory.warmUp());
    if (overloaded) {
      double shortest = Math.min(LONGEST_OVERLOADED / 2.0, shortestWhole(memory));
      int histories = (int) Math.max(1, length / shortest);
      return new Layout(requests, groups, histories, each / histories / WARM_UPS);
    }
    if (length < shortestGroup(memory)) {
      return new Layout(requests, groups, 1, each / WARM_UPS);
    }
    if (length < shortestWhole(memory)) {
      return new Layout(
          requests,
          groups,
          (int) Math.min(MOST_SPREAD, length / (WARM_UPS * warmUp)),
          (long) warmUp);
    }
    double measured = length - Math.max(warmUp, LEAST_DISCARDED * length);
    if (memory.period() > 1) {
      // It measures whole periods, so that it hardly matters at which phase it began.
      measured = Math.max(1, Math.floor(measured / memory.period())) * memory.period();
    }
    return new Layout(requests, groups, 1, each - (long) measured);
  }

  /** Runs one group into its tally, and tells how many requests are done as it goes. */
  void run(
      Experiment experiment,
      int group,
      Streams streams,
      StartPhases starts,
      Tally tally,
      LongConsumer done) {
    // A random phase makes the measured requests a fair sample of a changing demand.
    double offset = streams.random().nextDouble();
    for (int index = 0; index < histories; index++) {
      StartPhases.Start start = starts.at((index + offset) / histories);
      Engine engine = experiment.begin(tally, streams.child(index), start.phase(), 0);
      if (experiment.system.hasSteps()) {
        // Visits can come in a cycle, so that a fixed count of them would favour some nodes.
        engine.run(streams.child(-1 - index).random().nextLong(1 + Math.min(warmUp, MOST_SHIFT)));
      }
      long length = share(share(requests, groups, group), histories, index);
      experiment.measure(engine, tally, warmUp, length, start.weight(), done);
    }
  }

  /** The requests in each of the two windows that a history measures. */
  double window() {
    return ((double) requests / groups / histories - warmUp) / 2;
  }

  /** Whether the groups are many and long enough for an interval. */
  boolean outlasts(Memory memory) {
    return groups >= Pooled.FEWEST_GROUPS
        && (double) warmUp >= SLACK * memory.warmUp()
        && (double) requests / groups >= SLACK * shortestGroup(memory);
  }

  private static long share(long total, int parts, int part) {
    return total / parts + (part < total % parts ? 1 : 0);
  }
}
