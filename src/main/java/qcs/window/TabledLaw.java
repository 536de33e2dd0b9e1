package qcs.window;

import java.util.Arrays;
import java.util.stream.IntStream;

/** B as a table up to the batch at which the hazard is steady, and geometric from there. */
final class TabledLaw implements BatchLaw {
  /** Below this hazard, the mean is too large for a double. */
  static final double LEAST_HAZARD = 1 / Double.MAX_VALUE;

  private final double[] probabilities;
  private final double[] survivals;

  /** Beyond the table, each batch multiplies the survival by e^(−decay). */
  private final double decay;

  private final double mean;
  private final double scv;
  private final double standardError;

  /** The standard error is that of the mean, and 0 unless the table was sampled. */
  TabledLaw(double[] probabilities, double[] survivals, double decay, double standardError) {
    this.standardError = standardError;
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
  public boolean isExact() {
    return standardError == 0;
  }

  @Override
  public double standardError() {
    return standardError;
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
