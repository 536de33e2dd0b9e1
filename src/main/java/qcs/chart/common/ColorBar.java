package qcs.chart.common;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/**
 * The scale beside a heat map. It is made of bands, which every format draws alike.
 *
 * @param colorAt the colour at a fraction of its height
 * @param place the fraction of its height at which a value stands
 * @param ticks of two that collide, the earlier stays
 */
public record ColorBar(
    String title,
    int bands,
    DoubleFunction<Color> colorAt,
    DoubleUnaryOperator place,
    List<Ticks.Tick> ticks) {
  public static final int SMOOTH = 64;

  private static final double GAP = 12;
  private static final double WIDTH = 14;
  private static final double TALLEST = 420;

  /** From light to dark along the axis. */
  public static ColorBar along(Ruler axis) {
    return new ColorBar(
        axis.title(), SMOOTH, Theme::ordered, axis::fraction, Ticks.atMost(axis, 8));
  }

  /** The colour that stands for the value. */
  public Color colorOf(double value) {
    return colorAt.apply(place.applyAsDouble(value));
  }

  double width() {
    double labels = ticks.stream().mapToDouble(tick -> tick.label().width()).max().orElse(0);
    return GAP + WIDTH + labels + 22;
  }

  void paint(Pen pen, Rectangle2D box) {
    double height = Math.min(TALLEST, box.getHeight());
    Rectangle2D bar =
        new Rectangle2D.Double(box.getX() + GAP, box.getCenterY() - height / 2, WIDTH, height);
    for (int band = 0; band < bands; band++) {
      double filled = height * (bands - band) / bands; // overlapping bands leave no seam
      pen.block(
          new Rectangle2D.Double(bar.getX(), bar.getY(), WIDTH, filled),
          colorAt.apply((band + 0.5) / bands));
    }
    pen.border(bar, Theme.MUTED);
    List<Double> labelled = new ArrayList<>();
    for (Ticks.Tick tick : ticks) {
      double y = bar.getMaxY() - place.applyAsDouble(tick.value()) * height;
      if (labelled.stream().allMatch(other -> Math.abs(other - y) > Theme.SMALL)) {
        labelled.add(y);
        pen.block(new Rectangle2D.Double(bar.getMaxX(), y - 0.5, 3, 1), Theme.MUTED);
        pen.text(tick.label(), bar.getMaxX() + 6, y, Pen.LEFT);
      }
    }
    Text name = Text.of(title, Theme.LABEL).within(box.getHeight() + 30);
    pen.upright(name, box.getMaxX() - 2, box.getCenterY());
  }
}
