package qcs.kernel.display;

import java.lang.reflect.Array;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.internal.chartpart.Chart;
import qcs.chart.Charts;
import qcs.chart.Figure;
import qcs.chart.Picture;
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
          double[].class,
          int[][].class,
          double[][].class);

  private static final int MOST_ELEMENTS = 100;
  private static final int MOST_DEPTH = 4;

  private Outputs() {}

  /** Whether the value is of a type that we know how to show. */
  public static boolean knows(@Nullable Object value) {
    return (value != null && value.getClass().isArray())
        || TYPES.stream().anyMatch(type -> type.isInstance(value));
  }

  /** The output for any value. */
  public static Output of(@Nullable Object value) {
    if (value instanceof Figure figure) {
      Picture picture = Charts.png(figure);
      String svg = picture.animation();
      return new Output(figure.toString(), svg == null ? null : Player.html(picture, svg), picture);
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
    return Output.plain(text(value, 0));
  }

  /** An array's elements, at any depth. One that holds itself is cut off. */
  private static String text(@Nullable Object value, int depth) {
    if (value == null || !value.getClass().isArray()) {
      return depth > 0 && value instanceof Double number ? Numbers.exact(number) : "" + value;
    }
    if (depth == MOST_DEPTH) {
      return "[…]";
    }
    int count = Array.getLength(value);
    String between =
        value.getClass().getComponentType().isArray() ? ",\n" + " ".repeat(depth + 1) : ", ";
    String end = count <= MOST_ELEMENTS ? "]" : between + "… " + count + " in all]";
    return IntStream.range(0, Math.min(count, MOST_ELEMENTS))
        .mapToObj(index -> text(Array.get(value, index), depth + 1))
        .collect(Collectors.joining(between, "[", end));
  }
}
