package qcs.chart.common;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;

/**
 * A scene at a size in pixels, ready to paint on any surface.
 *
 * @param zoom the pixels in one of the scene's units
 */
public record Page(Scene scene, Size size, double zoom) {
  /** Every figure has a blank edge this wide. */
  public static final double PADDING = 4;

  /** Returns the page of this width, at the height that suits the scene within these bounds. */
  public static Page fitted(Scene scene, int width, int lowest, int tallest, double zoom) {
    double height = zoom * (alone(scene).height(width / zoom - 2 * PADDING) + 2 * PADDING);
    int bounded = (int) Math.min(tallest, Math.max(lowest, Math.ceil(height)));
    return new Page(scene, new Size(width, bounded), zoom);
  }

  /**
   * Paints on white, so that the figure reads in a dark theme too. An animation is painted as its
   * poster frame.
   *
   * @throws NoRoomException if the scene cannot be drawn whole on this page
   */
  public void paintOn(Graphics2D graphics) {
    Animation animation = paintBackground(graphics);
    animation.paintOn(graphics, animation.timing().poster());
  }

  /** Paints all that stands still, and returns what moves over it. */
  public Animation paintBackground(Graphics2D graphics) {
    Pen pen = new Pen(graphics);
    pen.block(new Rectangle2D.Double(0, 0, size.width(), size.height()), Color.WHITE);
    Rectangle2D box =
        Margins.all(PADDING)
            .inside(new Rectangle2D.Double(0, 0, size.width() / zoom, size.height() / zoom));
    pen.moved(
        AffineTransform.getScaleInstance(zoom, zoom),
        zoomed -> alone(scene).paint(zoomed, box, box));
    return pen.animation();
  }

  /** A figure is laid out as a grid of one panel. */
  private static Body alone(Scene scene) {
    return new PanelGrid(1, List.of(new PanelGrid.Subplot(scene, 1, 0, 1)));
  }
}
