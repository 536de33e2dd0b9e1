package qcs.chart.drawing;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import qcs.chart.common.Animation.Playback;
import qcs.chart.common.Body;
import qcs.chart.common.Legend;
import qcs.chart.common.Pen;
import qcs.chart.common.Scene;
import qcs.chart.common.Sprite;
import qcs.chart.common.Sprite.Keyframe;
import qcs.chart.common.Sprite.Look;
import qcs.chart.common.Symbol;
import qcs.chart.common.Text;
import qcs.chart.common.Theme;
import qcs.model.CallText;
import qcs.model.PacketLog;
import qcs.model.PacketLog.Transmission;
import qcs.model.Setting;
import qcs.model.Settings;
import qcs.model.star.ResolvedStar;
import qcs.model.star.StarTrace;
import qcs.simulation.RunPlan;
import qcs.simulation.Trace.Stay;
import qcs.system.JobSystem;
import qcs.work.Require;

/** A star above its queue, with the circuits, the packets and the windows of a trace. */
public final class StarAnimation {
  /** Of more batches only every few are drawn, which keeps a notebook small. */
  private static final int MOST_BATCHES = 1200;

  /** A larger batch is drawn as so many packets, of which the same share is lost. */
  private static final int MOST_PACKETS = 16;

  private static final double WIDTH = 520;
  private static final double TALLEST_STAR = 340;
  private static final double GAUGE_WIDTH = 50;
  private static final double GOLDEN_RATIO = 0.618034;

  private final StarDrawing drawing;
  private final StarTrace trace;
  private final QueueAnimation queue;
  private final Map<Integer, Transmission> sent;
  private final String title;
  private final List<Text> subtitles;
  private final int stationsEach;
  private final double forwardingTime;

  /** The time from the sending of a batch to its arrival. */
  private final double transit;

  /** Simulates the first requests packet by packet. */
  public StarAnimation(ResolvedStar star, int requests) {
    Settings settings = star.model().settings();
    int users = settings.get(Setting.USERS);
    Require.between("the users of a star that is animated", users, 2, StarDrawing.MOST_USERS);
    PacketLog log = new PacketLog();
    JobSystem system = star.problem(log).system().get();
    trace = StarTrace.of(star.model(), system, RunPlan.DEFAULT.seed(), requests);
    sent = new TreeMap<>(trace.transmissions(log));
    queue = new QueueAnimation(system, trace.stays(), true);
    stationsEach = star.fixedBatch().orElse(1);
    forwardingTime = settings.get(Setting.FORWARDING_TIME);
    transit = star.model().serviceTime(1);
    drawing =
        new StarDrawing(
            users,
            settings.get(Setting.DISTANCE),
            star.model().repeaters(),
            star.model().stations(),
            stationsEach,
            0);
    if (settings.has(Setting.SENDERS)) {
      title = "Packet switching: no request holds a station";
    } else {
      title =
          star.fixedBatch().isPresent() ? drawing.strategy() : "Adaptive: a rule sets each batch";
    }
    subtitles = new ArrayList<>(drawing.subtitles());
    subtitles.add(Text.of(CallText.ofRules(settings), Theme.SMALL).in(Theme.MUTED));
  }

  /** Returns the animation, under a title that names its strategy. */
  public Scene scene() {
    List<Legend.Entry> keys = new ArrayList<>(queue.kindKeys());
    keys.add(Legend.Entry.of("station", new Legend.OutlinedKey(Symbol.SQUARE, Color.WHITE)));
    keys.add(Legend.Entry.of("packet", new Legend.OutlinedKey(Symbol.WEDGE, Theme.SILVER)));
    keys.add(Legend.Entry.of("lost packet", new Legend.SymbolKey(Symbol.CROSS, Theme.RED)));
    Body body =
        new Body.Drawing(
            QueueAnimation.NARROWEST,
            width -> TALLEST_STAR + queue.height(width),
            this::paint,
            true);
    return Scene.of(body, WIDTH, title, subtitles).explainedBy(new Legend(keys), null);
  }

  private void paint(Pen pen, Rectangle2D box) {
    Playback wanted = queue.timing(transit);
    double side = Math.min(TALLEST_STAR, box.getHeight() - queue.height(box.getWidth()));
    drawing.paint(
        pen,
        new Rectangle2D.Double(box.getX(), box.getY(), box.getWidth(), side),
        (scaled, scale) -> scaled.animate(wanted, timing -> traffic(timing, scale)));
    Rectangle2D below =
        new Rectangle2D.Double(
            box.getX(), box.getY() + side, box.getWidth(), box.getHeight() - side);
    QueueAnimation.Floor floor = queue.paint(pen, below, wanted);
    pen.animate(wanted, timing -> gauges(floor, timing, QueueAnimation.glide(wanted, timing)));
    Point2D foot = new Point2D.Double(box.getCenterX(), below.getY() + 12);
    pen.animate(
        wanted,
        timing -> List.of(Sprite.still(omissions(timing), foot, 0, Double.POSITIVE_INFINITY)));
  }

  private Look omissions(Playback timing) {
    List<String> cut = new ArrayList<>();
    if (stride(timing) > 1) {
      cut.add("1 batch in " + stride(timing));
    }
    if (sent.values().stream().anyMatch(one -> one.problem().batch() > MOST_PACKETS)) {
      cut.add(MOST_PACKETS + " packets");
    }
    String text = cut.isEmpty() ? "" : "Drawn: " + String.join(", ", cut);
    return Look.of(Text.of(text, Theme.SMALLEST).in(Theme.MUTED));
  }

