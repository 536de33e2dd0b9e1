package qcs.simulation.order;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;

/**
 * A long queue under first fit. If the oldest of a kind does not fit, none of that kind does. So
 * each kind that waits is parked at one pool that blocks it, and is looked at only when that pool
 * gets servers back. The cost then does not grow with the queue.
 */
final class ParkedKinds {
  private final Pools pools;
  private final int[][] routes;

  /** The fewest servers that any kind takes. */
  private final int least;

  /** By kind, each made when first needed. */
  private final Lane[] lanes;

  private final List<PriorityQueue<Lane>> parked;

  /** The pools that got servers back while kinds were parked there. */
  private final int[] freed;

  private final boolean[] listed;
  private int freedCount;
  private int waiting;

  /** Kinds that a pool blocks although it has room for a smaller one. */
  private final List<Lane> tooLarge = new ArrayList<>();

  /** The jobs of one kind that wait. */
  private static final class Lane extends FirstCome {
    int pool;
    double oldest;
  }

  ParkedKinds(Pools pools, Pools.Needs needs) {
    this.pools = pools;
    routes = needs.routes;
    least = needs.least;
    lanes = new Lane[routes.length];
    freed = new int[needs.pools];
    listed = new boolean[freed.length];
    parked =
        Stream.generate(() -> new PriorityQueue<Lane>(1, (a, b) -> a.oldest < b.oldest ? -1 : 1))
            .limit(freed.length)
            .toList();
  }

  boolean isEmpty() {
    return waiting == 0;
  }

  void add(Job job) {
    if (lanes[job.kind] == null) {
      lanes[job.kind] = new Lane();
    }
    Lane lane = lanes[job.kind];
    lane.add(job);
    waiting++;
    if (lane.next() == job) {
      park(lane, pools.blocker(job));
    }
  }

  void remove(Job job) {
    Lane lane = lanes[job.kind];
    boolean oldest = lane.next() == job;
    lane.remove(job);
    waiting--;
    if (oldest) {
      parked.get(lane.pool).remove(lane);
      park(lane, lane.pool);
    }
  }

  /** Notes the pools to which a job gave its servers back. */
  void released(Job job) {
    for (int pool : routes[job.kind]) {
      if (!listed[pool] && !parked.get(pool).isEmpty()) {
        listed[pool] = true;
        freed[freedCount++] = pool;
      }
    }
  }

  void dispatch() {
    for (int pool = withOldest(); pool != Pools.NONE; pool = withOldest()) {
      Lane lane = parked.get(pool).remove();
      int blocker = pools.blocker(lane.next());
      if (blocker == Pools.NONE) {
        pools.start(lane.take());
        waiting--;
        park(lane, pool);
      } else if (pools.free(blocker) < least) {
        park(lane, blocker);
      } else {
        lane.pool = blocker;
        tooLarge.add(lane);
      }
    }
    while (!tooLarge.isEmpty()) {
      Lane lane = tooLarge.remove(tooLarge.size() - 1);
      park(lane, lane.pool);
    }
    while (freedCount > 0) {
      listed[freed[--freedCount]] = false;
    }
  }

  /** Of the freed pools that still have room, that at which the oldest job is parked. */
  private int withOldest() {
    int best = Pools.NONE;
    double oldest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < freedCount; i++) {
      Lane lane = pools.free(freed[i]) < least ? null : parked.get(freed[i]).peek();
      if (lane != null && lane.oldest < oldest) {
        oldest = lane.oldest;
        best = freed[i];
      }
    }
    return best;
  }

  private void park(Lane lane, int pool) {
    if (!lane.isEmpty()) {
      lane.pool = pool;
      lane.oldest = lane.next().arrival;
      parked.get(pool).add(lane);
    }
  }
}
