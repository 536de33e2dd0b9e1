package qcs.simulation;

import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import qcs.law.Law;
import qcs.queueing.Order;
import qcs.system.Demand;
import qcs.system.JobSystem;
import qcs.system.Source;

/**
 * How long a system remembers its past. All is counted in requests.
 *
 * @param variability the sum of C² of the gaps and of the service; 1 + C² for Poisson arrivals
 * @param serving the memory of the servers, a(1 + C²)
 * @param queueing the memory of the queue: that of a reflected Brownian motion, ρ(1 + C²)/(1 − ρ)²
 * @param peak the longest stretch for which a peak of demand keeps a backlog
 * @param backlog the largest backlog of such a peak
 * @param period the requests in a period of the demand; 0 if it is steady
 */
record Relaxation(
    double variability,
    double serving,
    double queueing,
    double peak,
    double backlog,
    double period) {
  /** After 5 memories, the mean of a Brownian queue that began empty is within 0.6% of its own. */
  private static final int WARM_UP = 5;

  /** However short the memory, so that a replication's mean is close to normal. */
  private static final int SHORTEST = 5;

  /** Constant gaps and services count as so variable. */
  private static final double LEAST_VARIABILITY = 0.05;

  /** In other orders than the first come's, a job's wait can reach back through a busy period. */
  private static final int OUT_OF_TURN = 2;

  static Relaxation of(JobSystem system, Saturation saturation) {
    Law law = saturation.service();
    Source source = system.source();
    double bursts = source.shape().scv();
    double variability = Math.max(LEAST_VARIABILITY, bursts + law.scv());
    double rate = source.offeredRate();
    double serving =
        Math.min(rate * law.mean(), source.population()) * (1 + law.scv())
            + Math.max(0, bursts - 1);
    double load = saturation.load();
    Demand demand = system.demand();
    DoubleUnaryOperator queueing =
        at ->
            Math.max(
                saturation.stability().stretch() * queueing(system, at, variability),
                saturation.stability().memory());
    if (!system.varies()) {
      return new Relaxation(variability, serving, queueing.applyAsDouble(load), 0, 0, 0);
    }
    if (system.bounded() || load == 0) {
      // No backlog outlives its peak, so the worst moment counts: the peak, or a load of 1.
      double peak = demand.peakFactor() / demand.meanFactor();
      double worst =
          Math.max(
              queueing.applyAsDouble(peak * load),
              queueing.applyAsDouble(Math.min(1, peak * load)));
      // A queue that only follows the demand, up to what patience allows, shows no long memory.
      Law patience = system.patience();
      double backlog = patience == null ? 0 : peak * rate * patience.mean();
      worst = Math.max(worst, backlog);
      return new Relaxation(variability, peak * serving, worst, 0, backlog, rate * demand.period());
    }
    // For any ceiling above the mean load, the queue is no worse than a steady one at that load
    // plus the backlog of what exceeds it. Take the ceiling that gives the shortest memory.
    return DoubleStream.of(0.99, 0.9, 0.7, 0.5, 0.3, 0.2, 0.1, 0.05, 0.02, 0.01, 0.003, 0.001)
        .map(slack -> 1 - slack * (1 - load))
        .mapToObj(
            ceiling ->
                new Relaxation(
                        variability,
                        serving * ceiling / Math.max(load, 1e-3),
                        queueing.applyAsDouble(ceiling),
                        0,
                        0,
                        rate * demand.period())
                    .withPeaks(demand, ceiling / load))
        .min(Comparator.comparingDouble(Relaxation::warmUp))
        .orElseThrow();
  }

  /** With patience or a population this is a first guess, which the run then corrects. */
  private static double queueing(JobSystem system, double load, double variability) {
    double free = load * variability / ((1 - load) * (1 - load));
    double memory = load < 1 ? free : Double.POSITIVE_INFINITY;
    Law patience = system.patience();
    if (patience != null) {
      memory = Math.min(memory, system.rate() * patience.mean() * (1 + patience.scv()));
    }
    if (system.limited() && Double.isFinite(load)) {
      double room = system.noQueue() ? 1 : system.capacity() - system.servers() + 1.0;
      double filling = load > 1 ? room * load / (load - 1) / 2 : 0;
      memory = Math.min(memory, Math.min(free + filling, room * room * Math.max(1, load)));
    }
    if (!system.source().isOpen()) {
      memory = Math.min(memory, system.source().population());
    }
    return system.order() == Order.FIFO ? memory : OUT_OF_TURN * memory;
  }

  /** The backlog after each cell of two periods, of a fluid that drains at so many mean demands. */
  double[] backlogs(Demand demand, double drain) {
    double[] levels = new double[2 * demand.cells()];
    double level = 0;
    for (int cell = 0; cell < levels.length; cell++) {
      level = Math.max(0, level + inflow(demand, cell) - period / demand.cells() * drain);
      levels[cell] = level;
    }
    return levels;
  }

  /** The requests that come in a cell of either period. */
  double inflow(Demand demand, int cell) {
    return period / demand.cells() * demand.factor(cell % demand.cells()) / demand.meanFactor();
  }

  private Relaxation withPeaks(Demand demand, double drain) {
    double[] levels = backlogs(demand, drain);
    double stretch = 0;
    double highest = 0;
    double longest = 0;
    for (int cell = 0; cell < levels.length; cell++) {
      stretch = levels[cell] > 0 ? stretch + inflow(demand, cell) : 0;
      highest = Math.max(highest, levels[cell]);
      longest = Math.max(longest, stretch);
    }
    return new Relaxation(variability, serving, queueing, longest, highest, period);
  }

  double memory() {
    return SHORTEST + serving + queueing;
  }

  double warmUp() {
    return WARM_UP * memory() + peak;
  }

  /** The memory that matters to an estimate from idleness, which a long queue does not prolong. */
  Relaxation whileIdle() {
    return withQueueing(Math.min(queueing, 10 * (SHORTEST + serving)));
  }

  /**
   * The memory given that a request that waits finds so many before it: 4Q²/(1 + C²) in a Brownian
   * queue. If the queue grows without end, this outgrows any run.
   */
  Relaxation seeing(double queueLength) {
    double excess = Math.max(0, queueLength - backlog);
    return withQueueing(Math.max(queueing, 4 * excess * excess / variability));
  }

  Relaxation withQueueing(double memory) {
    return new Relaxation(variability, serving, memory, peak, backlog, period);
  }
}
