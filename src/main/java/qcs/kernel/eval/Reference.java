package qcs.kernel.eval;

import com.google.common.primitives.Primitives;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How compiled code refers to one of the notebook's variables or methods. The definition may since
 * have been given other types.
 *
 * @param type the types with which the code was compiled
 * @param divides whether the code divides whole numbers, and so would cut a decimal's quotient
 * @param multiplies whether the code multiplies ints, and so could overflow where a long would not
 */
record Reference(Access access, String name, MethodType type, boolean divides, boolean multiplies) {
  enum Access {
    READ,
    ASSIGN,
    CALL
  }

  /** The definition with this reference's types. A value that does not fit them is refused. */
  MethodHandle adapt(MethodHandle definition) {
    MethodHandle adapted = definition;
    for (int i = 0; i < type.parameterCount(); i++) {
      MethodHandle argument = converter(type.parameterType(i), definition.type().parameterType(i));
      adapted = MethodHandles.filterArguments(adapted, i, argument);
    }
    Class<?> result = definition.type().returnType();
    if (type.returnType().equals(void.class)) {
      return adapted.asType(type);
    }
    return result.equals(void.class)
        ? refusal(changed(name, "it gives no value now"))
        : MethodHandles.filterReturnValue(adapted, converter(result, type.returnType()));
  }

  /** A handle of this reference's type that throws the message. */
  MethodHandle refusal(String message) {
    MethodHandle refuse =
        handle(
            ignored -> {
              throw new IllegalArgumentException(message);
            });
    return MethodHandles.dropArguments(refuse.bindTo(name), 0, type.parameterList()).asType(type);
  }

  /** The message for code that is older than the definition, and cannot follow it. */
  static String changed(String name, String how) {
    return "%s has changed since the code that uses it was run: %s. Run the cell with that code again."
        .formatted(name, how);
  }

  static MethodHandle handle(UnaryOperator<@Nullable Object> function) {
    try {
      return MethodHandles.publicLookup()
          .findVirtual(UnaryOperator.class, "apply", MethodType.genericMethodType(1))
          .bindTo(function);
    } catch (ReflectiveOperationException impossible) {
      throw new LinkageError("a function has no apply", impossible);
    }
  }

  private MethodHandle converter(Class<?> from, Class<?> to) {
    MethodHandle conversion =
        from.equals(to) ? MethodHandles.identity(to) : handle(value -> converted(value, to));
    return conversion.asType(MethodType.methodType(to, from));
  }

  private @Nullable Object converted(@Nullable Object value, Class<?> wanted) {
    Class<?> boxed = Primitives.wrap(wanted);
    if (value == null ? !wanted.isPrimitive() : boxed.isInstance(value)) {
      return value;
    }
    if (!(value instanceof Number number)) {
      String given = value == null ? "null" : value.getClass().getSimpleName();
      throw new IllegalArgumentException(
          changed(
              name,
              given.equals(wanted.getSimpleName())
                  ? "the class " + given + " was defined again"
                  : given + " is no " + wanted.getSimpleName()));
    }
    double decimal = number.doubleValue();
    if (boxed.equals(Double.class)) {
      return decimal;
    }
    if (divides && (value instanceof Double || value instanceof Float)) {
      throw new IllegalArgumentException(
          changed(name, value + " is a decimal, and that code divides whole numbers"));
    }
    if (multiplies && value instanceof Long && boxed.equals(Integer.class)) {
      throw new IllegalArgumentException(
          changed(name, value + " is a long, and that code multiplies ints, which may overflow"));
    }
    if (boxed.equals(Integer.class) && decimal == number.intValue()) {
      return number.intValue();
    }
    if (boxed.equals(Long.class) && decimal == (double) number.longValue()) {
      return number.longValue();
    }
    throw new IllegalArgumentException(changed(name, value + " is no " + wanted.getSimpleName()));
  }
}
