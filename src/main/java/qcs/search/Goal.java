package qcs.search;

import java.util.OptionalDouble;
import qcs.network.Network;
import qcs.queueing.QueueTheory;
import qcs.queueing.SojournLaw;
import qcs.queueing.Status;
import qcs.queueing.WaitFormula;
import qcs.work.Numbers;
import qcs.work.Require;

/** The time that a design is judged by: its mean sojourn time, or a quantile at some level. */
public record Goal(OptionalDouble level) {
  /** The mean sojourn time. */
  public static final Goal MEAN = new Goal(OptionalDouble.empty());

  /** A rough quantile so far above the time to beat needs no second look. */
  private static final double ROUGH_MARGIN = 1.05;

  /** A quantile of the sojourn time. */
  public static Goal quantile(double level) {
    return new Goal(OptionalDouble.of(Require.fraction("quantile level", level)));
  }

  /** A lower bound on the time for any number of stations, from the service alone. */
  double atLeast(Network network, int batch) {
    if (level.isEmpty() || !network.feasible(batch)) {
      return network.controlTime() + network.meanServiceAtLeast(batch);
    }
    double batches =
        network.kinds().stream()
            .map(kind -> network.problem(kind, batch).lawWithoutWindow())
            .mapToDouble(law -> law.inverseSurvival(1 - level.getAsDouble()))
            .min()
            .orElseThrow();
    return network.controlTime() + network.fixedDelay() + network.forwardingTime() * batches;
  }

  /** The time, or any value above {@code toBeat} if it is clearly worse than that. */
  double time(Network network, int batch, WaitFormula formula, double toBeat) {
    if (level.isEmpty() || network.status(batch) != Status.STABLE) {
      return network.meanSojourn(batch, formula);
    }
    SojournLaw law = QueueTheory.of(network.queue(batch), formula).sojourn();
    double rough = network.controlTime() + law.roughQuantile(level.getAsDouble());
    return rough > ROUGH_MARGIN * toBeat
        ? rough
        : network.controlTime() + law.quantile(level.getAsDouble());
  }

  @Override
  public String toString() {
    return level.isEmpty()
        ? "mean sojourn time"
        : Numbers.exact(level.getAsDouble()) + " quantile of the sojourn time";
  }
}
