package qcs.chart.diagram;

import static qcs.chart.common.Sprite.between;

import java.awt.Shape;
import java.awt.geom.CubicCurve2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.IntStream;

/** A cubic curve from its start to its end, pulled towards two points between. */
record Bezier(Point2D start, Point2D first, Point2D second, Point2D end) {
  private static final double STEP = 0.002;
  private static final int SAMPLES = 24;

  /** Returns a curve whose middle lies so far to the left of the straight line. */
  static Bezier bent(Point2D start, Point2D end, double bend) {
    double scale = 4 * bend / 3 / start.distance(end);
    double x = scale * (end.getY() - start.getY());
    double y = scale * (start.getX() - end.getX());
    return new Bezier(
        start, moved(between(start, end, 0.3), x, y), moved(between(start, end, 0.7), x, y), end);
  }

  /** Returns the point so far from another, at an angle anticlockwise from the right. */
  static Point2D towards(Point2D from, double angle, double distance) {
    return moved(from, distance * Math.cos(angle), -distance * Math.sin(angle));
  }

  /** Returns the point at t, from 0 to 1. */
  Point2D at(double t) {
    return blossom(t, t, t);
  }

  /** Returns evenly spread points, to test what the curve passes. */
  List<Point2D> samples() {
    return IntStream.range(0, SAMPLES).mapToObj(i -> at((i + 0.5) / SAMPLES)).toList();
  }

  /** Returns the part after it leaves one shape and before it enters another. */
  Bezier outside(Shape left, Shape entered) {
    double from = 0;
    double to = 1;
    while (from < to && left.contains(at(from))) {
      from += STEP;
    }
    while (from < to && entered.contains(at(to))) {
      to -= STEP;
    }
    return new Bezier(at(from), blossom(from, from, to), blossom(from, to, to), at(to));
  }

  Shape shape() {
    CubicCurve2D curve = new CubicCurve2D.Double();
    curve.setCurve(start, first, second, end);
    return curve;
  }

  /** Follows De Casteljau's construction, with a parameter of its own for each level. */
  private Point2D blossom(double a, double b, double c) {
    Point2D middle = between(first, second, a);
    return between(
        between(between(start, first, a), middle, b),
        between(middle, between(second, end, a), b),
        c);
  }

  private static Point2D moved(Point2D point, double x, double y) {
    return new Point2D.Double(point.getX() + x, point.getY() + y);
  }
}
