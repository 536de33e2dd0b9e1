package qcs.simulation.order;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Comparator;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Processor sharing. All jobs gain service at one speed and wait for the rest of the time, so two
 * clocks stand for all of them, and only the job that leaves first has an event.
 */
final class Sharing implements Scheduler {
  private final Servers servers;
  private final int size;

  /** By the reading of the work clock at which each is done. */
  private final TreeSet<Job> jobs = new TreeSet<>(Job::byRank);

  /** By that of the wait clock at which each gives up. */
  private final TreeSet<Job> impatient =
      new TreeSet<>(Comparator.comparingDouble(Sharing::deadline).thenComparingLong(j -> j.number));

  private double workClock;
  private double waitClock;
  private double updated;
  private @Nullable Job planned;

  Sharing(Servers servers, int size) {
    this.servers = servers;
    this.size = size;
  }

  @Override
  public boolean offer(Job job) {
    job.foundBusy = jobs.size() >= size;
    add(job);
    return true;
  }

  @Override
  public void add(Job job) {
    catchUp();
    servers.start(job);
    servers.schedule(job, POSITIVE_INFINITY);
    job.rank = workClock + job.service;
    job.since = waitClock;
    jobs.add(job);
    if (job.patience < POSITIVE_INFINITY) {
      impatient.add(job);
    }
    plan();
  }

  @Override
  public void remove(Job job) {
    release(job);
  }

  @Override
  public void release(Job job) {
    catchUp();
    jobs.remove(job);
    impatient.remove(job);
    job.wait = waitClock - job.since;
    job.remaining = Math.max(0, job.rank - workClock);
    planned = null;
    plan();
  }

  @Override
  public void dispatch() {}

  private void catchUp() {
    double passed = servers.now() - updated;
    workClock += passed * speed();
    waitClock += passed * (1 - speed());
    updated = servers.now();
  }

  private void plan() {
    if (planned != null) {
      planned.state = Job.SERVED;
      servers.schedule(planned, POSITIVE_INFINITY);
    }
    if (jobs.isEmpty()) {
      return;
    }
    Job first = jobs.first();
    double until = (first.rank - workClock) / speed();
    if (speed() < 1 && !impatient.isEmpty()) {
      double patience = (deadline(impatient.first()) - waitClock) / (1 - speed());
      if (patience < until) {
        first = impatient.first();
        first.state = Job.GIVING_UP;
        until = patience;
      }
    }
    planned = first;
    servers.schedule(first, updated + until);
  }

  private double speed() {
    return jobs.size() <= size ? 1 : (double) size / jobs.size();
  }

  private static double deadline(Job job) {
    return job.since + job.patience;
  }
}
