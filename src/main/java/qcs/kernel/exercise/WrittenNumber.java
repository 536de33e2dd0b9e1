package qcs.kernel.exercise;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A number as somebody wrote it.
 *
 * @param value what it comes to; 37.5% is 0.375
 * @param percent whether it has a per cent sign
 * @param unit the words after it, if any
 */
record WrittenNumber(double value, boolean percent, String unit) {
  /** No answer is longer, and so brackets cannot nest deeper than the stack. */
  private static final int MOST_CHARACTERS = 500;

  /** Each way to read the text, the likeliest first: 6,390 is 6390 to some, and 6.39 to others. */
  static List<WrittenNumber> readingsOf(String text) {
    if (text.length() > MOST_CHARACTERS) {
      return List.of();
    }
    String plain = inPlainSigns(text);
    return Stream.of(Arithmetic.Comma.values())
        .flatMap(comma -> Arithmetic.read(plain, comma).stream())
        .distinct()
        .toList();
  }

  private static String inPlainSigns(String text) {
    return Normalizer.normalize(text.replaceAll("⁻?[⁰¹²³⁴-⁹]+", "^$0"), Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("(?s)^.*[=≈~]|^\\s*(?:about|roughly)\\b|[\"“”]|\\bmath\\.|[.;]\\s*$", "")
        .replaceAll("(?<=\\d)(?:_+(?=\\d)|[ '’](?=\\d{3}(?!\\d)))", "")
        .replaceAll("[−–]", "-")
        .replaceAll("[×·⋅]", "*")
        .replaceAll("[÷⁄]", "/")
        .replaceAll("[\\[{]", "(")
        .replaceAll("[\\]}]", ")")
        .replaceAll("per ?cent", "%")
        .replace("**", "^")
        .replace("√", " sqrt ")
        .replace("π", " pi ");
  }
}
