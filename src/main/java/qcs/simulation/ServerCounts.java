package qcs.simulation;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import qcs.simulation.engine.Block;

/** How many jobs a rule gave each number of servers. */
final class ServerCounts {
  private double[] counts = new double[0];

  void add(Block block, double weight) {
    for (int i = 0; i < block.size; i++) {
      int servers = block.servers[i];
      if (servers >= counts.length) {
        counts = Arrays.copyOf(counts, 2 * servers + 1);
      }
      counts[servers] += weight;
    }
  }

  /** The sum over the jobs of a function of their servers. */
  double sum(IntToDoubleFunction quantity) {
    double sum = 0;
    for (int servers = 1; servers < counts.length; servers++) {
      if (counts[servers] > 0) {
        sum += counts[servers] * quantity.applyAsDouble(servers);
      }
    }
    return sum;
  }
}
