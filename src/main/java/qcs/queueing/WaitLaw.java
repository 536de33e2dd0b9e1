package qcs.queueing;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Beta;
import qcs.law.Atoms;
import qcs.work.Cancellation;

/** The law of the wait W. */
@FunctionalInterface
interface WaitLaw {
  /** Nobody waits. */
  WaitLaw NONE = (horizon, cells) -> time -> 0;

  /**
   * P(W > t) for t from 0 to the horizon. A law that is solved on a grid uses at least so many
   * cells; a closed form ignores both arguments.
   */
  DoubleUnaryOperator survivalUpTo(double horizon, int cells);

  /** A wait that is exponential for those who wait at all. */
  static WaitLaw exponential(double waitProbability, double rate) {
    return (horizon, cells) -> time -> waitProbability * Math.exp(-rate * time);
  }

  /**
   * A wait that outlasts k events with the k-th chance, of which the last is 0. The first event
   * comes at the rate, and each raises that by the growth.
   */
  static WaitLaw afterEvents(double[] stillWaiting, double rate, double growth) {
    int last = stillWaiting.length - 1;
    return (horizon, cells) -> {
      double step = Math.min(horizon, (last + 2.0 * Poisson.reach(last)) / rate) / cells;
      double[] survival = new double[cells + 1];
      for (int cell = 0; cell <= cells; cell++) {
        Cancellation.check();
        survival[cell] =
            growth == 0 || cell == 0
                ? new Poisson(rate * step * cell).expect(k -> stillWaiting[Math.min(k, last)])
                : negativeBinomialMean(stillWaiting, rate / growth, growth * step * cell);
      }
      return time -> interpolate(survival, time / step);
    };
  }

  /**
   * E[values[K]], which is 0 beyond them, for P(K = k) = Γ(r + k)/(Γ(r)k!)·pʳ(1 − p)ᵏ and p =
   * e^(−x). That is the count of a birth process whose rate grows in equal steps (Yule 1925).
   */
  private static double negativeBinomialMean(double[] values, double r, double x) {
    double q = -Math.expm1(-x);
    int peak = (int) Math.max(0, Math.min(values.length - 1, (r - 1) * Math.expm1(x)));
    double largest =
        Math.exp(peak * Math.log(q) - r * x - Beta.logBeta(r, peak + 1.0)) / (r + peak);
    double sum = values[peak];
    double term = 1;
    for (int k = peak + 1; k < values.length && term > Atoms.NEGLIGIBLE; k++) {
      term *= q * (r + k - 1) / k;
      sum += term * values[k];
    }
    term = 1;
    for (int k = peak; k > 0 && term > Atoms.NEGLIGIBLE; k--) {
      term *= k / (q * (r + k - 1));
      sum += term * values[k - 1];
    }
    return largest * sum;
  }

  /** The straight line between table[⌊x⌋] and the next; the last entry holds beyond the end. */
  static double interpolate(double[] table, double x) {
    int below = (int) x;
    return below >= table.length - 1
        ? table[table.length - 1]
        : table[below] + (x - below) * (table[below + 1] - table[below]);
  }
}
