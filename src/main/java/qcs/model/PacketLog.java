package qcs.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import qcs.window.WindowProblem;
import qcs.work.Require;

/** Records how many packets of each batch arrived, during one run on one thread. */
public final class PacketLog {
  private static final int MOST_BATCHES = 10_000_000;

  /** What one request sent: for each of its batches, the packets that arrived. */
  public record Transmission(WindowProblem problem, IntArrayList arrived) {}

  private final List<Transmission> transmissions = new ArrayList<>();
  private int batches;

  Transmission begin(WindowProblem problem) {
    transmissions.add(new Transmission(problem, new IntArrayList()));
    return transmissions.get(transmissions.size() - 1);
  }

  void add(Transmission transmission, int arrived) {
    if (++batches > MOST_BATCHES) {
      throw Require.refusal(
          "the batches that an animation's requests send", "at most " + MOST_BATCHES, "more");
    }
    transmission.arrived.add(arrived);
  }

  /** Removes and returns the earliest transmission that matches. */
  public Transmission take(Predicate<Transmission> matches) {
    return transmissions.remove(
        transmissions.indexOf(transmissions.stream().filter(matches).findFirst().orElseThrow()));
  }
}
