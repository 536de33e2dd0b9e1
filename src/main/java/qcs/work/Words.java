package qcs.work;

/** A user's text, as tables and charts show it. */
public final class Words {
  private Words() {}

  /** The text, cut after so many code points with an ellipsis if it is longer. */
  public static String shortened(String text, int codePoints) {
    return text.codePointCount(0, text.length()) <= codePoints
        ? text
        : text.substring(0, text.offsetByCodePoints(0, codePoints)) + "…";
  }
}
