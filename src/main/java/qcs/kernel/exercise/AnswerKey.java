package qcs.kernel.exercise;

/** What an exercise accepts. */
public sealed interface AnswerKey permits NumberKey, WordKey {
  /** Marks what a student typed. */
  Mark mark(String typed);

  /** Marks a number that Java worked out. */
  Mark mark(double number);

  /** The form of answer that is wanted, such as "a word". */
  String prompt();
}
