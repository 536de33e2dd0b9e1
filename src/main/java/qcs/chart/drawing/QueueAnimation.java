package qcs.chart.drawing;

import static java.lang.Double.POSITIVE_INFINITY;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import qcs.chart.common.Animation.Playback;
import qcs.chart.common.Body;
import qcs.chart.common.Labels;
import qcs.chart.common.Legend;
import qcs.chart.common.NoRoomException;
import qcs.chart.common.Pen;
import qcs.chart.common.Scene;
import qcs.chart.common.Sprite;
import qcs.chart.common.Sprite.Keyframe;
import qcs.chart.common.Sprite.Look;
import qcs.chart.common.Symbol;
import qcs.chart.common.Text;
import qcs.chart.common.Theme;
import qcs.chart.drawing.Occupants.Location;
import qcs.chart.drawing.Occupants.State;
import qcs.queueing.QueueSpec;
import qcs.simulation.Trace.Stay;
import qcs.system.Discipline;
import qcs.system.Fate;
import qcs.system.JobKind;
import qcs.system.JobSystem;

/** The requests of a trace as numbered discs that wait, are served and leave, with their counts. */
public final class QueueAnimation {
  static final double NARROWEST = 340;

  /** A disc sets off at the time of its event, and takes so many seconds to its new place. */
  private static final double GLIDE = 0.25;

  /** The centre of a request's gauge lies so far to the right of its disc. */
  static final double GAUGE_OFFSET = 38;

  private static final double WIDEST = 600;
  private static final double PITCH = 26;
  private static final double HEADER = 46;
  private static final double FOOTER = 30;
  private static final int MOST_IDLE_SERVERS = 24;
  private static final int COLORS = 6;

  private final JobSystem system;
  private final List<Stay> stays;
  private final boolean ofStar;
  private final Occupants occupants;

  /** The servers that have a line of their own, or just 0 for one line for all. */
  private final List<Integer> lanes;

  private final int seats;
  private final int longestLine;
  private final int kinds;

  /** On a star a seat has room for a gauge, and the times are in µs. */
  public QueueAnimation(JobSystem system, List<Stay> stays, boolean ofStar) {
    this.system = system;
    this.stays = stays;
    this.ofStar = ofStar;
    List<Integer> used =
        stays.stream().map(Stay::dispatchedTo).filter(to -> to > 0).distinct().sorted().toList();
    boolean all = !ofStar && system.servers() <= MOST_IDLE_SERVERS;
    List<Integer> servers = IntStream.rangeClosed(1, all ? system.servers() : 0).boxed().toList();
    lanes = used.isEmpty() ? List.of(0) : all ? servers : used;
    occupants = new Occupants(stays, !ofStar && used.isEmpty());
    seats =
        Math.max(all && used.isEmpty() ? system.servers() : 1, occupants.most(State.IN_SERVICE));
    longestLine = occupants.most(State.WAITING);
    kinds = 1 + system.kinds().stream().mapToInt(JobKind::priority).max().orElse(0);
  }

  /** Returns the queue on its own, under a title and the words that set its rules. */
  public Scene scene(String rules) {
    Body body =
        new Body.Drawing(
            NARROWEST, this::height, (pen, box) -> paint(pen, box, timing(meanService())), true);
    String servers =
        system.servers() == QueueSpec.UNLIMITED
            ? "A server for every request"
            : Labels.count(system.servers(), "server");
    String title = servers + (lanes.contains(0) ? "" : ", each with its own line");
    String note = system.servers() > MOST_IDLE_SERVERS ? "Drawn: the servers that are used" : "";
    return Scene.of(body, WIDEST, title, List.of(small(rules), small(note)))
        .explainedBy(new Legend(kindKeys()), null);
  }

  List<Legend.Entry> kindKeys() {
    return IntStream.range(0, kinds > 1 ? kinds : 0)
        .mapToObj(
            kind ->
                Legend.Entry.of(
                    "kind " + (kind + 1), new Legend.OutlinedKey(Symbol.DOT, colorOfKind(kind))))
        .toList();
  }

  /** Returns its kind's colour or, where all are of one kind, the next colour in turn. */
  Color color(Stay stay) {
    return kinds > 1
        ? colorOfKind(system.kinds().get(stay.kind()).priority())
        : Theme.color(stay.request() % COLORS);
  }

  private Color colorOfKind(int kind) {
    return kinds <= COLORS ? Theme.color(kind) : Theme.ordered(1 - (double) kind / kinds);
  }

