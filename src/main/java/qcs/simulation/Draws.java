package qcs.simulation;

import java.util.List;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import qcs.law.BatchService;
import qcs.law.Empirical;
import qcs.law.Erlang;
import qcs.law.Hyperexponential;
import qcs.law.Law;
import qcs.law.Lognormal;
import qcs.law.Mixture;

/** Service times from one random stream. */
interface Draws {
  /** Writes the service times of a block's requests, and their kinds if there are several. */
  void fill(Block block, int from, int to);

  /** Makes draws for any stream; its tables are built once and shared between threads. */
  interface Source extends Function<UniformRandomProvider, Draws> {}

  /** Draws from a law. */
  static Source of(Law law) {
    if (law instanceof Mixture mixture) {
      return mixed(
          mixture.parts().stream().map(part -> of(part.law())).toList(),
          mixture.parts().stream().mapToDouble(Mixture.Part::share).toArray());
    }
    if (law instanceof BatchService service) {
      return new BatchTable(service)::draws;
    }
    if (law instanceof Empirical empirical) {
      double[] times = empirical.times();
      return random -> each(() -> times[random.nextInt(times.length)]);
    }
    return random -> each(sampler(law, random));
  }

  /** Draws a kind by its share, and then from that kind's source. */
  static Source mixed(List<Source> kinds, double[] shares) {
    if (kinds.size() == 1) {
      return kinds.get(0);
    }
    return random -> {
      DiscreteSampler choice = GuideTableDiscreteSampler.of(random, shares);
      Draws[] draws = kinds.stream().map(kind -> kind.apply(random)).toArray(Draws[]::new);
      return (block, from, to) -> {
        for (int i = from; i < to; i++) {
          block.kinds[i] = choice.sample();
          draws[block.kinds[i]].fill(block, i, i + 1);
        }
      };
    };
  }

  /** One call of the sampler for each request. */
  static Draws each(ContinuousSampler sampler) {
    return (block, from, to) -> {
      for (int i = from; i < to; i++) {
        block.services[i] = sampler.sample();
      }
    };
  }

  private static ContinuousSampler sampler(Law law, UniformRandomProvider random) {
    double mean = law.mean();
    if (law.scv() == 0) {
      return () -> mean;
    }
    if (law instanceof Erlang erlang) {
      return AhrensDieterMarsagliaTsangGammaSampler.of(
          random, erlang.phases(), mean / erlang.phases());
    }
    if (law instanceof Lognormal lognormal) {
      ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
      double mu = lognormal.mu();
      double sigma = lognormal.sigma();
      // Math.exp may round differently once compiled, and a seed must repeat to the last digit.
      return () -> StrictMath.exp(mu + sigma * normal.sample());
    }
    ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
    if (law instanceof Hyperexponential branches) {
      double slowShare = branches.slowShare();
      double slow = branches.slowMean();
      double fast = branches.fastMean();
      return () -> (random.nextDouble() < slowShare ? slow : fast) * exponential.sample();
    }
    return () -> mean * exponential.sample();
  }
}
