package qcs.simulation.order;

/** The jobs that wait for one pool, and which of them is next. */
interface Line {
  boolean isEmpty();

  void add(Job job);

  void remove(Job job);

  /** The job whose turn it is. It stays in the line, which must not be empty. */
  Job next();

  /** Takes that job out. */
  default Job take() {
    Job job = next();
    remove(job);
    return job;
  }

  /** Takes back a job that was interrupted. */
  default void putBack(Job job) {
    add(job);
  }
}
