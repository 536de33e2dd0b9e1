package qcs.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static qcs.Qcs.*;
import static qcs.chart.Fixtures.*;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.knowm.xchart.XYChart;
import qcs.chart.common.Theme;
import tech.tablesaw.api.ColumnType;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.io.csv.CsvReadOptions;

/** What a figure or a table needs to go into a paper. */
class PaperTest {
  @TempDir Path folder;

  private final Plot chart = plot(sojourns()).x("users").y("sojourn_us").by("strategy");

  @Test
  void everyFormatHasTheWidthOnPaper() throws IOException {
    Plot column = chart.width(8.6).size(400, 300);
    column.save(folder.resolve("f.pdf")).save(folder.resolve("f.png"));
    try (PDDocument pdf = Loader.loadPDF(folder.resolve("f.pdf").toFile())) {
      assertThat(pdf.getPage(0).getMediaBox().getWidth()).isCloseTo(243.78f, within(0.01f));
      assertThat(pdf.getPage(0).getMediaBox().getHeight()).isCloseTo(182.8f, within(1f));
    }
    assertThat(new String(svg(column), StandardCharsets.UTF_8)).contains("width=\"8.6cm\"");
    assertThat(ImageIO.read(folder.resolve("f.png").toFile()).getWidth()).isEqualTo(2031);
    byte[] png = Files.readAllBytes(folder.resolve("f.png"));
    int chunk = new String(png, StandardCharsets.ISO_8859_1).indexOf("pHYs");
    assertThat(ByteBuffer.wrap(png).getInt(chunk + 4) * 0.0254).isCloseTo(600, within(0.5));
  }

  /** Liberation Sans has Arial's widths: an H is 0.722 em, of which 0.16 is blank at its sides. */
  @ParameterizedTest
  @CsvSource({"8.6, 8", "17, 8", "8.6, 11"})
  void theTextHasItsSizeInPoints(double width, double points) throws IOException {
    Plot plot = plot(table(new double[] {1, 2}, 1, 2)).xLabel("H".repeat(20)).yLabel("");
    plot.fontSize(points).width(width).save(folder.resolve("f.pdf"));
    try (PDDocument pdf = Loader.loadPDF(folder.resolve("f.pdf").toFile())) {
      BufferedImage image = new PDFRenderer(pdf).renderImage(0, 4);
      List<Point2D> title =
          pixels(image, Theme.INK).stream()
              .filter(at -> at.getY() > image.getHeight() - 8 * points)
              .toList();
      DoubleSummaryStatistics xs = span(title, Point2D::getX);
      assertThat((xs.getMax() - xs.getMin()) / 4 / (20 * 0.722 - 0.16))
          .isCloseTo(points, within(0.1));
    }
  }

  @Test
  void aLegendIsPlacedOrHidden() {
    // Parallel has no point to draw, so its colour is only in the legend.
    Table table = sojourns();
    table
        .doubleColumn("sojourn_us")
        .set(table.stringColumn("strategy").isEqualTo("parallel"), Double.NaN);
    Plot plot = plot(table).x("users").y("sojourn_us").by("strategy");
    Map<String, List<Integer>> thirds =
        Map.of(
            "top",
            List.of(1, 0),
            "bottom",
            List.of(1, 2),
            "right",
            List.of(2, 0),
            "top left",
            List.of(0, 0),
            "Top-Right",
            List.of(2, 0),
            "bottom left",
            List.of(0, 2),
            "bottom right",
            List.of(2, 2));
    thirds.forEach(
        (place, third) -> {
          Point2D key = pixels(image(plot.legend(place)), ORANGE).get(0);
          assertThat(List.of((int) key.getX() * 3 / 1280, (int) key.getY() * 3 / 800))
              .as(place)
              .isEqualTo(third);
        });
    assertThat(texts(panels(2, plot, plot.legend("right")).legend("none")))
        .containsOnlyOnce("parallel");
    assertThat(plot.legend("none").chart().getStyler().isLegendVisible()).isFalse();
  }

  @Test
  void panelsAndFacetsAreLettered() {
    assertThat(texts(panels(1, panels(2, chart, chart.facet("strategy")), chart).lettered()))
        .filteredOn(text -> text.startsWith("("))
        .containsExactly("(a)", "(b)", "(c)");
    assertThat(texts(chart.lettered().facet("strategy")))
        .contains("(a) parallel", "(b) sequential");
  }

