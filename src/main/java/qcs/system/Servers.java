package qcs.system;

import org.apache.commons.rng.UniformRandomProvider;
import qcs.event.Clock;

/** The servers of one queue, as its scheduler sees them. */
public interface Servers {
  /** The simulation clock. */
  Clock clock();

  /** A random stream for the scheduler's own choices. */
  UniformRandomProvider random();

  /** The number of servers, if the queue has one pool. */
  int size();

  /** The free servers of each pool. Only the engine writes to it. */
  int[] free();

  /** Starts a job if it can have what it needs, and says whether it did. */
  boolean tryStart(Customer job);

  /** Starts or resumes a job, even if no server is free. */
  void start(Customer job);

  /** Stops a job's service, and lets it wait. */
  void interrupt(Customer job);

  /** Ends a job's service, for a scheduler that has taken over its timing. */
  void finish(Customer job, Fate fate);
}
