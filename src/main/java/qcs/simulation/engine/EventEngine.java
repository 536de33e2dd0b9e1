package qcs.simulation.engine;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;
import qcs.system.JobSystem;
import qcs.system.ServerRule;

/** Runs any system, event by event. It hands on each job's record when the job leaves. */
public final class EventEngine extends Engine {
  /** Later arrivals are put off, so that a growing queue takes bounded time and room. */
  static final int MOST_WAITING = 1 << 18;

  /** Jobs that end together but for rounding all leave before another starts. */
  private static final double TOGETHER = 1 + 0x1p-50;

  Scheduler scheduler;

  /** The idle servers. */
  int free;

  private final int capacity;
  private final int mostWaiting;
  private final JobHeap ends = new JobHeap();
  private final ArrayDeque<Job> spare = new ArrayDeque<>();
  private final Block coming = new Block();
  private @Nullable Witness witness;
  private int next;
  private int written;
  private long arrived;
  private int present;
  private double idleTime;

  EventEngine(JobSystem system, JobStream stream, int mostWaiting) {
    super(stream);
    ServerRule rule = system.rule();
    scheduler = rule == null ? new FirstCome() : new ByRule(rule, system);
    free = system.servers();
    capacity = system.capacity();
    this.mostWaiting = system.limited() ? Integer.MAX_VALUE : mostWaiting;
  }

  /** Tells a witness of every event from here on. */
  public EventEngine watchedBy(Witness watcher) {
    witness = watcher;
    return this;
  }

  /** The time within the demand's period at which its clock showed 0. */
  public double origin() {
    return stream.origin;
  }

  /** The time on its clock. */
  public double now() {
    return now;
  }

  /** The time that the servers have stood idle, summed over them. */
  public double idleTime() {
    return idleTime;
  }

  @Override
  void fill(Block block) {
    for (written = 0; written < block.size; ) {
      if (next == coming.size) {
        coming.size = Block.MOST;
        stream.fill(coming);
        next = 0;
      }
      double arrival = coming.arrivals[next];
      if (arrival < ends.firstKey() && (present - ends.size() < mostWaiting || ends.size() == 0)) {
        advanceTo(arrival);
        arrive(block);
      } else {
        advanceTo(ends.firstKey());
        end(ends.first(), block);
      }
    }
  }

  /** Gives a waiting job its servers. */
  void start(Job job) {
    job.start = now;
    free -= job.servers;
    ends.add(job, now + job.service);
    if (witness != null) {
      witness.started(job);
    }
  }

  private void advanceTo(double time) {
    if (time > now) {
      idleTime += free * (time - now);
      now = time;
    }
  }

  private void arrive(Block block) {
    Job job = spare.isEmpty() ? new Job() : spare.removeLast();
    job.number = arrived++;
    job.kind = coming.kinds[next];
    job.arrival = coming.arrivals[next];
    job.service = coming.services[next++];
    job.start = Double.NaN;
    job.servers = 1;
    if (witness != null) {
      witness.arrived(job, present);
    }
    if (present++ < capacity) {
      scheduler.add(job);
      scheduler.dispatch(this);
    } else {
      leave(job, Block.BLOCKED, block);
    }
  }

  private void end(Job job, Block block) {
    ends.remove(job);
    free += job.servers;
    leave(job, job.start - job.arrival, block);
    if (ends.firstKey() > now * TOGETHER) {
      scheduler.dispatch(this);
    }
  }

  private void leave(Job job, double wait, Block block) {
    block.arrivals[written] = job.arrival;
    block.waits[written] = wait;
    block.services[written] = job.service;
    block.kinds[written] = job.kind;
    block.servers[written++] = job.servers;
    present--;
    spare.add(job);
    if (witness != null) {
      witness.left(job);
    }
  }
}
