package qcs.simulation.engine;

import java.util.Arrays;
import qcs.simulation.order.Job;

/** The records of jobs that have left, for those that come. */
final class SpareJobs {
  private Job[] jobs = new Job[16];
  private int size;

  Job take() {
    return size == 0 ? new Job() : jobs[--size];
  }

  void add(Job job) {
    if (size == jobs.length) {
      jobs = Arrays.copyOf(jobs, 2 * size);
    }
    jobs[size++] = job;
  }
}
