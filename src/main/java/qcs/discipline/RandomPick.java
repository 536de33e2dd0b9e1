package qcs.discipline;

import java.util.AbstractQueue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.rng.UniformRandomProvider;
import qcs.system.Customer;

/** A queue whose head is drawn anew at each {@link #peek}, and is the job that is polled next. */
final class RandomPick extends AbstractQueue<Customer> {
  private final List<Customer> jobs = new ArrayList<>();
  private final UniformRandomProvider random;

  RandomPick(UniformRandomProvider random) {
    this.random = random;
  }

  @Override
  public boolean offer(Customer job) {
    return jobs.add(job);
  }

  @Override
  public Customer peek() {
    Collections.swap(jobs, random.nextInt(size()), size() - 1);
    return jobs.get(size() - 1);
  }

  @Override
  public Customer poll() {
    return jobs.remove(size() - 1);
  }

  @Override
  public boolean removeIf(Predicate<? super Customer> filter) {
    return jobs.removeIf(filter);
  }

  @Override
  public Iterator<Customer> iterator() {
    return jobs.iterator();
  }

  @Override
  public int size() {
    return jobs.size();
  }
}
