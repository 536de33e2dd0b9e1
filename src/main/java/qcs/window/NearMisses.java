package qcs.window;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import qcs.work.Bisection;

/**
 * The windows that lack packets, and that the very next batch completes. It has their probability
 * exactly, and draws them however rare they are.
 */
final class NearMisses {
  private final WindowProblem problem;

  /** Entry i is P(a batch has at most i packets). */
  private final double[] batchAtMost;

  /** Entry i is P(a near miss whose newest w − 1 batches lack at most i + 1 packets). */
  private final double[] lackingAtMost;

  NearMisses(WindowProblem problem) {
    this.problem = problem;
    Binomial batch = problem.inBatches(1);
    Binomial kept = problem.inBatches(problem.window() - 1);
    int most = Math.min(problem.batch(), problem.packets());
    batchAtMost = new double[most];
    Arrays.setAll(batchAtMost, batch::probability);
    lackingAtMost = new double[most];
    double enough = batch.atLeast(most);
    for (int lacking = most; lacking >= 1; lacking--) {
      lackingAtMost[lacking - 1] = enough * kept.probability(problem.packets() - lacking);
      enough += batchAtMost[lacking - 1];
    }
    for (int i = 0; i < most; i++) {
      batchAtMost[i] += i == 0 ? 0 : batchAtMost[i - 1];
      lackingAtMost[i] = lackingAtMost[i] * batchAtMost[i] + (i == 0 ? 0 : lackingAtMost[i - 1]);
    }
  }

  /** P(one window holds fewer than n packets, and the next holds n). */
  double probability() {
    return lackingAtMost[lackingAtMost.length - 1];
  }

  /** The packets that the newest w − 1 batches send, each of which is a bit of a draw. */
  long slots() {
    return (problem.window() - 1L) * problem.batch();
  }

  /**
   * Fills the window with a near miss in reverse: its oldest batch comes last. It needs a bit for
   * each slot, and leaves them clear.
   */
  void drawBackwards(SlidingWindow window, long[] arrived, UniformRandomProvider random) {
    int lacking = 1 + draw(lackingAtMost, lackingAtMost.length, random);
    int size = Math.toIntExact(slots());
    // Floyd's algorithm chooses which packets arrived. A taken slot gives way to the last.
    for (int last = size - (problem.packets() - lacking); last < size; last++) {
      int slot = random.nextInt(last + 1);
      slot += (last - slot) * (int) (arrived[slot >> 6] >>> slot & 1);
      arrived[slot >> 6] |= 1L << slot;
    }
    window.clear(arrived.length / Long.BYTES);
    for (int word = 0; word < arrived.length; word++) {
      for (long bits = arrived[word]; bits != 0; bits &= bits - 1) {
        int time = 1 + (word << 6 | Long.numberOfTrailingZeros(bits)) / problem.batch();
        window.add(time, 1);
      }
      arrived[word] = 0;
    }
    int oldest = draw(batchAtMost, lacking, random);
    if (oldest > 0) {
      window.add(problem.window(), oldest);
    }
  }

  /** An index below the end, by its weight. */
  private static int draw(double[] cumulative, int end, UniformRandomProvider random) {
    double share = random.nextDouble();
    return Bisection.firstInt(0, end - 1, i -> cumulative[i] / cumulative[end - 1] > share);
  }
}
