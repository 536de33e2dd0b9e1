package qcs.chart.drawing;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import qcs.chart.common.AxisChoice;
import qcs.chart.common.Data;
import qcs.chart.common.Frame;
import qcs.chart.common.Legend;
import qcs.chart.common.Levels;
import qcs.chart.common.Pen;
import qcs.chart.common.Ruler;
import qcs.chart.common.Scene;
import qcs.chart.common.Size;
import qcs.chart.common.Symbol;
import qcs.chart.common.Text;
import qcs.chart.common.Theme;
import qcs.chart.common.Wording;
import qcs.chart.drawing.TraceReading.Held;
import qcs.chart.drawing.TraceReading.Passage;
import qcs.chart.drawing.TraceReading.Spell;
import qcs.table.Heading;
import qcs.work.Limit;
import qcs.work.Require;
import tech.tablesaw.api.Table;

/** A trace as two panels over time: each request's wait and service, and what each one held. */
public final class Timeline {
  /** More rows than this would be thinner than a line. */
  private static final int MOST_SHOWN = 200;

  /** The palette's last two colours, black and grey, would look like marks and waits. */
  private static final int COLORS = 6;

  private static final double WAIT_HEIGHT = 0.4;

  private final int total;
  private final TraceReading trace;
  private final List<Passage> visits;
  private final Levels groups;
  private final Ruler time;
  private final Ruler requests;
  private final Ruler places;

  public Timeline(Table table) {
    this.total = Require.present("trace", table).rowCount();
    Data data = Data.of(total > MOST_SHOWN ? table.first(MOST_SHOWN) : table, Limit.TRACE_ROWS);
    this.trace = new TraceReading(data);
    this.visits = trace.visits;
    this.groups =
        Levels.ascending(visits.stream().map(Passage::group).filter(key -> !key.equals("")));
    List<Spell> spells = visits.stream().flatMap(visit -> visit.spells().stream()).toList();
    DoubleStream times =
        DoubleStream.concat(
            visits.stream().flatMapToDouble(visit -> DoubleStream.of(visit.arrival(), visit.end())),
            spells.stream().flatMapToDouble(spell -> DoubleStream.of(spell.start(), spell.end())));
    String clock = (trace.inMicroseconds ? Heading.TIME_US : Heading.TIME).column();
    this.time = AxisChoice.NONE.over(clock, times.toArray()).padded(0.02, 0.02);
    this.requests = downwards("Request", visits.stream().mapToDouble(Passage::number));
    if (trace.servers.isEmpty()) {
      DoubleStream last =
          spells.stream().flatMap(spell -> spell.held().stream()).mapToDouble(Held::last);
      String title =
          data.has(Heading.HELD_STATIONS) ? "Station" : trace.isShared() ? "In service" : "Server";
      this.places = downwards(title, DoubleStream.concat(DoubleStream.of(1), last));
    } else {
      // Servers count from 1, and names from 0.
      List<String> names = Stream.concat(Stream.of(""), trace.servers.stream()).toList();
      this.places = new Ruler("Server", Ruler.Spacing.NAMES, names.size() - 0.4, 0, names);
    }
  }

  /** The two panels at their natural size. */
  public Scene scene(Frame.Trim trim) {
    List<Frame.Pane> panels =
        List.of(
            new Frame.Pane("", requests, this::paintRequests),
            new Frame.Pane("", places, this::paintPlaces));
    return new Frame(legend(), time, 1, panels, null, trim).scene(new Size(800, 520), 0);
  }

  private Legend legend() {
    List<Legend.Entry> keys = new ArrayList<>();
    keys.add(
        new Legend.Entry(
            "waiting", (pen, box) -> pen.fill(narrowed(box, WAIT_HEIGHT), Theme.SILVER)));
    String service = trace.isShared() ? "sharing the servers" : "in service";
    if (groups.size() == 0) {
      keys.add(Legend.Entry.swatch(service + " (a colour for each request)", Theme.BLUE));
    }
    for (Object group : groups.keys()) {
      String name = Wording.values(List.of(group)).get(0);
      keys.add(Legend.Entry.swatch(trace.hasNodes ? "at " + name : "kind " + name, colorOf(group)));
    }
    if (visits.stream().anyMatch(visit -> !visit.interrupted().isEmpty())) {
      keys.add(Legend.Entry.symbol("interrupted", Symbol.WEDGE));
    }
    if (visits.stream().anyMatch(Passage::gaveUp)) {
      keys.add(Legend.Entry.symbol("gave up", Symbol.DIAMOND));
    }
    if (visits.stream().anyMatch(Passage::blocked)) {
      keys.add(Legend.Entry.symbol("blocked", Symbol.CROSS));
    }
    if (total > visits.size()) {
      String rows = trace.hasNodes ? " visits" : " requests";
      keys.add(Legend.Entry.note("the first " + visits.size() + " of " + total + rows));
    }
    return new Legend(keys);
  }

