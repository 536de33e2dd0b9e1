package qcs.simulation.order;

import java.util.TreeSet;

/** The job with the least service left is next. */
final class Shortest implements Line {
  private final TreeSet<Job> jobs = new TreeSet<>(Job::byRank);

  @Override
  public boolean isEmpty() {
    return jobs.isEmpty();
  }

  @Override
  public void add(Job job) {
    job.rank = job.remaining;
    jobs.add(job);
  }

  @Override
  public void remove(Job job) {
    jobs.remove(job);
  }

  @Override
  public Job next() {
    return jobs.first();
  }
}
