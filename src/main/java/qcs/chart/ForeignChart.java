package qcs.chart;

import java.util.Objects;
import java.util.stream.Stream;
import org.knowm.xchart.internal.chartpart.Chart;
import qcs.work.Require;

/** A user's own XChart chart as a figure. */
final class ForeignChart {
  private ForeignChart() {}

  static Figure of(Chart<?, ?> chart) {
    String title = Objects.toString(chart.getTitle(), "");
    return new Sketch(Wording.titled("XChart chart", title), 1, () -> compose(chart));
  }

  private static Scene compose(Chart<?, ?> chart) {
    Size size = new Size(chart.getWidth(), chart.getHeight());
    Require.between("the chart's width", size.width(), 1, 10_000);
    Require.between("the chart's height", size.height(), 1, 10_000);
    return new Scene(
        size,
        (pen, box) -> {
          pen.chart(chart, box);
          Stream.of(chart.getTitle(), chart.getXAxisTitle(), chart.getYAxisTitle())
              .filter(text -> text != null && !text.isBlank())
              .forEach(text -> pen.hidden(Text.of(text, Theme.SMALL), box.getX(), box.getMaxY()));
        });
  }
}
