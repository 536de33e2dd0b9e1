package qcs.chart.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import qcs.chart.common.Data;
import qcs.simulation.Trace.Stretch;
import qcs.table.Heading;
import qcs.table.Traces;
import qcs.work.Require;
import tech.tablesaw.api.DoubleColumn;

/** What happened to each request, read back from the table of a trace. */
final class TraceReader {
  /** Consecutive stations or servers, counted from 1. */
  record ServerRange(double first, double last) {}

  /** A time of unbroken service. */
  record ServicePeriod(double start, double end, List<ServerRange> held) {}

  /**
   * One row of the trace.
   *
   * @param end when it was done or gave up, NaN if it was blocked, or infinite if it is unfinished
   * @param group its kind or its node, or empty if the trace has neither
   */
  record TraceRow(
      double number,
      double arrival,
      double end,
      List<ServicePeriod> periods,
      boolean gaveUp,
      Object group) {
    boolean blocked() {
      return periods.isEmpty() && !gaveUp && !unfinished();
    }

    boolean unfinished() {
      return end == Double.POSITIVE_INFINITY;
    }

    /** Returns the periods that ended before the work did. */
    List<ServicePeriod> interrupted() {
      return periods.stream().filter(period -> period.end < end).toList();
    }
  }

  private static final Pattern RANGE = Pattern.compile("\\s*(\\d{1,9})(?:-(\\d{1,9}))?\\s*");

  private final Data data;
  final boolean inMicroseconds;
  final boolean hasNodes;
  final List<TraceRow> visits = new ArrayList<>();

  /** In a network of queues, this names each server that was used, node by node. */
  final List<String> servers = new ArrayList<>();

  TraceReader(Data data) {
    this.data = data;
    this.inMicroseconds = data.has(Heading.ARRIVAL_US);
    this.hasNodes = data.has(Heading.NODE);
    double[] number = numbers(Heading.REQUEST);
    double[] arrival = numbers(inMicroseconds ? Heading.ARRIVAL_US : Heading.ARRIVAL);
    double[] start = numbers(inMicroseconds ? Heading.START_US : Heading.START);
    DoubleColumn given =
        DoubleColumn.create("end", numbers(inMicroseconds ? Heading.END_US : Heading.END));
    double[] end = Traces.ends(data.table(), given).asDoubleArray();
    List<Object> groups = keys(hasNodes ? Heading.NODE : Heading.KIND);
    List<Object> held = hasNodes ? serversOf(groups, start, end) : data.keys(heldColumn());
    List<Object> fates = keys(Heading.FATE);
    List<Object> stretches = keys(Heading.STRETCHES);
    for (int row = 0; row < data.rows(); row++) {
      Require.finite("a request's number", number[row]);
      Require.finite("a request's arrival", arrival[row]);

      List<ServicePeriod> periods = periods(stretches.get(row).toString());
      if (periods.isEmpty() && !Double.isNaN(start[row])) {
        periods = List.of(new ServicePeriod(start[row], end[row], held(held.get(row))));
      }
      boolean gaveUp = fates.get(row).equals("abandoned") && Double.isFinite(end[row]);
      visits.add(
          new TraceRow(number[row], arrival[row], end[row], periods, gaveUp, groups.get(row)));
    }
  }

  /** Under processor sharing a request starts at once and is never interrupted, yet has a wait. */
  boolean isShared() {
    double[] waits = data.has(Heading.WAIT) ? numbers(Heading.WAIT) : new double[0];
    for (int row = 0; row < waits.length; row++) {
      TraceRow visit = visits.get(row);
      boolean unbroken = visit.periods.size() == 1 && visit.interrupted().isEmpty();
      if (unbroken
          && visit.periods.get(0).start == visit.arrival
          && waits[row] > 1e-9 * visit.end) {
        return true;
      }
    }
    return false;
  }

  /**
   * Such a trace names no server, so each visit is given the first one that is free at its node.
   */
  private List<Object> serversOf(List<Object> nodes, double[] start, double[] end) {
    Map<Object, List<Integer>> rowsAt = new LinkedHashMap<>();
    for (int row = 0; row < nodes.size(); row++) {
      rowsAt.computeIfAbsent(nodes.get(row), node -> new ArrayList<>()).add(row);
    }
    List<Object> held = new ArrayList<>(Collections.nCopies(nodes.size(), ""));
    rowsAt.forEach(
        (node, rows) -> {
          List<Double> freeAt = new ArrayList<>(List.of(Double.NEGATIVE_INFINITY));
          rows.removeIf(row -> Double.isNaN(start[row]));
          rows.sort((one, other) -> Double.compare(start[one], start[other]));
          for (int row : rows) {
            int server = (int) freeAt.stream().takeWhile(time -> time > start[row]).count();
            if (server == freeAt.size()) {
              freeAt.add(end[row]);
            }
            freeAt.set(server, end[row]);
            held.set(row, servers.size() + server + 1.0);
          }
          for (int server = 1; server <= freeAt.size(); server++) {
            servers.add(freeAt.size() == 1 ? node.toString() : node + " " + server);
          }
        });
    return held;
  }

  private String heldColumn() {
    return present(data.has(Heading.HELD_STATIONS) ? Heading.HELD_STATIONS : Heading.SERVER);
  }

  private List<Object> keys(Heading optional) {
    return data.has(optional) ? data.keys(optional.column()) : Collections.nCopies(data.rows(), "");
  }

  private double[] numbers(Heading heading) {
    return data.numbers(data.requireNumeric(heading.column(), present(heading)));
  }

  private String present(Heading heading) {
    if (!data.has(heading)) {
      String allowed = "a table from simulation().trace(count), with a column " + heading.column();
      throw Require.refusal("trace", allowed, "one with " + data.names());
    }
    return heading.column();
  }

  private static List<ServicePeriod> periods(String text) {
    List<Stretch> stretches = Traces.stretchesOf(text);
    if (stretches.isEmpty() && !text.isBlank()) {
      throw Require.refusal(Heading.STRETCHES.column(), "like 0 to 1.5 on 1; 4 to 6 on 2", text);
    }
    return stretches.stream()
        .map(part -> new ServicePeriod(part.start(), part.end(), held((double) part.server())))
        .toList();
  }

  /** Reads a number, or text such as "1-3,7". */
  private static List<ServerRange> held(Object key) {
    if (key instanceof Double server) {
      return Double.isFinite(server) ? List.of(new ServerRange(server, server)) : List.of();
    }
    List<ServerRange> held = new ArrayList<>();
    for (String part : key.equals("") ? new String[0] : key.toString().split(",", -1)) {
      Matcher range = RANGE.matcher(part);
      if (!range.matches()) {
        throw Require.refusal(Heading.HELD_STATIONS.column(), "like 1-3,7", key);
      }
      String last = Objects.requireNonNullElse(range.group(2), range.group(1));
      held.add(new ServerRange(Integer.parseInt(range.group(1)), Integer.parseInt(last)));
    }
    return held;
  }
}
