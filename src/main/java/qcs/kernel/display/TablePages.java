package qcs.kernel.display;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import qcs.kernel.display.ShownTable.Field;
import qcs.work.Tex;

/**
 * A table as an export to LaTeX prints it, with the packages that nbconvert loads. It breaks across
 * pages under its header, and columns that do not fit a page follow as further tables.
 */
final class TablePages {
  private static final int PAGE_CHARACTERS = 92;
  private static final int LONGEST_UNWRAPPED = 60;

  private TablePages() {}

  static String of(ShownTable table) {
    StringBuilder latex = new StringBuilder("{\\footnotesize\n");
    if (!table.caption().isBlank()) {
      latex
          .append("\\noindent\\textbf{")
          .append(Tex.escapeForExport(table.caption()))
          .append("}\n");
    }
    for (List<Field> group : table.groups()) {
      List<List<Field>> bands = ShownTable.bands(group, PAGE_CHARACTERS);
      for (List<Field> band : bands) {
        boolean split = bands.size() > 1 && table.rows() > 1;
        longtable(split ? numbered(band, table.rows()) : band, table.rows(), latex);
      }
    }
    table
        .footer()
        .lines()
        .forEach(
            line ->
                latex.append("\\noindent ").append(Tex.escapeForExport(line)).append("\\par\n"));
    return latex.append('}').toString();
  }

  /** The numbers join the parts of a row that stand in different tables. */
  private static List<Field> numbered(List<Field> band, int rows) {
    List<Field> fields = new ArrayList<>(band);
    fields.add(
        0, new Field("#", true, IntStream.range(0, rows).mapToObj(row -> "" + row).toList()));
    return fields;
  }

  private static void longtable(List<Field> fields, int rows, StringBuilder latex) {
    latex.append("\\begin{longtable}[l]{");
    fields.forEach(field -> latex.append(alignment(field)));
    latex
        .append("}\n\\toprule\n")
        .append(line(fields, Field::name))
        .append("\\midrule\n\\endhead\n");
    for (int index = 0; index < rows; index++) {
      int row = index;
      latex.append(line(fields, field -> field.cells().get(row)));
    }
    latex.append("\\bottomrule\n\\end{longtable}\n");
  }

  private static String alignment(Field field) {
    if (field.width() > LONGEST_UNWRAPPED) {
      return "p{" + Math.min(field.width(), PAGE_CHARACTERS) * 2 / 5 + "em}";
    }
    return field.numeric() ? "r" : "l";
  }

  /** The braces keep a first cell's bracket or star from being read with the line break before. */
  private static String line(List<Field> fields, Function<Field, String> content) {
    return fields.stream()
        .map(content.andThen(Tex::escapeForExport))
        .collect(Collectors.joining(" & ", "{}", " \\\\\n"));
  }
}
