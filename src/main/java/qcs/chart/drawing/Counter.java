package qcs.chart.drawing;

import java.awt.geom.Point2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import qcs.chart.common.Animation.Playback;
import qcs.chart.common.Pen;
import qcs.chart.common.Sprite;
import qcs.chart.common.Text;
import qcs.chart.common.Theme;

/** A number that changes during an animation. Each digit is a sprite, so that few looks serve. */
final class Counter {
  private Counter() {}

  /** Paints its name, and returns where its number starts. */
  static Point2D label(Pen pen, String name, Point2D at) {
    Text text = Text.of(name, Theme.LABEL).in(Theme.MUTED);
    pen.text(text, at.getX(), at.getY(), Pen.LEFT);
    return new Point2D.Double(at.getX() + text.width() + 6, at.getY());
  }

  /** Returns a clock's readings, in round steps of which there are two to ten in a second. */
  static NavigableMap<Double, String> ticks(Playback timing) {
    double most = timing.perSecond() / 2;
    int power = (int) Math.floor(Math.log10(most));
    int step = most >= 5 * Math.pow(10, power) ? 5 : 1;
    NavigableMap<Double, String> ticks = new TreeMap<>();
    for (long count = 0; ; count += step) {
      BigDecimal time = BigDecimal.valueOf(count, -power);
      if (time.doubleValue() > timing.end()) {
        return ticks;
      }
      ticks.put(time.doubleValue(), Math.abs(power) < 9 ? time.toPlainString() : time.toString());
    }
  }

  /** Returns the sprites that show each text from its time until the next. */
  static List<Sprite> sprites(Point2D start, NavigableMap<Double, String> texts) {
    List<Sprite> sprites = new ArrayList<>();
    String shown = "";
    double[] since = new double[texts.values().stream().mapToInt(String::length).max().orElse(0)];
    NavigableMap<Double, String> changes = new TreeMap<>(texts);
    changes.put(Double.POSITIVE_INFINITY, "");
    for (var change : changes.entrySet()) {
      double x = start.getX();
      for (int i = 0; i < since.length; i++) {
        Text digit = Text.of(i < shown.length() ? shown.substring(i, i + 1) : "", Theme.TITLE);
        if (!change.getValue().regionMatches(0, shown, 0, i + 1)) {
          if (i < shown.length()) {
            Point2D at = new Point2D.Double(x + digit.width() / 2, start.getY());
            sprites.add(Sprite.still(Sprite.Look.of(digit), at, since[i], change.getKey()));
          }
          since[i] = change.getKey();
        }
        x += digit.width();
      }
      shown = change.getValue();
    }
    return sprites;
  }
}
