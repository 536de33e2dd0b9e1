package qcs.kernel.exercise;

import java.util.List;
import java.util.Locale;
import qcs.work.Numbers;
import qcs.work.Require;

/** Accepts one word or phrase, whatever its case, its quotes and the small words before it. */
public final class WordKey implements AnswerKey {
  private final String expected;
  private final List<String> choices;

  /** A key for this word. */
  public WordKey(String expected) {
    this(expected, List.of());
  }

  private WordKey(String expected, List<String> choices) {
    this.expected = bare(expected);
    this.choices = choices;
  }

  /** This key, for a question that offers these words. */
  public WordKey among(List<String> words) {
    WordKey key = new WordKey(expected, words);
    if (!key.offers(expected)) {
      throw Require.refusal("the choices", "words that include the answer, " + expected, words);
    }
    return key;
  }

  @Override
  public Mark mark(String typed) {
    String shown = '"' + typed.replace("\"", "") + '"';
    if (bare(typed).equals(expected)) {
      return Mark.right(shown);
    }
    return choices.isEmpty() || offers(bare(typed))
        ? Mark.wrong(shown)
        : Mark.askAgain(shown + " is not among the choices. Type " + prompt() + ".");
  }

  @Override
  public Mark mark(double number) {
    return mark(Numbers.exact(number));
  }

  @Override
  public String prompt() {
    return choices.isEmpty() ? "a word" : "one of these words: " + String.join(", ", choices);
  }

  private boolean offers(String word) {
    return choices.stream().map(WordKey::bare).anyMatch(word::equals);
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
