package qcs.kernel;

import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import qcs.kernel.display.Verdict;
import qcs.kernel.exercise.AnswerKey;
import qcs.kernel.exercise.Mark;
import qcs.work.Require;

/**
 * A question in a lesson, made by {@code exercise(…)}. Answering shows a tick or a hint, and never
 * stops the notebook. It is immutable.
 */
public final class Exercise {
  private final String title;
  private final AnswerKey key;
  private final String hint;

  Exercise(String title, AnswerKey key, String hint) {
    this.title = Require.present("an exercise's title", title);
    this.key = key;
    this.hint = Require.present("an exercise's hint", hint);
  }

  /**
   * This exercise, with the unit of its expected number. An answer in another unit of time, length
   * or rate is converted. By default any unit after an answer is ignored.
   *
   * <pre>{@code exercise("Wait", 6390, "Use the formula.").unit("µs").answer("6.39 ms")}</pre>
   *
   * @param unit such as "µs", "km", "per ms", "%", or what is counted, such as "stations"
   * @throws IllegalArgumentException if the exercise asks for a word
   */
  public Exercise unit(String unit) {
    return new Exercise(title, key.in(Require.present("an exercise's unit", unit)), hint);
  }

  /**
   * Shows a box in which the student types an answer, which is read as {@code answer("…")} reads
   * it.
   *
   * <pre>{@code exercise("Load", 0.75, "Multiply the rate by the service time.").ask()}</pre>
   *
   * @throws IllegalArgumentException inside the function of {@code interact}
   */
  public void ask() {
    Session.current().widgets().ask(title, key.prompt(), this::verdictOn);
  }

  /** Shows that the exercise waits for an answer between these brackets. */
  public void answer() {
    Notebook.show(
        reply(
            Verdict.UNANSWERED, "type your answer between the brackets, and run the cell again."));
  }

  /**
   * Shows whether this number is the answer, with a hint if it is not.
   *
   * @param number the answer, in the exercise's unit
   */
  public void answer(double number) {
    Notebook.show(verdict(key.mark(number, Session.current().widgets().runningCode())));
  }

  /**
   * Shows whether this is the answer, with a hint or the name of the slip if it is not.
   *
   * <pre>{@code exercise("Share", 0.375, "Count the cases.").answer("37.5%")}</pre>
   *
   * @param word a word, or a number as people write it: 1/3, 37.5%, 0,663, 2^10, exp(-0.71), 6 ms
   */
  public void answer(String word) {
    Notebook.show(verdictOn(Require.present("an answer", word)));
  }

  private DisplayData verdictOn(String typed) {
    return typed.isBlank()
        ? reply(Verdict.UNANSWERED, "waiting for your answer.")
        : verdict(key.mark(typed.strip()));
  }

  private DisplayData verdict(Mark mark) {
    return reply(
        mark.right() ? Verdict.RIGHT : Verdict.WRONG,
        mark.remark() + (mark.needsHint() ? "\nHint: " + hint : ""));
  }

  private DisplayData reply(Verdict verdict, String text) {
    return verdict.on(title, title + ": " + text);
  }

  @Override
  public String toString() {
    return "Exercise: " + title;
  }
}
