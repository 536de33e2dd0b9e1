package qcs.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static qcs.chart.Charts.heatmap;
import static qcs.chart.Charts.plot;
import static qcs.chart.Fixtures.svg;
import static qcs.chart.Fixtures.table;
import static qcs.chart.Fixtures.texts;

import java.awt.Font;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CancellationException;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.knowm.xchart.XYChart;
import qcs.chart.common.Text;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** Whatever the numbers, a figure is drawn or refused, and never hangs. */
class AwkwardDataTest {
  @Provide
  Arbitrary<List<Double>> awkward() {
    return Arbitraries.of(
            0.0,
            1.0,
            -1.0,
            1 + 1e-13,
            1 + 1e-10,
            1e-140,
            Double.MIN_VALUE,
            1e15,
            1e15 + 1,
            1e300,
            -1e300,
            Double.NaN,
            Double.POSITIVE_INFINITY,
            Double.NEGATIVE_INFINITY)
        .list()
        .ofSize(6);
  }

  @Property(tries = 150, seed = "1")
  void aPlotHasOnlyFiniteCoordinates(
      @ForAll("awkward") List<Double> values,
      @ForAll @IntRange(min = 0, max = 3) int mark,
      @ForAll boolean logX,
      @ForAll boolean logY,
      @ForAll boolean ranged) {
    Plot plot = plot(table(part(values, 0), part(values, 3))).errorBars("x", "y");
    plot = List.of(plot, plot.points(), plot.steps(), plot.bars()).get(mark);
    plot = logX ? plot.logX() : plot;
    plot = logY ? plot.logY() : plot;
    plot = ranged ? plot.xRange(0.5, 2).yRange(0.5, 2) : plot;
    assertThat(new String(svg(plot), StandardCharsets.UTF_8))
        .doesNotContainPattern(" d=\"[^\"]*(NaN|∞|\\d{9})");
  }

  @Property(tries = 60, seed = "1")
  void aHeatMapLabelsItsCells(@ForAll("awkward") List<Double> values) {
    Table table =
        table(new double[] {1, 2, 3}, part(values, 0))
            .addColumns(DoubleColumn.create("z", part(values, 3)));
    assertThat(texts(heatmap(table).x("x").y("y").value("z"))).contains("1", "2", "3");
  }

  @Test
  void numbersThatWouldOverflowAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Charts.png(plot(table(new double[] {1, 2}, -1e308, 1e308))))
        .withMessage("y must be within ±1e300 on a linear axis, but was 1e308");
  }

  @Test
  void anXchartChartThatWouldHangIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Charts.png(Charts.of(own(-1e308, 1e308))))
        .withMessageContaining("series s must be within ±1e300");
    XYChart cramped = own(1, 2);
    Font font = Text.FONT.deriveFont(12f);
    cramped.getStyler().setAxisTickLabelsFont(font);
    cramped.setCustomXAxisTickLabelsFormatter(
        value -> value + " is a label much wider than this whole chart of ours");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Charts.png(Charts.of(cramped)))
        .withMessageContaining("tick labels do not fit");
    assertThat(cramped.getStyler().getAxisTickLabelsFont()).isSameAs(font);
  }

  @Test
  void anInterruptStopsAnXchartChartHalfWay() {
    Thread caller = Thread.currentThread();
    XYChart chart = own(1, 2);
    chart.setCustomXAxisTickLabelsFormatter(
        value -> {
          if (value == 1 && chart.getTitle().isEmpty()) {
            chart.setTitle("interrupted once");
            caller.interrupt();
          }
          return value.toString();
        });
    try {
      assertThatThrownBy(() -> Charts.png(Charts.of(chart)))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  private static XYChart own(double... y) {
    XYChart chart = new XYChart(300, 240);
    chart.addSeries("s", new double[] {1, 2}, y);
    return chart;
  }

  private static double[] part(List<Double> values, int from) {
    return values.subList(from, from + 3).stream().mapToDouble(Double::doubleValue).toArray();
  }
}
