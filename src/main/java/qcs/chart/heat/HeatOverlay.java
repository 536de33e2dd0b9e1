package qcs.chart.heat;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.knowm.xchart.internal.chartpart.Annotation;
import qcs.chart.common.Pen;
import qcs.chart.common.Scene;

/** Paints over an XChart heat map what it lacks: the letters and the staircases. */
final class HeatOverlay extends Annotation {
  private final Scene.Painter marks;

  HeatOverlay(Scene.Painter marks) {
    super(true);
    this.marks = marks;
  }

  @Override
  public void paint(Graphics2D graphics) {
    Rectangle2D box =
        new Rectangle2D.Double(getXAxisScreenValueForMin(), getYAxisScreenValueForMin(), 0, 0);
    box.add(getXAxisScreenValueForMax(), getYAxisScreenValueForMax());
    marks.paint(new Pen(graphics), box);
  }
}
