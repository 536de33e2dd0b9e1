package qcs.chart.common;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import qcs.chart.common.Legend.Entry;

/** A legend's entries as a table that is filled row by row, with its notes below. */
final class LegendLayout {
  private static final Color VEIL = new Color(255, 255, 255, 215);
  private static final double KEY_WIDTH = 20;
  private static final double KEY_HEIGHT = 10;
  private static final double INDENT = KEY_WIDTH + 4;
  private static final double COLUMN_GAP = 11;
  private static final double ROW_GAP = 2;

  private final List<Entry> keyed;
  private final List<Text> names;
  private final List<Text> notes;
  private final double[] widths;
  private final double[] heights;

  private LegendLayout(List<Entry> keyed, List<Text> names, List<Text> notes, int columns) {
    this.keyed = keyed;
    this.names = names;
    this.notes = notes;
    this.widths = new double[columns];
    this.heights = new double[(names.size() + columns - 1) / columns];
    for (int i = 0; i < names.size(); i++) {
      Text name = names.get(i);
      widths[i % columns] = Math.max(widths[i % columns], INDENT + name.width() + COLUMN_GAP);
      heights[i / columns] =
          Math.max(heights[i / columns], Math.max(KEY_HEIGHT, name.height()) + ROW_GAP);
    }
  }

  /** Returns one column that is no wider than this. */
  static LegendLayout column(List<Entry> entries, double room) {
    List<Entry> keyed = new ArrayList<>();
    List<Text> names = new ArrayList<>();
    List<Text> notes = new ArrayList<>();
    for (Entry entry : entries) {
      Text name = Text.of(entry.name(), Theme.SMALL);
      if (entry.key().isEmpty()) {
        notes.add(name.in(Theme.MUTED).within(room));
      } else {
        keyed.add(entry);
        names.add(name.within(room - INDENT));
      }
    }
    return new LegendLayout(keyed, names, notes, 1);
  }

  /** Returns as few rows as fit this width, each about as full as the others. */
  static LegendLayout rows(List<Entry> entries, double room) {
    LegendLayout single = column(entries, room);
    int count = single.names.size();
    for (int rows = 1; rows < count; rows++) {
      int columns = (count + rows - 1) / rows;
      LegendLayout table = new LegendLayout(single.keyed, single.names, single.notes, columns);
      if (table.width() <= room) {
        return table;
      }
    }
    return single;
  }

  double width() {
    return Math.max(tableWidth(), notes.stream().mapToDouble(Text::width).max().orElse(0));
  }

  double height() {
    return Arrays.stream(heights).sum()
        + notes.stream().mapToDouble(note -> note.heightWith(ROW_GAP)).sum();
  }

  void paint(Pen pen, double left, double top) {
    double y = top;
    for (int row = 0, i = 0; row < heights.length; y += heights[row++]) {
      double x = left + (width() - tableWidth()) / 2;
      double middle = y + heights[row] / 2;
      for (int column = 0; column < widths.length && i < names.size(); x += widths[column++], i++) {
        Rectangle2D key = new Rectangle2D.Double(x, middle - KEY_HEIGHT / 2, KEY_WIDTH, KEY_HEIGHT);
        keyed.get(i).key().forEach(mark -> mark.paint(pen, key));
        pen.text(names.get(i), x + INDENT, middle, Pen.LEFT);
      }
    }
    for (Text note : notes) {
      pen.text(note, left + width() / 2, y + note.heightWith(ROW_GAP) / 2, Pen.CENTER);
      y += note.heightWith(ROW_GAP);
    }
  }

  /** Paints it over the data, on a veil that keeps it legible. */
  void paintInCorner(Pen pen, Rectangle2D area, Legend.Position corner) {
    double width = width() + COLUMN_GAP;
    NoRoomException.unless(width <= area.getWidth() && height() <= area.getHeight(), "the legend");
    double left = corner.name().endsWith("LEFT") ? area.getX() : area.getMaxX() - width;
    double top = corner.name().startsWith("TOP") ? area.getY() : area.getMaxY() - height();
    pen.fill(new Rectangle2D.Double(left, top, width, height()), VEIL);
    paint(pen, left + COLUMN_GAP / 2, top);
  }

  private double tableWidth() {
    return Math.max(0, Arrays.stream(widths).sum() - COLUMN_GAP);
  }
}
