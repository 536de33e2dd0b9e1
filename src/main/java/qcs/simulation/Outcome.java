package qcs.simulation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import qcs.law.Mixture;
import qcs.queueing.Status;

/** What a simulation found. It is immutable, and takes a few kilobytes. */
public final class Outcome {
  /** The mean times of one kind of request; its sojourn includes the control time. */
  public record Kind(Interval meanWait, Interval meanService, Interval meanSojourn) {}

  /** The mean sojourn time of the requests that arrive between two times of a demand's period. */
  public record Phase(double from, double to, Interval meanSojourn) {}

  /** The estimates that hold for all requests together. */
  record Overall(Kind times, Interval blocking, Interval waiting, double load, double meanBatch) {}

  private final Status status;
  private final boolean converged;
  private final long requests;
  private final Overall overall;
  private final List<Kind> kinds;
  private final List<Phase> phases;
  private final @Nullable SojournCurve curve;

  Outcome(
      Status status,
      boolean converged,
      long requests,
      Overall overall,
      List<Kind> kinds,
      List<Phase> phases,
      @Nullable SojournCurve curve) {
    this.status = status;
    this.converged = converged;
    this.requests = requests;
    this.overall = overall;
    this.kinds = kinds;
    this.phases = phases;
    this.curve = curve;
  }

  /** Infinite times, for a system that is overloaded or infeasible. */
  static Outcome unserved(Status status, Saturation saturation) {
    Interval never = Interval.exact(Double.POSITIVE_INFINITY);
    Kind times = new Kind(never, Interval.exact(saturation.service().mean()), never);
    List<Mixture.Part> parts = Model.kinds(saturation.service());
    return new Outcome(
        status,
        false,
        0,
        new Overall(
            times, Interval.exact(0), Interval.exact(1), saturation.load(), saturation.batch()),
        parts.stream().map(p -> new Kind(never, Interval.exact(p.law().mean()), never)).toList(),
        List.of(),
        null);
  }

  /** Whether the system serves; if not, nothing was measured and the times are infinite. */
  public Status status() {
    return status;
  }

  /** Whether the mean sojourn time is finite and as precise as the plan asks. */
  public boolean converged() {
    return converged;
  }

  /** The requests simulated, with those of the warm-up and those turned away. */
  public long requests() {
    return requests;
  }

  /** The mean wait of the requests that are served. */
  public Interval meanWait() {
    return overall.times().meanWait();
  }

  /** The mean of control time, wait and service. */
  public Interval meanSojourn() {
    return overall.times().meanSojourn();
  }

  /**
   * The least time within which this share of the served requests is done, for a level in (0, 1).
   */
  public Interval sojournQuantile(double level) {
    return curve == null ? meanSojourn() : curve.quantile(level);
  }

  /** The share of the served requests whose sojourn is longer than this. */
  public double sojournSurvival(double time) {
    return curve == null ? 1 : curve.survival(time);
  }

  /** The share of the arrivals that are turned away. */
  public Interval blockingProbability() {
    return overall.blocking();
  }

  /** The share of the served requests that wait. */
  public Interval waitProbability() {
    return overall.waiting();
  }

  /** E[T]: the law's own for a fixed batch, and measured under a rule or packet by packet. */
  public double meanService() {
    return overall.times().meanService().value();
  }

  /**
   * λE[T]/s. Under a rule it is the busy share of the stations, or if the rule is overloaded, the
   * arrival rate over the rate at which it serves a long queue.
   */
  public double load() {
    return overall.load();
  }

  /** The mean number of stations that a request takes. */
  public double meanBatch() {
    return overall.meanBatch();
  }

  /** The times of each kind of request, in the network's order. */
  public List<Kind> byKind() {
    return kinds;
  }

  /** Those of the 48 equal parts of a demand's period in which requests came; none without one. */
  public List<Phase> byPhase() {
    return phases;
  }
}
