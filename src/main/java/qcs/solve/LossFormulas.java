package qcs.solve;

import java.util.List;
import java.util.Optional;
import qcs.queueing.Method;
import qcs.queueing.QueueMeans;
import qcs.queueing.Status;
import qcs.queueing.loss.ErlangFixedPoint;
import qcs.queueing.loss.ExactBlocking;
import qcs.queueing.loss.LossNetwork;
import qcs.queueing.loss.LossNetwork.OfferedLoad;
import qcs.system.JobKind;
import qcs.system.JobSystem;
import qcs.work.BoundedCache;

/** What formulas say of circuits that are lost unless they can start at once. */
public final class LossFormulas {
  private static final int BYTES_OF_A_KIND = 200;

  private static final BoundedCache<LossNetwork, Optional<double[]>> SUMS =
      BoundedCache.ofMegabytes(
          8, lost -> lost.map(kinds -> BYTES_OF_A_KIND * kinds.length).orElse(1 << 20));

  private LossFormulas() {}

  /** The product form, where it holds and is small enough to sum. */
  static Optional<Formulas> of(JobSystem system) {
    return exactBlocking(system).map(lost -> formulas(system, lost));
  }

  /** The share of each kind that is lost, where the product form holds and can be summed. */
  public static Optional<double[]> exactBlocking(JobSystem system) {
    return network(system).flatMap(network -> SUMS.get(network, ExactBlocking::blocking));
  }

  /** The share of each kind that Erlang's fixed point takes to be lost. It is never chosen. */
  public static Optional<double[]> fixedPoint(JobSystem system) {
    return network(system).flatMap(ErlangFixedPoint::blocking);
  }

  private static Optional<LossNetwork> network(JobSystem system) {
    if (!system.noQueue()
        || !system.source().isPoisson()
        || system.varies()
        || system.hasSteps()
        || system.status() != Status.STABLE) {
      return Optional.empty();
    }
    List<OfferedLoad> offers =
        system.kinds().stream().map(kind -> offer(system.rate(), kind)).toList();
    return Optional.of(new LossNetwork(system.pools(), offers));
  }

  private static OfferedLoad offer(double rate, JobKind kind) {
    double erlangs = rate * kind.share() * kind.service().mean();
    return new OfferedLoad(erlangs, kind.pools().asList(), kind.servers());
  }

  private static Formulas formulas(JobSystem system, double[] lost) {
    double blocked = 0;
    double served = 0;
    double service = 0;
    for (int i = 0; i < lost.length; i++) {
      JobKind kind = system.kinds().get(i);
      blocked += kind.share() * lost[i];
      served += kind.share() * (1 - lost[i]);
      service += kind.share() * (1 - lost[i]) * kind.service().mean();
    }
    boolean exact = system.kinds().stream().allMatch(kind -> kind.service().isExact());
    QueueMeans means =
        new QueueMeans(
            0,
            served > 0 ? service / served : system.service().mean(),
            0,
            blocked,
            system.rate() * served,
            exact ? Method.EXACT : Method.APPROXIMATE);
    return new Formulas(Status.STABLE, means, Optional.empty(), system.delay());
  }
}
