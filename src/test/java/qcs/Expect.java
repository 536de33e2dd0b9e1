package qcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import qcs.work.Notes;

/** The assertions that most tests of the vocabulary make. */
public final class Expect {
  private Expect() {}

  static void assertRelative(double actual, double expected, double tolerance) {
    if (Double.isInfinite(expected)) {
      assertThat(actual).isEqualTo(expected);
    } else {
      assertThat(actual).isCloseTo(expected, within(tolerance * Math.abs(expected)));
    }
  }

  /** What a notebook would show under the cell. */
  static List<String> notesOf(Supplier<?> cell) {
    List<String> notes = new CopyOnWriteArrayList<>();
    Notes.divert(notes::add, cell);
    return notes;
  }

  public static void assertRefused(ThrowingCallable call, String... words) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContainingAll(words);
  }
}
