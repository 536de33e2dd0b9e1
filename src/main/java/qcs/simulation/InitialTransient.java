package qcs.simulation;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import qcs.system.Quantity;

/**
 * The requests for which histories that began empty were still filling. A queue that is nearly
 * always full takes far longer over that than it later remembers, so no autocorrelation shows it.
 */
record InitialTransient(Experiment experiment, List<Tally> tallies) {
  /** Filling takes a random time, with a long tail, and a wait in a full queue hardly varies. */
  private static final double FILLINGS = 2.5;

  private static final double WAITS = 1.25;

  /** The mean number of requests until the queue is full and those who came before have left. */
  double length() {
    return filling() + waiting();
  }

  /** The requests after which nearly every history is past it. */
  double warmUp() {
    return FILLINGS * filling() + WAITS * waiting();
  }

  private double filling() {
    IntStream whole = IntStream.of(Quantity.ALL).filter(all -> experiment.overloaded.isEmpty());
    return IntStream.concat(whole, experiment.served()).mapToDouble(this::filling).max().orElse(0);
  }

  /** A number that rises steadily to its mean falls short of it by half, for that long. */
  private double filling(int group) {
    double time = total(Tally::elapsed);
    double mean = total(t -> t.of(group).area) / time;
    double variance = total(t -> t.of(group).squareArea) / time - mean * mean;
    if (!(mean * mean > variance)) {
      // A queue that is often empty starts in a usual state, and its shortfall is mere noise.
      return 0;
    }
    double shortfall = total(t -> t.warmUpTime - t.of(group).warmUpArea / mean) / tallies.size();
    return 2 * Math.max(0, shortfall) * requestRate();
  }

  private double waiting() {
    double admitted = total(t -> experiment.served().mapToDouble(g -> t.of(g).admitted()).sum());
    double queued = total(t -> experiment.served().mapToDouble(g -> t.of(g).queued).sum());
    return queued > 0 ? queued / admitted * requestRate() : 0;
  }

  private double requestRate() {
    return total(t -> IntStream.range(0, t.groups.length).mapToDouble(g -> t.of(g).arrived).sum())
        / total(Tally::elapsed);
  }

  private double total(ToDoubleFunction<Tally> sum) {
    return tallies.stream().mapToDouble(sum).sum();
  }
}
