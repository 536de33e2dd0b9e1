package qcs.reading;

import static qcs.reading.MeasuredColumn.quoted;
import static qcs.reading.Timestamp.DAY;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import qcs.reading.CsvLines.CsvLine;
import qcs.reading.TimeColumn.ReadTimes;
import qcs.table.Heading;
import qcs.work.Limit;
import qcs.work.Notes;
import qcs.work.Require;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** Reads the arrival and service times of requests from a file. What it assumes, it says. */
public final class RequestLog {
  /** The blank between a date and its time, which splits no cells. */
  private static final Pattern DATE_THEN_TIME =
      Pattern.compile("(?<=\\d[-/.]\\d{1,2}[-/.]\\d{1,4}) +(?=\\d\\d?:\\d\\d)");

  private final TextTable sheet;
  private final LogColumns columns;
  private final List<String> notes;
  private final TimeColumn arrivals;

  /** The service times, or else the start and the end of each in turn. */
  private final TimeColumn services;

  private final IntStream.Builder lineNumbers = IntStream.builder();
  private int rows;

  /** A row with no arrival, which is one of totals if it is the last. */
  private @Nullable CsvLine unfinished;

  private RequestLog(TextTable sheet, LogColumns columns, List<String> notes) {
    this.sheet = sheet;
    this.columns = columns;
    this.notes = notes;
    arrivals = new TimeColumn(Quantity.ARRIVAL, heading(columns.arrival()), columns.gaps());
    services = new TimeColumn(Quantity.SERVICE, heading(serviceColumn()), columns.service() >= 0);
  }

  /**
   * The table with arrival and service in one unit, in order of arrival.
   *
   * @throws IllegalArgumentException if the file cannot be read, with the line and the cause
   */
  public static Table read(Path path) {
    List<String> lines = TextFile.lines(Require.present("path", path));
    List<String> notes = new ArrayList<>();
    try {
      Table table =
          named(lines, notes)
              .or(() -> named(joined(lines), notes))
              .orElseGet(() -> unnamed(joined(lines), notes))
              .table();
      notes.forEach(note -> Notes.say(path.getFileName() + ": " + note + "."));
      return notes.isEmpty() ? table : table.setName("Requests: " + String.join("; ", notes));
    } catch (IllegalArgumentException cause) {
      throw new IllegalArgumentException(path + ", " + cause.getMessage(), cause);
    }
  }

  private static List<String> joined(List<String> lines) {
    return lines.stream().map(line -> DATE_THEN_TIME.matcher(line).replaceAll("T")).toList();
  }

  private static Optional<RequestLog> named(List<String> lines, List<String> notes) {
    return TextTable.headed(lines, LogColumns::isHeader)
        .map(sheet -> new RequestLog(sheet, LogColumns.of(sheet.header()), notes));
  }

  /** Two columns of times, under no header or one whose names are not known. */
  private static RequestLog unnamed(List<String> lines, List<String> notes) {
    TextTable sheet =
        TextTable.ofCells(lines, 2, TimeColumn::isTime)
            .filter(
                found ->
                    found.isComment(found.header().number())
                        || found.header().cells().stream().noneMatch(TimeColumn::isTime))
            .orElseThrow(
                () ->
                    new CsvLine(1, List.of())
                        .error(
                            "from here on, no header names the columns arrival and service, and the file is not just two columns of times"));
    notes.add("the first column is read as the arrivals and the second as the service times");
    CsvLine above = sheet.header();
    return new RequestLog(
        above.width() == 2 ? sheet : sheet.withHeader(new CsvLine(above.number(), List.of("", ""))),
        LogColumns.IN_ORDER,
        notes);
  }

  private String heading(int column) {
    return sheet.header().cell(column)
        + (columns.date() < 0 ? "" : " " + sheet.header().cell(columns.date()));
  }

  private int serviceColumn() {
    return columns.service() >= 0 ? columns.service() : columns.start();
  }

