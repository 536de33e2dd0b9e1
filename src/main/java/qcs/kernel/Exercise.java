package qcs.kernel;

import java.util.function.Predicate;
import qcs.kernel.display.Verdict;
import qcs.work.Numbers;
import qcs.work.Require;

/**
 * A question in a lesson, made by {@code exercise(…)}. Answering shows a tick or a hint, and never
 * stops the notebook.
 */
public final class Exercise {
  private final String title;
  private final Predicate<Object> accepts;
  private final String hint;

  Exercise(String title, Predicate<Object> accepts, String hint) {
    this.title = Require.present("an exercise's title", title);
    this.accepts = accepts;
    this.hint = Require.present("an exercise's hint", hint);
  }

  /** Shows that the exercise waits for an answer between these brackets. */
  public void answer() {
    report(Verdict.UNANSWERED, "type your answer between the brackets, and run the cell again.");
  }

  /** Shows whether this number is the answer, with a hint if it is not. */
  public void answer(double number) {
    judge(number, Numbers.rounded(number, 6));
  }

  /** Shows whether this word is the answer, with a hint if it is not. */
  public void answer(String word) {
    judge(Require.present("an answer", word).strip(), '"' + word + '"');
  }

  private void judge(Object answer, String shown) {
    if (accepts.test(answer)) {
      report(Verdict.RIGHT, shown + " is right.");
    } else {
      report(Verdict.WRONG, shown + " is not it yet.\nHint: " + hint);
    }
  }

  private void report(Verdict verdict, String text) {
    Session.current().screen().show(verdict.on(title, title + ": " + text));
  }

  @Override
  public String toString() {
    return "Exercise: " + title;
  }
}
