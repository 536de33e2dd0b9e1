package qcs.simulation.engine;

import static java.lang.Double.POSITIVE_INFINITY;

import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import qcs.law.Law;
import qcs.law.Sampler;
import qcs.queueing.Order;
import qcs.simulation.order.Job;
import qcs.simulation.order.Scheduler;
import qcs.simulation.order.Servers;
import qcs.system.JobSystem;
import qcs.work.Limit;
import qcs.work.Require;

/** Runs any system, event by event. It hands on each job's record when the job leaves. */
public final class EventEngine extends Engine implements Servers {
  /** Jobs that end together but for rounding all leave before another starts. */
  private static final double TOGETHER = 1 + 0x1p-50;

  private static final long MOST_PRESENT = Limit.SIMULATED_PRESENT.most();

  Scheduler scheduler;

  private final JobSystem system;
  private final @Nullable Routing routing;
  private final @Nullable EndlessQueues endless;
  private final int capacity;
  private final boolean open;
  private final boolean pauses;
  private final boolean interrupts;
  private final double slack;

  /** Whether it matters to the scheduler that all jobs which end together have left. */
  private final boolean seesAllFree;

  private final EventList events = new EventList();
  private final SpareJobs spare = new SpareJobs();
  private final Block coming = new Block();

  /** In a network of queues, the jobs at each node. */
  private final int[] atNode;

  private @Nullable Witness witness;

  /** The job that has just left a closed network, and comes back at once. */
  private @Nullable Job returning;

  private int mostWaiting;
  private long mostArrivals = Long.MAX_VALUE;
  private int next;
  private int written;
  private long arrived;
  private int present;
  private int waiting;
  private int busy;

  /** Whether jobs have left since the scheduler last looked. */
  private boolean unsettled;

  EventEngine(Engines engines, JobStream stream, int mostWaiting) {
    super(stream);
    this.mostWaiting = mostWaiting;
    system = engines.system;
    routing = engines.routing;
    capacity = engines.capacity;
    open = system.source().isOpen();
    pauses = engines.meanGap > 0;
    slack = stream.slack;
    seesAllFree = system.rule() != null || system.order() == Order.FIRST_FIT;
    interrupts = system.order().interrupts();
    atNode = new int[routing == null ? 0 : system.kinds().size()];
    endless = engines.overload.kinds().isEmpty() ? null : new EndlessQueues(engines, stream);
    scheduler = engines.schedulers.apply(this);
    for (int member = 0; !open && member < system.source().population(); member++) {
      // Part of a pause, so that members with constant pauses do not march in step.
      double part = system.source().isMemoryless() ? 1 : stream.choices.nextDouble();
      events.put(new Job(), part * stream.gap());
    }
    if (endless != null) {
      endless.first().forEach(this::admit);
    }
  }

  /** Tells a witness of every event from here on. */
  public EventEngine watchedBy(Witness watcher) {
    witness = watcher;
    return this;
  }

  /** Lets only so many jobs arrive, and puts none off. Do not ask for more records than theirs. */
  public EventEngine endingAfter(long jobs) {
    mostArrivals = jobs;
    mostWaiting = Integer.MAX_VALUE;
    return this;
  }

  /** The time within the demand's period at which its clock showed 0. */
  public double origin() {
    return stream.origin;
  }

  @Override
  public double now() {
    return now;
  }

  @Override
  public int busy() {
    return busy;
  }

  @Override
  public Sampler sampler(Law law) {
    return stream.sampler(law);
  }

  @Override
  public UniformRandomProvider choices() {
    return stream.choices;
  }

  @Override
  public void start(Job job) {
    if (job.state == Job.WAITING) {
      waiting--;
      job.wait += now - job.since;
    }
    job.since = now;
    job.state = Job.SERVED;
    busy += job.servers;
    schedule(job, now + job.remaining);
    if (witness != null) {
      witness.started(job);
    }
  }

  @Override
  public void interrupt(Job job) {
    job.remaining = Math.max(0, job.remaining - (now - job.since));
    job.since = now;
    busy -= job.servers;
    hold(job);
    if (witness != null) {
      witness.interrupted(job);
    }
  }

  @Override
  public void schedule(Job job, double time) {
    if (time < POSITIVE_INFINITY) {
      events.put(job, time);
    } else if (job.place >= 0) {
      events.cancel(job);
    }
  }

  @Override
  void fill(Block block) {
    long before = arrived;
    if (routing != null) {
      block.journeys().size = 0;
    }
    for (written = 0; written < block.size; ) {
      if (next == coming.size) {
        coming.size = Block.MOST;
        stream.fill(coming);
        next = 0;
      }
      if (returning != null) {
        Job job = returning;
        returning = null;
        arrive(job, now, block);
        continue;
      }
      double time = events.firstTime();
      if (open && coming.arrivals[next] + slack < time && admitsMore(time)) {
        advanceTo(coming.arrivals[next]);
        arrive(spare.take(), coming.arrivals[next], block);
      } else {
        advanceTo(time);
        happen(events.takeFirst(), block);
      }
    }
    block.arrived = arrived - before;
  }

  private boolean admitsMore(double nextEvent) {
    return arrived < mostArrivals && (waiting < mostWaiting || nextEvent == POSITIVE_INFINITY);
  }

