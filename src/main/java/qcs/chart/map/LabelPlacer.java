package qcs.chart.map;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import qcs.chart.common.Pen;
import qcs.chart.common.Text;
import qcs.chart.common.Theme;

/** Writes names beside their points, in the order in which they come, where they hide nothing. */
final class LabelPlacer {
  private static final Color VEIL = new Color(255, 255, 255, 205);

  /** A point's sides are tried in this order, in eighths of a turn: right, left, above, below… */
  private static final int[] SIDES = {0, 4, 6, 2, 7, 5, 1, 3};

  private static final double LEADER_STEP = 9;

  private final Pen pen;
  private final Rectangle2D page;
  private final List<Line2D> lines;
  private final List<Rectangle2D> taken;

  LabelPlacer(Pen pen, Rectangle2D page, List<Line2D> lines, List<Rectangle2D> marks) {
    this.pen = pen;
    this.page = page;
    this.lines = new ArrayList<>(lines);
    taken = new ArrayList<>(marks);
  }

  /**
   * Writes the text on the free side that crosses the fewest lines. If no side is free, it moves
   * out by up to so many steps, with a leader line back to the point.
   *
   * @return whether it found a place
   */
  boolean place(Text text, Point2D at, double distance, int mostSteps) {
    for (int steps = 0; steps <= mostSteps; steps++) {
      Optional<Rectangle2D> best =
          sides(text, at, distance + steps * LEADER_STEP)
              .filter(box -> page.contains(box) && taken.stream().noneMatch(box::intersects))
              .min(
                  Comparator.comparingLong(
                      box -> lines.stream().filter(box::intersectsLine).count()));
      if (best.isPresent()) {
        if (steps > 0) {
          lead(at, distance, best.get());
        }
        write(text, best.get());
        return true;
      }
    }
    return false;
  }

  private static Stream<Rectangle2D> sides(Text text, Point2D at, double distance) {
    double width = text.width() + 3;
    double height = text.height();
    return IntStream.of(SIDES)
        .mapToObj(
            side -> {
              double across = Math.cos(side * Math.PI / 4);
              double down = Math.sin(side * Math.PI / 4);
              return new Rectangle2D.Double(
                  at.getX() + across * distance + (Math.rint(across) - 1) * width / 2,
                  at.getY() + down * distance + (Math.rint(down) - 1) * height / 2,
                  width,
                  height);
            });
  }

  private void lead(Point2D at, double distance, Rectangle2D box) {
    double x = Math.max(box.getX(), Math.min(box.getMaxX(), at.getX()));
    double y = Math.max(box.getY(), Math.min(box.getMaxY(), at.getY()));
    double share = distance / at.distance(x, y);
    Line2D leader =
        new Line2D.Double(
            at.getX() + share * (x - at.getX()), at.getY() + share * (y - at.getY()), x, y);
    lines.add(leader);
    pen.draw(leader, Theme.INK, Theme.solid(0.6));
  }

  private void write(Text text, Rectangle2D box) {
    taken.add(box);
    pen.fill(
        new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), 5, 5),
        VEIL);
    pen.text(text, box.getCenterX(), box.getCenterY(), Pen.CENTER);
  }
}
