package qcs.simulation.engine;

/** One history of a system that starts empty. */
public interface Engine {
  /** Runs until so many more requests have arrived. In a network of queues each visit is one. */
  void run(long requests);

  /** The time on its clock. */
  double now();
}
