package qcs.queueing;

import java.util.function.DoubleUnaryOperator;

/** The law of the wait W. */
@FunctionalInterface
interface WaitLaw {
  /**
   * P(W > t) for t from 0 to the horizon. A law that is solved on a grid uses at least so many
   * cells; a closed form ignores both arguments.
   */
  DoubleUnaryOperator survivalUpTo(double horizon, int cells);

  /** A wait that is exponential for those who wait at all. */
  static WaitLaw exponential(double waitProbability, double rate) {
    return (horizon, cells) -> time -> waitProbability * Math.exp(-rate * time);
  }

  /** The straight line between table[⌊x⌋] and the next; the last entry holds beyond the end. */
  static double interpolate(double[] table, double x) {
    int below = (int) x;
    return below >= table.length - 1
        ? table[table.length - 1]
        : table[below] + (x - below) * (table[below + 1] - table[below]);
  }
}
