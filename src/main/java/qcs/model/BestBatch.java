package qcs.model;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import qcs.solve.Result;
import qcs.solve.Target;
import qcs.system.Quantity;
import qcs.work.Bisection;
import qcs.work.Progress;

/**
 * The search for the best fixed batch size of a star or a network. Of the sizes that give every
 * pool the same number of servers the largest is never worse, which leaves some 2√k to compare.
 */
public final class BestBatch {
  /** A model at each batch size m. */
  public interface Sizes {
    /** The largest m that fits everywhere. */
    int largest();

    /** The largest m below this one that gives some pool a server more; 0 if there is none. */
    int below(int batch);

    /** Whether as many requests can succeed as with the largest. */
    boolean isFeasible(int batch);

    /** The mean service time. */
    double meanService(int batch);

    /** A lower bound on it, where one is quicker to find. */
    default double meanServiceAtLeast(int batch) {
      return meanService(batch);
    }

    /** The load. */
    double load(int batch);

    /** A lower bound on it, where one is quicker to find. */
    default double loadAtLeast(int batch) {
      return load(batch);
    }

    /** The results of the requests that can succeed. */
    Result result(int batch);
  }

  private BestBatch() {}

  /**
   * The m that loses the fewest requests, and then has the least mean sojourn time. It is the
   * smallest on a tie, and that with the least load if none serves.
   */
  public static int of(Sizes sizes, boolean loses) {
    Map<Integer, Result> known = new HashMap<>();
    IntFunction<Result> result = batch -> known.computeIfAbsent(batch, sizes::result);
    IntToDoubleFunction lost = batch -> loses ? result.apply(batch).get(Quantity.LOST).value() : 0;
    int best =
        best(
            sizes,
            (batch, holder) ->
                lost.applyAsDouble(batch) != lost.applyAsDouble(holder)
                    ? lost.applyAsDouble(batch) < lost.applyAsDouble(holder)
                    : sizes.meanServiceAtLeast(batch) <= Target.meanAtMost(result.apply(holder))
                        && Target.isAsFast(result.apply(batch), result.apply(holder)));
    return result.apply(best).status().serves() ? smallestAsGood(sizes, best) : leastLoad(sizes);
  }

  /** The m with the least load, which is the last to serve as users or distance grow. */
  public static int leastLoad(Sizes sizes) {
    int best =
        best(
            sizes,
            (batch, holder) ->
                sizes.loadAtLeast(batch) <= sizes.load(holder)
                    && sizes.load(batch) <= Math.min(Double.MAX_VALUE, sizes.load(holder)));
    return Double.isFinite(sizes.load(best)) ? smallestAsGood(sizes, best) : best;
  }

  /** The sizes that are worth comparing, from the largest down. */
  public static IntStream candidates(Sizes sizes) {
    return IntStream.iterate(
        sizes.largest(), batch -> batch >= 1 && sizes.isFeasible(batch), sizes::below);
  }

  /** Each smaller size in turn takes the place of the best so far, if it is as good. */
  private static int best(Sizes sizes, BiPredicate<Integer, Integer> isAsGood) {
    try (Progress progress = Progress.start("Finding the best batch")) {
      return candidates(sizes)
          .reduce(
              (holder, batch) -> {
                progress.reached(1 - Math.log(batch) / Math.log(sizes.largest() + 1.0));
                return isAsGood.test(batch, holder) ? batch : holder;
              })
          .orElse(sizes.largest());
    }
  }

  /** Without loss, or once one batch always suffices, further stations change nothing. */
  private static int smallestAsGood(Sizes sizes, int batch) {
    double service = sizes.meanService(batch);
    return Bisection.firstInt(
        sizes.below(batch) + 1,
        batch,
        other ->
            sizes.isFeasible(other)
                && sizes.meanServiceAtLeast(other) <= 2 * service
                && sizes.meanService(other) <= service);
  }
}
