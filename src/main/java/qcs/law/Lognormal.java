package qcs.law;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import qcs.work.Numbers;
import qcs.work.Require;

/** Service whose logarithm is normal. */
public record Lognormal(double mean, double scv) implements Law {
  /**
   * Checks the values.
   *
   * @throws IllegalArgumentException for a mean that is not positive, or C² outside (0, 10⁶]
   */
  public Lognormal {
    Require.positive("mean service time", mean);
    if (!(scv > 0 && scv <= 1e6)) {
      throw Require.refusal("scv of a lognormal law", "above 0 and at most 1,000,000", scv);
    }
  }

  /** The standard deviation of ln T. */
  public double sigma() {
    return Math.sqrt(Math.log1p(scv));
  }

  /** The mean of ln T. */
  public double mu() {
    return Math.log(mean) - Math.log1p(scv) / 2;
  }

  @Override
  public double survival(double time) {
    return time <= 0 ? 1 : Erf.erfc((Math.log(time) - mu()) / (sigma() * Math.sqrt(2))) / 2;
  }

  @Override
  public Sampler sampler(UniformRandomProvider random) {
    ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
    double mu = mu();
    double sigma = sigma();
    // Math.exp may round differently once compiled, and a seed must repeat to the last digit.
    return () -> StrictMath.exp(mu + sigma * normal.sample());
  }

  @Override
  public String toString() {
    return "lognormal(" + Numbers.exact(mean) + ", " + Numbers.exact(scv) + ")";
  }
}
