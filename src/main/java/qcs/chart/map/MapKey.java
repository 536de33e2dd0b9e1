package qcs.chart.map;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import qcs.chart.common.Pen;
import qcs.chart.common.Symbol;
import qcs.chart.common.Text;
import qcs.chart.common.Theme;
import qcs.work.Numbers;

/**
 * The colours of loads, and the line under a map that explains its marks.
 *
 * @param top the load of the darkest colour
 */
record MapKey(double top) {
  private static final int BANDS = 48;
  private static final double BAR = 130;

  /** Below this load a scale up to 1 would make all repeaters look alike. */
  private static final double LIGHT = 0.1;

  static MapKey upTo(double busiest) {
    return new MapKey(busiest > 1 || (busiest > 0 && busiest < LIGHT) ? busiest : 1);
  }

  Color colorOf(double load) {
    return Theme.ordered(Math.min(load, top) / top);
  }

  /** From the left margin on, with a dashed line if some lengths are guesses. */
  void paint(Pen pen, double left, double y, boolean guesses) {
    pen.outlined(Symbol.SQUARE.at(left + 5, y, 10), Color.WHITE);
    double x = word(pen, "user", left + 15, y);
    pen.outlined(Symbol.DOT.at(x + 5, y, 11), Theme.GRID);
    x = word(pen, "repeater", x + 15, y);
    pen.draw(Symbol.DOT.at(x + 6, y, 12), Theme.RED, Theme.solid(2));
    x = word(pen, "bottleneck", x + 17, y);
    if (guesses) {
      pen.draw(new Line2D.Double(x, y, x + 21, y), Theme.MUTED, Theme.dashed(1.5, 0));
      x = word(pen, "guessed length", x + 26, y);
    }
    x = word(pen, "load  0", x, y) - 12;
    for (int band = 0; band < BANDS; band++) {
      double from = BAR * band / BANDS;
      pen.block(
          new Rectangle2D.Double(x + from, y - 5, BAR - from, 10),
          Theme.ordered((band + 0.5) / BANDS));
    }
    word(pen, Numbers.rounded(top, 3), x + BAR + 4, y);
  }

  /** A round number of km, ending at the right margin. */
  static void paintScale(Pen pen, double right, double y, double pixelsPerKm) {
    double most = 90 / pixelsPerKm;
    double power = Math.pow(10, Math.floor(Math.log10(most)));
    double km = power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
    double left = right - km * pixelsPerKm;
    pen.draw(new Line2D.Double(left, y + 6, right, y + 6), Theme.INK, Theme.solid(1.5));
    Text length = Text.of(Numbers.rounded(km, 1) + " km", Theme.SMALL);
    pen.text(length, (left + right) / 2, y - 3, Pen.CENTER);
  }

  /** Writes a word, and returns where the next mark may start. */
  private static double word(Pen pen, String word, double x, double y) {
    Text text = Text.of(word, Theme.SMALL);
    pen.text(text, x, y, Pen.LEFT);
    return x + text.width() + 16;
  }
}
