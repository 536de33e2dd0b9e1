package qcs.simulation.engine;

import qcs.simulation.order.Job;

/** Is told of each event as it happens. A record is valid only during the call. */
public interface Witness {
  /** A job arrives, or comes to its next step, and finds so many in the system. */
  default void arrived(Job job, int found) {}

  /** Its service begins or resumes. */
  default void started(Job job) {}

  /** Its service is interrupted. */
  default void interrupted(Job job) {}

  /** Its step is over, with one of the fates of a {@link Block}; {@code last} if it then leaves. */
  default void left(Job job, byte fate, boolean last) {}
}
