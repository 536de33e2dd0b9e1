package qcs.chart;

import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.knowm.xchart.HeatMapSeries;
import org.knowm.xchart.internal.chartpart.Chart;
import org.knowm.xchart.internal.series.AxesChartSeries;
import org.knowm.xchart.internal.series.AxesChartSeriesCategory;
import org.knowm.xchart.internal.series.AxesChartSeriesNumericalNoErrorBars;
import org.knowm.xchart.internal.series.Series;
import org.knowm.xchart.style.AxesChartStyler;
import qcs.chart.common.AxisScale;
import qcs.chart.common.Body;
import qcs.chart.common.Legend;
import qcs.chart.common.Page;
import qcs.chart.common.Pen;
import qcs.chart.common.Scene;
import qcs.chart.common.Size;
import qcs.chart.common.Text;
import qcs.chart.common.Theme;
import qcs.work.Limit;
import qcs.work.Require;

/** A user's own XChart chart as a figure. What would make XChart loop for ever is refused. */
final class XchartScene {
  /** This is far more layouts of tick labels than a chart that can be drawn needs. */
  private static final long LAYOUTS = 20_000;

  private static final long LAYOUTS_A_POINT = 20;

  /** Painting a chart sets its size to that of the box, so the size that it was given is kept. */
  private static final Map<Chart<?, ?>, Size> OWN_SIZES =
      Collections.synchronizedMap(new WeakHashMap<>());

  private XchartScene() {}

  static Scene scene(Chart<?, ?> chart) {
    Size size =
        OWN_SIZES.computeIfAbsent(chart, own -> Size.chosen(own.getWidth(), own.getHeight()));
    Require.count("the chart's points", points(chart), 0, Limit.CHART_POINTS);
    for (Series series : chart.getSeriesMap().values()) {
      if (series instanceof AxesChartSeries axes && series.isEnabled()) {
        requireDrawable("series " + series.getName(), axes.getXMin(), axes.getXMax());
        requireDrawable("series " + series.getName(), axes.getYMin(), axes.getYMax());
      }
    }
    if (chart.getStyler() instanceof AxesChartStyler styler) {
      Stream.of(
              styler.getXAxisMin(),
              styler.getXAxisMax(),
              styler.getYAxisMin(),
              styler.getYAxisMax())
          .filter(Objects::nonNull)
          .forEach(
              end -> requireDrawable("an axis's end", Require.finite("an axis's end", end), end));
    }
    // Its titles and its legend keep their height, so a narrower chart is squarer.
    Body body =
        new Body.Drawing(
            size.width() / 2.0,
            width -> size.height() * Math.pow(width / size.width(), 2.0 / 3) - 2 * Page.PADDING,
            (pen, box) -> paint(chart, pen, box));
    return new Scene(body, size, "", List.of(), Legend.NONE, null, List.of(), 0);
  }

  private static long points(Chart<?, ?> chart) {
    return chart.getSeriesMap().values().stream().mapToLong(XchartScene::points).sum();
  }

  private static long points(Series series) {
    if (series instanceof HeatMapSeries cells) {
      return (long) cells.getHeatData().size() + cells.getXData().size() + cells.getYData().size();
    }
    if (series instanceof AxesChartSeriesNumericalNoErrorBars numbers) {
      return numbers.getXData().length;
    }
    return series instanceof AxesChartSeriesCategory categories ? categories.getYData().size() : 0;
  }

  /** XChart gives a series without numbers a least value above its greatest. */
  private static void requireDrawable(String name, double least, double greatest) {
    double size = Math.max(Math.abs(least), Math.abs(greatest));
    if (least <= greatest && size > AxisScale.LARGEST) {
      throw Require.refusal(name, "within ±1e300 for XChart (plot(table) shows infinity)", size);
    }
  }

  private static void paintWatched(Chart<?, ?> chart, Pen pen, Rectangle2D box) {
    if (!(chart.getStyler() instanceof AxesChartStyler styler)) {
      pen.chart(chart, box);
      return;
    }
    synchronized (chart) {
      Font own = styler.getAxisTickLabelsFont();
      styler.setAxisTickLabelsFont(
          new InterruptibleFont(own, LAYOUTS + LAYOUTS_A_POINT * points(chart)));
      try {
        pen.chart(chart, box);
      } finally {
        styler.setAxisTickLabelsFont(own);
      }
    }
  }

  /** It paints on a thread of its own, since XChart never looks for an interrupt. */
  private static void paint(Chart<?, ?> chart, Pen pen, Rectangle2D box) {
    FutureTask<Boolean> painting = new FutureTask<>(() -> paintWatched(chart, pen, box), true);
    Thread painter = new Thread(painting, "qcs-xchart");
    painter.setDaemon(true);
    painter.start();
    try {
      painting.get();
    } catch (InterruptedException interrupt) {
      painter.interrupt();
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException failure) {
      throw new IllegalArgumentException(
          "XChart cannot draw this chart: " + failure.getCause(), failure);
    }
    Stream.of(chart.getTitle(), chart.getXAxisTitle(), chart.getYAxisTitle())
        .filter(text -> text != null && !text.isBlank())
        .forEach(
            text ->
                pen.hidden(
                    Text.of(text, Theme.SMALL).whole(), Theme.SMALL, box.getX(), box.getMaxY()));
  }
}
