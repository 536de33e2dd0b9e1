package qcs.chart.drawing;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import qcs.chart.common.Pen;
import qcs.chart.common.Scene;
import qcs.chart.common.Size;
import qcs.chart.common.Symbol;
import qcs.chart.common.Text;
import qcs.chart.common.Theme;
import qcs.chart.common.Wording;
import qcs.work.Limit;
import qcs.work.Require;

/**
 * A star from above: users on a circle, the repeaters on their arms with a square for each station,
 * and a few requests in progress, each in its colour.
 */
public final class StarDrawing {
  private static final Size SIZE = new Size(560, 560);
  private static final double CENTER_X = 280;
  private static final double CENTER_Y = 292;
  private static final double ARM = 222;

  /** Beyond these numbers only some are drawn, and the figure says so. */
  private static final int MOST_USERS = 60;

  private static final int MOST_REPEATERS = 10;
  private static final int MOST_STATIONS = 100;
  private static final int MOST_REQUESTS = 2;

  /** A request's packets are drawn side by side, up to this many. */
  private static final int MOST_PACKETS = 5;

  /** A shorter link has no room for a packet. */
  private static final double SHORTEST_LINK = 8;

  private final int users;
  private final double distanceKm;
  private final int repeaters;
  private final int stations;
  private final int batch;
  private final int arms;
  private final int stops;
  private final int requests;
  private final double hub;

  public StarDrawing(int users, double distanceKm, int repeaters, int stations, int batch) {
    this.users = Require.count("users", users, 2, Limit.USERS);
    this.distanceKm = Require.nonNegative("distance", distanceKm);
    this.repeaters = Require.count("repeaters", repeaters, 0, Limit.REPEATERS);
    this.stations = Require.count("stations", stations, 1, Limit.STATIONS);
    this.batch = Require.count("batch", batch, 1, Limit.STATIONS);
    this.arms = Math.min(users, MOST_USERS);
    this.stops = Math.min(repeaters, MOST_REPEATERS);
    this.requests = Math.min(MOST_REQUESTS, Math.min(users / 2, stations / batch));
    this.hub = repeaters == 0 || stations > 16 ? 50 : 32;
  }

  /** One line that says what is drawn. */
  public String description() {
    String hardware = "N = " + repeaters + ", k = " + stations + ", m = " + batch;
    return "Drawing of a star: u = " + users + ", " + hardware;
  }

  /** The drawing at its natural size. */
  public Scene scene() {
    return Scene.scalable(SIZE, this::paint);
  }

  private void paint(Pen pen) {
    String hardware =
        Wording.count(stations, "station") + ", N = " + Wording.count(repeaters, "repeater");
    String parameters = "u = " + users + " users, k = " + hardware + " on each arm";
    pen.text(Text.of(strategy(), 18).within(540), CENTER_X, 16, Pen.CENTER);
    pen.text(Text.of(parameters, 15).in(Theme.MUTED).within(540), CENTER_X, 38, Pen.CENTER);
    pen.moved(AffineTransform.getTranslateInstance(CENTER_X, CENTER_Y), this::paintStar);
    pen.text(Text.of(footnote(), 14).in(Theme.MUTED).within(540), CENTER_X, 546, Pen.CENTER);
  }

  private String strategy() {
    if (batch > stations) {
      return "A batch of " + batch + " needs more stations than there are";
    }
    if (batch == 1) {
      return "Sequential: each request holds one station";
    }
    return batch == stations
        ? "Parallel: one request holds all " + stations + " stations"
        : "Batches: each request holds " + batch + " stations";
  }

  private String footnote() {
    List<String> cut = new ArrayList<>();
    if (arms < users) {
      cut.add(arms + " of the users");
    }
    if (stops < repeaters) {
      cut.add(stops + " of each arm's repeaters");
    }
    if (MOST_STATIONS < stations) {
      cut.add(MOST_STATIONS + " of the stations");
    }
    if (!cut.isEmpty()) {
      return "Drawn: " + String.join(", ", cut);
    }
    return showsPackets()
        ? "Squares are stations; the small shapes on the links are packets."
        : "Squares are stations.";
  }

  private boolean showsPackets() {
    return requests > 0 && spacing() - repeaterRadius() - userRadius() >= SHORTEST_LINK;
  }

  /** Where the neighbouring arms leave room. */
  private double repeaterRadius() {
    return Math.min(20, 0.3 * spacing());
  }

  private double userRadius() {
    return Math.min(17, 0.42 * ARM * slice());
  }

  private void paintStar(Pen pen) {
    for (int arm = 0; arm < arms; arm++) {
      paintArm(pen, arm);
    }
    paintRepeater(pen, new Point2D.Double(), hub, request -> true);
    paintLengths(pen);
  }

