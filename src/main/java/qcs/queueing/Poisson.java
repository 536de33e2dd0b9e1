package qcs.queueing;

import java.util.function.IntToDoubleFunction;

/** The Poisson probabilities that are not negligible, for the counts from {@link #first} on. */
final class Poisson {
  private final int first;
  private final double[] probabilities;

  /** Recurs outwards from the mode and then normalises, so that no factorial overflows. */
  Poisson(double mean) {
    int mode = (int) mean;
    int reach = reach(mean);
    first = Math.max(0, mode - reach);
    probabilities = new double[mode + reach - first + 1];
    probabilities[mode - first] = 1;
    for (int count = mode + 1; count <= mode + reach; count++) {
      probabilities[count - first] = probabilities[count - 1 - first] * mean / count;
    }
    for (int count = mode; count > first; count--) {
      probabilities[count - 1 - first] = probabilities[count - first] * count / mean;
    }
    double sum = expect(count -> 1);
    for (int i = 0; i < probabilities.length; i++) {
      probabilities[i] /= sum;
    }
  }

  /** How far from the mean a count can lie with a chance above 10⁻¹⁸. */
  static int reach(double mean) {
    return (int) (9 * Math.sqrt(mean) + 20);
  }

  int first() {
    return first;
  }

  int last() {
    return first + probabilities.length - 1;
  }

  double probability(int count) {
    return probabilities[count - first];
  }

  /** E[f(X)]. */
  double expect(IntToDoubleFunction function) {
    double sum = 0;
    for (int i = 0; i < probabilities.length; i++) {
      sum += probabilities[i] * function.applyAsDouble(first + i);
    }
    return sum;
  }
}
