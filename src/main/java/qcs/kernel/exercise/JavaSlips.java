package qcs.kernel.exercise;

import com.google.common.math.DoubleMath;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds where Java has worked out something other than what a student wrote. */
final class JavaSlips {
  private static final Pattern COMMENT = Pattern.compile("//.*|(?s:/\\*.*?\\*/)");
  private static final Pattern ARGUMENT = Pattern.compile("\\.answer\\s*\\(([^;]*)\\)");
  private static final Pattern WHOLE_QUOTIENT =
      Pattern.compile("(?<![\\w.])\\d+\\s*/\\s*\\d+(?![\\w.])");

  private static final String DIVISION =
      "Java drops the remainder when it divides whole numbers, so 1 / 3 is 0."
          + " Write 1.0 / 3, or put the calculation in quotes.";
  private static final String POWER =
      "In Java, ^ is not a power. Write Math.pow(2, 10), or put the calculation in quotes.";

  private JavaSlips() {}

  /** The slip by which this code came to give the number as its answer, if there is one. */
  static Optional<String> explain(double number, String cell) {
    String code = COMMENT.matcher(cell).replaceAll("");
    List<String> arguments = ARGUMENT.matcher(code).results().map(call -> call.group(1)).toList();
    List<WrittenNumber> onPaper =
        arguments.size() == 1 ? WrittenNumber.readingsOf(arguments.get(0)) : List.of();
    if (onPaper.isEmpty() || !onPaper.get(0).unit().isEmpty()) {
      // The calculation has variables, so only its usual symptom can be seen.
      return Optional.of(DIVISION).filter(s -> number == 0 && WHOLE_QUOTIENT.matcher(code).find());
    }
    if (DoubleMath.fuzzyEquals(onPaper.get(0).value(), number, 1e-9 * Math.abs(number))) {
      return Optional.empty();
    }
    return arguments.get(0).contains("^")
        ? Optional.of(POWER)
        : Optional.of(DIVISION).filter(s -> arguments.get(0).contains("/"));
  }
}
