package qcs.kernel.help;

import com.github.therapi.runtimejavadoc.BaseJavadoc;
import com.github.therapi.runtimejavadoc.ClassJavadoc;
import com.github.therapi.runtimejavadoc.MethodJavadoc;
import com.github.therapi.runtimejavadoc.ParamJavadoc;
import com.github.therapi.runtimejavadoc.RuntimeJavadoc;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Parameter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What the Javadoc says of a word.
 *
 * @param description the main text, with the examples
 * @param details each parameter's meaning by its name, then what the word gives and refuses
 */
record Meaning(Prose description, Map<String, Prose> details) {
  private static final Meaning NONE = new Meaning(Prose.NONE, Map.of());
  private static final Map<Class<?>, ClassJavadoc> READ = new ConcurrentHashMap<>();
  private static final Map<Class<?>, String> STORED = new ConcurrentHashMap<>();

  static Prose of(Class<?> type) {
    return Prose.of(javadoc(type).getComment());
  }

  /** The word's own Javadoc, or else that of the method which it overrides. */
  static Meaning of(Word word) {
    Class<?> declarer = word.member().getDeclaringClass();
    if (!word.isMethod()) {
      return ofConstant(word, javadoc(declarer));
    }
    for (Class<?> type : Vocabulary.lineage(declarer)) {
      for (MethodJavadoc method : javadoc(type).getMethods()) {
        if (describes(method, word)) {
          return ofMethod(word, method);
        }
      }
    }
    return javadoc(declarer).getRecordComponents().stream()
        .filter(component -> component.getName().equals(word.name()))
        .map(component -> Prose.of(component.getComment()))
        .map(prose -> new Prose(prose.text(), prose.html(), of(declarer).examples()))
        .map(prose -> new Meaning(prose, Map.of()))
        .findFirst()
        .orElse(NONE);
  }

  private static Meaning ofConstant(Word word, ClassJavadoc type) {
    // An enum's constant is explained where users meet it: as the global word of that name.
    for (Word global : Vocabulary.global(word.name())) {
      if (word.owner().isEnum() && global.result().isAssignableFrom(word.owner())) {
        return of(global);
      }
    }
    List<BaseJavadoc> constants = new ArrayList<>(type.getFields());
    constants.addAll(type.getEnumConstants());
    for (BaseJavadoc constant : constants) {
      if (constant.getName().equals(word.name())) {
        return new Meaning(Prose.of(constant.getComment()), Map.of());
      }
    }
    return NONE;
  }

  private static Meaning ofMethod(Word word, MethodJavadoc method) {
    Map<String, Prose> details = new LinkedHashMap<>();
    for (Parameter parameter : word.parameters()) {
      for (ParamJavadoc tag : method.getParams()) {
        if (tag.getName().equals(parameter.getName())) {
          details.put(tag.getName(), Prose.of(tag.getComment()));
        }
      }
    }
    if (!method.getReturns().getElements().isEmpty()) {
      details.put("Gives", Prose.of(method.getReturns()));
    }
    method.getThrows().forEach(tag -> details.putIfAbsent("Refused", Prose.of(tag.getComment())));
    return new Meaning(Prose.of(method.getComment()), details);
  }

  /** The library's own matching fails on a parameter whose type is annotated. */
  private static boolean describes(MethodJavadoc method, Word word) {
    if (!method.getName().equals(word.name()) || method.getComment().getElements().isEmpty()) {
      return false;
    }
    List<String> documented =
        method.getParamTypes().stream()
            .map(type -> type.replaceAll("@[\\w.]+|\\s", "").replace("...", "[]"))
            .toList();
    return documented.equals(
        word.parameters().stream().map(each -> each.getType().getCanonicalName()).toList());
  }

  private static ClassJavadoc javadoc(Class<?> type) {
    return Vocabulary.isOurs(type)
        ? READ.computeIfAbsent(type, ours -> RuntimeJavadoc.getJavadoc(ours.getName(), ours))
        : ClassJavadoc.createEmpty(type.getName());
  }

  /**
   * The word's rank in its source file, where related words stand together. The library forgets
   * that order, but the file that it reads has it.
   */
  static int position(Word word) {
    String stored = STORED.computeIfAbsent(word.member().getDeclaringClass(), Meaning::stored);
    int index = stored.indexOf("\"name\":\"" + word.name() + "\"");
    return index < 0 ? Integer.MAX_VALUE : index;
  }

  private static String stored(Class<?> type) {
    String name = "/" + type.getName().replace('.', '/') + "__Javadoc.json";
    try (InputStream file = Meaning.class.getResourceAsStream(name)) {
      return file == null ? "" : new String(file.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
