package qcs.queueing;

import java.util.function.DoubleUnaryOperator;
import qcs.work.Cancellation;

/** The law of the wait W. */
@FunctionalInterface
interface WaitLaw {
  /** Nobody waits. */
  WaitLaw NONE = (horizon, cells) -> time -> 0;

  /**
   * P(W > t) for t from 0 to the horizon. A law that is solved on a grid uses at least so many
   * cells; a closed form ignores both arguments.
   */
  DoubleUnaryOperator survivalUpTo(double horizon, int cells);

  /** A wait that is exponential for those who wait at all. */
  static WaitLaw exponential(double waitProbability, double rate) {
    return (horizon, cells) -> time -> waitProbability * Math.exp(-rate * time);
  }

  /** A wait that outlasts k events of a Poisson stream with the k-th chance. The last is 0. */
  static WaitLaw afterEvents(double[] stillWaiting, double rate) {
    int last = stillWaiting.length - 1;
    return (horizon, cells) -> {
      double step = Math.min(horizon, (last + 2.0 * Poisson.reach(last)) / rate) / cells;
      double[] survival = new double[cells + 1];
      for (int cell = 0; cell <= cells; cell++) {
        Cancellation.check();
        survival[cell] =
            new Poisson(rate * step * cell).expect(k -> stillWaiting[Math.min(k, last)]);
      }
      return time -> interpolate(survival, time / step);
    };
  }

  /** The straight line between table[⌊x⌋] and the next; the last entry holds beyond the end. */
  static double interpolate(double[] table, double x) {
    int below = (int) x;
    return below >= table.length - 1
        ? table[table.length - 1]
        : table[below] + (x - below) * (table[below + 1] - table[below]);
  }
}