  private void add(CsvLine row) {
    String arrival = row.cell(columns.arrival());
    String service = row.cell(serviceColumn());
    String date = columns.date() < 0 ? "" : row.cell(columns.date());
    int width = sheet.header().cells().size();
    if (unfinished != null) {
      throw unfinished.error("arrival must be a number, a time of day or a date, but is empty");
    } else if (row.width() > width
        || (sheet.delimiter() == ','
            && row.cells().size() > width
            && row.width() > sheet.header().width())) {
      throw row.error(
          row.width()
              + " cells, where the header has "
              + width
              + "; quote a cell that has the separator in it");
    } else if (rows == 0
        && isUnitOrFormat(arrival)
        && isUnitOrFormat(service)
        && !(arrival + service).isEmpty()) {
      arrivals.addToHeading(arrival);
      services.addToHeading(service);
    } else if (arrival.isEmpty() && rows > 0 && !columns.gaps()) {
      unfinished = row;
    } else if (!arrival.equalsIgnoreCase(sheet.header().cell(columns.arrival()))
        || arrival.isEmpty()) {
      // The first of a column of gaps has no request before it.
      arrivals.read(
          row, columns.gaps() && rows == 0 && arrival.matches("[-–—]?") ? "0" : arrival, date);
      services.read(row, service, date);
      if (columns.service() < 0) {
        services.read(row, row.cell(columns.end()), date);
      }
      lineNumbers.add(row.number());
      Require.count("the number of requests", ++rows, 1, Limit.TRACE_ROWS);
    }
  }

  private static boolean isUnitOrFormat(String cell) {
    return LogColumns.words(cell).stream()
        .allMatch(word -> TimeColumn.isUnit(word) || word.matches("[ymdhs]*|in|utc"));
  }

  private Table table() {
    List<CsvLine> totals = sheet.forEachRow(this::add);
    if (rows == 0) {
      throw sheet.header().error("no requests follow the header");
    }
    Optional.ofNullable(unfinished)
        .ifPresent(row -> notes.add("line " + row.number() + " has no arrival, and is left out"));
    totals.forEach(
        row -> notes.add("line " + row.number() + " holds totals or averages, and is left out"));
    ReadTimes arrived = arrivals.finish(services);
    ReadTimes served = services.finish(arrivals);
    boolean dated = arrivals.stamps() != null;
    Optional.ofNullable(arrivals.stamps())
        .ifPresent(stamps -> stamps.passMidnights(arrived.values(), notes));
    if (columns.gaps()) {
      Arrays.parallelPrefix(arrived.values(), Double::sum);
      notes.add(
          quoted(sheet.header().cell(columns.arrival()))
              + " is read as the time since the arrival before");
    }
    double[] lengths = columns.service() >= 0 ? served.values() : differences(served.values());
    double calendar = dated ? 1 : calendarUnit(arrived, lengths);
    double arrivalUnit = calendar > 0 ? calendar : arrived.unit();
    double serviceUnit = served.unit() == 0 && columns.service() < 0 ? arrivalUnit : served.unit();
    if (calendar > 0 || (arrivalUnit != serviceUnit && arrivalUnit * serviceUnit > 0)) {
      notes.add(
          "times are in seconds"
              + (calendar > 0 ? ", from the first arrival" : "")
              + (serviceUnit == 0
                  ? "; if the service times are not, put their unit in the header, as in service (min)"
                  : ""));
      double origin = calendar > 0 ? Arrays.stream(arrived.values()).min().orElseThrow() : 0;
      return sorted(
          inSeconds(arrived.values(), origin, arrivalUnit, calendar > 0),
          inSeconds(
              lengths,
              0,
              serviceUnit == 0 ? 1 : serviceUnit,
              calendar > 0 && columns.service() < 0));
    }
    if (arrivalUnit != serviceUnit) {
      notes.add("only one column has a unit, and the other is taken to have the same");
    }
    return sorted(arrived.values(), lengths);
  }

