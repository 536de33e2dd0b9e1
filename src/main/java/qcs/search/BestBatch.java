package qcs.search;

import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import qcs.network.StarQueue;
import qcs.queueing.Status;
import qcs.work.Bisection;
import qcs.work.BoundedCache;
import qcs.work.Progress;

/**
 * The best fixed batch size. Of the sizes that give the same number of servers the largest is never
 * worse, which leaves some 2√k to compare.
 */
public final class BestBatch {
  private static final BoundedCache<StarQueue, Integer> ANSWERS =
      BoundedCache.ofMegabytes(1, batch -> 0);

  private BestBatch() {}

  /**
   * The m with the least mean sojourn time: the smallest on a tie, the least load if none serves.
   */
  public static int of(StarQueue network) {
    return ANSWERS.get(network, BestBatch::search);
  }

  /** The m with the least load, which is the last to serve as users or distance grow. */
  public static int leastLoad(StarQueue network) {
    return least(network, network::loadAtLeast, (batch, least) -> network.load(batch));
  }

  /** The sizes that may be the last to serve, the likeliest first. */
  public static int[] byLoad(StarQueue network) {
    return candidates(network)
        .boxed()
        .sorted(Comparator.comparingDouble(network::loadAtLeast))
        .mapToInt(batch -> batch)
        .toArray();
  }

  /** The largest feasible m for each number of servers, from k down. */
  private static IntStream candidates(StarQueue network) {
    return IntStream.iterate(
        network.stations(),
        batch -> batch >= 1 && network.feasible(batch),
        batch -> network.stations() / (network.servers(batch) + 1));
  }

  private static int search(StarQueue network) {
    int best =
        least(
            network,
            batch -> network.discipline().loses() ? 0 : network.meanServiceAtLeast(batch),
            (batch, least) -> Goal.MEAN.judge(network.solution(batch), least, least).time());
    return network.status(best) == Status.STABLE ? best : leastLoad(network);
  }

  private static int least(
      StarQueue network, IntToDoubleFunction bound, ToDoubleBiFunction<Integer, Double> score) {
    int stations = network.stations();
    int best = stations;
    double least = Double.POSITIVE_INFINITY;
    try (Progress progress = Progress.start("Finding the best batch")) {
      for (int batch : candidates(network).toArray()) {
        progress.reached(Math.log(network.servers(batch)) / Math.log(stations + 1.0));
        if (bound.applyAsDouble(batch) <= least) {
          double value = score.applyAsDouble(batch, least);
          if (value <= least) {
            best = batch;
            least = value;
          }
        }
      }
    }
    return Double.isFinite(least) ? smallestAsGood(network, best) : best;
  }

  /** Without loss, or once one batch always suffices, further stations change nothing. */
  private static int smallestAsGood(StarQueue network, int batch) {
    double service = network.meanService(batch);
    int smallest = network.stations() / (network.servers(batch) + 1) + 1;
    return Bisection.firstInt(
        smallest,
        batch,
        other ->
            network.meanServiceAtLeast(other) <= 2 * service
                && network.meanService(other) <= service);
  }
}
