package qcs.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static qcs.chart.Charts.panels;
import static qcs.chart.Charts.plot;
import static qcs.chart.Fixtures.INF;
import static qcs.chart.Fixtures.image;
import static qcs.chart.Fixtures.pixels;
import static qcs.chart.Fixtures.sojourns;
import static qcs.chart.Fixtures.table;
import static qcs.chart.Fixtures.texts;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;
import qcs.chart.common.Theme;
import qcs.work.Limit;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Table;

class PlotTest {
  private static final double[] THREE = {1, 2, 3};
  private final Plot byStrategy = plot(sojourns()).x("users").y("sojourn_us").by("strategy");

  @Test
  void namesAxesSeriesAndOverload() {
    assertThat(texts(byStrategy.logY()))
        .contains("Users u", "Mean sojourn time (µs)", "sequential", "parallel", "overloaded")
        .contains("2", "3", "4", "100", "200", "500")
        .doesNotContain("2.5");
    assertThat(byStrategy.title("T"))
        .hasToString("Plot of sojourn_us against users by strategy: T");
  }

  @Test
  void givesXchartTheRowsInOrderWithEachStrategyInItsColour() {
    Map<String, XYSeries> series = byStrategy.chart().getSeriesMap();
    assertThat(series.get("parallel").getXData()).containsExactly(2, 3, 4);
    assertThat(series.get("parallel").getYData()).startsWith(100, 300);
    assertThat(series.get("parallel").getYData()[2]).isNaN();
    assertThat(series.get("parallel ∞").getXData()).containsExactly(4);
    assertThat(series.get("parallel").getLineColor()).isEqualTo(Fixtures.ORANGE);
    assertThat(series.get("sequential").getLineColor()).isEqualTo(Theme.BLUE);
  }

  @Test
  void drawsAPointWhereItsTicksSay() {
    Plot corners = plot(table(new double[] {0, 10, 2}, 1, 1000, 10)).points().logY();
    List<Point2D> ink = pixels(image(corners), Theme.BLUE);
    DoubleSummaryStatistics xs = ink.stream().mapToDouble(Point2D::getX).summaryStatistics();
    DoubleSummaryStatistics ys = ink.stream().mapToDouble(Point2D::getY).summaryStatistics();
    Point2D third =
        new Point2D.Double(
            0.8 * xs.getMin() + 0.2 * xs.getMax(), (2 * ys.getMax() + ys.getMin()) / 3);
    assertThat(ink).anyMatch(pixel -> pixel.distance(third) < 2);
  }

  @Test
  void wordsNumericSeriesAndPanelsWithTheirSymbols() {
    Table table =
        table(THREE, 1, 2, 3)
            .addColumns(
                DoubleColumn.create("window", INF, 8, 8),
                DoubleColumn.create("distance_km", 7.5, 13, 13),
                IntColumn.create("repeaters", 0, 5, 5),
                DoubleColumn.create("my size", 1.00001, 1.00002, 1.00002));
    Plot plot = plot(table).x("x").y("y");
    assertThat(texts(plot.by("repeaters").facet("window", "distance_km")))
        .containsOnlyOnce("N = 0", "N = 5", "x", "y")
        .containsOnlyOnce("L = 7.5 km", "L = 13 km", "w = ∞", "w = 8");
    assertThat(texts(plot.facet("window", "distance_km").lettered()))
        .contains("(a) w = ∞, L = 7.5 km", "(d) w = 8, L = 13 km");
    assertThat(texts(plot.by("repeaters", "window"))).contains("N = 0, w = ∞", "N = 5, w = 8");
    assertThat(texts(plot.by("my size"))).contains("my size = 1.00001", "my size = 1.00002");
    assertThat(texts(plot.x("window"))).containsSubsequence("8", "∞");
  }

  @Test
  void layersShareColoursAndInheritColumns() {
    Plot both =
        byStrategy
            .label("formula")
            .layer(plot(sojourns()).by("strategy").points().label("simulated"));
    assertThat(texts(both)).containsOnlyOnce("sequential", "parallel", "formula", "simulated");
    assertThat(both.chart().getSeriesMap().get("parallel ").getMarkerColor())
        .isEqualTo(Fixtures.ORANGE);
  }

  @Test
  void errorBarsKeepTheirTwoEndsAndTheAxisReachesThem() {
    Table table =
        table(new double[] {1}, 5)
            .addColumns(DoubleColumn.create("low", 4.0), DoubleColumn.create("high", 90.0));
    XYChart chart = plot(table).x("x").y("y").errorBars("low", "high").referenceLine(-20).chart();
    assertThat(chart.getSeriesMap().get("y interval").getYData()).startsWith(4, 90);
    assertThat(chart.getSeriesMap().get("reference").getYData()).containsExactly(-20, -20);
    assertThat(chart.getStyler().getYAxisMax()).isBetween(90.0, 100.0);
    assertThat(chart.getStyler().getYAxisMin()).isBetween(-30.0, -20.0);
  }

  @Test
  void barsRiseFromZeroAndStepsHoldTheirValue() {
    int tall = pixels(image(plot(table(THREE, 4, 4, 4)).bars()), Theme.BLUE).size();
    int mixed = pixels(image(plot(table(THREE, 4, 1, 1)).bars()), Theme.BLUE).size();
    assertThat((double) mixed / tall).isCloseTo(0.5, within(0.01));
    assertThat(
            plot(table(THREE, 4, 1, 1))
                .steps()
                .chart()
                .getSeriesMap()
                .get("y")
                .getXYSeriesRenderStyle())
        .isEqualTo(XYSeries.XYSeriesRenderStyle.Step);
  }

