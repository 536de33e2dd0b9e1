package qcs.table;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import qcs.window.WindowProblem;
import qcs.work.Cancellation;
import qcs.work.Require;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;
import tech.tablesaw.columns.numbers.IntColumnType;

/** Makes Tablesaw tables of rows. */
public final class Tables {
  private Tables() {}

  /** A table with every column that any row has. Each takes the type that fits all its cells. */
  public static Table of(String caption, List<Row> rows) {
    Map<String, @Nullable Object[]> columns = new LinkedHashMap<>();
    Function<String, @Nullable Object[]> blank = name -> new Object[rows.size()];
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      for (int i = 0; i < row.size(); i++) {
        columns.computeIfAbsent(row.name(i), blank)[index] = row.cell(i);
      }
    }
    Table table = Table.create(caption);
    columns.forEach((name, cells) -> table.addColumns(column(name, cells)));
    return table;
  }

  /** A user's name for a column, which must not be blank. */
  public static String checkName(String name) {
    if (Require.present("column name", name).isBlank()) {
      throw Require.refusal("column name", "some text", '"' + name + '"');
    }
    return name;
  }

  /** A window, a capacity or a population as a cell, which is infinite if it is unlimited. */
  static double size(int size) {
    return size == WindowProblem.UNLIMITED ? Double.POSITIVE_INFINITY : size;
  }

  /** One of our columns in a user's table. The refusal says what the table should have been. */
  static NumericColumn<?> numbers(Table table, Heading heading, String name, String wanted) {
    if (table.containsColumn(heading.column())
        && table.column(heading.column()) instanceof NumericColumn<?> numbers) {
      return numbers;
    }
    throw Require.refusal(name, wanted + heading.column(), "one with " + table.columnNames());
  }

  /** One of our columns, of doubles. */
  static DoubleColumn doubles(Heading heading, double[] values) {
    return DoubleColumn.create(heading.column(), values);
  }

  static IntColumn ints(Heading heading, int rows, IntUnaryOperator cell) {
    return IntColumn.create(heading.column(), IntStream.range(0, rows).map(cell).toArray());
  }

  /** One of our columns, with the same word in every row. */
  static StringColumn repeated(Heading heading, Enum<?> word, int rows) {
    String text = String.valueOf(new Row().put(heading, word).cell(0));
    return StringColumn.create(heading.column(), IntStream.range(0, rows).mapToObj(row -> text));
  }

  private static Column<?> column(String name, @Nullable Object[] cells) {
    Cancellation.check();
    Stream<@Nullable Object> each = Arrays.stream(cells);
    if (all(cells, Integer.class::isInstance)) {
      int missing = IntColumnType.missingValueIndicator();
      return IntColumn.create(name, each.mapToInt(c -> c == null ? missing : (int) c).toArray());
    }
    if (all(cells, Number.class::isInstance) && !all(cells, Long.class::isInstance)) {
      return DoubleColumn.create(
          name,
          each.mapToDouble(c -> c == null ? Double.NaN : ((Number) c).doubleValue()).toArray());
    }
    Column<?> column =
        all(cells, Long.class::isInstance)
            ? LongColumn.create(name)
            : all(cells, Boolean.class::isInstance)
                ? BooleanColumn.create(name)
                : StringColumn.create(name);
    for (Object cell : cells) {
      if (cell == null) {
        column.appendMissing();
      } else {
        column.appendObj(column instanceof StringColumn ? cell.toString() : cell);
      }
    }
    return column;
  }

  private static boolean all(@Nullable Object[] cells, Predicate<Object> test) {
    return Arrays.stream(cells).allMatch(cell -> cell == null || test.test(cell));
  }
}
