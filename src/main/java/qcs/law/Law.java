package qcs.law;

import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import qcs.work.Bisection;

/** The law of a time T: a service, a gap between arrivals. Its text is the call that makes it. */
public interface Law {
  /** E[T]. */
  double mean();

  /** C² = Var[T] / E[T]². */
  double scv();

  /** P(T > t). */
  double survival(double time);

  /** The least time t with P(T ≤ t) ≥ level. Markov's inequality bounds the search. */
  default double quantile(double level) {
    // A level such as 2/3 is meant to reach an atom that it misses by a rounding.
    double tail = (1 - level) * (1 + 0x1p-50);
    return survival(0) <= tail
        ? 0
        : Bisection.firstDouble(
            0, Math.min(Double.MAX_VALUE, mean() / tail), 0, time -> survival(time) <= tail);
  }

  /** Draws times from a random stream. It is cheap to make, and serves one thread. */
  Sampler sampler(UniformRandomProvider random);

  /** Likewise, but slower and with no table of its own, for a law that is one of thousands. */
  default Sampler leanSampler(UniformRandomProvider random) {
    return sampler(random);
  }

  /** The law of T plus a fixed time, where T is the service of a circuit. */
  default Law plus(double time) {
    if (time != 0) {
      throw new UnsupportedOperationException("only a circuit's service has a lag");
    }
    return this;
  }

  /** The random numbers that a draw takes if it acts the service out; otherwise 0. */
  default double effort() {
    return 0;
  }

  /** E[T²]. */
  default double secondMoment() {
    return (1 + scv()) * mean() * mean();
  }

  /** The law as exponential phases, if it is made of them. */
  default Optional<PhaseType> phaseType() {
    return Optional.empty();
  }

  /** ln E[e^(−zT)], the logarithm of the Laplace transform, for z ≥ 0. */
  default double logLaplace(double z) {
    return phaseType()
        .map(form -> form.logLaplace(z))
        .orElseGet(() -> atoms().logLaplace(z, mean()));
  }

  /** The shortest time, but for a chance below 10⁻¹⁵. */
  default double least() {
    return 0;
  }

  /** Whether some single time has a chance above 0. */
  default boolean hasAtoms() {
    return false;
  }

  /** The standard error of the mean, if the law rests on sampling; otherwise 0. */
  default double standardError() {
    return 0;
  }

  /** False if the law rests on sampling. */
  default boolean isExact() {
    return true;
  }

  /** Its letter in Kendall's notation. */
  default String kendall() {
    return scv() == 0 ? "D" : "G";
  }

  /** The law as point masses: its own if it is discrete, and a fine grid otherwise. */
  default Atoms atoms() {
    return Atoms.ofContinuous(this);
  }
}
