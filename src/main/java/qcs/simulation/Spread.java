package qcs.simulation;

import java.util.List;
import java.util.function.ToDoubleFunction;
import qcs.simulation.engine.Block;

/** How widely the length of each queue varies, which tells how long it remembers. */
final class Spread {
  private final double[] counts;
  private final double[] sums;
  private final double[] squares;

  /** For one queue, or for that of each kind. */
  Spread(int queues) {
    counts = new double[queues];
    sums = new double[queues];
    squares = new double[queues];
  }

  void add(Block block) {
    if (counts.length > 1) {
      for (int i = 0; i < block.size; i++) {
        counts[block.kinds[i]]++;
        sums[block.kinds[i]] += block.queues[i];
        squares[block.kinds[i]] += (double) block.queues[i] * block.queues[i];
      }
      return;
    }
    long sum = 0;
    long square = 0;
    for (int i = 0; i < block.size; i++) {
      sum += block.queues[i];
      square += (long) block.queues[i] * block.queues[i];
    }
    counts[0] += block.size;
    sums[0] += (double) sum;
    squares[0] += (double) square;
  }

  /** The variance of a queue's length over all groups; 0 if none saw it. */
  static double variance(List<Tally> groups, int queue) {
    return mean(groups, queue, spread -> spread.squares[queue])
        - Math.pow(mean(groups, queue, spread -> spread.sums[queue]), 2);
  }

  private static double mean(List<Tally> groups, int queue, ToDoubleFunction<Spread> sum) {
    double count = groups.stream().mapToDouble(group -> group.spread.counts[queue]).sum();
    return groups.stream().map(group -> group.spread).mapToDouble(sum).sum() / Math.max(1, count);
  }
}
