package qcs.kernel.exercise;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import qcs.kernel.display.Verdict;
import qcs.work.Numbers;

/** Accepts the numbers that pass a test, and names the usual slips among the others. */
public final class NumberKey implements AnswerKey {
  private static final double TOLERANCE = 0.01;

  /** A smaller count can be written out in the three digits that the tolerance asks for. */
  private static final int LEAST_ROUNDED_COUNT = 1000;

  /** Fewer digits than a double has, so that 0.07 · 100 is 7. */
  private static final MathContext WITHOUT_NOISE = new MathContext(14);

  private final DoublePredicate test;

  /** Not a number where only the test knows it. */
  private final double expected;

  /** The expected number to one and to two significant digits. */
  private final List<Double> roundings;

  private final String unit;

  private NumberKey(DoublePredicate test, double expected, List<Double> roundings, String unit) {
    this.test = test;
    this.expected = expected;
    this.roundings = roundings;
    this.unit = unit;
  }

  /** A key for any number that passes the test. */
  public static NumberKey passing(DoublePredicate test) {
    return new NumberKey(test, Double.NaN, List.of(), "");
  }

  /** A key for a number within 1% of this one. */
  public static NumberKey near(double expected) {
    BigDecimal exact = new BigDecimal(expected, WITHOUT_NOISE);
    List<Double> roundings =
        Stream.of(RoundingMode.HALF_UP, RoundingMode.HALF_EVEN)
            .flatMap(rule -> Stream.of(new MathContext(1, rule), new MathContext(2, rule)))
            .map(digits -> exact.round(digits).doubleValue())
            // Who writes 200 where 150 is right has given three digits, and is wrong.
            .filter(x -> Math.abs(x) < 10 || Math.abs(x / expected - 1) < 0.1)
            .toList();
    return new NumberKey(
        x -> Math.abs(x - expected) <= TOLERANCE * Math.abs(expected), expected, roundings, "");
  }

  /** This key, for an answer in the unit. */
  public NumberKey in(String unit) {
    return new NumberKey(test, expected, roundings, unit.strip());
  }

  @Override
  public String prompt() {
    return "a number or a calculation" + (unit.isEmpty() ? "" : " (" + unit + ")");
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
        .orElseGet(() -> Mark.askAgain(unreadable.formatted(typed)));
  }

  @Override
  public Mark mark(double number) {
    return mark(Numbers.rounded(number, 6), new WrittenNumber(number, false, ""));
  }

  private Mark mark(String typed, WrittenNumber written) {
    double value = written.value() * (written.percent() && unit.equals("%") ? 100 : 1);
    Optional<AnswerUnit> asked = AnswerUnit.named(unit);
    Optional<AnswerUnit> given =
        AnswerUnit.named(written.unit())
            .filter(other -> asked.isPresent() && asked.get().measure() == other.measure());
    if (given.isEmpty() && !isOwnUnit(written.unit())) {
      return Mark.askAgain(
          "\"%s\" cannot be judged with \"%s\" in it. Type the number alone%s."
              .formatted(
                  typed, written.unit(), unit.isEmpty() ? "" : ": the question asks for " + unit));
    }
    double meant = given.map(other -> asked.orElseThrow().convert(value, other)).orElse(value);
    String shown = withValue(typed, meant);
    if (accepts(meant)) {
      return Mark.right(shown);
    }
    // With no unit the answer may be no count, and then it is only worked out too roughly.
    boolean rough = unit.isEmpty() && meant % 1 != 0 && passes(meant);
    if (rough || roundings.contains(withoutNoise(meant))) {
      // The hint goes with it, since a wrong answer may be a round number too.
      String request = " is not close enough to tell. If you rounded it, give another digit.";
      return new Mark(Verdict.UNANSWERED, shown + request, true);
    }
    return percentSlip(value, written.percent())
        .or(() -> asked.isPresent() ? unitSlip(value, asked.get()) : thousandSlip(value))
        .map(slip -> Mark.slip(shown, slip))
        .orElseGet(() -> Mark.wrong(shown));
  }

  /** Other words may change the meaning, as in "2 or more" and "2 dozen". */
  private boolean isOwnUnit(String words) {
    return words.isEmpty() || unit.equalsIgnoreCase(words) || unit.equalsIgnoreCase(words + "s");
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
    return (passes(value) || passes(withoutNoise(value))) && !isAnotherCount(value);
  }

  /** 108 agents are within 1% of 107, and are the wrong number of agents. */
  private boolean isAnotherCount(double value) {
    boolean counts = !unit.equals("%") && AnswerUnit.named(unit).isEmpty();
    return counts
        && withoutNoise(expected) % 1 == 0
        && Math.abs(expected) < LEAST_ROUNDED_COUNT
        && Math.abs(value - expected) >= 0.5;
  }

  private static double withoutNoise(double value) {
    return Double.isFinite(value) ? new BigDecimal(value, WITHOUT_NOISE).doubleValue() : value;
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
