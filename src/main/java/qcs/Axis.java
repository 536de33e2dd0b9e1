package qcs;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import qcs.queueing.Order;
import qcs.work.Numbers;
import qcs.work.Require;
import qcs.work.UserCode;

/**
 * One dimension of a sweep.
 *
 * @param parameter null if the user's own function makes the change
 * @param labels the values as a table shows them
 */
record Axis<M extends Model<M>>(
    String name, @Nullable Parameter parameter, List<?> labels, Change<M> change) {
  /** Applies the value with this index. */
  interface Change<M> {
    M apply(M model, int index);
  }

  private static final int MOST_LISTED = 6;

  static <M extends Model<M>> Axis<M> of(Parameter parameter, double[] values) {
    Require.present("parameter", parameter);
    List<Double> copy = Arrays.stream(Require.present("values", values)).boxed().toList();
    if (!words(parameter).isEmpty() && !copy.isEmpty()) {
      throw Require.refusal("a value of " + parameter, "one of " + words(parameter), copy.get(0));
    }
    return new Axis<>(
        parameter.heading.column(),
        parameter,
        copy,
        (model, i) -> model.with(parameter, copy.get(i)));
  }

  /** Over strategies or orders. */
  static <M extends Model<M>, T> Axis<M> of(
      Parameter parameter, T[] values, BiFunction<M, T, M> change) {
    String name = Require.present("parameter", parameter).heading.column();
    List<T> copy = present(name, Arrays.asList(Require.present("values", values)));
    List<?> allowed = words(parameter);
    if (!allowed.containsAll(copy)) {
      throw Require.refusal(
          "the values of " + parameter, allowed.isEmpty() ? "numbers" : "among " + allowed, copy);
    }
    return new Axis<>(name, parameter, copy, (model, i) -> change.apply(model, copy.get(i)));
  }

  /** The values of a parameter that is not a number. */
  private static List<?> words(Parameter parameter) {
    return switch (parameter) {
      case STRATEGY -> List.of(Strategy.values());
      case ORDER -> List.of(Order.values());
      default -> List.of();
    };
  }

  static <M extends Model<M>, T> Axis<M> of(
      String name, List<T> values, BiFunction<M, ? super T, M> change) {
    List<T> copy = present("a value of " + name, Require.present("values", values));
    Require.present("the function that varies " + name, change);
    List<Object> labels = IntStream.range(0, copy.size()).mapToObj(i -> label(copy, i)).toList();
    return new Axis<>(
        name,
        null,
        labels,
        (model, i) ->
            UserCode.call(
                () -> "varying " + name + " to " + labels.get(i),
                () -> change.apply(model, copy.get(i))));
  }

  int size() {
    return labels.size();
  }

  @Override
  public String toString() {
    List<?> listed =
        size() <= MOST_LISTED ? labels : List.of(labels.get(0), "…", labels.get(size() - 1));
    // A queue's rate is in the user's own unit, which the name of a star's column would belie.
    String shown = parameter == Parameter.RATE ? "rate" : name;
    return listed.stream()
        .map(label -> label instanceof Double number ? numberText(number) : label.toString())
        .collect(Collectors.joining(", ", shown + " = ", ""));
  }

  private static String numberText(double number) {
    return number == Qcs.UNLIMITED ? "UNLIMITED" : Numbers.exact(number);
  }

  private static <T> List<T> present(String name, List<T> values) {
    List<T> copy = new ArrayList<>(values);
    copy.forEach(value -> Require.present(name, value));
    return copy;
  }

  /** A lambda has no text of its own, and so shows as its place in the list. */
  private static Object label(List<?> values, int index) {
    Object value = values.get(index);
    if (value instanceof Number || value instanceof Boolean) {
      return value.equals(Qcs.UNLIMITED) ? POSITIVE_INFINITY : value;
    }
    return value.getClass().isHidden() ? "#" + (index + 1) : value.toString();
  }
}
