package qcs.kernel;

import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import java.util.stream.Stream;
import qcs.kernel.exercise.AnswerKey;
import qcs.kernel.exercise.Mark;
import qcs.kernel.exercise.NumberKey;
import qcs.kernel.exercise.WordKey;
import qcs.work.Require;

/**
 * A question in a lesson, made by {@code exercise(…)}. It is immutable. {@code answer} shows a tick
 * or a hint, and never stops the notebook; {@code require} is for marks.
 */
public final class Exercise {
  private static final String IN_BRACKETS = "between the brackets";
  private static final String IN_QUOTES = "between the quotes";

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
   * or rate is converted. By default the answer is a plain number, and one with a unit gets no
   * tick. A whole number of things below 1,000, such as 107 agents, must be met exactly.
   *
   * <pre>{@code exercise("Wait", 6390, "Use the formula.").unit("µs").answer("6.39 ms")}</pre>
   *
   * @param unit such as "µs", "km", "per ms", "%", or what is counted, such as "stations"
   * @throws IllegalArgumentException if the exercise asks for a word
   */
  public Exercise unit(String unit) {
    if (key instanceof NumberKey number) {
      return new Exercise(title, number.in(Require.present("an exercise's unit", unit)), hint);
    }
    throw Require.refusal("the answer of an exercise with the unit " + unit, "a number", "a word");
  }

  /**
   * This exercise, with the words that its question offers. Any other word is not judged, and gets
   * the list.
   *
   * <pre>
   * {@code exercise("Order", "same", "Think.").choices("less", "same", "more").answer("equal")}
   * </pre>
   *
   * @param words the right word and the wrong ones
   * @throws IllegalArgumentException if the exercise asks for a number, or its word is not among
   *     them
   */
  public Exercise choices(String... words) {
    Stream<String> all = Stream.of(Require.present("the choices", words));
    if (key instanceof WordKey word) {
      return new Exercise(
          title, word.among(all.map(each -> Require.present("a choice", each)).toList()), hint);
    }
    throw Require.refusal("the answer of an exercise with choices", "a word", "a number");
  }

  /**
   * Shows a box for a poll in class, which judges what is typed as {@code answer("…")} does. The
   * box keeps nothing: it is not saved, and running the cell empties it.
   *
   * <pre>{@code exercise("Load", 0.75, "Multiply the rate by the service time.").ask()}</pre>
   *
   * @throws IllegalArgumentException inside the function of {@code interact}
   */
  public void ask() {
    String warning = "\nThis box keeps nothing. To save your answer, write it in a cell.";
    Session.current()
        .widgets()
        .ask(title, key.prompt(), typed -> reply(mark(typed, "in the box"), warning));
  }

  /** Shows that the exercise waits for an answer between these brackets. */
  public void answer() {
    show(mark("", IN_BRACKETS));
  }

  /**
   * Shows whether this number is the answer, with a hint if it is not.
   *
   * @param number the answer, in the exercise's unit
   */
  public void answer(double number) {
    show(key.mark(number));
  }

  /**
   * Shows whether this is the answer, with a hint or the name of the slip if it is not.
   *
   * <pre>{@code exercise("Share", 0.375, "Count the cases.").answer("37.5%")}</pre>
   *
   * @param word a word, or a number as people write it: 1/3, 37.5%, 0,663, 2^10, exp(-0.71), 6 ms
   */
  public void answer(String word) {
    show(mark(word, IN_QUOTES));
  }

  /** Fails the cell, as there is no answer between these brackets. */
  public void require() {
    require(mark("", IN_BRACKETS));
  }

  /**
   * Judges this number as {@code answer} does, and fails the cell unless it is right.
   *
   * @param number the answer, in the exercise's unit
   */
  public void require(double number) {
    require(key.mark(number));
  }

  /**
   * Judges this as {@code answer} does, and fails the cell unless it is right, so that a grader
   * such as nbgrader gives it no marks. An empty or unreadable answer fails too.
   *
   * <pre>{@code exercise("Share", 0.375, "Count the cases.").require("3/8")}</pre>
   *
   * @param word a word, or a number as people write it
   */
  public void require(String word) {
    require(mark(word, IN_QUOTES));
  }

  private void require(Mark mark) {
    show(mark);
    if (!mark.right()) {
      throw new AssertionError("\"" + title + "\" needs a right answer");
    }
  }

  private Mark mark(String typed, String where) {
    return Require.present("an answer", typed).isBlank()
        ? Mark.askAgain("waiting for your answer " + where + ". Type " + key.prompt() + ".")
        : key.mark(typed.strip());
  }

  private void show(Mark mark) {
    Notebook.show(reply(mark, ""));
  }

  private DisplayData reply(Mark mark, String ending) {
    String text = mark.remark() + (mark.needsHint() ? "\nHint: " + hint : "");
    return mark.verdict().on(title, title + ": " + text + ending);
  }

  @Override
  public String toString() {
    return "Exercise: " + title;
  }
}
