package qcs.kernel.exercise;

import com.google.common.math.DoubleMath;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Works out the calculation with which a text starts, by recursive descent. */
final class Arithmetic {
  /** What a comma between digits means. People differ, so each meaning is tried. */
  enum Comma {
    THOUSANDS("[1-9]\\d{0,2}(?:,\\d{3})+(?:\\.\\d+)?(?!\\d)", ","),
    DECIMAL("[1-9]\\d{0,2}(?:(?:\\.\\d{3})+,\\d+|(?:\\.\\d{3}){2,})|\\d*,\\d+", "."),
    BETWEEN_ARGUMENTS("(?!)", ",");

    private final String digits;
    private final String groupMark;

    Comma(String digits, String groupMark) {
      this.digits = digits;
      this.groupMark = groupMark;
    }
  }

  private static final Map<String, DoubleUnaryOperator> FUNCTIONS =
      Map.of(
          "exp", Math::exp,
          "ln", Math::log,
          "log", Math::log,
          "log10", Math::log10,
          "log2", DoubleMath::log2,
          "sqrt", Math::sqrt,
          "abs", Math::abs,
          "ceil", Math::ceil,
          "floor", Math::floor);
  private static final String FUNCTION = "(?:exp|ln|log10|log2|log|sqrt|abs|ceil|floor)(?!\\p{L})";
  private static final String CONSTANT = "(?:pi|e)(?!\\p{L})";
  private static final String NAME_OR_BRACKET = "\\(|pow\\b|" + FUNCTION + "|" + CONSTANT;
  private static final String BEFORE_OPERAND = "(?=\\s*(?:[-+\\d.]|" + NAME_OR_BRACKET + "))";

  private final String text;
  private final Comma comma;
  private int position;
  private boolean broken;

  private Arithmetic(String text, Comma comma) {
    this.text = text;
    this.comma = comma;
  }

  /** The value, with the words that follow it as its unit; empty if the text is no calculation. */
  static Optional<WrittenNumber> read(String text, Comma comma) {
    Arithmetic reader = new Arithmetic(text, comma);
    double value = reader.sum();
    String rest = text.substring(reader.position).strip();
    return reader.broken || !rest.matches("(?:/?\\s*\\p{L}[\\p{L}/ ]*)?")
        ? Optional.empty()
        : Optional.of(new WrittenNumber(value, text.contains("%"), rest));
  }

  private double sum() {
    double value = product();
    for (String sign = take("[-+]"); sign != null; sign = take("[-+]")) {
      value += sign.equals("+") ? product() : -product();
    }
    return value;
  }

  private double product() {
    double value = signed();
    while (true) {
      if (took("/" + BEFORE_OPERAND)) {
        value /= signed();
      } else if (took("[*x]" + BEFORE_OPERAND) || took("(?=" + NAME_OR_BRACKET + ")")) {
        value *= signed();
      } else {
        return value;
      }
    }
  }

  /** As on paper, −2^2 is −4, and 2^3^2 is 2^9. */
  private double signed() {
    String sign = take("[-+]");
    if (sign != null) {
      return sign.equals("+") ? signed() : -signed();
    }
    double base = withSuffix(operand());
    return took("\\^") ? Math.pow(base, signed()) : base;
  }

  private double withSuffix(double value) {
    String suffix = take("[%!]|(?:thousand|million|billion)\\b");
    if (suffix == null) {
      return value;
    }
    return switch (suffix) {
      case "%" -> value / 100;
      case "thousand" -> value * 1e3;
      case "million" -> value * 1e6;
      case "billion" -> value * 1e9;
      default ->
          value >= 0 && DoubleMath.isMathematicalInteger(value)
              ? DoubleMath.factorial((int) value)
              : Double.NaN;
    };
  }

  private double operand() {
    if (took("\\(")) {
      return followedBy("\\)", sum());
    }
    if (took("pow\\s*\\(")) {
      return Math.pow(followedBy("[,;]", sum()), followedBy("\\)", sum()));
    }
    String name = take(FUNCTION + "|" + CONSTANT);
    if (name == null) {
      return number();
    }
    DoubleUnaryOperator function = FUNCTIONS.get(name);
    if (function != null) {
      return function.applyAsDouble(operand());
    }
    return name.equals("e") ? Math.E : Math.PI;
  }

  private double number() {
    String digits = take(comma.digits);
    digits =
        digits == null
            ? take("\\d+\\.?\\d*|\\.\\d+")
            : digits.replace(comma.groupMark, "").replace(',', '.');
    if (digits == null) {
      broken = true;
      return Double.NaN;
    }
    String exponent = take("(?<!\\s)e[-+]?\\d+");
    return Double.parseDouble(exponent == null ? digits : digits + exponent);
  }

  private double followedBy(String pattern, double value) {
    if (!took(pattern)) {
      broken = true;
    }
    return value;
  }

  private boolean took(String pattern) {
    return take(pattern) != null;
  }

  /** Moves past the pattern, if that comes next, and gives what it matched. */
  private @Nullable String take(String pattern) {
    Matcher next =
        Pattern.compile("\\s*(" + pattern + ")").matcher(text).region(position, text.length());
    if (broken || !next.lookingAt()) {
      return null;
    }
    position = next.end();
    return next.group(1);
  }
}
