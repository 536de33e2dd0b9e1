package qcs.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;
import static qcs.Qcs.*;
import static qcs.chart.Fixtures.*;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import qcs.Network;
import qcs.chart.common.Theme;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** A figure follows its width, and drops nothing. */
class LayoutTest {
  private static final double PIXELS_A_CENTIMETRE = 96 / 2.54;

  /** The invisible rectangle that marks an area of data in an SVG. */
  private static final Pattern AREA =
      Pattern.compile("<g [^>]*fill=\"rgb\\(0,0,0\\)\" fill-opacity=\"0\"[^>]*>\\s*<rect([^>]*)>");

  private final Plot chart = plot(sojourns()).x("users").y("sojourn_us").by("strategy");

  @Test
  void panelsStackInAColumnAndStandSideBySideOnAPage() {
    for (Figure pair : List.of(panels(2, chart, chart.logY()), chart.facet("strategy"))) {
      List<Rectangle2D> narrow = areas(pair.width(8.6));
      assertThat(narrow.get(1).getX()).isEqualTo(narrow.get(0).getX());
      assertThat(narrow.get(1).getY()).isGreaterThan(narrow.get(0).getMaxY());
      List<Rectangle2D> wide = areas(pair.width(17.8));
      assertThat(wide.get(1).getY()).isEqualTo(wide.get(0).getY());
      assertThat(wide.get(1).getX()).isGreaterThan(wide.get(0).getMaxX());
    }
  }

  @Test
  void manyPanelsTakeMoreColumnsRatherThanMoreThanAPage() {
    Figure twelve = panels(2, Collections.nCopies(12, chart).toArray(Figure[]::new)).width(8.6);
    assertThat(Charts.png(twelve).height() / PIXELS_A_CENTIMETRE).isBetween(12.0, 23.0);
    assertThat(areas(twelve).stream().map(Rectangle2D::getX).distinct()).hasSize(2);
  }

  @Test
  void neighboursHaveAxesOfEqualHeightUnderTitlesOfAnyLength() {
    List<Rectangle2D> areas =
        areas(panels(2, chart.title("word ".repeat(40)), heatmap(comparison()).xLabel("")));
    assertThat(areas.get(0).getY()).isEqualTo(areas.get(1).getY());
    assertThat(areas.get(0).getHeight()).isEqualTo(areas.get(1).getHeight()).isGreaterThan(200);
  }

  @Test
  void aUsersOwnSizeIsKept() {
    Picture alone = Charts.png(panels(2, chart, chart).size(500, 300));
    assertThat(List.of(alone.width(), alone.height())).containsExactly(500, 300);
    Picture onPaper = Charts.png(panels(2, chart, chart).size(800, 400).width(8.6));
    assertThat(onPaper.height()).isEqualTo(onPaper.width() / 2);
    // The two panels, the gap between them and the edge around them.
    Plot bare = chart.legend("none");
    Picture stack = Charts.png(panels(1, bare.size(600, 200), bare.size(600, 350)));
    assertThat(List.of(stack.width(), stack.height())).containsExactly(608, 568);
  }

  @Test
  void panelsShareOneLegendAndOneColourBar() {
    Table other = comparison();
    other.stringColumn("serves").set(5, "neither");
    Figure maps = panels(1, heatmap(other), panels(2, heatmap(comparison()), heatmap(other)));
    assertThat(texts(maps))
        .containsOnlyOnce("(sequential − parallel) / parallel", "only sequential", "only parallel");
    assertThat(texts(panels(2, chart, chart.logY()))).containsOnlyOnce("parallel", "overloaded");
  }

  @Test
  void aLegendIsNotSharedWhereItWouldMisnameAColour() {
    Table renamed = sojourns();
    renamed.stringColumn("strategy").set(renamed.intColumn("users").isGreaterThan(0), "own");
    Plot blue = plot(renamed.append(sojourns().first(3))).x("users").y("sojourn_us").by("strategy");
    assertThat(texts(panels(2, chart, blue))).filteredOn("parallel"::equals).hasSize(2);
    // The unnamed line is blue too, so the legend stays over its own panel.
    Plot unnamed = plot(table(new double[] {1, 2}, 1, 2));
    BufferedImage image = image(panels(2, chart, unnamed));
    assertThat(pixels(image, ORANGE)).allMatch(at -> at.getX() < image.getWidth() / 2.0);
  }

  @Test
  void everyEntryAndEveryCategoryIsWrittenInFull() {
    List<String> names = IntStream.range(0, 24).mapToObj(i -> "The town of number " + i).toList();
    Table table =
        Table.create(
            StringColumn.create("town", names),
            DoubleColumn.create("y", IntStream.range(0, 24).asDoubleStream()));
    Plot plot = plot(table).x("town").y("y");
    assertThat(texts(plot.bars().width(8.6))).containsAll(names);
    assertThat(texts(plot.x("y").by("town").points().width(8.6))).containsAll(names);
    assertThat(texts(heatmap(table).x("y").y("town").value("y").width(8.6))).containsAll(names);
  }

