package qcs.law;

import qcs.work.Bisection;

/**
 * Inverts a law of which only the survival is known. In each of some equally likely cells the
 * quantile is a parabola through three points. A cell that a parabola does not fit is searched.
 */
final class QuantileTable {
  private static final int CELLS = 4096;
  static final long BYTES = (2L * Double.BYTES + 1) * CELLS;

  /** The error of a parabola that is let pass, in probability. */
  private static final double FIT = 1e-9;

  private final Law law;

  /** The quantiles at the start and the middle of each cell. */
  private final double[] knots = new double[2 * CELLS + 1];

  private final boolean[] fits = new boolean[CELLS];

  QuantileTable(Law law) {
    this.law = law;
    knots[0] = law.least();
    knots[2 * CELLS] = law.mean();
    while (law.survival(knots[2 * CELLS]) > 0x1p-53 && knots[2 * CELLS] < Double.MAX_VALUE / 2) {
      knots[2 * CELLS] *= 2;
    }
    for (int step = CELLS; step > 0; step /= 2) {
      for (int i = step; i < 2 * CELLS; i += 2 * step) {
        knots[i] = search(i / (2.0 * CELLS), knots[i - step], knots[i + step]);
      }
    }
    for (int cell = 0; cell < CELLS; cell++) {
      fits[cell] =
          knots[2 * cell] == knots[2 * cell + 2] || (fitsAt(cell, 0.2) && fitsAt(cell, 0.8));
    }
  }

  double quantile(double level) {
    int cell = (int) (level * CELLS);
    return fits[cell]
        ? parabola(cell, level * CELLS - cell)
        : search(level, knots[2 * cell], knots[2 * cell + 2]);
  }

  private boolean fitsAt(int cell, double share) {
    return Math.abs(1 - law.survival(parabola(cell, share)) - (cell + share) / CELLS) < FIT;
  }

  private double parabola(int cell, double share) {
    double firstHalf = knots[2 * cell + 1] - knots[2 * cell];
    double secondHalf = knots[2 * cell + 2] - knots[2 * cell + 1];
    return knots[2 * cell] + share * (2 * firstHalf + (2 * share - 1) * (secondHalf - firstHalf));
  }

  private double search(double level, double from, double to) {
    return law.survival(from) <= 1 - level
        ? from
        : Bisection.firstDouble(from, to, 0, time -> law.survival(time) <= 1 - level);
  }
}