  private void advanceTo(double time) {
    if (time > now) {
      now = time;
    }
  }

  private void happen(Job job, Block block) {
    if (job.state == Job.ABSENT) {
      if (arrived < mostArrivals) {
        arrive(job, now, block);
      }
    } else if (job.state == Job.WAITING) {
      waiting--;
      job.wait += now - job.since;
      scheduler.remove(job);
      unsettled = true;
      finish(job, impatience(job), block);
    } else {
      end(job, block);
    }
    if (!seesAllFree || waiting == 0 || events.firstTime() > now * TOGETHER) {
      settle();
    }
  }

  private void settle() {
    if (unsettled && waiting > 0) {
      scheduler.dispatch();
    }
    unsettled = false;
  }

  private void arrive(Job job, double time, Block block) {
    if (unsettled) {
      settle();
    }
    job.number = arrived++;
    job.earlierWait = 0;
    job.earlierService = 0;
    job.patience = stream.patience();
    prepare(job, coming.kinds[next], time, coming.services[next]);
    next++;
    if (present >= capacity || (endless != null && endless.swallows(job))) {
      count(job);
      finish(job, Block.BLOCKED, block);
    } else if (!admit(job)) {
      finish(job, Block.BLOCKED, block);
    }
  }

  /** Sets a job up for a step. */
  static void prepare(Job job, int kind, double arrival, double service) {
    job.kind = kind;
    job.arrival = arrival;
    job.since = arrival;
    job.service = service;
    job.remaining = service;
    job.wait = 0;
    job.servers = 1;
    job.state = Job.ABSENT;
  }

  /** Starts a job or lets it wait; false if it can do neither. */
  private boolean admit(Job job) {
    count(job);
    if (scheduler.offer(job)) {
      return true;
    }
    if (system.noQueue()) {
      return false;
    }
    hold(job);
    scheduler.add(job);
    return true;
  }

  private void count(Job job) {
    if (witness != null) {
      witness.arrived(job, present);
    }
    if (routing != null) {
      atNode[job.kind]++;
    }
    if (++present > MOST_PRESENT) {
      throw Require.refusal(
          "the number of requests in a simulated system at one time",
          "at most " + MOST_PRESENT,
          "more");
    }
  }

  private void hold(Job job) {
    waiting++;
    job.state = Job.WAITING;
    if (job.patience < POSITIVE_INFINITY || job.place >= 0) {
      schedule(job, job.since + (job.patience - job.wait));
    }
  }

  private void end(Job job, Block block) {
    boolean gaveUp = job.state == Job.GIVING_UP;
    if (job.number < 0 && endless != null) {
      Job another = endless.another(spare.take(), job.kind);
      count(another);
      hold(another);
      scheduler.add(another);
    }
    busy -= job.servers;
    scheduler.release(job);
    unsettled = true;
    byte served = Block.fateAfter(interrupts ? (job.foundBusy ? 1 : 0) : job.wait);
    finish(job, gaveUp ? impatience(job) : served, block);
  }

  private byte impatience(Job job) {
    return interrupts && !job.foundBusy ? Block.DISPLACED : Block.ABANDONED;
  }

  /** Writes the record of a step, and sends the job on. */
  private void finish(Job job, byte fate, Block block) {
    present--;
    boolean served = fate <= Block.DELAYED;
    int row = written++;
    block.arrivals[row] = job.arrival;
    block.waits[row] = job.number < 0 ? 0 : job.wait;
    block.services[row] = served ? job.service : job.service - job.remaining;
    block.kinds[row] = job.kind;
    block.fates[row] = fate;
    block.servers[row] = served ? job.servers : 0;
    block.queues[row] = routing == null ? queue() : --atNode[job.kind];
    int onward =
        routing != null && served
            ? routing.after(job.kind, stream.choices.nextDouble())
            : Routing.OUT;
    if (witness != null) {
      witness.left(job, fate, onward == Routing.OUT);
    }
    if (routing == null || !moveOn(job, fate, onward, block.journeys())) {
      job.state = Job.ABSENT;
      if (open) {
        spare.add(job);
      } else if (!pauses && arrived < mostArrivals) {
        returning = job;
      } else {
        events.put(job, now + stream.gap());
      }
    }
  }

  private int queue() {
    boolean shares = interrupts && system.order() == Order.PROCESSOR_SHARING;
    return shares ? Math.max(0, present - system.servers()) : waiting;
  }

  /** Whether the job has another step. If it has not, its journey is written down. */
  private boolean moveOn(Job job, byte fate, int kind, Block journeys) {
    job.earlierWait += job.number < 0 ? 0 : job.wait;
    job.earlierService += job.service;
    if (kind == Routing.OUT) {
      journeys.waits[journeys.size] = job.earlierWait;
      journeys.services[journeys.size] = job.earlierService;
      journeys.fates[journeys.size++] =
          fate > Block.DELAYED ? fate : Block.fateAfter(job.earlierWait);
      return false;
    }
    // A job that an endless queue has served is an ordinary one from here on.
    job.number = Math.max(0, job.number);
    prepare(job, kind, now, stream.service(kind));
    return (endless == null || !endless.swallows(job)) && admit(job);
  }
}
