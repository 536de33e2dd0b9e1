package qcs.system;

import org.apache.commons.rng.UniformRandomProvider;
import qcs.event.Clock;

/**
 * A service that unfolds in time, so that the jobs in service can affect each other. The holding
 * times of the kinds are then those of a saturated system or, with unlimited servers, of a job
 * alone.
 */
public interface ServiceProcess {
  /** The process within one run. */
  interface Instance {
    /** A job starts. The process later schedules it on the clock, as its own departure. */
    void start(Customer job);

    /** A job has left. */
    void release(Customer job);
  }

  /** A new instance, which draws from this stream. */
  Instance open(Clock clock, UniformRandomProvider random);

  /** The rate at which it serves a queue that is never empty. */
  double capacity();

  /**
   * ln E[e^(−zX)] of the work X of a kind, where any number may be in service. So many then share
   * the capacity evenly.
   */
  double logLaplace(int kind, double z);

  /** The random numbers that a job takes when it is alone. */
  double effort();

  /** The random numbers that a job in service takes in each unit of time. */
  double pace();
}
