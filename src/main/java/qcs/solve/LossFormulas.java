package qcs.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import qcs.queueing.QueueSpec;
import qcs.queueing.loss.ErlangFixedPoint;
import qcs.queueing.loss.ExactBlocking;
import qcs.queueing.loss.LossNetwork;
import qcs.system.JobKind;
import qcs.system.JobSystem;
import qcs.system.Quantity;
import qcs.work.BoundedCache;
import qcs.work.Lazy;

/** The product form of circuits that are lost unless they can start at once. */
public final class LossFormulas implements Solution {
  private static final int BYTES_OF_A_KIND = 200;

  private static final BoundedCache<LossNetwork, Optional<double[]>> SUMS =
      BoundedCache.ofMegabytes(
          8, lost -> lost.map(kinds -> BYTES_OF_A_KIND * kinds.length).orElse(1 << 20));

  private final Result result;
  private final Lazy<Optional<double[]>> exact;
  private final Lazy<Optional<double[]>> fixedPoint;

  private LossFormulas(Result result, LossNetwork network) {
    this.result = result;
    exact = new Lazy<>(() -> SUMS.get(network, ExactBlocking::blocking));
    fixedPoint = new Lazy<>(() -> ErlangFixedPoint.blocking(network));
  }

  static Solution of(Result result) {
    JobSystem system = result.system();
    if (!system.queue().noQueue()
        || system.queue().capacity() != QueueSpec.UNLIMITED
        || !system.source().isPoisson()
        || system.source().varies()
        || system.dependsOnState()
        || !system.queue().discipline().conservesWork()
        || system.servers() == QueueSpec.UNLIMITED
        || Double.isInfinite(system.load())) {
      return NONE;
    }
    List<LossNetwork.OfferedLoad> offers =
        system.kinds().stream()
            .map(
                kind ->
                    new LossNetwork.OfferedLoad(
                        system.rate() * kind.share() * kind.claim().meanHolding(),
                        kind.claim().pools().asList(),
                        kind.claim().servers()))
            .toList();
    return new LossFormulas(result, new LossNetwork(system.pools(), offers));
  }

  /**
   * Each group's blocking by Erlang's fixed point, or NaN where that does not apply. Its error has
   * no bound, so it is no solver: it is only shown beside the true blocking, or guides a search.
   */
  public static IntToDoubleFunction fixedPoint(Result result) {
    if (result.problem.feasible() > 0 && of(result) instanceof LossFormulas formulas) {
      return group ->
          formulas
              .fixedPoint
              .get()
              .map(
                  lost ->
                      formulas.sum(group, i -> lost[i], kind -> 1) / result.groups().share(group))
              .orElse(Double.NaN);
    }
    return group -> Double.NaN;
  }

  @Override
  public @Nullable Value value(Quantity quantity, int group) {
    boolean reached =
        quantity == Quantity.BLOCKING
            || quantity == Quantity.SERVICE
            || quantity == Quantity.IN_SYSTEM;
    double[] lost = reached ? exact.get().orElse(null) : null;
    if (lost == null) {
      return null;
    }
    IntToDoubleFunction kept = i -> 1 - lost[i];
    double served = sum(group, kept, kind -> 1);
    double known =
        switch (quantity) {
          case BLOCKING -> sum(group, i -> lost[i], kind -> 1) / result.groups().share(group);
          case IN_SYSTEM ->
              result.system().rate() * sum(group, kept, kind -> kind.claim().meanHolding());
          default ->
              served > 0
                  ? sum(group, kept, kind -> kind.claim().service().mean()) / served
                  : result.groups().service(group).mean();
        };
    return Value.of(known, result.formulaMethod());
  }

  private double sum(int group, IntToDoubleFunction weight, ToDoubleFunction<JobKind> number) {
    List<JobKind> kinds = result.system().kinds();
    return result
        .groups()
        .indices(group)
        .mapToDouble(
            i ->
                kinds.get(i).share() * weight.applyAsDouble(i) * number.applyAsDouble(kinds.get(i)))
        .sum();
  }
}
