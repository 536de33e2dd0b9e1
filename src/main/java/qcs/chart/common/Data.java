package qcs.chart.common;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import qcs.chart.common.AxisScale.Spacing;
import qcs.table.Heading;
import qcs.work.Limit;
import qcs.work.Require;
import tech.tablesaw.api.DateColumn;
import tech.tablesaw.api.DateTimeColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.InstantColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.api.TimeColumn;
import tech.tablesaw.columns.Column;

/** A private copy of a user's table, read by column name. */
public record Data(Table table) {

  /** Returns a copy of the table, if its rows are within the limit. */
  public static Data of(Table table, Limit rows) {
    Require.count("the table's rows", Require.present("table", table).rowCount(), 0, rows);
    return new Data(table.copy());
  }

  /** Returns a copy with this column of text, in the place of any other of its name. */
  public Data with(String name, IntFunction<String> textOfRow) {
    Table wider = Table.create();
    table.columns().stream()
        .filter(old -> !old.name().equalsIgnoreCase(name))
        .forEach(wider::addColumns);
    Stream<String> texts = IntStream.range(0, rows()).mapToObj(textOfRow);
    return new Data(wider.addColumns(StringColumn.create(name, texts)));
  }

  /**
   * Returns the rows once for each of these columns, whose values go in a new column of this name.
   */
  public Data stacked(List<String> columns, String name) {
    Table all = table.emptyCopy();
    columns.forEach(column -> all.append(table));
    DoubleStream values =
        columns.stream().flatMapToDouble(column -> Arrays.stream(numbers(column)));
    return new Data(all.addColumns(DoubleColumn.create(name, values)));
  }

  /** Returns how many rows there are. */
  public int rows() {
    return table.rowCount();
  }

  /** Returns the names of the columns. */
  public List<String> names() {
    return table.columnNames();
  }

  /** Returns whether the table has this column. */
  public boolean has(Heading heading) {
    return names().contains(heading.column());
  }

  /** Returns whether the column holds numbers. */
  public boolean isNumeric(String name) {
    return table.column(name) instanceof NumericColumn<?>;
  }

  /** Returns the name, if the table has that column; {@code role} is what the user is choosing. */
  public String require(String role, String name) {
    if (!names().contains(Require.present(role, name))) {
      throw Require.refusal(role, "one of the table's columns " + names(), name);
    }
    return name;
  }

  /** Returns the name, unless it is the empty one of a column that was never chosen. */
  public String requireChosen(String role, String name) {
    if (name.isEmpty()) {
      throw Require.refusal(role, "chosen with ." + role + "(column) from " + names(), "left out");
    }
    return name;
  }

  /** Works as {@link #require} does, for a column of numbers. */
  public String requireNumeric(String role, String name) {
    if (!isNumeric(require(role, name))) {
      List<String> numeric = names().stream().filter(this::isNumeric).toList();
      throw Require.refusal(role, "one of the columns of numbers " + numeric, name);
    }
    return name;
  }

  /** Returns the values of a numeric column, NaN where one is missing. */
  public double[] numbers(String name) {
    NumericColumn<?> column = (NumericColumn<?>) table.column(name);
    double[] values = new double[rows()];
    Arrays.setAll(values, row -> column.isMissing(row) ? Double.NaN : column.getDouble(row) + 0.0);
    return values;
  }

  /**
   * Returns the kind of axis that a column of dates or times has, or nothing for any other column.
   */
  public Optional<Spacing> timeSpacing(String name) {
    Column<?> column = table.column(name);
    if (column instanceof DateTimeColumn || column instanceof InstantColumn) {
      return Optional.of(Spacing.DATE_TIME);
    }
    return Optional.ofNullable(
        column instanceof DateColumn
            ? Spacing.DATE
            : column instanceof TimeColumn ? Spacing.TIME_OF_DAY : null);
  }

  /** Returns the places of numbers, dates or times along their axis, NaN where one is missing. */
  public double[] coordinates(String name) {
    if (isNumeric(name)) {
      return numbers(name);
    }
    Column<?> column = table.column(name);
    return IntStream.range(0, rows())
        .mapToDouble(row -> column.isMissing(row) ? Double.NaN : seconds(column.get(row)))
        .toArray();
  }

  private static double seconds(Object time) {
    if (time instanceof LocalTime ofDay) {
      return ofDay.toNanoOfDay() / 1e9;
    }
    Object moment = time instanceof LocalDate day ? day.atStartOfDay() : time;
    Instant instant =
        moment instanceof LocalDateTime local ? local.toInstant(ZoneOffset.UTC) : (Instant) moment;
    return instant.toEpochMilli() / 1e3;
  }

  /**
   * Returns the values of any column, as {@code Double}s if it is numeric and otherwise as text.
   */
  public List<Object> keys(String name) {
    if (isNumeric(name)) {
      return Arrays.stream(numbers(name)).<Object>mapToObj(Double::valueOf).toList();
    }
    Column<?> column = table.column(name);
    return IntStream.range(0, rows())
        .<Object>mapToObj(row -> column.isMissing(row) ? "" : String.valueOf(column.get(row)))
        .toList();
  }
}
