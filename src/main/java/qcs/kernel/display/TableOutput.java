package qcs.kernel.display;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import qcs.kernel.display.Grid.Field;
import qcs.table.Heading;
import tech.tablesaw.api.Table;

/**
 * A table as HTML and as plain text. The HTML names no colour, so it follows the theme, and its
 * styles are inline, because Jupyter drops style sheets from a notebook that it does not trust.
 */
final class TableOutput {
  private static final int BAND_COLUMNS = 10;
  private static final Set<String> FIRST_RESULTS =
      Set.of(Heading.LOAD.column(), Heading.SEQUENTIAL_US.column());

  private TableOutput() {}

  static Output of(Table table) {
    Grid grid = Grid.of(table);
    List<String> text = new ArrayList<>();
    StringBuilder html = new StringBuilder();
    if (!grid.caption().isBlank()) {
      text.add(grid.caption());
      html.append(Html.block("font-weight:bold;margin:0.3em 0", grid.caption()));
    }
    for (List<Field> band : bands(grid)) {
      text.add(line(band, Field::name));
      html.append("<table style=\"margin:0 0 0.5em 0;white-space:nowrap\"><thead>");
      html.append(row(band, "th", Field::name)).append("</thead><tbody>");
      for (int index = 0; index < grid.rows(); index++) {
        int row = index;
        text.add(line(band, field -> field.cells().get(row)));
        html.append(row(band, "td", field -> field.cells().get(row)));
      }
      html.append("</tbody></table>");
    }
    if (!grid.footer().isEmpty()) {
      text.add(grid.footer());
      html.append(Html.block("opacity:0.75", grid.footer()));
    }
    return new Output(String.join("\n", text), html.toString(), null);
  }

  /** A single wide row is folded, inputs above results, so that it needs no scrolling. */
  private static List<List<Field>> bands(Grid grid) {
    List<Field> fields = grid.fields();
    if (grid.rows() != 1 || fields.size() <= BAND_COLUMNS) {
      return List.of(fields);
    }
    int inputs = (int) fields.stream().takeWhile(f -> !FIRST_RESULTS.contains(f.name())).count();
    List<List<Field>> bands = new ArrayList<>(evenBands(fields.subList(0, inputs)));
    bands.addAll(evenBands(fields.subList(inputs, fields.size())));
    return bands;
  }

  private static List<List<Field>> evenBands(List<Field> fields) {
    double count = Math.ceil((double) fields.size() / BAND_COLUMNS);
    return count == 0 ? List.of() : Lists.partition(fields, (int) Math.ceil(fields.size() / count));
  }

  private static String row(List<Field> fields, String tag, Function<Field, String> content) {
    StringBuilder html = new StringBuilder("<tr>");
    for (Field field : fields) {
      html.append('<').append(tag);
      html.append(field.numeric() ? " style=\"text-align:right\">" : " style=\"text-align:left\">");
      html.append(Html.escape(content.apply(field))).append("</").append(tag).append('>');
    }
    return html.append("</tr>").toString();
  }

  private static String line(List<Field> fields, Function<Field, String> content) {
    List<String> cells = new ArrayList<>();
    for (Field field : fields) {
      int width = field.cells().stream().mapToInt(String::length).max().orElse(0);
      String cell = content.apply(field);
      String padding = " ".repeat(Math.max(width, field.name().length()) - cell.length());
      cells.add(field.numeric() ? padding + cell : cell + padding);
    }
    return String.join("  ", cells).stripTrailing();
  }
}
