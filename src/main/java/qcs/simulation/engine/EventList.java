package qcs.simulation.engine;

import java.util.Arrays;
import qcs.simulation.order.Job;

/**
 * The next event of each job that has one, as a tournament tree. Times that are not negative
 * compare as their bits do, so a change replays its matches with no branch to guess.
 */
final class EventList {
  private static final long NEVER = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

  /** The earliest time below each node. The root is at 1, and the second half holds the leaves. */
  private long[] times = {NEVER, NEVER};

  /** The leaf that has that time. */
  private int[] winners = {0, 0};

  private Job[] jobs = new Job[1];

  /** From {@code size} on, the leaves that are not in use. */
  private int[] leaves = {0};

  private int size;

  /** The leaf of the event that was last taken out, until another takes it; below 0 if none. */
  private int vacant = -1;

  /** Infinite if there is no event. */
  double firstTime() {
    if (vacant >= 0) {
      free(vacant);
      vacant = -1;
    }
    return Double.longBitsToDouble(times[1]);
  }

  /**
   * Takes out the event at {@link #firstTime}. Most events lead to another, which gets its leaf.
   */
  Job takeFirst() {
    vacant = winners[1];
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
    replay(job.place, Double.doubleToRawLongBits(time));
  }

  void cancel(Job job) {
    free(job.place);
    job.place = -1;
  }

  private void free(int leaf) {
    replay(leaf, NEVER);
    leaves[--size] = leaf;
  }

  private void replay(int leaf, long bits) {
    long time = bits;
    int winner = leaf;
    int node = jobs.length + leaf;
    for (; node > 1; node >>= 1) {
      times[node] = time;
      winners[node] = winner;
      long lead = times[node ^ 1] - time;
      long loses = lead >> 63;
      time += lead & loses;
      winner ^= (winner ^ winners[node ^ 1]) & (int) loses;
    }
    times[1] = time;
    winners[1] = winner;
  }

  /** The tree becomes the left half of one that is twice as wide. */
  private void grow() {
    long[] wider = new long[4 * size];
    int[] moved = new int[4 * size];
    Arrays.fill(wider, NEVER);
    for (int level = 1; level <= size; level *= 2) {
      System.arraycopy(times, level, wider, 2 * level, level);
      System.arraycopy(winners, level, moved, 2 * level, level);
    }
    times = wider;
    winners = moved;
    jobs = Arrays.copyOf(jobs, 2 * size);
    leaves = new int[2 * size];
    Arrays.setAll(leaves, leaf -> leaf);
  }
}
