package qcs.simulation;

import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import qcs.simulation.stability.Capacity;
import qcs.system.Demand;
import qcs.system.Discipline;
import qcs.system.JobSystem;
import qcs.system.Source;
import qcs.system.Traffic;
import qcs.work.Bisection;

/**
 * For how many requests a system remembers its past, which sets the warm-up and the least length of
 * a history. A formula tells it for a single open queue; all else is measured by a {@link Pilot}.
 *
 * @param variability the sum of C² of the gaps and of the service
 * @param serving the memory of the servers, λE[T](1 + C²)
 * @param queueing the memory of the queue, which is infinite if a pilot run did not outlast it
 * @param load that at which the backlog of a peak of demand drains
 * @param peak the longest stretch for which such a backlog lasts
 * @param period the requests in a period of the demand; 0 if it is steady
 */
record Memory(
    double variability, double serving, double queueing, double load, double peak, double period) {
  /**
   * After 5 memories, the mean of a Brownian queue that began empty is within 0.6% of its limit.
   */
  static final int WARM_UP = 5;

  /** Even the shortest memory counts as this, so that the mean of a history is close to normal. */
  private static final int SHORTEST = 5;

  /** Constant gaps and services count as this variable, so that their queue has a memory too. */
  private static final double LEAST_VARIABILITY = 0.05;

  /** Out of the order of arrival, a job's wait can reach back through a whole busy period. */
  private static final int OUT_OF_TURN = 2;

  /** Whether the formula holds: one pool, which is offered all that it has to serve. */
  static boolean isKnown(Experiment experiment) {
    JobSystem system = experiment.system;
    return system.isOnePool()
        && system.source().isOpen()
        && !system.loses()
        && experiment.overloaded.isEmpty();
  }

  /** By the formula where it holds, and otherwise by a pilot run of at most so many requests. */
  static Memory of(Experiment experiment, Pilot pilot) {
    JobSystem system = experiment.system;
    Source source = system.source();
    if (isKnown(experiment)) {
      return byFormula(system, system.load());
    }
    Memory guess = steady(system, experiment.serving, system.loses() ? 0 : system.load());
    if (!source.varies()) {
      return guess.withQueueing(pilot.measure(experiment, guess.steady()));
    }
    DoubleUnaryOperator atFactor =
        factor ->
            pilot.measure(
                new Experiment(
                    system.withSource(source.steadyAt(factor)), experiment.overloaded, false),
                guess.steady());
    double period = system.rate() * source.demand().period();
    if (system.loses() || !experiment.overloaded.isEmpty()) {
      // No backlog outlives its peak, so the worst moment counts: the peak, or a load of 1.
      double peak = source.demand().peakFactor() / source.demand().meanFactor();
      double critical = Math.min(peak, 1 / system.load());
      double worst =
          system.loses()
              ? Math.max(atFactor.applyAsDouble(peak), atFactor.applyAsDouble(critical))
              : atFactor.applyAsDouble(1) + period;
      return new Memory(guess.variability, peak * guess.serving, worst, 0, 0, period);
    }
    // The load at which a single queue would have the measured memory stands in for the system's.
    double measured = atFactor.applyAsDouble(1);
    double implied =
        Bisection.firstDouble(0, 1, 1e-6, load -> brownian(load, guess.variability) >= measured);
    double load = Math.max(implied, Math.min(0.999, system.hasSteps() ? 0 : Capacity.load(system)));
    return Double.isFinite(measured) ? byFormula(system, load) : guess.withQueueing(measured);
  }

  /** That of a single queue at this load. */
  static Memory byFormula(JobSystem system, double load) {
    Memory steady = steady(system, ofServers(system), load);
    Demand demand = system.source().demand();
    if (!system.source().varies()) {
      return steady;
    }
    double period = system.rate() * demand.period();
    if (load == 0) {
      double peak = demand.peakFactor() / demand.meanFactor();
      return new Memory(steady.variability, peak * steady.serving, 0, 0, 0, period);
    }
    // For any ceiling above the mean load, the queue is no worse than a steady one at that load
    // plus the backlog of what exceeds it. We take the ceiling that gives the shortest memory.
    return DoubleStream.of(0.99, 0.9, 0.7, 0.5, 0.3, 0.2, 0.1, 0.05, 0.02, 0.01, 0.003, 0.001)
        .map(slack -> 1 - slack * (1 - load))
        .mapToObj(
            ceiling ->
                new Memory(
                    steady.variability,
                    steady.serving * ceiling / Math.max(load, 1e-3),
                    steady(system, 0, ceiling).queueing,
                    load,
                    longestBacklog(demand, period, ceiling / load),
                    period))
        .min(Comparator.comparingDouble(Memory::warmUp))
        .orElseThrow();
  }

  /** The memory of the servers. In a network of queues each visit of a job counts. */
  static double ofServers(JobSystem system) {
    Source source = system.source();
    double visits = 1;
    double time = system.holding().mean();
    if (system.hasSteps()) {
      Traffic traffic = Traffic.of(system);
      visits = IntStream.range(0, system.kinds().size()).mapToDouble(traffic::visits).sum();
      time = traffic.meanService();
    }
    double room =
        system.hasSteps()
            ? source.population()
            : Math.min(source.population(), system.queue().capacity());
    double atOnce =
        Math.min(
            source.offeredRate() * time,
            system.process() == null ? room : Math.min(room, system.servers()));
    // A route that is seldom taken can make the mean visits huge, and is left to the audit.
    return atOnce * (1 + system.holding().scv()) * Math.min(visits, system.kinds().size())
        + Math.max(0, source.shape().scv() - 1);
  }

  private static Memory steady(JobSystem system, double serving, double load) {
    double variability =
        Math.max(LEAST_VARIABILITY, system.source().shape().scv() + system.holding().scv());
    boolean inTurn = system.queue().discipline().basis() == Discipline.Basis.ARRIVAL;
    double queueing = load < 1 ? (inTurn ? 1 : OUT_OF_TURN) * brownian(load, variability) : 0;
    return new Memory(variability, serving, queueing, load, 0, 0);
  }

  /** The relaxation time of a reflected Brownian motion (Whitt 1989). */
  private static double brownian(double load, double variability) {
    return load * variability / ((1 - load) * (1 - load));
  }

  /** The backlog after each cell of two periods, of a fluid that drains at so many mean demands. */
  static double[] backlogs(Demand demand, double period, double drain) {
    double[] levels = new double[2 * demand.cells()];
    double level = 0;
    for (int cell = 0; cell < levels.length; cell++) {
      level = Math.max(0, level + period * (demand.shareIn(cell) - drain / demand.cells()));
      levels[cell] = level;
    }
    return levels;
  }

  private static double longestBacklog(Demand demand, double period, double drain) {
    double[] levels = backlogs(demand, period, drain);
    double stretch = 0;
    double longest = 0;
    for (int cell = 0; cell < levels.length; cell++) {
      stretch = levels[cell] > 0 ? stretch + period * demand.shareIn(cell) : 0;
      longest = Math.max(longest, stretch);
    }
    return longest;
  }

  /** The whole memory, but for that of a peak. */
  double steady() {
    return SHORTEST + serving + queueing;
  }

  double warmUp() {
    return WARM_UP * steady() + peak;
  }

  /** The same with a queue that remembers for at least so long. */
  Memory withQueueing(double memory) {
    return new Memory(variability, serving, Math.max(queueing, memory), load, peak, period);
  }
}
