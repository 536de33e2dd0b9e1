package qcs.kernel.widget;

import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import qcs.kernel.display.Screen;

/** Ordinary outputs of a cell that can be replaced. Their number is fixed by the first pieces. */
final class Slots {
  private final String id = UUID.randomUUID().toString();
  private final CellRun run;
  private final List<Piece> held;

  Slots(Screen screen, CellRun run, List<Piece> first) {
    this.run = run;
    held = new ArrayList<>(first);
    for (int slot = 0; slot < held.size(); slot++) {
      DisplayData bundle = held.get(slot).bundle();
      bundle.setDisplayId(id + slot);
      screen.show(bundle);
    }
  }

  /** Gives each piece a slot. The last slot takes all that are left over. */
  synchronized void fill(List<Piece> pieces) {
    int last = held.size() - 1;
    for (int slot = 0; slot <= last; slot++) {
      Piece piece =
          slot >= pieces.size()
              ? Piece.EMPTY
              : Piece.joined(pieces.subList(slot, slot == last ? pieces.size() : slot + 1));
      if (!piece.equals(held.set(slot, piece))) {
        run.update(id + slot, piece.bundle());
      }
    }
  }
}
