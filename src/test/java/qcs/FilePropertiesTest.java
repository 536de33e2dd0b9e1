package qcs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static qcs.Qcs.*;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Table;

/**
 * Random files, whose right values are those that they were written from. One with a single reading
 * is read; one with two is refused with its cause, and with a call that reads it.
 */
class FilePropertiesTest {
  private static final int FILES = Integer.getInteger("files", 150);

  @TempDir Path folder;

  private Random random;
  private int rows;
  private char separator;
  private boolean decimalComma;
  private final Map<String, IntFunction<Object>> columns = new LinkedHashMap<>();

  /** The headings that make the file ambiguous. */
  private final List<String> causes = new ArrayList<>();

  private interface Check {
    void run(Path file) throws IOException;
  }

  @Test
  void aLogIsReadRightlyOrRefusedWithItsCause() throws IOException {
    forRandomFiles(this::checkLog);
  }

  @Test
  void aListOfLinksIsReadRightlyOrRefusedWithItsCause() throws IOException {
    forRandomFiles(this::checkLinks);
  }

  private void forRandomFiles(Check check) throws IOException {
    Path file = folder.resolve("random.csv");
    Random seeds = new Random(1);
    for (int i = 0; i < FILES; i++) {
      random = new Random(seeds.nextLong());
      rows = 2 + random.nextInt(oneOf(3, 30));
      separator = oneOf(',', ',', ';', '\t', '|');
      decimalComma = separator != ',' && random.nextBoolean();
      columns.clear();
      causes.clear();
      try {
        check.run(file);
      } catch (AssertionError | IllegalArgumentException failure) {
        String text = new String(Files.readAllBytes(file), Charset.forName("ISO-8859-1"));
        throw new AssertionError(
            "file " + i + ": " + failure.getMessage() + "\n" + text.replace("\0", ""), failure);
      }
    }
  }

  private void checkLog(Path file) throws IOException {
    long[] arrivals = new long[rows];
    int longestGap = oneOf(60, 1500, 40_000);
    for (int i = 1; i < rows; i++) {
      arrivals[i] = arrivals[i - 1] + 1 + random.nextInt(longestGap);
    }
    // A multiple of 3 s is an exact number of minutes, to two decimals.
    double[] services = random.ints(rows, 1, 900).mapToDouble(i -> 3 * i).toArray();
    if (random.nextInt(3) == 0) {
      services[random.nextInt(rows)] = Double.NaN;
    }
    LocalDateTime first =
        LocalDateTime.of(2025, 1 + random.nextInt(12), 13 + random.nextInt(15), 0, 0)
            .plusSeconds(random.nextInt(86_400));
    boolean anyOrder = addTimes(i -> first.plusSeconds(arrivals[i]), arrivals, services);
    String prefix = oneOf("", "#", "T-");
    maybe(oneOf("Call ID", "id", "Ticket no"), i -> prefix + (1000 + i));
    maybe("Agent", i -> oneOf("Ann", "Max", "Bo", "A7", ""));
    maybe("Channel", i -> oneOf("mail", "#help", "phone"));
    maybe(oneOf("priority", "cpu", "Line", "Service level"), i -> random.nextInt(16));
    maybe("Note", i -> oneOf("", "fine", "late, again; said \"no\"", "two\nlines"));
    save(file, anyOrder);
    Table log =
        causes.isEmpty()
            ? requestLog(file)
            : Offers.log(() -> requestLog(file), causes.toArray(String[]::new));
    assertThat(log.doubleColumn("arrival").asDoubleArray())
        .containsExactly(IntStream.range(0, rows).mapToDouble(i -> arrivals[i]).toArray());
    assertThat(log.doubleColumn("service").asDoubleArray()).containsExactly(services);
  }

  /** Returns whether the rows may come in any order. */
  private boolean addTimes(IntFunction<LocalDateTime> at, long[] arrivals, double[] services) {
    String date =
        oneOf("yyyy-MM-dd", "dd.MM.yyyy", "dd/MM/yyyy", "M/d/yyyy", "d MMM yyyy", "dd-MMM-yy");
    String time = oneOf("HH:mm:ss", "H:mm:ss", "h:mm:ss a");
    String heading = oneOf("arrival", "Arrival Time", "timestamp", "received_at", "Submit");
    int style = random.nextInt(arrivals[rows - 1] < 10_000 ? 6 : 5);
    IntFunction<String> stamp = i -> format(at.apply(i), date + " " + time);
    switch (style) {
      case 0 -> columns.put(heading, stamp::apply);
      case 1 -> {
        columns.put("Date", i -> format(at.apply(i), date));
        columns.put(oneOf("Time", "Arrival time"), i -> format(at.apply(i), time));
      }
      case 2 -> columns.put(heading, i -> arrivals[i]);
      case 3 -> columns.put(heading, i -> at.apply(i).toEpochSecond(ZoneOffset.UTC));
      case 4 -> columns.put(heading, i -> 1000 * at.apply(i).toEpochSecond(ZoneOffset.UTC));
      default -> columns.put(heading, i -> format(at.apply(i), time));
    }
    String service = oneOf("service", "Duration", "Talk time", "handle_time");
    switch (random.nextInt(style == 0 ? 5 : 4)) {
      case 0 -> {
        // Beside a clock in ms, a bare number is doubt, and the call that is offered takes ms.
        addService(service, services, i -> (int) services[i] * (style == 4 ? 1000 : 1));
        causes.addAll(style == 4 ? List.of(service, "ms") : List.of());
      }
      case 1 ->
          addService(
              service + (style == 2 ? " (s)" : " (min)"),
              services,
              i -> style == 2 ? services[i] : services[i] / 60);
      case 2 ->
          addService(
              service,
              services,
              i -> "0:%02d:%02d".formatted((int) services[i] / 60, (int) services[i] % 60));
      case 3 -> {
        addService("Talk (s)", services, i -> (int) services[i] - 2);
        addService("Wrap-up (s)", services, i -> 2);
        causes.add("Wrap-up (s)");
      }
      default -> {
        addService("Start", services, i -> format(at.apply(i).plusSeconds(7), date + " " + time));
        addService(
            "End",
            services,
            i -> format(at.apply(i).plusSeconds(7 + (long) services[i]), date + " " + time));
      }
    }
    return style < 5;
  }

