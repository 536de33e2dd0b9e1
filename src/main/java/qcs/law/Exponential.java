package qcs.law;

import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import qcs.work.Numbers;
import qcs.work.Require;

/** Service without memory. */
public record Exponential(double mean) implements Law {
  /**
   * Checks the mean.
   *
   * @throws IllegalArgumentException unless it is finite and above 0
   */
  public Exponential {
    Require.positive("mean service time", mean);
  }

  @Override
  public double scv() {
    return 1;
  }

  @Override
  public double survival(double time) {
    return time <= 0 ? 1 : Math.exp(-time / mean);
  }

  @Override
  public String kendall() {
    return "M";
  }

  @Override
  public Sampler sampler(UniformRandomProvider random) {
    ZigguratSampler.Exponential unit = ZigguratSampler.Exponential.of(random);
    return () -> mean * unit.sample();
  }

  @Override
  public Optional<PhaseType> phaseType() {
    return Optional.of(PhaseType.erlang(1, mean));
  }

  @Override
  public String toString() {
    return "exponential(" + Numbers.exact(mean) + ")";
  }
}
