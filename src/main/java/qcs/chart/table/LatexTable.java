package qcs.chart.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import qcs.chart.common.Data;
import qcs.chart.common.Labels;
import qcs.chart.common.Text;
import qcs.chart.table.EstimateColumns.IntervalColumns;
import qcs.work.Cancellation;
import qcs.work.Limit;
import qcs.work.Tex;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * A table as a LaTeX tabular for a journal's column, with the rules of booktabs and the digits that
 * a notebook shows. Widths are in points, for a document set in 10 points.
 */
public final class LatexTable {
  private record TexColumn(
      Text heading, char alignment, List<TexCell> cells, double width, double tailWidth) {
    static TexColumn of(String heading, char alignment, List<TexCell> cells) {
      double head = cells.stream().mapToDouble(TexCell::headWidth).max().orElse(0);
      double tail = cells.stream().mapToDouble(TexCell::tailWidth).max().orElse(0);
      return new TexColumn(
          Text.of(heading, TexCell.TEXT_SIZE), alignment, cells, head + tail, tail);
    }

    /**
     * Returns the heading in lines of about this width, or that of its cells or of its longest
     * word.
     */
    Text stacked(double room) {
      return heading.wrapped(Math.max(heading.wrapped(room).width(), Math.max(room, width)));
    }
  }

  /**
   * One way to set the table.
   *
   * @param commands which choose the font and the space beside each column
   * @param scale the font's width over that of the document's
   */
  private record TexSetting(String commands, double scale, double gap, double headingRoom) {
    double width(List<TexColumn> columns) {
      return gap * (columns.size() - 1)
          + scale
              * columns.stream()
                  .mapToDouble(one -> Math.max(one.width, one.stacked(headingRoom).width()))
                  .sum();
    }
  }

  private static final double COLUMN_WIDTH = 245;
  private static final double PAGE_WIDTH = 505;

  /** These are tried in turn: stacking the headings further comes before a smaller font. */
  private static final List<TexSetting> SETTINGS =
      List.of(
          new TexSetting("", 1, 12, PAGE_WIDTH),
          new TexSetting("", 1, 12, 90),
          new TexSetting("", 1, 12, 65),
          new TexSetting("", 1, 12, 45),
          new TexSetting("\\small\\setlength{\\tabcolsep}{4pt}", 0.925, 8, 60),
          new TexSetting("\\small\\setlength{\\tabcolsep}{4pt}", 0.925, 8, 35),
          new TexSetting("\\footnotesize\\setlength{\\tabcolsep}{3pt}", 0.85, 6, 35));

  private LatexTable() {}

  /**
   * Returns the text, after comments with the table's name and with what a document needs for it.
   */
  public static String of(Table table) {
    Data data = Data.of(table, Limit.SWEEP_ROWS);
    List<TexColumn> columns = columns(data);
    TexSetting setting =
        Stream.of(COLUMN_WIDTH, PAGE_WIDTH)
            .flatMap(room -> SETTINGS.stream().filter(one -> one.width(columns) <= room))
            .findFirst()
            .orElse(SETTINGS.get(SETTINGS.size() - 1));
    StringBuilder body = new StringBuilder("\\begin{tabular}{@{}");
    columns.forEach(column -> body.append(column.alignment));
    body.append("@{}}\n\\toprule\n");
    body.append(line(columns.stream().map(column -> heading(column, setting))))
        .append("\\midrule\n");
    for (int index = 0; index < data.rows(); index++) {
      Cancellation.check();
      int row = index;
      body.append(
          line(columns.stream().map(column -> column.cells.get(row).latex(column.tailWidth))));
    }
    body.append("\\bottomrule\n\\end{tabular}");
    String name = Objects.toString(table.name(), "").replaceAll("\\R", " ");
    return (name.isBlank() ? "" : "% " + name + "\n")
        + needs(body.toString(), setting.width(columns))
        + (setting.commands.isEmpty() ? body : "{" + setting.commands + "%\n" + body + "}")
        + "\n";
  }

