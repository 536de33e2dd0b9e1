package qcs.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The rows of a table, each measured in a JVM of its own. Its caches then begin empty, and what the
 * compiler has learnt from one model does not slow the next.
 */
final class Rows {
  /** All work stays on the timed thread, under the collector that a machine of two cores has. */
  static final String[] ONE_CORE = {"-XX:ActiveProcessorCount=1", "-XX:+UseG1GC", "-Xmx256m"};

  private record Row(String name, Consumer<String> measurement) {}

  private final List<Row> rows = new ArrayList<>();

  /** Adds a row. Its measurement is given its name, and prints it. */
  Rows add(String name, Consumer<String> measurement) {
    rows.add(new Row(name, measurement));
    return this;
  }

  /** If this JVM was started for one row, measures that row and exits. */
  void exitIfChild() {
    Integer index = Integer.getInteger("row");
    if (index != null) {
      rows.get(index).measurement().accept(rows.get(index).name());
      System.exit(0);
    }
  }

  /**
   * Runs a suite's main method again for each row.
   *
   * @param chosen if there are any, only the rows whose names contain one of them are measured
   */
  void measure(Class<?> suite, String[] chosen, String... options)
      throws IOException, InterruptedException {
    for (int index = 0; index < rows.size(); index++) {
      String name = rows.get(index).name();
      String[] all =
          Stream.concat(Stream.of(options), Stream.of("-Drow=" + index)).toArray(String[]::new);
      if ((chosen.length == 0 || Stream.of(chosen).anyMatch(name::contains))
          && !ChildJvm.run(suite, "", all)) {
        throw new IllegalStateException("this row failed: " + name);
      }
    }
  }
}
