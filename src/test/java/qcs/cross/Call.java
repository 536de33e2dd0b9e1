package qcs.cross;

import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.commons.lang3.reflect.MethodUtils;
import qcs.Qcs;

/** A call of the vocabulary as data. It prints as Java, so that a failure can be run again. */
record Call(String word, List<Object> arguments) {
  /** An argument that cannot print itself, such as a lambda. */
  record Named(String text, Object value) {
    @Override
    public String toString() {
      return text;
    }
  }

  static Call of(String word, Object... arguments) {
    return new Call(word, List.of(arguments));
  }

  /** Calls it on a model, or as a static word if that is null. */
  Object on(Object model) {
    Object[] values = arguments.stream().map(Call::valueOf).toArray();
    try {
      return model == null
          ? MethodUtils.invokeStaticMethod(Qcs.class, word, values)
          : MethodUtils.invokeMethod(model, word, values);
    } catch (InvocationTargetException thrown) {
      throw ExceptionUtils.asRuntimeException(thrown.getCause());
    } catch (ReflectiveOperationException noSuchWord) {
      throw new AssertionError(this + " is not in the vocabulary", noSuchWord);
    }
  }

  Object argument(int index) {
    return valueOf(arguments.get(index));
  }

  double number(int index) {
    return ((Number) argument(index)).doubleValue();
  }

  private static Object valueOf(Object argument) {
    return argument instanceof Call call
        ? call.on(null)
        : argument instanceof Named named ? named.value() : argument;
  }

  @Override
  public String toString() {
    return arguments.stream().map(Call::text).collect(Collectors.joining(", ", word + "(", ")"));
  }

  private static String text(Object argument) {
    return argument instanceof String
        ? "\"" + argument + '"'
        : argument.equals(Qcs.UNLIMITED) ? "UNLIMITED" : argument.toString();
  }
}