  private void addService(String heading, double[] services, IntFunction<Object> cell) {
    columns.put(heading, i -> Double.isNaN(services[i]) ? "" : cell.apply(i));
  }

  private static String format(LocalDateTime time, String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.US).format(time);
  }

  private void checkLinks(Path file) throws IOException {
    IntFunction<String> name = oneOf(i -> "" + i, i -> "N" + i, i -> "Site " + i + ", hall B");
    int[] parents = IntStream.range(0, rows).map(i -> random.nextInt(i + 1)).toArray();
    double[] km = random.ints(rows, 1, 9000).mapToDouble(i -> i / 10.0).toArray();
    List<String> ends =
        oneOf(List.of("from", "to"), List.of("Source", "Target"), List.of("node_a", "node_b"));
    columns.put(ends.get(0), i -> name.apply(parents[i]));
    columns.put(ends.get(1), i -> name.apply(i + 1));
    switch (random.nextInt(5)) {
      case 0 -> columns.put(oneOf("km", "Length", "distance (km)", "fibre_km"), i -> km[i]);
      case 1 -> columns.put(oneOf("length_m", "Distance [m]"), i -> Math.round(1000 * km[i]));
      case 2 -> {
        columns.put("length", i -> i % 2 == 0 ? (Object) km[i] : (Object) Math.round(1000 * km[i]));
        columns.put("unit", i -> i % 2 == 0 ? "km" : "m");
      }
      case 3 -> {
        columns.put("length_km", i -> km[i]);
        columns.put("air distance", i -> km[i] / 2);
        causes.addAll(List.of("length_km", "air distance"));
      }
      default -> {
        columns.put("length", i -> Math.round(1000 * km[i]));
        columns.put("osmid", i -> 7000 + i);
        causes.add("metres");
      }
    }
    boolean repeaters = maybe(oneOf("repeaters", "n_repeaters"), i -> i % 4);
    maybe("id", i -> i + 1);
    maybe("Owner", i -> oneOf("us", "#them", "A; B"));
    maybe(oneOf("weight", "Gbps", "loss (dB/km)"), i -> random.nextInt(400) / 4.0);
    save(file, false);
    Table links =
        (causes.isEmpty()
                ? network(file)
                : Offers.network(() -> network(file), causes.toArray(String[]::new)))
            .links();
    assertThat(links.stringColumn("from").asList())
        .isEqualTo(IntStream.of(parents).mapToObj(name).toList());
    assertThat(links.stringColumn("to").asList())
        .isEqualTo(IntStream.rangeClosed(1, rows).mapToObj(name).toList());
    assertThat(links.doubleColumn("km").asDoubleArray()).containsExactly(km, within(1e-9));
    assertThat(links.intColumn("repeaters").get(1)).isEqualTo(repeaters ? 1 : 0);
  }

  private boolean maybe(String heading, IntFunction<Object> cell) {
    boolean added = random.nextBoolean();
    columns.compute(heading, (key, none) -> added ? cell : null);
    return added;
  }

  private void save(Path file, boolean anyOrder) throws IOException {
    List<String> headings = new ArrayList<>(columns.keySet());
    Collections.shuffle(headings, random);
    boolean quoted = random.nextInt(4) == 0;
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < rows; i++) {
      int row = i;
      lines.add(
          line(headings.stream().map(heading -> columns.get(heading).apply(row)).toList(), quoted));
    }
    if (anyOrder && random.nextBoolean()) {
      Collections.shuffle(lines, random);
    }
    lines.add(random.nextInt(rows), oneOf("", "", "# checked", line(headings, quoted)));
    lines.add(0, line(headings, quoted));
    lines.addAll(
        0,
        oneOf(
            List.of(),
            List.of("Weekly report", ""),
            List.of(
                "Printed"
                    + separator
                    + "2025-06-17"
                    + ("" + separator).repeat(headings.size() - 2)),
            List.of("Exported" + separator + "by Ann", "# a comment")));
    String end = oneOf("\n", "\r\n");
    Charset charset = Charset.forName(oneOf("UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"));
    String mark = charset.name().equals("UTF-8") ? oneOf("", "\uFEFF") : "";
    Files.writeString(file, mark + String.join(end, lines) + oneOf("", end, end + end), charset);
  }

  private String line(List<?> cells, boolean quoted) {
    return cells.stream()
        .map(
            cell ->
                cell instanceof Double && decimalComma
                    ? cell.toString().replace('.', ',')
                    : cell.toString())
        .map(
            text ->
                quoted || text.matches("(?s).*[\"\n" + separator + "].*")
                    ? '"' + text.replace("\"", "\"\"") + '"'
                    : text)
        .collect(joining("" + separator));
  }

  @SafeVarargs
  private <T> T oneOf(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
