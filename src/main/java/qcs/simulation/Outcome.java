package qcs.simulation;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import qcs.law.Law;
import qcs.queueing.Status;
import qcs.simulation.statistics.Interval;
import qcs.simulation.statistics.SojournCurve;
import qcs.system.JobSystem;

/**
 * What a simulation found. It is immutable, and takes a few kilobytes.
 *
 * @param status if not stable, nothing was measured and the times are infinite
 * @param converged whether the mean sojourn time is finite and as precise as the plan asks
 * @param requests those simulated, with those of the warm-up and those turned away
 * @param all the estimates for all kinds together
 * @param byPhase those of the 48 equal parts of a changing demand's period in which requests came
 * @param load λE[T]/s. Under a rule it is the expected busy share of the servers, or if the rule is
 *     overloaded, the arrival rate over the rate at which it serves a long queue.
 * @param utilisation the measured share of the time that a server is busy; NaN if nothing was run
 * @param meanServers the mean number of servers that a request takes
 */
public record Outcome(
    Status status,
    boolean converged,
    long requests,
    Measures all,
    List<Measures> byKind,
    List<Phase> byPhase,
    double load,
    double utilisation,
    double meanServers,
    @Nullable SojournCurve curve) {

  /**
   * The estimates for some jobs. The times are those of the served.
   *
   * @param meanService the law's own, but measured under a rule or if services are acted out
   * @param meanSojourn of delay, wait and service
   * @param waitProbability the share of the admitted that wait
   * @param blockingProbability the share of the arrivals that are turned away
   */
  public record Measures(
      Interval meanWait,
      Interval meanService,
      Interval meanSojourn,
      Interval waitProbability,
      Interval blockingProbability) {

    static Measures unserved(Law service) {
      Interval never = Interval.exact(Double.POSITIVE_INFINITY);
      return new Measures(
          never, Interval.exact(service.mean()), never, Interval.exact(1), Interval.exact(0));
    }
  }

  /** The mean sojourn time of the requests that arrive between two times of a demand's period. */
  public record Phase(double from, double to, Interval meanSojourn) {}

  /** Infinite times, for a system that is overloaded or infeasible. */
  static Outcome unserved(JobSystem system, Status status, Saturation saturation) {
    List<Measures> kinds =
        IntStream.range(0, system.kinds().size())
            .mapToObj(kind -> Measures.unserved(system.service(kind, saturation.servers())))
            .toList();
    Measures all = Measures.unserved(saturation.service());
    return new Outcome(
        status,
        false,
        0,
        all,
        kinds,
        List.of(),
        saturation.load(),
        Double.NaN,
        saturation.servers(),
        null);
  }

  /** The mean of delay, wait and service, over all kinds. */
  public Interval meanSojourn() {
    return all.meanSojourn();
  }

  /** The least time within which this share of the served is done, for a level in (0, 1). */
  public Interval sojournQuantile(double level) {
    return curve == null ? meanSojourn() : curve.quantile(level);
  }

  /** The share of the served whose sojourn is longer than this. */
  public double sojournSurvival(double time) {
    return curve == null ? 1 : curve.survival(time);
  }
}
