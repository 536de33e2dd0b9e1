package qcs.discipline;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Comparator;
import java.util.TreeSet;
import qcs.event.Clock;
import qcs.event.Event;
import qcs.system.Customer;
import qcs.system.Fate;
import qcs.system.Scheduler;
import qcs.system.Servers;

/**
 * Processor sharing. All jobs gain service at one speed and wait for the rest of the time, so two
 * virtual clocks stand for all of them, and the next departure is the only event.
 */
final class Sharing extends Event implements Scheduler {
  private final Servers servers;

  /** Sorted by the reading of the work clock at which each is done. */
  private final TreeSet<Customer> jobs = new TreeSet<>(Customer.BY_KEY);

  /** Sorted by the reading of the wait clock at which each abandons. */
  private final TreeSet<Customer> impatient =
      new TreeSet<>(Comparator.comparingDouble(Sharing::deadline).thenComparingLong(j -> j.number));

  private double workClock;
  private double waitClock;
  private double updated;
  private boolean nextAbandons;

  Sharing(Servers servers) {
    this.servers = servers;
  }

  @Override
  public boolean offer(Customer job) {
    add(job);
    return true;
  }

  @Override
  public void add(Customer job) {
    catchUp();
    job.delayed = jobs.size() >= servers.size();
    servers.start(job);
    servers.clock().cancel(job);
    job.key = workClock + job.service;
    job.since = waitClock;
    jobs.add(job);
    if (job.patience < POSITIVE_INFINITY) {
      impatient.add(job);
    }
    scheduleNext();
  }

  /** No job is ever in the queue, so none is removed from it or dispatched. */
  @Override
  public void remove(Customer job) {}

  @Override
  public void dispatch() {}

  @Override
  protected void fire() {
    catchUp();
    Fate fate = nextAbandons ? Fate.ABANDONED : Fate.SERVED;
    Customer job = nextAbandons ? impatient.first() : jobs.first();
    jobs.remove(job);
    impatient.remove(job);
    job.wait = waitClock - job.since;
    job.remaining = nextAbandons ? Math.max(0, job.key - workClock) : 0;
    scheduleNext();
    servers.finish(job, fate);
  }

  private void catchUp() {
    double passed = servers.clock().now() - updated;
    workClock += passed * speed();
    waitClock += passed * (1 - speed());
    updated = servers.clock().now();
  }

  private void scheduleNext() {
    double done = jobs.isEmpty() ? POSITIVE_INFINITY : (jobs.first().key - workClock) / speed();
    double leaves =
        speed() < 1 && !impatient.isEmpty()
            ? (deadline(impatient.first()) - waitClock) / (1 - speed())
            : POSITIVE_INFINITY;
    nextAbandons = leaves < done;
    servers.clock().schedule(this, updated + Math.min(done, leaves), Clock.Precedence.DEPARTURE);
  }

  private double speed() {
    return jobs.size() <= servers.size() ? 1 : (double) servers.size() / jobs.size();
  }

  private static double deadline(Customer job) {
    return job.since + job.patience;
  }
}
