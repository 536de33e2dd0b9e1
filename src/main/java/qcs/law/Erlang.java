package qcs.law;

import java.util.Optional;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import qcs.work.Limit;
import qcs.work.Numbers;
import qcs.work.Require;

/** The sum of equal exponential phases. */
public record Erlang(int phases, double mean) implements Law {
  /**
   * Checks the values.
   *
   * @throws IllegalArgumentException for a mean that is not positive, or phases outside 1 to 10,000
   */
  public Erlang {
    Require.count("phases", phases, 1, Limit.ERLANG_PHASES);
    Require.positive("mean service time", mean);
  }

  @Override
  public double scv() {
    return 1.0 / phases;
  }

  @Override
  public double survival(double time) {
    return time <= 0 ? 1 : Gamma.regularizedGammaQ(phases, Math.min(time / mean, 1e6) * phases);
  }

  @Override
  public String kendall() {
    return "E" + phases;
  }

  @Override
  public Sampler sampler(UniformRandomProvider random) {
    return AhrensDieterMarsagliaTsangGammaSampler.of(random, phases, mean / phases)::sample;
  }

  @Override
  public Optional<PhaseType> phaseType() {
    return Optional.of(PhaseType.erlang(phases, mean));
  }

  @Override
  public String toString() {
    return "erlang(" + phases + ", " + Numbers.exact(mean) + ")";
  }
}
