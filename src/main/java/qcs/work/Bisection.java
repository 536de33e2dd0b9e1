package qcs.work;

import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;

/** Finds where a condition starts to hold, if it holds from there on. Jumps do it no harm. */
public final class Bisection {
  private Bisection() {}

  /** The least int in [low, high) at which it holds, or else high. */
  public static int firstInt(int low, int high, IntPredicate holds) {
    int from = low;
    int to = high;
    while (from < to) {
      int middle = from + (to - from) / 2;
      if (holds.test(middle)) {
        to = middle;
      } else {
        from = middle + 1;
      }
    }
    return to;
  }

  /** The least double in (low, high] at which it holds, to a relative tolerance, or else high. */
  public static double firstDouble(
      double low, double high, double tolerance, DoublePredicate holds) {
    double from = low;
    double to = high;
    for (double middle = from / 2 + to / 2;
        to - from > tolerance * to && from < middle && middle < to;
        middle = from / 2 + to / 2) {
      Cancellation.check();
      if (holds.test(middle)) {
        to = middle;
      } else {
        from = middle;
      }
    }
    return to;
  }
}
