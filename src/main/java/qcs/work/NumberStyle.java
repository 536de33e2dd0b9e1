package qcs.work;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** How the numbers of one column are written: with the same decimals, so that they line up. */
public record NumberStyle(int decimals) {
  private static final int WIDEST_DIGITS = 8;
  private static final double SMALLEST_PLAIN = 1e-5;
  private static final double LARGEST_PLAIN = 1e10;

  /**
   * Returns enough decimals for the significant digits of each value, unless the column would get
   * too wide.
   */
  public static NumberStyle fitting(double[] values) {
    int decimals = 0;
    int wholeDigits = 1;
    for (double value : values) {
      if (value != 0 && inPlainRange(value)) {
        BigDecimal rounded = significant(value);
        decimals = Math.max(decimals, rounded.scale());
        wholeDigits = Math.max(wholeDigits, rounded.precision() - rounded.scale());
      }
    }
    return new NumberStyle(Math.max(0, Math.min(decimals, WIDEST_DIGITS - wholeDigits)));
  }

  /** Returns the value in those decimals, or with an exponent where they would lose it. */
  public String format(double value) {
    if (Double.isInfinite(value)) {
      return value > 0 ? "∞" : "-∞";
    }
    BigDecimal plain = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    BigDecimal rounded = significant(value);
    boolean keepsItsDigits = plain.precision() >= 2 || rounded.scale() <= decimals;
    if (value == 0 || (inPlainRange(value) && keepsItsDigits)) {
      return plain.toPlainString();
    }
    return scientific(rounded);
  }

  /**
   * Returns a finite value rounded to so many decimals, which may be negative, with its last zeros
   * kept.
   */
  public static String rounded(double value, int decimals) {
    BigDecimal rounded = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    if (rounded.signum() == 0) {
      return decimals > WIDEST_DIGITS ? "0" : rounded.toPlainString();
    }
    boolean plain =
        Math.abs(value) < LARGEST_PLAIN && (decimals <= WIDEST_DIGITS || inPlainRange(value));
    return plain ? rounded.toPlainString() : scientific(rounded);
  }

  private static String scientific(BigDecimal value) {
    int exponent = value.precision() - value.scale() - 1;
    return value.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  private static boolean inPlainRange(double value) {
    return Math.abs(value) >= SMALLEST_PLAIN && Math.abs(value) < LARGEST_PLAIN;
  }

  /** Keeps four digits, and three below 1, but a load or a probability near 1 shows how near. */
  private static BigDecimal significant(double value) {
    int digits = Math.abs(value) < 1 ? 3 : 4;
    if (value > 0.99 && value < 1) {
      digits = Math.min(WIDEST_DIGITS - 1, 2 + (int) -Math.log10(1 - value));
    }
    return BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
  }
}
