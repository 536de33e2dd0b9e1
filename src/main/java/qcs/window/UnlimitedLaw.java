package qcs.window;

import java.util.function.DoubleBinaryOperator;

/**
 * B for an unlimited window: ⌈X/m⌉, where X is the trial at which the n-th packet arrives. It holds
 * the paper's equations A.19 and A.20, and those that end its Appendix A.
 */
final class UnlimitedLaw implements BatchLaw {
  /** Below so many packets a batch, rounding X up to a batch is uniform to 12 digits. */
  private static final double SPARSE = 1e-3;

  private static final double NEGLIGIBLE = 1e-20;
  private static final int SPARSE_TERMS = 8;

  private final WindowProblem problem;
  private final double mean;
  private final double scv;

  UnlimitedLaw(WindowProblem problem) {
    this.problem = problem;
    double n = problem.packets();
    double m = problem.batch();
    double p = problem.success();
    if (n == 1) {
      mean = 1 / problem.inBatches(1).atLeast(1);
      scv = problem.inBatches(1).probability(0);
    } else if (roundsUniformly(n, m, p)) {
      // X is negative binomial, and the trials left over in the last batch are uniform.
      double scaledMean = n + p * (m - 1) / 2;
      mean = scaledMean / (m * p);
      scv = (n * (1 - p) + p * p * (m * m - 1) / 12) / (scaledMean * scaledMean);
    } else {
      double centre = Math.ceil(n / (m * p));
      double shift = sumFrom(centre, (offset, tail) -> tail);
      double square = sumFrom(centre, (offset, tail) -> (2 * offset + 1) * tail);
      mean = centre + shift;
      scv = Math.max(0, square - shift * shift) / (mean * mean);
    }
  }

  /** Whether X mod m is uniform: its largest Fourier coefficient is |p/(1 − (1−p)ω)|ⁿ. */
  private static boolean roundsUniformly(double n, double m, double p) {
    double sine = Math.sin(Math.PI / m);
    return m == 1
        || m * p < SPARSE
        || Math.pow(1 + 4 * (1 - p) * sine * sine / (p * p), -n / 2) < NEGLIGIBLE;
  }

  /** Sums over both tails, outwards from the centre; the lower tail counts as negative. */
  private double sumFrom(double centre, DoubleBinaryOperator term) {
    double sum = 0;
    double tail = 1;
    for (int offset = 0; tail > NEGLIGIBLE; offset++) {
      tail = survival(centre + offset);
      sum += term.applyAsDouble(offset, tail);
    }
    tail = 1;
    for (int offset = -1; tail > NEGLIGIBLE; offset--) {
      tail = cumulative(centre + offset);
      sum += term.applyAsDouble(offset, -tail);
    }
    return sum;
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double scv() {
    return scv;
  }

  @Override
  public double survival(double batches) {
    return problem.inBatches(batches).below(problem.packets());
  }

  @Override
  public double probability(double batches) {
    if (batches < 1) {
      return 0;
    }
    if (problem.batch() * problem.success() >= SPARSE) {
      return batches <= mean
          ? cumulative(batches) - cumulative(batches - 1)
          : survival(batches - 1) - survival(batches);
    }
    // Neighbouring tails would cancel: sum over the packets that the last batch has to bring.
    int fewest = (int) Math.max(1, problem.packets() - (batches - 1) * problem.batch());
    int most = Math.min(problem.packets(), problem.batch());
    double sum = 0;
    for (int missing = fewest; missing <= most; missing++) {
      double term =
          problem.inBatches(batches - 1).probability(problem.packets() - missing)
              * problem.inBatches(1).atLeast(missing);
      sum += term;
      if (missing > fewest + SPARSE_TERMS && term <= NEGLIGIBLE * sum) {
        break;
      }
    }
    return sum;
  }

  private double cumulative(double batches) {
    return problem.inBatches(batches).atLeast(problem.packets());
  }
}
