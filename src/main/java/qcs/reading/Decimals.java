package qcs.reading;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a column's numbers, with a decimal point or comma, and with or without their unit. */
final class Decimals {
  /** Thousands beyond doubt: 1 234, 1'234, 1,234.5, 1.234,5 and 1,234,567. */
  private static final String GROUPED =
      "[1-9]\\d{0,2}(?<group>[ '’]|[.,](?=\\d{3}[.,]))\\d{3}(?:\\k<group>\\d{3}){0,9}(?:(?!\\k<group>)[.,]\\d+)?";

  static final Pattern NUMBER =
      Pattern.compile(
          "(?<digits>[-+−]?(?:\\d{1,40}[.,]?\\d{0,40}|[.,]\\d+|"
              + GROUPED
              + ")(?:[eE][-+]?\\d{1,3})?) ?(?<unit>[\\p{L}/]*)\\.?");

  /** As in 1,500: a decimal, or thousands. */
  private static final Pattern MAYBE_GROUPED = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

  /** The column, with the unit of each cell if a column headed "unit" gives it. */
  final TextColumn column;

  private final Units units;

  /** The size of the heading's unit, or 0. */
  private final double stated;

  /** The decimal mark that the table shows, or a blank if it shows none; 0 until it is needed. */
  private char mark;

  private boolean bareSeen;
  private boolean unitSeen;

  Decimals(TextColumn numbers, Units units, double stated) {
    this.units = units;
    this.stated = stated;
    List<TextColumn> own = numbers.table.headed("(length|distance|spacing|time|duration)?units?");
    // In a log, a unit may also be a ward or a team.
    own.removeIf(
        other ->
            other.sample().stream()
                .noneMatch(
                    cell ->
                        units.size(cell) > 0
                            || (units == Units.LENGTH && cell.matches("ft|feet|yd|nmi?|[cm]m"))));
    column =
        own.isEmpty()
            ? numbers
            : new TextColumn(
                numbers.table,
                numbers.name,
                numbers.heading,
                row ->
                    numbers.cell(row)
                        + (numbers.cell(row).matches("[-\\d.,' ]*\\d")
                            ? own.get(0).cell(row)
                            : ""));
    mark = numbers.table.attributes.isEmpty() ? 0 : '.';
  }

  /** Each number in the units' base, which a bare one has too; NaN where it is missing. */
  double[] read() {
    return column.map(cell -> parse(cell, 1));
  }

  /** A number of 0 or more, as a multiple of the unit of this size. */
  double parse(String cell, double target) {
    // Nearly every cell of a large file is plain, and needs no pattern.
    boolean plain =
        isPlain(cell)
            && (cell.length() < 5 || cell.charAt(cell.length() - 4) != '.' || mark == '.');
    if (plain && (stated > 0 ? stated : 1) == target && !unitSeen) {
      bareSeen |= stated == 0 && !cell.equals("0");
      return Double.parseDouble(cell);
    }
    Matcher number = NUMBER.matcher(cell);
    if (!number.matches()) {
      throw new IllegalArgumentException("must be a number");
    }
    boolean bare = number.group("unit").isEmpty();
    double size = !bare ? units.size(number.group("unit")) : stated > 0 ? stated : 1;
    if (size == 0) {
      throw new IllegalArgumentException("must be in " + units.listed);
    }
    String digits = number.group("digits");
    if (number.group("group") != null) {
      digits = digits.replace(number.group("group"), "");
    } else if (MAYBE_GROUPED.matcher(digits).matches()
        && mark() != digits.charAt(digits.length() - 4)) {
      throw new IllegalArgumentException(
          "could be a decimal or thousands; write it without a thousands separator, and with the same decimal mark as the other numbers");
    }
    BigDecimal exact = new BigDecimal(digits.replace(',', '.').replace('−', '-'));
    double value =
        size == target
            ? exact.doubleValue()
            : exact.multiply(BigDecimal.valueOf(size)).doubleValue() / target;
    bareSeen |= bare && stated == 0 && value > 0;
    unitSeen |= !bare && size != 1;
    if (value < 0 || Double.isInfinite(value)) {
      throw new IllegalArgumentException("must be finite, and 0 or more");
    } else if (bareSeen && unitSeen) {
      throw new IllegalArgumentException(
          "and a number above it do not both have a unit; put that of the bare ones in the heading");
    }
    return value;
  }

  /** Whether a cell is digits, with at most one point among them. */
  static boolean isPlain(String cell) {
    int point = cell.indexOf('.', 1);
    for (int i = 0; i < cell.length(); i++) {
      if (i != point && (cell.charAt(i) < '0' || cell.charAt(i) > '9')) {
        return false;
      }
    }
    return !cell.isEmpty() && cell.length() < 100;
  }

  /** If no cell shows it, a lone 1.500 is a decimal, except in metres or beside such as 225. */
  private char mark() {
    if (mark == 0) {
      boolean large =
          (units == Units.LENGTH && stated > 0 && stated < 1)
              || column.sample().stream().anyMatch(cell -> cell.matches("\\d{2,3}"));
      mark =
          Stream.concat(Stream.of(column), column.table.columns.stream())
              .flatMap(TextColumn::cells)
              .map(cell -> cell.replaceFirst(" ?\\p{L}+$", ""))
              .filter(
                  cell ->
                      cell.matches("[\\d.,]*[.,]\\d+")
                          && NUMBER.matcher(cell).matches()
                          && !cell.matches("[1-9]\\d{0,2}([.,]\\d{3})+"))
              .map(cell -> cell.lastIndexOf(',') > cell.lastIndexOf('.') ? ',' : '.')
              .findFirst()
              .orElse(large ? ' ' : '.');
    }
    return mark;
  }
}
