package qcs.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.knowm.xchart.HeatMapChart;
import org.knowm.xchart.internal.chartpart.Annotation;
import org.knowm.xchart.style.HeatMapStyler;

/** Gives an XChart heat map what it lacks: our colour scale, the letters and the staircases. */
final class HeatOverlay extends Annotation {
  private final Scene.Painter cells;
  private final Frame.Side bar;

  private HeatOverlay(Scene.Painter cells, Frame.Side bar) {
    super(true);
    this.cells = cells;
    this.bar = bar;
  }

  static void cover(HeatMapChart chart, Scene.Painter cells, Frame.Side bar) {
    HeatMapStyler styler = chart.getStyler();
    styler.setPlotContentSize(1).setLegendVisible(false).setChartPadding((int) bar.width() + 10);
    styler.setPlotGridLinesVisible(false);
    chart.addAnnotation(new HeatOverlay(cells, bar));
  }

  @Override
  public void paint(Graphics2D graphics) {
    Rectangle2D box = new Rectangle2D.Double();
    box.setFrameFromDiagonal(
        getXAxisScreenValueForMin(),
        getYAxisScreenValueForMin(),
        getXAxisScreenValueForMax(),
        getYAxisScreenValueForMax());
    Pen pen = new Pen(graphics, Pen.Surface.PIXELS);
    cells.paint(pen, box);
    bar.painter()
        .paint(
            pen, new Rectangle2D.Double(box.getMaxX(), box.getY(), bar.width(), box.getHeight()));
  }
}
