package qcs.table;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import qcs.model.Setting;
import qcs.model.Settings;
import qcs.simulation.Trace;
import qcs.simulation.Trace.Stay;
import qcs.simulation.Trace.Stretch;
import qcs.system.Discipline;
import qcs.system.Fate;
import qcs.system.JobQueue;
import qcs.system.JobSystem;
import qcs.system.Quantity;
import qcs.work.Numbers;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.numbers.IntColumnType;

/** The records of a trace as columns. */
public final class Traces {
  private static final Pattern STRETCH = Pattern.compile("(\\S+) to (\\S+) on (\\d+)");

  private Traces() {}

  /** Reads a cell of the column {@code stretches}. */
  public static List<Stretch> stretchesOf(String cell) {
    return STRETCH
        .matcher(cell)
        .results()
        .map(
            part ->
                new Stretch(
                    Double.parseDouble(part.group(1)),
                    Double.parseDouble(part.group(2)),
                    Integer.parseInt(part.group(3))))
        .toList();
  }

  static String caption(int requests) {
    return "The first " + requests + " requests (simulated)";
  }

  /** What a caption adds if the trace stopped before all had left. */
  static String unfinished(List<Stay> stays) {
    List<Stay> left = stays.stream().filter(stay -> stay.fate() == Fate.UNFINISHED).toList();
    return left.isEmpty()
        ? ""
        : "; "
            + left.size()
            + " were unfinished at "
            + Numbers.rounded(left.get(0).end(), 6)
            + " µs, "
            + Trace.MOST_GAPS_AFTER
            + " mean gaps after the last arrival";
  }

  /** A trace's ends. An unfinished request has none, like a blocked one, but stays for ever. */
  public static DoubleColumn ends(Table trace, NumericColumn<?> end) {
    DoubleColumn ends = end.asDoubleColumn().copy();
    for (int row = 0; trace.containsColumn(Heading.FATE.column()) && row < ends.size(); row++) {
      if (trace.getString(row, Heading.FATE.column()).equals("unfinished")) {
        ends.set(row, Double.POSITIVE_INFINITY);
      }
    }
    return ends;
  }

  /** A row for each request of a queue. */
  static Table ofQueue(String caption, JobSystem system, List<Stay> stays) {
    Table table = Table.create(caption, requests(stays));
    addServers(table, stays);
    if (system.kinds().size() > 1) {
      table.addColumns(Tables.ints(Heading.KIND, stays.size(), row -> stays.get(row).kind() + 1));
    }
    return withFates(addWaits(table, system, stays, false), system, stays);
  }

  /** A row for each visit to a node of a network of queues. */
  static Table ofVisits(JobSystem system, List<Stay> stays) {
    int requests = (int) stays.stream().mapToInt(Stay::request).distinct().count();
    Table table =
        Table.create(
            caption(requests),
            requests(stays),
            text(Heading.NODE, stays, stay -> system.queues().get(stay.kind()).name()));
    addServers(table, stays);
    return withFates(addWaits(table, system, stays, false), system, stays);
  }

  /**
   * Adds the times, the batches and the stations of circuits.
   *
   * @param flight the part of a request's service time that does not depend on its batches
   * @param stationsEach the stations that make one of the system's servers
   */
  static void addCircuits(
      Table table,
      List<Stay> stays,
      Settings settings,
      ToDoubleFunction<Stay> flight,
      int stationsEach) {
    double forwardingTime = settings.get(Setting.FORWARDING_TIME);
    table.addColumns(
        numbers(Heading.ARRIVAL_US, stays, Stay::arrival),
        numbers(Heading.START_US, stays, Stay::start),
        numbers(
            Heading.END_US,
            stays,
            stay -> stay.fate() == Fate.UNFINISHED ? Double.NaN : stay.end()),
        numbers(
            Heading.BATCHES,
            stays,
            stay ->
                Double.isNaN(stay.start())
                    ? Double.NaN
                    : Math.rint(
                        (stay.service() + stay.claim().lag() - flight.applyAsDouble(stay))
                            / forwardingTime)),
        text(Heading.HELD_STATIONS, stays, stay -> ranges(stay.held(), stationsEach)));
  }

  static Table addWaits(Table table, JobSystem system, List<Stay> stays, boolean inMicroseconds) {
    return table.addColumns(
        numbers(Heading.of(Quantity.WAIT, inMicroseconds), stays, Stay::waited),
        numbers(
            Heading.of(Quantity.SOJOURN, inMicroseconds),
            stays,
            stay -> system.delay() + stay.waited() + stay.service() + stay.claim().lag()));
  }

  /**
   * Adds {@code fate} if a request can go unserved, and {@code stretches} if it can be interrupted.
   */
  static Table withFates(Table table, JobSystem system, List<Stay> stays) {
    if (system.loses() || system.process() != null) {
      table.addColumns(
          text(Heading.FATE, stays, stay -> stay.fate().name().toLowerCase(Locale.ROOT)));
    }
    if (system.queues().stream()
        .map(JobQueue::discipline)
        .anyMatch(order -> order.interrupts() && order.basis() != Discipline.Basis.SHARING)) {
      table.addColumns(text(Heading.STRETCHES, stays, Traces::stretches));
    }
    return table;
  }

  static IntColumn requests(List<Stay> stays) {
    return Tables.ints(Heading.REQUEST, stays.size(), row -> stays.get(row).request() + 1);
  }

  static StringColumn text(Heading heading, List<Stay> stays, Function<Stay, String> cell) {
    return StringColumn.create(heading.column(), stays.stream().map(cell));
  }

  private static DoubleColumn numbers(
      Heading heading, List<Stay> stays, ToDoubleFunction<Stay> cell) {
    return Tables.doubles(heading, stays.stream().mapToDouble(cell).toArray());
  }

  private static void addServers(Table table, List<Stay> stays) {
    int none = IntColumnType.missingValueIndicator();
    table.addColumns(
        numbers(Heading.ARRIVAL, stays, Stay::arrival),
        numbers(Heading.START, stays, Stay::start),
        numbers(Heading.END, stays, Stay::end),
        Tables.ints(
            Heading.SERVER,
            stays.size(),
            row -> stays.get(row).held().length == 0 ? none : stays.get(row).held()[0]));
  }

  /**
   * Such as "0 to 1.5 on 1; 4 to 6 on 2", with all digits, so that the times match the columns'.
   */
  private static String stretches(Stay stay) {
    return stay.stretches().stream()
        .map(
            part ->
                Numbers.exact(part.start())
                    + " to "
                    + Numbers.exact(part.end())
                    + " on "
                    + part.server())
        .collect(Collectors.joining("; "));
  }

  /** The servers {1, 3, 7, 7} as the stations "1-3,7", if each server is one station. */
  private static String ranges(int[] ends, int stationsEach) {
    StringJoiner text = new StringJoiner(",");
    for (int i = 0; i < ends.length; i += 2) {
      int first = (ends[i] - 1) * stationsEach + 1;
      int last = ends[i + 1] * stationsEach;
      text.add(first == last ? Integer.toString(first) : first + "-" + last);
    }
    return text.toString();
  }
}
