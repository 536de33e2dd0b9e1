package qcs.simulation;

import qcs.system.Demand;

/** Turns steady arrivals into those of a changing demand, by inverting its cumulative rate. */
final class DemandClock {
  private final double period;

  /** The share of a period's requests that come before each cell. */
  private final double[] before;

  /** For each of as many equal shares as there are cells, the first cell that it can lie in. */
  private final int[] guide;

  DemandClock(Demand demand) {
    period = demand.period();
    int cells = demand.cells();
    before = new double[cells + 1];
    for (int cell = 0; cell < cells; cell++) {
      before[cell + 1] = before[cell] + demand.factor(cell);
    }
    double total = before[cells];
    for (int cell = 0; cell <= cells; cell++) {
      before[cell] /= total;
    }
    guide = new int[cells + 1];
    for (int slot = 0, cell = 0; slot <= cells; slot++) {
      while (cell < cells - 1 && before[cell + 1] * cells < slot) {
        cell++;
      }
      guide[slot] = cell;
    }
  }

  /** The arrivals under this demand, given those at its mean rate. */
  Arrivals modulate(Arrivals steady) {
    return (times, count) -> {
      steady.fill(times, count);
      for (int i = 0; i < count; i++) {
        times[i] = actualTime(times[i]);
      }
    };
  }

  private double actualTime(double steadyTime) {
    double periods = steadyTime / period;
    if (periods > 0x1p52) {
      return steadyTime; // a double no longer tells the phases apart
    }
    double whole = Math.floor(periods);
    double share = periods - whole;
    int cells = before.length - 1;
    int cell = guide[(int) (share * cells)];
    while (before[cell + 1] <= share) {
      cell++;
    }
    double within = (share - before[cell]) / (before[cell + 1] - before[cell]);
    return (whole + (cell + within) / cells) * period;
  }
}
