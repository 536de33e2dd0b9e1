package qcs.kernel.display;

import io.github.spencerpark.jupyter.channels.ShellReplyEnvironment;
import io.github.spencerpark.jupyter.kernel.DisplayStream;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import qcs.kernel.ijava.IJavaAdapter;
import qcs.work.NoteLog;
import qcs.work.Notes;

/** Shows the notes of a cell, or of one drawing of a panel, as one quiet output at its end. */
public final class FoldedNotes {
  private final DisplayStream display;
  private @Nullable ShellReplyEnvironment cell;
  private NoteLog log = new NoteLog();

  private FoldedNotes(DisplayStream display) {
    this.display = display;
  }

  static void showUnderCells(DisplayStream display) {
    Notes.listenWith(new FoldedNotes(display)::hear);
  }

  /** The outputs of the work, and after them the notes that it said, if any. */
  public static List<Output> after(Supplier<List<Output>> work) {
    NoteLog log = new NoteLog();
    List<Output> outputs = Notes.divert(log, work);
    List<String> lines = log.lines();
    return lines.isEmpty()
        ? outputs
        : Stream.concat(outputs.stream(), Stream.of(folded(lines))).toList();
  }

  private synchronized void hear(String note) {
    ShellReplyEnvironment running = IJavaAdapter.runningCell(display);
    if (running == null) {
      return;
    }
    if (!running.equals(cell)) {
      NoteLog ofCell = new NoteLog();
      cell = running;
      log = ofCell;
      running.defer(() -> display.display(folded(ofCell.lines()).asBundle()));
    }
    log.accept(note);
  }

  private static Output folded(List<String> lines) {
    return Output.note(String.join("\n", lines));
  }
}
