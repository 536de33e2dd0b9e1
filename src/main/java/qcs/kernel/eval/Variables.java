package qcs.kernel.eval;

import com.sun.source.tree.LambdaExpressionTree;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.VarSnippet;

/**
 * The notebook's variables. Each keeps its type and value until the user assigns it. {@link
 * CellRewriter} keeps a value for as long as its type stays, and this class keeps the type.
 */
final class Variables {
  private final JShell shell;
  private final Snippets snippets;
  private final CellLoader loader;
  private final EarlierClasses earlier;
  private final Map<String, Type> types = new LinkedHashMap<>();

  /** The variables whose type is more than a field can have: an intersection, or anonymous. */
  private final Set<String> undenotable = new HashSet<>();

  /** The variables whose class is known to have been defined again. */
  private final Set<String> outdated = new HashSet<>();

  private int temporaries;

  Variables(JShell shell, Snippets snippets, CellLoader loader, EarlierClasses earlier) {
    this.shell = shell;
    this.snippets = snippets;
    this.loader = loader;
    this.earlier = earlier;
  }

  /** Runs a declaration. The variable changes only once its new value has been computed. */
  void declare(Declarator declarator) throws CellFailure {
    String name = declarator.name();
    // Making a lambda runs nothing, and its body may call the variable that it is about to be.
    boolean direct =
        declarator.value() instanceof LambdaExpressionTree
            || (!types.containsKey(name) && !declarator.readsItself());
    if (direct) {
      adopt(run(declarator, name));
      return;
    }
    VarSnippet temporary = run(declarator, "$value" + ++temporaries);
    if (isUndenotable(temporary)) {
      // The temporary stays, since the variable's type is defined by it.
      adopt(
          (VarSnippet)
              Objects.requireNonNull(snippets.run("var " + name + " = " + temporary.name() + ";")));
      return;
    }
    try {
      take(declarator, temporary);
    } finally {
      shell.drop(temporary);
    }
  }

  /** Looks after a variable that JShell has just declared and assigned. */
  void adopt(VarSnippet variable) {
    String name = variable.name();
    assigned(name, typeOf(name));
    if (isUndenotable(variable)) {
      undenotable.add(name);
    }
  }

  /** Declares again each variable that JShell has dropped, or given another type. */
  void restore() {
    // Restoring one variable can disturb those that were computed from it.
    for (int round = types.size(); round >= 0; round--) {
      List<String> disturbed = disturbed();
      if (disturbed.isEmpty()) {
        return;
      }
      disturbed.forEach(this::restore);
    }
  }

  /** Tells the user of variables whose class has been defined again, once. */
  void reportOutdated() {
    Map<String, List<String>> byClass = new TreeMap<>();
    types.forEach(
        (name, type) ->
            TypeNames.of(
                type,
                part -> {
                  boolean named = !part.getSimpleName().startsWith("$");
                  if (named && earlier.isSuperseded(part) && outdated.add(name)) {
                    byClass.computeIfAbsent(part.getSimpleName(), c -> new ArrayList<>()).add(name);
                  }
                }));
    byClass.forEach(
        (type, names) ->
            System.err.printf(
                "%s has changed. The earlier %1$s stays in %s, until you compute %s again.%n",
                type, String.join(", ", names), names.size() == 1 ? "it" : "them"));
  }

  private VarSnippet run(Declarator declarator, String alias) throws CellFailure {
    try {
      return (VarSnippet) Objects.requireNonNull(snippets.run(declarator.as(alias)));
    } catch (CellFailure failure) {
      throw declarator.asWritten(failure, alias);
    }
  }

  /** Gives the variable the temporary's type, and its value if the user wrote one. */
  private void take(Declarator declarator, VarSnippet temporary) throws CellFailure {
    String name = declarator.name();
    Type type = typeOf(temporary.name());
    boolean sameType = type.equals(types.get(name)) && !undenotable.contains(name);
    if (declarator.value() == null && sameType) {
      return;
    }
    String loss = name + " lost its value when it was declared again as " + temporary.typeName();
    if (declarator.value() == null) {
      Linkage.DEFINITIONS.lose(name, loss + ": assign it first");
    }
    if (!sameType && !snippets.declareOnly(TypeNames.of(type), name)) {
      throw CellFailure.unresolved(declarator.source(), List.of("class " + temporary.typeName()));
    }
    if (declarator.value() == null) {
      types.put(name, type);
      undenotable.remove(name);
      System.err.println(loss + ".");
    } else {
      loader.move(temporary.name(), name);
      assigned(name, type);
    }
  }

  private void assigned(String name, Type type) {
    types.put(name, type);
    undenotable.remove(name);
    outdated.remove(name);
    Linkage.DEFINITIONS.assigned(name);
  }

  private List<String> disturbed() {
    Set<String> valid =
        shell
            .variables()
            .filter(variable -> shell.status(variable) == Snippet.Status.VALID)
            .map(VarSnippet::name)
            .collect(Collectors.toSet());
    return types.keySet().stream()
        .filter(name -> !valid.contains(name) || !typeOf(name).equals(types.get(name)))
        .toList();
  }

  private void restore(String name) {
    undenotable.remove(name);
    if (!snippets.declareOnly(TypeNames.of(Objects.requireNonNull(types.get(name))), name)) {
      types.remove(name);
      shell.variables().filter(known -> known.name().equals(name)).toList().forEach(shell::drop);
      System.err.println(name + " was lost, since its type no longer exists. Declare it again.");
    }
  }

  private Type typeOf(String name) {
    return loader.declaration(name).getGenericType();
  }

  private static boolean isUndenotable(VarSnippet variable) {
    return variable.typeName().contains("&") || variable.typeName().contains("<anonymous");
  }
}
