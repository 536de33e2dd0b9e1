package qcs.chart.file;

import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import qcs.chart.common.Data;
import qcs.chart.common.Wording;
import qcs.work.Cancellation;
import qcs.work.Limit;
import qcs.work.NumberStyle;
import qcs.work.Tex;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.FloatColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** A table as a LaTeX tabular, with the rules of booktabs and the digits that a notebook shows. */
public final class LatexTable {
  private LatexTable() {}

  /** The text, after a comment with the table's name. */
  public static String of(Table table) {
    Data data = Data.of(table, Limit.SWEEP_ROWS);
    List<String> names = data.names();
    List<IntFunction<String>> columns = names.stream().map(name -> cells(data, name)).toList();
    String name = Objects.toString(table.name(), "").replaceAll("\\R", " ");
    StringBuilder latex = new StringBuilder(name.isBlank() ? "" : "% " + name + "\n");
    latex.append("\\begin{tabular}{");
    names.forEach(column -> latex.append(data.isNumeric(column) ? 'r' : 'l'));
    latex.append("}\n\\toprule\n");
    latex.append(line(names.stream().map(column -> Tex.escape(Wording.titleIn(data, column)))));
    latex.append("\\midrule\n");
    for (int index = 0; index < data.rows(); index++) {
      Cancellation.check();
      int row = index;
      latex.append(line(columns.stream().map(column -> column.apply(row))));
    }
    return latex.append("\\bottomrule\n\\end{tabular}\n").toString();
  }

  private static IntFunction<String> cells(Data data, String name) {
    Column<?> column = data.table().column(name);
    IntFunction<String> present;
    if (column instanceof DoubleColumn || column instanceof FloatColumn) {
      double[] values = data.numbers(name);
      NumberStyle style = NumberStyle.fitting(values);
      present = row -> number(style.format(values[row]));
    } else if (data.isNumeric(name)) {
      present = row -> number(String.valueOf(column.get(row)));
    } else {
      present = row -> Tex.escape(String.valueOf(column.get(row)));
    }
    return row -> column.isMissing(row) ? "--" : present.apply(row);
  }

  /** A minus sign, a power of ten and infinity need maths mode. */
  private static String number(String text) {
    String maths = text.replaceFirst("e(.+)", " \\\\times 10^{$1}").replace("∞", "\\infty");
    return text.matches("[\\d.]+") ? text : "$" + maths + "$";
  }

  /** Braces keep a first bracket or star from being read with the rule or line break before. */
  private static String line(Stream<String> cells) {
    return cells
        .collect(Collectors.joining(" & ", "", " \\\\\n"))
        .replaceFirst("^(?=\\s*[\\[*])", "{}");
  }
}
