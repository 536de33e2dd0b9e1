package qcs.simulation.engine;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import qcs.law.Sampler;

/** The service times of each kind, drawn many at a time, which a sampler does faster. */
final class ServiceTimes {
  private static final int AT_ONCE = 128;

  private final IntFunction<Sampler> samplerOf;
  private final @Nullable Sampler[] samplers;
  private final int depth;
  private final double[] drawn;
  private final int[] unused;

  /** A kind's sampler is made when first needed. If {@code lean}, nothing is drawn ahead. */
  ServiceTimes(int kinds, boolean lean, IntFunction<Sampler> samplerOf) {
    this.samplerOf = samplerOf;
    samplers = new Sampler[kinds];
    depth = lean ? 1 : AT_ONCE;
    drawn = new double[kinds * depth];
    unused = new int[kinds];
  }

  double next(int kind) {
    int end = (kind + 1) * depth;
    int left = unused[kind];
    if (left == 0) {
      sampler(kind).fill(drawn, end - depth, end);
      left = depth;
    }
    unused[kind] = left - 1;
    return drawn[end - left];
  }

  /** Writes the next time of each of the first so many kinds. */
  void fill(int[] kinds, double[] times, int count) {
    if (samplers.length == 1) {
      sampler(0).fill(times, 0, count);
      return;
    }
    for (int i = 0; i < count; i++) {
      times[i] = next(kinds[i]);
    }
  }

  private Sampler sampler(int kind) {
    Sampler sampler = samplers[kind];
    if (sampler == null) {
      sampler = samplerOf.apply(kind);
      samplers[kind] = sampler;
    }
    return sampler;
  }
}
