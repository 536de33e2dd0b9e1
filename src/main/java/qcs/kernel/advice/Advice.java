package qcs.kernel.advice;

import com.google.common.base.Throwables;
import java.util.Optional;
import java.util.stream.Stream;
import jdk.jshell.Snippet;
import qcs.kernel.eval.CellFailure;
import qcs.kernel.eval.CellFailure.CompileError;
import qcs.kernel.help.CellScope;
import qcs.kernel.help.CellText;
import qcs.kernel.help.Vocabulary;

/** Picks the advice for a failed cell. Only code that has failed comes here. */
public final class Advice {
  private Advice() {}

  /**
   * What to type instead, if we can tell.
   *
   * @param wasQuick whether the snippet failed so soon that a part of it may be computed again
   */
  public static Optional<String> on(
      String cell, CellFailure failure, CellScope scope, boolean wasQuick) {
    CellText snippet = new CellText(failure.snippet().isBlank() ? cell : failure.snippet());
    Throwable thrown = failure.getCause();
    if (thrown != null && isStaleCast(Throwables.getRootCause(thrown))) {
      return Optional.of(
          "If a variable or method has changed since the code that uses it was run, run the cell"
              + " with that code again.");
    }
    if (thrown != null) {
      return thrown.getClass().getSimpleName().equals("UndefinedMagicException")
          ? Optional.of(PythonSyntax.onMagic(cell))
          : new TableAdvice(snippet, scope, wasQuick).on(thrown);
    }
    if (failure.reason() == CellFailure.Reason.INTERRUPTED) {
      return Optional.empty();
    }
    Optional<String> advice = PythonSyntax.in(snippet).or(() -> Punctuation.in(snippet));
    UnknownNames names = new UnknownNames(snippet, scope);
    for (CompileError error : failure.errors()) {
      if (error.start() >= 0 && error.end() <= snippet.text().length()) {
        advice =
            advice
                .or(() -> Punctuation.on(error, snippet))
                .or(() -> names.on(error))
                .or(() -> new WrongTypes(snippet, scope, error).advice());
      }
    }
    for (String unresolved : failure.unresolved()) {
      advice = advice.or(() -> names.onUnresolved(unresolved));
    }
    return advice;
  }

  /** The warning for a name that the notebook has just declared, if it hides one of our words. */
  public static Optional<String> onDeclaring(Snippet.Kind kind, String name) {
    Stream<String> hidden =
        kind == Snippet.Kind.TYPE_DECL
            ? Vocabulary.types().stream().map(Class::getName).filter(n -> n.endsWith("." + name))
            : Vocabulary.global(name).stream()
                .filter(word -> word.isMethod() == (kind == Snippet.Kind.METHOD))
                .map(word -> word.owner().getName() + "." + name);
    String warning =
        "Your %s hides the %1$s of QCS. Write %s for that one, or rename yours and restart the kernel.";
    return hidden.findFirst().map(ours -> warning.formatted(name, ours));
  }

  /** A list whose elements have changed their type fails only where the code takes one out. */
  private static boolean isStaleCast(Throwable cause) {
    return cause instanceof ClassCastException
        && !String.valueOf(cause.getMessage()).contains("tablesaw")
        && Stream.of(cause.getStackTrace()).limit(1).anyMatch(FailureReport::isInACell);
  }
}
