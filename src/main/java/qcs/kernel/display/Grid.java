package qcs.kernel.display;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import qcs.table.Heading;
import qcs.work.Words;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.FloatColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** The part of a table that is shown, as text. Its cost does not grow with the table. */
record Grid(String caption, List<Field> fields, int rows, String footer) {
  /** One column. */
  record Field(String name, boolean numeric, List<String> cells) {}

  private static final int GAP = -1;
  private static final int MOST_ROWS = 30;
  private static final int MOST_COLUMNS = 40;
  private static final int MOST_CHARACTERS = 300;
  private static final Set<String> UNLIMITED_WHEN_INFINITE =
      Set.of(Heading.WINDOW.column(), Heading.CAPACITY.column());

  static Grid of(Table table) {
    int[] rows = shown(table.rowCount(), MOST_ROWS, 10, 5);
    int[] columns = shown(table.columnCount(), MOST_COLUMNS, 25, 5);
    Field gap = new Field("…", false, Collections.nCopies(rows.length, "…"));
    List<Field> fields =
        Arrays.stream(columns)
            .mapToObj(c -> c == GAP ? gap : field(table.column(c), rows))
            .toList();
    boolean whole = rows.length == table.rowCount() && columns.length == table.columnCount();
    String size =
        String.format(Locale.ROOT, "%,d rows × %,d columns", table.rowCount(), table.columnCount());
    return new Grid(
        shortened(Objects.toString(table.name(), "")),
        fields,
        rows.length,
        whole && rows.length > 0 ? "" : size);
  }

  private static int[] shown(int count, int most, int head, int tail) {
    return count <= most
        ? IntStream.range(0, count).toArray()
        : IntStream.rangeClosed(0, head + tail)
            .map(i -> i < head ? i : i == head ? GAP : count - (head + tail + 1 - i))
            .toArray();
  }

  private static Field field(Column<?> column, int[] rows) {
    IntFunction<String> text = formatter(column, rows);
    return new Field(
        shortened(String.valueOf(column.name())),
        column instanceof NumericColumn,
        Arrays.stream(rows)
            .mapToObj(row -> row == GAP ? "…" : column.isMissing(row) ? "–" : text.apply(row))
            .toList());
  }

  private static IntFunction<String> formatter(Column<?> column, int[] rows) {
    if (!(column instanceof DoubleColumn || column instanceof FloatColumn)) {
      return row -> shortened(String.valueOf(column.get(row)));
    }
    NumericColumn<?> numbers = (NumericColumn<?>) column;
    NumberStyle style =
        NumberStyle.fitting(
            Arrays.stream(rows)
                .filter(row -> row != GAP)
                .mapToDouble(numbers::getDouble)
                .toArray());
    boolean unlimited = UNLIMITED_WHEN_INFINITE.contains(String.valueOf(column.name()));
    return row ->
        unlimited && numbers.getDouble(row) == Double.POSITIVE_INFINITY
            ? "unlimited"
            : style.format(numbers.getDouble(row));
  }

  private static String shortened(String text) {
    return Words.shortened(text, MOST_CHARACTERS);
  }
}
