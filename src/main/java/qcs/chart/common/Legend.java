package qcs.chart.common;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import qcs.work.Require;

/** Keys and their names. The keys are values, so that panels can tell which ones they share. */
public record Legend(List<Entry> entries, Position position) {
  public static final Legend NONE = new Legend(List.of());

  public Legend(List<Entry> entries) {
    this(entries, Position.TOP);
  }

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

    /** Returns the place that a user named, such as "top left". */
    public static Position named(String name) {
      String words = Require.present("legend", name).strip().replaceAll("[\\s_-]+", " ");
      List<String> names = Arrays.stream(values()).map(Position::words).toList();
      int index = names.indexOf(words.toLowerCase(Locale.ROOT));
      if (index < 0) {
        throw Require.refusal("legend", "one of " + names, name);
      }
      return values()[index];
    }

    /** Returns whether it is a corner of the axes. */
    public boolean isInside() {
      return name().contains("_");
    }

    private String words() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  /**
   * A name, and what to paint in a small box before it.
   *
   * @param series whether it names data, so that the same mark may mean something else elsewhere
   */
  public record Entry(String name, List<Scene.Painter> key, boolean series) {
    /** Returns a mark that means the same wherever it is drawn, or with no mark a note. */
    public static Entry of(String name, Scene.Painter... key) {
      return new Entry(name, List.of(key), false);
    }
  }

  /** A block of colour that takes this share of the key's height. */
  public record Swatch(Color color, double height) implements Scene.Painter {
    @Override
    public void paint(Pen pen, Rectangle2D box) {
      double thickness = height * box.getHeight();
      double top = box.getCenterY() - thickness / 2;
      pen.fill(new Rectangle2D.Double(box.getX(), top, box.getWidth(), thickness), color);
    }
  }

  /** A line through the middle of the key. */
  public record LineKey(Color color, BasicStroke stroke) implements Scene.Painter {
    @Override
    public void paint(Pen pen, Rectangle2D box) {
      double y = box.getCenterY();
      pen.draw(new Line2D.Double(box.getX(), y, box.getMaxX(), y), color, stroke);
    }
  }

  /** A symbol as a plot draws it. */
  public record SymbolKey(Symbol symbol, Color color) implements Scene.Painter {
    @Override
    public void paint(Pen pen, Rectangle2D box) {
      pen.fill(symbol.at(box.getCenterX(), box.getCenterY(), 6), color);
    }
  }

  /** A symbol as a drawing has it: larger, and with a dark edge. */
  public record OutlinedKey(Symbol symbol, Color fill) implements Scene.Painter {
    @Override
    public void paint(Pen pen, Rectangle2D box) {
      pen.outlined(symbol.at(box.getCenterX(), box.getCenterY(), 10), fill);
    }
  }

  /** Returns the same entries in another place. */
  public Legend at(Position other) {
    return new Legend(entries, other);
  }

  /**
   * Returns what one legend can say for several panels: the entries that they all have, and with
   * those the marks that mean the same everywhere. Notes stay with their panel, and so does
   * everything if a mark has two names.
   */
  static Legend sharedBy(List<Legend> legends) {
    Position position = legends.get(0).position;
    List<Entry> all = new ArrayList<>();
    for (Legend legend : legends) {
      // An entry that is new goes before the one that follows it in its own legend.
      int next = all.size();
      for (int i = legend.entries.size() - 1; i >= 0; i--) {
        Entry entry = legend.entries.get(i);
        if (!entry.key.isEmpty() && !all.contains(entry)) {
          all.add(next, entry);
        }
        next = entry.key.isEmpty() ? next : all.indexOf(entry);
      }
    }
    Predicate<Entry> common =
        entry -> legends.stream().allMatch(legend -> legend.entries.contains(entry));
    boolean ambiguous = all.stream().map(Entry::key).distinct().count() < all.size();
    boolean placedAlike = legends.stream().allMatch(legend -> legend.position == position);
    return placedAlike && !position.isInside() && !ambiguous && all.stream().anyMatch(common)
        ? new Legend(all.stream().filter(common.or(entry -> !entry.series)).toList(), position)
        : NONE;
  }

  Legend without(Legend shared) {
    return new Legend(entries.stream().filter(e -> !shared.entries.contains(e)).toList(), position);
  }
}
