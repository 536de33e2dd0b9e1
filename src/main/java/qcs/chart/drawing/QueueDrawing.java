package qcs.chart.drawing;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import qcs.chart.common.Pen;
import qcs.chart.common.Scene;
import qcs.chart.common.Size;
import qcs.chart.common.Symbol;
import qcs.chart.common.Text;
import qcs.chart.common.Theme;
import qcs.chart.common.Wording;

/** A star as a queue: arrivals, the control time, the line and the servers, with the mean times. */
public record QueueDrawing(
    int servers,
    int batch,
    double arrivalRate,
    double controlTime,
    double meanWait,
    double meanService) {
  private static final int MOST_SERVERS = 6;
  private static final double SERVER_PITCH = 36;
  private static final double TOP = 42;
  private static final double CONTROL_LEFT = 150;
  private static final double LINE_LEFT = 290;
  private static final double LINE_RIGHT = 440;
  private static final double SERVER_LEFT = 490;
  private static final double SERVER_RIGHT = 640;
  private static final int WIDTH = 740;

  /** The drawing at its natural size. */
  public Scene scene() {
    return Scene.scalable(new Size(WIDTH, (int) (TOP + band() + 72)), this::paint);
  }

  /** The servers in words. */
  public String heading() {
    return "s = " + Wording.count(servers, "server") + " of " + Wording.count(batch, "station");
  }

  private int rows() {
    return Math.min(servers, MOST_SERVERS);
  }

  private double band() {
    return Math.max(2.2, rows()) * SERVER_PITCH;
  }

  private double middle() {
    return TOP + band() / 2;
  }

  private Color color() {
    return Theme.color(batch == 1 ? 0 : servers == 1 ? 1 : 2);
  }

  private void paint(Pen pen) {
    String strategy = batch == 1 ? "Sequential" : servers == 1 ? "Parallel" : "In batches";
    pen.text(Text.of(strategy + ": " + heading(), Theme.TITLE), WIDTH / 2.0, 18, Pen.CENTER);
    double y = middle();
    pen.arrow(16, y, CONTROL_LEFT - 2, y, Theme.INK);
    label(pen, "requests", 80, y - 13);
    label(pen, "λ = " + Wording.number(arrivalRate) + " /µs", 80, y + 14);
    pen.outlined(new RoundRectangle2D.Double(CONTROL_LEFT, y - 18, 100, 36, 14, 14), Theme.GRID);
    label(pen, "control", CONTROL_LEFT + 50, y);
    pen.arrow(CONTROL_LEFT + 100, y, LINE_LEFT - 2, y, Theme.INK);
    paintLine(pen);
    for (int row = 0; row < rows(); row++) {
      paintServer(pen, row);
    }
    paintTime(pen, CONTROL_LEFT, LINE_LEFT - 20, "t", "control", controlTime);
    paintTime(pen, LINE_LEFT - 16, SERVER_LEFT - 4, "T", "wait", meanWait);
    paintTime(pen, SERVER_LEFT, SERVER_RIGHT, "T", "service", meanService);
  }

  private void paintLine(Pen pen) {
    double y = middle();
    Path2D walls = new Path2D.Double();
    walls.moveTo(LINE_LEFT, y - 18);
    walls.lineTo(LINE_RIGHT, y - 18);
    walls.lineTo(LINE_RIGHT, y + 18);
    walls.lineTo(LINE_LEFT, y + 18);
    pen.draw(walls, Theme.INK, Theme.solid(1.3));
    int waiting = meanWait == Double.POSITIVE_INFINITY ? 8 : 4;
    for (int place = 1; place <= waiting; place++) {
      Rectangle2D request = new Rectangle2D.Double(LINE_RIGHT - 18 * place, y - 13, 13, 26);
      pen.outlined(request, Theme.pale(color()));
    }
    label(pen, "first in, first out", (LINE_LEFT + LINE_RIGHT) / 2, y - 30);
  }

  /** Of many servers, the first few and the last are drawn, with dots between. */
  private void paintServer(Pen pen, int row) {
    double y = middle() + SERVER_PITCH * (row - (rows() - 1) / 2.0);
    double center = (SERVER_LEFT + SERVER_RIGHT) / 2;
    if (servers > MOST_SERVERS && row == rows() - 2) {
      for (int dot = -1; dot <= 1; dot++) {
        pen.fill(Symbol.DOT.at(center, y + 8 * dot, 3.5), Theme.INK);
      }
      return;
    }
    pen.arrow(LINE_RIGHT, middle(), SERVER_LEFT - 2, y, Theme.INK);
    double width = SERVER_RIGHT - SERVER_LEFT;
    pen.outlined(new RoundRectangle2D.Double(SERVER_LEFT, y - 14, width, 28, 14, 14), Color.WHITE);
    Text name = Text.of("server " + (row == rows() - 1 ? servers : row + 1), Theme.LABEL);
    pen.text(name.within(66), SERVER_LEFT + 9, y, Pen.LEFT);
    int squares = batch <= 4 ? batch : 1;
    for (int square = 0; square < squares; square++) {
      pen.outlined(new Rectangle2D.Double(SERVER_LEFT + 80 + 16 * square, y - 6, 12, 12), color());
    }
    if (squares < batch) {
      pen.text(Text.of("× " + batch, Theme.LABEL).within(50), SERVER_LEFT + 97, y, Pen.LEFT);
    }
    pen.arrow(SERVER_RIGHT, y, WIDTH - 50, y, Theme.INK);
  }

  private void paintTime(
      Pen pen, double left, double right, String symbol, String index, double time) {
    double y = TOP + band() + 14;
    double center = (left + right) / 2;
    pen.span(left, right, y);
    Text main = Text.of(symbol, Theme.TITLE);
    Text lowered = Text.of(index, Theme.SMALL);
    double joint = center + (main.width() - lowered.width()) / 2;
    pen.text(main, joint, y + 16, Pen.RIGHT);
    pen.text(lowered, joint, y + 21, Pen.LEFT);
    if (!Double.isNaN(time)) {
      String prefix = symbol.equals("T") ? "mean " : "";
      String value = Double.isFinite(time) ? prefix + Wording.number(time) + " µs" : "unbounded";
      pen.text(Text.of(value, Theme.LABEL).in(Theme.MUTED), center, y + 40, Pen.CENTER);
    }
  }

  private static void label(Pen pen, String text, double x, double y) {
    pen.text(Text.of(text, Theme.LABEL).within(140), x, y, Pen.CENTER);
  }
}
