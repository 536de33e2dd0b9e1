package qcs.kernel.eval;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Writes a type as source that means the same whatever is imported or defined later. */
final class TypeNames {
  private TypeNames() {}

  static String of(Type type) {
    return of(type, mentioned -> {});
  }

  /** The visitor is given each class that the type mentions. */
  static String of(Type type, Consumer<Class<?>> visitor) {
    if (type instanceof Class<?> plain) {
      if (plain.isArray()) {
        return of(plain.getComponentType(), visitor) + "[]";
      }
      visitor.accept(plain);
      return Objects.requireNonNullElse(plain.getCanonicalName(), plain.getName());
    }
    if (type instanceof GenericArrayType array) {
      return of(array.getGenericComponentType(), visitor) + "[]";
    }
    if (type instanceof WildcardType wildcard) {
      return wildcard.getLowerBounds().length > 0
          ? "? super " + of(wildcard.getLowerBounds()[0], visitor)
          : "? extends " + of(wildcard.getUpperBounds()[0], visitor);
    }
    ParameterizedType generic = (ParameterizedType) type;
    Class<?> raw = (Class<?>) generic.getRawType();
    String name =
        generic.getOwnerType() instanceof ParameterizedType owner
            ? of(owner, visitor) + "." + raw.getSimpleName()
            : of(raw, visitor);
    return generic.getActualTypeArguments().length == 0
        ? name
        : Arrays.stream(generic.getActualTypeArguments())
            .map(argument -> of(argument, visitor))
            .collect(Collectors.joining(", ", name + "<", ">"));
  }
}
