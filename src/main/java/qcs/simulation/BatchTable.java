package qcs.simulation;

import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import qcs.queueing.BatchService;
import qcs.window.BatchLaw;
import qcs.work.Bisection;
import qcs.work.Cancellation;

/**
 * Draws a star's service time by inverting the law of B, with no tail cut off. The top bits of one
 * random number pick a cell of a table, and nearly every cell holds a single value of B.
 */
final class BatchTable {
  private static final int MOST_VALUES = 1 << 16;
  private static final int MOST_CELL_BITS = 11;

  /** Beyond this survival the law itself is inverted. */
  private static final double FAR = 1e-6;

  private static final double UNDECIDED = -1;

  private final BatchService service;
  private final double first;

  /** P(B > first + i). */
  private final double[] survivals;

  private final double[] times;
  private final int shift;

  BatchTable(BatchService service) {
    this.service = service;
    BatchLaw law = service.batches();
    first = law.inverseSurvival(Math.nextDown(1.0));
    double values = Math.min(MOST_VALUES, law.inverseSurvival(FAR) - first + 1);
    survivals =
        DoubleStream.iterate(first, batches -> batches + 1)
            .limit(first < 0x1p52 ? (long) values : 0)
            .peek(batches -> Cancellation.check())
            .map(law::survival)
            .toArray();
    int bits = Math.min(MOST_CELL_BITS, 6 + survivals.length);
    shift = Long.SIZE - bits;
    times = new double[1 << bits];
    for (int cell = 0, value = survivals.length; cell < times.length; cell++) {
      while (value > 0 && survivals[value - 1] <= (double) cell / times.length) {
        value--;
      }
      boolean single =
          value < survivals.length
              && (value == 0 || survivals[value - 1] >= (cell + 1.0) / times.length);
      times[cell] = single ? timeOf(first + value) : UNDECIDED;
    }
  }

  void fill(UniformRandomProvider random, double[] services, int from, int to) {
    for (int i = from; i < to; i++) {
      long bits = random.nextLong();
      double time = times[(int) (bits >>> shift)];
      services[i] = time != UNDECIDED ? time : invert(((bits >>> 12) + 0.5) * 0x1p-52);
    }
  }

  private double invert(double uniform) {
    int value = Bisection.firstInt(0, survivals.length, i -> survivals[i] <= uniform);
    if (value < survivals.length) {
      return timeOf(first + value);
    }
    Cancellation.check();
    return timeOf(service.batches().inverseSurvival(uniform));
  }

  private double timeOf(double batches) {
    return service.fixedDelay() + service.batchTime() * batches;
  }
}
