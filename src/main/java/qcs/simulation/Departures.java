package qcs.simulation;

import java.util.Arrays;

/** The times at which requests leave, each with a number, as a binary heap of primitives. */
final class Departures {
  private double[] times = {Double.POSITIVE_INFINITY, 0};
  private int[] tags = new int[2];
  private int size;

  int size() {
    return size;
  }

  /** The earliest time; infinite if there is none. */
  double next() {
    return times[0];
  }

  void add(double time, int tag) {
    if (size + 1 == times.length) {
      times = Arrays.copyOf(times, 2 * times.length);
      tags = Arrays.copyOf(tags, times.length);
    }
    int hole = size++;
    for (int parent = (hole - 1) >> 1; hole > 0 && times[parent] > time; parent = (hole - 1) >> 1) {
      times[hole] = times[parent];
      tags[hole] = tags[parent];
      hole = parent;
    }
    times[hole] = time;
    tags[hole] = tag;
  }

  /** Removes the earliest, and returns its number. */
  int remove() {
    int removed = tags[0];
    double time = times[--size];
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      child += times[child + 1] < times[child] ? 1 : 0;
      if (times[child] >= time) {
        break;
      }
      times[hole] = times[child];
      tags[hole] = tags[child];
      hole = child;
    }
    times[hole] = time;
    tags[hole] = tags[size];
    times[size] = Double.POSITIVE_INFINITY;
    return removed;
  }
}
