package qcs.chart.table;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import qcs.chart.common.Text;
import qcs.work.NumberStyle;
import qcs.work.Numbers;
import qcs.work.Tex;

/**
 * The LaTeX of one cell, in the two parts before and after a number's decimal point. Widths are
 * estimates, in points, for a document set in 10 points.
 */
record TexCell(String head, double headWidth, String tail, double tailWidth) {
  static final TexCell MISSING = new TexCell("--", 5, "", 0);

  /** At this size the font of the charts is a little wider than TeX's, so it stands in for that. */
  static final double TEXT_SIZE = 10.6;

  private static final Pattern NUMBER = Pattern.compile("(-?)([^.e]+)(\\.\\d+)?(?:e(-?\\d+))?");
  private static final double DIGIT = 5;
  private static final double POINT = 2.8;
  private static final double SIGN = 7.8;

  /** A sign between two numbers has a space on each side. */
  private static final double OPERATOR = 12.3;

  private static final double SCRIPT_SCALE = 0.8;

  static TexCell text(String text) {
    return new TexCell(Tex.escape(text), Text.widthOf(text, TEXT_SIZE), "", 0);
  }

  /**
   * Returns a number as {@link NumberStyle} writes it. Signs, powers and infinity need maths mode.
   */
  static TexCell number(String text) {
    Matcher parts = NUMBER.matcher(text);
    if (!parts.matches()) {
      return text(text);
    }
    String whole = parts.group(1) + parts.group(2);
    String head = whole.matches("\\d+") ? whole : "$" + whole.replace("∞", "\\infty") + "$";
    double width =
        SIGN * parts.group(1).length() + DIGIT * parts.group(2).replace("∞", "00").length();
    TexCell cell = new TexCell(head, width, "", 0);
    String fraction = parts.group(3);
    cell = fraction == null ? cell : cell.plus(fraction, POINT + DIGIT * (fraction.length() - 1));
    String power = parts.group(4);
    return power == null
        ? cell
        : cell.plus("${}\\times10^{" + power + "}$", OPERATOR + DIGIT * (2.3 + power.length()));
  }

  /**
   * Returns this estimate with its interval: as ± its half-width, or with each side's own reach.
   */
  TexCell withInterval(
      double value, double low, double high, OptionalInt decimals, boolean symmetric) {
    if (!(low < high)) {
      return this;
    }
    if (decimals.isEmpty() || !(low <= value && value <= high)) {
      NumberStyle style = NumberStyle.fitting(new double[] {low, high});
      TexCell from = number(style.format(low));
      TexCell to = number(style.format(high));
      return plus("~[" + from.latex() + ", " + to.latex() + "]", from.width() + to.width() + 16);
    }
    if (symmetric) {
      TexCell half = number(NumberStyle.rounded((high - low) / 2, decimals.getAsInt()));
      return plus("${}\\pm" + half.maths() + "$", OPERATOR + half.width());
    }
    TexCell above = number(NumberStyle.rounded(high - value, decimals.getAsInt()));
    TexCell below = number(NumberStyle.rounded(value - low, decimals.getAsInt()));
    return plus(
        "$^{+" + above.maths() + "}_{-" + below.maths() + "}$",
        1 + SCRIPT_SCALE * (SIGN + Math.max(above.width(), below.width())));
  }

  /**
   * Returns its LaTeX with the tail padded to this width, so that a column's decimal points line
   * up.
   */
  String latex(double widestTail) {
    String em = Numbers.rounded(widestTail / 10, 3) + "em";
    return tailWidth == widestTail ? latex() : head + "\\makebox[" + em + "][l]{" + tail + "}";
  }

  private String latex() {
    return head + tail;
  }

  private String maths() {
    return latex().replace("$", "");
  }

  private double width() {
    return headWidth + tailWidth;
  }

  private TexCell plus(String more, double width) {
    return new TexCell(head, headWidth, tail + more, tailWidth + width);
  }
}
