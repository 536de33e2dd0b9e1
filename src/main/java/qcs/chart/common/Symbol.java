package qcs.chart.common;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.knowm.xchart.style.markers.Marker;
import qcs.work.Cancellation;

/** The shapes of points, which tell series apart where their colours do not. */
public enum Symbol {
  DOT,
  CROSS,
  SQUARE,
  DIAMOND,
  WEDGE,
  PLUS,
  PENTAGON,
  /** This triangle points up, off the chart, and stands for an infinite value. */
  ABOVE,
  /** This ends an error bar. */
  CAP,
  NONE;

  private static final int FOR_SERIES = 7;

  /** Returns the symbols before {@link #ABOVE}, in turn. */
  public static Symbol of(int index) {
    return values()[index % FOR_SERIES];
  }

  /** Returns the area to fill, for a symbol about so wide. */
  public Shape at(double x, double y, double size) {
    double r = size / 2;
    return switch (this) {
      case DOT -> new Ellipse2D.Double(x - r, y - r, size, size);
      case CROSS -> spokes(x, y, 1.3 * r, Math.PI / 4);
      case SQUARE -> polygon(x, y, 1.25 * r, 4, Math.PI / 4);
      case DIAMOND -> polygon(x, y, 1.25 * r, 4, 0);
      case WEDGE -> polygon(x, y, 1.3 * r, 3, Math.PI);
      case PLUS -> spokes(x, y, 1.3 * r, 0);
      case PENTAGON -> polygon(x, y, 1.15 * r, 5, 0);
      case ABOVE -> Theme.solid(1.2).createStrokedShape(polygon(x, y, 3.8, 3, 0));
      case CAP -> new Rectangle2D.Double(x - 1.3 * r, y - 0.5, 2.6 * r, 1);
      case NONE -> new Path2D.Double();
    };
  }

  /**
   * Returns the symbol for XChart, which calls it at every point and so lets an interrupt through.
   */
  public Marker marker(double scale) {
    return new Marker() {
      @Override
      public void paint(Graphics2D graphics, double x, double y, int size) {
        Cancellation.check();
        if (Symbol.this != NONE) {
          graphics.fill(at(x, y, scale * size));
        }
      }
    };
  }

  private static Shape polygon(double x, double y, double radius, int corners, double turn) {
    Path2D path = new Path2D.Double();
    path.moveTo(x + radius * Math.sin(turn), y - radius * Math.cos(turn));
    for (int corner = 1; corner < corners; corner++) {
      double angle = turn + 2 * Math.PI * corner / corners;
      path.lineTo(x + radius * Math.sin(angle), y - radius * Math.cos(angle));
    }
    path.closePath();
    return path;
  }

  private static Shape spokes(double x, double y, double radius, double turn) {
    double across = radius * Math.cos(turn);
    double up = radius * Math.sin(turn);
    Path2D path = new Path2D.Double(new Line2D.Double(x - across, y - up, x + across, y + up));
    path.append(new Line2D.Double(x + up, y - across, x - up, y + across), false);
    return new BasicStroke((float) (radius * 0.42), BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL)
        .createStrokedShape(path);
  }
}
