package qcs.window;

import java.util.Arrays;
import qcs.work.Cancellation;

/**
 * The exact survival of B from w to 2w batches. Until then the window needs no history: its state
 * is the packets that remain from the first w batches, and those that have arrived since.
 */
final class SecondWindow {
  /** So many multiplications take a few tenths of a second. */
  private static final double MOST_WORK = 4e8;

  /** A binomial probability costs about so many multiplications. */
  private static final int OVERHEAD = 60;

  private SecondWindow() {}

  /** P(B > w + d) for d from 0 to w, or for 0 alone if that is too much work. */
  static double[] survivals(WindowProblem problem) {
    int packets = problem.packets();
    double[] batch = new double[Math.min(problem.batch() + 1, packets)];
    if ((OVERHEAD + (double) packets * batch.length) * packets * problem.window() > MOST_WORK) {
      return new double[] {problem.lawWithoutWindow().survival(problem.window())};
    }
    Arrays.setAll(batch, problem.inBatches(1)::probability);
    // Entry [old][fresh] is the chance that no window was full and that so many fresh packets came,
    // given that the remaining old batches hold so many. A row ends where the window is full.
    double[][] chances = new double[packets][];
    Arrays.setAll(chances, old -> Arrays.copyOf(new double[] {1}, packets - old));
    double[] survivals = new double[problem.window() + 1];
    for (int delay = 0; delay < survivals.length; delay++) {
      Cancellation.check();
      Binomial remaining = problem.inBatches(problem.window() - delay);
      for (int old = 0; old < packets; old++) {
        double[] row = chances[old];
        double sum = 0;
        // The oldest batch leaves, and a fresh one arrives. Each is a convolution in place.
        for (int fresh = 0; fresh < row.length; fresh++) {
          sum += row[fresh];
          row[fresh] *= batch[0];
          for (int count = 1; count < Math.min(batch.length, row.length - fresh); count++) {
            row[fresh] += batch[count] * chances[old + count][fresh];
          }
        }
        for (int fresh = row.length - 1; fresh >= 0; fresh--) {
          row[fresh] *= batch[0];
          for (int count = 1; count < Math.min(batch.length, fresh + 1); count++) {
            row[fresh] += batch[count] * row[fresh - count];
          }
        }
        survivals[delay] += sum * remaining.probability(old);
      }
    }
    return survivals;
  }
}
