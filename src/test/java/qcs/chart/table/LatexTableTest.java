package qcs.chart.table;

import static org.assertj.core.api.Assertions.assertThat;
import static qcs.Qcs.*;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** The text of a table. The end-to-end tests typeset it. */
class LatexTableTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  @Test
  void aTableBecomesBooktabs() {
    Table table =
        Table.create(
            "two\nlines",
            StringColumn.create("a_b", "[50% & more]", "", "a--b"),
            IntColumn.create("users", 2, -3, 4),
            DoubleColumn.create("wait_us", 1234.56, INF, 7));
    assertThat(latex(table))
        .isEqualTo(
            """
            % two lines
            % Needs \\usepackage{booktabs}
            \\begin{tabular}{@{}lrr@{}}
            \\toprule
            a\\_b & Users u & Mean wait ($\\mu$s) \\\\
            \\midrule
            {}[50\\% \\& more] & 2 & 1235 \\\\
            -- & $-3$ & $\\infty$ \\\\
            a-\\kern0pt{}-b & 4 & 7 \\\\
            \\bottomrule
            \\end{tabular}
            """);
    assertThat(latex(queue(0.5, exponential(1), 1).vary(RATE, 0.5, 2))).contains("overloaded");
  }

  /** The digits are those of the usual rule: the half-width to two, and the estimate to match. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          3716.8; 3682.8; 3750.8; 3717${}\\pm34$
          3716.8; 3376.8; 4056.8; 3720${}\\pm340$
          3716.8; 3715.6; 3718; 3716.8${}\\pm1.2$
          0.5; 0.40004; 0.59996; 0.50${}\\pm0.10$
          3716.8; 3700; 3770; 3717$^{+53}_{-17}$
          2.345e-9; 2.245e-9; 2.445e-9; 2.35${}\\times10^{-9}$${}\\pm1.0{}\\times10^{-10}$
          3716.8; 3716.8; 3716.8; 3717
          3716.8; 3000; Infinity; 3717~[3000, $\\infty$]
          """)
  void anEstimateIsJoinedToItsInterval(double value, double low, double high, String expected) {
    assertThat(latex(estimate("p99", "p99_low", "p99_high", value, low, high)))
        .contains("{@{}r@{}}", "\\midrule\n" + expected + " \\\\");
  }

  @ParameterizedTest
  @CsvSource({
    "sojourn_us, sojourn_low_us, sojourn_high_us",
    "blocking_probability, blocking_low, blocking_high",
    "relative_difference, difference_low, difference_high",
    "attenuation_db_km, attenuation_low_db_km, attenuation_high_db_km"
  })
  void everyNamingOfAnIntervalIsKnown(String value, String low, String high) {
    assertThat(latex(estimate(value, low, high, 0.51234, 0.48234, 0.54234)))
        .contains("0.512${}\\pm0.030$");
  }

  @Test
  void aSimulatedNumberWithNoIntervalHasThreeDigitsAndAnInputKeepsItsOwn() {
    Table table =
        Table.create(
            DoubleColumn.create("distance_km", 12.25, 12.25),
            DoubleColumn.create("sojourn_us", 3716.8, 371.68),
            StringColumn.create("method", "simulated", "exact"));
    assertThat(written(table, "distance_km")).containsExactly("12.25", "12.25");
    assertThat(written(table, "sojourn_us")).containsExactly("3720", "371.7");
  }

  @Test
  void aWaitBorrowsTheIntervalOfTheSojournTimeAndAMeanItsStandardError() {
    Table table = estimate("sojourn", "sojourn_low", "sojourn_high", 3716.8, 3682.8, 3750.8);
    table.addColumns(
        DoubleColumn.create("wait", 1719.83),
        DoubleColumn.create("mean", 12.3456),
        DoubleColumn.create("standard_error", 1.0));
    assertThat(written(table, "wait")).containsExactly("1720");
    assertThat(written(table, "mean")).containsExactly("12.3");
  }

  @Test
  void itSaysWhatADocumentNeeds() {
    assertThat(latex(named("λ₀ = 1 µs"))).doesNotContain("fontenc", "xelatex");
    assertThat(latex(named("Dąbrowa")))
        .contains("\\usepackage[T1]{fontenc}")
        .doesNotContain("xelatex");
    assertThat(latex(named("Αθήνα"))).contains("xelatex", "a font with Α θ ή ν α", "\nΑθήνα \\\\");
    assertThat(latex(named("word ".repeat(15)))).contains("table*");
    assertThat(latex(named("word ".repeat(30)))).contains("wider than a page");
  }

  private static Table named(String name) {
    return Table.create(StringColumn.create("name", name));
  }

  private static Table estimate(String value, String low, String high, double... numbers) {
    return Table.create(
        DoubleColumn.create(value, numbers[0]),
        DoubleColumn.create(low, numbers[1]),
        DoubleColumn.create(high, numbers[2]));
  }

  private static List<String> written(Table table, String column) {
    int[] rows = IntStream.range(0, table.rowCount()).toArray();
    return IntStream.of(rows)
        .mapToObj(new EstimateColumns(table).formatter(table.numberColumn(column), rows))
        .toList();
  }
}
