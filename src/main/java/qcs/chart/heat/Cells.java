package qcs.chart.heat;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import qcs.chart.common.Pen;
import qcs.chart.common.Scene;
import qcs.chart.common.Text;
import qcs.chart.common.Theme;

/**
 * One panel of a heat map.
 *
 * @param rows the table's row in each cell that has one, by its place: x + across · y
 */
record Cells(int across, int up, Map<Integer, Integer> rows) {
  /** How a cell looks, which is also its key in the legend. */
  record CellStyle(Color fill, String letter, Color ink) implements Scene.Painter {
    /**
     * Returns the style for a grid too fine for letters, where the letter's colour fills a white
     * cell.
     */
    CellStyle withoutLetter() {
      return new CellStyle(fill.equals(Color.WHITE) ? Theme.darker(ink) : fill, "", ink);
    }

    @Override
    public void paint(Pen pen, Rectangle2D key) {
      Rectangle2D cell = new Rectangle2D.Double(key.getCenterX() - 6, key.getCenterY() - 6, 12, 12);
      pen.fill(cell, fill);
      pen.draw(cell, Theme.SILVER, Theme.solid(0.8));
      paintLetter(pen, cell);
    }

    /** A number that does not fit is left to the colour bar. Letters are always given room. */
    private void paintLetter(Pen pen, Rectangle2D cell) {
      if (!letter.isEmpty()) {
        double size = 0.85 * Math.min(cell.getWidth(), cell.getHeight());
        Text text = Text.of(letter, Math.max(Theme.SMALLEST, Math.min(12, size))).in(ink);
        double lift = Character.isLowerCase(letter.charAt(0)) ? 0.12 * text.size() : 0;
        if (text.width() < cell.getWidth() - 0.4 && cell.getHeight() > LETTER_HEIGHT - 0.1) {
          pen.text(text, cell.getCenterX(), cell.getCenterY() - lift, Pen.CENTER);
        }
      }
    }
  }

  /** A cell needs this width and height to hold a letter. */
  static final double LETTER_WIDTH = 6.2;

  static final double LETTER_HEIGHT = 8;

  void paint(Pen pen, Rectangle2D box, IntPredicate wanted, IntFunction<CellStyle> styles) {
    for (var placed : rows.entrySet()) {
      if (wanted.test(placed.getValue())) {
        Rectangle2D cell = bounds(placed.getKey(), box);
        CellStyle style = styles.apply(placed.getValue());
        pen.block(cell, style.fill());
        style.paintLetter(pen, cell);
      }
    }
  }

  /** Draws dashes between the cells that are inside and their neighbours that are not. */
  void staircase(Pen pen, Rectangle2D box, IntPredicate inside, Color color, double side) {
    // In narrow cells the line is thinner, so that it leaves their letters clear.
    double thickness = Math.max(1, Math.min(1.8, box.getWidth() / across / 8));
    double offset = 0.55 * thickness * side;
    List<Line2D> edges = new ArrayList<>();
    for (int place : rows.keySet()) {
      boolean in = inside.test(Objects.requireNonNull(rows.get(place)));
      Rectangle2D cell = bounds(place, box);
      double right = cell.getMaxX() + offset;
      double top = cell.getY() + offset;
      Integer beside = (place + 1) % across == 0 ? null : rows.get(place + 1);
      if (beside != null && inside.test(beside) != in) {
        edges.add(new Line2D.Double(right, top, right, top + cell.getHeight()));
      }
      Integer above = rows.get(place + across);
      if (above != null && inside.test(above) != in) {
        edges.add(new Line2D.Double(right - cell.getWidth(), top, right, top));
      }
    }
    edges.forEach(edge -> pen.draw(edge, Color.WHITE, Theme.solid(1.2 * thickness)));
    edges.forEach(
        edge ->
            pen.draw(edge, color, Theme.dashed(thickness, Math.abs(edge.getX1() + edge.getY1()))));
  }

  private Rectangle2D bounds(int place, Rectangle2D box) {
    int column = place % across;
    int level = place / across;
    Rectangle2D cell = new Rectangle2D.Double();
    cell.setFrameFromDiagonal(
        edge(box.getX(), box.getWidth(), column, across),
        edge(box.getMaxY(), -box.getHeight(), level, up),
        edge(box.getX(), box.getWidth(), column + 1, across),
        edge(box.getMaxY(), -box.getHeight(), level + 1, up));
    return cell;
  }

  /** An edge never lies half-way between pixels, so neighbours round alike and leave no seam. */
  private static double edge(double start, double length, int index, int count) {
    return (Math.floor(64 * (start + length * index / count)) + 0.5) / 64;
  }
}