  /** Returns a pace at which the eye can follow each request, and anything that is so brief. */
  Playback timing(double brief) {
    double end = occupants.byTime.lastKey() > 0 ? occupants.byTime.lastKey() : 1;
    double seconds = Math.max(4 + 0.7 * stays.size(), brief > 0 ? 0.6 * end / brief : 0);
    return new Playback(end, end / seconds, occupants.busyLull());
  }

  /**
   * Returns a glide in the model's time. It gets no longer if the page plays faster than wanted.
   */
  static double glide(Playback wanted, Playback timing) {
    return GLIDE * Math.min(wanted.perSecond(), timing.perSecond());
  }

  private double meanService() {
    return stays.stream().mapToDouble(Stay::service).filter(Double::isFinite).average().orElse(0);
  }

  double height(double width) {
    return new Floor(new Rectangle2D.Double(0, 0, width, 0)).height();
  }

  /** Paints at the top of the box, and returns where everything is. */
  Floor paint(Pen pen, Rectangle2D box, Playback wanted) {
    Floor floor = new Floor(box);
    NoRoomException.unless(
        box.getWidth() >= NARROWEST && box.getHeight() >= floor.height() - 1, "the queue");
    lanes.forEach(server -> floor.paintLane(pen, server));
    boolean shared = system.queue().discipline().basis() == Discipline.Basis.SHARING;
    String service = ofStar ? "packets in the window" : shared ? "sharing" : "in service";
    pen.text(small("waiting"), floor.head, floor.top + HEADER - 10, Pen.RIGHT);
    pen.text(small(service), floor.right, floor.top + HEADER - 10, Pen.RIGHT);
    floor.paintCounters(pen, wanted);
    pen.animate(
        wanted,
        timing ->
            IntStream.range(0, stays.size())
                .mapToObj(i -> floor.disc(i, glide(wanted, timing)))
                .toList());
    return floor;
  }

  private static Text small(String text) {
    return Text.of(text, Theme.SMALL).in(Theme.MUTED);
  }

  /** The lines, the seats and the counters at one width. Lines and seats wrap into rows. */
  final class Floor {
    private final double left;
    private final double right;
    private final double top;
    private final double seatWidth = ofStar ? 84 : 54;
    private final int across;
    private final double head;
    private final int places;
    private final int seatRows;
    private final int lineRows;
    private final double laneHeight;

    Floor(Rectangle2D box) {
      double width = Math.min(WIDEST, box.getWidth());
      left = box.getCenterX() - width / 2;
      right = left + width;
      top = box.getY();
      int wantedRows = !lanes.contains(0) ? 1 : ofStar ? 3 : 6;
      across = Math.max(1, Math.min(rows(seats, wantedRows), (int) (0.6 * width / seatWidth)));
      head = right - across * seatWidth - (ofStar && across == 1 ? 40 : 24);
      places = Math.max(1, (int) ((head - left - 30) / PITCH));
      seatRows = rows(seats, across);
      lineRows = Math.max(1, rows(longestLine, places));
      // Stars side by side come out at one size if their queues are equally high.
      laneHeight = PITCH * Math.max(Math.max(seatRows, lineRows), ofStar ? wantedRows : 1) + 6;
    }

    private static int rows(int count, int inEach) {
      return (count + inEach - 1) / inEach;
    }

    double height() {
      return HEADER + lanes.size() * laneHeight + FOOTER;
    }

    /** Returns the seat that the request of this row took as it started. */
    Point2D seatOf(int row) {
      return at(Objects.requireNonNull(occupants.byTime.get(stays.get(row).start())).get(row));
    }

    private Point2D at(Location place) {
      int index = place.index();
      double middle = middleOf(place.server());
      // A disc that leaves stops short of its counter, which it would hide.
      double bottom = top + height() - FOOTER;
      return switch (place.state()) {
        case TO_COME -> new Point2D.Double(left + 11, top + HEADER + lanes.size() * laneHeight / 2);
        case WAITING -> cell(head - PITCH / 2, -PITCH, middle, index, places, lineRows);
        case IN_SERVICE ->
            cell(right - across * seatWidth + 17, seatWidth, middle, index, across, seatRows);
        case TURNED_AWAY -> new Point2D.Double(left + 40, bottom);
        case GAVE_UP -> new Point2D.Double((left + right) / 2, bottom);
        case SERVED -> new Point2D.Double(right - 50, bottom);
      };
    }

    private static Point2D cell(
        double x, double step, double middle, int index, int columns, int rows) {
      int row = index / columns;
      return new Point2D.Double(
          x + step * (index % columns), middle + PITCH * (row - (rows - 1) / 2.0));
    }

