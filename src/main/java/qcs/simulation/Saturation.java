package qcs.simulation;

import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import qcs.law.Law;
import qcs.law.Mixture;
import qcs.queueing.Order;
import qcs.simulation.engine.Block;
import qcs.simulation.engine.Engines;
import qcs.simulation.engine.EventEngine;
import qcs.simulation.engine.Streams;
import qcs.simulation.stability.Stability;
import qcs.system.JobSystem;
import qcs.work.Cancellation;

/**
 * How a system works while its queue is long, which decides whether the queue ever comes back.
 *
 * @param stability which kinds it keeps up with, and their arrival rate over the rate at which it
 *     then serves
 * @param service a law of the service time that is typical then
 * @param servers those that a job with this law takes
 */
record Saturation(Stability stability, Law service, int servers) {
  private static final int BACKLOG = 1 << 16;
  private static final int STARTS = 4096;

  /** A load that a short probe finds so close to 1 is measured again, over more requests. */
  private static final double CLOSE = 0.1;

  private static final int LONGER = 64;

  /** A surge doubles the arrival rate after every so many, until the rest all come at once. */
  private static final int DOUBLING = 128;

  private static final int SURGE = 32 * DOUBLING;

  /**
   * A backlog may keep the servers split as it found them. So each probe first runs at the true
   * rate for so many requests, in which it can fall into a split that it never leaves.
   */
  private static final int[] PRELUDES = {0, 1 << 12, 1 << 15, 1 << 18};

  private static final int RARE_SERVICES = 100;
  private static final double STEP = 1.1;
  private static final double NEGLIGIBLE = 1e-15;

  /** A tail is left at this survival already, if its terms have faded to this share of the sum. */
  private static final double FAR = 1e-7;

  private static final double FADED = 1e-3;

  /** By the laws alone, which is only a bound for a rule. */
  static Saturation known(JobSystem system) {
    return new Saturation(
        Stability.ofLoad(system, system.load()),
        system.service(),
        system.rule() == null ? 1 : system.servers());
  }

  /**
   * For a rule, this is measured: ever faster arrivals build a backlog. A run alone would not show
   * it, since a rule can work well for a long time before its queue first grows past saving.
   */
  static Saturation of(JobSystem system) {
    if (system.rule() == null || system.rate() == 0 || system.bounded()) {
      return known(system);
    }
    try {
      JobSystem inTurn = system.withOrder(Order.FIFO);
      long starts = STARTS + 16L * system.servers();
      Saturation quick = worst(inTurn, starts);
      return Math.abs(quick.load() - 1) < CLOSE ? worst(inTurn, LONGER * starts) : quick;
    } catch (IllegalArgumentException noAnswer) {
      // A rule need not answer for a backlog that it never meets. The run will tell if it does.
      return new Saturation(Stability.ofLoad(system, 0.5), system.service(), system.servers());
    }
  }

  /** Kind by kind, with trials on so many threads where the loads do not tell. */
  static Saturation of(JobSystem system, int threads) {
    return system.rule() == null
        ? new Saturation(Stability.of(system, threads), system.service(), 1)
        : of(system);
  }

  double load() {
    return stability.load();
  }

  /**
   * The fewest requests that meet enough of the rare long services to give an interval. One in
   * about E[T⁴]/E[T²]² is of those that decide the variance of the wait. A run that met none of
   * them would look precise and be wrong.
   */
  double fewestRequests() {
    double fourthMoment = fourthMoment(service, service.mean());
    return RARE_SERVICES * fourthMoment / Math.pow(1 + service.scv(), 2);
  }

  /**
   * E[(T/unit)⁴], a little too high. Each part of a mixture is followed only through its own tail.
   */
  private static double fourthMoment(Law law, double unit) {
    Cancellation.check();
    if (law instanceof Mixture mixture) {
      return mixture.parts().stream()
          .mapToDouble(part -> part.share() * fourthMoment(part.law(), unit))
          .sum();
    }
    double sum = 1;
    for (double time = 1; time < 1e30; time *= STEP) {
      double survival = law.survival(time * law.mean());
      double term = survival * (Math.pow(STEP, 4) - 1) * Math.pow(time, 4);
      sum += term;
      if (survival < NEGLIGIBLE || (survival < FAR && term < FADED * sum)) {
        break;
      }
    }
    // E[T⁴] ≥ E[T²]³/E[T]², which shows a mass that lies beyond where the sum stopped.
    return Math.max(sum, Math.pow(1 + law.scv(), 3)) * Math.pow(law.mean() / unit, 4);
  }

  private static Saturation worst(JobSystem system, long starts) {
    return IntStream.range(0, PRELUDES.length)
        .mapToObj(probe -> measure(system, PRELUDES[probe], starts, new Streams(probe)))
        .max(Comparator.comparingDouble(Saturation::load))
        .orElseThrow();
  }

  private static Saturation measure(JobSystem system, int prelude, long starts, Streams streams) {
    EventEngine engine = new Engines(system).warped(streams, surge(system, prelude), BACKLOG);
    Block block = new Block();
    engine.serve(prelude + SURGE + 4L * system.servers(), block, ignored -> {});
    BusyTime busy = new BusyTime(engine);
    ServerCounts counts = new ServerCounts();
    engine.watchedBy(busy).serve(starts, block, full -> counts.add(full, 1));
    // Expected, not drawn, service times: a rule that always takes m gets its exact load.
    double work = counts.sum(size -> size * system.service(size).mean()) / starts;
    double load = system.rate() * work / busy.meanBusy();
    return new Saturation(
        Stability.ofLoad(system, Double.isNaN(load) ? 0 : Math.abs(load - 1) < 1e-9 ? 1 : load),
        system.service(block.servers[0]),
        block.servers[0]);
  }

  private static DoubleUnaryOperator surge(JobSystem system, int prelude) {
    // No slower than one server could keep up with, or a light load would never build a backlog.
    double first = Math.min(1, system.rate() * system.service().mean());
    int[] count = {-prelude};
    return gap -> {
      if (count[0] >= SURGE) {
        return 0;
      }
      return ++count[0] <= 0 ? gap : Math.scalb(first * gap, -(count[0] / DOUBLING));
    };
  }
}
