package qcs.kernel.eval;

import jdk.jshell.Snippet;

/**
 * Is told of the user's code as it runs, so that it can warn of what misleads. By default it does
 * nothing.
 */
public interface CellListener {
  /** The code to run for a whole cell, before its magics are expanded and it is split. */
  default String cell(String source) {
    return source;
  }

  /** Sees one snippet, once those before it have run. The last one's value is shown. */
  default void snippet(String source, boolean isLast) {}

  /** Hears of a variable, method or class that the code has declared. */
  default void declared(Snippet.Kind kind, String name) {}
}
