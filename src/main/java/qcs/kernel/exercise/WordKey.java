package qcs.kernel.exercise;

import java.util.Locale;
import qcs.work.Numbers;

/** Accepts one word or phrase, whatever its case, its quotes and the small words before it. */
public final class WordKey implements AnswerKey {
  private final String expected;

  /** A key for this word. */
  public WordKey(String expected) {
    this.expected = bare(expected);
  }

  @Override
  public Mark mark(String typed) {
    String shown = '"' + typed.replace("\"", "") + '"';
    return bare(typed).equals(expected) ? Mark.right(shown) : Mark.wrong(shown);
  }

  @Override
  public Mark mark(double number, String code) {
    return mark(Numbers.exact(number));
  }

  @Override
  public String prompt() {
    return "a word";
  }

  @Override
  public AnswerKey in(String unit) {
    throw new IllegalArgumentException(
        "the unit \"" + unit + "\" needs an exercise whose answer is a number, not a word");
  }

  private static String bare(String words) {
    return words
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\"'`“”‘’]|[.!\\s]+$", "")
        .replaceAll("\\s+", " ")
        .strip()
        .replaceFirst("^(?:(?:it|its|is|stays|about|the) )+", "");
  }
}
