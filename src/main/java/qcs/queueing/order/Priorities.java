package qcs.queueing.order;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import qcs.law.Exponential;
import qcs.law.Mixture.Part;
import qcs.queueing.QueueSpec;
import qcs.queueing.QueueTheory;

/**
 * Priorities with Poisson arrivals: at one server, or at several if all kinds have one exponential
 * service. Here σₖ is the load of the k most urgent kinds, and a kind is stable if σₖ &lt; 1.
 */
final class Priorities {
  /** The least share of the arrivals over which a difference of two queues keeps its digits. */
  private static final double LEAST_SHARE = 1e-8;

  private final QueueSpec queue;
  private final List<Part> kinds;

  /** σₖ, from σ₀ = 0. */
  private final double[] loads;

  private Priorities(QueueSpec queue, List<Part> kinds) {
    this.queue = queue;
    this.kinds = kinds;
    loads = new double[kinds.size() + 1];
    double work = 0;
    for (int k = 0; k < kinds.size(); k++) {
      work += kinds.get(k).share() * kinds.get(k).law().mean();
      loads[k + 1] = QueueSpec.load(queue.arrivalRate(), work, queue.servers());
    }
    loads[kinds.size()] = queue.load();
  }

  static Optional<List<KindMeans>> solve(QueueSpec queue, List<Part> kinds, boolean preemptive) {
    Priorities levels = new Priorities(queue, kinds);
    boolean solvable =
        queue.poisson() && (queue.servers() == 1 || queue.service() instanceof Exponential);
    if (queue.bounded() || !(solvable || levels.loads[1] >= 1)) {
      return Optional.empty();
    }
    List<KindMeans> each = new ArrayList<>();
    for (int k = 0; k < kinds.size(); k++) {
      double wait =
          levels.loads[k + 1] >= 1
              ? POSITIVE_INFINITY
              : preemptive ? levels.preemptiveWait(k) : levels.cobhamWait(k);
      each.add(KindMeans.of(wait, kinds.get(k).law().mean(), levels.throughput(k)));
    }
    return Optional.of(each);
  }

  /** The chance that all servers of M/G/1 or M/M/s are busy, which no order changes. */
  static double allBusy(QueueSpec queue) {
    return queue.load() >= 1 ? 1 : fifo(queue).waitProbability();
  }

  /** W₀ / (1 − σₖ₋₁)(1 − σₖ), where W₀ is the mean time until a server is free (Cobham 1954). */
  private double cobhamWait(int k) {
    double untilFree =
        queue.servers() == 1
            ? residualWork(kinds.size())
            : allBusy(queue) * queue.service().mean() / queue.servers();
    return untilFree / ((1 - loads[k]) * (1 - loads[k + 1]));
  }

  /** A kind does not see those after it (White and Christie 1958). */
  private double preemptiveWait(int k) {
    if (queue.servers() == 1) {
      double interruptions = kinds.get(k).law().mean() * loads[k];
      return (interruptions + residualWork(k + 1) / (1 - loads[k + 1])) / (1 - loads[k]);
    }
    // The k most urgent kinds together are M/M/s, so one kind's queue is a difference of two.
    double perLoad = queue.servers() / queue.service().mean();
    double upTo = Math.max(Double.MIN_NORMAL, loads[k + 1] * perLoad);
    double before = Math.min(loads[k] * perLoad, upTo * (1 - LEAST_SHARE));
    return (queueLength(upTo) - queueLength(before)) / (upTo - before);
  }

  private double queueLength(double rate) {
    return rate * fifo(queue.withRequests(rate, queue.service())).meanWait();
  }

  /** ΣλE[T²]/2 over those served of so many kinds. */
  private double residualWork(int count) {
    return IntStream.range(0, count)
        .mapToDouble(k -> throughput(k) * kinds.get(k).law().secondMoment() / 2)
        .sum();
  }

  /** The first kind that is overloaded gets what the servers have left, and the rest nothing. */
  private double throughput(int k) {
    double rate = queue.arrivalRate() * kinds.get(k).share();
    return loads[k + 1] < 1
        ? rate
        : Math.max(0, 1 - loads[k]) * queue.servers() / kinds.get(k).law().mean();
  }

  private static QueueTheory fifo(QueueSpec queue) {
    return QueueTheory.best(queue, Optional.empty()).orElseThrow();
  }
}
