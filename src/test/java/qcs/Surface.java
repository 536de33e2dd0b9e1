package qcs;

import com.google.common.reflect.TypeToken;
import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import qcs.kernel.Help;
import qcs.kernel.Notebook;

/** The types and members that a user can reach, as lines of docs/api.txt. */
public final class Surface {
  private static final Set<String> FROM_OBJECT = Set.of("equals", "hashCode", "toString");

  /** Supertypes that only share out the source; their members are listed under their heirs. */
  private static final Pattern UNLISTED =
      Pattern.compile("\\w+Words|\\w+(?<!Simulation)Settings|(Serving|Waiting|Circuit)Model");

  private Surface() {}

  /** Every listed type. */
  public static List<Class<?>> types() {
    Set<Class<?>> found = new TreeSet<>(Comparator.comparing(Class::getName));
    visit(Qcs.class, found);
    visit(Notebook.class, found);
    visit(Help.class, found);
    return found.stream().filter(Surface::isListed).toList();
  }

  private static boolean isListed(Class<?> type) {
    return !UNLISTED.matcher(type.getSimpleName()).matches();
  }

  private static void visit(Type type, Set<Class<?>> found) {
    if (type instanceof ParameterizedType generic) {
      visit(generic.getRawType(), found);
      Arrays.stream(generic.getActualTypeArguments()).forEach(argument -> visit(argument, found));
    } else if (type instanceof Class<?> array && array.isArray()) {
      visit(array.getComponentType(), found);
    } else if (type instanceof Class<?> ours && isOurs(ours) && found.add(ours)) {
      visit(ours.getGenericSuperclass(), found);
      Arrays.stream(ours.getGenericInterfaces()).forEach(parent -> visit(parent, found));
      Arrays.stream(ours.getFields()).forEach(field -> visit(field.getGenericType(), found));
      for (Method method : ours.getMethods()) {
        visit(method.getGenericReturnType(), found);
        Arrays.stream(method.getGenericParameterTypes()).forEach(input -> visit(input, found));
      }
    }
  }

  private static boolean isOurs(Class<?> type) {
    return type.getName().startsWith("qcs.");
  }

  /** A type, and the members that it has from no other listed type. */
  static List<String> lines(Class<?> type) {
    Predicate<Class<?>> shown = owner -> owner == type || !isListed(owner);
    Stream<String> members =
        Stream.of(
                Arrays.stream(type.getFields())
                    .map(field -> under(type, field, field.toGenericString())),
                Arrays.stream(type.getConstructors()).map(Constructor::toGenericString),
                Arrays.stream(type.getMethods())
                    .filter(method -> isOurs(method.getDeclaringClass()) && !method.isSynthetic())
                    .filter(method -> shown.test(method.getDeclaringClass()))
                    .filter(method -> !FROM_OBJECT.contains(method.getName()))
                    .map(method -> under(type, method, method.toGenericString())))
            .flatMap(lines -> lines)
            .map(Surface::shorten)
            .sorted(
                Comparator.comparing((String line) -> line.replaceFirst("^[^(]* ", ""))
                    .thenComparing(Comparator.naturalOrder()));
    String parents =
        TypeToken.of(type).getTypes().stream()
            .filter(parent -> parent.getRawType() != type)
            .filter(parent -> isOurs(parent.getRawType()) && isListed(parent.getRawType()))
            .map(parent -> " is a " + shorten(parent.toString()))
            .sorted()
            .collect(Collectors.joining());
    return Stream.concat(
            Stream.of("type " + type.getName() + parents), members.map(line -> "  " + line))
        .toList();
  }

  /** A member's signature as the type that has it sees it. */
  private static String under(Class<?> type, Member member, String signature) {
    Class<?> owner = member.getDeclaringClass();
    String seen =
        signature.replace(
            owner.getName() + "." + member.getName(), type.getName() + "." + member.getName());
    for (TypeVariable<?> variable : owner.getTypeParameters()) {
      String actual = TypeToken.of(type).resolveType(variable).toString();
      seen = seen.replaceAll("\\b" + variable.getName() + "\\b", Matcher.quoteReplacement(actual));
    }
    return seen;
  }

  private static String shorten(String signature) {
    return signature.replaceAll("\\b(public|final|abstract|default) |\\b([a-z]+\\.)+(?=[A-Z])", "");
  }
}
