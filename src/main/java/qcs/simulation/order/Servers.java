package qcs.simulation.order;

import org.apache.commons.rng.UniformRandomProvider;
import qcs.law.Law;
import qcs.law.Sampler;

/** What an order of service may ask of the engine. */
public interface Servers {
  /** The time on the clock. */
  double now();

  /** The servers that the jobs in service take. */
  int busy();

  /** Starts or resumes a job's service. */
  void start(Job job);

  /** Stops a job's service, and lets it wait. */
  void interrupt(Job job);

  /** Moves a job's event to this time, or with infinity cancels it. */
  void schedule(Job job, double time);

  /** Draws from a law with the services' random stream. */
  Sampler sampler(Law law);

  /** A random stream for the order's own choices. */
  UniformRandomProvider choices();
}
