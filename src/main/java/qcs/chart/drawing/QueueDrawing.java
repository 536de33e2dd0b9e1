package qcs.chart.drawing;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import qcs.chart.common.Body;
import qcs.chart.common.Labels;
import qcs.chart.common.Markup;
import qcs.chart.common.NoRoomException;
import qcs.chart.common.Pen;
import qcs.chart.common.Scene;
import qcs.chart.common.Symbol;
import qcs.chart.common.Text;
import qcs.chart.common.Theme;

/** A star as a queue: arrivals, the control time, the line and the servers, with the mean times. */
public record QueueDrawing(
    int servers,
    int batch,
    double arrivalRate,
    double controlTime,
    double meanWait,
    double meanService) {
  private static final int MOST_SERVERS = 6;
  private static final int MOST_SQUARES = 4;
  private static final double WIDEST = 720;
  private static final double NARROWEST = 340;

  /** The three times under the drawing take this height. */
  private static final double TIMES = 50;

  /** These are the edges of its parts, as shares of its width. */
  private static final double CONTROL_LEFT = 0.18;

  private static final double CONTROL_RIGHT = 0.34;
  private static final double LINE_LEFT = 0.4;
  private static final double LINE_RIGHT = 0.61;
  private static final double SERVER_LEFT = 0.68;
  private static final double SERVER_RIGHT = 0.95;

  /** Returns the drawing, which stretches to its width while its text keeps its size. */
  public Scene scene() {
    String strategy = batch == 1 ? "Sequential" : servers == 1 ? "Parallel" : "In batches";
    Body body = new Body.Drawing(NARROWEST, width -> height(width < 500 ? 28 : 34), this::paint);
    return Scene.of(body, WIDEST, strategy + ": " + heading(), List.of());
  }

  /** Returns the servers in words. */
  public String heading() {
    return "s = " + Labels.count(servers, "server") + " of " + Labels.count(batch, "station");
  }

  private int rows() {
    return Math.min(servers, MOST_SERVERS);
  }

  private double height(double pitch) {
    return Math.max(68, rows() * pitch) + TIMES;
  }

  private Color color() {
    return Theme.color(batch == 1 ? 0 : servers == 1 ? 1 : 2);
  }

  private void paint(Pen pen, Rectangle2D box) {
    NoRoomException.unless(
        box.getWidth() >= NARROWEST && box.getHeight() >= height(24) - 1, "the queue");
    double width = Math.min(WIDEST, box.getWidth());
    double height = Math.min(height(34), box.getHeight());
    Rectangle2D band =
        new Rectangle2D.Double(
            box.getCenterX() - width / 2, box.getCenterY() - height / 2, width, height - TIMES);
    double y = band.getCenterY();
    pen.arrow(band.getX(), y, x(CONTROL_LEFT, band) - 2, y, Theme.INK);
    pen.text(small("requests"), band.getX(), y - 12, Pen.LEFT);
    Text rate = small("λ = " + Labels.number(arrivalRate) + " /µs");
    boolean clear = rate.width() + 6 < CONTROL_LEFT * width;
    pen.text(rate, band.getX(), y + (clear ? 13 : 24), Pen.LEFT);
    pen.outlined(rounded(x(CONTROL_LEFT, band), x(CONTROL_RIGHT, band), y, 28), Theme.GRID);
    pen.text(small("control"), x((CONTROL_LEFT + CONTROL_RIGHT) / 2, band), y, Pen.CENTER);
    pen.arrow(x(CONTROL_RIGHT, band), y, x(LINE_LEFT, band) - 2, y, Theme.INK);
    paintLine(pen, band);
    for (int row = 0; row < rows(); row++) {
      paintServer(pen, band, row);
    }
    paintTime(pen, band, CONTROL_LEFT, LINE_LEFT, "t_{control}", "", controlTime);
    paintTime(pen, band, LINE_LEFT, SERVER_LEFT, "T_{wait}", "mean ", meanWait);
    paintTime(pen, band, SERVER_LEFT, SERVER_RIGHT, "T_{service}", "mean ", meanService);
  }

  private void paintLine(Pen pen, Rectangle2D band) {
    double y = band.getCenterY();
    double left = x(LINE_LEFT, band);
    double right = x(LINE_RIGHT, band);
    Path2D walls = new Path2D.Double();
    walls.moveTo(left, y - 15);
    walls.lineTo(right, y - 15);
    walls.lineTo(right, y + 15);
    walls.lineTo(left, y + 15);
    pen.draw(walls, Theme.INK, Theme.solid(1.3));
    double pitch = (right - left) / 8.4;
    int waiting = meanWait == Double.POSITIVE_INFINITY ? 8 : 4;
    for (int place = 1; place <= waiting; place++) {
      pen.outlined(
          new Rectangle2D.Double(right - pitch * place, y - 11, 0.72 * pitch, 22), Theme.SILVER);
    }
    pen.text(small("first in, first out"), right, y - 25, Pen.RIGHT);
  }

  /** Of many servers, the first few and the last are drawn, with dots between. */
  private void paintServer(Pen pen, Rectangle2D band, int row) {
    double pitch = Math.min(34, band.getHeight() / rows());
    double y = band.getCenterY() + pitch * (row - (rows() - 1) / 2.0);
    double left = x(SERVER_LEFT, band);
    double right = x(SERVER_RIGHT, band);
    if (servers > MOST_SERVERS && row == rows() - 2) {
      for (int dot = -1; dot <= 1; dot++) {
        pen.fill(Symbol.DOT.at((left + right) / 2, y + 7 * dot, 3.5), Theme.INK);
      }
      return;
    }
    pen.arrow(x(LINE_RIGHT, band), band.getCenterY(), left - 2, y, Theme.INK);
    pen.outlined(rounded(left, right, y, pitch - 6), Color.WHITE);
    int squares = batch <= MOST_SQUARES ? batch : 1;
    Text times = small(squares < batch ? "× " + batch : "");
    double stations = right - 6 - times.width() - 11 * squares;
    for (int square = 0; square < squares; square++) {
      pen.outlined(new Rectangle2D.Double(stations + 11 * square, y - 4.5, 9, 9), color());
    }
    pen.text(times, right - 6, y, Pen.RIGHT);
    // Where the word does not fit, every server has just its number.
    double room = stations - left - 9;
    String word = small("server " + servers).width() <= room ? "server " : "";
    Text name = small(word + (row == rows() - 1 ? servers : row + 1));
    pen.text(name.within(room), left + 7, y, Pen.LEFT);
    pen.arrow(right, y, band.getMaxX(), y, Theme.INK);
  }

  private static void paintTime(
      Pen pen, Rectangle2D band, double from, double to, String name, String prefix, double time) {
    double y = band.getMaxY() + 8;
    double center = x((from + to) / 2, band);
    pen.span(x(from, band) + 1, x(to, band) - 1, y);
    pen.text(Text.of(Markup.parse(name), Theme.TITLE), center, y + 13, Pen.CENTER);
    if (!Double.isNaN(time)) {
      Text value =
          small(Double.isFinite(time) ? prefix + Labels.number(time) + " µs" : "unbounded");
      NoRoomException.unless(value.width() <= (to - from) * band.getWidth() + 4, "the times");
      pen.text(value.in(Theme.MUTED), center, y + 33, Pen.CENTER);
    }
  }

  private static double x(double share, Rectangle2D band) {
    return band.getX() + share * band.getWidth();
  }

  private static RoundRectangle2D rounded(double left, double right, double y, double height) {
    return new RoundRectangle2D.Double(left, y - height / 2, right - left, height, 12, 12);
  }

  private static Text small(String text) {
    return Text.of(text, Theme.SMALL);
  }
}
