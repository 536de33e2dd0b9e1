package qcs.kernel.advice;

import java.util.Optional;
import java.util.regex.Matcher;
import qcs.kernel.help.CellScope;
import qcs.kernel.help.CellText;

/** Valid Java that a Python user would misread. It runs as Java has it, with a warning. */
public final class Pitfalls {
  private static final String BEFORE_A_NUMBER = "(?<![\\w.])";

  private Pitfalls() {}

  /** The warning for a snippet that is about to run, if it needs one. */
  public static Optional<String> in(String snippet, CellScope scope) {
    CellText cell = new CellText(snippet);
    return caret(cell, scope).or(() -> division(cell)).or(() -> floorDivision(cell));
  }

  /** Who means bits writes them in hexadecimal, or flips the last with {@code x ^ 1}. */
  private static Optional<String> caret(CellText cell, CellScope scope) {
    Matcher caret = cell.match("\\^(?!=)");
    while (caret.find()) {
      String base = cell.between(cell.operandStart(caret.start()), caret.start());
      int end = cell.operandEnd(caret.end());
      String exponent = cell.between(caret.end(), end);
      boolean looksLikeAPower =
          (base.matches("2|10") || exponent.matches("-\\d+|[2-9]|[1-9]\\d"))
              && !(base + " " + exponent).matches("(?i).*\\b0[xb].*");
      if (looksLikeAPower
          && isWhole(cell, cell.endBefore(caret.start()), scope)
          && isWhole(cell, end, scope)) {
        return Optional.of(
            "^ is exclusive or in Java, so 2 ^ 3 is 1. "
                + PythonSyntax.power(cell, caret.start(), caret.end()));
      }
    }
    return Optional.empty();
  }

  private static boolean isWhole(CellText cell, int end, CellScope scope) {
    int start = cell.operandStart(end);
    return scope
        .typeOfLast(cell.text().substring(0, start) + "(" + cell.text().substring(start, end) + ")")
        .filter(typed -> typed.name().matches("int|long|Integer|Long"))
        .isPresent();
  }

  /**
   * Only between two literals: {@code x * 1 / 2} may well be a fraction, and {@code n / 2} meant.
   */
  private static Optional<String> division(CellText cell) {
    Matcher quotient =
        cell.match(BEFORE_A_NUMBER + "([1-9]\\d{0,8})\\s*/\\s*([1-9]\\d{0,8})(?![\\w.])");
    while (quotient.find()) {
      int above = Integer.parseInt(quotient.group(1));
      int below = Integer.parseInt(quotient.group(2));
      String before = cell.code().substring(0, quotient.start());
      if (above % below != 0
          && !before.matches("(?s).*([*/%]|\\d[eE][-+]|\\((double|float)\\))\\s*")) {
        return Optional.of(
            "%s / %s is %s in Java, which drops the remainder of whole numbers. Write %s.0 / %s."
                .formatted(above, below, above / below, above, below));
      }
    }
    return Optional.empty();
  }

  /** A comment that holds the statement's own semicolon was meant as code. */
  private static Optional<String> floorDivision(CellText cell) {
    int end = cell.endBefore(cell.code().length());
    return cell.text().substring(end).matches("\\s*//\\s*\\w+\\s*;\\s*") && cell.at(end - 1) != ';'
        ? Optional.of(
            "// starts a comment in Java. Write Math.floorDiv(a, b) to divide and round down.")
        : Optional.empty();
  }
}
