package qcs.queueing;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.jspecify.annotations.Nullable;

/**
 * M/D/s, exactly. One service time later, the L requests that waited and the A that arrived are in
 * the system, so L follows Lindley's recursion L' = max(0, L + A − s). Of the service law it uses
 * only the mean.
 */
final class ConstantQueue extends QueueTheory {
  /** Crommelin's terms shrink by e^(−s(ρ − 1 − ln ρ)) each; from this exponent on, that is fast. */
  private static final double FAST_SERIES = 0.5;

  private static final double NEGLIGIBLE = 1e-17;

  private final int servers;
  private final double load;
  private volatile @Nullable Backlog backlog;

  ConstantQueue(QueueSpec queue) {
    super(queue);
    servers = queue.servers();
    load = queue.load();
  }

  @Override
  public double meanWait() {
    if (servers == 1) {
      return load * queue.service().mean() / (2 * (1 - load));
    }
    double waiting = lightLoad() ? series(surplus -> surplus) : backlog().mean();
    return waiting / queue.arrivalRate();
  }

  @Override
  public double waitProbability() {
    if (servers == 1) {
      return load;
    }
    return lightLoad() ? -Math.expm1(-series(surplus -> 1)) : waitSurvival(backlog().tail(), 0);
  }

  @Override
  public Optional<IntToDoubleFunction> inSystem(int most) {
    IntToDoubleFunction atLeast = backlogTail();
    Poisson arrivals = new Poisson(queue.offered());
    return Optional.of(
        n ->
            arrivals.expect(
                a -> Math.max(0, atLeast.applyAsDouble(n - a) - atLeast.applyAsDouble(n - a + 1))));
  }

  @Override
  WaitLaw waitLaw() {
    IntToDoubleFunction atLeast = backlogTail();
    return (horizon, cells) -> time -> waitSurvival(atLeast, time / queue.service().mean());
  }

  /**
   * Franx (2001): a request waits beyond x service times if k·s are ahead of it, k = ⌊x⌋ + 1, among
   * those waiting at k − x service times before it came and those who arrived since.
   */
  private double waitSurvival(IntToDoubleFunction atLeast, double x) {
    double rounds = Math.floor(x) + 1;
    double ahead = rounds * servers;
    // Far out the tail is geometric, which also keeps its argument within an int.
    double beyond = Math.max(0, ahead - Integer.MAX_VALUE);
    double decay = beyond == 0 ? 1 : Math.exp(-beyond * Backlog.tailRate(load));
    return decay
        * new Poisson(queue.offered() * (rounds - x))
            .expect(arrived -> atLeast.applyAsDouble((int) (ahead - beyond) - arrived));
  }

  private IntToDoubleFunction backlogTail() {
    return waitProbability() < NEGLIGIBLE ? n -> n <= 0 ? 1 : 0 : backlog().tail();
  }

  private Backlog backlog() {
    Backlog known = backlog;
    if (known == null) {
      known = new Backlog(servers, load);
      backlog = known;
    }
    return known;
  }

  private boolean lightLoad() {
    return servers * (load - 1 - Math.log(load)) > FAST_SERIES;
  }

  /** Crommelin's Σₖ (1/k)·E[f(Aₖ − ks); Aₖ ≥ ks], with Aₖ the arrivals in k service times. */
  private double series(IntToDoubleFunction ofSurplus) {
    double total = 0;
    double term = load;
    for (int k = 1; term > NEGLIGIBLE * total; k++) {
      double mean = k * queue.offered();
      int least = k * servers;
      double first = new PoissonDistribution(null, mean, 0, 0).probability(least);
      double probability = first;
      term = 0;
      for (int surplus = 0; surplus < 2 || probability > NEGLIGIBLE * first; surplus++) {
        term += probability * ofSurplus.applyAsDouble(surplus) / k;
        probability *= mean / (least + surplus + 1);
      }
      total += term;
    }
    return total;
  }
}
