package qcs.kernel.display;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import qcs.kernel.display.ShownTable.Field;
import tech.tablesaw.api.Table;

/** A table as plain text, with its HTML and its LaTeX beside it. */
final class TableOutput {
  private static final int CARD_CHARACTERS = 120;

  private TableOutput() {}

  static Output of(Table table) {
    ShownTable shown = ShownTable.of(table);
    return new Output(text(shown), TableHtml.of(shown), null, TablePages.of(shown));
  }

  private static String text(ShownTable table) {
    List<String> lines = new ArrayList<>();
    if (!table.caption().isBlank()) {
      lines.add(table.caption());
    }
    for (List<Field> group : table.groups()) {
      for (List<Field> band :
          ShownTable.bands(group, table.isCard() ? CARD_CHARACTERS : Integer.MAX_VALUE)) {
        int[] widths = band.stream().mapToInt(Field::width).toArray();
        lines.add(line(band, widths, Field::name));
        for (int index = 0; index < table.rows(); index++) {
          int row = index;
          lines.add(line(band, widths, field -> field.cells().get(row)));
        }
      }
    }
    if (!table.footer().isEmpty()) {
      lines.add(table.footer());
    }
    return String.join("\n", lines);
  }

  private static String line(List<Field> fields, int[] widths, Function<Field, String> content) {
    List<String> cells = new ArrayList<>();
    for (Field field : fields) {
      String cell = content.apply(field);
      String padding = " ".repeat(widths[cells.size()] - cell.length());
      cells.add(field.numeric() ? padding + cell : cell + padding);
    }
    return String.join("  ", cells).stripTrailing();
  }
}
