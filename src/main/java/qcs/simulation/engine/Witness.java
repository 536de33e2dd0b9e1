package qcs.simulation.engine;

/** Is told of each event as it happens. A record is valid only during the call. */
public interface Witness {
  /** A job arrives, and finds so many in the system. */
  default void arrived(Job job, int found) {}

  /** Its service begins. */
  default void started(Job job) {}

  /** It leaves, served or turned away. */
  default void left(Job job) {}
}
