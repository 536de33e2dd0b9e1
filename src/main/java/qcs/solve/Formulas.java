package qcs.solve;

import java.util.Optional;
import qcs.queueing.QueueMeans;
import qcs.queueing.QueueSpec;
import qcs.queueing.QueueTheory;
import qcs.queueing.Status;
import qcs.queueing.WaitFormula;
import qcs.system.JobSystem;

/**
 * What formulas say of a system.
 *
 * @param means without the delay
 * @param theory gives the laws of its times and numbers; empty if they must be simulated
 * @param delay a fixed time that every sojourn has besides
 */
public record Formulas(
    Status status, QueueMeans means, Optional<QueueTheory> theory, double delay) {

  /** Those that are exact, within their bound or chosen; empty if the system must be simulated. */
  static Optional<Formulas> of(JobSystem system, Optional<WaitFormula> chosen) {
    if (system.status() != Status.STABLE) {
      return Optional.of(unserved(system.status(), system.rate()));
    }
    if (system.rule() != null || system.varies()) {
      return Optional.empty();
    }
    QueueSpec queue =
        new QueueSpec(system.rate(), system.service(), system.servers(), system.capacity());
    return QueueTheory.best(queue, chosen)
        .map(best -> new Formulas(Status.STABLE, best.means(), Optional.of(best), system.delay()));
  }

  /** Those of a system that is overloaded or infeasible. */
  public static Formulas unserved(Status status, double rate) {
    return new Formulas(status, QueueMeans.unserved(status, rate), Optional.empty(), 0);
  }

  /** The theory, if its quantiles are exact, within their bound or chosen. */
  public Optional<QueueTheory> laws() {
    return theory.filter(QueueTheory::knowsQuantiles);
  }
}
