package qcs.kernel.exercise;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import qcs.work.Numbers;

/** Accepts the numbers that pass a test, and names the usual slips among the others. */
public final class NumberKey implements AnswerKey {
  private static final double TOLERANCE = 0.01;

  /** Fewer digits than a double has, so that 0.07 · 100 is 7. */
  private static final MathContext WITHOUT_NOISE = new MathContext(14);

  private final DoublePredicate test;
  private final String unit;

  private NumberKey(DoublePredicate test, String unit) {
    this.test = test;
    this.unit = unit;
  }

  /** A key for any number that passes the test. */
  public static NumberKey passing(DoublePredicate test) {
    return new NumberKey(test, "");
  }

  /** A key for a number within 1% of this one, or this one rounded to two significant digits. */
  public static NumberKey near(double expected) {
    BigDecimal exact = new BigDecimal(expected, WITHOUT_NOISE);
    List<Double> rounded =
        Stream.of(RoundingMode.HALF_UP, RoundingMode.HALF_EVEN)
            .map(rule -> exact.round(new MathContext(2, rule)).doubleValue())
            .toList();
    return passing(
        x -> Math.abs(x - expected) <= TOLERANCE * Math.abs(expected) || rounded.contains(x));
  }

  @Override
  public AnswerKey in(String unit) {
    return new NumberKey(test, unit.strip());
  }

  @Override
  public String prompt() {
    return "number or calculation" + (unit.isEmpty() ? "" : " (" + unit + ")");
  }

  @Override
  public Mark mark(String typed) {
    List<Mark> marks = WrittenNumber.readingsOf(typed).stream().map(n -> mark(typed, n)).toList();
    String unreadable =
        "\"%s\" cannot be read. Write a number or a calculation, such as 0.25, 1/4 or exp(-2).";
    return Stream.of(
            marks.stream().filter(Mark::right),
            marks.stream().filter(mark -> !mark.needsHint()),
            marks.stream())
        .flatMap(preferred -> preferred)
        .findFirst()
        .orElseGet(() -> new Mark(false, unreadable.formatted(typed), true));
  }

  @Override
  public Mark mark(double number, String code) {
    String shown = Numbers.rounded(number, 6);
    if (passes(number)) {
      return Mark.right(shown);
    }
    return JavaSlips.explain(number, code)
        .map(slip -> Mark.slip(shown, slip))
        .orElseGet(() -> mark(shown, new WrittenNumber(number, false, "")));
  }

  private Mark mark(String typed, WrittenNumber written) {
    double value = written.value() * (written.percent() && unit.equals("%") ? 100 : 1);
    Optional<AnswerUnit> asked = AnswerUnit.named(unit);
    Optional<AnswerUnit> given = AnswerUnit.named(written.unit());
    if (!unit.isEmpty() && !written.unit().isEmpty() && !isConvertible(given, asked)) {
      return Mark.slip(typed, "Its unit does not fit: the question asks for " + unit + ".");
    }
    double meant =
        asked.isPresent() && given.isPresent() ? asked.get().convert(value, given.get()) : value;
    String shown = withValue(typed, meant);
    if (accepts(meant)) {
      return Mark.right(shown);
    }
    return percentSlip(value, written.percent())
        .or(() -> asked.isPresent() ? unitSlip(value, asked.get()) : thousandSlip(value))
        .map(slip -> Mark.slip(shown, slip))
        .orElseGet(() -> Mark.wrong(shown));
  }

  private static boolean isConvertible(Optional<AnswerUnit> given, Optional<AnswerUnit> asked) {
    return given.map(AnswerUnit::measure).equals(asked.map(AnswerUnit::measure));
  }

  private Optional<String> percentSlip(double value, boolean hasSign) {
    if (hasSign) {
      return Optional.of("The number would be right without its % sign.")
          .filter(slip -> !unit.equals("%") && accepts(value * 100));
    }
    if (unit.equals("%") && accepts(value * 100)) {
      return Optional.of("That is the share, and the question asks for a percentage.");
    }
    if (unit.isEmpty() && value <= 100 && accepts(value / 100)) {
      return Optional.of(
          "That is the percentage, and the question asks for a share: write %s%% or %s."
              .formatted(Numbers.rounded(value, 6), Numbers.rounded(value / 100, 6)));
    }
    return Optional.empty();
  }

  private Optional<String> unitSlip(double value, AnswerUnit asked) {
    return asked
        .kin()
        .filter(other -> accepts(asked.convert(value, other)))
        .findFirst()
        .map(other -> "Check the unit: the number would be right in " + other.symbol() + ".");
  }

  private Optional<String> thousandSlip(double value) {
    return DoubleStream.of(1e3, 1e6)
        .filter(factor -> unit.isEmpty() && (accepts(value * factor) || accepts(value / factor)))
        .mapToObj(factor -> "Check the unit: it is off by a factor of " + (long) factor + ".")
        .findFirst();
  }

  /** Tells the student how a calculation or another unit was read. */
  private String withValue(String typed, double value) {
    String number = Numbers.rounded(value, 6);
    return typed.equals(number) || typed.startsWith(number + " " + unit)
        ? typed
        : typed + " (read as " + (number + " " + unit).strip() + ")";
  }

  private boolean accepts(double value) {
    return passes(value)
        || (Double.isFinite(value) && passes(new BigDecimal(value, WITHOUT_NOISE).doubleValue()));
  }

  /** A test may hand the answer to a model, which refuses one that is far out. */
  private boolean passes(double value) {
    try {
      return test.test(value);
    } catch (IllegalArgumentException | ArithmeticException refused) {
      return false;
    }
  }
}
