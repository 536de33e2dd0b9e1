package qcs.solve;

import java.util.Optional;
import java.util.function.Supplier;
import qcs.law.Law;
import qcs.queueing.Method;
import qcs.queueing.Status;
import qcs.queueing.WaitFormula;
import qcs.queueing.product.NetworkSpec;
import qcs.simulation.Outcome;
import qcs.simulation.RunPlan;
import qcs.simulation.Simulator;
import qcs.simulation.statistics.Interval;
import qcs.system.JobSystem;
import qcs.work.BoundedCache;
import qcs.work.Notes;

/**
 * A system's numbers, each by the best method there is: by formula where one is exact, within its
 * bound or chosen by the user, and otherwise by a simulation with the default seed and precision.
 *
 * @param system asked for only if it is simulated
 */
public record Solution(Supplier<JobSystem> system, Optional<Formulas> formulas) {
  private static final long BYTES_OF_A_RUN = 50_000;
  private static final long BYTES_OF_A_KIND = 1_000;

  /** So that the numbers of one model, asked for one by one, cost one run. */
  private static final BoundedCache<JobSystem, Outcome> RUNS =
      BoundedCache.ofMegabytes(16, run -> BYTES_OF_A_RUN + BYTES_OF_A_KIND * run.byKind().size());

  /** Picks the method; {@code chosen} is the user's own formula, used whatever its error. */
  public static Solution of(JobSystem system, Optional<WaitFormula> chosen) {
    return new Solution(() -> system, Formulas.of(system, chosen));
  }

  /** Picks the method for a network of queues. */
  public static Solution of(NetworkSpec network) {
    return new Solution(() -> JobSystem.of(network), NetworkFormulas.of(network));
  }

  /** A plain number. If it was simulated, a note gives its interval. */
  public double number(Metric metric) {
    Optional<Double> known = formulas.flatMap(metric.byFormula());
    return known.isPresent()
        ? known.get()
        : noted(metric.name(), metric.bySimulation().apply(run()));
  }

  /** The value of a simulated quantity, with a note of its interval. */
  public static double noted(String name, Interval estimate) {
    if (Double.isFinite(estimate.value())) {
      Notes.say("The " + name + " is " + estimate + ".");
    }
    return estimate.value();
  }

  /** Whether its means come from a simulation. */
  public boolean isSimulated() {
    return method() == Method.SIMULATED;
  }

  /** How its means were obtained. */
  public Method method() {
    return formulas.isPresent() ? formulas.get().means().method() : Method.SIMULATED;
  }

  /**
   * A lower bound on the mean sojourn time that takes no simulation. First come, first served, s
   * servers hold at least the work of one that is s times as fast (Brumelle 1971).
   */
  public double sojournAtLeast() {
    JobSystem jobs = system.get();
    Law service = jobs.service();
    double residual = service.secondMoment() / (2 * service.mean());
    double wait = residual * (1 / (jobs.servers() * (1 - jobs.load())) - 1);
    boolean holds = jobs.isClassic() && !jobs.limited() && !jobs.varies();
    // Impatience may spare the served the long requests.
    return jobs.delay() + (jobs.impatient() ? 0 : service.mean()) + (holds ? Math.max(0, wait) : 0);
  }

  /** Whether it serves. */
  public Status status() {
    return formulas.isPresent() ? formulas.get().status() : run().status();
  }

  /** The default simulation. One under a rule is not remembered, as a user's rule may change. */
  public Outcome run() {
    JobSystem simulated = system.get();
    return simulated.rule() == null
        ? RUNS.get(simulated, same -> run(RunPlan.DEFAULT.precision()))
        : run(RunPlan.DEFAULT.precision());
  }

  /** A simulation to another precision. */
  public Outcome run(double precision) {
    RunPlan usual = RunPlan.DEFAULT;
    return Simulator.run(
        system.get(), new RunPlan(usual.seed(), precision, 0, usual.threads(), false));
  }
}
