package qcs.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static qcs.Qcs.*;
import static qcs.chart.Fixtures.*;

import java.awt.geom.Point2D;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.knowm.xchart.XYSeries;
import qcs.chart.common.Theme;
import qcs.work.Notes;
import tech.tablesaw.api.DateColumn;
import tech.tablesaw.api.DateTimeColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.InstantColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.api.TimeColumn;
import tech.tablesaw.columns.Column;

/** What authors expect of a plot. */
class PlotStyleTest {
  private static final double[] THREE = {1, 2, 3};

  private final Plot loads =
      plot(star(2, 1, 0)
              .stations(4)
              .vary(STRATEGY, SEQUENTIAL, PARALLEL)
              .vary(PACKETS, 2, 4, 8)
              .vary(USERS, 2, 3))
          .x("users")
          .y("load");

  @Test
  void theFirstColumnSetsTheColourAndTheSecondTheDashes() {
    Map<String, XYSeries> series = loads.by("strategy", "packets").chart().getSeriesMap();
    XYSeries first = series.get("sequential, n = 4");
    assertThat(series.get("sequential, n = 8").getLineColor()).isEqualTo(first.getLineColor());
    assertThat(series.get("sequential, n = 8").getLineStyle()).isNotEqualTo(first.getLineStyle());
    assertThat(series.get("parallel, n = 4").getLineColor()).isEqualTo(ORANGE);
    assertThat(series.get("parallel, n = 4").getLineStyle()).isEqualTo(first.getLineStyle());
    assertThat(texts(loads.by("strategy", "packets")))
        .containsOnlyOnce("sequential", "parallel", "n = 2", "n = 4", "n = 8");
  }

  @Test
  void barsOfOneColourDifferInTint() {
    Plot bars = loads.by("strategy", "packets").bars();
    assertThat(bars.chart().getSeriesMap().values().stream().map(XYSeries::getFillColor))
        .hasSize(6)
        .doesNotHaveDuplicates();
    assertThat(texts(bars)).contains("parallel, n = 8");
  }

  /** The dashes are 6 long with gaps of 3, and the points are far closer than that. */
  @Test
  void aDenseLineKeepsItsDashes() {
    Table table = tabulate("x", range(0, 1, 0.001), "y", x -> x + 1);
    table.addColumns(
        DoubleColumn.create("flat", new double[table.rowCount()]),
        StringColumn.create("one", IntStream.range(0, table.rowCount()).mapToObj(row -> "a")));
    List<Point2D> ink = pixels(image(plot(table).x("x").y("y", "flat").by("one")), Theme.BLUE);
    double bottom = ink.stream().mapToDouble(Point2D::getY).max().orElseThrow();
    var dashes =
        ink.stream()
            .filter(at -> at.getY() == bottom)
            .mapToDouble(Point2D::getX)
            .summaryStatistics();
    assertThat(dashes.getCount() / (dashes.getMax() - dashes.getMin())).isBetween(0.5, 0.7);
  }

  @Test
  void manyValuesOfANumberGetAColourBar() {
    Plot plot = plot(star(2, 1, 0).vary(STATIONS, range(1, 30)).vary(USERS, 2, 3));
    assertThat(texts(plot.x("users").y("load").by("stations")))
        .contains("Stations k", "10", "30")
        .noneMatch(text -> text.startsWith("k = "));
  }

  @Test
  void aTypedScriptIsDrawnAsOneAndTextFromDataStaysAsItIs() {
    Table table =
        table(THREE, 1, 2, 3).addColumns(StringColumn.create("n", "a_{b}", "a_{b}", "a_{b}"));
    Plot plot = plot(table).x("x").y("y");
    byte[] asTyped = Charts.png(plot.title("a\\_{b}")).png();
    assertThat(Charts.png(plot.title("", "n")).png()).isEqualTo(asTyped);
    assertThat(Charts.png(plot.title("a_{b}")).png()).isNotEqualTo(asTyped);
    assertThat(Charts.png(plot.by("n")).png()).isEqualTo(Charts.png(plot.label("a\\_{b}")).png());
    assertThat(Charts.png(plot.by("n")).png()).isNotEqualTo(Charts.png(plot.label("a_{b}")).png());
    Plot marked = plot.title("L_{crit}", "n").xLabel("x^{2}").referenceLine(2, "t_{0}");
    assertThat(texts(marked)).contains("L_{crit}: a_{b}", "x^{2}", "t_{0}");
    assertThat(marked.toString()).endsWith("L_{crit}: a_{b}");
    assertThat(marked.chart().getXAxisTitle()).isEqualTo("x^{2}");
  }

  @Test
  void datesStandAsFarApartAsTheyAre() {
    LocalDate day = LocalDate.of(2025, 11, 3);
    Plot plot = over(DateColumn.create("day", day.plusDays(100), day, day.plusDays(1)));
    double[] places = plot.chart().getSeriesMap().get("y").getXData();
    assertThat((places[2] - places[0]) / (places[1] - places[0])).isEqualTo(100);
    assertThat(texts(plot)).containsSubsequence("10 Nov\n2025", "24 Nov", "5 Jan\n2026");
    assertThat(texts(over(DateColumn.create("day", day, day.plusYears(9), day.plusYears(30)))))
        .contains("2030", "2050");
    assertThat(texts(over(DateColumn.create("day", day, day, day)))).contains("3 Nov");
  }

  @Test
  void timesOfDayAndMomentsGetClockTicks() {
    assertThat(texts(over(TimeColumn.create("t", LocalTime.MIN, LocalTime.NOON, LocalTime.MAX))))
        .containsSubsequence("00:00", "06:00", "12:00", "18:00");
    LocalDateTime evening = LocalDateTime.of(2026, 3, 2, 20, 0);
    assertThat(texts(over(DateTimeColumn.create("t", evening, evening.plusHours(9), null))))
        .containsSubsequence("20:00\n2 Mar 2026", "00:00\n3 Mar 2026");
    Instant start = Instant.parse("2026-03-02T10:00:00Z");
    assertThat(texts(over(InstantColumn.create("t", start, start.plusSeconds(40), start))))
        .contains("t (UTC)", "10:00:30");
  }

  @Test
  void aRangeThatCanChangeNothingSaysSo() {
    List<String> notes = new ArrayList<>();
    Notes.divert(notes::add, () -> svg(over(StringColumn.create("s", "a", "b", "c")).xRange(0, 1)));
    assertThat(notes).singleElement().asString().contains("takes no range");
  }

  @Test
  void aChartWithNothingToDrawSaysWhy() {
    double none = Double.NaN;
    Map<String, Figure> charts =
        Map.of(
            "the table has no rows",
            plot(table(new double[0])).legend("none"),
            "every value of y is missing",
            plot(table(THREE, none, none, none)),
            "no row has a value of both x and y",
            plot(table(new double[] {none, 1}, 1, none)),
            "every point is overloaded",
            plot(star(2, 1, 0).vary(USERS, 50, 60)).x("users").y("wait_us"),
            "no point is finite and above 0, as a log axis needs",
            plot(table(THREE, 0, -1, 0)).logY(),
            "the trace has no requests",
            timeline(queue(1, exponential(1), 2).simulation().trace(1).emptyCopy()));
    charts.forEach((why, chart) -> assertThat(texts(chart)).contains("Nothing to draw: " + why));
    assertThat(texts(plot(table(THREE, 1, none, none))))
        .noneMatch(text -> text.contains("Nothing"));
  }

  private static Plot over(Column<?> times) {
    return plot(Table.create(times, DoubleColumn.create("y", THREE)));
  }
}
