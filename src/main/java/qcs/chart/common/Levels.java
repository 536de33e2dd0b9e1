package qcs.chart.common;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The distinct values of a column, numbered from 0, with the words for each. */
public final class Levels {
  private final List<Object> keys;
  private final Map<Object, Integer> numbers = new HashMap<>();

  /** Numbers the values in the order in which they first appear. */
  public Levels(Stream<Object> values) {
    keys = values.distinct().toList();
    keys.forEach(key -> numbers.put(key, numbers.size()));
  }

  /** Numbers ascend, and text keeps its order. */
  public static Levels ascending(Stream<Object> values) {
    return new Levels(
        values
            .distinct()
            .sorted(Comparator.comparingDouble(key -> key instanceof Double value ? value : 0)));
  }

  /** Returns how many distinct values there are. */
  public int size() {
    return keys.size();
  }

  /** Returns the values, in the order of their numbers. */
  public List<Object> keys() {
    return keys;
  }

  /** Returns the number of each row's value. */
  public int[] of(List<Object> values) {
    return values.stream().mapToInt(key -> Objects.requireNonNull(numbers.get(key))).toArray();
  }
}
