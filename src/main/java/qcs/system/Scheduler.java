package qcs.system;

/** A discipline at work: it keeps the jobs that wait, and starts them. */
public interface Scheduler {
  /** Starts a job that arrives, if it need not wait, and says whether it did. */
  boolean offer(Customer job);

  /** A job joins the queue. */
  void add(Customer job);

  /** A job leaves the queue without starting. */
  void remove(Customer job);

  /** A job has given its servers back. */
  default void release(Customer job) {}

  /** Starts the jobs whose turn has come. It is called after all simultaneous departures. */
  void dispatch();
}
