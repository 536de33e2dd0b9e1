package qcs.chart.common;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A mark that moves in straight lines between its keyframes, whose times are the model's. It is
 * shown from the first of them until just before the last.
 */
public record Sprite(Look look, List<Keyframe> keyframes) {
  /** Where a sprite is at a time. */
  public record Keyframe(double time, Point2D at) {}

  /**
   * A shape around the origin, with one line of text centred on that.
   *
   * @param depth a look covers those of a lower depth
   */
  public record Look(int depth, Shape shape, Color fill, boolean outlined, Text label) {
    /** Returns a shape with no text. */
    public static Look of(int depth, Shape shape, Color fill, boolean outlined) {
      return new Look(depth, shape, fill, outlined, Text.of("", Theme.SMALL));
    }

    /** Returns a text with no shape. */
    public static Look of(Text label) {
      return new Look(0, new Path2D.Double(), Color.WHITE, false, label);
    }

    void paint(Pen pen, Point2D at) {
      Shape moved =
          AffineTransform.getTranslateInstance(at.getX(), at.getY()).createTransformedShape(shape);
      if (outlined) {
        pen.outlined(moved, fill);
      } else if (!shape.getBounds2D().isEmpty()) {
        pen.fill(moved, fill);
      }
      pen.text(label, at.getX(), at.getY(), Pen.CENTER);
    }
  }

  /** Returns a sprite that stays in one place. */
  public static Sprite still(Look look, Point2D at, double from, double to) {
    return new Sprite(look, List.of(new Keyframe(from, at), new Keyframe(to, at)));
  }

  /** Returns the point that lies this share of the way from one to another. */
  public static Point2D between(Point2D from, Point2D to, double share) {
    return new Point2D.Double(
        from.getX() + share * (to.getX() - from.getX()),
        from.getY() + share * (to.getY() - from.getY()));
  }

  /** Returns the time at which it appears. */
  public double start() {
    return keyframes.get(0).time;
  }

  /** Returns the time at which it vanishes, which may be infinite. */
  public double end() {
    return keyframes.get(keyframes.size() - 1).time;
  }

  /** Returns whether it stays in one place. */
  public boolean isStill() {
    return keyframes.stream().allMatch(key -> key.at.equals(keyframes.get(0).at));
  }

  /** Returns where it is at this time, or null if it is not shown. */
  public @Nullable Point2D at(double time) {
    if (time < start() || time >= end()) {
      return null;
    }
    int next = 1;
    while (keyframes.get(next).time <= time) {
      next++;
    }
    Keyframe from = keyframes.get(next - 1);
    Keyframe to = keyframes.get(next);
    return between(from.at, to.at, (time - from.time) / (to.time - from.time));
  }
}
