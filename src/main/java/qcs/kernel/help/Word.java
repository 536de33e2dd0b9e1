package qcs.kernel.help;

import com.google.common.reflect.TypeToken;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.util.List;
import java.util.StringJoiner;

/**
 * A constant, or one form of a method.
 *
 * @param owner the type on which a user finds it, which may have inherited it
 * @param member the field or the method
 */
public record Word(Class<?> owner, Member member) {
  /** What a user types. */
  public String name() {
    return member.getName();
  }

  /** Whether it takes brackets. */
  public boolean isMethod() {
    return member instanceof Method;
  }

  boolean isStatic() {
    return Modifier.isStatic(member.getModifiers());
  }

  /** Its parameters, of which a constant has none. */
  public List<Parameter> parameters() {
    return member instanceof Method method ? List.of(method.getParameters()) : List.of();
  }

  /** Whether a call can have so many arguments. */
  public boolean takes(int arguments) {
    return member instanceof Method method
        && (method.isVarArgs()
            ? arguments >= method.getParameterCount() - 1
            : arguments == method.getParameterCount());
  }

  /** The parameter that takes the argument at this index. */
  public Parameter parameter(int index) {
    return parameters().get(Math.min(index, parameters().size() - 1));
  }

  /** The class of one argument of the parameter. */
  public static Class<?> argumentType(Parameter parameter) {
    return parameter.isVarArgs() ? parameter.getType().getComponentType() : parameter.getType();
  }

  /** The class of what it gives. */
  public Class<?> result() {
    return member instanceof Method method ? method.getReturnType() : ((Field) member).getType();
  }

  /** Such as {@code star(int users, double distance, int repeaters)}. */
  public String signature() {
    StringJoiner list = new StringJoiner(", ", name() + "(", ")");
    for (Parameter parameter : parameters()) {
      String type = brief(parameter.getParameterizedType());
      list.add(
          (parameter.isVarArgs() ? type.replaceFirst("\\[]$", "...") : type)
              + (parameter.isNamePresent() ? " " + parameter.getName() : ""));
    }
    return isMethod() ? list.toString() : name();
  }

  /** Such as {@code star(users, distance, repeaters)}. */
  public String usage() {
    StringJoiner list = new StringJoiner(", ", name() + "(", ")");
    parameters().forEach(each -> list.add(each.getName() + (each.isVarArgs() ? "…" : "")));
    return isMethod() ? list.toString() : name();
  }

  /** Whether it gives a value of its owner's own type. */
  boolean isSetting() {
    return isMethod() && heading().matches(".* → " + owner.getSimpleName() + "(<.*)?");
  }

  /** The signature, and the type of what it gives. */
  String heading() {
    Type result = member instanceof Method method ? method.getGenericReturnType() : result();
    return signature() + (result.equals(void.class) ? "" : " → " + brief(result));
  }

  /** The type without packages, and with the owner's type for a variable such as M. */
  private String brief(Type type) {
    String name = TypeToken.of(owner).resolveType(type).getType().getTypeName();
    return name.replaceAll("\\b[a-z]\\w*\\.", "").replace('$', '.');
  }
}
