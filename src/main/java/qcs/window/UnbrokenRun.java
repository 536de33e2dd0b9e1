package qcs.window;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The batches of a request with n = w·m, which needs w full batches in a row. With q = pᵐ, its
 * survival is S(b) = (1 − q)·Σ qʲ·S(b − 1 − j) over j &lt; w (Feller 1968, XIII.7). The sum is
 * split at the last multiple of w, so that a step is quick and subtracts nothing.
 */
final class UnbrokenRun implements Supplier<HazardSolver.Step> {
  private final double miss;
  private final double[] powers;

  /** The last w survivals, as a ring. */
  private final double[] survivals;

  /** The part of the sum before the split, from each of its terms on, and the part since. */
  private final double[] before;

  private double since;

  /** S(b − w − 1). */
  private double forgotten;

  private int batches;

  UnbrokenRun(WindowProblem problem) {
    miss = -Math.expm1(problem.batch() * Math.log(problem.success()));
    powers =
        IntStream.rangeClosed(0, problem.window())
            .mapToDouble(j -> Math.pow(problem.success(), (double) j * problem.batch()))
            .toArray();
    survivals = new double[problem.window()];
    Arrays.fill(survivals, 1);
    before = new double[problem.window() + 1];
  }

  @Override
  public HazardSolver.Step get() {
    int window = survivals.length;
    double last = survivals[batches % window];
    int slot = ++batches % window;
    if (batches < window) {
      return new HazardSolver.Step(0, 1);
    }
    for (int j = window - 1; slot == 0 && j >= 0; j--) {
      before[j] = before[j + 1] + powers[window - 1 - j] * survivals[j];
      since = 0;
    }
    double ends = powers[window] * (batches == window ? 1 : miss * forgotten);
    forgotten = survivals[slot];
    survivals[slot] = miss * (powers[slot] * before[slot] + since);
    since = powers[1] * since + survivals[slot];
    return new HazardSolver.Step(ends / last, survivals[slot] / last);
  }
}