  @Test
  void refusesWhatNoPageHas() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> chart.width(640))
        .withMessageContaining("takes pixels");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> chart.fontSize(Double.NaN))
        .withMessageStartingWith("fontSize");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> chart.legend("up"))
        .withMessageContaining("top left");
  }

  @Test
  void overloadMarksStandAboveAllData() {
    Table table = sojourns().append(sojourns());
    table.doubleColumn("sojourn_us").set(1, INF).set(2, INF).set(7, INF).set(8, INF);
    Plot small =
        plot(table).x("users").y("sojourn_us").by("strategy").size(336, 250).legend("none");
    for (Figure figure :
        List.of(small.title("T"), small.yRange(0, 850), figure(small.logY().chart()))) {
      BufferedImage image = image(figure);
      assertThat(span(pixels(image, ORANGE), Point2D::getY).getMax())
          .isLessThan(span(pixels(image, Theme.BLUE), Point2D::getY).getMin());
    }
  }

  @ParameterizedTest
  @CsvSource({"710, 730", "200, 900", "700, 3000", "150, 9000", "0.002, 0.007", "11, 99", "1, 1e9"})
  void aRestyledLogAxisKeepsItsNumbers(double low, double high) {
    XYChart styled = plot(table(new double[] {1, 2}, low, high)).logY().chart();
    styled.getStyler().setXAxisTicksVisible(false).setAxisTickLabelsColor(Color.RED);
    TreeSet<Double> rows = new TreeSet<>();
    pixels(image(figure(styled)), Color.RED).forEach(at -> rows.add(at.getY()));
    assertThat(rows.stream().filter(row -> rows.subSet(row - 8, row).isEmpty()))
        .hasSizeGreaterThan(1);
  }

  @Test
  void aRestyledChartIsSavedInEveryFormat() throws IOException {
    XYChart styled = chart.logY().chart();
    styled.getSeriesMap().get("parallel").setLineColor(Color.GREEN);
    Figure figure = figure(styled).save(folder.resolve("f.pdf")).save(folder.resolve("f.png"));
    try (PDDocument pdf = Loader.loadPDF(folder.resolve("f.pdf").toFile())) {
      assertThat(pixels(new PDFRenderer(pdf).renderImage(0, 2), Color.GREEN)).isNotEmpty();
    }
    assertThat(pixels(ImageIO.read(folder.resolve("f.png").toFile()), Color.GREEN)).isNotEmpty();
    assertThat(new String(svg(figure), StandardCharsets.UTF_8)).contains("lime");
  }

  @Test
  void aRestyledChartKeepsItsSizeWhereverItHasBeenDrawn() {
    XYChart styled = chart.chart();
    Charts.png(figure(styled).width(8.6));
    Picture again = Charts.png(figure(styled));
    assertThat(List.of(again.width(), again.height())).containsExactly(640, 400);
  }

  @Test
  void aTimelineHasItsTracesNameOrATitle() {
    Table trace = queue(1, exponential(1), 2).simulation().trace(5);
    assertThat(texts(timeline(trace))).contains(trace.name());
    assertThat(texts(timeline(trace).title("Two clerks")))
        .contains("Two clerks")
        .doesNotContain(trace.name());
    assertThat(texts(plot(trace).x("request").y("wait"))).contains("Wait");
  }

  /** The manual's recipe, and its warnings about Tablesaw. */
  @Test
  void infinityComesBackFromAFile() {
    String file = folder.resolve("t.csv").toString();
    sojourns().write().csv(file);
    var types = Map.of("sojourn_us", ColumnType.DOUBLE);
    DoubleColumn back =
        Table.read()
            .csv(CsvReadOptions.builder(file).columnTypesPartial(Map.copyOf(types)))
            .doubleColumn("sojourn_us");
    assertThat(back.asDoubleArray()).containsExactly(INF, 300, 100, 700, 800, 900);
    assertThat(back.roundInt().getDouble(0)).isEqualTo(-1);
    assertThat(back.mean()).isNaN();
    assertThat(back.where(back.isLessThan(INF)).mean()).isEqualTo(560);
  }

  private static DoubleSummaryStatistics span(
      List<Point2D> pixels, ToDoubleFunction<Point2D> side) {
    assertThat(pixels).isNotEmpty();
    return pixels.stream().mapToDouble(side).summaryStatistics();
  }
}
