package qcs.window;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Draws B given B > w. The first window is drawn with a p low enough to make failure common, and
 * kept with the chance that undoes that bias.
 */
final class LateRequests {
  private final WindowProblem problem;
  private final UniformRandomProvider random;
  private final ZigguratSampler.Exponential exponential;
  private final Arrivals biased;
  private final Arrivals fair;
  private final double oddsRatio;

  // The batches in the window that brought a packet, as a ring.
  private final double[] times;
  private final int[] counts;
  private int oldest;
  private int newest;
  private long draws;

  LateRequests(WindowProblem problem, UniformRandomProvider random) {
    this.problem = problem;
    this.random = random;
    exponential = ZigguratSampler.Exponential.of(random);
    double p = problem.success();
    double lowered = Math.min(p, (problem.packets() - 1.0) / problem.window() / problem.batch());
    biased = new Arrivals(new Binomial(problem.batch(), lowered));
    fair = new Arrivals(problem.inBatches(1));
    oddsRatio = lowered * (1 - p) / (p * (1 - lowered));
    times = new double[2 * Integer.highestOneBit(problem.packets())];
    counts = new int[times.length];
  }

  /** The batches drawn so far, which measures the work done. */
  long draws() {
    return draws;
  }

  /** One B − w, or NaN once the draws reach the budget. */
  double next(long budget) {
    int held = fillFirstWindow();
    while (held >= problem.packets()
        || random.nextDouble() > Math.pow(oddsRatio, problem.packets() - 1 - held)) {
      held = fillFirstWindow();
    }
    int mask = times.length - 1;
    double now = problem.window();
    while (draws < budget) {
      now += fair.gap();
      while (oldest != newest && times[oldest & mask] <= now - problem.window()) {
        held -= counts[oldest++ & mask];
      }
      held += remember(now, fair.count());
      if (held >= problem.packets()) {
        return now - problem.window();
      }
    }
    return Double.NaN;
  }

  private int fillFirstWindow() {
    oldest = 0;
    newest = 0;
    int held = 0;
    for (double now = biased.gap();
        now <= problem.window() && held < problem.packets();
        now += biased.gap()) {
      held += remember(now, biased.count());
    }
    return held;
  }

  private int remember(double time, int count) {
    int slot = newest++ & (times.length - 1);
    times[slot] = time;
    counts[slot] = count;
    draws++;
    return count;
  }

  /** Skips the empty batches, so that a long window with a low p costs no more than a short one. */
  private final class Arrivals {
    private final double meanGap;
    private final DiscreteSampler extraPackets;

    Arrivals(Binomial batch) {
      meanGap = -1 / (batch.trials() * Math.log1p(-batch.success()));
      double[] weights =
          IntStream.rangeClosed(1, (int) batch.trials()).mapToDouble(batch::probability).toArray();
      extraPackets = weights.length == 1 ? () -> 0 : AliasMethodDiscreteSampler.of(random, weights);
    }

    double gap() {
      return 1 + Math.floor(meanGap * exponential.sample());
    }

    int count() {
      return 1 + extraPackets.sample();
    }
  }
}
