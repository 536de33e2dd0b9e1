package qcs.simulation.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * An estimate from independent groups.
 *
 * @param deviations each group's part in its error, to first order
 * @param witnesses the groups that saw anything of it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
public record Pooled(double value, double[] deviations, int witnesses) {
  /** The most groups that a run has. */
  public static final int GROUPS = 32;

  /** Fewer give no interval. */
  public static final int FEWEST_GROUPS = 8;

  private static final double[] STUDENT = new double[GROUPS + 1];

  /** One sum over all groups divided by another; 0 if nothing was counted. */
  public static <T> Pooled ratio(
      List<T> groups, ToDoubleFunction<T> sum, ToDoubleFunction<T> count) {
    double[] sums = groups.stream().mapToDouble(sum).toArray();
    double[] counts = groups.stream().mapToDouble(count).toArray();
    double total = Math.max(Double.MIN_NORMAL, Arrays.stream(counts).sum());
    double value = Arrays.stream(sums).sum() / total;
    double[] deviations = new double[sums.length];
    Arrays.setAll(deviations, group -> (sums[group] - value * counts[group]) / total);
    return new Pooled(value, deviations, (int) Arrays.stream(counts).filter(n -> n > 0).count());
  }

  /** A value that needs no simulation. */
  public static Pooled known(double value, int groups) {
    return new Pooled(value, new double[groups], groups);
  }

  /** The standard errors in the half-width of a 95% interval from so many groups. */
  public static synchronized double student(int groups) {
    if (STUDENT[groups] == 0) {
      STUDENT[groups] =
          new TDistribution(null, Math.max(1, groups - 1)).inverseCumulativeProbability(0.975);
    }
    return STUDENT[groups];
  }

  /** The estimate of the sum of the two. */
  public Pooled plus(Pooled other) {
    double[] sums = new double[deviations.length];
    Arrays.setAll(sums, group -> deviations[group] + other.deviations[group]);
    return new Pooled(value + other.value, sums, Math.min(witnesses, other.witnesses));
  }

  /** The estimate of factor · x + shift. */
  public Pooled affine(double factor, double shift) {
    return new Pooled(
        factor * value + shift,
        Arrays.stream(deviations).map(d -> factor * d).toArray(),
        witnesses);
  }

  /** Infinite if too few groups saw anything. */
  public double standardError() {
    if (witnesses < FEWEST_GROUPS) {
      return Double.POSITIVE_INFINITY;
    }
    // Scaled, since the square of a time can overflow.
    double scale = Arrays.stream(deviations).map(Math::abs).max().orElse(0);
    if (scale == 0) {
      return 0;
    }
    double squares = Arrays.stream(deviations).map(each -> Math.pow(each / scale, 2)).sum();
    return scale * Math.sqrt(squares * witnesses / (witnesses - 1));
  }

  /** The standard errors in the half-width of its 95% interval. */
  public double student() {
    return student(witnesses);
  }
}
