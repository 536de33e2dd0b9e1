package qcs.simulation.engine;

import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import qcs.event.Clock;
import qcs.event.Event;
import qcs.law.Sampler;
import qcs.system.Allocator;
import qcs.system.Claim;
import qcs.system.Customer;
import qcs.system.Fate;
import qcs.system.JobQueue;
import qcs.system.JobSystem;
import qcs.system.Scheduler;
import qcs.system.Servers;
import qcs.system.ServiceProcess;

/** One queue with its servers. It keeps the books, and its scheduler decides who is served. */
final class Station extends Event implements Servers {
  private final EventEngine engine;
  private final Clock clock;
  private final JobQueue queue;
  private final int size;
  private final Allocator allocator;
  private final ServiceProcess.@Nullable Instance process;
  private final Sampler patience;
  private final Scheduler scheduler;
  private int present;

  /** The jobs in the queue, counting one that is being offered to the scheduler. */
  int waiting;

  Station(EventEngine engine, int index) {
    this.engine = engine;
    clock = engine.clock;
    JobSystem system = engine.stream.shared.system;
    queue = system.queues().get(index);
    size = index == 0 ? system.servers() : system.pools().get(index);
    allocator = system.allocator();
    process =
        system.process() == null ? null : system.process().open(clock, engine.stream.services);
    patience = engine.stream.patience(queue.patience());
    scheduler = queue.discipline().scheduler(this);
  }

  void admit(Customer job) {
    job.patience = patience.sample();
    job.since = clock.now();
    job.waiting = true;
    waiting++;
    boolean room = present++ < queue.capacity();
    if (room && scheduler.offer(job)) {
      return;
    }
    if (room && !queue.noQueue()) {
      job.delayed = true;
      awaitDeadline(job);
      scheduler.add(job);
    } else {
      stopWaiting(job);
      present--;
      engine.leave(job, Fate.BLOCKED, this);
    }
  }

  /** A job's own event has come: the end of its patience if it waits, and else of its service. */
  void timeUp(Customer job) {
    if (job.waiting) {
      stopWaiting(job);
      present--;
      scheduler.remove(job);
      engine.leave(job, Fate.ABANDONED, this);
    } else {
      job.remaining = 0;
      finish(job, Fate.SERVED);
    }
  }

  @Override
  public boolean tryStart(Customer job) {
    Claim claim = allocator.choose(job.kind, waiting, engine.free);
    if (claim == null) {
      return false;
    }
    job.claim = claim;
    job.delayed = clock.now() > job.arrival;
    start(job);
    return true;
  }

  @Override
  public void start(Customer job) {
    stopWaiting(job);
    job.inService = true;
    take(job.claim, job.claim.servers());
    if (process != null) {
      clock.cancel(job);
      process.start(job);
    } else {
      if (Double.isNaN(job.service)) {
        job.service = engine.stream.service(job.claim);
        job.remaining = job.service;
      }
      clock.schedule(job, clock.now() + job.remaining, Clock.Precedence.DEPARTURE);
    }
    engine.listener.started(job, clock.now());
  }

  @Override
  public void interrupt(Customer job) {
    take(job.claim, -job.claim.servers());
    job.remaining = Math.max(0, job.remaining - (clock.now() - job.since));
    job.since = clock.now();
    job.inService = false;
    job.waiting = true;
    waiting++;
    clock.cancel(job);
    awaitDeadline(job);
    engine.listener.interrupted(job, clock.now());
  }

  @Override
  public void finish(Customer job, Fate fate) {
    take(job.claim, -job.claim.servers());
    present--;
    if (process != null) {
      process.release(job);
    }
    scheduler.release(job);
    engine.leave(job, fate, this);
  }

  /** Lets the scheduler start jobs, once all that depart at this time have departed. */
  void dispatchInTurn() {
    if (waiting > 0) {
      clock.fireInTurn(this, Clock.Precedence.START);
    }
  }

  @Override
  protected void fire() {
    scheduler.dispatch();
  }

  @Override
  public Clock clock() {
    return clock;
  }

  @Override
  public UniformRandomProvider random() {
    return engine.stream.choices;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int[] free() {
    return engine.free;
  }

  private void awaitDeadline(Customer job) {
    clock.schedule(job, job.since + (job.patience - job.wait), Clock.Precedence.DEADLINE);
  }

  private void stopWaiting(Customer job) {
    job.waiting = false;
    job.wait += clock.now() - job.since;
    job.since = clock.now();
    waiting--;
  }

  private void take(Claim claim, int servers) {
    for (int i = 0; i < claim.pools().length(); i++) {
      engine.free[claim.pools().get(i)] -= servers;
    }
  }
}
