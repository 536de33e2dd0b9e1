package qcs.simulation.stability;

import java.util.List;
import java.util.function.Predicate;
import qcs.law.Law;
import qcs.simulation.engine.Block;
import qcs.simulation.engine.Engines;
import qcs.simulation.engine.EventEngine;
import qcs.simulation.engine.Streams;
import qcs.simulation.statistics.Interval;
import qcs.simulation.statistics.Pooled;
import qcs.system.JobSystem;
import qcs.system.Source;
import qcs.work.Progress;
import qcs.work.Workers;

/**
 * The factor by which the arrival rate can grow before circuits are overloaded, first come, first
 * served. That is the rate at which they serve a queue that is never empty, over the arrival rate
 * (the saturation rule of Baccelli and Foss, 1995).
 */
public final class Headroom {
  private static final double PRECISION = 0.003;

  /** A system that this cannot tell from the edge counts as overloaded. */
  private static final double FINEST = 0.001;

  /** A headroom so many half-widths from 1, about five standard errors, needs no more runs. */
  private static final double CLEAR = 2.5;

  private static final int GROUPS = 16;
  private static final int WARM_UP = 5;
  private static final int FEWEST = 256;
  private static final long MOST_EACH = 1L << 26;

  private Headroom() {}

  /** To 0.3%, and exact for one pool. Order, patience and room play no part. */
  public static Interval of(JobSystem system, int threads) {
    double load = system.load();
    if (load == 0 || Double.isInfinite(load) || !system.hasCircuits()) {
      return Interval.exact(1 / load);
    }
    return measure(system, threads, factor -> factor.relativeHalfWidth() <= PRECISION);
  }

  /** One over the headroom, only as precisely as it takes to tell on which side of 1 it lies. */
  static double load(JobSystem system, int threads) {
    if (system.load() == 0 || system.load() >= 1) {
      return system.load();
    }
    Interval factor =
        measure(system, threads, sofar -> isClear(sofar) || sofar.relativeHalfWidth() <= FINEST);
    return factor.low() > 1 ? 1 / factor.value() : Math.max(1, 1 / factor.value());
  }

  private static boolean isClear(Interval factor) {
    return Math.abs(factor.value() - 1) > CLEAR * (factor.high() - factor.low()) / 2;
  }

  private static Interval measure(JobSystem system, int threads, Predicate<Interval> enough) {
    Engines engines =
        new Engines(JobSystem.of(Source.poisson(system.rate()), system.kinds(), system.pools()));
    Law service = system.service();
    // No more are in service at once than when the busiest pool is full.
    double serving = system.rate() * service.mean() / system.load();
    long warmUp =
        (long) Math.min(MOST_EACH, FEWEST + WARM_UP * (1 + serving) * (1 + service.scv()));
    try (Progress progress = Progress.start("Finding the capacity")) {
      List<History> histories =
          Workers.map(GROUPS, threads, group -> new History(engines, group, warmUp));
      for (long more = 2 * warmUp; ; more = histories.get(0).served / 2) {
        long jobs = more;
        Workers.map(GROUPS, threads, group -> histories.get(group).serve(jobs));
        Pooled factor =
            Pooled.ratio(histories, each -> each.served, each -> system.rate() * each.elapsed());
        Interval interval =
            Interval.symmetric(factor.value(), factor.standardError(), factor.student());
        if (enough.test(interval) || histories.get(0).served > MOST_EACH) {
          return interval;
        }
        progress.reached(Math.pow(PRECISION / interval.relativeHalfWidth(), 2));
      }
    }
  }

  /** All its jobs arrive at time 0. */
  private static final class History {
    private final EventEngine engine;
    private final Block block = new Block();
    private final double began;
    long served;

    History(Engines engines, int group, long warmUp) {
      // A branch that no run takes, so that the verdict does not rest on a run's own numbers.
      engine = engines.warped(new Streams(0).child(-2).child(group), gap -> 0, 1);
      engine.serve(warmUp, block, ignored -> {});
      began = engine.now();
    }

    History serve(long jobs) {
      engine.serve(jobs, block, ignored -> {});
      served += jobs;
      return this;
    }

    double elapsed() {
      return engine.now() - began;
    }
  }
}
