package qcs.kernel.help;

import com.github.therapi.runtimejavadoc.BaseJavadoc;
import com.github.therapi.runtimejavadoc.ClassJavadoc;
import com.github.therapi.runtimejavadoc.MethodJavadoc;
import com.github.therapi.runtimejavadoc.ParamJavadoc;
import com.github.therapi.runtimejavadoc.RuntimeJavadoc;
import java.lang.reflect.Parameter;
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
 * @param position its place in its source file, where related words stand together
 */
record Meaning(Prose description, Map<String, Prose> details, int position) {
  private static final Meaning NONE = new Meaning(Prose.NONE, Map.of(), Integer.MAX_VALUE);
  private static final Map<Class<?>, ClassJavadoc> READ = new ConcurrentHashMap<>();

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
      List<MethodJavadoc> methods = javadoc(type).getMethods();
      for (int i = 0; i < methods.size(); i++) {
        if (describes(methods.get(i), word)) {
          return ofMethod(word, methods.get(i), i);
        }
      }
    }
    return javadoc(declarer).getRecordComponents().stream()
        .filter(component -> component.getName().equals(word.name()))
        .map(component -> Prose.of(component.getComment()))
        .map(prose -> new Prose(prose.text(), prose.html(), of(declarer).examples()))
        .map(prose -> new Meaning(prose, Map.of(), 0))
        .findFirst()
        .orElse(NONE);
  }

  private static Meaning ofConstant(Word word, ClassJavadoc type) {
    // An enum's constant is explained where users meet it: as the global word of that name.
    for (Word global : Vocabulary.named(word.name(), Vocabulary.globals())) {
      if (word.owner().isEnum() && global.result().isAssignableFrom(word.owner())) {
        return of(global);
      }
    }
    List<BaseJavadoc> constants = new ArrayList<>(type.getFields());
    constants.addAll(type.getEnumConstants());
    for (int i = 0; i < constants.size(); i++) {
      if (constants.get(i).getName().equals(word.name())) {
        return new Meaning(Prose.of(constants.get(i).getComment()), Map.of(), i);
      }
    }
    return NONE;
  }

  private static Meaning ofMethod(Word word, MethodJavadoc method, int position) {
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
    return new Meaning(Prose.of(method.getComment()), details, position);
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
    return READ.computeIfAbsent(
        type, unread -> RuntimeJavadoc.getJavadoc(unread.getName(), Meaning.class));
  }
}
