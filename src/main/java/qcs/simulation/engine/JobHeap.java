package qcs.simulation.engine;

import java.util.Arrays;
import qcs.simulation.order.Job;

/** Jobs in the order of a key, as a binary heap. Keyed by time, it is an event list. */
final class JobHeap {
  private double[] keys = {Double.POSITIVE_INFINITY, 0};
  private Job[] jobs = new Job[2];
  private int size;

  int size() {
    return size;
  }

  /** The least key; infinite if there is none. */
  double firstKey() {
    return keys[0];
  }

  Job first() {
    return jobs[0];
  }

  void add(Job job, double key) {
    if (size + 1 == keys.length) {
      keys = Arrays.copyOf(keys, 2 * keys.length);
      jobs = Arrays.copyOf(jobs, keys.length);
    }
    rise(size++, job, key);
  }

  /** Takes out any job, which cancels its event. The hole sinks to a leaf, with few branches. */
  void remove(Job job) {
    int hole = job.place;
    double key = keys[--size];
    for (int child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
      child += keys[child + 1] < keys[child] ? 1 : 0;
      put(hole, jobs[child], keys[child]);
      hole = child;
    }
    if (hole < size) {
      rise(hole, jobs[size], key);
    }
    keys[size] = Double.POSITIVE_INFINITY;
    job.place = -1;
  }

  private void rise(int from, Job job, double key) {
    int hole = from;
    for (int parent = (hole - 1) >> 1; hole > 0 && keys[parent] > key; parent = (hole - 1) >> 1) {
      put(hole, jobs[parent], keys[parent]);
      hole = parent;
    }
    put(hole, job, key);
  }

  private void put(int place, Job job, double key) {
    keys[place] = key;
    jobs[place] = job;
    job.place = place;
  }
}
