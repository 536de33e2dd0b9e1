package qcs.kernel.exercise;

import qcs.kernel.display.Verdict;

/**
 * The reply to an answer.
 *
 * @param verdict right, wrong, or unanswered if it must be given in another form to be judged
 * @param needsHint whether the answer may be wrong in a way that the remark does not explain
 */
public record Mark(Verdict verdict, String remark, boolean needsHint) {
  /** A request for an answer, or for another form of it. */
  public static Mark askAgain(String request) {
    return new Mark(Verdict.UNANSWERED, request, false);
  }

  static Mark right(String answer) {
    return new Mark(Verdict.RIGHT, answer + " is right.", false);
  }

  static Mark wrong(String answer) {
    return new Mark(Verdict.WRONG, answer + " is not it yet.", true);
  }

  static Mark slip(String answer, String explanation) {
    return new Mark(Verdict.WRONG, answer + " is not it yet. " + explanation, false);
  }

  /** Whether the answer gets a tick. */
  public boolean right() {
    return verdict == Verdict.RIGHT;
  }
}