  private static String needs(String body, double width) {
    String rare = Tex.beyondPdfLatex(body);
    String text =
        rare.isEmpty()
            ? "% Needs \\usepackage{booktabs}"
                + (Tex.needsT1(body) ? " \\usepackage[T1]{fontenc}\n" : "\n")
            : "% Needs xelatex or lualatex, and \\usepackage{booktabs} \\usepackage{fontspec}\n"
                + ("% Needs a font with " + rare + ", chosen with \\setmainfont\n");
    if (width > PAGE_WIDTH) {
      return text
          + "% At about "
          + Math.round(width)
          + " pt it is wider than a page: select fewer columns\n";
    }
    return text + (width > COLUMN_WIDTH ? "% Needs both columns of a page, as in table*\n" : "");
  }

  /** An estimate and the two ends of its interval make one column. */
  private static List<TexColumn> columns(Data data) {
    EstimateColumns estimates = new EstimateColumns(data.table());
    List<TexColumn> columns = new ArrayList<>();
    for (String name : data.names()) {
      Optional<IntervalColumns> interval =
          estimates.intervalOf(name).filter(one -> !one.value().isEmpty());
      if (interval.isEmpty() || interval.get().value().equals(name)) {
        List<TexCell> cells = cells(data, name, estimates);
        columns.add(
            TexColumn.of(
                Labels.titleIn(data, name),
                data.isNumeric(name) ? 'r' : 'l',
                interval.isEmpty() ? cells : joined(cells, estimates, interval.get())));
      }
    }
    return columns;
  }

  private static List<TexCell> cells(Data data, String name, EstimateColumns estimates) {
    Column<?> column = data.table().column(name);
    int[] rows = IntStream.range(0, data.rows()).toArray();
    IntFunction<String> text =
        estimates.isDecimal(name)
            ? estimates.formatter(data.table().numberColumn(name), rows)
            : row -> String.valueOf(column.get(row));
    Function<String, TexCell> cell = data.isNumeric(name) ? TexCell::number : TexCell::text;
    List<TexCell> cells = new ArrayList<>();
    for (int row : rows) {
      Cancellation.check();
      cells.add(column.isMissing(row) ? TexCell.MISSING : cell.apply(text.apply(row)));
    }
    return cells;
  }

  /** A column has ± only if all of its intervals are symmetric. */
  private static List<TexCell> joined(
      List<TexCell> cells, EstimateColumns estimates, IntervalColumns interval) {
    IntToDoubleFunction value = row -> estimates.number(interval.value(), row);
    IntToDoubleFunction low = row -> estimates.number(interval.low(), row);
    IntToDoubleFunction high = row -> estimates.number(interval.high(), row);
    boolean symmetric = true;
    for (int row = 0; row < cells.size(); row++) {
      OptionalInt decimals = estimates.decimals(interval, row);
      double skew = high.applyAsDouble(row) + low.applyAsDouble(row) - 2 * value.applyAsDouble(row);
      // The two sides may differ by one in their last digit.
      symmetric &= decimals.isEmpty() || Math.abs(skew) <= Math.pow(10, -decimals.getAsInt());
    }
    List<TexCell> joined = new ArrayList<>();
    for (int row = 0; row < cells.size(); row++) {
      joined.add(
          cells
              .get(row)
              .withInterval(
                  value.applyAsDouble(row),
                  low.applyAsDouble(row),
                  high.applyAsDouble(row),
                  estimates.decimals(interval, row),
                  symmetric));
    }
    return joined;
  }

  private static String heading(TexColumn column, TexSetting setting) {
    List<String> lines = column.stacked(setting.headingRoom).lines();
    return lines.size() < 2
        ? Tex.escape(column.heading.whole())
        : lines.stream()
            .map(text -> guarded(Tex.escape(text)))
            .collect(
                Collectors.joining(
                    "\\\\",
                    "\\begin{tabular}[b]{@{}" + column.alignment + "@{}}",
                    "\\end{tabular}"));
  }

  private static String line(Stream<String> cells) {
    return guarded(cells.collect(Collectors.joining(" & ", "", " \\\\\n")));
  }

  /** Braces keep a first bracket or star from being read with the rule or line break before. */
  private static String guarded(String line) {
    return line.replaceFirst("^(?=\\s*[\\[*])", "{}");
  }
}
