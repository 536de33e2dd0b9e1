package qcs.kernel.advice;

import java.util.Optional;
import qcs.kernel.eval.CellFailure;
import qcs.kernel.eval.CellFailure.Problem;
import qcs.kernel.help.CellScope;
import qcs.kernel.help.CellText;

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
    for (Problem problem : failure.problems()) {
      if (problem.start() >= 0 && problem.end() <= snippet.text().length()) {
        advice =
            advice
                .or(() -> Punctuation.on(problem, snippet))
                .or(() -> names.on(problem))
                .or(() -> new WrongTypes(snippet, scope, problem).advice());
      }
    }
    for (String unresolved : failure.unresolved()) {
      advice = advice.or(() -> names.onUnresolved(unresolved));
    }
    return advice;
  }
}