  /**
   * The seconds in the unit of numbers that are dates, as Unix and spreadsheets write them; else 0.
   */
  private double calendarUnit(ReadTimes arrived, double[] lengths) {
    double least = Arrays.stream(arrived.values()).min().orElseThrow();
    double most = Arrays.stream(arrived.values()).max().orElseThrow();
    for (double unit : new double[] {1, 1e-3, 1e-6, 1e-9}) {
      // From 1998 to 2096.
      if (least * unit > 9e8
          && most * unit < 4e9
          && (arrived.unit() == 0 || arrived.unit() == unit)) {
        notes.add("the arrivals are read as Unix times");
        return unit;
      }
    }
    // From 1982 to 2091. These could be seconds, but for the heading, their digits or their load.
    if (arrived.unit() == 0
        && least > 30_000
        && most < 70_000
        && rows > 1
        && (heading(columns.arrival()).toLowerCase(Locale.ROOT).contains("date")
            || Arrays.stream(lengths).sum() > 1000 * (most - least)
            || (Arrays.stream(arrived.values()).allMatch(day -> isWhole(day * DAY))
                && !Arrays.stream(arrived.values()).allMatch(day -> isWhole(day * 1e4))))
        && most > least) {
      notes.add(
          "the arrivals are read as a spreadsheet's dates; if they are not, put their unit in the header");
      return DAY;
    }
    return 0;
  }

  private static boolean isWhole(double value) {
    return Math.abs(value - Math.rint(value)) < 0.01;
  }

  /** Each end less its start. An end that is only a time of day may be after midnight. */
  private double[] differences(double[] times) {
    notes.add(
        "a service time is from "
            + quoted(sheet.header().cell(columns.start()))
            + " to "
            + quoted(sheet.header().cell(columns.end())));
    Timestamps stamps = services.stamps();
    boolean wraps = stamps != null && (!stamps.hasDates() || columns.date() >= 0);
    int[] numbers = lineNumbers.build().toArray();
    double[] lengths = new double[rows];
    for (int i = 0; i < rows; i++) {
      lengths[i] = times[2 * i + 1] - times[2 * i];
      lengths[i] += wraps && lengths[i] < -DAY / 2.0 ? DAY : 0;
      if (lengths[i] < 0) {
        throw new CsvLine(numbers[i], List.of()).error("the service ends before it starts");
      }
    }
    return lengths;
  }

  /**
   * A difference of two dates has digits down to the microsecond, and a spreadsheet's to the
   * millisecond.
   */
  private static double[] inSeconds(double[] times, double origin, double unit, boolean ofDates) {
    double steps = unit == DAY ? 1e3 : 1e6;
    DoubleStream seconds =
        Arrays.stream(times)
            .map(time -> unit < 1 ? (time - origin) / Math.rint(1 / unit) : (time - origin) * unit);
    return (ofDates ? seconds.map(time -> Math.rint(time * steps) / steps) : seconds).toArray();
  }

  private Table sorted(double[] arrived, double[] lengths) {
    if (IntStream.range(1, rows).anyMatch(i -> arrived[i] < arrived[i - 1])) {
      if (columns.equals(LogColumns.IN_ORDER)
          && !LogColumns.isHeader(sheet.header())
          && arrivals.stamps() == null) {
        throw new CsvLine(sheet.header().number() + 1, List.of())
            .error(
                "the first column does not rise, so it may not be the arrivals; name the columns arrival (or gap) and service");
      }
      notes.add("the rows are sorted by arrival");
    }
    int[] order =
        IntStream.range(0, rows)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> arrived[i]))
            .mapToInt(i -> i)
            .toArray();
    return Table.create(
        "Requests",
        DoubleColumn.create(
            Heading.ARRIVAL.column(), Arrays.stream(order).mapToDouble(i -> arrived[i])),
        DoubleColumn.create(
            Heading.SERVICE.column(), Arrays.stream(order).mapToDouble(i -> lengths[i])));
  }
}
