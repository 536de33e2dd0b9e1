package qcs.window;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Draws the batches that bring a packet. Skipping the rest makes a low p cost no more. */
final class PacketGaps {
  private final ZigguratSampler.Exponential exponential;
  private final double meanGap;
  private final DiscreteSampler extraPackets;

  PacketGaps(Binomial batch, UniformRandomProvider random) {
    exponential = ZigguratSampler.Exponential.of(random);
    meanGap = -1 / (batch.trials() * Math.log1p(-batch.success()));
    double[] weights =
        IntStream.rangeClosed(1, (int) batch.trials()).mapToDouble(batch::probability).toArray();
    extraPackets = weights.length == 1 ? () -> 0 : AliasMethodDiscreteSampler.of(random, weights);
  }

  double gap() {
    return 1 + Math.floor(meanGap * exponential.sample());
  }

  int count() {
    return 1 + extraPackets.sample();
  }
}
