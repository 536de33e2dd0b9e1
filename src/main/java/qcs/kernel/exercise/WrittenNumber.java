package qcs.kernel.exercise;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A number as somebody wrote it.
 *
 * @param value what it comes to; 37.5% is 0.375
 * @param percent whether it has a per cent sign
 * @param unit the words after it, if any
 */
record WrittenNumber(double value, boolean percent, String unit) {
  private static final int MOST_CHARACTERS = 500;

  /** Words around a number that change neither its value nor its unit. */
  private static final String FILLER =
      "^\\s*(?:(?:about|around|roughly|approx(?:imately)?|circa|ca)\\b\\.?|±|\\+/?-)"
          + "|\\b(?:on average|in (?:all|total))\\b";

  private static final Pattern CALCULATION_AND_UNIT =
      Pattern.compile(
          "(?s)(.*(?:[\\d)%!]|(?<!\\p{L})(?:pi|e)(?!\\p{L})))\\.?\\s*((?:/?\\s*\\p{L}[\\p{L}/ ]*)?)");
  private static final Pattern COMMA_GROUPS =
      Pattern.compile("(?<![\\d.])[1-9]\\d{0,2}(?:,\\d{3})+(?!\\d)");
  private static final Pattern POINT_GROUPS =
      Pattern.compile("(?<![\\d.])[1-9]\\d{0,2}(?:(?:\\.\\d{3})+(?=,\\d)|(?:\\.\\d{3}){2,})");

  /**
   * Each way to read the text, the likeliest first. A comma may group thousands, be the decimal
   * mark, or stand between arguments, so that 6,390 is 6390 to some and 6.39 to others.
   */
  static List<WrittenNumber> readingsOf(String text) {
    if (text.length() > MOST_CHARACTERS) {
      return List.of();
    }
    Matcher parts = CALCULATION_AND_UNIT.matcher(inPlainSigns(text));
    if (!parts.matches()) {
      return List.of();
    }
    String typed = parts.group(1);
    return Stream.of(
            COMMA_GROUPS.matcher(typed).replaceAll(number -> number.group().replace(",", "")),
            POINT_GROUPS
                .matcher(typed)
                .replaceAll(number -> number.group().replace(".", ""))
                .replaceAll(",(?=\\d)", "."),
            typed)
        .flatMap(reading -> Arithmetic.valueOf(withBrackets(reading)).stream().boxed())
        .distinct()
        .map(value -> new WrittenNumber(value, typed.contains("%"), parts.group(2).strip()))
        .toList();
  }

  private static String inPlainSigns(String text) {
    // Normalising alone would join the 13 of 13⅓ to its numerator, and the 2 of 2³ to its exponent.
    String apart = text.replaceAll("⁻?[⁰¹²³⁴-⁹]+", "^$0").replaceAll("[¼-¾⅐-⅞]", " $0");
    return Normalizer.normalize(apart, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("(?s)^[^<>]*(?<!!)[=≈~]|[\"“”]|\\bmath\\.|[.;]\\s*$", "")
        .replaceAll(FILLER, "")
        .replaceAll("(?<=\\d)(?:_+(?=\\d)|[ '’](?=\\d{3}(?!\\d)))", "")
        .replaceAll("[−–]", "-")
        .replaceAll("[×·⋅]|(?<!\\p{L})x(?!\\p{L})", "*")
        .replaceAll("[÷⁄]", "/")
        .replaceAll("[\\[{]", "(")
        .replaceAll("[\\]}]", ")")
        .replaceAll("per ?cent", "%")
        .replaceAll("thousand\\b", "*1e3")
        .replaceAll("million\\b", "*1e6")
        .replaceAll("billion\\b", "*1e9")
        .replace("**", "^")
        .replace("√", " sqrt ")
        .replace("π", " pi ")
        .strip();
  }

  /** Writes out what is understood on paper: 1 1/7, ln 100 and 2e^x. */
  private static String withBrackets(String calculation) {
    return calculation
        .replaceAll("(?<![\\d.])(\\d+) +(\\d+/\\d+)(?![\\d.])", "($1+$2)")
        .replaceAll("(ln|log(?:10|2)? |sqrt|exp)\\s*([\\d.]+)", "$1($2)")
        .replaceAll("(?<=\\d)e(?![-+]?\\d)", "*e")
        .replace("ln", "log")
        .replace(';', ',');
  }
}
