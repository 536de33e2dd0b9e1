package qcs.kernel.advice;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import qcs.kernel.eval.CellFailure.CompileError;
import qcs.kernel.help.CellText;

/** Brackets, quotes and semicolons that are missing, and signs that a word processor put in. */
final class Punctuation {
  private static final Map<String, String> TYPESET =
      Map.of(
          "[“”„‘’`]", "Type straight double quotes, \"like these\", in place of %s.",
          "[−–—]", "Type the minus sign - in place of %s.",
          "[×·]", "Type * in place of %s.",
          "[²³]", "Write Math.pow(x, n) in place of %s.",
          "[≤≥≠]", "Type <=, >= or != in place of %s.",
          "…", "Put code of your own in place of %s.",
          "[\\u00a0\\u2009\\u202f]", "Pasted text has brought a special space: type it again.");

  private Punctuation() {}

  static Optional<String> in(CellText cell) {
    Matcher sign = cell.match("[^\\p{ASCII}\\p{L}]|`");
    while (sign.find()) {
      for (Map.Entry<String, String> typeset : TYPESET.entrySet()) {
        if (sign.group().matches(typeset.getKey())) {
          return Optional.of(typeset.getValue().replace("%s", sign.group()));
        }
      }
    }
    if (cell.match("^[^\"\\n]*(\"~*\"[^\"\\n]*)*+\"~*$").find()
        && !cell.code().contains("\"\"\"")) {
      return Optional.of("A \" is missing: text must be closed on the line where it opens.");
    }
    Matcher cast = cell.match("(?<![\\w.])(int|float)\\(");
    if (cast.find()) {
      return Optional.of(
          "Convert a number with (int) x or (double) x, and text with"
              + " Double.parseDouble(text).");
    }
    return brackets(cell);
  }

  static Optional<String> on(CompileError error, CellText cell) {
    if (error.code().contains("int.number.too.large")) {
      String number = cell.between(cell.wordStart(error.start()), cell.wordEnd(error.start()));
      return Optional.of("A whole number above two billion ends in L: write " + number + "L.");
    }
    if (error.code().startsWith("compiler.err.expected") || error.code().endsWith("not.stmt")) {
      return missingSemicolon(cell);
    }
    return Optional.empty();
  }

  /** A line that ends in a value, before one that starts with a name. */
  private static Optional<String> missingSemicolon(CellText cell) {
    Matcher line =
        cell.match(
            "^[ \\t]*+(?!(?:if|for|while|else|do|try)\\b|@)(\\S.*?)(?<=[\\w)\\]\"])(?=[ \\t]*(\\R\\s*[\\p{L}}]|}))");
    while (line.find()) {
      List<Integer> open = cell.openBrackets(line.end());
      if (open.isEmpty() || cell.at(open.get(0)) == '{') {
        return Optional.of(
            "End each statement with a semicolon: " + cell.between(line.start(), line.end()) + ";");
      }
    }
    return Optional.empty();
  }

  private static Optional<String> brackets(CellText cell) {
    Matcher closer = cell.match("[)\\]};]|\\z");
    while (closer.find()) {
      List<Integer> open = cell.openBrackets(closer.start());
      String found = closer.group();
      if (open.isEmpty()) {
        if (!found.isEmpty() && !found.equals(";")) {
          return Optional.of("Remove a " + found + ": there is one more than was opened.");
        }
      } else if (!found.equals(String.valueOf(cell.closerOf(open.get(0))))) {
        int opener = open.get(0);
        String name = cell.between(cell.wordStart(cell.endBefore(opener)), opener);
        boolean holdsStatements = cell.at(opener) == '{' || name.matches("for|try");
        if (!found.equals(";") || !holdsStatements) {
          return Optional.of(
              "Add a %s to close %s%s".formatted(cell.closerOf(opener), name, cell.at(opener)));
        }
      }
    }
    return Optional.empty();
  }
}
