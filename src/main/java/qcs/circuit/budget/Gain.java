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
import qcs.system.JobSystem;
import qcs.work.Notes;
import qcs.work.Workers;

/**
 * How much a change lowers the mean sojourn time or, with no queue, the blocking, of the requests
 * that can succeed.
 *
 * @param share 1 − after/before; 1 if only the change serves, and NaN if neither does
 */
public record Gain(double before, double after, Interval share, Method method) {
  /** A search and a plain number use the default seed, which none of these is. */
  private static final long FIRST_SEED = 1001;

  private static final int RUNS = 10;

  /** Of each run; together they are about three times as precise. */
  private static final double PRECISION = 0.03;

  /** The number to lower, by the best method there is. */
  static double score(ResolvedNetwork network) {
    return Notes.divert(unsaid -> {}, () -> network.feasiblePart().number(metric(network)));
  }

  /**
   * The gain of each change. It is exact where both numbers are. Otherwise both networks serve the
   * same requests, on seeds of their own, and the pairs of runs give the interval.
   */
  public static List<Gain> of(ResolvedNetwork base, List<ResolvedNetwork> changes) {
    if (isExact(base) && changes.stream().allMatch(Gain::isExact)) {
      double before = score(base);
      return changes.stream().map(change -> known(before, score(change), change.method())).toList();
    }
    long requests = length(base);
    long enough =
        requests > 0 ? requests : changes.stream().mapToLong(Gain::length).max().orElse(0);
    double[] before = runs(base, enough);
    return Workers.map(
        "Comparing on fresh seeds",
        changes.size(),
        Workers.defaultThreads(),
        i -> paired(before, runs(changes.get(i), enough)));
  }

  private static boolean isExact(ResolvedNetwork network) {
    return network.feasiblePart().method() == Method.EXACT;
  }

  /** The requests of a run that is precise enough; 0 if the network is overloaded. */
  private static long length(ResolvedNetwork network) {
    RunPlan plan = new RunPlan(FIRST_SEED - 1, PRECISION, 0, Workers.defaultThreads(), false);
    Outcome pilot = Simulator.run(network.feasibleSystem(false), plan);
    return pilot.status() == Status.STABLE ? pilot.requests() : 0;
  }

  private static double[] runs(ResolvedNetwork network, long requests) {
    JobSystem system = network.feasibleSystem(false);
    double[] scores = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      RunPlan plan =
          new RunPlan(FIRST_SEED + run, PRECISION, requests, Workers.defaultThreads(), false);
      scores[run] =
          requests == 0 || Double.isInfinite(scores[0])
              ? Double.POSITIVE_INFINITY
              : metric(network).bySimulation().apply(Simulator.run(system, plan)).value();
    }
    return scores;
  }

  private static Gain paired(double[] before, double[] after) {
    double meanBefore = DoubleStream.of(before).average().orElseThrow();
    double meanAfter = DoubleStream.of(after).average().orElseThrow();
    if (Double.isInfinite(meanBefore + meanAfter)) {
      return known(meanBefore, meanAfter, Method.SIMULATED);
    }
    if (meanBefore == 0) {
      Interval unseen = Interval.open(0, Double.NEGATIVE_INFINITY, 1);
      return new Gain(meanBefore, meanAfter, unseen, Method.SIMULATED);
    }
    List<Integer> pairs = IntStream.range(0, RUNS).boxed().toList();
    Pooled ratio = Pooled.ratio(pairs, run -> after[run], run -> before[run]);
    double share = 1 - ratio.value();
    double reach = ratio.student() * ratio.standardError();
    Interval interval =
        new Interval(share, ratio.standardError(), share - reach, Math.min(1, share + reach));
    return new Gain(meanBefore, meanAfter, interval, Method.SIMULATED);
  }

  private static Gain known(double before, double after, Method method) {
    double share = before == 0 && after == 0 ? 0 : 1 - after / before;
    return new Gain(before, after, Interval.exact(share), method);
  }

  private static Metric metric(ResolvedNetwork network) {
    return network.spec().shared().noQueue() ? Metric.BLOCKING : Metric.SOJOURN;
  }
}
