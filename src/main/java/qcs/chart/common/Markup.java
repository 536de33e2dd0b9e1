package qcs.chart.common;

import java.text.Normalizer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Subscripts and superscripts, typed as in TeX. Each of their characters is kept behind a Unicode
 * noncharacter, so that a title can be joined to text from data, which must stay as it is.
 */
public final class Markup {
  static final String LOWERED = "\uFDD0";
  static final String RAISED = "\uFDD1";

  private static final Pattern TYPED = Pattern.compile("(\\\\?)([_^])\\{([^{}\\v]+)\\}");
  private static final Pattern PARSED =
      Pattern.compile("(?:" + LOWERED + ".)++|(?:" + RAISED + ".)++");
  private static final Pattern UNICODE_SUPERSCRIPT = Pattern.compile("[⁻⁰¹²³⁴-⁹]");

  private Markup() {}

  /** Reads <code>L_{crit}</code> and <code>x^{2}</code>. A backslash before one keeps it typed. */
  public static String parse(String typed) {
    return TYPED.matcher(typed).replaceAll(script -> Matcher.quoteReplacement(parsed(script)));
  }

  /** Returns the text as it is typed, for where no script can be drawn. */
  public static String typed(String parsed) {
    return PARSED
        .matcher(parsed)
        .replaceAll(
            script ->
                (script.group().startsWith(LOWERED) ? "_{" : "^{")
                    + Matcher.quoteReplacement(unmarked(script.group()))
                    + "}");
  }

  /** Our font has few of Unicode's superscripts, so they are all set from plain characters. */
  static String withUnicodeSuperscripts(String text) {
    return UNICODE_SUPERSCRIPT
        .matcher(text)
        .replaceAll(one -> RAISED + Normalizer.normalize(one.group(), Normalizer.Form.NFKC));
  }

  static String unmarked(String parsed) {
    return parsed.replace(LOWERED, "").replace(RAISED, "");
  }

  private static String parsed(MatchResult script) {
    return script.group(1).isEmpty()
        ? script
            .group(3)
            .replaceAll("(?s).", (script.group(2).equals("_") ? LOWERED : RAISED) + "$0")
        : script.group().substring(1);
  }
}
