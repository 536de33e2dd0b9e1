package qcs.table;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import qcs.queueing.Order;
import qcs.simulation.Trace.Stay;
import qcs.simulation.Trace.Stretch;
import qcs.system.JobSystem;
import qcs.work.Numbers;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.numbers.IntColumnType;

/** The records of a trace as a table. */
public final class Traces {
  private static final Pattern STRETCH = Pattern.compile("(\\S+) to (\\S+) on (\\d+)");

  private Traces() {}

  /** A row for each request of a queue. */
  public static Table ofQueue(String caption, JobSystem system, List<Stay> stays) {
    Table table = Table.create(caption, requests(stays));
    addTimes(table, stays);
    if (system.kinds().size() > 1) {
      table.addColumns(Tables.ints(Heading.KIND, stays.size(), row -> stays.get(row).kind() + 1));
    }
    return withFates(addWaits(table, stays), system, stays);
  }

  /** A row for each visit to a node of a network of queues. */
  public static Table ofVisits(List<String> nodes, List<Stay> stays) {
    long requests = stays.stream().mapToInt(Stay::request).distinct().count();
    Table table =
        Table.create(
            Runs.traceCaption((int) requests),
            requests(stays),
            text(Heading.NODE, stays, stay -> nodes.get(stay.kind())));
    addTimes(table, stays);
    return addWaits(table, stays);
  }

  /**
   * Appends {@code fate} if requests can abandon or have no queue, and {@code stretches} if they
   * can be interrupted.
   */
  public static Table withFates(Table table, JobSystem system, List<Stay> stays) {
    if (system.impatient() || system.noQueue()) {
      table.addColumns(text(Heading.FATE, stays, s -> s.fate().name().toLowerCase(Locale.ROOT)));
    }
    if (system.order().interrupts() && system.order() != Order.PROCESSOR_SHARING) {
      table.addColumns(text(Heading.STRETCHES, stays, Traces::stretches));
    }
    return table;
  }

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

  private static IntColumn requests(List<Stay> stays) {
    return Tables.ints(Heading.REQUEST, stays.size(), row -> stays.get(row).request() + 1);
  }

  private static void addTimes(Table table, List<Stay> stays) {
    int none = IntColumnType.missingValueIndicator();
    table.addColumns(
        Runs.column(Heading.ARRIVAL, stays, Stay::arrival),
        Runs.column(Heading.START, stays, Stay::start),
        Runs.column(Heading.END, stays, Stay::end),
        Tables.ints(
            Heading.SERVER,
            stays.size(),
            row -> stays.get(row).held().length == 0 ? none : stays.get(row).held()[0]));
  }

  private static Table addWaits(Table table, List<Stay> stays) {
    return table.addColumns(
        Runs.column(Heading.WAIT, stays, Stay::waited),
        Runs.column(Heading.SOJOURN, stays, stay -> stay.waited() + stay.service()));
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

  private static StringColumn text(Heading heading, List<Stay> stays, Function<Stay, String> cell) {
    return StringColumn.create(heading.column(), stays.stream().map(cell));
  }
}
