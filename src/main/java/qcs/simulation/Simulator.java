package qcs.simulation;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import qcs.queueing.Order;
import qcs.queueing.Status;
import qcs.simulation.engine.Block;
import qcs.simulation.engine.Engines;
import qcs.simulation.engine.EventEngine;
import qcs.simulation.engine.Script;
import qcs.simulation.engine.Streams;
import qcs.simulation.stability.Headroom;
import qcs.simulation.statistics.Interval;
import qcs.simulation.statistics.SojournCurve;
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

  /**
   * The steady state. Kinds that have none get infinite times, at once if no other kind is served.
   *
   * @throws IllegalArgumentException for an order that means nothing in this system, or beyond
   *     {@link Limit#SIMULATED_KINDS} or {@link Limit#SIMULATED_PRESENT}
   */
  public static Outcome run(JobSystem system, RunPlan plan) {
    return run(system, plan, RunPlan.MOST_REQUESTS);
  }

  /** With another cap on a run until precise. */
  static Outcome run(JobSystem system, RunPlan plan, long mostRequests) {
    Status known = system.status();
    if (known == Status.INFEASIBLE || (known != Status.STABLE && !mayServeSome(system))) {
      return new Parts(system).unserved(known, Saturation.known(system));
    }
    try (Progress progress = Progress.start("Simulating")) {
      Saturation saturation = Saturation.of(system, plan.threads());
      if (!saturation.stability().servesAny()) {
        return new Parts(system).unserved(Status.OVERLOADED, saturation);
      }
      return new Run(system, plan, mostRequests, saturation, false, progress)
          .outcome(Suppliers.memoize(() -> waits(system, plan, mostRequests, saturation)));
    }
  }

  private static boolean mayServeSome(JobSystem system) {
    return system.rule() == null && Double.isFinite(system.service().mean());
  }

  /** Counting the waits too would slow every run, and few are asked for them. */
  private static SojournCurve waits(
      JobSystem system, RunPlan plan, long mostRequests, Saturation saturation) {
    try (Progress progress = Progress.start("Measuring the law of the wait")) {
      return new Run(system, plan, mostRequests, saturation, true, progress).waits();
    }
  }

  /**
   * The factor by which the arrival rate can grow before first come, first served is overloaded, to
   * 0.3% and with a fixed seed. It is infinite if no job needs a server, and 0 if one never fits.
   */
  public static Interval headroom(JobSystem system) {
    return system.status() == Status.INFEASIBLE
        ? Interval.exact(0)
        : Headroom.of(system, RunPlan.DEFAULT.threads());
  }

  /**
   * The share of the arrivals that find 0, 1, 2… requests in the system. For steady Poisson
   * arrivals that is also the share of the time. It is empty if the system has no steady state. The
   * outcome is that of the same system and plan, and sets the length.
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
      Relaxation relaxation = Relaxation.of(system, Saturation.of(system, plan.threads()));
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

  /**
   * The first requests, from an empty system. It may be overloaded, but must be feasible. Nobody
   * arrives after the last, so all of them leave; only a rule still sees those behind.
   *
   * @throws IllegalArgumentException if it is infeasible, or the trace would be too long
   */
  public static List<Trace.Stay> trace(JobSystem system, RunPlan plan, int count) {
    checkTrace(system, count);
    if (count * system.effort() > (double) RunPlan.MOST_PACKETS) {
      throw Require.refusal(
          "the packets of a trace",
          "at most " + RunPlan.MOST_PACKETS + " under packetByPacket()",
          Math.rint(count * system.effort()));
    }
    try (Progress progress = Progress.start("Tracing")) {
      int coming = system.rate() > 0 ? count : 0;
      EventEngine engine = new Engines(system).events(new Streams(plan.seed()), 0);
      boolean goesOn = system.rule() != null && system.order() == Order.FIFO;
      return Trace.of(system, goesOn ? engine : engine.endingAfter(coming), coming, progress);
    }
  }

  /**
   * The trace of these very requests, in their order of arrival. The seed sets what they lack:
   * kinds, patience and a random order.
   *
   * @throws IllegalArgumentException for a system with a population, whose arrivals are its own,
   *     and for a time that is not finite or a service that is negative
   */
  public static List<Trace.Stay> replay(
      JobSystem system, RunPlan plan, double[] arrivals, double[] services) {
    checkTrace(system, arrivals.length);
    if (!system.source().isOpen()) {
      throw Require.refusal(
          "the population of a queue that replays a log",
          "UNLIMITED, since the log says when each request arrives",
          system.source().population());
    }
    int[] rows =
        IntStream.range(0, arrivals.length)
            .boxed()
            .sorted(Comparator.comparingDouble(row -> arrivals[row]))
            .mapToInt(row -> row)
            .toArray();
    Script script =
        new Script(
            Arrays.stream(rows)
                .mapToDouble(i -> Require.finite("an arrival", arrivals[i]))
                .toArray(),
            Arrays.stream(rows)
                .mapToDouble(i -> Require.nonNegative("a service time", services[i]))
                .toArray());
    try (Progress progress = Progress.start("Replaying")) {
      EventEngine engine = new Engines(system).scripted(new Streams(plan.seed()), script);
      return Trace.of(system, engine, rows.length, progress);
    }
  }

  private static void checkTrace(JobSystem system, int count) {
    Require.count("the count of a trace", count, 0, Limit.TRACE_ROWS);
    if (system.status() == Status.INFEASIBLE) {
      throw Require.refusal(
          "the status of what is traced",
          "stable or overloaded (no request can succeed if n > w·m, m > k, p = 0, or the capacity"
              + " is below the servers)",
          "infeasible");
    }
  }
}
