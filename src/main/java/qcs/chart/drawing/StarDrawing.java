package qcs.chart.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import qcs.chart.common.Body;
import qcs.chart.common.Labels;
import qcs.chart.common.Legend;
import qcs.chart.common.NoRoomException;
import qcs.chart.common.Pen;
import qcs.chart.common.Scene;
import qcs.chart.common.Sprite;
import qcs.chart.common.Sprite.Look;
import qcs.chart.common.Symbol;
import qcs.chart.common.Text;
import qcs.chart.common.Theme;
import qcs.model.star.StarTrace.Users;
import qcs.simulation.Trace.Stay;
import qcs.work.Limit;
import qcs.work.Require;

/**
 * A star from above: users on a circle, the repeaters on their arms with a square for each station,
 * and a few requests in progress, each in its colour.
 */
public final class StarDrawing {
  /** The star is drawn in units of its own, and scaled to its box. Its text is not scaled. */
  private static final double ARM = 222;

  private static final double DIAMETER = 2 * ARM + 48;

  /** Beyond these numbers only some are drawn, and the figure says so. */
  static final int MOST_USERS = 60;

  private static final int MOST_REPEATERS = 10;
  private static final int MOST_STATIONS = 100;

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

  /** It shows up to so many requests, as far as the users and the stations allow. */
  public StarDrawing(
      int users, double distanceKm, int repeaters, int stations, int batch, int requests) {
    this.users = Require.count("users", users, 2, Limit.USERS);
    this.distanceKm = Require.nonNegative("distance", distanceKm);
    this.repeaters = Require.count("repeaters", repeaters, 0, Limit.REPEATERS);
    this.stations = Require.count("stations", stations, 1, Limit.STATIONS);
    this.batch = Require.count("batch", batch, 1, Limit.STATIONS);
    this.arms = Math.min(users, MOST_USERS);
    this.stops = Math.min(repeaters, MOST_REPEATERS);
    this.requests = Math.min(requests, Math.min(users / 2, stations / batch));
    this.hub = repeaters == 0 || stations > 16 ? 50 : 32;
  }

  /** Returns one line that says what is drawn. */
  public String description() {
    String hardware = "N = " + repeaters + ", k = " + stations + ", m = " + batch;
    return "Drawing of a star: u = " + users + ", " + hardware;
  }

  /** Returns the drawing, under a title that names its strategy. */
  public Scene scene() {
    Body body =
        new Body.Drawing(
            leastWidth(),
            width -> Math.min(0.88 * width, DIAMETER),
            (pen, box) -> paint(pen, box, (scaled, scale) -> {}));
    return Scene.of(body, DIAMETER + 60, strategy(), subtitles()).explainedBy(legend(), null);
  }

  List<Text> subtitles() {
    String hardware =
        Labels.count(stations, "station") + ", N = " + Labels.count(repeaters, "repeater");
    return Stream.of("u = " + users + " users, k = " + hardware + " on each arm", omissions())
        .map(line -> Text.of(line, Theme.SMALL).in(Theme.MUTED))
        .toList();
  }

  private double leastWidth() {
    return Math.min(330, 160 + 40 * stops + 4 * Math.max(0, arms - 8));
  }

  /** The overlay paints last, in the star's own units, and is told their scale. */
  void paint(Pen pen, Rectangle2D box, ObjDoubleConsumer<Pen> overlay) {
    double side = Math.min(box.getWidth(), box.getHeight());
    NoRoomException.unless(side >= 0.75 * leastWidth(), "the star");
    double scale = side / DIAMETER;
    pen.moved(
        new AffineTransform(scale, 0, 0, scale, box.getCenterX(), box.getCenterY()),
        scaled -> {
          paintStar(scaled, scale);
          overlay.accept(scaled, scale);
        });
  }

