package qcs.window;

import java.util.Optional;
import qcs.work.BoundedCache;
import qcs.work.Workers;

/** Picks the cheapest method that solves a window problem: closed form, chain, or sampling. */
final class WindowSolver {
  /** A survival so small that what lies beyond changes no digit of a moment. */
  private static final double NEGLIGIBLE = 1e-20;

  private static final BoundedCache<WindowProblem, BatchLaw> LAWS =
      BoundedCache.ofMegabytes(32, BatchLaw::bytes);
  private static final BoundedCache<WindowProblem, Optional<BatchLaw>> FAR_TAILS =
      BoundedCache.ofMegabytes(4, law -> law.map(BatchLaw::bytes).orElse(0L));

  /** A B that is certain: ⌈n/m⌉ without loss, and infinite for a request that never succeeds. */
  record ConstantLaw(double mean) implements BatchLaw {
    static final BatchLaw NEVER = new ConstantLaw(Double.POSITIVE_INFINITY);

    @Override
    public double scv() {
      return Double.isFinite(mean) ? 0 : Double.POSITIVE_INFINITY;
    }

    @Override
    public double survival(double batches) {
      return batches < mean ? 1 : 0;
    }

    @Override
    public double probability(double batches) {
      return batches == mean ? 1 : 0;
    }
  }

  private WindowSolver() {}

  static BatchLaw solve(WindowProblem problem) {
    BatchLaw law = LAWS.get(problem, WindowSolver::solveAfresh);
    return Double.isFinite(law.mean()) ? law : ConstantLaw.NEVER;
  }

  /**
   * By the quickest way that holds. For p = 1, B = ⌈n/m⌉: the paper's equations A.17, A.18, A.21
   * and A.22.
   */
  private static BatchLaw solveAfresh(WindowProblem problem) {
    if (!problem.feasible()) {
      return ConstantLaw.NEVER;
    }
    if (problem.success() == 1) {
      return new ConstantLaw(Math.ceil((double) problem.packets() / problem.batch()));
    }
    if (problem.window() == WindowProblem.UNLIMITED || problem.packets() == 1) {
      return new UnlimitedLaw(problem);
    }
    if (Double.isInfinite(problem.meanAtLeast())) {
      return ConstantLaw.NEVER;
    }
    // The window forgets nothing during the first w batches.
    BatchLaw early = problem.lawWithoutWindow();
    if (early.survival(problem.window()) < NEGLIGIBLE) {
      return withFarTail(problem, early, problem.window());
    }
    return HazardSolver.solve(problem, NEGLIGIBLE)
        .map(law -> withFarTail(problem, law, law.inverseSurvival(NEGLIGIBLE)))
        .orElseGet(() -> sampling(problem).run(Workers.defaultThreads()));
  }

  private static Sampling sampling(WindowProblem problem) {
    NearMisses misses = new NearMisses(problem);
    return RareSuccess.suits(problem, misses)
        ? new RareSuccess(problem, misses)
        : new LateRequests(problem);
  }

  private static BatchLaw withFarTail(WindowProblem problem, BatchLaw near, double lastSolved) {
    return new FarTailLaw(
        near,
        lastSolved,
        () -> FAR_TAILS.get(problem, same -> HazardSolver.solve(same, Double.MIN_NORMAL)));
  }
}
