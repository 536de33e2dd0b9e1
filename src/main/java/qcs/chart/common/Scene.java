package qcs.chart.common;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Consumer;

/**
 * A figure that is ready to paint, on any surface.
 *
 * @param titles of the figure, its panels, its axes and its legend's entries
 * @param outside how many points its axes cut off
 */
public record Scene(Size size, Painter painter, List<String> titles, long outside) {
  public Scene(Size size, Painter painter) {
    this(size, painter, List.of(), 0);
  }

  /** The same scene, laid out in another size. */
  public Scene resized(Size other) {
    return new Scene(other, painter, titles, outside);
  }

  /** The same scene with another painter. */
  public Scene paintedBy(Painter other) {
    return new Scene(size, other, titles, outside);
  }

  /** The same scene at another width, and at a height that suits it. */
  public Scene atWidth(int width) {
    double scale = (double) width / size.width();
    // Titles and legends keep their height, so a wide chart becomes squarer, but no more than that.
    double squarer = Math.min(Math.cbrt(scale), 0.95 * width / size.height());
    double stretch = painter instanceof Scaled ? scale : Math.max(scale, squarer);
    return resized(new Size(width, (int) (stretch * size.height())));
  }

  /** Paints within a box. */
  public interface Painter {
    /** Draws with the pen, and stays inside the box. */
    void paint(Pen pen, Rectangle2D box);
  }

  /** A drawing of fixed proportions, which is scaled to fit its box. */
  public static Scene scalable(Size size, Consumer<Pen> drawing) {
    return new Scene(size, new Scaled(size, drawing));
  }

  private record Scaled(Size size, Consumer<Pen> drawing) implements Painter {
    @Override
    public void paint(Pen pen, Rectangle2D box) {
      double scale = Math.min(box.getWidth() / size.width(), box.getHeight() / size.height());
      double left = box.getCenterX() - scale * size.width() / 2;
      double top = box.getCenterY() - scale * size.height() / 2;
      pen.moved(new AffineTransform(scale, 0, 0, scale, left, top), drawing);
    }
  }

  /** Paints on white, so that the figure reads in a dark theme too. */
  public void paintOn(Graphics2D graphics) {
    Pen pen = new Pen(graphics);
    Rectangle2D box = new Rectangle2D.Double(0, 0, size.width(), size.height());
    pen.block(box, Color.WHITE);
    painter.paint(pen, box);
  }
}
