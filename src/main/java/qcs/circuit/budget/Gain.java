package qcs.circuit.budget;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import qcs.circuit.ResolvedNetwork;
import qcs.queueing.Method;
import qcs.queueing.Status;
import qcs.simulation.Outcome;
import qcs.simulation.RunPlan;
import qcs.simulation.Simulator;
import qcs.simulation.statistics.Interval;
import qcs.simulation.statistics.Pooled;
import qcs.solve.Metric;
import qcs.work.Workers;

/**
 * How much a change lowers the mean sojourn time or, with no queue, the blocking, of the requests
 * that can succeed.
 *
 * @param share 1 − after/before; 1 if only the change serves, and NaN if neither does
 */
public record Gain(double before, Interval after, Interval share, Method method) {
  /** A search and a plain number use the default seed, which none of these is. */
  private static final long PILOT_SEED = 1000;

  private static final int RUNS = 10;

  /** Of each run; together they are about three times as precise. */
  private static final double PRECISION = 0.05;

  /** Whether a change does no harm, by formula or by a rough run with the default seed. */
  static boolean isNoLoss(ResolvedNetwork base, ResolvedNetwork change) {
    double before = rough(base);
    return Double.isInfinite(before) || rough(change) <= before;
  }

  /**
   * The gain of each change. It is exact where both numbers are. Otherwise both networks serve the
   * same requests, on seeds of their own, and the pairs of runs give the interval.
   */
  public static List<Gain> of(ResolvedNetwork base, List<ResolvedNetwork> changes) {
    if (isExact(base) && changes.stream().allMatch(Gain::isExact)) {
      double before = rough(base);
      return changes.stream()
          .map(change -> known(before, Interval.exact(rough(change)), change.method()))
          .toList();
    }
    Outcome pilot = run(base, PILOT_SEED, 0);
    if (pilot.status() != Status.STABLE) {
      // Whatever serves gains everything, and so one run of it tells enough.
      return changes.stream()
          .map(change -> measured(change, run(change, PILOT_SEED, 0)))
          .map(after -> known(Double.POSITIVE_INFINITY, after, Method.SIMULATED))
          .toList();
    }
    double[] before = runs(base, pilot.requests());
    return Workers.map(
        "Comparing on fresh seeds",
        changes.size(),
        Workers.defaultThreads(),
        i -> paired(before, runs(changes.get(i), pilot.requests())));
  }

  private static boolean isExact(ResolvedNetwork network) {
    return network.feasiblePart().method() == Method.EXACT;
  }

  private static double rough(ResolvedNetwork network) {
    return isExact(network)
        ? network.feasiblePart().number(metric(network))
        : measured(network, run(network, RunPlan.DEFAULT.seed(), 0)).value();
  }

  /** Of so many requests, or with 0 until it is precise enough. */
  private static Outcome run(ResolvedNetwork network, long seed, long requests) {
    RunPlan plan = new RunPlan(seed, PRECISION, requests, Workers.defaultThreads(), false);
    return Simulator.run(network.feasibleSystem(false), plan);
  }

  private static Interval measured(ResolvedNetwork network, Outcome run) {
    return metric(network).bySimulation().apply(run);
  }

  private static double[] runs(ResolvedNetwork network, long requests) {
    return IntStream.rangeClosed(1, RUNS)
        .mapToDouble(i -> measured(network, run(network, PILOT_SEED + i, requests)).value())
        .toArray();
  }

  private static Gain paired(double[] before, double[] after) {
    double meanBefore = DoubleStream.of(before).average().orElseThrow();
    if (DoubleStream.of(after).anyMatch(Double::isInfinite)) {
      return known(meanBefore, Interval.exact(Double.POSITIVE_INFINITY), Method.SIMULATED);
    }
    List<Integer> pairs = IntStream.range(0, RUNS).boxed().toList();
    Pooled mean = Pooled.ratio(pairs, run -> after[run], run -> 1);
    Interval then = Interval.symmetric(mean.value(), mean.standardError(), mean.student());
    if (meanBefore == 0) {
      return new Gain(0, then, Interval.open(0, Double.NEGATIVE_INFINITY, 1), Method.SIMULATED);
    }
    Pooled ratio = Pooled.ratio(pairs, run -> after[run], run -> before[run]);
    double share = 1 - ratio.value();
    double reach = ratio.student() * ratio.standardError();
    Interval interval =
        new Interval(share, ratio.standardError(), share - reach, Math.min(1, share + reach));
    return new Gain(meanBefore, then, interval, Method.SIMULATED);
  }

  private static Gain known(double before, Interval after, Method method) {
    double share = before == 0 && after.value() == 0 ? 0 : 1 - after.value() / before;
    return new Gain(before, after, Interval.exact(share), method);
  }

  private static Metric metric(ResolvedNetwork network) {
    return network.spec().shared().noQueue() ? Metric.BLOCKING : Metric.SOJOURN;
  }
}
