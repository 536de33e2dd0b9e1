package qcs.kernel.eval;

/**
 * Sees the user's code before the compiler does. It may rewrite the code, or throw to refuse it.
 */
public interface Proofreader {
  /** The code to run for a whole cell, before its magics are expanded and it is split. */
  String cell(String source);

  /** The code to run for one snippet, once those before it have run. */
  String snippet(String source);
}
