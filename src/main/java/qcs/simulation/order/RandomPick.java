package qcs.simulation.order;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/** Any job that waits is as likely to be next. A job's rank is its index. */
final class RandomPick implements Line {
  private final List<Job> jobs = new ArrayList<>();
  private final UniformRandomProvider random;

  RandomPick(UniformRandomProvider random) {
    this.random = random;
  }

  @Override
  public boolean isEmpty() {
    return jobs.isEmpty();
  }

  @Override
  public void add(Job job) {
    job.rank = jobs.size();
    jobs.add(job);
  }

  @Override
  public void remove(Job job) {
    Job last = jobs.get(jobs.size() - 1);
    last.rank = job.rank;
    jobs.set((int) job.rank, last);
    jobs.remove(jobs.size() - 1);
  }

  @Override
  public Job next() {
    return jobs.get(random.nextInt(jobs.size()));
  }
}
