package qcs.simulation.engine;

import java.util.SplittableRandom;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** A tree of random streams. Each depends on its path from the seed alone, never on a thread. */
public record Streams(long seed) {
  /** A branch that is independent of this one and of its siblings. */
  public Streams child(long index) {
    return new Streams(scrambled(scrambled(seed) + index));
  }

  /** The stream itself, from its start. */
  public UniformRandomProvider random() {
    return RandomSource.XO_SHI_RO_256_PP.create(seed);
  }

  private static long scrambled(long value) {
    return new SplittableRandom(value).nextLong();
  }
}
