package qcs.bench;

import static qcs.Qcs.requestLog;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import tech.tablesaw.api.Table;
import tech.tablesaw.io.csv.CsvReadOptions;

/**
 * Logs of a million rows, read by {@code requestLog} and by Tablesaw's own reader. They take turns
 * in one JVM with a heap of 1 GB, and each counts with its best turn.
 */
public final class ReadingSuite {
  private static final int ROWS = 1_000_000;
  private static final int TARGET = 3;
  private static final LocalDateTime FIRST = LocalDateTime.of(2025, 1, 6, 8, 0);
  private static final DateTimeFormatter ISO = DateTimeFormatter.ISO_LOCAL_DATE_TIME;
  private static final DateTimeFormatter AMERICAN =
      DateTimeFormatter.ofPattern("MM/dd/yyyy,h:mm:ss a", Locale.US);

  /** A made-up request, with its times in whole seconds. */
  private record Request(int id, long arrival, int waited, int service) {
    String at(long later, DateTimeFormatter format) {
      return format.format(FIRST.plusSeconds(arrival + later));
    }
  }

  private enum Log {
    NUMBERS("Two columns of numbers", "arrival,service", r -> r.arrival + ".25," + r.service),
    STAMPS("ISO timestamps", "arrival,service", r -> r.at(0, ISO) + "Z," + r.service),
    CALLS(
        "A call centre's, with American dates",
        "Call ID,Date,Time,Queue,Agent,Wait (s),Handle time,Outcome",
        r ->
            "%d,%s,Support,Zoë %d,%d,0:%02d:%02d,Answered"
                .formatted(
                    r.id, r.at(0, AMERICAN), r.id % 40, r.waited, r.service / 60, r.service % 60)),
    JOBS(
        "Slurm's, with three timestamps",
        "JobID|JobName|User|Partition|State|Submit|Start|End|Elapsed",
        r ->
            "%d|simulation-%d|user%d|general|COMPLETED|%s|%s|%s|00:%02d:%02d"
                .formatted(
                    r.id,
                    r.id % 1000,
                    r.id % 90,
                    r.at(0, ISO),
                    r.at(r.waited, ISO),
                    r.at(r.waited + r.service, ISO),
                    r.service / 60,
                    r.service % 60));

    private final String title;
    private final String header;
    private final Function<Request, String> row;

    Log(String title, String header, Function<Request, String> row) {
      this.title = title;
      this.header = header;
      this.row = row;
    }
  }

  private ReadingSuite() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (arguments.length == 1) {
      measure(Log.valueOf(arguments[0]));
      return;
    }
    Report.header("Log", "MB", "requestLog (s)", "Tablesaw (s)", "Ratio", "Target", "Result");
    boolean ended = true;
    for (Log log : Log.values()) {
      ended &= ChildJvm.run(ReadingSuite.class, log.name(), "-Xmx1g", "-Dturns=3");
    }
    System.exit(ended ? 0 : 1);
  }

  private static void measure(Log log) throws IOException {
    Path file = Files.createTempFile("log", ".csv");
    file.toFile().deleteOnExit();
    double work = write(log, file);
    Runnable ours =
        () -> {
          double found = whole(() -> requestLog(file)).doubleColumn("service").sum();
          if (found != work) {
            throw new IllegalStateException("the services add up to " + found + ", not " + work);
          }
        };
    char separator = log.header.contains("|") ? '|' : ',';
    Runnable peer =
        () ->
            whole(
                () -> Table.read().csv(CsvReadOptions.builder(file.toFile()).separator(separator)));
    double[] nanos =
        Turns.nanosEach(System::nanoTime, new Turns.Rival(1, ours), new Turns.Rival(1, peer));
    double ratio = nanos[0] / nanos[1];
    Report.row(
        log.title,
        Files.size(file) / 1e6,
        nanos[0] / 1e9,
        nanos[1] / 1e9,
        ratio,
        "≤ " + TARGET,
        Report.verdict(ratio <= TARGET));
  }

  private static Table whole(Supplier<Table> reader) {
    Table table = reader.get();
    if (table.rowCount() != ROWS) {
      throw new IllegalStateException("only " + table.rowCount() + " rows were read");
    }
    return table;
  }

  /** Returns the sum of the service times. */
  private static double write(Log log, Path file) throws IOException {
    Random random = new Random(1);
    double work = 0;
    long arrival = 0;
    try (BufferedWriter out = Files.newBufferedWriter(file)) {
      out.write(log.header + "\n");
      for (int id = 1; id <= ROWS; id++) {
        arrival += random.nextInt(30);
        Request request = new Request(id, arrival, random.nextInt(90), 1 + random.nextInt(900));
        work += request.service;
        out.write(log.row.apply(request) + "\n");
      }
    }
    return work;
  }
}
