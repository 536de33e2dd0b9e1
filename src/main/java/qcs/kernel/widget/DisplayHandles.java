package qcs.kernel.widget;

import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import qcs.kernel.display.Screen;

/** Ordinary outputs of a cell that can be replaced. Their number is fixed by the first outputs. */
final class DisplayHandles {
  private final String id = UUID.randomUUID().toString();
  private final CellRun run;
  private final List<PanelOutput> held;

  DisplayHandles(Screen screen, CellRun run, List<PanelOutput> first) {
    this.run = run;
    held = new ArrayList<>(first);
    for (int slot = 0; slot < held.size(); slot++) {
      DisplayData bundle = held.get(slot).bundle();
      bundle.setDisplayId(id + slot);
      screen.show(bundle);
    }
  }

  /** Gives each output a slot. The last slot takes all that are left over. */
  synchronized void fill(List<PanelOutput> outputs) {
    int last = held.size() - 1;
    for (int slot = 0; slot <= last; slot++) {
      PanelOutput output =
          slot >= outputs.size()
              ? PanelOutput.EMPTY
              : PanelOutput.joined(outputs.subList(slot, slot == last ? outputs.size() : slot + 1));
      if (!output.equals(held.set(slot, output))) {
        run.update(id + slot, output.bundle());
      }
    }
  }
}
