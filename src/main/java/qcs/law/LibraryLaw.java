package qcs.law;

import org.apache.commons.math3.distribution.ExponentialDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.rng.UniformRandomProvider;
import qcs.work.Bisection;
import qcs.work.BoundedCache;
import qcs.work.Limit;
import qcs.work.Numbers;
import qcs.work.Require;

/** A distribution of Commons Math. Its own random generator is never used, so a seed repeats. */
public record LibraryLaw(RealDistribution distribution) implements Law {
  /**
   * The chance of a negative time that is let pass, as in a normal law far from 0. It counts as 0.
   */
  private static final double NEGATIVE = 1e-6;

  private static final BoundedCache<LibraryLaw, QuantileTable> TABLES =
      BoundedCache.ofMegabytes(4, table -> QuantileTable.BYTES);

  /**
   * The law of a distribution: one of ours if it is that, since more formulas are exact for those.
   *
   * @throws IllegalArgumentException if it can be negative, or its mean or variance is not finite
   */
  public static Law of(RealDistribution distribution) {
    String name = name(Require.present("distribution", distribution));
    double negative = distribution.cumulativeProbability(-Double.MIN_VALUE);
    if (negative > NEGATIVE) {
      throw Require.refusal(
          "the chance that " + name + " gives a negative time", "0", Numbers.rounded(negative, 3));
    }
    double mean = Require.positive("the mean of " + name, distribution.getNumericalMean());
    double variance = distribution.getNumericalVariance();
    if (!Double.isFinite(variance)) {
      throw Require.refusal(
          "the variance of " + name,
          "finite (pareto(least, most, shape) is a heavy tail with an end)",
          variance);
    }
    if (variance <= 0) {
      return new Deterministic(mean);
    } else if (distribution instanceof ExponentialDistribution) {
      return new Exponential(mean);
    } else if (distribution instanceof UniformRealDistribution) {
      return new Uniform(
          Math.max(0, distribution.getSupportLowerBound()), distribution.getSupportUpperBound());
    } else if (distribution instanceof LogNormalDistribution) {
      return new Lognormal(mean, variance / mean / mean);
    } else if (distribution instanceof GammaDistribution gamma
        && gamma.getShape() == Math.min(Limit.ERLANG_PHASES.most(), (int) gamma.getShape())) {
      return gamma.getShape() == 1
          ? new Exponential(mean)
          : new Erlang((int) gamma.getShape(), mean);
    }
    return new LibraryLaw(distribution);
  }

  @Override
  public double mean() {
    return distribution.getNumericalMean();
  }

  @Override
  public double scv() {
    return distribution.getNumericalVariance() / mean() / mean();
  }

  @Override
  public double survival(double time) {
    return time < 0 ? 1 : Math.max(0, 1 - distribution.cumulativeProbability(time));
  }

  @Override
  public double least() {
    return Math.max(0, distribution.getSupportLowerBound());
  }

  @Override
  public boolean hasAtoms() {
    return distribution.probability(least()) > 0;
  }

  /** A discrete distribution does not list its values, so each is found where the next step is. */
  @Override
  public Atoms atoms() {
    double end = distribution.getSupportUpperBound();
    if (!hasAtoms() || Double.isInfinite(end)) {
      return Atoms.ofContinuous(this);
    }
    Atoms.Builder atoms = new Atoms.Builder();
    for (double time = least(); distribution.probability(time) > 0; ) {
      atoms.add(time, distribution.probability(time));
      if (time == end) {
        return atoms.build();
      }
      double reached = distribution.cumulativeProbability(time);
      time =
          Bisection.firstDouble(time, end, 0, t -> distribution.cumulativeProbability(t) > reached);
    }
    return Atoms.ofContinuous(this);
  }

  @Override
  public Sampler sampler(UniformRandomProvider random) {
    QuantileTable table = TABLES.get(this, QuantileTable::new);
    return () -> table.quantile(random.nextDouble());
  }

  private static String name(RealDistribution distribution) {
    String name = distribution.getClass().getSimpleName();
    return name.isEmpty() ? "the distribution" : name;
  }

  @Override
  public String toString() {
    return "law("
        + name(distribution)
        + ", mean "
        + Numbers.rounded(mean(), 6)
        + ", C² "
        + Numbers.rounded(scv(), 6)
        + ")";
  }
}