  /** Returns a request's users, links and stations in its colour, for as long as it is served. */
  List<Sprite> circuit(Stay stay, Users pair, int stationsEach, Color color, double scale) {
    IntPredicate holds = station -> stay.holds(station / stationsEach + 1);
    List<Sprite> sprites = new ArrayList<>();
    BiConsumer<Look, Point2D> show =
        (look, at) -> sprites.add(Sprite.still(look, at, stay.start(), Occupants.departure(stay)));
    show.accept(Look.of(1, squares(hub, holds), color, true), along(0, 0, 0));
    for (int arm : List.of(pair.first() - 1, pair.second() - 1)) {
      Path2D links = new Path2D.Double();
      double from = hub;
      for (int stop = 1; stop <= stops; stop++) {
        double radius = radiusAt(arm, stop);
        links.append(
            new Line2D.Double(along(arm, from, 0), along(arm, distanceOf(stop) - radius, 0)),
            false);
        from = distanceOf(stop) + radius;
        show.accept(
            Look.of(1, squares(radius, holds), color, false), along(arm, distanceOf(stop), 0));
      }
      links.append(new Line2D.Double(along(arm, from, 0), along(arm, ARM, 0)), false);
      Shape wire =
          new BasicStroke(3, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL)
              .createStrokedShape(links);
      show.accept(Look.of(0, wire, color, false), along(0, 0, 0));
      Shape user = Symbol.DOT.at(0, 0, 2 * userRadius());
      show.accept(new Look(1, user, color, true, number(arm, color, scale)), along(arm, ARM, 0));
    }
    return sprites;
  }

  /** Returns the point at this share of the way from one user, through the centre, to the other. */
  Point2D onRoute(Users pair, double share) {
    int user = share < 0.5 ? pair.first() : pair.second();
    return along(user - 1, (ARM - userRadius()) * Math.abs(2 * share - 1), 0);
  }

  private Legend legend() {
    List<Legend.Entry> keys = new ArrayList<>();
    keys.add(Legend.Entry.of("user", new Legend.OutlinedKey(Symbol.DOT, Theme.GRID)));
    keys.add(Legend.Entry.of("repeater", new Legend.OutlinedKey(Symbol.DOT, Color.WHITE)));
    keys.add(Legend.Entry.of("station", new Legend.OutlinedKey(Symbol.SQUARE, Color.WHITE)));
    for (int request = 0; request < requests; request++) {
      String name = "request " + (request + 1);
      Color color = Theme.color(request);
      keys.add(
          showsPackets()
              ? Legend.Entry.of("packet of " + name, new Legend.OutlinedKey(packet(request), color))
              : Legend.Entry.of(name, new Legend.LineKey(color, Theme.line(0))));
    }
    return new Legend(keys);
  }

  private static Symbol packet(int request) {
    return request == 0 ? Symbol.WEDGE : Symbol.PENTAGON;
  }

