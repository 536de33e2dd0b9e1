package qcs.cross;

import static qcs.Qcs.*;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import qcs.Network;
import qcs.QueueModel;
import qcs.QueueNetwork;
import qcs.ServingModel;
import qcs.Star;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/** Replays a trace, and holds it to the limits that its recipe sets. */
final class TraceChecks {
  private static final Pattern STRETCH = Pattern.compile("(\\S+) to (\\S+) on (\\d+)");

  /** Times that are equal but for rounding are equal. */
  private static final double ROUNDING = 1e-11;

  /** Something of which only so much can be held at once. */
  private record Resource(String name, double most) {}

  private record Change(double time, int amount) {}

  private final Examination exam;
  private final Recipe recipe;
  private final ServingModel<?> model;
  private final Table trace;
  private final String unit;
  private final Map<Resource, List<Change>> changes = new HashMap<>();

  TraceChecks(Examination exam, ServingModel<?> model, Table trace) {
    this.exam = exam;
    this.model = model;
    this.trace = trace;
    recipe = exam.recipe;
    unit = trace.containsColumn("arrival_us") ? "_us" : "";
  }

  void obeysTheModel() {
    double lastStart = 0;
    for (Row row : trace) {
      times(row);
      holdings(row);
      // A circuit that passes no repeater skips the queue.
      if (!recipe.has("order", "dispatch")
          && (model instanceof Star || model instanceof QueueModel)
          && !row.isMissing("start" + unit)) {
        expect(time(row, "start") >= lastStart, row, "overtakes under FIFO");
        lastStart = time(row, "start");
      }
    }
    changes.forEach(
        (resource, list) -> {
          list.sort(Comparator.comparingDouble(Change::time).thenComparingInt(Change::amount));
          int held = 0;
          int most = 0;
          for (Change change : list) {
            held += change.amount();
            most = Math.max(most, held);
          }
          exam.expect(
              Check.TRACE_OBEYS_THE_MODEL,
              most <= resource.most(),
              most + " of " + resource + " are held at once");
        });
  }

  /** A trace from an empty start is near its steady state in its second half. */
  void againstResults(Means best) {
    // Packets that will collapse may work for longer than any trace lasts.
    if (trace.isEmpty() || (recipe.has("packetSwitched") && !best.isStable())) {
      return;
    }
    Map<Integer, Row> last = new HashMap<>();
    double end = 0;
    for (int index = 0; index < trace.rowCount(); index++) {
      Row row = trace.row(index);
      end = last.put(row.getInt("request"), row) == null ? time(row, "arrival") : end;
    }
    double to = end;
    long served =
        last.values().stream()
            .filter(row -> fate(row).equals("served"))
            .mapToDouble(row -> time(row, "end"))
            .filter(time -> time > to / 2 && time <= to)
            .count();
    double error = 0.05 * served + 10 * Math.sqrt(served + 1.0);
    exam.agree(
        Check.TRACE_AGAINST_RESULTS,
        "throughput",
        best.get("throughput"),
        new Bounds(2 * served / to, 2 * (served - error) / to, 2 * (served + error) / to));
    long left = last.values().stream().filter(row -> time(row, "end") > to).count();
    exam.expect(
        Check.TRACE_AGAINST_RESULTS,
        !best.isStable() || left <= 100 + 20 * best.get("meanInSystem").high(),
        "it is stable, but " + left + " are present at the last arrival");
  }

  private void times(Row row) {
    double arrival = time(row, "arrival");
    double start = time(row, "start");
    double end = time(row, "end");
    double slack = ROUNDING * end;
    switch (fate(row)) {
      case "served" -> {
        expect(arrival <= start && start <= end, row, "is out of order");
        expect(time(row, "wait") >= start - arrival - slack, row, "waited longer than it says");
        expect(!recipe.has("noQueue") || start == arrival, row, "waits with no queue");
        double stay = time(row, "sojourn") - recipe.number("controlTime", 0);
        expect(
            recipe.has("holding") || Math.abs(end - arrival - stay) <= slack,
            row,
            "has another sojourn time");
        expect(time(row, "wait") <= longestPatience() + slack, row, "outlasted its patience");
      }
      case "blocked" ->
          expect(recipe.has("noQueue", "capacity") && Double.isNaN(start), row, "is blocked");
      case "abandoned" -> expect(recipe.has("patience") && end >= arrival, row, "abandons");
      default -> expect(recipe.has("packetSwitched"), row, "is unfinished");
    }
  }

