package qcs.chart.common;

import java.awt.geom.Rectangle2D;

/** The room on each side of a box. It is rounded up, so that axes fall on whole pixels. */
public record Margins(double left, double top, double right, double bottom) {
  public static final Margins NONE = new Margins(0, 0, 0, 0);

  public Margins {
    left = Math.ceil(left);
    top = Math.ceil(top);
    right = Math.ceil(right);
    bottom = Math.ceil(bottom);
  }

  /** Returns the same room on every side. */
  public static Margins all(double room) {
    return new Margins(room, room, room, room);
  }

  /** Returns what is left of the box inside these margins. */
  public Rectangle2D inside(Rectangle2D box) {
    return new Rectangle2D.Double(
        box.getX() + left, box.getY() + top, box.getWidth() - across(), box.getHeight() - down());
  }

  double across() {
    return left + right;
  }

  double down() {
    return top + bottom;
  }

  Margins plus(Margins other) {
    return new Margins(
        left + other.left, top + other.top, right + other.right, bottom + other.bottom);
  }

  Margins times(double factor) {
    return new Margins(factor * left, factor * top, factor * right, factor * bottom);
  }

  Margins max(Margins other) {
    return new Margins(
        Math.max(left, other.left),
        Math.max(top, other.top),
        Math.max(right, other.right),
        Math.max(bottom, other.bottom));
  }
}
