package qcs.model.network;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import qcs.window.BatchLaw;
import qcs.window.WindowProblem;

/**
 * E[B] for very many values of p. Its logarithm is a smooth function of ln p, so a few solutions
 * fix a Chebyshev series that gives all the others to eleven digits. It serves one thread.
 */
final class MeanBatches {
  private static final int POINTS = 16;
  private static final double WIDEST = 0.5;
  private static final double NARROWEST = WIDEST / 64;
  private static final double TOLERANCE = 1e-11;

  /** The requests of one shape, over one stretch of ln p. */
  private record SuccessRange(int packets, int window, int batch, int index) {}

  private final Map<SuccessRange, Chebyshev> series = new HashMap<>();
  private final boolean interpolates;
  private boolean exact = true;

  /** For a few problems it is quicker to solve each. */
  MeanBatches(boolean interpolates) {
    this.interpolates = interpolates;
  }

  double of(WindowProblem problem) {
    if (!interpolates || problem.success() == 1) {
      return solved(problem);
    }
    double logP = Math.log(problem.success());
    int index = (int) Math.floor(logP / WIDEST);
    return series
        .computeIfAbsent(
            new SuccessRange(problem.packets(), problem.window(), problem.batch(), index),
            stretch -> new Chebyshev(problem, (index + 0.5) * WIDEST, WIDEST / 2))
        .mean(problem, logP);
  }

  /** False if a law that it used was sampled. */
  boolean isExact() {
    return exact;
  }

  private double solved(WindowProblem problem) {
    BatchLaw law = problem.law();
    exact &= law.isExact();
    return law.mean();
  }

  private final class Chebyshev {
    private final double centre;
    private final double radius;
    private final double[] terms = new double[POINTS];
    private final @Nullable Chebyshev[] halves = new Chebyshev[2];

    /** False where a law is sampled or its mean overflows, which no series can follow. */
    private boolean smooth = true;

    Chebyshev(WindowProblem like, double centre, double radius) {
      this.centre = centre;
      this.radius = radius;
      for (int point = 0; point < POINTS && smooth; point++) {
        double angle = Math.PI * (point + 0.5) / POINTS;
        double p = Math.exp(centre + radius * Math.cos(angle));
        BatchLaw law = new WindowProblem(like.packets(), like.window(), p, like.batch()).law();
        smooth = law.isExact() && Double.isFinite(law.mean());
        for (int term = 0; term < POINTS; term++) {
          terms[term] += 2.0 / POINTS * Math.log(law.mean()) * Math.cos(term * angle);
        }
      }
    }

    double mean(WindowProblem problem, double logP) {
      if (smooth && Math.abs(terms[POINTS - 1]) + Math.abs(terms[POINTS - 2]) < TOLERANCE) {
        return Math.exp(sum((logP - centre) / radius));
      }
      if (!smooth || radius < NARROWEST) {
        return solved(problem);
      }
      int side = logP < centre ? 0 : 1;
      Chebyshev half = halves[side];
      if (half == null) {
        half = new Chebyshev(problem, centre + (side - 0.5) * radius, radius / 2);
        halves[side] = half;
      }
      return half.mean(problem, logP);
    }

    /** Clenshaw's recurrence. */
    private double sum(double x) {
      double next = 0;
      double afterNext = 0;
      for (int term = POINTS - 1; term > 0; term--) {
        double here = 2 * x * next - afterNext + terms[term];
        afterNext = next;
        next = here;
      }
      return x * next - afterNext + terms[0] / 2;
    }
  }
}
