package qcs.simulation.order;

/** An order of service: it keeps the jobs that wait, and tells the engine which to start. */
public interface Scheduler {
  /** Starts a job that arrives, if it need not wait, and says whether it did. */
  boolean offer(Job job);

  /** A job joins the queue. */
  void add(Job job);

  /** A job leaves the queue without starting. */
  void remove(Job job);

  /** A job gives its servers back. */
  default void release(Job job) {}

  /** Starts the jobs whose turn has come, after all that leave at one time have left. */
  void dispatch();
}
