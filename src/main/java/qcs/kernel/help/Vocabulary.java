package qcs.kernel.help;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import com.google.common.io.Resources;
import java.io.IOException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.ClassUtils;

/** Our words, found by reflection from what the kernel imports. No list of them is kept. */
public final class Vocabulary {
  private static final Set<String> FROM_OBJECT = Set.of("equals", "hashCode", "toString");
  private static final Supplier<List<Word>> GLOBALS = Suppliers.memoize(Vocabulary::imported);
  private static final Supplier<List<Class<?>>> TYPES = Suppliers.memoize(Vocabulary::reachable);

  private Vocabulary() {}

  /** The words that need nothing before them, such as {@code star} and {@code USERS}. */
  public static List<Word> globals() {
    return GLOBALS.get();
  }

  /** The forms of the global word of this name. */
  public static List<Word> global(String name) {
    return named(name, globals());
  }

  /** Our types that those words lead to. */
  public static List<Class<?>> types() {
    return TYPES.get();
  }

  /** Whether the type is one of ours. */
  public static boolean isOurs(Class<?> type) {
    return type.getName().startsWith("qcs.");
  }

  /** The public words of any type, inherited ones included, but none that every object has. */
  public static List<Word> of(Class<?> type) {
    Map<String, Word> words = new LinkedHashMap<>();
    for (Class<?> parent : lineage(type)) {
      Stream.<Member>concat(
              Arrays.stream(parent.getDeclaredFields()), Arrays.stream(parent.getDeclaredMethods()))
          .filter(member -> isWord(member, type))
          .map(member -> new Word(type, member))
          .sorted(
              Comparator.comparing(Word::name)
                  .thenComparingInt(word -> word.parameters().size())
                  .thenComparing(Vocabulary::identity))
          .forEach(word -> words.putIfAbsent(identity(word), word));
    }
    return List.copyOf(words.values());
  }

  /** Those of the words that have this name. */
  public static List<Word> named(String name, List<Word> words) {
    return words.stream().filter(word -> word.name().equals(name)).toList();
  }

  /** The type, its superclasses but {@code Object}, and then their interfaces. */
  static List<Class<?>> lineage(Class<?> type) {
    List<Class<?>> lineage = Lists.newArrayList(ClassUtils.hierarchy(type));
    lineage.remove(Object.class);
    lineage.addAll(ClassUtils.getAllInterfaces(type));
    return lineage;
  }

  private static boolean isWord(Member member, Class<?> type) {
    Class<?> declarer = member.getDeclaringClass();
    boolean isStaticMethod = member instanceof Method && Modifier.isStatic(member.getModifiers());
    boolean isUninherited = isStaticMethod && declarer.isInterface() && declarer != type;
    boolean isJavas = isOurs(type) && (!isOurs(declarer) || (isStaticMethod && isEnums(member)));
    return Modifier.isPublic(member.getModifiers())
        && !member.isSynthetic()
        && !isUninherited
        && !isJavas
        && !FROM_OBJECT.contains(member.getName());
  }

  private static boolean isEnums(Member member) {
    return member.getDeclaringClass().isEnum()
        && Set.of("values", "valueOf").contains(member.getName());
  }

  private static String identity(Word word) {
    return word.member() instanceof Method method
        ? word.name() + Arrays.toString(method.getParameterTypes())
        : word.name();
  }

  /** A superclass's words come first: the later topics build on it. */
  private static List<Word> imported() {
    List<Word> words = new ArrayList<>();
    for (Class<?> root : roots()) {
      List<Class<?>> topics = lineage(root);
      of(root).stream()
          .filter(Word::isStatic)
          .sorted(Comparator.comparingInt(w -> -topics.indexOf(w.member().getDeclaringClass())))
          .forEach(words::add);
    }
    return List.copyOf(words);
  }

  private static List<Class<?>> roots() {
    try {
      String imports =
          Resources.toString(
              Resources.getResource(Vocabulary.class, "/qcs/kernel/startup.jshell"),
              StandardCharsets.UTF_8);
      List<Class<?>> roots = new ArrayList<>();
      Matcher root = Pattern.compile("import static (qcs[\\w.]+)\\.\\*").matcher(imports);
      while (root.find()) {
        roots.add(Class.forName(root.group(1), false, Vocabulary.class.getClassLoader()));
      }
      return roots;
    } catch (IOException | ClassNotFoundException broken) {
      throw new IllegalStateException("the kernel's imports cannot be read", broken);
    }
  }

  private static List<Class<?>> reachable() {
    Set<Class<?>> found = new LinkedHashSet<>();
    globals().forEach(word -> visit(word, found));
    return found.stream().sorted(Comparator.comparing(Class::getSimpleName)).toList();
  }

  private static void visit(Word word, Set<Class<?>> found) {
    visit(
        word.member() instanceof Method method ? method.getGenericReturnType() : word.result(),
        found);
    word.parameters().forEach(parameter -> visit(parameter.getParameterizedType(), found));
  }

  private static void visit(Type type, Set<Class<?>> found) {
    if (type instanceof ParameterizedType generic) {
      visit(generic.getRawType(), found);
      Arrays.stream(generic.getActualTypeArguments()).forEach(argument -> visit(argument, found));
    } else if (type instanceof Class<?> array && array.isArray()) {
      visit(array.getComponentType(), found);
    } else if (type instanceof Class<?> ours && isOurs(ours) && found.add(ours)) {
      lineage(ours).forEach(parent -> visit(parent, found));
      of(ours).forEach(word -> visit(word, found));
    }
  }
}
