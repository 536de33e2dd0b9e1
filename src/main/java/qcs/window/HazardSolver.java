package qcs.window;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import qcs.work.Cancellation;

/** The exact law of B (the paper's equation A.16), from the chance that each batch is the last. */
final class HazardSolver {
  /** Transitions followed before giving up: a few seconds. */
  private static final double MOST_WORK = 3e9;

  /** The batches of an unbroken run that fit in memory. */
  private static final double MOST_RUN_STEPS = 2e6;

  /** The hazard settles within no fewer windows than this. */
  private static final int FEWEST_WINDOWS = 3;

  private static final double STEADY = 2e-12;

  /** The chances that a batch ends a request and that it does not, each with its own digits. */
  record Step(double hazard, double kept) {}

  private HazardSolver() {}

  /** Empty if it is too much work to reach a steady hazard, or a survival under the floor. */
  static Optional<BatchLaw> solve(WindowProblem problem, double floor) {
    if (problem.packets() == (long) problem.window() * problem.batch()) {
      return solve(problem, new UnbrokenRun(problem), MOST_RUN_STEPS, floor);
    }
    return Chain.of(problem)
        .filter(
            chain -> MOST_WORK / chain.transitions() >= (double) FEWEST_WINDOWS * problem.window())
        .flatMap(
            chain -> solve(problem, chain.steps(problem), MOST_WORK / chain.transitions(), floor));
  }

  private static Optional<BatchLaw> solve(
      WindowProblem problem, Supplier<Step> steps, double mostSteps, double floor) {
    DoubleStream.Builder probabilities = DoubleStream.builder().add(0);
    DoubleStream.Builder survivals = DoubleStream.builder().add(1);
    double survival = 1;
    double steadyDecay = 0;
    int steadySince = 0;
    for (int step = 1; step <= mostSteps; step++) {
      Cancellation.check();
      Step next = steps.get();
      double hazard = next.hazard();
      double decay = hazard < 0.5 ? -Math.log1p(-hazard) : -Math.log(next.kept());
      probabilities.add(survival * hazard);
      survival *= hazard < 0.5 ? 1 - hazard : next.kept();
      survivals.add(survival);
      if (step <= problem.window() || Math.abs(decay - steadyDecay) > STEADY * decay) {
        steadyDecay = decay;
        steadySince = step;
      }
      if (step > problem.window() && hazard < TabledLaw.LEAST_HAZARD && survival > 0.5) {
        return Optional.of(WindowSolver.ConstantLaw.NEVER);
      }
      if (survival < floor || step - steadySince > problem.window()) {
        return Optional.of(
            new TabledLaw(probabilities.build().toArray(), survivals.build().toArray(), decay, 0));
      }
    }
    return Optional.empty();
  }
}
