package qcs.simulation.engine;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import qcs.event.Clock;
import qcs.event.Event;
import qcs.system.Customer;
import qcs.system.Fate;
import qcs.system.JobKind;
import qcs.system.JobSystem;
import qcs.work.Cancellation;
import qcs.work.Limit;
import qcs.work.Require;

/** Runs any system, event by event: it brings jobs from the source to their queues, and on. */
public final class EventEngine implements Engine {
  private static final int STEPS_BETWEEN_CHECKS = 1024;

  final JobStream stream;
  final Clock clock;
  final Listener listener;

  /** The free servers of each pool. */
  final int[] free;

  private final JobKind[] kinds;
  private final Station[] stations;
  private final boolean open;
  private final double rate;
  private long jobs;
  private long requests;
  private int present;
  private double gapFactor = 1;
  private boolean closed;

  /** An empty system, whose events go to this listener. */
  public EventEngine(JobStream stream, Listener listener) {
    this.stream = stream;
    this.listener = listener;
    JobSystem system = stream.shared.system;
    clock = stream.newClock();
    kinds = stream.shared.kinds;
    free = Ints.toArray(system.pools());
    open = system.source().isOpen();
    rate = stream.shared.meanGap > 0 ? 1 / stream.shared.meanGap : 0;
    stations = new Station[system.queues().size()];
    Arrays.setAll(stations, queue -> new Station(this, queue));
    for (int member = open ? 1 : system.source().population(); member > 0; member--) {
      // A member starts within its pause, so that constant pauses do not march in step.
      double part = open || system.source().isMemoryless() ? 1 : stream.choices.nextDouble();
      clock.schedule(new Arrival(), stream.after(0, part * stream.gap()), Clock.Precedence.ARRIVAL);
    }
  }

  @Override
  public void run(long more) {
    long end = requests + more;
    runWhile(() -> requests < end);
  }

  /** Fires events for as long as the condition holds and there are any. */
  public void runWhile(BooleanSupplier condition) {
    for (int steps = 1; condition.getAsBoolean() && clock.step(); steps++) {
      if (steps % STEPS_BETWEEN_CHECKS == 0) {
        Cancellation.check();
      }
    }
  }

  /** Runs with a saturated source, which sends a job whenever fewer than so many wait. */
  public void runSaturated(long more, int backlog) {
    close();
    long end = requests + more;
    runWhile(
        () -> {
          while (stations[0].waiting < backlog && requests < end) {
            inject(stream.kind());
          }
          return requests < end;
        });
  }

  @Override
  public double now() {
    return clock.now();
  }

  /** Its clock. */
  public Clock clock() {
    return clock;
  }

  /** The jobs that are in the system now. */
  public int present() {
    return present;
  }

  /** Lets no further job arrive from the source. */
  public void close() {
    closed = true;
  }

  /** From here on, the source sends so many times as fast as it should. */
  public void surge(double factor) {
    gapFactor = 1 / factor;
  }

  /** Lets so many jobs arrive now, of the chosen kinds in turn. */
  public void addBacklog(int count, Predicate<JobKind> chosen) {
    int[] some =
        IntStream.range(0, count == 0 ? 0 : kinds.length)
            .filter(kind -> chosen.test(kinds[kind]))
            .toArray();
    for (int job = 0; job < count && some.length > 0; job++) {
      inject(some[(int) ((long) job * Math.max(count, some.length) / count % some.length)]);
    }
  }

  private void inject(int kind) {
    if (++present > Limit.SIMULATED_PRESENT.most()) {
      throw Require.refusal(
          "the number of requests in a simulated system at one time",
          "at most " + Limit.SIMULATED_PRESENT.most(),
          "more");
    }
    Visit job = new Visit(jobs++, kinds[kind]);
    job.index = kind;
    enter(job);
  }

  /** Sends a job on whose step has ended, after the station has given its servers to others. */
  void leave(Customer job, Fate fate, Station station) {
    int next = fate == Fate.SERVED ? stream.next(job.index) : -1;
    listener.left(job, fate, next < 0, clock.now());
    station.dispatchInTurn();
    if (next >= 0) {
      Visit onward = new Visit(job.number, kinds[next]);
      onward.index = next;
      onward.previous = job.index;
      onward.earlierWait = job.earlierWait + job.wait;
      onward.earlierService = job.earlierService + job.service;
      clock.fireInTurn(onward, Clock.Precedence.ARRIVAL);
    } else {
      present--;
      if (!open) {
        new Arrival().schedule();
      }
    }
  }

  private void enter(Visit job) {
    requests++;
    job.entered = true;
    job.arrival = clock.now();
    job.service = stream.shared.dependsOnState ? Double.NaN : stream.service(job.index);
    job.remaining = job.service;
    listener.arrived(job, job.arrival);
    stations[job.kind.queue()].admit(job);
  }

  /** The next arrival of an open source, or that of one member of a population. */
  private final class Arrival extends Event {
    void schedule() {
      double gap = stream.gap();
      listener.drewGap(gap * rate, clock.now());
      clock.schedule(this, stream.after(clock.now(), gap * gapFactor), Clock.Precedence.ARRIVAL);
    }

    @Override
    protected void fire() {
      if (!closed) {
        inject(stream.kind());
        if (open) {
          schedule();
        }
      }
    }
  }

  /**
   * A job at one step. Its event is its arrival there, the end of its patience or its departure.
   */
  private final class Visit extends Customer {
    boolean entered;

    Visit(long number, JobKind kind) {
      super(number, kind);
    }

    @Override
    protected void fire() {
      if (entered) {
        stations[kind.queue()].timeUp(this);
      } else {
        enter(this);
      }
    }
  }
}
