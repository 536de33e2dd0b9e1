package qcs.law;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import qcs.window.BatchLaw;
import qcs.work.BoundedCache;
import qcs.work.Cancellation;

/**
 * Draws a star's service time by inverting the law of B, with no tail cut off. Twelve random bits
 * pick a cell of a table, and nearly every cell holds a single value of B.
 */
final class BatchInversion {
  private static final int MOST_VALUES = 1 << 16;
  private static final int MOST_CELL_BITS = 12;
  private static final int DRAWS_PER_LONG = Long.SIZE / MOST_CELL_BITS;

  /** Beyond this survival the law itself is inverted. */
  private static final double FAR = 1e-6;

  private static final BoundedCache<BatchService, BatchInversion> TABLES =
      BoundedCache.ofMegabytes(16, BatchInversion::bytes);

  private final BatchService service;
  private final double first;

  /** P(B > first + i). */
  private final double[] survivals;

  /** The service time of each value. */
  private final double[] times;

  /** The value in each cell; where there are several, the complement of the least. */
  private final int[] cells;

  private BatchInversion(BatchService service) {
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

  /** The table of a law, which all streams and threads share. */
  static BatchInversion of(BatchService service) {
    return TABLES.get(service, BatchInversion::new);
  }

  /** The time that one random number stands for. */
  double time(long bits) {
    int cellBits = Integer.numberOfTrailingZeros(cells.length);
    int cell = (int) (bits >>> -cellBits);
    return cells[cell] >= 0 ? times[cells[cell]] : within(cell, bits << cellBits);
  }

  /** Gets several times out of each random number. */
  Sampler sampler(UniformRandomProvider random) {
    return new Sampler() {
      private long spareBits;
      private int spareDraws;

      @Override
      public double sample() {
        if (--spareDraws < 0) {
          spareBits = random.nextLong();
          spareDraws = DRAWS_PER_LONG - 1;
        }
        int cell = (int) spareBits & (cells.length - 1);
        spareBits >>>= MOST_CELL_BITS;
        return cells[cell] >= 0 ? times[cells[cell]] : within(cell, random.nextLong());
      }

      @Override
      public void fill(double[] services, int from, int to) {
        for (int i = from; i < to; ) {
          i = spareDraws == 0 ? fillPlain(services, i, to) : i;
          if (i < to) {
            services[i++] = sample();
          }
        }
      }

      /** Uses whole random numbers up to one with a mixed cell, and gives the index reached. */
      private int fillPlain(double[] services, int from, int to) {
        int[] table = cells;
        double[] values = times;
        int i = from;
        for (; i + DRAWS_PER_LONG <= to; i += DRAWS_PER_LONG) {
          long bits = random.nextLong();
          for (int draw = 0; draw < DRAWS_PER_LONG; draw++) {
            int value = table[(int) (bits >>> (draw * MOST_CELL_BITS)) & (table.length - 1)];
            if (value < 0) {
              spareBits = bits >>> (draw * MOST_CELL_BITS);
              spareDraws = DRAWS_PER_LONG - draw;
              return i + draw;
            }
            services[i + draw] = values[value];
          }
        }
        return i;
      }
    };
  }

  private long bytes() {
    return 2L * Double.BYTES * times.length
        + Integer.BYTES * (long) cells.length
        + service.batches().bytes();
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