  private double longestPatience() {
    return recipe
        .all("patience")
        .map(call -> (Call) call.arguments().get(0))
        .filter(law -> List.of("deterministic", "uniform", "empirical").contains(law.word()))
        .mapToDouble(law -> law.number(law.arguments().size() - 1))
        .findAny()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private void holdings(Row row) {
    String node = model instanceof QueueNetwork ? row.getString("node") : "";
    double room =
        node.isEmpty()
            ? recipe.number("capacity", UNLIMITED)
            : recipe.number("capacity", node, UNLIMITED);
    hold(new Resource("the room " + node, room), 1, time(row, "arrival"), time(row, "end"));
    hold(
        new Resource("the population", recipe.number("population", UNLIMITED)),
        1,
        time(row, "arrival"),
        time(row, "end"));
    if (row.isMissing("start" + unit)) {
      return;
    }
    if (unit.isEmpty()) {
      servers(row, node);
    } else {
      stations(row);
    }
  }

  private void servers(Row row, String node) {
    if ((node.isEmpty() ? recipe.value("order") : recipe.value("order", node)).orElse(FIFO)
            == PROCESSOR_SHARING
        && !recipe.has("noQueue")) {
      return;
    }
    double servers =
        model instanceof QueueModel queue
            ? queue.servers()
            : recipe
                .all("node")
                .filter(call -> call.argument(0).equals(node))
                .findAny()
                .orElseThrow()
                .number(2);
    String parts = trace.containsColumn("stretches") ? row.getString("stretches") : "";
    String whole = time(row, "start") + " to " + time(row, "end") + " on " + row.getInt("server");
    STRETCH
        .matcher(parts.isEmpty() ? whole : parts)
        .results()
        .forEach(
            part ->
                hold(
                    new Resource(
                        node + " server " + part.group(3),
                        Integer.parseInt(part.group(3)) <= servers ? 1 : 0),
                    1,
                    Double.parseDouble(part.group(1)),
                    Double.parseDouble(part.group(2))));
  }

  private void stations(Row row) {
    double stations = recipe.number("stations", 1);
    int[] held =
        Stream.of(row.getString("held_stations").split(","))
            .filter(range -> !range.isEmpty())
            .map(range -> range.split("-"))
            .flatMapToInt(
                ends ->
                    IntStream.rangeClosed(
                        Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1])))
            .toArray();
    for (int station : held) {
      hold(
          new Resource(
              "station " + station, model instanceof Network || station <= stations ? 1 : 0),
          1,
          row);
    }
    hold(new Resource("the senders", recipe.number("packetSwitched", UNLIMITED)), 1, row);
    boolean star = model instanceof Star;
    int batch = star ? held.length : row.getInt("batch");
    List<String> route =
        star
            ? List.of("" + row.getInt("user_a"), "" + row.getInt("user_b"))
            : List.of(row.getString("route").split(" – "));
    for (int step = 0; step < route.size(); step++) {
      String node = route.get(step);
      hold(
          step == 0 || step == route.size() - 1
              ? new Resource("user " + node, recipe.number("userStations", UNLIMITED))
              : new Resource("repeater " + node, recipe.number("stations", node, stations)),
          batch,
          row);
    }
  }

  private void hold(Resource resource, int amount, Row row) {
    hold(resource, amount, time(row, "start"), time(row, "end"));
  }

  private void hold(Resource resource, int amount, double from, double to) {
    if (to * (1 - ROUNDING) > from && resource.most() < UNLIMITED) {
      List<Change> list = changes.computeIfAbsent(resource, same -> new ArrayList<>());
      list.add(new Change(from, amount));
      list.add(new Change(to * (1 - ROUNDING), -amount));
    }
  }

  private String fate(Row row) {
    return trace.containsColumn("fate") ? row.getString("fate") : "served";
  }

  private double time(Row row, String column) {
    return row.getDouble(column + unit);
  }

  private void expect(boolean holds, Row row, String otherwise) {
    if (!holds && exam.findings.stream().noneMatch(finding -> finding.endsWith(otherwise))) {
      exam.expect(
          Check.TRACE_OBEYS_THE_MODEL, false, "request " + row.getInt("request") + " " + otherwise);
    }
  }
}
