package qcs.window;

import java.util.Optional;
import qcs.work.BoundedCache;

/** Picks the cheapest method that solves a window problem: closed form, chain, or sampling. */
final class WindowSolver {
  /** A survival so small that what lies beyond changes no digit of a moment. */
  private static final double NEGLIGIBLE = 1e-20;

  private static final BoundedCache<WindowProblem, BatchLaw> LAWS =
      BoundedCache.ofMegabytes(24, BatchLaw::bytes);
  private static final BoundedCache<WindowProblem, BatchLaw> FAR_TAILS =
      BoundedCache.ofMegabytes(4, BatchLaw::bytes);

  private WindowSolver() {}

  static BatchLaw solve(WindowProblem problem) {
    return LAWS.get(problem, WindowSolver::solveAfresh);
  }

  private static BatchLaw solveAfresh(WindowProblem problem) {
    if (!problem.feasible()) {
      return ConstantLaw.NEVER;
    }
    if (problem.success() == 1) {
      return new ConstantLaw(Math.ceil((double) problem.packets() / problem.batch()));
    }
    if (problem.window() == WindowProblem.UNLIMITED || problem.packets() == 1) {
      BatchLaw law = new UnlimitedLaw(problem);
      return Double.isFinite(law.mean()) ? law : ConstantLaw.NEVER;
    }
    if (Double.isInfinite(problem.meanAtLeast())) {
      return ConstantLaw.NEVER;
    }
    // The window forgets nothing during the first w batches.
    BatchLaw early = problem.lawWithoutWindow();
    if (early.survival(problem.window()) < NEGLIGIBLE) {
      return withFarTail(problem, early, problem.window());
    }
    return byChain(problem, NEGLIGIBLE)
        .map(law -> withFarTail(problem, law, law.inverseSurvival(NEGLIGIBLE)))
        .orElseGet(() -> bySampling(problem));
  }

  private static BatchLaw bySampling(WindowProblem problem) {
    NearMisses misses = new NearMisses(problem);
    return RareSuccess.suits(problem, misses)
        ? RareSuccess.estimate(problem, misses)
        : SampledLaw.sample(problem);
  }

  private static BatchLaw withFarTail(WindowProblem problem, BatchLaw near, double lastSolved) {
    return new FarTailLaw(
        near,
        lastSolved,
        () -> FAR_TAILS.get(problem, same -> byChain(same, Double.MIN_NORMAL).orElse(near)));
  }

  private static Optional<BatchLaw> byChain(WindowProblem problem, double floor) {
    return Chain.of(problem).flatMap(chain -> ChainSolver.solve(problem, chain, floor));
  }
}
