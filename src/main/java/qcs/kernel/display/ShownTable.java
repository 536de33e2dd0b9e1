package qcs.kernel.display;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import qcs.chart.table.EstimateColumns;
import qcs.table.Heading;
import qcs.work.Words;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.FloatColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** The part of a table that is shown, as text. Beyond a fixed size, its cost does not grow. */
record ShownTable(String caption, List<Field> fields, int rows, String footer) {
  /** One column. */
  record Field(String name, boolean numeric, List<String> cells) {

    int width() {
      return Math.max(name.length(), cells.stream().mapToInt(String::length).max().orElse(0));
    }
  }

  /** So many rows and characters fit a window of 1024 px beside JupyterLab's list of files. */
  static final int ROWS_IN_VIEW = 16;

  private static final int CHARACTERS_IN_VIEW = 70;
  private static final int GAP = -1;
  private static final int MOST_ROWS = 1000;
  private static final int MOST_COLUMNS = 100;
  private static final int KEPT_AT_END = 5;
  private static final int MOST_CHARACTERS = 300;
  private static final Predicate<String> PLAIN_NUMBER =
      Pattern.compile("-?\\d+(\\.\\d+)?").asMatchPredicate();
  private static final Set<String> UNLIMITED_WHEN_INFINITE =
      Set.of(Heading.WINDOW.column(), Heading.CAPACITY.column());
  private static final Set<String> FIRST_RESULTS =
      Set.of(Heading.LOAD.column(), Heading.SEQUENTIAL_US.column());

  static ShownTable of(Table table) {
    int[] rows = shown(table.rowCount(), MOST_ROWS);
    Field gap = new Field("…", false, Collections.nCopies(rows.length, "…"));
    EstimateColumns estimates = new EstimateColumns(table);
    List<Field> fields =
        Arrays.stream(shown(table.columnCount(), MOST_COLUMNS))
            .mapToObj(c -> c == GAP ? gap : field(table.column(c), rows, estimates))
            .toList();
    boolean scrolls = rows.length > ROWS_IN_VIEW || (rows.length > 1 && isWide(fields));
    boolean sized = scrolls || rows.length == 0 || table.columnCount() > MOST_COLUMNS;
    return new ShownTable(
        shortened(Objects.toString(table.name(), "")),
        fields,
        rows.length,
        sized ? footer(table) : "");
  }

  /** Returns whether this is a single row, too wide to be read as one line. */
  boolean isCard() {
    return rows == 1 && isWide(fields);
  }

  /**
   * Returns the columns that are read together: all of them, or a card's inputs and then its
   * results.
   */
  List<List<Field>> groups() {
    int inputs = (int) fields.stream().takeWhile(f -> !FIRST_RESULTS.contains(f.name())).count();
    return isCard() && inputs > 0 && inputs < fields.size()
        ? List.of(fields.subList(0, inputs), fields.subList(inputs, fields.size()))
        : List.of(fields);
  }

  /** Returns the columns, in runs that each fit a line of so many characters. */
  static List<List<Field>> bands(List<Field> fields, int characters) {
    List<List<Field>> bands = new ArrayList<>();
    for (int from = 0, to = 1; from < fields.size(); to++) {
      if (to == fields.size() || width(fields.subList(from, to + 1)) > characters) {
        bands.add(fields.subList(from, to));
        from = to;
      }
    }
    return bands;
  }

  private static boolean isWide(List<Field> fields) {
    return fields.size() > 1 && width(fields) > CHARACTERS_IN_VIEW;
  }

  private static int width(List<Field> fields) {
    return fields.stream().mapToInt(field -> field.width() + 2).sum();
  }

  private static String footer(Table table) {
    int rows = table.rowCount();
    int columns = table.columnCount();
    List<String> lines = new ArrayList<>();
    lines.add(count(rows, "row") + " × " + count(columns, "column"));
    if (rows > MOST_ROWS) {
      int from = MOST_ROWS - KEPT_AT_END;
      lines.add(
          ("At most " + count(MOST_ROWS, "row") + " are shown. For the next, call the table's")
              + (" inRange(" + from + ", " + Math.min(rows, from + MOST_ROWS) + ");")
              + " for all, its write().csv(\"table.csv\").");
    }
    if (columns > MOST_COLUMNS) {
      lines.add(
          ("At most " + count(MOST_COLUMNS, "column") + " are shown.")
              + " For others, call the table's selectColumns(…); columnNames() lists them.");
    }
    return String.join("\n", lines);
  }

  private static String count(int count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** Returns all the indices; or if they are too many, the first ones, a gap and the last few. */
  private static int[] shown(int count, int most) {
    int head = most - KEPT_AT_END;
    return count <= most
        ? IntStream.range(0, count).toArray()
        : IntStream.rangeClosed(0, most)
            .map(i -> i < head ? i : i == head ? GAP : count - (most + 1 - i))
            .toArray();
  }

  private static Field field(Column<?> column, int[] rows, EstimateColumns estimates) {
    IntFunction<String> text = formatter(column, rows, estimates);
    List<String> cells =
        Arrays.stream(rows)
            .mapToObj(row -> row == GAP ? "…" : column.isMissing(row) ? "–" : text.apply(row))
            .toList();
    boolean numeric = column instanceof NumericColumn;
    return new Field(
        shortened(String.valueOf(column.name())), numeric, numeric ? aligned(cells) : cells);
  }

  /** Estimates differ in their decimals, so spaces after them line their decimal points up. */
  private static List<String> aligned(List<String> numbers) {
    ToIntFunction<String> fraction = number -> number.replaceFirst("^-?\\d+", "").length();
    int longest = numbers.stream().filter(PLAIN_NUMBER).mapToInt(fraction).max().orElse(0);
    return numbers.stream()
        .map(
            one ->
                PLAIN_NUMBER.test(one) ? one + " ".repeat(longest - fraction.applyAsInt(one)) : one)
        .toList();
  }

  private static IntFunction<String> formatter(
      Column<?> column, int[] rows, EstimateColumns estimates) {
    if (!(column instanceof DoubleColumn || column instanceof FloatColumn)) {
      return row -> shortened(String.valueOf(column.get(row)));
    }
    NumericColumn<?> numbers = (NumericColumn<?>) column;
    IntFunction<String> digits =
        estimates.formatter(numbers, Arrays.stream(rows).filter(row -> row != GAP).toArray());
    boolean unlimited = UNLIMITED_WHEN_INFINITE.contains(String.valueOf(column.name()));
    return row ->
        unlimited && numbers.getDouble(row) == Double.POSITIVE_INFINITY
            ? "unlimited"
            : digits.apply(row);
  }

  private static String shortened(String text) {
    return Words.shortened(text, MOST_CHARACTERS);
  }
}
