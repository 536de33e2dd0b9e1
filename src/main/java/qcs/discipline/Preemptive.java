package qcs.discipline;

import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import qcs.system.Customer;
import qcs.system.Scheduler;
import qcs.system.Servers;

/** A job that outranks one in service interrupts it. That one later resumes where it stopped. */
final class Preemptive implements Scheduler {
  private final Servers servers;
  private final Line line;
  private final ToDoubleFunction<Customer> rank;
  private final TreeSet<Customer> running = new TreeSet<>(Customer.BY_KEY);

  /** The rank is that of a job that starts now, the least first, and holds while the job runs. */
  Preemptive(Servers servers, Line line, ToDoubleFunction<Customer> rank) {
    this.servers = servers;
    this.line = line;
    this.rank = rank;
  }

  @Override
  public boolean offer(Customer job) {
    job.delayed = running.size() == servers.size();
    if (job.delayed) {
      Customer last = running.last();
      if (rank.applyAsDouble(job) >= last.key) {
        return false;
      }
      running.pollLast();
      servers.interrupt(last);
      line.add(last);
    }
    run(job);
    return true;
  }

  @Override
  public void add(Customer job) {
    line.add(job);
  }

  @Override
  public void remove(Customer job) {
    line.forgetOne();
  }

  @Override
  public void release(Customer job) {
    running.remove(job);
  }

  @Override
  public void dispatch() {
    while (running.size() < servers.size() && !line.isEmpty()) {
      Customer job = line.next();
      line.removeNext();
      run(job);
    }
  }

  private void run(Customer job) {
    job.key = rank.applyAsDouble(job);
    running.add(job);
    servers.start(job);
  }
}