  @Test
  void theHeightFollowsTheChosenRangeAcross() {
    XYStyler styler = plot(table(THREE, 1, 2, 1e9)).xRange(1, 2).chart().getStyler();
    assertThat(styler.getXAxisMax()).isEqualTo(2);
    assertThat(styler.getYAxisMax()).isBetween(2.0, 2.1);
  }

  @Test
  void aRangeThatCutsPointsSaysSoAndOneThatWidensCutsNone() {
    Plot plot = plot(table(THREE, 1, 50, INF));
    assertThat(Charts.png(plot.yRange(0, 30).title("T")).titles())
        .contains("T", "x", "y", "not shown: 1 point outside the axes");
    assertThat(Charts.png(panels(2, plot.yRange(0, 30), plot.xRange(0, 1.5))).outside())
        .isEqualTo(3);
    assertThat(Charts.png(plot.yAtLeast(0, 30).xAtLeast(0, 1.5)).outside()).isZero();
    assertThat(plot.yAtLeast(0, 30).chart().getStyler().getYAxisMax()).isGreaterThan(50);
    assertThat(plot.yAtLeast(0, 300).chart().getStyler().getYAxisMax()).isGreaterThan(300);
  }

  @Test
  void aTitleFollowsTheData() {
    Plot plot = plot(Fixtures.comparison()).x("users").y("sequential_us");
    assertThat(Charts.png(plot.title("Near", "distance_km", "users")).titles())
        .contains("Near: L = 1 km, u = 2 to 4");
  }

  @Test
  void drawsSeveralColumns() {
    Table table = sojourns().addColumns(IntColumn.create("parallel_us", 6, 5, 4, 1, 2, 3));
    Plot both = plot(table).x("users").y("sojourn_us", "parallel_us");
    assertThat(texts(both))
        .contains("Time (µs)", "Mean sojourn time (µs)", "parallel", "overloaded");
    assertThat(both.by("strategy").chart().getSeriesMap().get("sequential, parallel").getYData())
        .containsExactly(1, 2, 3);
    refuses(() -> Charts.png(both.errorBars("users", "users")), "y must be one column");
  }

  @Test
  void saysWhatItCannotShow() {
    assertThat(texts(plot(table(THREE, 0, -1, 5)).logY()))
        .contains("not shown: 2 points off the log scale");
    assertThat(texts(plot(table(THREE, 1, 2, INF)))).contains("infinite");
  }

  @Test
  void showsALonePointOfALongLine() {
    double[] x = IntStream.range(0, 100).asDoubleStream().toArray();
    double[] y = Arrays.stream(x).map(at -> at == 50 ? 1 : Double.NaN).toArray();
    assertThat(pixels(image(plot(table(x, y))), Theme.BLUE)).isNotEmpty();
  }

  @Test
  void keepsOneSpikeInAMillionPoints() {
    double[] x = IntStream.range(0, Limit.CHART_POINTS.most()).asDoubleStream().toArray();
    double[] y = Arrays.stream(x).map(at -> at == 654_321 ? 9 : Math.sin(at)).toArray();
    double[] drawn = plot(table(x, y)).chart().getSeriesMap().get("y").getYData();
    assertThat(drawn).contains(9).hasSizeLessThan(10_000);
  }

  @Test
  void isUnmovedByLaterChangesToItsTable() {
    Table table = table(THREE, 1, 2, 3);
    Plot plot = plot(table);
    table.doubleColumn("y").set(0, 99);
    plot.points().title("another");
    assertThat(plot.chart().getSeriesMap().get("y").getYData()).containsExactly(1, 2, 3);
    assertThat(plot.chart().getTitle()).isEmpty();
  }

  @Test
  void refusesBadChoicesByName() {
    refuses(
        () -> byStrategy.x("user"),
        "x must be one of the table's columns [users, strategy, sojourn_us], but was user");
    refuses(
        () -> byStrategy.y("strategy"), "columns of numbers [users, sojourn_us], but was strategy");
    refuses(
        () -> byStrategy.xRange(3, 3), "xRange must be a low end and a higher one, but was 3 to 3");
    refuses(
        () -> byStrategy.yRange(0, 9).logY(), "yRange must be above 0 on a log axis, but was 0");
    refuses(() -> byStrategy.size(10, 300), "width must be between 200 and 4,000, but was 10");
    refuses(() -> byStrategy.title(null), "title must be given");
    refuses(() -> byStrategy.facet("strategy").chart(), "the panels of a chart() call must be 1");
    refuses(() -> Charts.png(plot(sojourns())), "x must be chosen with .x(column)");
  }

  @Test
  void refusesSizesPastTheirLimits() {
    double[] many = IntStream.range(0, 101).asDoubleStream().toArray();
    Plot wide = plot(table(many, many));
    refuses(() -> Charts.png(wide.by("x")), "between 0 and 100, but was 101");
    refuses(() -> Charts.png(wide.facet("x")), "between 1 and 64, but was 101");
    refuses(() -> plot(Table.create(IntColumn.create("x", 1_000_001))), "but was 1000001");
    Figure nine = panels(3, Collections.nCopies(9, wide).toArray(Figure[]::new));
    refuses(() -> panels(3, Collections.nCopies(9, nine).toArray(Figure[]::new)), "but was 81");
    refuses(() -> Charts.png(nine.size(200, 200).fontSize(13)), "size must be about");
  }

  private static void refuses(Runnable call, String message) {
    assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(message);
  }
}
