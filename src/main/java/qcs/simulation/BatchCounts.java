package qcs.simulation;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** How many requests took each number of stations. */
final class BatchCounts {
  private long[] counts = new long[0];

  void add(Block block) {
    for (int i = 0; i < block.size; i++) {
      int batch = block.batches[i];
      if (batch >= counts.length) {
        counts = Arrays.copyOf(counts, 2 * batch);
      }
      counts[batch]++;
    }
  }

  /** The sum over the requests of a function of their batch size. */
  double sum(IntToDoubleFunction quantity) {
    double sum = 0;
    for (int batch = 1; batch < counts.length; batch++) {
      if (counts[batch] > 0) {
        sum += (double) counts[batch] * quantity.applyAsDouble(batch);
      }
    }
    return sum;
  }
}
