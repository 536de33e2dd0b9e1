package qcs.window;

import org.apache.commons.math3.special.Gamma;

/**
 * The binomial law, for 0 &lt; p &lt; 1. Ours, because the libraries' count trials in an int and
 * round 1 − p, where we have 10¹⁴⁰ trials at p = 10⁻¹⁴⁰. Each tail is summed in its own right.
 */
record Binomial(double trials, double success) {
  private static final double HALF_LOG_TWO_PI = 0.5 * Math.log(2 * Math.PI);
  private static final double NEGLIGIBLE = 1e-17;

  /** P(X = k), by Loader's saddle-point form, which subtracts no large logarithms. */
  double probability(int k) {
    if (k > trials) {
      return 0;
    }
    if (k == 0) {
      return Math.exp(trials * Math.log1p(-success));
    }
    if (k == trials) {
      return Math.pow(success, k);
    }
    double failures = trials - k;
    double surplus = k - trials * success;
    double exponent =
        stirlingError(trials)
            - stirlingError(k)
            - stirlingError(failures)
            - deviance(k, trials * success, surplus)
            - deviance(failures, trials * (1 - success), -surplus);
    return Math.exp(exponent - HALF_LOG_TWO_PI) * Math.sqrt(trials / failures / k);
  }

  /** P(X &lt; n). */
  double below(int n) {
    if (n > trials) {
      return 1;
    }
    if (Double.isInfinite(trials)) {
      return 0;
    }
    return n > trials * success + 0.5 ? 1 - sumUpFrom(n) : sumDownFrom(n - 1);
  }

  /** P(X ≥ n). */
  double atLeast(int n) {
    return n > trials * success + 0.5 ? sumUpFrom(n) : 1 - below(n);
  }

  private double sumUpFrom(int first) {
    double sum = 0;
    double term = probability(first);
    for (int k = first; term > NEGLIGIBLE * sum; k++) {
      sum += term;
      term *= (trials - k) * success / ((k + 1) * (1 - success));
    }
    return sum;
  }

  private double sumDownFrom(int first) {
    double sum = 0;
    double term = probability(first);
    for (int k = first; term > NEGLIGIBLE * sum; k--) {
      sum += term;
      term *= k * (1 - success) / ((trials - k + 1) * success);
    }
    return sum;
  }

  /** ln x! less Stirling's approximation of it. */
  private static double stirlingError(double x) {
    if (x < 16) {
      return Gamma.logGamma(x + 1) - (x + 0.5) * Math.log(x) + x - HALF_LOG_TWO_PI;
    }
    double y = 1 / (x * x);
    return (1.0 / 12 - y * (1.0 / 360 - y * (1.0 / 1260 - y * (1.0 / 1680 - y / 1188)))) / x;
  }

  /** x·ln(x/mean) − (x − mean), given x − mean exactly; a series where the terms cancel. */
  private static double deviance(double x, double mean, double surplus) {
    double ratio = surplus / (x + mean);
    if (Math.abs(ratio) >= 0.1) {
      return x * Math.log(x / mean) - surplus;
    }
    double sum = surplus * ratio;
    double power = 2 * ratio * x;
    for (int odd = 3; odd < 21; odd += 2) {
      power *= ratio * ratio;
      sum += power / odd;
    }
    return sum;
  }
}
