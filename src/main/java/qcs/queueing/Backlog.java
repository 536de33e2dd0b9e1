package qcs.queueing;

import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import qcs.work.Bisection;
import qcs.work.Cancellation;

/**
 * The number waiting in M/D/s, by Wiener–Hopf factorisation. Write 1 − e^(a(z−1))/zˢ as (1 − 1/z)(1
 * − z/z₀)·exp(Σ dⱼzʲ), where z₀ > 1 is its other real zero. Then E[z^L] = F(1)/F(z), with F(z) = (1
 * − z/z₀)·exp(Σ_{j>0} dⱼzʲ). The dⱼ come from one FFT on the circle |z| = √z₀, and fall off within
 * some 15√s terms at every load.
 */
final class Backlog {
  /** ln z₀. */
  private final double rate;

  private final double[] coefficients;

  Backlog(int servers, double load) {
    rate = tailRate(load);
    int points = 2 * Integer.highestOneBit((int) (64 + 40 * Math.sqrt(servers)));
    double[][] values = new double[2][points];
    for (int k = 0; k < points / 2; k++) {
      // Half a step off the real axis, where the factors would cancel.
      double angle = 2 * Math.PI * (k + 0.5) / points;
      double real = servers * (load * realExpm1(rate / 2, angle) - rate / 2);
      double imaginary = servers * (load * Math.exp(rate / 2) * Math.sin(angle) - angle);
      // The two known factors are conjugates, so their phases cancel.
      values[0][k] = logDistance(real, imaginary) - 2 * logDistance(-rate / 2, angle);
      values[1][k] = Math.atan2(-Math.exp(real) * Math.sin(imaginary), -realExpm1(real, imaginary));
      values[0][points - 1 - k] = values[0][k];
      values[1][points - 1 - k] = -values[1][k];
    }
    FastFourierTransformer.transformInPlace(
        values, DftNormalization.STANDARD, TransformType.FORWARD);
    coefficients = new double[points / 2];
    for (int j = 1; j < coefficients.length; j++) {
      double shift = Math.PI * j / points;
      double real = values[0][j] * Math.cos(shift) + values[1][j] * Math.sin(shift);
      coefficients[j] = real / points * Math.exp(-j * rate / 2);
    }
  }

  /** ln z₀, the y > 0 with ρ(eʸ − 1) = y. */
  static double tailRate(double load) {
    return Bisection.firstDouble(
        0, 700, 0, y -> (y < 1e-5 ? y / 2 + y * y / 6 : Math.expm1(y) / y - 1) > (1 - load) / load);
  }

  /** E[L] = −F′(1)/F(1). */
  double mean() {
    double mean = 1 / Math.expm1(rate);
    for (int j = 1; j < coefficients.length; j++) {
      mean -= j * coefficients[j];
    }
    return mean;
  }

  /** P(L ≥ n) for any n. */
  IntToDoubleFunction tail() {
    double ratio = Math.exp(-rate);
    double[] series = exponentialSeries();
    int last = series.length - 1;
    double[] scaled = new double[series.length];
    for (int n = 0; n <= last; n++) {
      scaled[n] = series[n] + (n > 0 ? ratio * scaled[n - 1] : 0);
    }
    double[] atLeast = new double[series.length];
    atLeast[last] = Math.max(0, scaled[last]);
    for (int n = last - 1; n >= 0; n--) {
      atLeast[n] = atLeast[n + 1] - Math.expm1(-rate) * Math.max(0, scaled[n]);
    }
    return n -> n <= 0 ? 1 : n <= last ? atLeast[n] : atLeast[last] * Math.exp(-rate * (n - last));
  }

  /** The coefficients of exp(−Σ dⱼ(zʲ − 1)). */
  private double[] exponentialSeries() {
    double[] series = new double[coefficients.length];
    double sum = 0;
    for (double coefficient : coefficients) {
      sum += coefficient;
    }
    series[0] = Math.exp(sum);
    for (int n = 1; n < series.length; n++) {
      Cancellation.check();
      for (int j = 1; j <= n; j++) {
        series[n] -= j * coefficients[j] * series[n - j];
      }
      series[n] /= n;
    }
    return series;
  }

  /** ln |1 − e^(x + iy)|. */
  private static double logDistance(double x, double y) {
    return Math.log(Math.hypot(realExpm1(x, y), Math.exp(x) * Math.sin(y)));
  }

  /** The real part of e^(x + iy) − 1. */
  private static double realExpm1(double x, double y) {
    double halfSine = Math.sin(y / 2);
    return Math.expm1(x) * Math.cos(y) - 2 * halfSine * halfSine;
  }
}
