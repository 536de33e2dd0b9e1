package qcs.reading;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import qcs.graph.Ends;

/** A node or a link as a file describes it. Case and punctuation in its keys do not count. */
final class Element {
  private static final String DECIMAL = "[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,3})?";

  /** What pandas, R, Gephi and spreadsheets write where there is no value. */
  private static final String MISSING = "(?i)|nan|na|n/a|none|null";

  private static final int LONGEST_NUMBER = 60;

  private final int line;
  private final Map<String, String> values = new HashMap<>();

  Element(int line) {
    this.line = line;
  }

  /** Keeps the first value of a key. */
  void put(String key, String value) {
    values.putIfAbsent(Quantity.letters(key), value.strip());
  }

  Stream<String> keys() {
    return values.keySet().stream().sorted();
  }

  /** The text of the first of these keys that has any. */
  Optional<String> text(String... keys) {
    return Stream.of(keys).map(values::get).filter(v -> v != null && !v.isEmpty()).findFirst();
  }

  String required(String key, String owner) {
    return text(key).orElseThrow(() -> error("this " + owner + " has no " + key));
  }

  /** The number of the first of these keys that has a value. */
  Optional<Double> number(String... keys) {
    for (String key : keys) {
      String value = values.getOrDefault(key, "");
      if (value.length() <= LONGEST_NUMBER && value.matches(DECIMAL)) {
        return Optional.of(Double.parseDouble(value.replace(',', '.')));
      }
      if (!value.matches(MISSING)) {
        throw error(key + " must be a number, but was " + Ends.quoted(value));
      }
    }
    return Optional.empty();
  }

  IllegalArgumentException error(String cause) {
    return errorAt(line, cause);
  }

  static IllegalArgumentException errorAt(int line, String cause) {
    return new IllegalArgumentException("line " + line + ": " + cause);
  }
}
