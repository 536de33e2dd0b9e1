package qcs.kernel.display;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.internal.chartpart.Chart;
import qcs.chart.Charts;
import qcs.chart.Figure;
import qcs.table.Tabular;
import qcs.work.Numbers;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Turns values into outputs. That may take long, and stops when its thread is interrupted. */
public final class Outputs {
  /** The types that get more than their {@code toString()}. */
  static final List<Class<?>> TYPES =
      List.of(
          Tabular.class,
          Table.class,
          Column.class,
          Figure.class,
          Chart.class,
          int[].class,
          double[].class);

  private static final int MOST_ELEMENTS = 100;

  private Outputs() {}

  /** Whether the value is of a type that we know how to show. */
  public static boolean knows(@Nullable Object value) {
    return TYPES.stream().anyMatch(type -> type.isInstance(value));
  }

  /** The output for any value. */
  public static Output of(@Nullable Object value) {
    if (value instanceof Figure figure) {
      return new Output(figure.toString(), null, Charts.png(figure));
    }
    if (value instanceof Chart<?, ?> chart) {
      return of(Charts.of(chart));
    }
    if (value instanceof Tabular tabular) {
      return of(tabular.metrics());
    }
    if (value instanceof Column<?> column) {
      return of(Table.create("", column));
    }
    if (value instanceof Table table) {
      return TableOutput.of(table);
    }
    if (value instanceof int[] array) {
      return elements(Arrays.stream(array).mapToObj(Integer::toString), array.length);
    }
    if (value instanceof double[] array) {
      return elements(Arrays.stream(array).mapToObj(Numbers::exact), array.length);
    }
    return Output.plain(String.valueOf(value));
  }

  private static Output elements(Stream<String> elements, int count) {
    String end = count <= MOST_ELEMENTS ? "]" : ", … " + count + " in all]";
    return Output.plain(elements.limit(MOST_ELEMENTS).collect(Collectors.joining(", ", "[", end)));
  }
}
