package qcs.simulation;

import java.util.List;
import qcs.queueing.Status;
import qcs.simulation.engine.Block;
import qcs.simulation.engine.Engines;
import qcs.simulation.engine.Streams;
import qcs.system.JobSystem;
import qcs.work.Limit;
import qcs.work.Progress;
import qcs.work.Require;

/** Simulates a system. The same seed gives the same numbers on any number of threads. */
public final class Simulator {
  /** Counting the requests in the system is slower than a run, so it stops at so many. */
  private static final long MOST_COUNTED = 100_000_000;

  private static final long FEWEST_COUNTED = 1_000_000;

  private Simulator() {}

  /** The steady state; infinite times, at once, if there is none. */
  public static Outcome run(JobSystem system, RunPlan plan) {
    return run(system, plan, RunPlan.MOST_REQUESTS);
  }

  /** With another cap on a run until precise. */
  static Outcome run(JobSystem system, RunPlan plan, long mostRequests) {
    if (system.status() != Status.STABLE) {
      return Outcome.unserved(system, system.status(), Saturation.known(system));
    }
    try (Progress progress = Progress.start("Simulating")) {
      Saturation saturation = Saturation.of(system);
      return system.rule() != null && saturation.load() >= 1
          ? Outcome.unserved(system, Status.OVERLOADED, saturation)
          : new Run(system, plan, mostRequests, saturation, progress).complete();
    }
  }

  /**
   * The share of the arrivals that find 0, 1, 2… requests in the system. Under steady demand that
   * is also the share of the time. It is empty if the system has no steady state. The outcome is
   * that of the same system and plan, and sets the length.
   */
  public static double[] inSystem(JobSystem system, RunPlan plan, Outcome outcome) {
    if (outcome.status() != Status.STABLE) {
      return new double[0];
    }
    try (Progress progress = Progress.start("Counting the requests in the system")) {
      long requests =
          plan.requests() > 0
              ? plan.requests()
              : Math.min(MOST_COUNTED, Math.max(FEWEST_COUNTED, outcome.requests()));
      Relaxation relaxation = Relaxation.of(system, Saturation.of(system));
      Occupancy occupancy = new Occupancy(Layout.of(requests, 1, relaxation).warmUp());
      Streams streams = new Streams(plan.seed());
      double[] done = {0};
      new Engines(system)
          .events(streams, streams.random().nextDouble())
          .watchedBy(occupancy)
          .serve(
              requests,
              new Block(),
              block -> progress.reached((done[0] += block.size) / (double) requests));
      return occupancy.shares();
    }
  }

  /** The first requests, from an empty system. It may be overloaded, but must be feasible. */
  public static List<Trace.Stay> trace(JobSystem system, RunPlan plan, int count) {
    Require.count("the count of a trace", count, 0, Limit.TRACE_ROWS);
    if (system.status() == Status.INFEASIBLE) {
      throw Require.refusal(
          "the status of what is traced",
          "stable or overloaded (no request can succeed if n > w·m, m > k, p = 0, or the capacity"
              + " is below the servers)",
          "infeasible");
    }
    if (count * system.effort() > (double) RunPlan.MOST_PACKETS) {
      throw Require.refusal(
          "the packets of a trace",
          "at most " + RunPlan.MOST_PACKETS + " under packetByPacket()",
          Math.rint(count * system.effort()));
    }
    try (Progress progress = Progress.start("Tracing")) {
      int coming = system.rate() > 0 ? count : 0;
      return Trace.of(new Engines(system).events(new Streams(plan.seed()), 0), coming, progress);
    }
  }
}
