package qcs.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;

/** An estimate from independent groups, with each group's deviation from it, to first order. */
final class Pooled {
  private static final double[] STUDENT = new double[Layout.GROUPS + 1];

  private final double value;
  private final double[] deviations;

  /** The groups that saw anything of it. */
  private final int witnesses;

  private Pooled(double value, double[] deviations, int witnesses) {
    this.value = value;
    this.deviations = deviations;
    this.witnesses = witnesses;
  }

  /** One sum over all groups divided by another; 0 if nothing was counted. */
  static <T> Pooled ratio(List<T> groups, ToDoubleFunction<T> sum, ToDoubleFunction<T> count) {
    double[] sums = groups.stream().mapToDouble(sum).toArray();
    double[] counts = groups.stream().mapToDouble(count).toArray();
    double total = Math.max(1, Arrays.stream(counts).sum());
    double value = Arrays.stream(sums).sum() / total;
    double[] deviations = new double[sums.length];
    Arrays.setAll(deviations, group -> (sums[group] - value * counts[group]) / total);
    return new Pooled(value, deviations, (int) Arrays.stream(counts).filter(n -> n > 0).count());
  }

  /** A value that needs no simulation. */
  static Pooled known(double value, int groups) {
    return new Pooled(value, new double[groups], groups);
  }

  /** The standard errors in the half-width of a 95% interval from so many groups. */
  static synchronized double student(int groups) {
    if (STUDENT[groups] == 0) {
      STUDENT[groups] =
          new TDistribution(null, Math.max(1, groups - 1)).inverseCumulativeProbability(0.975);
    }
    return STUDENT[groups];
  }

  double value() {
    return value;
  }

  int witnesses() {
    return witnesses;
  }

  Pooled plus(Pooled other) {
    double[] sums = new double[deviations.length];
    Arrays.setAll(sums, group -> deviations[group] + other.deviations[group]);
    return new Pooled(value + other.value, sums, Math.min(witnesses, other.witnesses));
  }

  /** The estimate of factor · x + shift. */
  Pooled affine(double factor, double shift) {
    return new Pooled(
        factor * value + shift,
        Arrays.stream(deviations).map(d -> factor * d).toArray(),
        witnesses);
  }

  /** Infinite if too few groups saw anything. */
  double standardError() {
    if (witnesses < Layout.FEWEST_GROUPS) {
      return Double.POSITIVE_INFINITY;
    }
    // Scaled, since the square of a time can overflow.
    double scale = Arrays.stream(deviations).map(Math::abs).max().orElse(0);
    if (scale == 0) {
      return 0;
    }
    double squares =
        IntStream.range(0, deviations.length)
            .mapToDouble(group -> Math.pow(deviations[group] / scale, 2))
            .sum();
    return scale * Math.sqrt(squares * witnesses / (witnesses - 1));
  }

  double student() {
    return student(witnesses);
  }
}
