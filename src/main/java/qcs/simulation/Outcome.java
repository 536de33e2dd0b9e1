package qcs.simulation;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import qcs.queueing.Status;
import qcs.simulation.statistics.Interval;
import qcs.simulation.statistics.SojournCurve;

/**
 * What a simulation found. It is immutable, and takes a few kilobytes and half of one for each
 * kind.
 *
 * @param converged whether the mean sojourn time of the kinds that are served is as precise as the
 *     plan asks, and with no queue the blocking probability too
 * @param requests those simulated, with those of the warm-up and those that were lost; in a network
 *     of queues, each visit is one
 * @param all the estimates for all kinds together; in a network of queues, from entry to exit
 * @param byKind those of each group of kinds; in a network of queues, of a visit to each node
 * @param byPhase those of the 48 equal parts of a changing demand's period in which requests came
 * @param load λE[T]/s of the busiest pool. Under a rule it is the expected busy share of the
 *     servers, or if the rule is overloaded, the arrival rate over the rate at which it serves a
 *     long queue.
 * @param meanServers the mean number of servers that a rule gives a request
 * @param curves null unless every kind is served
 */
public record Outcome(
    boolean converged,
    long requests,
    Measures all,
    List<Measures> byKind,
    List<Pool> byPool,
    List<Phase> byPhase,
    double load,
    double meanServers,
    @Nullable Curves curves) {

  /**
   * The estimates for some jobs. The times are those of the served; {@link Interval#UNKNOWN} if the
   * run met none.
   *
   * @param status if not stable, the times are infinite
   * @param meanService the law's own, but measured where the served are no fair sample of it, under
   *     a rule, and if services are acted out
   * @param meanSojourn of delay, wait and service
   * @param waitProbability the share of the admitted that find every server busy
   * @param blockingProbability the share of the arrivals that are turned away
   * @param abandonProbability the share of the admitted that run out of patience
   * @param throughput the rate of the served
   * @param meanInSystem over time, with those that will abandon
   * @param meanQueueLength likewise
   */
  public record Measures(
      Status status,
      Interval meanWait,
      Interval meanService,
      Interval meanSojourn,
      Interval waitProbability,
      Interval blockingProbability,
      Interval abandonProbability,
      Interval throughput,
      Interval meanInSystem,
      Interval meanQueueLength) {

    static Measures unserved(Status status, Interval service, Interval throughput) {
      Interval never = Interval.exact(POSITIVE_INFINITY);
      Interval none = Interval.exact(0);
      return new Measures(
          status, never, service, never, Interval.exact(1), none, none, throughput, never, never);
    }

    /** Of jobs that need no server. */
    static Measures unhindered(double rate, double delay, double service) {
      Interval none = Interval.exact(0);
      return new Measures(
          Status.STABLE,
          none,
          Interval.exact(service),
          Interval.exact(delay + service),
          none,
          none,
          none,
          Interval.exact(rate),
          Interval.exact(rate * service),
          none);
    }
  }

  /**
   * A pool of servers.
   *
   * @param measures of the jobs that hold it
   * @param utilisation the measured share of the time that a server is busy
   */
  public record Pool(Measures measures, Interval utilisation) {}

  /** The mean sojourn time of the requests that arrive between two times of a demand's period. */
  public record Phase(double from, double to, Interval meanSojourn) {}

  /**
   * The laws of the times of the served.
   *
   * @param waiting takes a second run, on the same random numbers, when it is first asked for
   */
  public record Curves(SojournCurve sojourn, Supplier<SojournCurve> waiting) {}

  /** Overloaded if any kind is. */
  public Status status() {
    return all.status();
  }

  /** The utilisation of the busiest pool; NaN if nothing was run. */
  public double utilisation() {
    return byPool.stream().mapToDouble(pool -> pool.utilisation().value()).max().orElse(0);
  }

  /** The mean of delay, wait and service, over all kinds. */
  public Interval meanSojourn() {
    return all.meanSojourn();
  }

  /** The least time within which this share of the served is done, for a level in (0, 1). */
  public Interval sojournQuantile(double level) {
    return curves == null ? meanSojourn() : curves.sojourn().quantile(level);
  }

  /** The least wait that this share of the served does not exceed, for a level in (0, 1). */
  public Interval waitQuantile(double level) {
    return curves == null ? all.meanWait() : curves.waiting().get().quantile(level);
  }

  /** The share of the served whose sojourn is at most so long. */
  public Interval sojournWithin(double time) {
    return curves == null ? unservedWithin() : curves.sojourn().within(time);
  }

  /** The share of the served whose wait is at most so long. */
  public Interval waitWithin(double time) {
    return curves == null ? unservedWithin() : curves.waiting().get().within(time);
  }

  /** The share of the served whose sojourn is longer than this. */
  public double sojournSurvival(double time) {
    return curves == null ? 1 : curves.sojourn().survival(time);
  }

  /** While some kinds are served, some share is on time; but it is not measured. */
  private Interval unservedWithin() {
    boolean some = byKind.stream().anyMatch(kind -> kind.status() == Status.STABLE);
    return some || status() == Status.STABLE ? Interval.open(0, 0, 1) : Interval.exact(0);
  }
}
