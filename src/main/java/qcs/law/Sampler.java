package qcs.law;

/** Draws times from one random stream. */
@FunctionalInterface
public interface Sampler {
  /** The next time. */
  double sample();

  /** Writes the next times from {@code from} up to {@code to}: those that single calls give. */
  default void fill(double[] times, int from, int to) {
    for (int i = from; i < to; i++) {
      times[i] = sample();
    }
  }
}
