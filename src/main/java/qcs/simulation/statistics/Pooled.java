package qcs.simulation.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * An estimate from independent groups.
 *
 * @param deviations each group's part in its error, to first order
 * @param witnesses the groups that saw anything of it, less one for each control variate
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
public record Pooled(double value, double[] deviations, int witnesses) {
  /** The most groups that a run has. */
  public static final int MOST_GROUPS = 128;

  /** Fewer groups than this give no interval. */
  public static final int FEWEST_GROUPS = 8;

  private static final double[] STUDENT = new double[MOST_GROUPS + 1];

  /** One sum over all groups divided by another; 0 if nothing was counted. */
  public static <T> Pooled ratio(
      List<T> groups, ToDoubleFunction<T> sum, ToDoubleFunction<T> count) {
    double[] sums = new double[groups.size()];
    double[] counts = new double[sums.length];
    for (int group = 0; group < sums.length; group++) {
      sums[group] = sum.applyAsDouble(groups.get(group));
      counts[group] = count.applyAsDouble(groups.get(group));
    }
    return ratio(sums, counts);
  }

  private static Pooled ratio(double[] sums, double[] counts) {
    double sum = 0;
    double total = Double.MIN_NORMAL;
    int witnesses = 0;
    for (int group = 0; group < sums.length; group++) {
      sum += sums[group];
      total += counts[group];
      witnesses += counts[group] > 0 ? 1 : 0;
    }
    double[] deviations = new double[sums.length];
    for (int group = 0; group < sums.length; group++) {
      deviations[group] = (sums[group] - sum / total * counts[group]) / total;
    }
    return new Pooled(sum / total, deviations, witnesses);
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
    double scale = Double.MIN_VALUE;
    for (double deviation : deviations) {
      scale = Math.max(scale, Math.abs(deviation));
    }
    double squares = 0;
    for (double deviation : deviations) {
      squares += (deviation / scale) * (deviation / scale);
    }
    return scale * Math.sqrt(squares * witnesses / (witnesses - 1));
  }

  /** The standard errors in the half-width of its 95% interval. */
  public double student() {
    return student(witnesses);
  }
}
