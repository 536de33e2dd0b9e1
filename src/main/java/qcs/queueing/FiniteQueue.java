package qcs.queueing;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** M/M/s/K as a birth–death chain. With K = s it is Erlang's loss system, for any service law. */
final class FiniteQueue extends QueueTheory {
  private final double[] states;

  /** 1 − P(blocked), summed in its own right since it is tiny under a huge load. */
  private final double admitted;

  FiniteQueue(QueueSpec queue) {
    super(queue);
    double[] weights = stateWeights(queue.offered(), queue.servers(), queue.capacity());
    double total = Arrays.stream(weights).sum();
    states = Arrays.stream(weights).map(weight -> weight / total).toArray();
    admitted = Arrays.stream(states, 0, queue.capacity()).sum();
  }

  /**
   * Weights of 0 to K in the system, recurring outwards from the largest so that none overflows.
   */
  static double[] stateWeights(double offered, int servers, int capacity) {
    double[] weights = new double[capacity + 1];
    int mode = offered >= servers ? capacity : (int) offered;
    weights[mode] = 1;
    for (int n = mode + 1; n <= capacity && weights[n - 1] >= Double.MIN_NORMAL; n++) {
      weights[n] = weights[n - 1] * offered / Math.min(n, servers);
    }
    for (int n = mode; n > 0 && weights[n] >= Double.MIN_NORMAL; n--) {
      weights[n - 1] = weights[n] * Math.min(n, servers) / offered;
    }
    return weights;
  }

  @Override
  public double meanWait() {
    double waiting = 0;
    for (int n = queue.servers() + 1; n < states.length; n++) {
      waiting += (n - queue.servers()) * states[n];
    }
    return waiting == 0 ? 0 : waiting / throughput();
  }

  @Override
  public double waitProbability() {
    return Arrays.stream(states, queue.servers(), queue.capacity()).sum() / admitted;
  }

  @Override
  public double blockingProbability() {
    return states[queue.capacity()];
  }

  @Override
  public double throughput() {
    return queue.arrivalRate() * admitted;
  }

  @Override
  public Optional<IntToDoubleFunction> inSystem(int most) {
    return Optional.of(n -> n < states.length ? states[n] : 0);
  }

  /** A request that finds j waiting waits for j + 1 departures, which come at the rate sµ. */
  @Override
  WaitLaw waitLaw() {
    int room = queue.capacity() - queue.servers();
    double[] findsAtLeast = new double[room + 1];
    for (int j = room - 1; j >= 0; j--) {
      findsAtLeast[j] = findsAtLeast[j + 1] + states[queue.servers() + j] / admitted;
    }
    return WaitLaw.afterEvents(findsAtLeast, queue.servers() / queue.service().mean());
  }
}
