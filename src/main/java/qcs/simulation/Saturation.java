package qcs.simulation;

import java.util.Comparator;
import java.util.stream.IntStream;
import qcs.law.Law;
import qcs.network.BatchRule;
import qcs.queueing.Status;

/**
 * How a system works while its queue is long, which decides whether the queue ever comes back.
 *
 * @param load the mean arrival rate over the rate at which it then serves
 * @param service a law of the service time that is typical then
 * @param batch the batch size of that law
 */
record Saturation(double load, Law service, int batch) {
  private static final int BACKLOG = 1 << 16;
  private static final int PROBES = 4;
  private static final int STARTS = 4096;

  /** A load that a short probe finds so close to 1 is measured again, over more requests. */
  private static final double CLOSE = 0.1;

  private static final int LONGER = 64;
  private static final int RARE_SERVICES = 100;

  /** If every request took the scenario's batch size. */
  static Saturation atFixedBatch(Scenario scenario) {
    int batch = scenario.batch();
    double load =
        scenario.status() == Status.INFEASIBLE ? Double.POSITIVE_INFINITY : scenario.queue().load();
    return new Saturation(load, scenario.service(batch), batch);
  }

  static Saturation of(Model model) {
    BatchRule rule = model.scenario.rule();
    return rule == null ? atFixedBatch(model.scenario) : of(model, rule);
  }

  /**
   * For a rule, this is measured: ever faster arrivals build a backlog. A run alone would not show
   * it, since a rule can work well for a long time before its queue first grows past saving.
   */
  static Saturation of(Model model, BatchRule rule) {
    try {
      long starts = STARTS + 16L * model.scenario.stations();
      Saturation quick = worst(model, rule, starts);
      return Math.abs(quick.load - 1) < CLOSE ? worst(model, rule, LONGER * starts) : quick;
    } catch (IllegalArgumentException noAnswer) {
      // A rule need not answer for a backlog that it never meets. The run will tell if it does.
      return new Saturation(0.5, model.queue.service(), model.scenario.batch());
    }
  }

  /** The fewest requests that meet enough of the rare long services to give an interval. */
  double fewestRequests() {
    return RARE_SERVICES * ServiceShape.rarity(service);
  }

  private static Saturation worst(Model model, BatchRule rule, long starts) {
    return IntStream.range(0, PROBES)
        .mapToObj(probe -> measure(model, rule, starts, new Streams(probe)))
        .max(Comparator.comparingDouble(Saturation::load))
        .orElseThrow();
  }

  private static Saturation measure(Model model, BatchRule rule, long starts, Streams streams) {
    int stations = model.scenario.stations();
    StationPool pool = model.stationPool(rule, new Surge(model, streams), streams, BACKLOG);
    Block block = new Block();
    pool.serve(Surge.LENGTH + 4L * stations, block, ignored -> {});
    double began = pool.now();
    double idleBefore = pool.idleTime();
    BatchCounts counts = new BatchCounts();
    pool.serve(starts, block, counts::add);
    double busy = stations - (pool.idleTime() - idleBefore) / (pool.now() - began);
    // Expected, not drawn, service times: a rule that always takes m gets its exact load.
    double work = counts.sum(size -> size * model.scenario.service(size).mean()) / starts;
    double load = model.queue.arrivalRate() * work / busy;
    return new Saturation(
        Double.isNaN(load) ? 0 : Math.abs(load - 1) < 1e-9 ? 1 : load,
        model.scenario.service(block.batches[0]),
        block.batches[0]);
  }

  /** Arrivals whose rate doubles again and again, until they all come at once. */
  private static final class Surge implements Arrivals {
    private static final int DOUBLING = 128;
    static final int LENGTH = 32 * DOUBLING;

    private final Arrivals unit;
    private double meanGap;
    private double unitTime;
    private double time;
    private long count;

    Surge(Model model, Streams streams) {
      unit = Arrivals.poisson(1, 0, streams.child(0).random());
      // No slower than one server could keep up with, or a light load would never build a backlog.
      meanGap = Math.min(1 / model.queue.arrivalRate(), model.queue.service().mean());
    }

    @Override
    public void fill(double[] times, int size) {
      unit.fill(times, size);
      for (int i = 0; i < size; i++) {
        if (++count % DOUBLING == 0) {
          meanGap = count < LENGTH ? meanGap / 2 : 0;
        }
        time += meanGap * (times[i] - unitTime);
        unitTime = times[i];
        times[i] = time;
      }
    }
  }
}
