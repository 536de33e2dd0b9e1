package qcs.queueing;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import qcs.law.Law;
import qcs.work.Bisection;

/**
 * M/M/s as a birth–death chain: with a capacity, with a population (machine repair), or with
 * exponential patience (Erlang A; Palm 1946). Where nobody waits it is Erlang's or Engset's loss
 * system, which holds for any service law.
 */
final class BirthDeathQueue extends QueueTheory {
  private static final int MOST_STATES = 2_000_000;

  /** The logarithm of the share of the queue's weight at which an endless chain is cut. */
  private static final double NEGLIGIBLE = -50;

  private final int servers;
  private final double[] states;

  /** The weights of what an arrival finds, which are those of the states if it is Poisson. */
  private final double[] found;

  /** The weight of the arrivals that get in, summed since it is tiny under a huge load. */
  private final double admitted;

  /** The weight of those that get in and are served. */
  private final double served;

  private BirthDeathQueue(QueueSpec queue, int top) {
    super(queue);
    servers = queue.servers();
    double[] weights = stateWeights(queue, top);
    double total = Arrays.stream(weights).sum();
    states = Arrays.stream(weights).map(weight -> weight / total).toArray();
    found = new double[top + 1];
    Arrays.setAll(found, n -> n == queue.capacity() ? 0 : sources(queue, n) * states[n]);
    admitted = Arrays.stream(found).sum();
    served = queue.patience() == null ? admitted : sum(n -> found[n] * servedChance(n));
  }

  /** Empty if the chain is too long, as under overload with a patience of a million services. */
  static Optional<QueueTheory> of(QueueSpec queue) {
    int top = Math.min(queue.capacity(), queue.population());
    if (top == QueueSpec.UNLIMITED) {
      top = Math.max(queue.servers(), mode(queue, MOST_STATES));
      for (double fall = 0; fall > NEGLIGIBLE && top <= MOST_STATES; ) {
        fall += Math.log(queue.offered() / departures(queue, ++top));
      }
    }
    return top > MOST_STATES ? Optional.empty() : Optional.of(new BirthDeathQueue(queue, top));
  }

  /**
   * Weights of 0 to {@code top} in the system, outwards from the largest so that none overflows.
   */
  static double[] stateWeights(QueueSpec queue, int top) {
    double[] weights = new double[top + 1];
    double offered = queue.offered();
    int mode = mode(queue, top);
    weights[mode] = 1;
    for (int n = mode + 1; n <= top && weights[n - 1] >= Double.MIN_NORMAL; n++) {
      weights[n] = weights[n - 1] * offered * sources(queue, n - 1) / departures(queue, n);
    }
    for (int n = mode; n > 0 && weights[n] >= Double.MIN_NORMAL; n--) {
      weights[n - 1] = weights[n] * departures(queue, n) / offered / sources(queue, n - 1);
    }
    return weights;
  }

  private static int mode(QueueSpec queue, int top) {
    return Bisection.firstInt(
        0, top, n -> queue.offered() * sources(queue, n) < departures(queue, n + 1));
  }

  private static double sources(QueueSpec queue, int inSystem) {
    return queue.closed() ? queue.population() - inSystem : 1;
  }

  /** The rate at which requests leave, served or not, in units of µ. */
  private static double departures(QueueSpec queue, int inSystem) {
    int busy = Math.min(inSystem, queue.servers());
    return busy + (inSystem - busy) * impatience(queue);
  }

  /** θ/µ. */
  private static double impatience(QueueSpec queue) {
    Law patience = queue.patience();
    return patience == null ? 0 : queue.service().mean() / patience.mean();
  }

  /** One who finds j waiting is served with the chance sµ / (sµ + (j + 1)θ). */
  private double servedChance(int inSystem) {
    return inSystem < servers ? 1 : servers / departures(queue, inSystem + 1);
  }

  /** If served, it spends 1 / (sµ + iθ) at the i-th place of the queue (Whitt 1999). */
  @Override
  public double meanWait() {
    double wait = 0;
    double sum = 0;
    for (int n = servers; n < states.length; n++) {
      wait += 1 / departures(queue, n + 1);
      sum += found[n] * servedChance(n) * wait;
    }
    return queue.service().mean() * sum / served;
  }

  @Override
  public double waitProbability() {
    return sum(n -> n < servers ? 0 : found[n]) / admitted;
  }

  @Override
  double servedWaitProbability() {
    return sum(n -> n < servers ? 0 : found[n] * servedChance(n)) / served;
  }

  @Override
  public double blockingProbability() {
    int full = queue.capacity();
    double blocked = full < states.length ? sources(queue, full) * states[full] : 0;
    return blocked / (admitted + blocked);
  }

  @Override
  public double throughput() {
    return queue.arrivalRate() * served;
  }

  @Override
  public double abandonProbability() {
    Law patience = queue.patience();
    return patience == null
        ? 0
        : meanQueueLength() / patience.mean() / (queue.arrivalRate() * admitted);
  }

  @Override
  public double meanQueueLength() {
    return sum(n -> Math.max(0, n - servers) * states[n]);
  }

  @Override
  public Optional<IntToDoubleFunction> inSystem(int most) {
    return Optional.of(n -> n < states.length ? states[n] : 0);
  }

  /** A request that finds j waiting passes j + 1 places, at the rates sµ + θ, sµ + 2θ, …. */
  @Override
  WaitLaw waitLaw() {
    double[] findsAtLeast = new double[states.length - servers + 1];
    for (int j = findsAtLeast.length - 2; j >= 0; j--) {
      int n = servers + j;
      findsAtLeast[j] = findsAtLeast[j + 1] + found[n] * servedChance(n) / served;
    }
    double mean = queue.service().mean();
    return WaitLaw.afterEvents(
        findsAtLeast, departures(queue, servers + 1) / mean, impatience(queue) / mean);
  }

  private double sum(IntToDoubleFunction term) {
    return IntStream.range(0, states.length).mapToDouble(term).sum();
  }
}
