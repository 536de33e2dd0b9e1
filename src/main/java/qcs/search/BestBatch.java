package qcs.search;

import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import qcs.network.Network;
import qcs.network.StarSystem;
import qcs.queueing.Status;
import qcs.queueing.WaitFormula;
import qcs.simulation.RunPlan;
import qcs.simulation.Simulator;
import qcs.work.Bisection;
import qcs.work.BoundedCache;
import qcs.work.Progress;

/**
 * The best fixed batch size. Of the sizes that give the same number of servers the largest is never
 * worse, which leaves some 2√k to compare: by formula, or by simulation if the demand changes.
 */
public final class BestBatch {
  private record Question(Network network, WaitFormula formula) {}

  private static final BoundedCache<Question, Integer> ANSWERS =
      BoundedCache.ofMegabytes(1, batch -> 0);

  private BestBatch() {}

  /**
   * The m with the least mean sojourn time: the smallest on a tie, the least load if none serves.
   */
  public static int of(Network network, WaitFormula formula) {
    return ANSWERS.get(new Question(network, formula), question -> search(network, formula));
  }

  /** The m with the least load, which is the last to serve as users or distance grow. */
  public static int leastLoad(Network network) {
    return least(network, network::loadAtLeast, network::load);
  }

  /** The sizes that may be the last to serve, the likeliest first. */
  static int[] byLoad(Network network) {
    return candidates(network)
        .boxed()
        .sorted(Comparator.comparingDouble(network::loadAtLeast))
        .mapToInt(batch -> batch)
        .toArray();
  }

  /** The largest feasible m for each number of servers, from k down. */
  private static IntStream candidates(Network network) {
    return IntStream.iterate(
        network.stations(),
        batch -> batch >= 1 && network.feasible(batch),
        batch -> network.stations() / (network.servers(batch) + 1));
  }

  private static int search(Network network, WaitFormula formula) {
    int best =
        least(network, network::meanServiceAtLeast, batch -> meanSojourn(network, batch, formula));
    return network.status(best) == Status.STABLE ? best : leastLoad(network);
  }

  private static double meanSojourn(Network network, int batch, WaitFormula formula) {
    return network.demand().varies()
        ? Simulator.run(new StarSystem(network, false).fixed(batch), RunPlan.DEFAULT)
            .meanSojourn()
            .value()
        : network.meanSojourn(batch, formula);
  }

  private static int least(Network network, IntToDoubleFunction bound, IntToDoubleFunction score) {
    int stations = network.stations();
    int best = stations;
    double least = Double.POSITIVE_INFINITY;
    try (Progress progress = Progress.start("Finding the best batch")) {
      for (int batch : candidates(network).toArray()) {
        progress.reached(Math.log(network.servers(batch)) / Math.log(stations + 1.0));
        if (bound.applyAsDouble(batch) <= least) {
          double value = score.applyAsDouble(batch);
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
  private static int smallestAsGood(Network network, int batch) {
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
