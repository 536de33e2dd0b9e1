package qcs.reading;

import static java.util.stream.Collectors.joining;
import static qcs.graph.Ends.quoted;
import static qcs.reading.Timestamps.DAY;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import qcs.table.Heading;
import qcs.work.Limit;
import qcs.work.Require;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** Reads the arrival and service times of requests from a file. */
public final class RequestLog {

  private final TextTable table;
  private final Reading reading;
  private final List<TimeColumn> moments;
  private final List<TimeColumn> durations;
  private final TimeColumn arrival;

  /** Whether the arrivals are dates or times of day, and so count from the first. */
  private final boolean clocked;

  /** The seconds in the unit of the result, or 0 if all numbers are bare. */
  private final double unit;

  /**
   * The table with arrival and service in one unit, in order of arrival. A note says what was read.
   *
   * @param headings none; those of the arrival and the service; or of the arrival, start and end
   * @throws IllegalArgumentException with the cause, and with the call that settles any doubt
   */
  public static Table read(Path path, String... headings) {
    List<String> given =
        Stream.of(headings).map(each -> Require.present("a heading", each)).toList();
    return Reading.of(
        Require.present("path", path),
        reading -> new RequestLog(path, given, reading).table(path, given.isEmpty()));
  }

  private RequestLog(Path path, List<String> headings, Reading reading) {
    this.reading = reading;
    table = CsvFile.read(TextFile.text(TextFile.bytes(path)), 2, reading);
    table.leaveOutFooter(row -> true, reading);
    table.headed("jobid(raw)?").forEach(this::leaveOutSteps);
    if (table.rows.isEmpty()) {
      throw new IllegalArgumentException(table.headerPlace + "no requests follow the header");
    }
    LogColumns columns = new LogColumns(table, headings, reading);
    moments = columns.moments;
    durations = columns.durations;
    arrival = moments.get(0);
    int last = table.rows.size() - 1;
    if (last > 0 && arrival.text.cell(table.rows.get(last)).isEmpty()) {
      reading.note("left out for lack of an arrival", List.of(table.rows.remove(last)));
    }
    Require.count("the number of requests", table.rows.size(), 1, Limit.TRACE_ROWS);
    List<TimeColumn> all = Stream.concat(moments.stream(), durations.stream()).toList();
    settleUnits(all);
    clocked = arrival.kind.isDated() || arrival.hasTimesOfDay() || arrival.calendar;
    unit =
        !clocked && all.stream().allMatch(column -> column.unit == arrival.unit) ? arrival.unit : 1;
  }

  /** Slurm lists steps such as 41.batch under their job, whose time includes theirs. */
  private void leaveOutSteps(TextColumn ids) {
    List<TextRow> steps = new ArrayList<>();
    String job = "";
    for (TextRow row : table.rows) {
      if (ids.cell(row).startsWith(job + ".")) {
        steps.add(row);
      } else {
        job = ids.cell(row);
      }
    }
    table.rows.removeAll(new HashSet<>(steps));
    reading.note("left out as steps of a job", steps);
  }

  /** A bare number is in seconds, unless another column speaks against that. */
  private void settleUnits(List<TimeColumn> all) {
    if (arrival.kind == TimeKind.NUMBER && arrival.role != LogRole.GAP) {
      arrival.findCalendar(reading);
    }
    // A bare start or end is on the clock of the arrivals.
    moments.stream()
        .filter(column -> column.unit == 0 && arrival.kind == TimeKind.NUMBER)
        .forEach(column -> column.unit = arrival.unit);
    boolean alike =
        all.stream().map(column -> column.unit + unknownUnit(column)).distinct().count() == 1;
    TimeColumn other =
        all.stream()
            .filter(column -> column.unit != 0 && column.unit != 1)
            .findFirst()
            .orElse(arrival);
    for (TimeColumn column : all) {
      if (!alike
          && column.kind == TimeKind.NUMBER
          && !column.calendar
          && !unknownUnit(column).isEmpty()) {
        throw new IllegalArgumentException(
            "the unit "
                + quoted(unknownUnit(column))
                + " of "
                + column
                + " is not known; write "
                + Units.TIME.listed
                + " in brackets after the heading");
      }
      // Beside a spreadsheet's dates, only fractions can be days.
      boolean seconds =
          other.unit == 0
              || other.unit == 1
              || (other.calendar
                  && other.unit == DAY
                  && !column.text.cells().allMatch(cell -> cell.matches("0([.,].*)?|.*[eE]-.*")));
      if (column.unit == 0 && !seconds) {
        column.assume(Units.TIME.symbol(other.unit), "that is the unit of " + other, reading);
      }
    }
  }

  private static String unknownUnit(TimeColumn column) {
    return column.text.unknownUnit(Units.TIME, LogRole.KNOWN);
  }

