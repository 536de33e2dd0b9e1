package qcs.simulation.engine;

/** An order of service: it keeps the jobs that wait, and tells the engine which to start. */
interface Scheduler {
  /** A job joins the queue. */
  void add(Job job);

  /** Starts the jobs whose turn has come. It is called after each arrival and departure. */
  void dispatch(EventEngine engine);
}
