package qcs.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static qcs.Qcs.empirical;
import static qcs.Qcs.erlang;
import static qcs.Qcs.exponential;
import static qcs.Qcs.histogram;
import static qcs.Qcs.pareto;
import static qcs.Qcs.plot;
import static qcs.Qcs.window;
import static qcs.chart.Fixtures.INF;
import static qcs.chart.Fixtures.texts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.knowm.xchart.XYSeries;
import qcs.work.Notes;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;

/** The expected densities and probabilities are the laws' closed forms, or are counted by hand. */
class LawPlotsTest {
  private static XYSeries series(Plot plot, String name) {
    return plot.chart().getSeriesMap().get(name);
  }

  private static XYSeries bins(Plot histogram) {
    return series(histogram.label("bins").points(), "bins");
  }

  @Test
  void drawsTheDensityOfAContinuousLaw() {
    XYSeries curve = series(plot(erlang(2, 1)), "erlang(2, 1)");
    double[] times = curve.getXData();
    double[] density = Arrays.stream(times).map(t -> 4 * t * Math.exp(-2 * t)).toArray();
    assertThat(curve.getYData()).containsExactly(density, within(1e-6));
    assertThat(erlang(2, 1).survival(times[times.length - 1])).isBetween(1e-4, 1e-3);
  }

  @Test
  void findsThePeakOfALawWithALongTail() {
    double[] density = series(plot(pareto(1, 1e6, 1.1)).label("law"), "law").getYData();
    assertThat(Arrays.stream(density).max().orElseThrow()).isBetween(1.05, 1.1);
  }

  @Test
  void drawsTheProbabilitiesOfADiscreteLaw() {
    XYSeries points = series(plot(empirical(4, 1, 1, 1)).label("law"), "law");
    assertThat(points.getXData()).containsExactly(1, 4);
    assertThat(points.getYData()).containsExactly(0.75, 0.25);
    double[] geometric = series(plot(window(1, 1, 0.5, 1)).label("law"), "law").getYData();
    assertThat(geometric)
        .containsExactly(
            IntStream.rangeClosed(1, 10).mapToDouble(b -> Math.pow(0.5, b)).toArray(),
            within(1e-9));
  }

  @Test
  void countsEveryValueInTheBinsThatAreAskedFor() {
    Plot plot = histogram(DoubleColumn.create("x", 0.0, 1, 2, 8), 4);
    assertThat(bins(plot).getXData()).containsExactly(new double[] {1, 3, 5, 7}, within(1e-6));
    assertThat(bins(plot.y("probability")).getYData()).containsExactly(0.5, 0.25, 0, 0.25);
  }

  @Test
  void hasAnAreaOfOne() {
    var values = new Random(1).doubles(5000).map(u -> 1 / u);
    XYSeries bins = bins(histogram(DoubleColumn.create("x", values)));
    double width = bins.getXData()[1] - bins.getXData()[0];
    assertThat(bins.getXData()).hasSizeLessThanOrEqualTo(200);
    assertThat(Arrays.stream(bins.getYData()).sum() * width).isCloseTo(1, within(1e-9));
  }

  @Test
  void givesEachBinAsManyOfTheEvenlySpacedValues() {
    var tenths = IntStream.range(0, 6000).mapToDouble(i -> i % 60 * 0.1 + i - i);
    double[] density = bins(histogram(DoubleColumn.create("x", tenths))).getYData();
    assertThat(density).hasSizeGreaterThan(5);
    assertThat(Arrays.copyOf(density, density.length - 1))
        .containsOnly(new double[] {1 / 6.0}, within(1e-9));
  }

  @Test
  void countsALayeredLawInTheBinsOfTheHistogramInEitherOrder() {
    Plot counts = histogram(IntColumn.create("x", 0, 1, 10), 2);
    Plot law = plot(empirical(1, 2, 3, 9)).label("law");
    for (Plot both : List.of(counts.layer(law), law.layer(counts))) {
      assertThat(series(both, "law").getXData())
          .containsExactly(new double[] {2.5, 7.5}, within(1e-6));
      assertThat(series(both, "law").getYData())
          .containsExactly(new double[] {0.15, 0.05}, within(1e-6));
    }
  }

  @Test
  void namesItsAxesAndLayers() {
    Plot plot = histogram(DoubleColumn.create("wait_us", 1.0, 2, 2)).layer(plot(exponential(2)));
    assertThat(texts(plot))
        .contains("Wait (µs)", "Probability density", "histogram", "exponential(2)");
    assertThat(texts(histogram(DoubleColumn.create("Density", 3.0, 3)))).contains("Density", "3");
  }

  @Test
  void saysWhatItLeavesOut() {
    List<String> notes = new ArrayList<>();
    Notes.divert(notes::add, () -> histogram(DoubleColumn.create("x", 1, Double.NaN, INF)));
    assertThat(notes).singleElement().asString().contains("2 values");
  }

  @Test
  void refusesWhatHasNoDistribution() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> histogram(StringColumn.create("fate", "served")))
        .withMessageContaining("\"fate\" must be of numbers");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> histogram(DoubleColumn.create("x")))
        .withMessageContaining("finite numbers");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> histogram(IntColumn.create("x", 1, 2), 0))
        .withMessageContaining("bins");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> plot(window(7, 3, 0.5, 1)))
        .withMessageContaining("can be met");
  }
}
