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
import qcs.chart.common.Pen;
import qcs.chart.common.Text;

/** Writes names beside their points, first come first served, where they hide nothing. */
final class Labeller {
  private static final Color VEIL = new Color(255, 255, 255, 205);

  /** The sides of a point in eighths of a turn, the best first: right, left, above, below… */
  private static final int[] SIDES = {0, 4, 6, 2, 7, 5, 1, 3};

  private final Pen pen;
  private final Rectangle2D page;
  private final List<Line2D> lines;
  private final List<Rectangle2D> taken;

  Labeller(Pen pen, Rectangle2D page, List<Line2D> lines, List<Rectangle2D> marks) {
    this.pen = pen;
    this.page = page;
    this.lines = lines;
    taken = new ArrayList<>(marks);
  }

  /** On the free side that crosses the fewest lines; nowhere, if no side is free. */
  boolean offer(Text text, Point2D at, double distance) {
    Optional<Rectangle2D> best =
        sides(text, at, distance).stream()
            .filter(box -> page.contains(box) && taken.stream().noneMatch(box::intersects))
            .min(
                Comparator.comparingLong(
                    box -> lines.stream().filter(box::intersectsLine).count()));
    best.ifPresent(box -> write(text, box));
    return best.isPresent();
  }

  /** As {@link #offer}, but over other marks if it must be. */
  void insist(Text text, Point2D at, double distance) {
    if (!offer(text, at, distance)) {
      sides(text, at, distance).stream()
          .filter(page::contains)
          .min(Comparator.comparingLong(box -> taken.stream().filter(box::intersects).count()))
          .ifPresent(box -> write(text, box));
    }
  }

  private static List<Rectangle2D> sides(Text text, Point2D at, double distance) {
    double width = text.width() + 3;
    double height = 1.1 * text.size();
    return IntStream.of(SIDES)
        .<Rectangle2D>mapToObj(
            side -> {
              double across = Math.cos(side * Math.PI / 4);
              double down = Math.sin(side * Math.PI / 4);
              return new Rectangle2D.Double(
                  at.getX() + across * distance + (Math.rint(across) - 1) * width / 2,
                  at.getY() + down * distance + (Math.rint(down) - 1) * height / 2,
                  width,
                  height);
            })
        .toList();
  }

  private void write(Text text, Rectangle2D box) {
    taken.add(box);
    pen.fill(
        new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), 5, 5),
        VEIL);
    pen.text(text, box.getCenterX(), box.getCenterY(), Pen.CENTER);
  }
}
