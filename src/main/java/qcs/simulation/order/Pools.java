package qcs.simulation.order;

/** The free servers of many pools, from which a job takes all that it needs at once. */
final class Pools {
  /** The answer of {@link #blocker} for a job that fits. */
  static final int NONE = -1;

  final int[] free;

  /** The pools of each kind. */
  final int[][] routes;

  private final int[] needs;
  private final Servers servers;

  /** {@code needs} has the servers that each kind takes in each of its pools. */
  Pools(Servers servers, int[] sizes, int[][] routes, int[] needs) {
    this.servers = servers;
    this.routes = routes;
    this.needs = needs;
    free = sizes.clone();
  }

  /** A pool that has too few free for this kind. */
  int blocker(int kind) {
    int need = needs[kind];
    for (int pool : routes[kind]) {
      if (free[pool] < need) {
        return pool;
      }
    }
    return NONE;
  }

  /** Starts a job if it fits, and says whether it did. */
  boolean offer(Job job) {
    boolean fits = blocker(job.kind) == NONE;
    if (fits) {
      start(job);
    }
    return fits;
  }

  void start(Job job) {
    change(job.kind, -needs[job.kind]);
    servers.start(job);
  }

  void release(Job job) {
    change(job.kind, needs[job.kind]);
  }

  private void change(int kind, int by) {
    for (int pool : routes[kind]) {
      free[pool] += by;
    }
  }
}
