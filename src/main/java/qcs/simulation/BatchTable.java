package qcs.simulation;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import qcs.law.BatchService;
import qcs.window.BatchLaw;
import qcs.work.Cancellation;

/**
 * Draws a star's service time by inverting the law of B, with no tail cut off. Twelve random bits
 * pick a cell of a table, and nearly every cell holds a single value of B.
 */
final class BatchTable {
  private static final int MOST_VALUES = 1 << 16;
  private static final int MOST_CELL_BITS = 12;
  private static final int DRAWS_PER_LONG = Long.SIZE / MOST_CELL_BITS;

  /** Beyond this survival the law itself is inverted. */
  private static final double FAR = 1e-6;

  private final BatchService service;
  private final double first;

  /** P(B > first + i). */
  private final double[] survivals;

  /** The service time of each value. */
  private final double[] times;

  /** The value in each cell; where there are several, the complement of the least. */
  private final int[] cells;

  BatchTable(BatchService service) {
    this.service = service;
    BatchLaw law = service.batches();
    first = law.least();
    double values = Math.min(MOST_VALUES, law.inverseSurvival(FAR) - first + 1);
    survivals =
        DoubleStream.iterate(first, batches -> batches + 1)
            .limit(first < 0x1p52 ? (long) values : 0)
            .peek(batches -> Cancellation.check())
            .map(law::survival)
            .toArray();
    times =
        IntStream.range(0, survivals.length).mapToDouble(i -> service.timeOf(first + i)).toArray();
    cells = new int[1 << Math.min(MOST_CELL_BITS, 6 + survivals.length)];
    for (int cell = cells.length - 1, value = 0; cell >= 0; cell--) {
      while (value < survivals.length && survivals[value] >= (cell + 1.0) / cells.length) {
        value++;
      }
      boolean single = value < survivals.length && survivals[value] <= (double) cell / cells.length;
      cells[cell] = single ? value : ~value;
    }
  }

  /** Draws from a stream. */
  Draws draws(UniformRandomProvider random) {
    return (block, from, to) -> {
      if (to - from == 1) {
        block.services[from] = one(random.nextLong());
      } else {
        fill(random, block.services, from, to);
      }
    };
  }

  /** From exactly one number, so that a request has the same luck whatever a rule gives it. */
  private double one(long bits) {
    int cellBits = Integer.numberOfTrailingZeros(cells.length);
    int cell = (int) (bits >>> -cellBits);
    return cells[cell] >= 0 ? times[cells[cell]] : within(cell, bits << cellBits);
  }

  private void fill(UniformRandomProvider random, double[] services, int from, int to) {
    long bits = 0;
    for (int i = from, left = 0; i < to; i++) {
      if (--left < 0) {
        bits = random.nextLong();
        left = DRAWS_PER_LONG - 1;
      }
      int cell = (int) bits & (cells.length - 1);
      bits >>>= MOST_CELL_BITS;
      int value = cells[cell];
      services[i] = value >= 0 ? times[value] : within(cell, random.nextLong());
    }
  }

  private double within(int cell, long bits) {
    double uniform = (cell + ((bits >>> 24) + 0.5) * 0x1p-40) / cells.length;
    for (int value = ~cells[cell]; value < survivals.length; value++) {
      if (survivals[value] <= uniform) {
        return times[value];
      }
    }
    Cancellation.check();
    return service.timeOf(service.batches().inverseSurvival(uniform));
  }
}
