package qcs.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class NotesTest {
  private static List<String> linesOf(int threads, int count, int distinct) {
    NoteLog log = new NoteLog();
    Notes.divert(
        log,
        () ->
            Workers.map(
                count,
                threads,
                index -> {
                  Notes.say("note " + (9 - index % distinct));
                  return index;
                }));
    Notes.say("after the work");
    return log.lines();
  }

  @Test
  void aRepeatedNoteIsShownOnce() {
    assertThat(linesOf(1, 1000, 2)).containsExactly("note 9", "note 8");
  }

  @Test
  void beyondTheFirstFewNotesAreCounted() {
    assertThat(linesOf(1, 5000, 10))
        .containsExactly("note 9", "note 8", "note 7", "note 6", "… and 3,000 more notes.");
  }

  @Test
  void theNotesOfWorkersDoNotDependOnTheirTiming() {
    assertThat(linesOf(2, 5000, 10))
        .containsExactly("note 0", "note 1", "note 2", "note 3", "… and 3,000 more notes.");
  }
}
