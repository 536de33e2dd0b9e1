package qcs.solve;

import qcs.code.Encoding;
import qcs.code.Hazard;
import qcs.window.BatchLaw;

/** How a number was obtained, from the surest way to the least sure. */
public enum Method {
  EXACT,
  APPROXIMATE,
  SIMULATED;

  /** That of a formula, which is exact unless it is an approximation or an input was sampled. */
  public static Method ofFormula(boolean exact) {
    return exact ? EXACT : APPROXIMATE;
  }

  /** That of a law of B. */
  public static Method of(BatchLaw law) {
    return law.isExact() ? EXACT : SIMULATED;
  }

  /** That of a point on a code's curve, which has no error where it is extrapolated. */
  public static Method of(Encoding code, Hazard point) {
    return !code.isSampled() ? EXACT : Double.isNaN(point.error()) ? APPROXIMATE : SIMULATED;
  }

  /** That of what rests on both this and another. */
  public Method and(Method other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** Whether it is exact. */
  public boolean isExact() {
    return this == EXACT;
  }

  /** Whether it is simulated. */
  public boolean isSimulated() {
    return this == SIMULATED;
  }
}
