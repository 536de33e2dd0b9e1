package qcs.kernel.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class SealedCellTest {
  /** Handouts like this one are in teachers' hands, so the sample must never change. */
  private static final String VERSION_1 =
      "1:eNpLrUgtSs4sTtVQCk/MLFHIzFM4tLVYSUfBzNjSQEdBKSQjMy9bT0lTL7E4W0PTGgBtzw5X";

  @Test
  void opensASealOfVersion1() {
    assertThat(SealedCell.codeOf(VERSION_1))
        .isEqualTo("exercise(\"Wait in µs\", 6390, \"Think.\").ask();");
  }

  @Test
  void refusesALaterVersion() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SealedCell.codeOf("2" + VERSION_1.substring(1)))
        .withMessageContainingAll("version 2", "update QCS");
  }

  @Test
  void noticesASealThatIsCutOrChanged() {
    for (String seal :
        new String[] {
          "",
          "1:",
          "1:?",
          VERSION_1.substring(0, 30),
          new StringBuilder(VERSION_1).replace(20, 21, "A").toString()
        }) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> SealedCell.codeOf(seal))
          .withMessageContaining("damaged");
    }
  }
}
