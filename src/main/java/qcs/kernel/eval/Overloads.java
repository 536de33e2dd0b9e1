package qcs.kernel.eval;

import java.util.List;
import jdk.jshell.JShell;
import jdk.jshell.MethodSnippet;

/**
 * A method whose parameters were changed. Java takes it for an overload, and goes on running the
 * earlier one wherever that fits, whereas its author has most often corrected it.
 */
final class Overloads {
  private final JShell shell;
  private final CellLoader loader;

  Overloads(JShell shell, CellLoader loader) {
    this.shell = shell;
    this.loader = loader;
  }

  /** The types with one word for every primitive kind of number. */
  static String anyNumber(String types) {
    return types.replaceAll("\\b(int|long|float|double)(?=,|$)", "number");
  }

  /**
   * Drops the earlier methods of this name that differ only in their kinds of number, and names
   * those that stay. Overloads that one cell defines, or that call each other, are meant as such.
   */
  void reconcile(MethodSnippet added, List<MethodSnippet> before, String cell) {
    String name = added.name();
    boolean delegates = loader.callsAnOverload(name);
    List<MethodSnippet> earlier = before.stream().filter(old -> old.name().equals(name)).toList();
    if (earlier.stream().anyMatch(old -> !shell.status(old).isActive())) {
      return;
    }
    for (MethodSnippet old : earlier) {
      if (cell.contains(old.source().strip())) {
        continue;
      }
      if (!delegates && anyNumber(old.parameterTypes()).equals(anyNumber(added.parameterTypes()))) {
        drop(old);
        System.err.printf(
            "%s replaces %s. To keep both, define them in one cell.%n", head(added), head(old));
      } else {
        System.err.printf(
            "%s stays beside %s, and runs where the arguments fit it. To be rid of it, restart the"
                + " kernel.%n",
            head(old), head(added));
      }
    }
  }

  /**
   * JShell may keep overloads in one class, and loads it anew only if it differs, as on other
   * lines.
   */
  private void drop(MethodSnippet method) {
    shell.drop(method);
    Linkage.DEFINITIONS.forget(method.name());
    List<MethodSnippet> left = shell.methods().filter(m -> m.name().equals(method.name())).toList();
    left.forEach(overload -> shell.eval("\n" + overload.source()));
  }

  private static String head(MethodSnippet method) {
    return method.name() + "(" + method.parameterTypes().replace(",", ", ") + ")";
  }
}
