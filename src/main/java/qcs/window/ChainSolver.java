package qcs.window;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import qcs.work.Cancellation;

/** The exact law of B, from its chain. */
final class ChainSolver {
  /** Transitions followed before giving up: a few seconds. */
  private static final double MOST_WORK = 3e9;

  /** The hazard settles within no fewer windows than this. */
  private static final int FEWEST_WINDOWS = 3;

  private static final double STEADY = 2e-12;

  private ChainSolver() {}

  /**
   * Pushes the chain forward until its hazard is steady or its survival is under the floor; empty
   * if that is too much work.
   */
  static Optional<BatchLaw> solve(WindowProblem problem, Chain chain, double floor) {
    double mostSteps = MOST_WORK / chain.transitions();
    if (mostSteps < (double) FEWEST_WINDOWS * problem.window()) {
      return Optional.empty();
    }
    Binomial batch = problem.inBatches(1);
    int counts = Math.min(problem.batch() + 1, problem.packets());
    double[] exactly = IntStream.range(0, counts).mapToDouble(batch::probability).toArray();
    double[] atLeast =
        IntStream.rangeClosed(0, counts).mapToDouble(c -> c == 0 ? 1 : batch.atLeast(c)).toArray();
    DoubleStream.Builder probabilities = DoubleStream.builder().add(0);
    DoubleStream.Builder survivals = DoubleStream.builder().add(1);
    double[] mass = chain.initial();
    double[] next = new double[mass.length];
    double survival = 1;
    double steadyDecay = 0;
    int steadySince = 0;
    for (int step = 1; step <= mostSteps; step++) {
      Cancellation.check();
      double hazard = chain.push(mass, next, exactly, atLeast);
      double kept = renormalise(next, mass);
      double decay = hazard < 0.5 ? -Math.log1p(-hazard) : -Math.log(kept);
      probabilities.add(survival * hazard);
      survival *= hazard < 0.5 ? 1 - hazard : kept;
      survivals.add(survival);
      if (step <= problem.window() || Math.abs(decay - steadyDecay) > STEADY * decay) {
        steadyDecay = decay;
        steadySince = step;
      }
      if (step > problem.window() && hazard < TabledLaw.LEAST_HAZARD && survival > 0.5) {
        return Optional.of(ConstantLaw.NEVER);
      }
      if (survival < floor || step - steadySince > problem.window()) {
        return Optional.of(
            new TabledLaw(probabilities.build().toArray(), survivals.build().toArray(), decay, 0));
      }
    }
    return Optional.empty();
  }

  /** Moves {@code next} into {@code mass}, scaled to sum to 1, and returns the sum that it had. */
  private static double renormalise(double[] next, double[] mass) {
    double sum = 0;
    for (double value : next) {
      sum += value;
    }
    double scale = sum >= Double.MIN_NORMAL ? 1 / sum : 0;
    for (int state = 0; state < next.length; state++) {
      mass[state] = next[state] * scale;
      next[state] = 0;
    }
    return sum;
  }
}
