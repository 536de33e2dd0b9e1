package qcs.simulation;

import java.util.SplittableRandom;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** A tree of random streams. Each depends on its path from the seed alone, never on a thread. */
record Streams(long seed) {
  Streams child(long index) {
    return new Streams(scrambled(scrambled(seed) + index));
  }

  UniformRandomProvider random() {
    return RandomSource.XO_SHI_RO_256_PP.create(seed);
  }

  private static long scrambled(long value) {
    return new SplittableRandom(value).nextLong();
  }
}
