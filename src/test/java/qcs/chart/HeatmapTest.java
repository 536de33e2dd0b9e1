package qcs.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static qcs.chart.Charts.heatmap;
import static qcs.chart.Fixtures.INF;
import static qcs.chart.Fixtures.comparison;
import static qcs.chart.Fixtures.image;
import static qcs.chart.Fixtures.pixels;
import static qcs.chart.Fixtures.sojourns;
import static qcs.chart.Fixtures.svg;
import static qcs.chart.Fixtures.table;
import static qcs.chart.Fixtures.texts;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.knowm.xchart.HeatMapChart;
import qcs.chart.common.Theme;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class HeatmapTest {
  @Test
  void aComparisonNeedsNoArguments() {
    List<String> texts = texts(heatmap(comparison()));
    assertThat(texts)
        .containsSubsequence("Stations k", "Users u", "(sequential − parallel) / parallel")
        .contains("only sequential", "only parallel", "neither serves", "sequential limit");
    // One of each in the legend, and the rest in the cells.
    assertThat(texts)
        .filteredOn(text -> text.length() == 1 && "spx".contains(text))
        .containsExactlyInAnyOrder("s", "s", "p", "p", "x", "x", "x");
  }

  /** (s − p) / p is over −1 for any positive times. The largest here is 49. */
  @Test
  void theBarOfAComparisonEndsAtMinusOne() {
    assertThat(texts(heatmap(comparison()))).contains("10", "−1").doesNotContain("−10");
  }

  @Test
  void cellsLeaveNoSeam() {
    Table row =
        Table.create(
            IntColumn.create("x", IntStream.range(0, 12)),
            IntColumn.create("y", new int[12]),
            StringColumn.create("z", Collections.nCopies(12, "same")));
    for (int width = 400; width < 412; width++) {
      BufferedImage image = image(heatmap(row).x("x").y("y").value("z").size(width, 200));
      int middle = image.getHeight() / 2;
      int[] line = image.getRGB(200, middle, image.getWidth() - 300, 1, null, 0, image.getWidth());
      assertThat(IntStream.of(line).limit(image.getWidth() - 300).distinct()).hasSize(1);
    }
  }

  @Test
  void aComparisonIsFacetedByWhatElseVaries() {
    Table far = comparison();
    far.replaceColumn(
        "distance_km", far.doubleColumn("distance_km").add(12).setName("distance_km"));
    assertThat(texts(heatmap(comparison().append(far)))).contains("L = 1 km", "L = 13 km");
  }

  @Test
  void aFaintBlueCellShowsBesideAHugeRedOne() {
    BufferedImage image = image(heatmap(comparison()));
    // The first column's two cells.
    Color faint = new Color(image.getRGB(300, 650));
    Color huge = new Color(image.getRGB(300, 250));
    assertThat(faint.getBlue() - faint.getRed()).isGreaterThan(20);
    assertThat(huge.getRed() - huge.getBlue()).isGreaterThan(100);
    assertThat(center(image, faint).getX()).isLessThan(center(image, Theme.CHARCOAL).getX());
    assertThat(center(image, faint).getY()).isGreaterThan(center(image, huge).getY());
  }

  @Test
  void showsWholeNumbersTextAndOverload() {
    Table table =
        table(new double[] {1, 2, 3}, 0, 0, 0)
            .addColumns(
                IntColumn.create("batch", 12, 6, 6),
                DoubleColumn.create("wait_us", 0.5, 900, INF),
                StringColumn.create("strategy", "parallel", "batch", "sequential"));
    Heatmap map = heatmap(table).x("x").y("y");
    assertThat(Collections.frequency(texts(map.value("batch")), "6")).isEqualTo(3);
    assertThat(texts(map.value("wait_us"))).contains("overloaded", "10", "100", "Mean wait (µs)");
    BufferedImage image = image(map.value("strategy"));
    assertThat(center(image, Fixtures.ORANGE).getX()).isLessThan(center(image, Theme.BLUE).getX());
  }

  @Test
  void givesXchartTheFiniteCells() {
    HeatMapChart chart = heatmap(comparison()).chart();
    List<Number[]> cells = List.copyOf(chart.getHeatMapSeries().getHeatData());
    assertThat(cells).containsExactly(new Number[] {0, 0, -0.02}, new Number[] {0, 1, 49.0});
    assertThat(pixels(image(Charts.of(chart)), Theme.CHARCOAL)).hasSizeGreaterThan(10_000);
    assertThat(new String(svg(Charts.of(chart)), StandardCharsets.UTF_8))
        .contains("<linearGradient");
  }

  @Test
  void refusesTwoRowsInOneCellAndAMissingChoice() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Charts.png(heatmap(comparison().append(comparison()))))
        .withMessageContaining("several at users = 2, stations = 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Charts.png(heatmap(sojourns()).x("users").y("strategy")))
        .withMessageStartingWith("value must be chosen");
  }

  @Test
  void heatMapsInPanelsShareTheirColours() {
    Heatmap low = heatmap(table(new double[] {1, 2}, 0.1, 0.2)).x("x").y("x").value("y");
    Heatmap high = heatmap(table(new double[] {1, 2}, 0.2, 0.9)).x("x").y("x").value("y");
    BufferedImage image = image(Charts.panels(2, low, high));
    assertThat(center(image, Theme.ordered(0)).getX()).isLessThan(image.getWidth() / 4.0);
    assertThat(center(image, Theme.ordered(1)).getX()).isGreaterThan(image.getWidth() * 0.7);
  }

  @Test
  void anEmptyTableSaysSo() {
    assertThat(texts(heatmap(comparison().emptyCopy())))
        .contains("Nothing to draw: the table has no rows");
  }

  private static Point2D center(BufferedImage image, Color color) {
    List<Point2D> found = pixels(image, color);
    assertThat(found).hasSizeGreaterThan(10_000);
    return new Point2D.Double(
        found.stream().mapToDouble(Point2D::getX).average().orElseThrow(),
        found.stream().mapToDouble(Point2D::getY).average().orElseThrow());
  }
}
