package qcs.simulation.stability;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import qcs.discipline.Disciplines;
import qcs.simulation.engine.EventEngine;
import qcs.simulation.engine.JobStream;
import qcs.simulation.engine.JobStreams;
import qcs.simulation.engine.Listener;
import qcs.simulation.engine.Streams;
import qcs.simulation.statistics.Interval;
import qcs.simulation.statistics.Pooled;
import qcs.system.Customer;
import qcs.system.Fate;
import qcs.system.JobQueue;
import qcs.system.JobSystem;
import qcs.work.BoundedCache;
import qcs.work.Progress;

/**
 * The rate at which a system serves a saturated source, first come, first served. It is stable if
 * and only if its jobs arrive more slowly (the saturation rule of Baccelli and Foss, 1995). That
 * rate over the arrival rate is its headroom.
 */
public final class Capacity {
  private static final double PRECISION = 0.003;

  /** A system that this precision cannot tell from the edge counts as overloaded. */
  private static final double FINEST = 0.001;

  /** A headroom so many half-widths from 1, about five standard errors, needs no more runs. */
  private static final double CLEAR = 2.5;

  private static final int BATCHES = 16;
  private static final long LONGEST = 1L << 26;

  /** An allocator that looks at the queue is tried with so many waiting. */
  private static final int LONG_QUEUE = 1 << 16;

  /**
   * A backlog can keep the servers split as it found them. So such an allocator first runs at the
   * true rate for each of these numbers of requests, and the worst split counts.
   */
  private static final int[] PRELUDES = {0, 1 << 12, 1 << 15, 1 << 18, 1 << 20};

  /** With this headroom a system empties too often to keep a bad split. */
  private static final double AMPLE = 1.5;

  private static final BoundedCache<JobSystem, Interval> ROUGH =
      BoundedCache.ofMegabytes(1, same -> 100_000);

  private Capacity() {}

  /** The headroom, to 0.3%. The order, the patience and the room play no part. */
  public static Interval headroom(JobSystem system) {
    return measure(inTurn(system), factor -> factor.relativeHalfWidth() <= PRECISION);
  }

  /** One over the headroom, only as precisely as it takes to tell on which side of 1 it lies. */
  public static double load(JobSystem system) {
    if (system.rate() == 0 || system.load() == 0 || system.process() != null) {
      return system.load();
    }
    Interval factor =
        ROUGH.get(
            inTurn(system),
            same -> measure(same, sofar -> isClear(sofar) || sofar.relativeHalfWidth() <= FINEST));
    return factor.low() > 1 + 1e-9 ? 1 / factor.value() : Math.max(1, 1 / factor.value());
  }

  private static JobSystem inTurn(JobSystem system) {
    return system
        .withSource(system.source().steadyAt(1))
        .withQueue(JobQueue.endless(Disciplines.FIFO));
  }

  private static boolean isClear(Interval factor) {
    return Math.abs(factor.value() - 1) > CLEAR * (factor.high() - factor.low()) / 2;
  }

  private static Interval measure(JobSystem system, Predicate<Interval> enough) {
    JobStreams streams = new JobStreams(system);
    boolean seesQueue = system.allocator().seesQueue();
    // No more are in service at once than when the busiest pool is full.
    double serving = system.rate() * system.holding().mean() / system.load();
    long warmUp = (long) Math.min(LONGEST, 256 + 5 * (1 + serving) * (1 + system.holding().scv()));

    try (Progress progress = Progress.start("Finding the capacity")) {
      Interval worst = Interval.exact(POSITIVE_INFINITY);
      for (int prelude : seesQueue ? PRELUDES : new int[] {0}) {
        // No run takes this branch, so that the verdict does not rest on a run's own numbers.
        Streams random = new Streams(0).child(-2).child(prelude);
        Saturated history =
            new Saturated(streams.open(random, 0), system.rate(), seesQueue ? LONG_QUEUE : 1);
        history.engine.run(prelude);
        history.serve(warmUp + history.backlog);
        Interval factor;
        for (long length = 2 * warmUp; ; length *= 2) {
          long each = length;
          List<double[]> batches =
              Stream.generate(() -> history.serve(each)).limit(BATCHES).toList();
          Pooled ratio = Pooled.ratio(batches, batch -> batch[0], batch -> batch[1]);
          factor = Interval.symmetric(ratio.value(), ratio.standardError(), ratio.student());
          if (enough.test(factor) || length > LONGEST) {
            break;
          }
          progress.reached(Math.pow(PRECISION / factor.relativeHalfWidth(), 2));
        }
        worst = factor.value() < worst.value() ? factor : worst;
        if (worst.value() > AMPLE) {
          break;
        }
      }
      return worst;
    }
  }

  /**
   * One history with a saturated source. By Little's law it serves at the mean number of busy
   * servers over the mean work of a job. With expected and not drawn work, a rule that always takes
   * the same gets its exact load.
   */
  private static final class Saturated implements Listener {
    final EventEngine engine;
    final int backlog;
    private final double rate;
    private int busy;
    private double changed;
    private double busyTime;
    private double work;
    private long started;

    Saturated(JobStream stream, double rate, int backlog) {
      this.rate = rate;
      this.backlog = backlog;
      engine = new EventEngine(stream, this);
    }

    /** Serves a batch of jobs. Their two sums have the headroom as their ratio. */
    double[] serve(long jobs) {
      count(0, engine.now());
      double began = changed;
      busyTime = 0;
      work = 0;
      started = 0;
      engine.runSaturated(jobs, backlog);
      count(0, engine.now());
      return new double[] {busyTime / (changed - began), rate * work / (double) started};
    }

    @Override
    public void started(Customer job, double now) {
      count(job.claim.servers(), now);
      work += job.claim.servers() * job.claim.meanHolding();
      started++;
    }

    @Override
    public void left(Customer job, Fate fate, boolean last, double now) {
      count(-job.claim.servers(), now);
    }

    private void count(int servers, double now) {
      busyTime += busy * (now - changed);
      busy += servers;
      changed = now;
    }
  }
}
