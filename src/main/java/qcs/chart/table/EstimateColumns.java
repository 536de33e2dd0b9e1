package qcs.chart.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import qcs.work.NumberStyle;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.FloatColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;

/**
 * The estimates of a table, and the digits that they support. An estimate {@code x} or {@code x_us}
 * has its interval in {@code x_low} and {@code x_high}, or in {@code x_low_us} and {@code
 * x_high_us}. All three are rounded to the second digit of the interval's half-width.
 */
public final class EstimateColumns {
  /** The names of an estimate and of its ends. The table may have the ends alone. */
  record IntervalColumns(String value, String low, String high) {}

  private static final Pattern LOW = Pattern.compile("_low(?=_|$)");

  /** A simulation measures these. The rest of its row is inputs, or follows from a formula. */
  private static final Pattern MEASURED =
      Pattern.compile(
          "(wait|sojourn|quantile|sequential|parallel)(_us)?|(wait|blocking|abandon)_probability"
              + "|queue_length|in_system|throughput|utilisation|mean_batch|relative_difference");

  /** The default precision of a simulation supports about this many digits. */
  private static final int DIGITS_WITHOUT_INTERVAL = 3;

  /** A 95% interval reaches so many standard errors to each side. */
  private static final double STANDARD_ERRORS = 1.96;

  private final Table table;
  private final List<String> names;
  private final List<IntervalColumns> intervals = new ArrayList<>();

  /** Finds the intervals by their columns' names. */
  public EstimateColumns(Table table) {
    this.table = table;
    this.names = table.columnNames().stream().map(String::valueOf).toList();
    for (String low : names) {
      String high = LOW.matcher(low).replaceFirst("_high");
      if (!high.equals(low) && isDecimal(low) && isDecimal(high)) {
        String stem = LOW.matcher(low).replaceFirst("");
        Stream<String> values = Stream.of(stem, stem + "_probability", "relative_" + stem);
        intervals.add(
            new IntervalColumns(values.filter(this::isDecimal).findFirst().orElse(""), low, high));
      }
    }
  }

  /** Writes the numbers of a column of decimals, of which these rows are shown. */
  public IntFunction<String> formatter(NumericColumn<?> column, int[] rows) {
    String name = String.valueOf(column.name());
    IntFunction<OptionalInt> supported = supportedDecimals(name);
    NumberStyle style =
        NumberStyle.fitting(
            Arrays.stream(rows)
                .filter(row -> supported.apply(row).isEmpty())
                .mapToDouble(column::getDouble)
                .toArray());
    return row -> {
      OptionalInt decimals = supported.apply(row);
      double value = column.getDouble(row);
      return decimals.isPresent() && Double.isFinite(value)
          ? NumberStyle.rounded(value, decimals.getAsInt())
          : style.format(value);
    };
  }

  /** Returns the interval of which this column is the estimate or an end. */
  Optional<IntervalColumns> intervalOf(String name) {
    return intervals.stream()
        .filter(one -> !name.isEmpty() && List.of(one.value, one.low, one.high).contains(name))
        .findFirst();
  }

  /**
   * Returns the decimals that the row's interval supports, unless it has none or one of no width.
   */
  OptionalInt decimals(IntervalColumns interval, int row) {
    return decimalsFor((number(interval.high, row) - number(interval.low, row)) / 2);
  }

  double number(String column, int row) {
    NumericColumn<?> numbers = table.numberColumn(column);
    return numbers.isMissing(row) ? Double.NaN : numbers.getDouble(row);
  }

  /** Returns whether the table has this column, and it holds decimals. */
  boolean isDecimal(String name) {
    return names.contains(name)
        && (table.column(name) instanceof DoubleColumn
            || table.column(name) instanceof FloatColumn);
  }

  private IntFunction<OptionalInt> supportedDecimals(String name) {
    Optional<IntervalColumns> own = intervalOf(name);
    if (own.isPresent()) {
      return row -> decimals(own.get(), row);
    }
    if (name.equals("mean") && isDecimal("standard_error")) {
      return row -> decimalsFor(STANDARD_ERRORS * number("standard_error", row));
    }
    if (!MEASURED.matcher(name).matches()) {
      return row -> OptionalInt.empty();
    }
    // The wait is the sojourn time less the service, and so is about as uncertain.
    Optional<IntervalColumns> sojourn =
        name.matches("wait(_us)?")
            ? intervalOf(name.replace("wait", "sojourn_low"))
            : Optional.empty();
    return row -> {
      double size = Math.abs(number(name, row));
      OptionalInt borrowed =
          sojourn.isPresent() ? decimals(sojourn.get(), row) : OptionalInt.empty();
      if (!(size > 0 && Double.isFinite(size)) || (borrowed.isEmpty() && !isSimulated(row))) {
        return OptionalInt.empty();
      }
      return OptionalInt.of(
          borrowed.isPresent()
              ? Math.max(borrowed.getAsInt(), decimalsOf(size, 2))
              : decimalsOf(size, DIGITS_WITHOUT_INTERVAL));
    };
  }

  private boolean isSimulated(int row) {
    return names.contains("method") && table.column("method").getString(row).equals("simulated");
  }

  private static OptionalInt decimalsFor(double halfWidth) {
    return halfWidth > 0 && Double.isFinite(halfWidth)
        ? OptionalInt.of(decimalsOf(halfWidth, 2))
        : OptionalInt.empty();
  }

  /**
   * Returns the decimals that give a positive number so many digits; they are negative for 3400 and
   * 2.
   */
  private static int decimalsOf(double size, int digits) {
    BigDecimal rounded = BigDecimal.valueOf(size).round(new MathContext(digits));
    return digits - (rounded.precision() - rounded.scale());
  }
}
