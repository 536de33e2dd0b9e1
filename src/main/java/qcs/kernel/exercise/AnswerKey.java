package qcs.kernel.exercise;

/** What an exercise accepts. */
public sealed interface AnswerKey permits NumberKey, WordKey {
  /** Marks what a student typed. */
  Mark mark(String typed);

  /** Marks a number that Java worked out while it ran this code. */
  Mark mark(double number, String code);

  /** What stands in the empty box. */
  String prompt();

  /**
   * This key, for an answer in the unit.
   *
   * @throws IllegalArgumentException if the answer is a word
   */
  AnswerKey in(String unit);
}