  private void paintRequests(Pen pen, Rectangle2D box) {
    for (Passage visit : visits) {
      Held row = new Held(visit.number(), visit.number());
      if (visit.blocked()) {
        mark(pen, box, visit, Symbol.CROSS, visit.arrival());
        continue;
      }
      pen.fill(
          narrowed(bar(box, visit.arrival(), visit.end(), requests, row), WAIT_HEIGHT),
          Theme.SILVER);
      for (Spell spell : visit.spells()) {
        pen.fill(bar(box, spell.start(), spell.end(), requests, row), color(visit));
      }
      visit.interrupted().forEach(spell -> mark(pen, box, visit, Symbol.WEDGE, spell.end()));
      if (visit.gaveUp()) {
        mark(pen, box, visit, Symbol.DIAMOND, visit.end());
      }
    }
  }

  private void mark(Pen pen, Rectangle2D box, Passage visit, Symbol symbol, double when) {
    pen.fill(symbol.at(time.x(when, box), requests.y(visit.number(), box), 6), Theme.INK);
  }

  private void paintPlaces(Pen pen, Rectangle2D box) {
    for (Passage visit : visits) {
      for (Spell spell : visit.spells()) {
        spell
            .held()
            .forEach(
                held -> paintHeld(pen, visit, bar(box, spell.start(), spell.end(), places, held)));
      }
    }
  }

  private void paintHeld(Pen pen, Passage visit, Rectangle2D bar) {
    pen.fill(bar, color(visit));
    if (bar.getWidth() > 4) {
      // Neighbours may share a colour.
      pen.fill(new Rectangle2D.Double(bar.getX(), bar.getY(), 1, bar.getHeight()), Color.WHITE);
    }
    Text number = Text.of(Wording.number(visit.number()), 10).in(Theme.inkOn(color(visit)));
    if (bar.getWidth() > number.width() + 1 && bar.getHeight() > 9) {
      pen.text(number, bar.getCenterX(), bar.getCenterY(), Pen.CENTER);
    }
  }

  private Color color(Passage visit) {
    return visit.group().equals("")
        ? Theme.color(Math.floorMod((long) visit.number() - 1, COLORS))
        : colorOf(visit.group());
  }

  private Color colorOf(Object group) {
    int index = groups.keys().indexOf(group);
    return groups.size() <= COLORS
        ? Theme.color(index)
        : Theme.ordered(1 - (double) index / groups.size());
  }

  /** A time that never comes is the right edge. */
  private Rectangle2D bar(Rectangle2D box, double from, double to, Ruler rows, Held held) {
    double left = Double.isFinite(from) ? time.x(from, box) : box.getMaxX();
    double right = Double.isFinite(to) ? time.x(to, box) : box.getMaxX();
    double top = rows.y(held.first() - 0.42, box);
    double height = Math.max(1, rows.y(held.last() + 0.42, box) - top);
    return new Rectangle2D.Double(left, top, to > from ? Math.max(0.7, right - left) : 0, height);
  }

  private static Rectangle2D narrowed(Rectangle2D bar, double share) {
    double height = Math.max(Math.min(1, bar.getHeight()), share * bar.getHeight());
    return new Rectangle2D.Double(
        bar.getX(), bar.getCenterY() - height / 2, bar.getWidth(), height);
  }

  private static Ruler downwards(String title, DoubleStream numbers) {
    DoubleSummaryStatistics range = numbers.summaryStatistics();
    double last = range.getCount() == 0 ? 1 : range.getMax();
    double first = Math.min(last, range.getMin());
    Ruler up = Ruler.spanning(title, Ruler.Spacing.WHOLE, first - 0.6, last + 0.6);
    return new Ruler(title, up.spacing(), /* low= */ up.high(), /* high= */ up.low(), List.of());
  }
}
