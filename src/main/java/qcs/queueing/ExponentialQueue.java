package qcs.queueing;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** M/M/s, by Erlang's C formula. Of the service law it uses only the mean. */
final class ExponentialQueue extends QueueTheory {
  private final double waitProbability;

  ExponentialQueue(QueueSpec queue) {
    super(queue);
    double blocking = erlangB(queue.servers(), queue.offered());
    waitProbability = blocking / (1 - queue.load() * (1 - blocking));
  }

  /** By its recursion, which needs no factorials. */
  private static double erlangB(int servers, double offered) {
    double blocking = 1;
    for (int s = 1; s <= servers && blocking > 0; s++) {
      blocking = offered * blocking / (s + offered * blocking);
    }
    return blocking;
  }

  /** Erlang's C over sµ − λ, which is the paper's equation A.12. */
  @Override
  public double meanWait() {
    return waitProbability / drainRate();
  }

  @Override
  public double waitProbability() {
    return waitProbability;
  }

  @Override
  public Optional<IntToDoubleFunction> inSystem(int most) {
    int servers = queue.servers();
    double load = queue.load();
    double[] weights = BirthDeathQueue.stateWeights(queue, servers);
    double total = weights[servers] / (1 - load);
    for (int n = 0; n < servers; n++) {
      total += weights[n];
    }
    double scale = 1 / total;
    return Optional.of(
        n -> scale * weights[Math.min(n, servers)] * Math.pow(load, Math.max(0, n - servers)));
  }

  @Override
  WaitLaw waitLaw() {
    return WaitLaw.exponential(waitProbability, drainRate());
  }

  /** sµ − λ. */
  private double drainRate() {
    return queue.servers() * (1 - queue.load()) / queue.service().mean();
  }
}
