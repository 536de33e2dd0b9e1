package qcs.work;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Text inside LaTeX, and what a document needs to typeset it. */
public final class Tex {
  private static final Map<Character, String> COMMANDS = commands();

  /** A lone Greek letter is a symbol, which every TeX has. Two in a row are part of a word. */
  private static final Pattern GREEK_WORD = Pattern.compile("\\p{IsGreek}{2}");

  /** These are the characters of pdfLaTeX's T1 encoding, which is for European languages. */
  private static final String T1 = "\\u00A0-\\u017EȘșȚț‘’‚“”„‹›€•†‡‰™&&[^ĦħĸĿŀŉŦŧ]";

  private static final Pattern BEYOND_T1 = Pattern.compile("[^\\p{ASCII}[" + T1 + "]]");
  private static final Pattern BEYOND_ASCII = Pattern.compile("[^\\p{ASCII}]|\\\\textquotedbl");
  private static final int MOST_NAMED = 20;

  private Tex() {}

  /** Returns LaTeX that prints the text as typed, on one line. */
  public static String escape(String typed) {
    String text = Normalizer.normalize(typed, Normalizer.Form.NFC);
    boolean greek = GREEK_WORD.matcher(text).find();
    StringBuilder latex = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      boolean inWord =
          greek && Character.UnicodeScript.of(character) == Character.UnicodeScript.GREEK;
      if (i > 0 && text.charAt(i - 1) == character && "-,<>".indexOf(character) >= 0) {
        // TeX would join the pair into a dash or a quotation mark.
        latex.append("\\kern0pt{}");
      }
      String plain = Character.isISOControl(character) ? " " : String.valueOf(character);
      latex.append(inWord ? plain : COMMANDS.getOrDefault(character, plain));
    }
    return latex.toString();
  }

  /** Escapes text for an export of a notebook, whose own font lacks most other alphabets. */
  public static String escapeForExport(String text) {
    String latex = escape(text);
    return BEYOND_T1.matcher(latex).find()
        ? "{\\ifdefined\\fontspec\\IfFontExistsTF{DejaVu Serif}"
            + ("{\\fontspec{DejaVu Serif}[Scale=MatchLowercase]}{}\\fi " + latex + "}")
        : latex;
  }

  /** Returns whether pdfLaTeX needs the T1 encoding for this LaTeX. */
  public static boolean needsT1(String latex) {
    return BEYOND_ASCII.matcher(latex).find();
  }

  /** Returns the first few characters of this LaTeX that only a Unicode engine can set, if any. */
  public static String beyondPdfLatex(String latex) {
    return BEYOND_T1
        .matcher(latex)
        .results()
        .map(MatchResult::group)
        .distinct()
        .limit(MOST_NAMED)
        .collect(Collectors.joining(" "));
  }

  private static Map<Character, String> commands() {
    Map<Character, String> commands = new HashMap<>();
    put(commands, "&%$#_{}", "& % $ # _ { }", "\\%s");
    put(
        commands,
        "\\~^<>|–—…'`\"",
        "backslash asciitilde asciicircum less greater bar endash emdash ellipsis quotesingle"
            + " asciigrave quotedbl",
        "\\text%s{}");
    put(commands, "∞±×≤≥≈→√·µ", "infty pm times leq geq approx to surd cdot mu", "$\\%s$");
    put(
        commands,
        "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ",
        "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma"
            + " tau upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega",
        "$\\%s$");
    put(commands, "₀₁₂₃₄₅₆₇₈₉", "0 1 2 3 4 5 6 7 8 9", "$_%s$");
    put(commands, "⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0 1 2 3 4 5 6 7 8 9 -", "$^%s$");
    commands.put('−', "$-$");
    return Map.copyOf(commands);
  }

  private static void put(
      Map<Character, String> commands, String characters, String names, String pattern) {
    String[] each = names.split(" ", -1);
    for (int i = 0; i < each.length; i++) {
      commands.put(characters.charAt(i), pattern.replace("%s", each[i]));
    }
  }
}