  @Test
  void aRefusalNamesAWidthOrASizeThatWorks() {
    Figure queue = star(6, 7.5, 0).stations(4).drawQueue();
    String refusal = catchThrowable(() -> svg(queue.width(5))).getMessage();
    Matcher width = Pattern.compile("width must be about (\\S+) cm .*, but was 5").matcher(refusal);
    assertThat(width.matches()).as(refusal).isTrue();
    assertThat(texts(queue.width(Double.parseDouble(width.group(1))))).contains("control");

    Figure cramped = chart.fontSize(30);
    refusal = catchThrowable(() -> svg(cramped.size(200, 200))).getMessage();
    Matcher size = Pattern.compile("size must be about (\\d+) × \\1 .*").matcher(refusal);
    assertThat(size.matches()).as(refusal).isTrue();
    int side = Integer.parseInt(size.group(1));
    assertThat(texts(cramped.size(side, side))).contains("sequential", "Users u");

    assertThatIllegalArgumentException()
        .isThrownBy(() -> svg(chart.yLabel("long ".repeat(100_000))))
        .withMessageContaining("between 0 and 1,000");
  }

  @Test
  void theDefaultFontGivesWayAndAChosenOneDoesNot() {
    Figure queue = star(6, 7.5, 0).stations(4).drawQueue().width(8);
    assertThat(texts(queue)).contains("control");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> svg(queue.fontSize(9)))
        .withMessageContaining("a font of 9 points");
  }

  @Test
  void cellsTooSmallForLettersHaveTheColourOfTheirKey() {
    Table table = star(2, 1, 0).vary(USERS, range(2, 50)).vary(STATIONS, range(1, 12)).compare();
    Figure map = heatmap(table).width(8.6);
    assertThat(texts(map)).contains("only sequential").doesNotContain("s", "x");
    Color navy = Theme.darker(Theme.BLUE);
    int inCells = pixels(image(map.legend("none")), navy).size();
    assertThat(inCells).isGreaterThan(1000);
    double top = 2 * 12.0 / 13 * areas(map).get(0).getY();
    assertThat(pixels(image(map), navy)).anyMatch(at -> at.getY() < top - 10);
  }

  /** The hub's load is inversely proportional to its stations, and under 0.1 in both. */
  @Test
  void aNetworkWithMoreStationsIsNeverDrawnDarker() {
    Network few = star(3, 1, 0).stations(4).network();
    Network many = few.stations(12);
    assertThat(few.load()).isLessThan(0.1).isCloseTo(3 * many.load(), within(1e-12));
    assertThat(brightnessOfTheHub(many)).isGreaterThan(brightnessOfTheHub(few));
    assertThat(texts(panels(2, few.draw(), many.draw()))).containsOnlyOnce("Load ρ", "bottleneck");
  }

  /** The hub is what its red ring surrounds. */
  private static int brightnessOfTheHub(Network network) {
    BufferedImage image = image(network.draw().legend("none"));
    var left = pixels(image, Theme.RED).stream().mapToDouble(at -> at.getX()).summaryStatistics();
    var ring = pixels(image, Theme.RED).stream().filter(at -> at.getX() == left.getMin()).toList();
    int y = (int) ring.get(ring.size() / 2).getY();
    Color fill = new Color(image.getRGB((int) left.getMin() + 30, y));
    assertThat(fill).isNotEqualTo(Color.WHITE);
    return fill.getRed() + fill.getGreen();
  }

  /** The areas of the data, in the units of the layout. */
  private static List<Rectangle2D> areas(Figure figure) {
    return AREA.matcher(new String(svg(figure), StandardCharsets.UTF_8))
        .results()
        .map(found -> found.group(1))
        .<Rectangle2D>map(
            rect ->
                new Rectangle2D.Double(
                    number(rect, "x"),
                    number(rect, "y"),
                    number(rect, "width"),
                    number(rect, "height")))
        .toList();
  }

  private static double number(String attributes, String name) {
    return Double.parseDouble(attributes.replaceFirst(".* " + name + "=\"([^\"]*)\".*", "$1"));
  }

  @Test
  void aComparisonOfLossesDoesNotSpeakOfSpeed() {
    Table lossy =
        star(6, 7.5, 0).request(7, 8).noQueue().vary(USERS, 6, 8).vary(STATIONS, 3, 4).compare();
    assertThat(texts(heatmap(lossy)))
        .anyMatch(text -> text.endsWith("loses fewer"))
        .noneMatch(text -> text.endsWith("faster"));
  }

  @Test
  void aDensityDoesNotPassForAProbability() {
    assertThat(texts(plot(deterministic(2)).layer(plot(erlang(4, 2)))))
        .contains("Probability or density");
  }
}
