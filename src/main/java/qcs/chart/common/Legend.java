package qcs.chart.common;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Keys and their names, in rows above the panels, where they can hide no data. */
public record Legend(List<Entry> entries) {
  /** A name, and what to paint in a small box before it. */
  public record Entry(String name, Scene.Painter key) {

    /** Words with no key. */
    public static Entry note(String text) {
      return new Entry(text, (pen, box) -> {});
    }

    /** A block of colour. */
    public static Entry swatch(String name, Color color) {
      return new Entry(name, (pen, box) -> pen.fill(box, color));
    }

    /** A symbol in ink. */
    public static Entry symbol(String name, Symbol symbol) {
      return new Entry(
          name,
          (pen, box) -> pen.fill(symbol.at(box.getMaxX() - 5, box.getCenterY(), 6), Theme.INK));
    }

    /** A dashed line. */
    public static Entry dashes(String name, Color color) {
      return new Entry(name, (pen, box) -> pen.draw(across(box), color, Theme.dashed(1.6, 0)));
    }
  }

  private static final double ROW = 19;
  private static final double KEY = 21;
  private static final double GAP = 14;

  /** A line through the middle of a key's box. */
  public static Shape across(Rectangle2D box) {
    return new Line2D.Double(box.getX(), box.getCenterY(), box.getMaxX(), box.getCenterY());
  }

  /** Paints from the top of the box, leaves out what it cannot hold, and gives the height used. */
  double paint(Pen pen, Rectangle2D box) {
    List<List<Entry>> rows = rows(box.getWidth());
    if (rows.size() == 2 && rows(0.75 * box.getWidth()).size() == 2 && entries.size() > 2) {
      rows = rows(0.75 * box.getWidth()); // so that the last entry does not stand alone
    }
    int most = Math.max(2, (int) (box.getHeight() / ROW));
    if (rows.size() > most) {
      rows = new ArrayList<>(rows.subList(0, most - 1));
      int shown = rows.stream().mapToInt(List::size).sum();
      rows.add(List.of(Entry.note("and " + (entries.size() - shown) + " more")));
    }
    double y = box.getY() + ROW / 2;
    for (List<Entry> row : rows) {
      double width = row.stream().mapToDouble(entry -> width(entry, box.getWidth())).sum() - GAP;
      double x = box.getCenterX() - width / 2;
      for (Entry entry : row) {
        entry.key().paint(pen, new Rectangle2D.Double(x, y - 6, KEY, 12));
        pen.text(name(entry, box.getWidth()), x + KEY + 5, y, Pen.LEFT);
        x += width(entry, box.getWidth());
      }
      y += ROW;
    }
    return rows.size() * ROW;
  }

  private List<List<Entry>> rows(double room) {
    List<List<Entry>> rows = new ArrayList<>();
    double used = Double.POSITIVE_INFINITY;
    for (Entry entry : entries) {
      if (used + width(entry, room) > room + GAP) {
        rows.add(new ArrayList<>());
        used = 0;
      }
      rows.get(rows.size() - 1).add(entry);
      used += width(entry, room);
    }
    return rows;
  }

  private static Text name(Entry entry, double room) {
    return Text.of(entry.name(), Theme.SMALL + 0.5).within(room - KEY - 5);
  }

  private static double width(Entry entry, double room) {
    return KEY + 5 + name(entry, room).width() + GAP;
  }
}
