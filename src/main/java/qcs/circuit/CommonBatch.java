package qcs.circuit;

import java.util.stream.IntStream;
import qcs.solve.Metric;
import qcs.work.Bisection;
import qcs.work.BoundedCache;
import qcs.work.Notes;
import qcs.work.Progress;

/**
 * The best batch size for all the requests of a network. Of the sizes that give every repeater the
 * same number of servers the largest is never worse, which leaves few to compare.
 */
final class CommonBatch {
  private static final BoundedCache<Equipment, Integer> ANSWERS =
      BoundedCache.ofMegabytes(8, batch -> 100_000);

  private final GraphSpec spec;

  /** The different numbers of stations that repeaters have. */
  private final int[] stations;

  private CommonBatch(GraphSpec spec) {
    this.spec = spec;
    ResolvedNetwork any = at(1);
    int[] all = any.loads().pools().map(any.equipment()::stations).distinct().sorted().toArray();
    stations = all.length == 0 ? new int[] {spec.shared().stations()} : all;
  }

  /**
   * The m with the least mean sojourn time: the smallest on a tie, the least load if none serves.
   */
  static int best(GraphSpec spec) {
    return ANSWERS.get(new Equipment(spec), same -> new CommonBatch(spec).search());
  }

  private int search() {
    int largest = stations[0];
    int unserved = at(largest).loads().infeasible().size();
    int fastest = largest;
    int lightest = largest;
    double leastTime = Double.POSITIVE_INFINITY;
    try (Progress progress = Progress.start("Finding the best batch")) {
      for (int batch = largest; batch >= 1; batch = below(batch)) {
        progress.reached(1 - Math.log(batch) / Math.log(largest + 1.0));
        ResolvedNetwork network = at(batch);
        // A smaller batch never serves more pairs, nor any of them sooner.
        if (network.loads().infeasible().size() > unserved
            || spec.shared().controlTime() + network.loads().meanFeasibleService() > leastTime) {
          break;
        }
        double time =
            Notes.divert(unsaid -> {}, () -> network.feasiblePart().number(Metric.SOJOURN));
        fastest = time <= leastTime ? batch : fastest;
        leastTime = Math.min(leastTime, time);
        lightest = network.loads().load() <= at(lightest).loads().load() ? batch : lightest;
      }
    }
    return smallestAsGood(Double.isFinite(leastTime) ? fastest : lightest, unserved);
  }

  /** The largest batch that gives some repeater a server more. */
  private int below(int batch) {
    return IntStream.of(stations).map(k -> k / (k / batch + 1)).max().orElseThrow();
  }

  /** Without loss, or once one batch always suffices, further stations change nothing. */
  private int smallestAsGood(int batch, int unserved) {
    double service = at(batch).loads().meanFeasibleService();
    if (Double.isInfinite(service)) {
      return stations[0];
    }
    return Bisection.firstInt(
        below(batch) + 1,
        batch,
        other ->
            at(other).loads().infeasible().size() <= unserved
                && at(other).loads().meanFeasibleService() <= service);
  }

  private ResolvedNetwork at(int batch) {
    return ResolvedNetwork.of(spec.withBatch(batch));
  }
}
