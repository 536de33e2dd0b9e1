package qcs.simulation;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Arrival times, in order. */
interface Arrivals {
  /** Writes the next so many. */
  void fill(double[] times, int count);

  /** A Poisson process that begins at {@code start}. */
  static Arrivals poisson(double rate, double start, UniformRandomProvider random) {
    ZigguratSampler.Exponential exponential = ZigguratSampler.Exponential.of(random);
    double meanGap = 1 / rate;
    return new Arrivals() {
      private double last = start;

      @Override
      public void fill(double[] times, int count) {
        double time = last;
        for (int i = 0; i < count; i++) {
          time += meanGap * exponential.sample();
          times[i] = time;
        }
        last = time;
      }
    };
  }
}
