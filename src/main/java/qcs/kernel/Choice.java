package qcs.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import qcs.Qcs;
import qcs.kernel.widget.Dial;
import qcs.kernel.widget.Options;
import qcs.work.Numbers;
import qcs.work.Require;

/**
 * A named list of values for {@code interact}, made by {@code choice(…)}. It is immutable.
 *
 * @param <T> the type of the values
 */
public final class Choice<T> extends Control<T> {
  private static final int MOST_VALUES = 200;

  private final List<T> values;
  private final Options options;

  private Choice(List<T> values, Options options) {
    this.values = values;
    this.options = options;
  }

  static <T> Choice<T> of(String name, List<T> values) {
    Require.present("a choice's name", name);
    Require.between("the number of a choice's values", values.size(), 1, MOST_VALUES);
    List<String> labels =
        values.stream().map(value -> label(Require.present("a choice's value", value))).toList();
    return new Choice<>(List.copyOf(values), new Options(name, labels, 0));
  }

  /**
   * This choice, starting at the value. By default it starts at the first.
   *
   * <pre>{@code interact(choice("window", 7, 8, UNLIMITED).startAt(8), w -> window(7, w, 0.7, 3))}
   * </pre>
   *
   * @param value where it starts; it joins the values if it is none of them
   * @throws IllegalArgumentException if the value is null
   */
  public Choice<T> startAt(T value) {
    String label = label(Require.present("the choice's start", value));
    // A law that is built a second time need not equal the first, but it reads the same.
    int index = values.contains(value) ? values.indexOf(value) : options.labels().indexOf(label);
    if (index < 0) {
      return of(options.name(), Stream.concat(values.stream(), Stream.of(value)).toList())
          .startAt(value);
    }
    return new Choice<>(values, new Options(options.name(), options.labels(), index));
  }

  @Override
  Dial dial() {
    return options;
  }

  @Override
  T valueAt(double position) {
    return values.get((int) position);
  }

  private static String label(Object value) {
    if (value instanceof Integer || value instanceof Double) {
      double number = ((Number) value).doubleValue();
      return number == Qcs.UNLIMITED ? "UNLIMITED" : Numbers.exact(number);
    }
    if (value instanceof Enum<?> constant) {
      return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
    if (value instanceof int[] array) {
      return Arrays.toString(array);
    }
    return value instanceof double[] array ? Arrays.toString(array) : value.toString();
  }
}
