package qcs.code;

/**
 * −ln of the chance that a packet survives one hop.
 *
 * @param error its standard error over its value: 0 if it is exact, and NaN if it is extrapolated
 *     from where it could be sampled
 */
public record Hazard(double value, double error) {
  /** The 97.5% point of Student's law for the groups of a sample. */
  private static final double STUDENT = 2.02;

  /** The low end of its 95% interval; NaN if it has none. */
  public double low() {
    return value * Math.exp(-STUDENT * error);
  }

  /** The high end. */
  public double high() {
    return value * Math.exp(STUDENT * error);
  }
}
