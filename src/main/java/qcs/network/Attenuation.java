package qcs.network;

import qcs.work.Limit;
import qcs.work.Numbers;
import qcs.work.Require;

/** Loss by α(L₀) = a0 + a2·L₀² + a4·L₀⁴ dB/km over 2L km, so that p = 10^(−α·2L/10). */
public record Attenuation(double a0, double a2, double a4) implements LossModel {
  /** The paper's printed fit for the [[48, 6, 8]] code at 90% efficiency. */
  public static final LossModel ALL_PHOTONIC = allPhotonic(277e-6, 29e-6);

  /** α = a2·L₀² + a4·L₀⁴. */
  public static LossModel allPhotonic(double a2, double a4) {
    return new Attenuation(
        0, Require.nonNegative("coefficient a2", a2), Require.nonNegative("coefficient a4", a4));
  }

  /** An attenuation that repeaters do not help. */
  public static LossModel fiber(double dbPerKm) {
    return new Attenuation(Require.nonNegative("attenuation in dB/km", dbPerKm), 0, 0);
  }

  /** With the paper's coefficients, the fit of its Appendix D. */
  @Override
  public double attenuation(double spacing) {
    Require.nonNegative("spacing L0", spacing);
    return a0 + (a2 + a4 * spacing * spacing) * spacing * spacing;
  }

  /** The paper's equation 5. */
  @Override
  public double success(double distance, int repeaters) {
    checkArm(distance, repeaters);
    return Math.pow(10, -attenuation(distance / (repeaters + 1)) * distance / 5);
  }

  @Override
  public String toString() {
    return a2 == 0 && a4 == 0
        ? "fiber(" + Numbers.exact(a0) + ")"
        : "allPhotonic(" + Numbers.rounded(a2, 6) + ", " + Numbers.rounded(a4, 6) + ")";
  }

  static void checkArm(double distance, int repeaters) {
    Require.nonNegative("distance L", distance);
    Require.count("repeaters N", repeaters, 0, Limit.REPEATERS);
  }
}
