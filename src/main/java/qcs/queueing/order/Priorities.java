package qcs.queueing.order;

import java.util.List;
import java.util.stream.IntStream;
import qcs.law.Mixture;
import qcs.queueing.QueueSpec;
import qcs.queueing.QueueTheory;
import qcs.queueing.WaitFormula;

/**
 * Priorities with Poisson arrivals: at one server, or at several if all kinds have one exponential
 * service. Here σₖ is the load of the k most urgent kinds, and a kind is stable if σₖ &lt; 1.
 */
public final class Priorities {
  /** The least share of the arrivals over which a difference of two queues keeps its digits. */
  private static final double LEAST_SHARE = 1e-8;

  private final QueueSpec queue;
  private final List<Mixture.Part> kinds;
  private final boolean preemptive;
  private final double[] loads;

  /** The kinds come with the most urgent first, and the queue's service is their mixture. */
  public Priorities(QueueSpec queue, List<Mixture.Part> kinds, boolean preemptive) {
    this.queue = queue;
    this.kinds = kinds;
    this.preemptive = preemptive;
    loads = new double[kinds.size() + 1];
    double work = 0;
    for (int k = 0; k < kinds.size(); k++) {
      work += kinds.get(k).share() * kinds.get(k).law().mean();
      loads[k + 1] = QueueSpec.load(queue.arrivalRate(), work, queue.servers());
    }
    loads[kinds.size()] = queue.load();
  }

  /** σₖ, from σ₀ = 0. It holds for any arrivals and laws. */
  public double[] loads() {
    return loads.clone();
  }

  /** The mean wait of a kind that is stable. */
  public double meanWait(int k) {
    return preemptive ? preemptiveWait(k) : cobhamWait(k);
  }

  /** The chance that all servers are busy, which no order changes. */
  public double allBusy() {
    return queue.load() >= 1 ? 1 : fifo(queue).waitProbability();
  }

  /** W₀ / (1 − σₖ₋₁)(1 − σₖ), where W₀ is the mean time until a server is free (Cobham 1954). */
  private double cobhamWait(int k) {
    double untilFree =
        queue.servers() == 1
            ? residualWork(kinds.size())
            : allBusy() * queue.service().mean() / queue.servers();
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

  /** ΣλE[T²]/2 over the jobs that are served of the first so many kinds. */
  private double residualWork(int count) {
    return IntStream.range(0, count)
        .mapToDouble(
            k ->
                queue.arrivalRate()
                    * kinds.get(k).share()
                    * SizeOrder.servedShare(loads[k], loads[k + 1])
                    * kinds.get(k).law().secondMoment()
                    / 2)
        .sum();
  }

  private static QueueTheory fifo(QueueSpec queue) {
    return QueueTheory.best(queue, WaitFormula.AUTOMATIC).orElseThrow();
  }
}
