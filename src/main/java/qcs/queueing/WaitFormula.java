package qcs.queueing;

/** How the mean wait at several servers is approximated. One server is always exact. */
public enum WaitFormula {
  /**
   * C²·W(M/M/s) + (1 − C²)·W(M/D/s), which is exact for constant and for exponential service. For
   * C² > 1, where that can go negative, it is Kimura's harmonic form.
   */
  INTERPOLATED,
  /** (1 + C²)/2 · W(M/M/s), by Lee and Longton (1959), as in the paper. */
  LEE_LONGTON,

  /**
   * No formula is chosen, so the best method is picked. This is the default.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).waitFormula(LEE_LONGTON).waitFormula(WaitFormula.AUTOMATIC)
   * }</pre>
   */
  AUTOMATIC
}
