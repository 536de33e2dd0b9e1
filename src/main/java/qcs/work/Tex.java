package qcs.work;

import java.util.HashMap;
import java.util.Map;

/** Text inside LaTeX. */
public final class Tex {
  private static final Map<Character, String> COMMANDS = commands();

  private Tex() {}

  /** LaTeX that prints the text as typed, on one line, with no package and in the default fonts. */
  public static String escape(String text) {
    StringBuilder latex = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      String command = COMMANDS.get(text.charAt(i));
      if (command == null) {
        latex.append(text.charAt(i));
      } else {
        latex.append(command);
      }
    }
    return latex.toString();
  }

  private static Map<Character, String> commands() {
    Map<Character, String> commands = new HashMap<>();
    put(commands, "&%$#_{}", "& % $ # _ { }", "\\%s");
    put(
        commands,
        "\\~^<>|–—…",
        "backslash asciitilde asciicircum less greater bar endash emdash ellipsis",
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
    commands.putAll(Map.of('−', "$-$", '\n', " ", '\r', " ", '\t', " "));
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
