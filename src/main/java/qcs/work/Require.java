package qcs.work;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Argument checks. Each refusal names the parameter, its value and what is allowed. */
public final class Require {
  private Require() {}

  /** The refusal "{name} must be {allowed}, but was {value}". */
  public static IllegalArgumentException refusal(
      String name, String allowed, @Nullable Object value) {
    String shown = value instanceof Double number ? Numbers.exact(number) : String.valueOf(value);
    if (value instanceof Number number && number.doubleValue() == Integer.MAX_VALUE) {
      shown = "UNLIMITED";
    }
    return new IllegalArgumentException(name + " must be " + allowed + ", but was " + shown);
  }

  /** A value that is not null. */
  public static <T> T present(String name, @Nullable T value) {
    if (value == null) {
      throw refusal(name, "given", null);
    }
    return value;
  }

  /** A count from {@code least} up to its limit. */
  public static int count(String name, long value, int least, Limit limit) {
    return (int) between(name, value, least, limit.most());
  }

  /** A whole number in a range, both ends included. */
  public static long between(String name, long value, long least, long most) {
    if (value < least || value > most) {
      throw refusal(name, String.format(Locale.ROOT, "between %,d and %,d", least, most), value);
    }
    return value;
  }

  /** A double that holds an int. */
  public static int whole(String name, double value) {
    if (value != (int) value) {
      throw refusal(name, "a whole number that fits an int", value);
    }
    return (int) value;
  }

  /** A number that is neither infinite nor NaN. */
  public static double finite(String name, double value) {
    if (!Double.isFinite(value)) {
      throw refusal(name, "a finite number", value);
    }
    return value;
  }

  /** A finite number above 0. */
  public static double positive(String name, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw refusal(name, "a finite number above 0", value);
    }
    return value;
  }

  /** A finite number, 0 or more. */
  public static double nonNegative(String name, double value) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw refusal(name, "a finite number, 0 or more", value);
    }
    return value + 0.0; // turns -0.0 into 0.0
  }

  /** A number from 0 to 1, both included. */
  public static double probability(String name, double value) {
    if (!(value >= 0 && value <= 1)) {
      throw refusal(name, "between 0 and 1", withPercentHint(value));
    }
    return value + 0.0;
  }

  /** A number between 0 and 1, both excluded. */
  public static double fraction(String name, double value) {
    if (!(value > 0 && value < 1)) {
      throw refusal(name, "above 0 and below 1", withPercentHint(value));
    }
    return value;
  }

  /** Text that names a file. */
  public static Path path(String text) {
    try {
      return Path.of(present("path", text));
    } catch (InvalidPathException invalid) {
      throw refusal("path", "a file name (" + invalid.getReason() + ")", text);
    }
  }

  private static String withPercentHint(double value) {
    String shown = Numbers.exact(value);
    return value >= 2 && value < 100
        ? shown + " (for " + shown + "%, write " + Numbers.rounded(value / 100, 12) + ")"
        : shown;
  }
}
