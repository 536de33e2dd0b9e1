package qcs.law;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import qcs.work.Numbers;
import qcs.work.Require;

/** One of two exponentials, a rare slow one and a common fast one, that bring equal work. */
public record Hyperexponential(double mean, double scv) implements Law {
  /**
   * Checks the values.
   *
   * @throws IllegalArgumentException for a mean that is not positive, or C² outside 1 to 10⁶
   */
  public Hyperexponential {
    Require.positive("mean service time", mean);
    if (!(scv >= 1 && scv <= 1e6)) {
      throw Require.refusal("scv of a hyperexponential law", "between 1 and 1,000,000", scv);
    }
  }

  /** The chance of the slow branch. */
  public double slowShare() {
    return 1 / ((scv + 1) * (1 + Math.sqrt((scv - 1) / (scv + 1))));
  }

  /** The mean of the slow branch. */
  public double slowMean() {
    return mean / (2 * slowShare());
  }

  /** The mean of the fast branch. */
  public double fastMean() {
    return mean / (2 * (1 - slowShare()));
  }

  @Override
  public double survival(double time) {
    return time <= 0
        ? 1
        : slowShare() * Math.exp(-time / slowMean())
            + (1 - slowShare()) * Math.exp(-time / fastMean());
  }

  @Override
  public String kendall() {
    return "H2";
  }

  @Override
  public Sampler sampler(UniformRandomProvider random) {
    ZigguratSampler.Exponential unit = ZigguratSampler.Exponential.of(random);
    double slowShare = slowShare();
    double slow = slowMean();
    double fast = fastMean();
    return () -> (random.nextDouble() < slowShare ? slow : fast) * unit.sample();
  }

  @Override
  public Optional<PhaseType> phaseType() {
    return Optional.of(
        new PhaseType(
            List.of(
                new PhaseType.Branch(slowShare(), 1, 1 / slowMean()),
                new PhaseType.Branch(1 - slowShare(), 1, 1 / fastMean()))));
  }

  @Override
  public String toString() {
    return "hyperexponential(" + Numbers.exact(mean) + ", " + Numbers.exact(scv) + ")";
  }
}
