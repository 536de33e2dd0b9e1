package qcs.simulation.engine;

import qcs.system.Customer;
import qcs.system.Fate;

/** Hears of each event in a run of the event engine, just after it has happened. */
public interface Listener {
  /** The next gap between arrivals, or a member's pause, was drawn as so many of its means. */
  default void drewGap(double relative, double now) {}

  /** A job came to a queue, from outside or from its previous step. */
  default void arrived(Customer job, double now) {}

  /** Its service began or resumed. */
  default void started(Customer job, double now) {}

  /** Its service was interrupted. */
  default void interrupted(Customer job, double now) {}

  /** Its step ended, which was the {@code last} if the job now leaves the system. */
  default void left(Customer job, Fate fate, boolean last, double now) {}
}
