package qcs.chart.common;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import qcs.chart.common.Ticks.Tick;

/**
 * The scale of a figure's colours. It is made of bands, which every format draws alike, and it is a
 * value, so that panels can tell whether they share it.
 *
 * @param ticks each at a fraction of its length; of two that collide, the earlier stays
 */
public record ColorBar(String title, List<Color> bands, List<Tick> ticks) {
  public static final int SMOOTH = 64;

  private static final double GAP = 8;
  private static final double THICKNESS = 10;
  private static final double TICK = 3;
  private static final double LONGEST = 420;

  /**
   * Returns a bar of so many bands, with these ticks.
   *
   * @param colorAt the colour at a fraction of its length
   * @param place the fraction of its length at which a value stands
   */
  public static ColorBar of(
      String title,
      int bands,
      DoubleFunction<Color> colorAt,
      DoubleUnaryOperator place,
      List<Tick> ticks) {
    return new ColorBar(
        title,
        IntStream.range(0, bands).mapToObj(band -> colorAt.apply((band + 0.5) / bands)).toList(),
        ticks.stream().map(tick -> tick.at(place.applyAsDouble(tick.value()))).toList());
  }

  /** Returns a bar that goes from light to dark along the axis. */
  public static ColorBar along(AxisScale axis) {
    return of(axis.title(), SMOOTH, Theme::ordered, axis::fraction, Ticks.atMost(axis, 8));
  }

  double widthBeside(double height) {
    return GAP + THICKNESS + 2 * TICK + widestLabel() + name(height).heightWith(TICK);
  }

  double heightBelow(double width) {
    return GAP + THICKNESS + TICK + Text.LINE_SPACING * Theme.SMALL + name(width).heightWith(TICK);
  }

  /** Stands it beside the area that the data took. Its title may be as long as their whole box. */
  void paintBeside(Pen pen, double left, Rectangle2D area, Rectangle2D data) {
    double length = Math.min(LONGEST, area.getHeight());
    var bar = new Rectangle2D.Double(left + GAP, area.getCenterY() - length / 2, THICKNESS, length);
    for (int band = 0; band < bands.size(); band++) {
      // The bands overlap, so that they leave no seam.
      double rest = length * (bands.size() - band) / bands.size();
      pen.block(new Rectangle2D.Double(bar.x, bar.y, THICKNESS, rest), bands.get(band));
    }
    pen.border(bar, Theme.MUTED);
    for (Tick tick : Ticks.apart(ticks, at -> at * length, label -> label.size() + 1)) {
      double y = bar.getMaxY() - tick.value() * length;
      pen.block(new Rectangle2D.Double(bar.getMaxX(), y - 0.5, TICK, 1), Theme.MUTED);
      pen.text(tick.label(), bar.getMaxX() + 2 * TICK, y, Pen.LEFT);
    }
    Text name = name(data.getHeight());
    double slack = (data.getHeight() - name.width()) / 2;
    double shift = Math.max(-slack, Math.min(slack, area.getCenterY() - data.getCenterY()));
    double x = left + widthBeside(data.getHeight()) - name.height() / 2;
    pen.upright(name, x, data.getCenterY() + shift, Pen.CENTER);
  }

  /** Lays it under the data, with room at its ends for half a label. */
  void paintBelow(Pen pen, double top, Rectangle2D area, Rectangle2D data) {
    double length = 0.9 * area.getWidth() - widestLabel();
    NoRoomException.unless(length > widestLabel(), "the colour bar");
    var bar = new Rectangle2D.Double(area.getCenterX() - length / 2, top + GAP, length, THICKNESS);
    for (int band = 0; band < bands.size(); band++) {
      double rest = length * (bands.size() - band) / bands.size();
      pen.block(
          new Rectangle2D.Double(bar.getMaxX() - rest, bar.y, rest, THICKNESS), bands.get(band));
    }
    pen.border(bar, Theme.MUTED);
    for (Tick tick : Ticks.apart(ticks, at -> at * length, label -> label.width() + GAP)) {
      double x = bar.x + tick.value() * length;
      pen.block(new Rectangle2D.Double(x - 0.5, bar.getMaxY(), 1, TICK), Theme.MUTED);
      pen.text(tick.label(), x, bar.getMaxY() + TICK + tick.label().height() / 2, Pen.CENTER);
    }
    Text name = name(data.getWidth());
    double slack = (data.getWidth() - name.width()) / 2;
    double shift = Math.max(-slack, Math.min(slack, area.getCenterX() - data.getCenterX()));
    double y = top + heightBelow(data.getWidth()) - name.height() / 2;
    pen.text(name, data.getCenterX() + shift, y, Pen.CENTER);
  }

  private Text name(double room) {
    return Text.of(title, Theme.LABEL).within(room);
  }

  private double widestLabel() {
    return ticks.stream().mapToDouble(tick -> tick.label().width()).max().orElse(0);
  }
}
