package qcs.chart.drawing;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import qcs.chart.common.AxisChoice;
import qcs.chart.common.Data;
import qcs.chart.common.Frame;
import qcs.chart.common.Legend;
import qcs.chart.common.Pen;
import qcs.chart.common.Ruler;
import qcs.chart.common.Scene;
import qcs.chart.common.Size;
import qcs.chart.common.Symbol;
import qcs.chart.common.Text;
import qcs.chart.common.Theme;
import qcs.chart.common.Wording;
import qcs.table.Heading;
import qcs.work.Limit;
import qcs.work.Require;
import tech.tablesaw.api.Table;

/** A trace as two panels over time: each request's wait and service, and what each one held. */
public final class Timeline {
  /** Consecutive stations or servers, counted from 1. */
  private record Held(double first, double last) {}

  /** A blocked request has NaN for its start and end. */
  private record Visit(double number, double arrival, double start, double end, List<Held> held) {
    Color color() {
      return Theme.color(Math.floorMod((long) number - 1, 6));
    }
  }

  /** More rows than this would be thinner than a line. */
  private static final int MOST_SHOWN = 200;

  private static final Pattern RANGE = Pattern.compile("\\s*(\\d{1,9})(?:-(\\d{1,9}))?\\s*");

  private final List<Visit> visits = new ArrayList<>();
  private final int total;
  private final Ruler time;
  private final Ruler requests;
  private final Ruler places;

  public Timeline(Table trace) {
    this.total = Require.present("trace", trace).rowCount();
    Data data = Data.of(total > MOST_SHOWN ? trace.first(MOST_SHOWN) : trace, Limit.TRACE_ROWS);
    boolean star = data.has(Heading.HELD_STATIONS);
    double[] number = column(data, Heading.REQUEST);
    double[] arrival = column(data, star ? Heading.ARRIVAL_US : Heading.ARRIVAL);
    double[] start = column(data, star ? Heading.START_US : Heading.START);
    double[] end = column(data, star ? Heading.END_US : Heading.END);
    List<Object> held =
        data.keys(
            star ? Heading.HELD_STATIONS.column() : data.require("trace", Heading.SERVER.column()));
    for (int row = 0; row < data.rows(); row++) {
      Require.finite("a request's number", number[row]);
      Require.finite("a request's arrival", arrival[row]);
      visits.add(new Visit(number[row], arrival[row], start[row], end[row], held(held.get(row))));
    }
    double[] times =
        visits.stream().flatMapToDouble(v -> DoubleStream.of(v.arrival, v.start, v.end)).toArray();
    String clock = (star ? Heading.TIME_US : Heading.TIME).column();
    this.time = AxisChoice.NONE.over(clock, times).padded(0.02, 0.02);
    this.requests = downwards("Request", visits.stream().mapToDouble(Visit::number));
    DoubleStream last = visits.stream().flatMap(v -> v.held.stream()).mapToDouble(Held::last);
    this.places =
        downwards(star ? "Station" : "Server", DoubleStream.concat(DoubleStream.of(1), last));
  }

  /** The two panels at their natural size. */
  public Scene scene(Frame.Trim trim) {
    List<Legend.Entry> keys = new ArrayList<>();
    keys.add(new Legend.Entry("waiting", (pen, box) -> pen.fill(narrowed(box, 0.4), Theme.SILVER)));
    keys.add(Legend.Entry.swatch("in service (a colour for each request)", Theme.BLUE));
    if (visits.stream().anyMatch(visit -> Double.isNaN(visit.start))) {
      keys.add(Legend.Entry.symbol("blocked", Symbol.CROSS));
    }
    if (total > visits.size()) {
      keys.add(Legend.Entry.note("the first " + visits.size() + " of " + total + " requests"));
    }
    List<Frame.Pane> panels =
        List.of(
            new Frame.Pane("", requests, this::paintRequests),
            new Frame.Pane("", places, this::paintPlaces));
    Frame frame = new Frame(new Legend(keys), time, 1, panels, null, trim);
    return frame.scene(new Size(800, 520), 0);
  }

  private void paintRequests(Pen pen, Rectangle2D box) {
    for (Visit visit : visits) {
      Held row = new Held(visit.number, visit.number);
      if (Double.isNaN(visit.start)) {
        pen.fill(
            Symbol.CROSS.at(time.x(visit.arrival, box), requests.y(visit.number, box), 6),
            Theme.INK);
      } else {
        pen.fill(narrowed(bar(box, visit.arrival, visit.start, requests, row), 0.4), Theme.SILVER);
        pen.fill(bar(box, visit.start, visit.end, requests, row), visit.color());
      }
    }
  }

  private void paintPlaces(Pen pen, Rectangle2D box) {
    for (Visit visit : visits) {
      for (Held held : Double.isNaN(visit.start) ? List.<Held>of() : visit.held) {
        Rectangle2D bar = bar(box, visit.start, visit.end, places, held);
        pen.fill(bar, visit.color());
        if (bar.getWidth() > 4) {
          // Neighbours may share a colour.
          pen.fill(new Rectangle2D.Double(bar.getX(), bar.getY(), 1, bar.getHeight()), Color.WHITE);
        }
        Text number = Text.of(Wording.number(visit.number), 10).in(Theme.inkOn(visit.color()));
        if (bar.getWidth() > number.width() + 1 && bar.getHeight() > 9) {
          pen.text(number, bar.getCenterX(), bar.getCenterY(), Pen.CENTER);
        }
      }
    }
  }

  /** A time that never comes is the right edge. */
  private Rectangle2D bar(Rectangle2D box, double from, double to, Ruler rows, Held held) {
    double left = Double.isFinite(from) ? time.x(from, box) : box.getMaxX();
    double right = Double.isFinite(to) ? time.x(to, box) : box.getMaxX();
    double top = rows.y(held.first - 0.42, box);
    double height = Math.max(1, rows.y(held.last + 0.42, box) - top);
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

  private static double[] column(Data data, Heading heading) {
    if (!data.has(heading)) {
      String allowed = "a table from simulation().trace(count), with a column " + heading.column();
      throw Require.refusal("trace", allowed, "one with " + data.names());
    }
    return data.numbers(data.requireNumeric(heading.column(), heading.column()));
  }

  /** A number, or text such as "1-3,7". */
  private static List<Held> held(Object key) {
    if (key instanceof Double server) {
      return Double.isFinite(server) ? List.of(new Held(server, server)) : List.of();
    }
    List<Held> held = new ArrayList<>();
    for (String part : key.equals("") ? new String[0] : key.toString().split(",", -1)) {
      Matcher range = RANGE.matcher(part);
      if (!range.matches()) {
        throw Require.refusal(Heading.HELD_STATIONS.column(), "like 1-3,7", key);
      }
      String last = Objects.requireNonNullElse(range.group(2), range.group(1));
      held.add(new Held(Integer.parseInt(range.group(1)), Integer.parseInt(last)));
    }
    return held;
  }
}
