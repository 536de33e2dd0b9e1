package qcs.simulation;

import qcs.system.Demand;
import qcs.system.JobSystem;
import qcs.work.Bisection;

/**
 * Where in a demand's period the histories begin. Short ones, spread evenly, would miss a brief
 * peak that holds much of the waiting. So half of them are placed in proportion to the sojourn time
 * expected after their start, and each is weighted back (importance sampling).
 */
interface StartPhases {
  /**
   * The start of a history.
   *
   * @param phase the share of a period's requests that come before it
   * @param weight what each of its requests counts for
   */
  record Start(double phase, double weight) {}

  /** The start that a uniform number from 0 up to 1 stands for. */
  Start at(double uniform);

  static StartPhases of(JobSystem system, Memory memory, Layout layout) {
    if (layout.histories() == 1 || memory.period() == 0 || memory.load() == 0) {
      return uniform -> new Start(Math.min(uniform, Math.nextDown(1.0)), 1);
    }
    Demand demand = system.source().demand();
    int cells = demand.cells();
    double load = memory.load();
    double[] backlogs = Memory.backlogs(demand, memory.period(), 1 / load);
    // Through two periods: the requests before each cell, and their sojourn times, in mean gaps.
    double[] requests = new double[backlogs.length + 1];
    double[] times = new double[requests.length];
    for (int cell = 0; cell < backlogs.length; cell++) {
      double inflow = memory.period() * demand.shareIn(cell);
      double local = load * inflow * cells / memory.period();
      double steady = memory.variability() * local / 2 / Math.max(0, 1 - local);
      double queue = backlogs[cell] + Math.min(steady, Math.sqrt(inflow));
      requests[cell + 1] = requests[cell] + inflow;
      times[cell + 1] =
          times[cell] + inflow * (memory.serving() / memory.variability() + load * queue);
    }
    double length = (double) layout.requests() / layout.groups() / layout.histories();
    double[] chances = new double[cells + 1];
    for (int cell = 0; cell < cells; cell++) {
      double reach = requests[cell + 1] + length;
      int end = Bisection.firstInt(cell + 1, 2 * cells, later -> requests[later] > reach);
      double ahead = (times[end] - times[cell]) / (requests[end] - requests[cell]);
      double importance = 1 + ahead / (times[cells] / requests[cells]);
      chances[cell + 1] = chances[cell] + importance * (requests[cell + 1] - requests[cell]);
    }
    return uniform -> {
      double chance = Math.min(uniform * chances[cells], Math.nextDown(chances[cells]));
      int cell = Bisection.firstInt(1, cells, edge -> chances[edge] > chance) - 1;
      double share = demand.shareBefore(cell + 1) - demand.shareBefore(cell);
      double perChance = share / (chances[cell + 1] - chances[cell]);
      double phase = demand.shareBefore(cell) + (chance - chances[cell]) * perChance;
      return new Start(Math.min(phase, Math.nextDown(1.0)), perChance * chances[cells]);
    };
  }
}
