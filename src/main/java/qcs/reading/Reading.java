package qcs.reading;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import qcs.work.Notes;

/**
 * What a reader has to say of one file. A reader in doubt records the cause and goes on with the
 * likeliest reading, so the call that the refusal offers is known to read the file.
 */
final class Reading {
  private static final int MOST_LISTED = 5;

  final List<String> notes = new ArrayList<>();
  final List<String> doubts = new ArrayList<>();

  /** The call that reads the file as the reader did, if there is one. */
  String call = "";

  /** Runs a reader, and then either says its notes or refuses with its doubts. */
  static <T> T of(Object source, Function<Reading, T> reader) {
    Reading reading = new Reading();
    try {
      T result = reader.apply(reading);
      if (reading.doubts.isEmpty()) {
        Notes.say(
            (source instanceof Path path ? path.getFileName() : source) + ": " + reading + ".");
        return result;
      }
    } catch (IllegalArgumentException cause) {
      reading.doubts.add(String.valueOf(cause.getMessage()));
    }
    String offer = reading.call.isEmpty() ? "" : ". If this call is right, use it: " + reading.call;
    throw new IllegalArgumentException(source + ", " + String.join("; ", reading.doubts) + offer);
  }

  /** Notes which rows, if any, were treated in some way. */
  void note(String what, List<TextRow> rows) {
    String more = rows.size() > MOST_LISTED ? " and " + (rows.size() - MOST_LISTED) + " more" : "";
    if (!rows.isEmpty()) {
      notes.add(
          what
              + ": "
              + rows.stream().limit(MOST_LISTED).map(TextRow::place).collect(joining(", "))
              + more);
    }
  }

  /** A call as Java source. */
  static String call(String word, Path path, List<String> arguments) {
    return Stream.concat(
            Stream.of(path.toString().replace(File.separator, "/")), arguments.stream())
        .map(text -> '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"')
        .collect(joining(", ", word + "(", ")"));
  }

  @Override
  public String toString() {
    return String.join("; ", notes);
  }
}
