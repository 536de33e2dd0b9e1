package qcs.window;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import qcs.work.Cancellation;

/** B from the chain: a table up to the batch at which the hazard is steady, then geometric. */
final class ChainLaw implements BatchLaw {
  /** Transitions followed before giving up: a few seconds. */
  private static final double MOST_WORK = 3e9;

  /** The hazard settles within no fewer windows than this. */
  private static final int FEWEST_WINDOWS = 3;

  private static final double STEADY = 2e-12;
  private static final double LEAST_HAZARD = 1e-300;

  private final double[] probabilities;
  private final double[] survivals;

  /** Beyond the table, each batch multiplies the survival by e^(−decay). */
  private final double decay;

  private final double mean;
  private final double scv;

  private ChainLaw(double[] probabilities, double[] survivals, double decay) {
    this.probabilities = probabilities;
    this.survivals = survivals;
    this.decay = decay;
    int last = survivals.length - 1;
    double tailMean = 1 / hazard();
    mean = Arrays.stream(survivals, 0, last).sum() + survivals[last] * tailMean;
    double relativeTail = tailMean / mean;
    scv =
        IntStream.rangeClosed(1, last)
                .mapToDouble(b -> probabilities[b] * square((b - mean) / mean))
                .sum()
            + survivals[last]
                * (square((last - mean + tailMean) / mean)
                    + Math.exp(-decay) * square(relativeTail));
  }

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
      if (step > problem.window() && hazard < LEAST_HAZARD && survival > 0.5) {
        return Optional.of(ConstantLaw.NEVER);
      }
      if (survival < floor || step - steadySince > problem.window()) {
        return Optional.of(
            new ChainLaw(probabilities.build().toArray(), survivals.build().toArray(), decay));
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
    int last = survivals.length - 1;
    return batches <= last
        ? survivals[(int) Math.max(0, batches)]
        : survivals[last] * Math.exp(-decay * (batches - last));
  }

  @Override
  public double probability(double batches) {
    return batches < probabilities.length
        ? probabilities[(int) Math.max(0, batches)]
        : survival(batches - 1) * hazard();
  }

  @Override
  public double inverseSurvival(double u) {
    int last = survivals.length - 1;
    return u < survivals[last]
        ? last + Math.max(1, Math.ceil(Math.log(survivals[last] / u) / decay))
        : BatchLaw.super.inverseSurvival(u);
  }

  @Override
  public long bytes() {
    return 2L * Double.BYTES * survivals.length;
  }

  private double hazard() {
    return -Math.expm1(-decay);
  }

  private static double square(double x) {
    return x * x;
  }
}