  /** Returns the batches that a request has sent when the animation ends. */
  private int batches(int row, Transmission own, Playback timing) {
    double begun = 1 + (timing.end() - trace.stays().get(row).start()) / forwardingTime;
    return (int) Math.min(own.arrived().size(), begun);
  }

  private int stride(Playback timing) {
    int all =
        sent.entrySet().stream().mapToInt(e -> batches(e.getKey(), e.getValue(), timing)).sum();
    return 1 + (all - 1) / MOST_BATCHES;
  }

  private List<Sprite> traffic(Playback timing, double scale) {
    List<Sprite> sprites = new ArrayList<>();
    int stride = stride(timing);
    sent.forEach(
        (row, own) -> {
          Stay stay = trace.stays().get(row);
          sprites.addAll(
              drawing.circuit(
                  stay, trace.users().get(row), stationsEach, queue.color(stay), scale));
          // Counting back keeps the batch that fills the window.
          for (int batch = batches(row, own, timing) - 1; batch >= 0; batch -= stride) {
            fly(sprites, row, own, batch, timing);
          }
        });
    return sprites;
  }

  /** The model does not say where a packet is lost, so the places are spread along the way. */
  private void fly(List<Sprite> sprites, int row, Transmission own, int batch, Playback timing) {
    int size = own.problem().batch();
    int shown = Math.min(size, MOST_PACKETS);
    int arrive = (int) Math.round((double) own.arrived().getInt(batch) * shown / size);
    double loss = 0.1 + 0.8 * ((row + batch) * GOLDEN_RATIO % 1);
    Color color = queue.color(trace.stays().get(row));
    if (arrive > 0) {
      Look look = Look.of(3, cluster(Symbol.WEDGE, 0, arrive, shown), color, true);
      sprites.add(new Sprite(look, path(row, batch, 0.5, 1)));
    }
    if (arrive < shown) {
      List<Keyframe> path = path(row, batch, Math.min(0.5, loss), loss);
      Keyframe last = path.get(path.size() - 1);
      Look crosses = Look.of(2, cluster(Symbol.CROSS, arrive, shown, shown), Theme.RED, false);
      sprites.add(
          new Sprite(Look.of(3, cluster(Symbol.WEDGE, arrive, shown, shown), color, true), path));
      sprites.add(
          Sprite.still(crosses, last.at(), last.time(), last.time() + 0.5 * timing.perSecond()));
    }
  }

  /** Returns a batch's keyframes at its sender, and at these shares of its way. */
  private List<Keyframe> path(int row, int batch, double turn, double end) {
    double departure = trace.stays().get(row).start() + batch * forwardingTime;
    return DoubleStream.of(0, turn, end)
        .distinct()
        .mapToObj(
            share ->
                new Keyframe(
                    departure + share * transit, drawing.onRoute(trace.users().get(row), share)))
        .toList();
  }

  /** Returns some of the packets of a batch, which stand in a square. */
  private static Shape cluster(Symbol symbol, int from, int to, int all) {
    int across = (int) Math.ceil(Math.sqrt(all));
    int down = (all + across - 1) / across;
    double size = 20 / Math.sqrt(across);
    Path2D path = new Path2D.Double();
    for (int packet = from; packet < to; packet++) {
      int row = packet / across;
      double x = packet % across - (across - 1) / 2.0;
      path.append(symbol.at(1.2 * size * x, 1.2 * size * (row - (down - 1) / 2.0), size), false);
    }
    return path;
  }

  private List<Sprite> gauges(QueueAnimation.Floor floor, Playback timing, double glide) {
    List<Sprite> sprites = new ArrayList<>();
    int stride = stride(timing);
    sent.forEach(
        (row, own) -> {
          Stay stay = trace.stays().get(row);
          Point2D seat = floor.seatOf(row);
          Point2D at = new Point2D.Double(seat.getX() + QueueAnimation.GAUGE_OFFSET, seat.getY());
          int batches = batches(row, own, timing);
          // A full window is shown for a moment after its request has left.
          double linger = Math.min(transit, glide);
          double until = Occupants.departure(stay) + linger;
          for (int batch = batches - 1; batch >= 0; batch -= stride) {
            double from = stay.start() + batch * forwardingTime + transit;
            int held =
                IntStream.rangeClosed(Math.max(0, batch + 1 - own.problem().window()), batch)
                    .map(own.arrived()::getInt)
                    .sum();
            if (from < until) {
              sprites.add(Sprite.still(gauge(held, own.problem().packets()), at, from, until));
              until = from;
            }
          }
          if (stay.start() + linger < until) {
            sprites.add(
                Sprite.still(gauge(0, own.problem().packets()), at, stay.start() + linger, until));
          }
        });
    return sprites;
  }

  private static Look gauge(int held, int needed) {
    int shown = Math.min(held, needed);
    Shape bar = new Rectangle2D.Double(-GAUGE_WIDTH / 2, -8, GAUGE_WIDTH * shown / needed, 16);
    Color fill =
        shown == needed ? Theme.pale(Theme.color(2)) : Theme.mix(Theme.GRID, Theme.SILVER, 0.5);
    return new Look(0, bar, fill, false, Text.of(shown + "/" + needed, 11));
  }
}
