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
import qcs.chart.common.Legend;
import qcs.chart.common.Pen;
import qcs.chart.common.Text;
import qcs.chart.common.Theme;

/**
 * One panel of a heat map.
 *
 * @param rows the table's row in each cell that has one, by its place: x + across · y
 */
record Cells(int across, int up, Map<Integer, Integer> rows) {
  /** How a cell looks; a letter is shown if the cell has room for it. */
  record CellLook(Color fill, String letter, Color ink) {

    Legend.Entry entry(String name) {
      return new Legend.Entry(
          name,
          (pen, box) -> {
            Rectangle2D cell = new Rectangle2D.Double(box.getMaxX() - 14, box.getY() - 1, 14, 14);
            pen.fill(cell, fill);
            pen.draw(cell, Theme.SILVER, Theme.solid(0.8));
            letter(pen, cell);
          });
    }

    private void letter(Pen pen, Rectangle2D cell) {
      double size = Math.min(12, 0.85 * Math.min(cell.getWidth(), cell.getHeight()));
      if (!letter.isEmpty() && size >= SMALLEST_LETTER) {
        Text text = Text.of(letter, size).in(ink);
        double lift = Character.isLowerCase(letter.charAt(0)) ? 0.12 * size : 0;
        if (text.width() < cell.getWidth() - 1) {
          pen.text(text, cell.getCenterX(), cell.getCenterY() - lift, Pen.CENTER);
        }
      }
    }

    /** Where no letter fits, a lettered white cell takes its letter's colour. */
    private Color fillOf(Rectangle2D cell) {
      boolean tiny = 0.85 * Math.min(cell.getWidth(), cell.getHeight()) < SMALLEST_LETTER;
      return tiny && !letter.isEmpty() && fill.equals(Color.WHITE) ? Theme.darker(ink) : fill;
    }
  }

  private static final double SMALLEST_LETTER = 5;

  void paint(Pen pen, Rectangle2D box, IntPredicate wanted, IntFunction<CellLook> looks) {
    for (var placed : rows.entrySet()) {
      if (wanted.test(placed.getValue())) {
        Rectangle2D cell = bounds(placed.getKey(), box);
        CellLook look = looks.apply(placed.getValue());
        pen.block(cell, look.fillOf(cell));
        look.letter(pen, cell);
      }
    }
  }

  /** Dashes between the cells that are inside and their neighbours that are not. */
  void staircase(Pen pen, Rectangle2D box, IntPredicate inside, Color color, double offset) {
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
    edges.forEach(edge -> pen.draw(edge, Color.WHITE, Theme.solid(2.2)));
    edges.forEach(
        edge -> pen.draw(edge, color, Theme.dashed(1.8, Math.abs(edge.getX1() + edge.getY1()))));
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
