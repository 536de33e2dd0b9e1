package qcs.simulation.engine;

import qcs.system.Demand;

/**
 * Turns the gaps between steady arrivals into those of a changing demand, by inverting its
 * cumulative rate. It works on gaps, not on times, so that a long period costs the clock no digits.
 */
final class DemandClock {
  /** The time within the period at which it began. */
  final double origin;

  private final Demand demand;
  private final double cellTime;
  private int cell;

  /** The steady time that is left in the cell. */
  private double left;

  /** The actual time for each unit of steady time in the cell. */
  private double stretch;

  /** Begins where this share of a period's requests have come. */
  DemandClock(Demand demand, double share) {
    this.demand = demand;
    cellTime = demand.period() / demand.cells();
    origin = moveTo(share) * cellTime;
  }

  /** The time that a gap takes from here. */
  double stretch(double gap) {
    if (gap < left) {
      left -= gap;
      return gap * stretch;
    }
    int edge = cell + 1;
    double toEdge = left * stretch;
    double shares = demand.shareBefore(edge) + (gap - left) / demand.period();
    double periods = Math.floor(shares);
    return toEdge + (periods * demand.cells() - edge + moveTo(shares - periods)) * cellTime;
  }

  /** Returns the new position, in cells. */
  private double moveTo(double share) {
    cell = demand.cellAt(share);
    double width = demand.shareBefore(cell + 1) - demand.shareBefore(cell);
    left = (demand.shareBefore(cell + 1) - share) * demand.period();
    stretch = 1 / (width * demand.cells());
    return cell + (share - demand.shareBefore(cell)) / width;
  }
}
