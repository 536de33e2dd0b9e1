package qcs.kernel.display;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class TableOutputTest {
  @Test
  void numbersAlignRightAndWordsLeft() {
    Table table =
        Table.create(
            "Two stars",
            StringColumn.create("status", "stable", "overloaded"),
            DoubleColumn.create("window", 8, Double.POSITIVE_INFINITY),
            DoubleColumn.create("wait", Double.NaN, Double.POSITIVE_INFINITY));
    assertThat(TableOutput.of(table).text())
        .isEqualTo(
            """
            Two stars
            status         window  wait
            stable              8     –
            overloaded  unlimited     ∞""");
  }

  @Test
  void anEstimateHasTheDigitsThatItsIntervalSupportsAndThePointsLineUp() {
    Table table =
        Table.create(
            "",
            DoubleColumn.create("p99", 3716.8, 412.345),
            DoubleColumn.create("p99_low", 3682.8, 411.145),
            DoubleColumn.create("p99_high", 3750.8, 413.545));
    assertThat(TableOutput.of(table).text())
        .isEqualTo(
            """
               p99  p99_low  p99_high
            3717     3683      3751
             412.3    411.1     413.5""");
    assertThat(TableOutput.of(table).html()).contains(">3717\u2008\u2007<", ">412.3<");
  }

  @Test
  void aThousandRowsAreShownWhole() {
    Output output = TableOutput.of(Table.create("", IntColumn.indexColumn("i", 1000, 1)));
    List<String> lines = output.text().lines().map(String::strip).toList();
    assertThat(lines.subList(1, 1001))
        .isEqualTo(IntStream.rangeClosed(1, 1000).mapToObj(Integer::toString).toList());
    assertThat(lines.get(1001)).isEqualTo("1,000 rows × 1 column");
  }

  @Test
  void aHugeTableIsCutInEveryDirectionAndSaysHowToSeeMore() {
    Table table = Table.create("", StringColumn.create("text", 1200).set(0, "x".repeat(100_000)));
    for (int column = 1; column <= 500; column++) {
      table.addColumns(IntColumn.indexColumn("c" + column, 1200, 1));
    }
    String text = TableOutput.of(table).text();
    assertThat(text).hasLineCount(1005).hasSizeLessThan(1_000_000).contains("c500", " 1200");
    assertThat(text).doesNotContain("c250", " 996 ");
    assertThat(text).contains("1,200 rows × 501 columns", "inRange(995, 1200)", "selectColumns");
  }

  @Test
  void latexEscapesItsTextAndSplitsAWideTable() {
    Table table = Table.create("R&D", StringColumn.create("ρ_0", "[5%]", "$x^2$"));
    assertThat(TableOutput.of(table).latex())
        .contains("R\\&D", "{}$\\rho$\\_0 \\\\", "{}[5\\%] \\\\", "\\$x\\textasciicircum{}2\\$")
        .containsOnlyOnce("\\begin{longtable}");
    for (int column = 10; column < 22; column++) {
      table.addColumns(IntColumn.indexColumn("column" + column, 2, 1));
    }
    assertThat(TableOutput.of(table).latex())
        .containsSubsequence("{}\\# & $\\rho$", "\\end{longtable}", "{}\\# & column", "column21");
  }
}
