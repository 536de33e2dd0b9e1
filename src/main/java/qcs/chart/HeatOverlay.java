package qcs.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.knowm.xchart.HeatMapChart;
import org.knowm.xchart.internal.chartpart.Annotation;
import org.knowm.xchart.style.HeatMapStyler;

/** Gives an XChart heat map what it lacks: our colours, the letters and the staircases. */
final class HeatOverlay extends Annotation {
  private static final int COLOR_STOPS = 256;

  private final Scene.Painter marks;

  private HeatOverlay(Scene.Painter marks) {
    super(true);
    this.marks = marks;
  }

  /** XChart shades linearly between its range colours, so ours are sampled evenly. */
  static void dress(HeatMapChart chart, Shading shading, Scene.Painter marks) {
    DoubleSummaryStatistics range =
        chart.getHeatMapSeries().getHeatData().stream()
            .mapToDouble((Number[] cell) -> cell[2].doubleValue())
            .summaryStatistics();
    Color[] stops = new Color[COLOR_STOPS];
    double step = (range.getMax() - range.getMin()) / (COLOR_STOPS - 1);
    Arrays.setAll(stops, stop -> shading.color().apply(range.getMin() + stop * step));
    HeatMapStyler styler = chart.getStyler();
    styler.setRangeColors(stops).setMin(range.getMin()).setMax(range.getMax());
    styler.setPlotContentSize(1);
    styler.setPlotGridLinesVisible(false);
    chart.addAnnotation(new HeatOverlay(marks));
  }

  @Override
  public void paint(Graphics2D graphics) {
    Rectangle2D box = new Rectangle2D.Double();
    box.setFrameFromDiagonal(
        getXAxisScreenValueForMin(),
        getYAxisScreenValueForMin(),
        getXAxisScreenValueForMax(),
        getYAxisScreenValueForMax());
    marks.paint(new Pen(graphics, Pen.Lettering.OUTLINES), box);
  }
}
