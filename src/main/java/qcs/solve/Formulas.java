package qcs.solve;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import qcs.law.Mixture;
import qcs.queueing.Order;
import qcs.queueing.QueueMeans;
import qcs.queueing.QueueTheory;
import qcs.queueing.Status;
import qcs.queueing.WaitFormula;
import qcs.queueing.order.KindMeans;
import qcs.queueing.order.OrderedQueue;
import qcs.system.JobSystem;

/**
 * What formulas say of a system.
 *
 * @param means without the delay
 * @param theory gives the laws of its times and numbers; empty if they must be simulated
 * @param delay a fixed time that every sojourn has besides
 * @param byKind without the delay; empty if the kinds are not told apart
 */
public record Formulas(
    Status status,
    QueueMeans means,
    Optional<QueueTheory> theory,
    double delay,
    List<KindMeans> byKind) {

  /** For all kinds together. */
  public Formulas(Status status, QueueMeans means, Optional<QueueTheory> theory, double delay) {
    this(status, means, theory, delay, List.of());
  }

  /** Those that are exact, within their bound or chosen; empty if the system must be simulated. */
  static Optional<Formulas> of(JobSystem system, Optional<WaitFormula> chosen) {
    Status status = system.status();
    if (status == Status.INFEASIBLE) {
      return Optional.of(unserved(status, system.rate()));
    }
    if (status == Status.STABLE && !system.isOnePool()) {
      return LossFormulas.of(system);
    }
    if (system.rule() != null || system.varies() || !system.isOnePool()) {
      boolean favours = system.order() != Order.FIFO;
      return status == Status.STABLE || favours
          ? Optional.empty()
          : Optional.of(unserved(status, system.rate()));
    }
    List<Mixture.Part> kinds =
        Lists.transform(system.kinds(), kind -> new Mixture.Part(kind.service(), kind.share()));
    return OrderedQueue.solve(system.queue(), kinds, system.order(), chosen)
        .map(q -> new Formulas(status, q.means(), q.theory(), system.delay(), q.byKind()));
  }

  /** Those of a system that is overloaded or infeasible for every kind. */
  public static Formulas unserved(Status status, double rate) {
    return new Formulas(status, QueueMeans.unserved(status, rate), Optional.empty(), 0);
  }

  /** The means of one kind. */
  public KindMeans kind(int index) {
    return byKind.isEmpty()
        ? new KindMeans(status, means.meanWait(), means.meanSojourn(), Double.NaN)
        : byKind.get(index);
  }

  /** The theory, if its quantiles are exact, within their bound or chosen. */
  public Optional<QueueTheory> laws() {
    return theory.filter(QueueTheory::knowsQuantiles);
  }
}
