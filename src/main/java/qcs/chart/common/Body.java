package qcs.chart.common;

import java.awt.geom.Rectangle2D;
import java.util.function.DoubleUnaryOperator;

/**
 * What stands under a figure's title and legend: axes, a drawing or a grid of panels. It is laid
 * out for any size, in units in which an axis's title is {@link Theme#LABEL} high.
 */
public interface Body {
  /**
   * Returns the width, with its margins, under which it is better stacked than put beside another.
   */
  double leastWidth();

  /** Returns the height that suits a data area of this width. */
  double height(double width);

  /**
   * Returns the room that its labels need around a data area of this size.
   *
   * @throws NoRoomException if it cannot be drawn whole at this size
   */
  default Margins margins(double width, double height) {
    return Margins.NONE;
  }

  /**
   * Paints the data in their area and the labels around it, all within the box.
   *
   * @return the area that the data took
   * @throws NoRoomException if it cannot be drawn whole at this size
   */
  Rectangle2D paint(Pen pen, Rectangle2D box, Rectangle2D data);

  /** Returns whether any of it is animated. */
  default boolean moves() {
    return false;
  }

  /** A drawing has no axes to align with its neighbours', and so takes its whole box. */
  record Drawing(
      double leastWidth, DoubleUnaryOperator heightAt, Scene.Painter painter, boolean moves)
      implements Body {
    /** A still drawing. */
    public Drawing(double leastWidth, DoubleUnaryOperator heightAt, Scene.Painter painter) {
      this(leastWidth, heightAt, painter, false);
    }

    @Override
    public double height(double width) {
      return heightAt.applyAsDouble(width);
    }

    @Override
    public Rectangle2D paint(Pen pen, Rectangle2D box, Rectangle2D data) {
      // It starts level with its neighbours, whose headings may have more lines.
      double top = Math.max(box.getY(), data.getY());
      Rectangle2D own =
          new Rectangle2D.Double(box.getX(), top, box.getWidth(), box.getMaxY() - top);
      painter.paint(pen, own);
      pen.dataArea(own);
      return own;
    }
  }
}
