package qcs.kernel.display;

import static org.assertj.core.api.Assertions.assertThat;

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
  void aHugeTableIsCutInEveryDirection() {
    Table table = Table.create("", StringColumn.create("text", 1000).set(0, "x".repeat(100_000)));
    for (int column = 1; column <= 500; column++) {
      table.addColumns(IntColumn.indexColumn("c" + column, 1000, 1));
    }
    String text = TableOutput.of(table).text();
    assertThat(text).hasLineCount(18).hasSizeLessThan(10_000).contains("c500", "1000");
    assertThat(text).doesNotContain("c250").endsWith("1,000 rows × 501 columns");
  }

  @Test
  void theTimeLeftFollowsFromThePaceSoFar() {
    assertThat(ProgressBar.picture("Sweep", 0.25, 2).text())
        .isEqualTo("Sweep: 25%, about 6 s left");
    assertThat(ProgressBar.picture("Sweep", 0.01, 10).text()).endsWith("about 17 min left");
    assertThat(ProgressBar.picture("Sweep", 0, 2).text()).isEqualTo("Sweep: 0%, 2 s so far");
  }
}
