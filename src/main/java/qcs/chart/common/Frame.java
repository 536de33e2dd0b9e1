package qcs.chart.common;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qcs.chart.common.Ticks.Tick;
import qcs.work.Require;

/** What surrounds the data: one legend, and a grid of panels that share an x axis. */
public record Frame(
    Legend legend, Ruler x, int across, List<Pane> panels, @Nullable ColorBar bar, Trim trim) {
  /** What a user asked of the frame. */
  public record Trim(Legend.Position legend, boolean lettered) {}

  /**
   * A panel. Those of a row share their y axis.
   *
   * @param band the height of a strip above the axis's end, for marks that must cover no data
   * @param marks paints in that strip
   */
  public record Pane(
      String heading, Ruler y, Scene.Painter content, double band, Scene.Painter marks) {
    public Pane(String heading, Ruler y, Scene.Painter content) {
      this(heading, y, content, 0, (pen, box) -> {});
    }

    /** The strip's height in a panel so high, of which it takes a third at most. */
    double bandIn(double height) {
      return Math.floor(Math.min(band, height / 3));
    }
  }

  private static final double MARGIN = 10;
  private static final double GAP = 14;
  private static final double LINE = 19;
  private static final double TICK = 4;
  private static final double SMALLEST_PANEL = 30;

  /** The frame as a scene, whose axes cut off so many points. */
  public Scene scene(Size size, long outside) {
    List<String> titles = new ArrayList<>(List.of(x.title()));
    panels.forEach(panel -> titles.addAll(List.of(panel.heading(), panel.y().title())));
    legend.entries().forEach(entry -> titles.add(entry.name()));
    titles.removeIf(String::isEmpty);
    return new Scene(size, this::paint, titles.stream().distinct().toList(), outside);
  }

  private void paint(Pen pen, Rectangle2D box) {
    Rectangle2D inner = inset(box, MARGIN);
    Rectangle2D rows =
        new Rectangle2D.Double(inner.getX(), inner.getY(), inner.getWidth(), box.getHeight() / 3.5);
    Rectangle2D rest = (Rectangle2D) box.clone();
    switch (trim.legend()) {
      case TOP -> {
        legend.paintRows(pen, rows);
        rest.setFrameFromDiagonal(
            box.getX(), box.getY() + legend.rowsHeight(rows), box.getMaxX(), box.getMaxY());
        paintPanels(pen, rest);
      }
      case BOTTOM -> {
        double height = legend.rowsHeight(rows);
        rows.setRect(
            rows.getX(), inner.getMaxY() - height + TICK, rows.getWidth(), rows.getHeight());
        legend.paintRows(pen, rows);
        rest.setRect(box.getX(), box.getY(), box.getWidth(), box.getHeight() - height);
        paintPanels(pen, rest);
      }
      case RIGHT -> {
        double room = 0.4 * box.getWidth();
        legend.paintColumn(
            pen,
            new Rectangle2D.Double(box.getMaxX() - room, inner.getY(), room, inner.getHeight()),
            true,
            false);
        rest.setRect(
            box.getX(), box.getY(), box.getWidth() - legend.columnWidth(room), box.getHeight());
        paintPanels(pen, rest);
      }
      case TOP_LEFT -> legend.paintColumn(pen, paintPanels(pen, box), false, false);
      case TOP_RIGHT -> legend.paintColumn(pen, paintPanels(pen, box), true, false);
      case BOTTOM_LEFT -> legend.paintColumn(pen, paintPanels(pen, box), false, true);
      case BOTTOM_RIGHT -> legend.paintColumn(pen, paintPanels(pen, box), true, true);
      case NONE -> paintPanels(pen, box);
    }
  }

  /** Paints the panels with their axes, and gives the room that a legend has inside them. */
  private Rectangle2D paintPanels(Pen pen, Rectangle2D box) {
    double top = box.getY() + MARGIN + TICK;
    double bottom = box.getMaxY() - MARGIN - 2 * LINE;
    int down = (panels.size() + across - 1) / across;
    double heading = heading(0).isEmpty() ? 0 : LINE;
    double rowGap = heading > 0 && panels.size() % across == 0 ? GAP / 2 : GAP;
    double height = Math.floor((bottom - top + rowGap) / down - rowGap - heading);
    double band = panels.get(0).bandIn(height);
    double left = Math.ceil(box.getX() + MARGIN + LINE + widestLabel(height - band) + 2 * TICK);
    double right = box.getMaxX() - MARGIN - 6 - (bar == null ? 0 : bar.width());
    double width = Math.floor((right - left + GAP) / across - GAP);
    if (Math.min(width, height) < SMALLEST_PANEL) {
      String size = (int) box.getWidth() + " × " + (int) box.getHeight();
      throw Require.refusal(
          "size",
          "large enough for " + Wording.count(panels.size(), "panel") + " at its font size",
          size);
    }
    List<Tick> ticks = Ticks.horizontal(x, width);
    boolean oneTitle = panels.stream().map(panel -> panel.y().title()).distinct().count() == 1;
    for (int i = 0; i < panels.size(); i++) {
      int row = i / across;
      double y = Math.floor(top + heading + row * (height + heading + rowGap));
      Rectangle2D area =
          new Rectangle2D.Double(left + (i % across) * (width + GAP), y, width, height);
      paintPanel(pen, i, area, ticks, box);
      if (i % across == 0 && (!oneTitle || i == 0)) {
        double middle = oneTitle ? (y + bottom) / 2 : area.getCenterY();
        double room = oneTitle ? box.getHeight() - TICK : height;
        Text name = Text.of(panels.get(i).y().title(), Theme.LABEL).within(room);
        double slack = (box.getHeight() - name.width() - TICK) / 2;
        double within = Math.max(-slack, Math.min(slack, middle - box.getCenterY()));
        pen.upright(name, box.getX() + MARGIN + 6, box.getCenterY() + within);
      }
    }
    Text name = Text.of(x.title(), Theme.LABEL).within(right - left);
    pen.text(name, (left + right) / 2, bottom + 1.7 * LINE, Pen.CENTER);
    if (bar != null) {
      bar.paint(
          pen, new Rectangle2D.Double(right, top + heading, bar.width(), bottom - top - heading));
    }
    double first = top + heading + band;
    return inset(new Rectangle2D.Double(left, first, right - left, bottom - first), TICK);
  }

  private static Rectangle2D inset(Rectangle2D box, double by) {
    return new Rectangle2D.Double(
        box.getX() + by, box.getY() + by, box.getWidth() - 2 * by, box.getHeight() - 2 * by);
  }

  private String heading(int index) {
    String own = panels.get(index).heading();
    return trim.lettered() ? (Wording.letter(index + 1) + " " + own).strip() : own;
  }

  private double widestLabel(double height) {
    return panels.stream()
        .map(Pane::y)
        .distinct()
        .flatMap(axis -> Ticks.vertical(axis, height).stream())
        .mapToDouble(tick -> tick.label().width())
        .max()
        .orElse(0);
  }

  private void paintPanel(Pen pen, int index, Rectangle2D area, List<Tick> ticks, Rectangle2D box) {
    Pane panel = panels.get(index);
    Text heading = Text.of(heading(index), Theme.LABEL - 0.5).within(area.getWidth());
    pen.text(heading, area.getCenterX(), area.getY() - 9, Pen.CENTER);
    for (Tick tick : ticks) {
      double at = x.x(tick.value(), area);
      rule(pen, at - 0.5, area.getY(), 1, area.getHeight(), x);
      pen.block(new Rectangle2D.Double(at - 0.5, area.getMaxY(), 1, TICK), Theme.MUTED);
      boolean clipped = at + tick.label().width() / 2 > box.getMaxX();
      if (index + across >= panels.size() && !clipped) {
        pen.text(tick.label(), at, area.getMaxY() + TICK + 8, Pen.CENTER);
      }
    }
    double band = panel.bandIn(area.getHeight());
    Rectangle2D data =
        new Rectangle2D.Double(
            area.getX(), area.getY() + band, area.getWidth(), area.getHeight() - band);
    for (Tick tick : Ticks.vertical(panel.y(), data.getHeight())) {
      double at = panel.y().y(tick.value(), data);
      rule(pen, area.getX(), at - 0.5, area.getWidth(), 1, panel.y());
      pen.block(new Rectangle2D.Double(area.getX() - TICK, at - 0.5, TICK, 1), Theme.MUTED);
      if (index % across == 0) {
        pen.text(tick.label(), area.getX() - TICK - 3, at, Pen.RIGHT);
      }
    }
    panel.content().paint(pen, data);
    if (band > 0) {
      Rectangle2D strip = new Rectangle2D.Double(area.getX(), area.getY(), area.getWidth(), band);
      pen.border(strip, Theme.SILVER);
      panel.marks().paint(pen, strip);
    }
    pen.border(area, Theme.MUTED);
  }

  private static void rule(Pen pen, double x, double y, double width, double height, Ruler axis) {
    if (axis.spacing() != Ruler.Spacing.NAMES) {
      pen.block(new Rectangle2D.Double(x, y, width, height), Theme.GRID);
    }
  }
}
