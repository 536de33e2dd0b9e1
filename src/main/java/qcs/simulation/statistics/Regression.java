package qcs.simulation.statistics;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The method of control variates. Each group of a run has sums whose mean is known to be 0. A
 * statistic is regressed on them, and the intercept estimates it with less variance.
 */
public final class Regression {
  /** With fewer groups than this for each control, fitting them would cost more than it gains. */
  public static final int GROUPS_FOR_EACH = 3;

  /**
   * A control whose mean lies so many standard errors from 0 has a tail that the run has not met,
   * and the fit would have to reach too far beyond its data.
   */
  private static final double FARTHEST = 4.5;

  /** A control of which the others leave less than this share is a combination of them. */
  private static final double DEPENDENT = 1e-6;

  /** The centred controls, made orthonormal, and the mean of each on that scale. */
  private final List<double[]> basis = new ArrayList<>();

  private final DoubleArrayList means = new DoubleArrayList();
  private final int groups;

  /** Takes the sums of each group. It leaves out the controls that are constant or unfit. */
  public Regression(List<double[]> sums) {
    groups = sums.size();
    int controls = sums.get(0).length;
    for (int i = 0; i < controls && GROUPS_FOR_EACH * controls <= groups; i++) {
      int control = i;
      include(sums.stream().mapToDouble(group -> group[control]).toArray());
    }
  }

  /** One step of Gram–Schmidt. */
  private void include(double[] column) {
    double mean = Arrays.stream(column).sum() / groups;
    double[] rest = Arrays.stream(column).map(value -> value - mean).toArray();
    double length = Math.sqrt(dot(rest, rest));
    double offset = mean;
    for (int i = 0; i < basis.size(); i++) {
      offset -= project(rest, basis.get(i)) * means.getDouble(i);
    }
    double left = Math.sqrt(dot(rest, rest));
    if (left > DEPENDENT * length && Math.abs(offset / left) * groups < FARTHEST) {
      basis.add(Arrays.stream(rest).map(value -> value / left).toArray());
      means.add(offset / left);
    }
  }

  /**
   * The controlled estimate of a ratio, whose divisor is controlled too. Its deviations are those
   * of the jackknife, which allows for groups with a long excursion having both extreme controls
   * and a large residual.
   */
  public Pooled control(Pooled ratio, Pooled divisor) {
    double[] residuals = ratio.deviations().clone();
    double shift = fit(residuals) / (1 - fit(divisor.deviations().clone()) / divisor.value());
    // Where the controls explain everything, an error of second order keeps the interval honest.
    double leftover = divisor.standardError() / divisor.value();
    for (int group = 0; group < groups && !basis.isEmpty(); group++) {
      double weight = 1;
      double leverage = 0;
      for (int i = 0; i < basis.size(); i++) {
        weight -= groups * basis.get(i)[group] * means.getDouble(i);
        leverage += basis.get(i)[group] * basis.get(i)[group];
      }
      residuals[group] *= weight / Math.max(DEPENDENT, 1 - leverage);
      residuals[group] += leftover * ratio.deviations()[group];
    }
    return new Pooled(ratio.value() - shift, residuals, ratio.witnesses() - basis.size());
  }

  /** Turns deviations into residuals, and returns the error that the controls account for. */
  private double fit(double[] deviations) {
    double error = 0;
    for (int i = 0; i < basis.size(); i++) {
      error += groups * project(deviations, basis.get(i)) * means.getDouble(i);
    }
    return error;
  }

  /** Takes out of a vector its part along a unit vector, and returns the size of that part. */
  private static double project(double[] vector, double[] unit) {
    double size = dot(vector, unit);
    for (int i = 0; i < vector.length; i++) {
      vector[i] -= size * unit[i];
    }
    return size;
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