  private void paintArm(Pen pen, int arm) {
    int request = requestOn(arm);
    Color color = request < 0 ? Theme.SILVER : Theme.color(request);
    Line2D link = new Line2D.Double(new Point2D.Double(), along(arm, ARM, 0));
    pen.draw(link, color, Theme.solid(request < 0 ? 1.3 : 2.2));
    double radius = 0;
    for (int stop = 1; stop <= stops; stop++) {
      double distance = distanceOf(stop);
      radius = Math.min(repeaterRadius(), arm == 0 ? ARM : 0.42 * distance * slice());
      paintRepeater(pen, along(arm, distance, 0), radius, held -> held == request);
    }
    double user = userRadius();
    if (request >= 0 && showsPackets()) {
      double from = stops == 0 ? hub : distanceOf(stops) + radius;
      paintPackets(pen, arm, request, from, ARM - user);
    }
    Point2D end = along(arm, ARM, 0);
    Color fill = request < 0 ? Theme.GRID : color;
    pen.outlined(Symbol.DOT.at(end.getX(), end.getY(), 2 * user), fill);
    Text number = Text.of(Integer.toString(arm + 1), Math.min(15, 1.15 * user));
    pen.text(number.in(Theme.inkOn(fill)), end.getX(), end.getY(), Pen.CENTER);
  }

  /** A row of packets is a batch; rows follow each other along the link. */
  private void paintPackets(Pen pen, int arm, int request, double from, double to) {
    int rows = (int) Math.max(1, Math.min(3, (to - from) / 40));
    int abreast = Math.min(batch, MOST_PACKETS);
    Symbol symbol = request == 0 ? Symbol.WEDGE : Symbol.PENTAGON;
    for (int row = 0; row < rows; row++) {
      double distance = from + (to - from) * (row + 1) / (rows + 1);
      double size = Math.min(Math.min(12, 0.6 * (to - from)), distance * slice() / abreast);
      for (int packet = 0; packet < abreast; packet++) {
        Point2D at = along(arm, distance, 1.3 * size * (packet - (abreast - 1) / 2.0));
        pen.outlined(symbol.at(at.getX(), at.getY(), size), Theme.color(request));
      }
    }
  }

  /** A repeater too small for squares is a dot. */
  private void paintRepeater(Pen pen, Point2D at, double radius, IntPredicate carries) {
    int shown = Math.min(stations, MOST_STATIONS);
    int across = shown <= 3 ? shown : (int) Math.ceil(Math.sqrt(shown));
    int down = (shown + across - 1) / across;
    double pitch = Math.min(0.62 * radius, 1.85 * radius / Math.hypot(across, down));
    boolean legible = pitch >= 3;
    pen.outlined(
        Symbol.DOT.at(at.getX(), at.getY(), 2 * radius), legible ? Color.WHITE : Theme.GRID);
    for (int station = 0; legible && station < shown; station++) {
      int request = station / batch;
      int row = station / across;
      double x = at.getX() + pitch * (station % across - across / 2.0 + 0.1);
      double y = at.getY() + pitch * (row - down / 2.0 + 0.1);
      boolean held = request < requests && carries.test(request);
      pen.outlined(
          new Rectangle2D.Double(x, y, 0.8 * pitch, 0.8 * pitch),
          held ? Theme.color(request) : Color.WHITE);
    }
  }

  /** Beside the first arm, which points to the right and has room around it. */
  private void paintLengths(Pen pen) {
    pen.span(0, ARM, hub + 8);
    String length = "L = " + Wording.number(distanceKm) + " km";
    pen.text(Text.of(length, 15), ARM * 0.68, hub + 21, Pen.CENTER);
    if (repeaters > 0) {
      pen.span(distanceOf(stops), ARM, -27);
      String hop = "L₀ = " + Wording.number(distanceKm / (repeaters + 1)) + " km";
      pen.text(Text.of(hop, 15), ARM - Math.max(30, spacing() / 2), -41, Pen.CENTER);
    }
  }

  /** Each request joins a user to the one half-way round. */
  private int requestOn(int arm) {
    int request = arm % (arms / 2);
    return arm < 2 * (arms / 2) && request < requests ? request : -1;
  }

  private double distanceOf(int stop) {
    return ARM - (stops + 1 - stop) * spacing();
  }

  /** True to scale, unless that would put a repeater under the hub. */
  private double spacing() {
    return Math.min(ARM / (stops + 1), (ARM - hub) / (stops + 0.6));
  }

  /** The angle between arms, but for the first, which keeps a wedge free on either side. */
  private double slice() {
    return arms <= 8 ? 2 * Math.PI / arms : (2 * Math.PI - 2 * wedge()) / (arms - 2);
  }

  private double wedge() {
    return arms <= 8 ? 2 * Math.PI / arms : Math.PI / 4;
  }

  private Point2D along(int arm, double distance, double aside) {
    double angle = arm == 0 ? 0 : wedge() + (arm - 1) * slice();
    return AffineTransform.getRotateInstance(-angle)
        .transform(new Point2D.Double(distance, aside), null);
  }
}
