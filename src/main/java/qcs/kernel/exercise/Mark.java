package qcs.kernel.exercise;

/**
 * The reply to an answer.
 *
 * @param needsHint whether the answer is wrong in a way that the remark does not explain
 */
public record Mark(boolean right, String remark, boolean needsHint) {
  static Mark right(String answer) {
    return new Mark(true, answer + " is right.", false);
  }

  static Mark wrong(String answer) {
    return new Mark(false, answer + " is not it yet.", true);
  }

  static Mark slip(String answer, String explanation) {
    return new Mark(false, answer + " is not it yet. " + explanation, false);
  }
}
