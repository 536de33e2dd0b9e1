package qcs.chart.drawing;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import qcs.chart.common.Axes;
import qcs.chart.common.AxisOptions;
import qcs.chart.common.AxisScale;
import qcs.chart.common.Data;
import qcs.chart.common.Labels;
import qcs.chart.common.Legend;
import qcs.chart.common.Levels;
import qcs.chart.common.Margins;
import qcs.chart.common.Pen;
import qcs.chart.common.Scene;
import qcs.chart.common.Size;
import qcs.chart.common.Symbol;
import qcs.chart.common.Text;
import qcs.chart.common.Theme;
import qcs.chart.drawing.TraceReader.ServerRange;
import qcs.chart.drawing.TraceReader.ServicePeriod;
import qcs.chart.drawing.TraceReader.TraceRow;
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

  private static final Scene.Painter EVERY_COLOR =
      (pen, key) -> {
        for (int i = 0; i < COLORS; i++) {
          double left = key.getWidth() * i / COLORS;
          pen.fill(new Margins(left, 0, 0, 0).inside(key), Theme.color(i));
        }
      };

  private final int total;
  private final TraceReader trace;
  private final List<TraceRow> visits;
  private final Levels groups;
  private final AxisScale time;
  private final AxisScale requests;
  private final AxisScale places;

  public Timeline(Table table) {
    this.total = Require.present("trace", table).rowCount();
    Data data = Data.of(total > MOST_SHOWN ? table.first(MOST_SHOWN) : table, Limit.TRACE_ROWS);
    this.trace = new TraceReader(data);
    this.visits = trace.visits;
    this.groups =
        Levels.ascending(visits.stream().map(TraceRow::group).filter(key -> !key.equals("")));
    List<ServicePeriod> periods =
        visits.stream().flatMap(visit -> visit.periods().stream()).toList();
    DoubleStream times =
        DoubleStream.concat(
            visits.stream().flatMapToDouble(visit -> DoubleStream.of(visit.arrival(), visit.end())),
            periods.stream()
                .flatMapToDouble(period -> DoubleStream.of(period.start(), period.end())));
    String clock = (trace.inMicroseconds ? Heading.TIME_US : Heading.TIME).column();
    this.time = AxisOptions.NONE.over(clock, times.toArray()).padded(0.02, 0.02);
    this.requests = downwards("Request", visits.stream().mapToDouble(TraceRow::number));
    if (trace.servers.isEmpty()) {
      DoubleStream last =
          periods.stream().flatMap(period -> period.held().stream()).mapToDouble(ServerRange::last);
      String title =
          data.has(Heading.HELD_STATIONS) ? "Station" : trace.isShared() ? "In service" : "Server";
      this.places = downwards(title, DoubleStream.concat(DoubleStream.of(1), last));
    } else {
      // Servers count from 1, and names from 0.
      List<String> names = Stream.concat(Stream.of(""), trace.servers.stream()).toList();
      this.places =
          new AxisScale("Server", AxisScale.spacingOf(names), names.size() - 0.4, 0, names);
    }
  }

  /** Returns the panels with their legend, and with letters if that is asked. */
  public Scene scene(boolean lettered) {
    List<Axes.Facet> panels =
        List.of(
            new Axes.Facet(List.of(), requests, this::paintRequests),
            new Axes.Facet(List.of(), places, this::paintPlaces));
    // Under packet switching requests are served, and yet hold nothing.
    List<ServicePeriod> periods =
        visits.stream().flatMap(visit -> visit.periods().stream()).toList();
    boolean holds =
        periods.isEmpty() || periods.stream().anyMatch(period -> !period.held().isEmpty());
    return new Axes(time, 1, panels.subList(0, holds ? 2 : 1), lettered, Axes.SMALLEST_FACET)
        .scene(new Size(800, holds ? 520 : 400), legend(), null, 0);
  }

  private Legend legend() {
    if (visits.isEmpty()) {
      return new Legend(List.of(Legend.Entry.of("Nothing to draw: the trace has no requests")));
    }
    List<Legend.Entry> keys = new ArrayList<>();
    keys.add(Legend.Entry.of("waiting", new Legend.Swatch(Theme.SILVER, WAIT_HEIGHT)));
    String service = trace.isShared() ? "sharing the servers" : "in service";
    if (groups.size() == 0) {
      keys.add(Legend.Entry.of(service + " (a colour for each request)", EVERY_COLOR));
    }
    for (Object group : groups.keys()) {
      String name = (trace.hasNodes ? "at " : "kind ") + Labels.values(List.of(group)).get(0);
      keys.add(new Legend.Entry(name, List.of(new Legend.Swatch(colorOf(group), 1)), true));
    }
    if (visits.stream().anyMatch(visit -> !visit.interrupted().isEmpty())) {
      keys.add(Legend.Entry.of("interrupted", new Legend.SymbolKey(Symbol.WEDGE, Theme.INK)));
    }
    if (visits.stream().anyMatch(TraceRow::gaveUp)) {
      keys.add(Legend.Entry.of("gave up", new Legend.SymbolKey(Symbol.DIAMOND, Theme.INK)));
    }
    if (visits.stream().anyMatch(TraceRow::blocked)) {
      keys.add(Legend.Entry.of("blocked", new Legend.SymbolKey(Symbol.CROSS, Theme.INK)));
    }
    if (visits.stream().anyMatch(TraceRow::unfinished)) {
      keys.add(Legend.Entry.of("unfinished", new Legend.SymbolKey(Symbol.PLUS, Theme.INK)));
    }
    if (total > visits.size()) {
      String rows = trace.hasNodes ? " visits" : " requests";
      keys.add(Legend.Entry.of("the first " + visits.size() + " of " + total + rows));
    }
    return new Legend(keys);
  }

  private void paintRequests(Pen pen, Rectangle2D box) {
    for (TraceRow visit : visits) {
      ServerRange row = new ServerRange(visit.number(), visit.number());
      if (visit.blocked()) {
        mark(pen, box, visit, Symbol.CROSS, visit.arrival());
        continue;
      }
      pen.fill(
          narrowed(bar(box, visit.arrival(), visit.end(), requests, row), WAIT_HEIGHT),
          Theme.SILVER);
      for (ServicePeriod period : visit.periods()) {
        pen.fill(
            bar(box, period.start(), period.end(), requests, row),
            visit.unfinished() ? Theme.pale(color(visit)) : color(visit));
      }
      if (visit.unfinished()) {
        pen.fill(Symbol.PLUS.at(box.getMaxX() - 5, requests.y(visit.number(), box), 6), Theme.INK);
      }
      visit.interrupted().forEach(period -> mark(pen, box, visit, Symbol.WEDGE, period.end()));
      if (visit.gaveUp()) {
        mark(pen, box, visit, Symbol.DIAMOND, visit.end());
      }
    }
  }

  private void mark(Pen pen, Rectangle2D box, TraceRow visit, Symbol symbol, double when) {
    pen.fill(symbol.at(time.x(when, box), requests.y(visit.number(), box), 6), Theme.INK);
  }

  private void paintPlaces(Pen pen, Rectangle2D box) {
    for (TraceRow visit : visits) {
      for (ServicePeriod period : visit.periods()) {
        period
            .held()
            .forEach(
                held ->
                    paintHeld(pen, visit, bar(box, period.start(), period.end(), places, held)));
      }
    }
  }

  private void paintHeld(Pen pen, TraceRow visit, Rectangle2D bar) {
    pen.fill(bar, color(visit));
    if (bar.getWidth() > 4) {
      // Neighbours may share a colour.
      pen.fill(new Rectangle2D.Double(bar.getX(), bar.getY(), 1, bar.getHeight()), Color.WHITE);
    }
    Text number = Text.of(Labels.number(visit.number()), 10).in(Theme.inkOn(color(visit)));
    if (bar.getWidth() > number.width() + 1 && bar.getHeight() > 9) {
      pen.text(number, bar.getCenterX(), bar.getCenterY(), Pen.CENTER);
    }
  }

  private Color color(TraceRow visit) {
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
  private Rectangle2D bar(
      Rectangle2D box, double from, double to, AxisScale rows, ServerRange held) {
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

  private static AxisScale downwards(String title, DoubleStream numbers) {
    DoubleSummaryStatistics range = numbers.summaryStatistics();
    double last = range.getCount() == 0 ? 1 : range.getMax();
    double first = Math.min(last, range.getMin());
    AxisScale up = AxisScale.spanning(title, AxisScale.Spacing.WHOLE, first - 0.6, last + 0.6);
    return new AxisScale(
        title, up.spacing(), /* low= */ up.high(), /* high= */ up.low(), List.of());
  }
}
