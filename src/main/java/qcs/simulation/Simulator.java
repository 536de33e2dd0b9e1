package qcs.simulation;

import java.util.Locale;
import qcs.queueing.Status;
import qcs.work.Limit;
import qcs.work.Progress;
import qcs.work.Require;

/** Simulates a scenario. The same seed gives the same numbers on any number of threads. */
public final class Simulator {
  /** Counting the requests in the system is slower than a run, so it stops at so many. */
  private static final long MOST_COUNTED = 200_000_000;

  private static final long FEWEST_COUNTED = 1_000_000;

  private Simulator() {}

  /** The steady state; infinite times, at once, if there is none. */
  public static Outcome run(Scenario scenario, RunPlan plan) {
    return run(scenario, plan, RunPlan.MOST_REQUESTS);
  }

  /** With another cap on a run until precise. */
  static Outcome run(Scenario scenario, RunPlan plan, long mostRequests) {
    Status status = scenario.status();
    if (status != Status.STABLE) {
      return Outcome.unserved(status, Saturation.atFixedBatch(scenario));
    }
    try (Progress progress = Progress.start("Simulating")) {
      Model model = new Model(scenario, plan.packetByPacket());
      Saturation saturation = Saturation.of(model);
      return model.ruled() && saturation.load() >= 1
          ? Outcome.unserved(Status.OVERLOADED, saturation)
          : new Run(model, plan, mostRequests, saturation, progress).complete();
    }
  }

  /**
   * The share of the arrivals that find 0, 1, 2… requests in the system. Under steady demand that
   * is also the share of the time. It is empty if the system has no steady state. The outcome is
   * that of the same scenario and plan, and sets the length.
   */
  public static double[] inSystem(Scenario scenario, RunPlan plan, Outcome outcome) {
    try (Progress progress = Progress.start("Counting the requests in the system")) {

      if (outcome.status() != Status.STABLE) {
        return new double[0];
      }
      Model model = new Model(scenario, plan.packetByPacket());
      long requests =
          plan.requests() > 0
              ? plan.requests()
              : Math.min(MOST_COUNTED, Math.max(FEWEST_COUNTED, outcome.requests()));
      Layout layout = Layout.of(requests, 1, Relaxation.of(model, Saturation.of(model)));
      return Occupancy.measure(model, plan.seed(), requests, layout.warmUp(), progress);
    }
  }

  /** The first requests, from an empty system. It may be overloaded, but must be feasible. */
  public static Trace trace(Scenario scenario, RunPlan plan, int count) {
    Require.count("the count of a trace", count, 0, Limit.TRACE_ROWS);
    if (scenario.status() == Status.INFEASIBLE) {
      throw Require.refusal(
          "the status of what is traced",
          "stable or overloaded (no request can succeed if n > w·m, m > k, p = 0, or the capacity"
              + " is below the servers)",
          Status.INFEASIBLE.name().toLowerCase(Locale.ROOT));
    }
    try (Progress progress = Progress.start("Tracing")) {
      return Tracer.trace(new Model(scenario, plan.packetByPacket()), plan.seed(), count, progress);
    }
  }
}
