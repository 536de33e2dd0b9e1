package qcs.chart.common;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import qcs.work.Require;

/** Keys and their names, in rows or in a column. */
public record Legend(List<Entry> entries) {
  /** Where a legend stands. In a corner it is inside the axes, and may hide data. */
  public enum Position {
    TOP,
    BOTTOM,
    RIGHT,
    TOP_LEFT,
    TOP_RIGHT,
    BOTTOM_LEFT,
    BOTTOM_RIGHT,
    NONE;

    /** The place that a user named, such as "top left". */
    public static Position named(String name) {
      String words = Require.present("legend", name).strip().replaceAll("[\\s_-]+", " ");
      List<String> names = Arrays.stream(values()).map(Position::words).toList();
      int index = names.indexOf(words.toLowerCase(Locale.ROOT));
      if (index < 0) {
        throw Require.refusal("legend", "one of " + names, name);
      }
      return values()[index];
    }

    private String words() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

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

  private static final Color VEIL = new Color(255, 255, 255, 215);
  private static final double ROW = 19;
  private static final double KEY = 21;
  private static final double GAP = 14;

  /** A line through the middle of a key's box. */
  public static Shape across(Rectangle2D box) {
    return new Line2D.Double(box.getX(), box.getCenterY(), box.getMaxX(), box.getCenterY());
  }

  /** The height of the rows that {@link #paintRows} puts in such a box. */
  double rowsHeight(Rectangle2D box) {
    return ROW * fittedRows(box).size();
  }

  /** Centred rows from the top of the box, without what it cannot hold. */
  void paintRows(Pen pen, Rectangle2D box) {
    double y = box.getY() + ROW / 2;
    for (List<Entry> row : fittedRows(box)) {
      double width = row.stream().mapToDouble(entry -> width(entry, box.getWidth())).sum() - GAP;
      double x = box.getCenterX() - width / 2;
      for (Entry entry : row) {
        paint(pen, entry, x, y, box.getWidth());
        x += width(entry, box.getWidth());
      }
      y += ROW;
    }
  }

  /** The width of the column that {@link #paintColumn} puts in so much room. */
  double columnWidth(double room) {
    return entries.stream().mapToDouble(entry -> width(entry, room - GAP)).max().orElse(0);
  }

  /** One column in a corner of the box, without what it cannot hold. */
  void paintColumn(Pen pen, Rectangle2D box, boolean right, boolean bottom) {
    List<List<Entry>> rows = shortened(entries.stream().map(List::of).toList(), box);
    double width = columnWidth(box.getWidth());
    double height = ROW * rows.size();
    double left = right ? box.getMaxX() - width : box.getX();
    double top = bottom ? box.getMaxY() - height : box.getY();
    pen.fill(new Rectangle2D.Double(left, top, width, height), VEIL);
    for (int i = 0; i < rows.size(); i++) {
      paint(pen, rows.get(i).get(0), left + GAP / 2, top + ROW * (i + 0.5), box.getWidth() - GAP);
    }
  }

  private static void paint(Pen pen, Entry entry, double x, double y, double room) {
    entry.key().paint(pen, new Rectangle2D.Double(x, y - 6, KEY, 12));
    pen.text(name(entry, room), x + KEY + 5, y, Pen.LEFT);
  }

  private List<List<Entry>> fittedRows(Rectangle2D box) {
    List<List<Entry>> rows = rows(box.getWidth());
    if (rows.size() == 2 && rows(0.75 * box.getWidth()).size() == 2 && entries.size() > 2) {
      rows = rows(0.75 * box.getWidth()); // so that the last entry does not stand alone
    }
    return shortened(rows, box);
  }

  private List<List<Entry>> shortened(List<List<Entry>> rows, Rectangle2D box) {
    int most = Math.max(2, (int) (box.getHeight() / ROW));
    if (rows.size() <= most) {
      return rows;
    }
    List<List<Entry>> kept = new ArrayList<>(rows.subList(0, most - 1));
    int shown = kept.stream().mapToInt(List::size).sum();
    kept.add(List.of(Entry.note("and " + (entries.size() - shown) + " more")));
    return kept;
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
