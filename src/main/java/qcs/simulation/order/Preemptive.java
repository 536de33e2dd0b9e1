package qcs.simulation.order;

import java.util.TreeSet;
import java.util.function.ToDoubleFunction;

/** A job that outranks one in service interrupts it. That one later resumes where it stopped. */
final class Preemptive implements Scheduler {
  private final Servers servers;
  private final int size;
  private final Line line;
  private final ToDoubleFunction<Job> rank;
  private final TreeSet<Job> running = new TreeSet<>(Job::byRank);

  /** {@code rank} is that of a job that starts now, the least first, and holds while it runs. */
  Preemptive(Servers servers, int size, Line line, ToDoubleFunction<Job> rank) {
    this.servers = servers;
    this.size = size;
    this.line = line;
    this.rank = rank;
  }

  @Override
  public boolean offer(Job job) {
    job.foundBusy = running.size() == size;
    if (job.foundBusy) {
      Job least = running.last();
      if (rank.applyAsDouble(job) >= least.rank) {
        return false;
      }
      running.pollLast();
      servers.interrupt(least);
      line.putBack(least);
    }
    run(job);
    return true;
  }

  @Override
  public void add(Job job) {
    line.add(job);
  }

  @Override
  public void remove(Job job) {
    line.remove(job);
  }

  @Override
  public void release(Job job) {
    running.remove(job);
  }

  @Override
  public void dispatch() {
    while (running.size() < size && !line.isEmpty()) {
      run(line.take());
    }
  }

  private void run(Job job) {
    job.rank = rank.applyAsDouble(job);
    running.add(job);
    servers.start(job);
  }
}
