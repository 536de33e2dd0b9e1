package qcs.cross;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The calls that make a model. The checks read what they expect from here, and not from it. */
record Recipe(Call start, List<Call> settings) {
  Object build() {
    Object model = start.on(null);
    for (Call setting : settings) {
      model = setting.on(model);
    }
    return model;
  }

  Recipe with(Call setting) {
    return new Recipe(start, Stream.concat(settings.stream(), Stream.of(setting)).toList());
  }

  Recipe without(String... words) {
    return new Recipe(
        start, settings.stream().filter(call -> !List.of(words).contains(call.word())).toList());
  }

  Stream<Call> all(String word) {
    return settings.stream().filter(call -> call.word().equals(word));
  }

  boolean has(String... words) {
    return Stream.of(words).flatMap(this::all).findAny().isPresent();
  }

  /** Whether an order can pass over a job for ever in a queue that is kept full. */
  boolean mayStarve() {
    return has("order") && has("capacity", "population");
  }

  /** The only argument of a setting. */
  Optional<Object> value(String word) {
    return all(word).filter(call -> call.arguments().size() == 1).findAny().map(c -> c.argument(0));
  }

  double number(String word, double usual) {
    return value(word).map(value -> ((Number) value).doubleValue()).orElse(usual);
  }

  /** The second argument of a setting for one node. */
  Optional<Object> value(String word, String node) {
    return all(word)
        .filter(call -> call.arguments().size() == 2 && node.equals(call.argument(0)))
        .findAny()
        .map(call -> call.argument(1));
  }

  double number(String word, String node, double usual) {
    return value(word, node).map(value -> ((Number) value).doubleValue()).orElse(usual);
  }

  @Override
  public String toString() {
    return start + settings.stream().map(call -> "." + call).collect(Collectors.joining());
  }
}
