package qcs.simulation.engine;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import qcs.simulation.order.Job;

/**
 * The next event of each job that has one, as a tournament tree. Times that are not negative
 * compare as their bits do, so a change replays its matches with no branch to guess.
 *
 * <p>A key is a time with its leaf in place of its last bits. Events that differ in those bits
 * alone, as if by rounding, may come in either order. Each keeps its exact time.
 */
final class EventList {
  /** The least key below each node. The root is at 1, and the second half holds the leaves. */
  private long[] keys = new long[2];

  private double[] times = {POSITIVE_INFINITY};
  private Job[] jobs = new Job[1];

  /** From {@code size} on, the leaves that are not in use. */
  private int[] leaves = {0};

  private int size;
  private int firstLeaf;
  private double firstTime = POSITIVE_INFINITY;

  /** The leaf of the event that was last taken out, until another takes it; below 0 if none. */
  private int vacant = -1;

  /** Infinite if there is no event. */
  double firstTime() {
    if (vacant >= 0) {
      free(vacant);
      vacant = -1;
    }
    return firstTime;
  }

  /**
   * Takes out the event at {@link #firstTime}. Most events lead to another, which gets its leaf.
   */
  Job takeFirst() {
    vacant = firstLeaf;
    Job job = jobs[vacant];
    job.place = -1;
    return job;
  }

  /** Gives a job an event, or moves the one that it has. */
  void put(Job job, double time) {
    if (job.place < 0) {
      if (vacant < 0 && size == jobs.length) {
        grow();
      }
      job.place = vacant < 0 ? leaves[size++] : vacant;
      jobs[job.place] = job;
      vacant = -1;
    }
    replay(job.place, time);
  }

  void cancel(Job job) {
    free(job.place);
    job.place = -1;
  }

  private void free(int leaf) {
    replay(leaf, POSITIVE_INFINITY);
    leaves[--size] = leaf;
  }

  private void replay(int leaf, double time) {
    times[leaf] = time;
    long key = (Double.doubleToRawLongBits(time) & -times.length) | leaf;
    for (int node = times.length + leaf; node > 1; node >>= 1) {
      keys[node] = key;
      long lead = keys[node ^ 1] - key;
      key += lead & (lead >> 63);
    }
    firstLeaf = (int) key & (times.length - 1);
    firstTime = times[firstLeaf];
  }

  private void grow() {
    int wider = 2 * size;
    keys = new long[2 * wider];
    Arrays.fill(keys, Long.MAX_VALUE);
    times = Arrays.copyOf(times, wider);
    Arrays.fill(times, size, wider, POSITIVE_INFINITY);
    jobs = Arrays.copyOf(jobs, wider);
    leaves = new int[wider];
    for (int leaf = 0; leaf < wider; leaf++) {
      leaves[leaf] = leaf;
      replay(leaf, times[leaf]);
    }
  }
}
