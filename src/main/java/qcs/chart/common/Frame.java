package qcs.chart.common;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qcs.chart.common.Ticks.Tick;
import qcs.work.Require;

/** What surrounds the data: a title, one legend, and a grid of panels that share an x axis. */
public record Frame(
    String title, Legend legend, Ruler x, int across, List<Pane> panels, @Nullable ColorBar bar) {
  /** The panels of a row share their y axis. */
  public record Pane(String heading, Ruler y, Scene.Painter content) {}

  private static final double MARGIN = 10;
  private static final double GAP = 14;
  private static final double LINE = 19;
  private static final double TICK = 4;
  private static final double SMALLEST_PANEL = 30;

  /** The frame as a scene, whose axes cut off so many points. */
  public Scene scene(Size size, long outside) {
    List<String> titles = new ArrayList<>(List.of(title, x.title()));
    panels.forEach(panel -> titles.addAll(List.of(panel.heading(), panel.y().title())));
    legend.entries().forEach(entry -> titles.add(entry.name()));
    titles.removeIf(String::isEmpty);
    return new Scene(size, this::paint, titles.stream().distinct().toList(), outside);
  }

  private void paint(Pen pen, Rectangle2D box) {
    double top = box.getY() + MARGIN + paintHead(pen, box);
    double bottom = box.getMaxY() - MARGIN - 2 * LINE;
    int down = (panels.size() + across - 1) / across;
    double heading = panels.get(0).heading().isEmpty() ? 0 : LINE;
    double rowGap = heading > 0 && panels.size() % across == 0 ? GAP / 2 : GAP;
    double height = Math.floor((bottom - top + rowGap) / down - rowGap - heading);
    double left = Math.ceil(box.getX() + MARGIN + LINE + widestLabel(height) + 2 * TICK);
    double right = box.getMaxX() - MARGIN - 6 - (bar == null ? 0 : bar.width());
    double width = Math.floor((right - left + GAP) / across - GAP);
    if (Math.min(width, height) < SMALLEST_PANEL) {
      String size = (int) box.getWidth() + " × " + (int) box.getHeight();
      throw Require.refusal(
          "size", "large enough for " + Wording.count(panels.size(), "panel"), size);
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
        double room = oneTitle ? 2 * (box.getMaxY() - middle - 2) : height;
        Text name = Text.of(panels.get(i).y().title(), Theme.LABEL).within(room);
        pen.upright(name, box.getX() + MARGIN + 6, middle);
      }
    }
    Text name = Text.of(x.title(), Theme.LABEL).within(right - left);
    pen.text(name, (left + right) / 2, bottom + 1.7 * LINE, Pen.CENTER);
    if (bar != null) {
      bar.paint(
          pen, new Rectangle2D.Double(right, top + heading, bar.width(), bottom - top - heading));
    }
  }

  private double paintHead(Pen pen, Rectangle2D box) {
    double room = box.getWidth() - 2 * MARGIN;
    double top = box.getY() + MARGIN;
    double used = title.isEmpty() ? 0 : LINE + 3;
    pen.text(Text.of(title, Theme.TITLE).within(room), box.getCenterX(), top + 8, Pen.CENTER);
    Rectangle2D keys =
        new Rectangle2D.Double(box.getX() + MARGIN, top + used, room, box.getHeight() / 4);
    return used + legend.paint(pen, keys) + 4;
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
    Text heading = Text.of(panel.heading(), Theme.LABEL - 0.5).within(area.getWidth());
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
    for (Tick tick : Ticks.vertical(panel.y(), area.getHeight())) {
      double at = panel.y().y(tick.value(), area);
      rule(pen, area.getX(), at - 0.5, area.getWidth(), 1, panel.y());
      pen.block(new Rectangle2D.Double(area.getX() - TICK, at - 0.5, TICK, 1), Theme.MUTED);
      if (index % across == 0) {
        pen.text(tick.label(), area.getX() - TICK - 3, at, Pen.RIGHT);
      }
    }
    panel.content().paint(pen, area);
    pen.draw(area, Theme.MUTED, Theme.solid(1));
  }

  private static void rule(Pen pen, double x, double y, double width, double height, Ruler axis) {
    if (axis.spacing() != Ruler.Spacing.NAMES) {
      pen.block(new Rectangle2D.Double(x, y, width, height), Theme.GRID);
    }
  }
}
