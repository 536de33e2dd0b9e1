package qcs.chart;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import qcs.table.Heading;
import qcs.work.Limit;
import qcs.work.Require;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** A private copy of a user's table, read by column name. */
final class Data {
  private final Table table;

  private Data(Table table) {
    this.table = table;
  }

  static Data of(Table table, Limit rows) {
    Require.count("the table's rows", Require.present("table", table).rowCount(), 0, rows);
    return new Data(table.copy());
  }

  /** With this column of text, in the place of any other of its name. */
  Data with(String name, IntFunction<String> textOfRow) {
    Table wider = Table.create();
    table.columns().stream()
        .filter(column -> !column.name().equalsIgnoreCase(name))
        .forEach(wider::addColumns);
    return new Data(
        wider.addColumns(
            StringColumn.create(name, IntStream.range(0, rows()).mapToObj(textOfRow))));
  }

  /** The rows once for each of these columns, whose values go in a new column of this name. */
  Data stacked(List<String> columns, String name) {
    Table all = table.emptyCopy();
    columns.forEach(column -> all.append(table));
    DoubleStream values =
        columns.stream().flatMapToDouble(column -> Arrays.stream(numbers(column)));
    return new Data(all.addColumns(DoubleColumn.create(name, values)));
  }

  int rows() {
    return table.rowCount();
  }

  List<String> names() {
    return table.columnNames();
  }

  boolean has(Heading heading) {
    return names().contains(heading.column());
  }

  boolean isNumeric(String name) {
    return table.column(name) instanceof NumericColumn<?>;
  }

  /** The name, if the table has that column; {@code role} is what the user is choosing. */
  String require(String role, String name) {
    if (!names().contains(Require.present(role, name))) {
      throw Require.refusal(role, "one of the table's columns " + names(), name);
    }
    return name;
  }

  /** The name, unless it is the empty one of a column that was never chosen. */
  String requireChosen(String role, String name) {
    if (name.isEmpty()) {
      throw Require.refusal(role, "chosen with ." + role + "(column) from " + names(), "left out");
    }
    return name;
  }

  String requireNumeric(String role, String name) {
    if (!isNumeric(require(role, name))) {
      List<String> numeric = names().stream().filter(this::isNumeric).toList();
      throw Require.refusal(role, "one of the columns of numbers " + numeric, name);
    }
    return name;
  }

  /** The values of a numeric column, NaN where one is missing. */
  double[] numbers(String name) {
    NumericColumn<?> column = (NumericColumn<?>) table.column(name);
    double[] values = new double[rows()];
    Arrays.setAll(values, row -> column.isMissing(row) ? Double.NaN : column.getDouble(row) + 0.0);
    return values;
  }

  /** The values of any column, as {@code Double}s if it is numeric and otherwise as text. */
  List<Object> keys(String name) {
    if (isNumeric(name)) {
      return Arrays.stream(numbers(name)).<Object>mapToObj(Double::valueOf).toList();
    }
    Column<?> column = table.column(name);
    return IntStream.range(0, rows())
        .<Object>mapToObj(row -> column.isMissing(row) ? "" : String.valueOf(column.get(row)))
        .toList();
  }
}