    private double middleOf(int server) {
      return top + HEADER + (lanes.indexOf(server) + 0.5) * laneHeight;
    }

    private void paintLane(Pen pen, int server) {
      double y = middleOf(server);
      double half = PITCH * lineRows / 2;
      Path2D walls = new Path2D.Double();
      walls.moveTo(head - places * PITCH, y - half);
      walls.lineTo(head, y - half);
      walls.lineTo(head, y + half);
      walls.lineTo(head - places * PITCH, y + half);
      pen.draw(walls, Theme.INK, Theme.solid(1.3));
      pen.arrow(left + 2, y, left + 24, y, Theme.INK);
      pen.arrow(head + 3, y, right - across * seatWidth - 1, y, Theme.INK);
      boolean numbered = server > 0 || (!ofStar && seats <= system.servers());
      for (int seat = 0; seat < seats; seat++) {
        Point2D at = at(new Location(State.IN_SERVICE, server, seat));
        double x = at.getX() - 14;
        pen.outlined(
            new RoundRectangle2D.Double(x, at.getY() - 12, seatWidth - 4, 24, 12, 12), Color.WHITE);
        String name = numbered ? Integer.toString(server > 0 ? server : seat + 1) : "";
        pen.text(small(name), x + seatWidth - 8, at.getY(), Pen.RIGHT);
      }
    }

    private void paintCounters(Pen pen, Playback wanted) {
      String time = ofStar ? "Time (µs)" : "Time";
      Point2D clock = Counter.label(pen, time, new Point2D.Double(left + 2, top + 12));
      pen.animate(wanted, timing -> Counter.sprites(clock, Counter.ticks(timing)));
      Point2D corner = new Point2D.Double(right - 50, top + 12);
      count(pen, wanted, "Present", corner, Location::isPresent);
      tally(pen, wanted, "Served", State.SERVED);
      if (stays.stream().anyMatch(stay -> stay.fate() == Fate.ABANDONED)) {
        tally(pen, wanted, "Gave up", State.GAVE_UP);
      }
      if (stays.stream().anyMatch(stay -> stay.fate() == Fate.BLOCKED)) {
        tally(pen, wanted, "Turned away", State.TURNED_AWAY);
      }
    }

    private void tally(Pen pen, Playback wanted, String name, State state) {
      Point2D below = new Point2D.Double(at(new Location(state, 0, 0)).getX(), top + height() - 11);
      count(pen, wanted, name, below, place -> place.state() == state);
    }

    private void count(
        Pen pen, Playback wanted, String name, Point2D centre, Predicate<Location> counted) {
      NavigableMap<Double, String> counts = new TreeMap<>();
      occupants.byTime.forEach(
          (time, all) -> counts.put(time, "" + all.stream().filter(counted).count()));
      double x = centre.getX() - Text.widthOf(name, Theme.LABEL) / 2;
      Point2D value = Counter.label(pen, name, new Point2D.Double(x, centre.getY()));
      pen.animate(wanted, timing -> Counter.sprites(value, counts));
    }

    private Sprite disc(int row, double glide) {
      Stay stay = stays.get(row);
      Location place = new Location(State.TO_COME, 0, 0);
      List<Keyframe> keys = new ArrayList<>(List.of(new Keyframe(stay.arrival(), at(place))));
      for (Map.Entry<Double, List<Location>> event : occupants.byTime.entrySet()) {
        if (!event.getValue().get(row).equals(place)) {
          place = event.getValue().get(row);
          boolean leaves = place.state().compareTo(State.SERVED) >= 0;
          move(keys, event.getKey(), (leaves ? 2 : 1) * glide, at(place));
        }
      }
      if (stay.fate() == Fate.UNFINISHED) {
        keys.add(new Keyframe(POSITIVE_INFINITY, at(place)));
      }
      Color fill = color(stay);
      Text number = Text.of(Integer.toString(stay.request() + 1), 11).in(Theme.inkOn(fill));
      return new Sprite(new Look(1, Symbol.DOT.at(0, 0, 21), fill, true, number), keys);
    }

    /** A disc that is still under way turns where it is. */
    private static void move(List<Keyframe> keys, double time, double duration, Point2D to) {
      Keyframe last = keys.get(keys.size() - 1);
      Point2D now = last.at();
      if (last.time() > time) {
        keys.remove(keys.size() - 1);
        Keyframe from = keys.get(keys.size() - 1);
        now = Sprite.between(from.at(), now, (time - from.time()) / (last.time() - from.time()));
      }
      keys.add(new Keyframe(time, now));
      keys.add(new Keyframe(time + duration, to));
    }
  }
}
