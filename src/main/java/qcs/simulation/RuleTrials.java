package qcs.simulation;

import qcs.simulation.engine.Engines;
import qcs.simulation.engine.Streams;
import qcs.system.JobSystem;

/**
 * Short runs of one system under many rules, for a search. Runs with the same seed meet the same
 * arrivals and the same luck, so their difference is far more precise than either.
 */
public final class RuleTrials {
  private final JobSystem typical;
  private final Saturation saturation;

  /** For rules that are about as good as this system's. */
  public RuleTrials(JobSystem typical) {
    this.typical = typical;
    saturation = Saturation.of(typical);
  }

  /** Whether a system's rule works off a long queue. */
  public static boolean serves(JobSystem system) {
    return Saturation.of(system).load() < 1;
  }

  /** The fewest requests that show the steady state; infinite if there is none. */
  public double shortestRun() {
    return saturation.load() < 1
        ? Layout.shortestGroup(Relaxation.of(typical, saturation))
        : Double.POSITIVE_INFINITY;
  }

  /** A measure of rules by their mean wait plus service, in runs of so many requests. */
  public Trial ofLength(long requests) {
    Relaxation relaxation = Relaxation.of(typical, saturation);
    Layout layout = Layout.of(requests, 1, relaxation);
    StartPhases starts = StartPhases.of(typical, saturation, relaxation, layout);
    return (system, seed) -> {
      ServerCounts counts = new ServerCounts();
      Sums sums = new Sums();
      layout.run(
          0,
          // A branch that no run takes, so that a rule is not measured on the numbers that chose
          // it.
          new Streams(seed).child(-1),
          new Engines(system),
          starts,
          block -> {},
          (block, weight) -> {
            counts.add(block, weight);
            sums.add(block, weight);
          });
      return (sums.wait + counts.sum(size -> system.service(size).mean())) / sums.served;
    };
  }

  /** One run of a rule. Safe to call from several threads. */
  public interface Trial {
    /** The mean of wait and service under this system's rule. */
    double meanSojourn(JobSystem system, long seed);
  }
}
