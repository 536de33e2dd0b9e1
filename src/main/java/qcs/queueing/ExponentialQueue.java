package qcs.queueing;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import qcs.law.Law;
import qcs.work.Cancellation;

/** M/M/s, by Erlang's C formula. Of the service law it uses only the mean. */
final class ExponentialQueue extends QueueTheory {
  /** Beyond this load, the chain of a job in random order has too many states and steps. */
  private static final double MOST_RANDOM_LOAD = 0.995;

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

  @Override
  public Optional<SojournLaw> waitInRandomOrderPlus(@Nullable Law service) {
    double rate = queue.servers() * (1 + queue.load()) / queue.service().mean();
    WaitLaw wait =
        (horizon, cells) -> {
          int events = (int) Math.min(rate * horizon, 500 / (1 - queue.load()));
          return WaitLaw.afterEvents(stillWaiting(events + Poisson.reach(events)), rate, 0)
              .survivalUpTo(horizon, cells);
        };
    return queue.load() > MOST_RANDOM_LOAD
        ? Optional.empty()
        : Optional.of(new SojournLaw(service, meanWait(), waitProbability, wait));
  }

  /**
   * The chance that a job still waits after each number of arrivals and departures. Beside n others
   * it is picked at a departure with the chance 1/(n + 1) (Vaulot 1946).
   */
  private double[] stillWaiting(int events) {
    double load = queue.load();
    double[] beside = new double[(int) (2 - 35 / Math.log(Math.max(load, 0.1)))];
    Arrays.setAll(beside, n -> waitProbability * (1 - load) * Math.pow(load, n));
    double[] chances = new double[events + 2];
    for (int event = 0; event <= events; event++) {
      Cancellation.check();
      double below = 0;
      for (int n = 0; n < beside.length; n++) {
        double here = beside[n];
        double above = n + 1 < beside.length ? beside[n + 1] * (n + 1) / (n + 2) : 0;
        chances[event] += here;
        beside[n] = (load * below + above) / (1 + load);
        below = here;
      }
    }
    return chances;
  }

  /** The rate sµ − λ at which a queue drains. */
  private double drainRate() {
    return queue.servers() * (1 - queue.load()) / queue.service().mean();
  }
}