  String strategy() {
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

  private String omissions() {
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
    return cut.isEmpty() ? "" : "Drawn: " + String.join(", ", cut);
  }

  private boolean showsPackets() {
    return requests > 0 && spacing() - repeaterRadius() - userRadius() >= SHORTEST_LINK;
  }

  /** A repeater has this radius where the neighbouring arms leave room. */
  private double repeaterRadius() {
    return Math.min(20, 0.3 * spacing());
  }

  private double userRadius() {
    return Math.min(stops == 0 ? 23 : 17, 0.42 * ARM * slice());
  }

  private void paintStar(Pen pen, double scale) {
    for (int arm = 0; arm < arms; arm++) {
      paintArm(pen, arm, scale);
    }
    paintRepeater(pen, new Point2D.Double(), hub, request -> true);
    paintLengths(pen, Theme.SMALL / scale);
  }

  private void paintArm(Pen pen, int arm, double scale) {
    int request = requestOn(arm);
    Color color = request < 0 ? Theme.SILVER : Theme.color(request);
    Line2D link = new Line2D.Double(new Point2D.Double(), along(arm, ARM, 0));
    pen.draw(link, color, Theme.solid(request < 0 ? 1.3 : 2.2));
    double radius = 0;
    for (int stop = 1; stop <= stops; stop++) {
      radius = radiusAt(arm, stop);
      paintRepeater(pen, along(arm, distanceOf(stop), 0), radius, held -> held == request);
    }
    double user = userRadius();
    if (request >= 0 && showsPackets()) {
      double from = stops == 0 ? hub : distanceOf(stops) + radius;
      paintPackets(pen, arm, request, from, ARM - user);
    }
    Point2D end = along(arm, ARM, 0);
    Color fill = request < 0 ? Theme.GRID : color;
    pen.outlined(Symbol.DOT.at(end.getX(), end.getY(), 2 * user), fill);
    pen.text(number(arm, fill, scale), end.getX(), end.getY(), Pen.CENTER);
  }

  /** The users' numbers mean nothing, so they are left out where they would not be legible. */
  private Text number(int arm, Color fill, double scale) {
    double size = Math.min(Theme.LABEL / scale, 1.35 * userRadius());
    String number = size * scale >= Theme.SMALLEST ? Integer.toString(arm + 1) : "";
    return Text.of(number, size).in(Theme.inkOn(fill));
  }

  private double radiusAt(int arm, int stop) {
    return Math.min(repeaterRadius(), arm == 0 ? ARM : 0.42 * distanceOf(stop) * slice());
  }

  /** A row of packets is a batch; rows follow each other along the link. */
  private void paintPackets(Pen pen, int arm, int request, double from, double to) {
    int rows = (int) Math.max(1, Math.min(3, (to - from) / 40));
    int abreast = Math.min(batch, MOST_PACKETS);
    for (int row = 0; row < rows; row++) {
      double distance = from + (to - from) * (row + 1) / (rows + 1);
      double size =
          Math.min(Math.min(stops == 0 ? 17 : 13, 0.6 * (to - from)), distance * slice() / abreast);
      for (int packet = 0; packet < abreast; packet++) {
        Point2D at = along(arm, distance, 1.3 * size * (packet - (abreast - 1) / 2.0));
        pen.outlined(packet(request).at(at.getX(), at.getY(), size), Theme.color(request));
      }
    }
  }

  /** A repeater too small for squares is a dot. */
  private void paintRepeater(Pen pen, Point2D at, double radius, IntPredicate carries) {
    List<Rectangle2D> squares = squares(at, radius);
    pen.outlined(
        Symbol.DOT.at(at.getX(), at.getY(), 2 * radius),
        squares.isEmpty() ? Theme.GRID : Color.WHITE);
    for (int station = 0; station < squares.size(); station++) {
      int request = station / batch;
      boolean held = request < requests && carries.test(request);
      pen.outlined(squares.get(station), held ? Theme.color(request) : Color.WHITE);
    }
  }

  /** Returns a square for each station of a repeater, or none if they would not be legible. */
  private List<Rectangle2D> squares(Point2D at, double radius) {
    int shown = Math.min(stations, MOST_STATIONS);
    int across = shown <= 3 ? shown : (int) Math.ceil(Math.sqrt(shown));
    int down = (shown + across - 1) / across;
    double pitch = Math.min(0.62 * radius, 1.85 * radius / Math.hypot(across, down));
    List<Rectangle2D> squares = new ArrayList<>();
    for (int station = 0; pitch >= 3 && station < shown; station++) {
      int row = station / across;
      double x = at.getX() + pitch * (station % across - across / 2.0 + 0.1);
      double y = at.getY() + pitch * (row - down / 2.0 + 0.1);
      squares.add(new Rectangle2D.Double(x, y, 0.8 * pitch, 0.8 * pitch));
    }
    return squares;
  }

  /** Returns the chosen stations of a repeater at the origin, as one shape. */
  private Shape squares(double radius, IntPredicate chosen) {
    List<Rectangle2D> all = squares(new Point2D.Double(), radius);
    Path2D path = new Path2D.Double();
    IntStream.range(0, all.size()).filter(chosen).forEach(i -> path.append(all.get(i), false));
    return path;
  }

  /** The lengths stand beside the first arm, which points to the right and has room around it. */
  private void paintLengths(Pen pen, double size) {
    pen.span(0, ARM, hub + 8);
    Text length = Text.of("L = " + Labels.number(distanceKm) + " km", size);
    pen.text(length, endingBy(0.68 * ARM, length), hub + 10 + length.height() / 2, Pen.RIGHT);
    if (repeaters > 0) {
      pen.span(distanceOf(stops), ARM, -27);
      Text hop = Text.of("L₀ = " + Labels.number(distanceKm / (repeaters + 1)) + " km", size);
      pen.text(hop, endingBy(ARM - spacing() / 2, hop), -31 - hop.height() / 2, Pen.RIGHT);
    }
  }

  /** Returns where a text ends that is centred here, as far as the drawing's edge allows. */
  private static double endingBy(double center, Text text) {
    return Math.min(DIAMETER / 2, center + text.width() / 2);
  }

  /** Each request joins a user to the one half-way round. */
  private int requestOn(int arm) {
    int request = arm % (arms / 2);
    return arm < 2 * (arms / 2) && request < requests ? request : -1;
  }

  private double distanceOf(int stop) {
    return ARM - (stops + 1 - stop) * spacing();
  }

  /** The spacing is true to scale, unless that would put a repeater under the hub. */
  private double spacing() {
    return Math.min(ARM / (stops + 1), (ARM - hub) / (stops + 0.6));
  }

  /** Returns the angle between arms, but for the first, which keeps a wedge free on either side. */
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