  private Table table(Path path, boolean chosen) {
    List<double[]> times = readMoments();
    double[] arrived = times.get(0);
    double[] served = durations.isEmpty() ? spans(times) : sum(times);
    if (Arrays.stream(served).allMatch(Double::isNaN)) {
      throw new IllegalArgumentException("no request has a service time");
    }
    reading.note("with no service time, but kept as arrivals", rows(i -> Double.isNaN(served[i])));
    reading.note("with a service time of 0", rows(i -> served[i] == 0));
    int[] order = IntStream.range(0, arrived.length).toArray();
    if (!rows(i -> i > 0 && arrived[i] < arrived[i - 1]).isEmpty()) {
      if (chosen && !clocked && (arrival.role == LogRole.NONE || arrival.role == LogRole.OTHER)) {
        reading.doubts.add(
            arrival
                + " does not rise; if it holds the times between arrivals, put (gaps) after it");
      }
      reading.notes.add("the rows are sorted by arrival");
      DoubleArrays.radixSortIndirect(order, arrived, true);
    }
    double origin = arrived[order[0]];
    reading.notes.add(0, summary(origin));
    Stream<String> service =
        Stream.of(durations.stream().map(column -> column.text.argument()).collect(joining(" + ")));
    Stream<String> arguments = moments.stream().map(column -> column.text.argument());
    reading.call =
        Reading.call(
            "requestLog",
            path,
            (durations.isEmpty() ? arguments : Stream.concat(arguments.limit(1), service))
                .toList());
    return Table.create(
        "Requests: " + reading,
        DoubleColumn.create(
            Heading.ARRIVAL.column(),
            Arrays.stream(order)
                .mapToDouble(i -> clocked ? rounded(arrived[i] - origin) : arrived[i])
                .toArray()),
        DoubleColumn.create(
            Heading.SERVICE.column(), Arrays.stream(order).mapToDouble(i -> served[i]).toArray()));
  }

  /** The arrivals, starts and ends on one clock. */
  private List<double[]> readMoments() {
    List<TimeColumn> dated =
        moments.stream()
            .filter(
                column ->
                    column.kind.isDated() || (column.parts.size() > 1 && !column.hasTimesOfDay()))
            .toList();
    List<double[]> dates =
        Timestamps.read(dated.stream().map(column -> column.text).toList(), reading);
    List<double[]> all = new ArrayList<>();
    for (TimeColumn column : moments) {
      double[] times =
          dated.contains(column)
              ? dates.get(dated.indexOf(column))
              : column.moments(unit == 0 ? 1 : unit, reading);
      if (all.isEmpty() && column.role == LogRole.GAP) {
        // The first of a column of gaps has no request before it.
        times[0] = Double.isNaN(times[0]) ? 0 : times[0];
        Arrays.parallelPrefix(column.text.required(times), Double::sum);
      } else if (all.isEmpty()) {
        column.text.required(times);
      } else if (column.hasTimesOfDay()
          || (column.parts.size() > 1
              && column.parts.get(0).equals(moments.get(all.size() - 1).parts.get(0)))) {
        Midnights.follow(all.get(all.size() - 1), times);
      }
      all.add(
          all.isEmpty() && column.hasTimesOfDay()
              ? Midnights.pass(times, column.text, reading)
              : times);
    }
    return all;
  }

  private double[] spans(List<double[]> times) {
    double[] spans = new double[table.rows.size()];
    Arrays.setAll(spans, i -> times.get(2)[i] - times.get(1)[i]);
    for (int i = 0; i < spans.length; i++) {
      spans[i] = clocked ? rounded(spans[i]) : spans[i];
      if (spans[i] < 0) {
        throw table.rows.get(i).error("the service ends before it starts");
      }
    }
    return spans;
  }

  /** The sum of the durations. It is missing where a part is, and the others add nothing. */
  private double[] sum(List<double[]> times) {
    List<double[]> parts = new ArrayList<>();
    durations.forEach(column -> parts.add(column.durations(unit == 0 ? 1 : unit, reading)));
    double[] spans = times.size() == 3 ? spans(times) : parts.get(0);
    // Clocks and durations are rounded, to the second or to their unit.
    double slack = clocked ? Math.max(1, durations.get(0).unit / 2) : 0;
    double[] sums = new double[spans.length];
    boolean differ = false;
    for (int i = 0; i < sums.length; i++) {
      boolean missing = Double.isNaN(spans[i]);
      for (double[] part : parts) {
        missing |= Double.isNaN(part[i]);
        sums[i] += Double.isNaN(part[i]) ? 0 : part[i];
      }
      sums[i] = missing && sums[i] == 0 ? Double.NaN : sums[i];
      differ |= times.size() == 3 && Math.abs(sums[i] - spans[i]) > slack + 1e-3 * spans[i];
    }
    if (differ) {
      reading.doubts.add(
          "the service could be "
              + durations
              + " or the time from "
              + moments.get(1)
              + " to "
              + moments.get(2)
              + ", and they differ");
      // A mere duration may include the wait, so the call that is offered takes the start and end.
      if (durations.get(0).role == LogRole.DURATION) {
        durations.clear();
      }
    }
    return sums;
  }

  /** A difference of dates has digits down to the microsecond, or a spreadsheet's to the ms. */
  private double rounded(double seconds) {
    double steps = arrival.unit == DAY ? 1e3 : 1e6;
    return Math.rint(seconds * steps) / steps;
  }

  private List<TextRow> rows(IntPredicate test) {
    return IntStream.range(0, table.rows.size()).filter(test).mapToObj(table.rows::get).toList();
  }

  private String summary(double origin) {
    String service =
        durations.isEmpty()
            ? "from " + moments.get(1) + " to " + moments.get(2)
            : durations.stream().map(column -> column.described(unit == 1)).collect(joining(" + "));
    String read =
        "the arrivals are " + arrival.described(unit == 1) + " and the service is " + service;
    if (!clocked) {
      return read
          + (unit == 0
              ? "; the numbers stay as they are"
              : "; times are in " + Units.TIME.symbol(unit));
    }
    long seconds =
        (long)
            Math.floor(
                origin
                    + 1e-3
                    - (arrival.unit == DAY ? (double) DateFormats.SERIAL_EPOCH * DAY : 0));
    LocalDateTime first = LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC);
    String date =
        arrival.hasTimesOfDay()
            ? ""
            : first.getYear() == DateFormats.NO_YEAR ? "d MMM " : "uuuu-MM-dd ";
    return read
        + "; times are in seconds from the first arrival, at "
        + DateTimeFormatter.ofPattern(date + "HH:mm:ss", Locale.US).format(first);
  }
}
