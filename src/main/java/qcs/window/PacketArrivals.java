package qcs.window;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteUniformSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;

/** Draws the batches that bring a packet. Skipping the rest makes a low p cost no more. */
record PacketArrivals(
    double meanGap, ZigguratSampler.Exponential exponential, SharedStateDiscreteSampler extra) {
  static PacketArrivals of(int batch, double success) {
    UniformRandomProvider random = random(0);
    Binomial packets = new Binomial(batch, success);
    double[] weights = IntStream.rangeClosed(1, batch).mapToDouble(packets::probability).toArray();
    // A small alias table is padded to 2⁴ times its size, and then seldom needs a second number.
    return new PacketArrivals(
        -1 / (batch * Math.log1p(-success)),
        ZigguratSampler.Exponential.of(random),
        batch == 1
            ? DiscreteUniformSampler.of(random, 0, 0)
            : AliasMethodDiscreteSampler.of(random, weights, batch <= 256 ? 4 : 0));
  }

  static UniformRandomProvider random(long seed) {
    return RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
  }

  /** The copy shares the tables, so each task can afford its own. */
  PacketArrivals with(UniformRandomProvider random) {
    return new PacketArrivals(
        meanGap,
        exponential.withUniformRandomProvider(random),
        extra.withUniformRandomProvider(random));
  }

  double gap() {
    return 1 + Math.floor(meanGap * exponential.sample());
  }

  int count() {
    return 1 + extra.sample();
  }
}
