package qcs.queueing;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import qcs.law.Atoms;
import qcs.law.Exponential;
import qcs.law.Law;

/** The steady state of a stable FIFO queue, by formula. Its times are those of the served. */
public abstract class QueueTheory {
  final QueueSpec queue;

  QueueTheory(QueueSpec queue) {
    this.queue = queue;
  }

  /**
   * The best formula for a stable queue: an exact one, or else an approximation that is known to be
   * within 2% of the mean sojourn time. It is empty if the queue must be simulated.
   *
   * @param chosen the user's own approximation of M/G/s, which is used whatever its error; or
   *     AUTOMATIC
   */
  public static Optional<QueueTheory> best(QueueSpec queue, WaitFormula chosen) {
    boolean regular = queue.gaps().scv() == 0 && queue.service().scv() == 0 && queue.load() < 1;
    if (queue.arrivalRate() == 0
        || (!queue.closed() && (regular || queue.servers() == QueueSpec.UNLIMITED))) {
      return Optional.of(new AmpleQueue(queue));
    }
    boolean memoryless = queue.service() instanceof Exponential;
    boolean patient = queue.patience() == null;
    if (queue.poisson()
        && queue.bounded()
        && (queue.neverWaits()
            || (memoryless && (patient || queue.patience() instanceof Exponential)))) {
      return BirthDeathQueue.of(queue);
    }
    if (queue.closed() || !(patient || queue.neverWaits())) {
      return Optional.empty();
    }
    if (queue.limited()) {
      return PhaseQueue.of(queue).or(() -> BufferQueue.of(queue));
    }
    if (!queue.poisson()) {
      return PhaseQueue.of(queue)
          .or(() -> memoryless ? Optional.of(new RenewalQueue(queue)) : Optional.empty());
    }
    return memoryless ? Optional.of(new ExponentialQueue(queue)) : general(queue, chosen);
  }

  /** M/G/s. */
  private static Optional<QueueTheory> general(QueueSpec queue, WaitFormula chosen) {
    boolean leeLongton = queue.servers() > 1 && chosen == WaitFormula.LEE_LONGTON;
    if (queue.service().scv() == 0 && !leeLongton) {
      return Optional.of(new ConstantQueue(queue));
    }
    if (queue.servers() == 1) {
      return Optional.of(new SingleServerQueue(queue));
    }
    return chosen != WaitFormula.AUTOMATIC
        ? Optional.of(new GeneralQueue(queue, chosen))
        : PhaseQueue.of(queue).or(() -> GeneralQueue.withinBound(queue));
  }

  /** Whether its quantiles may be used: exact, or within 5% up to the level 0.99, or chosen. */
  boolean knowsQuantiles() {
    return true;
  }

  /** False if the formula is an approximation. */
  public boolean isExact() {
    return true;
  }

  /** Whether its mean wait may be off by over a tenth. */
  public boolean hasRoughWait() {
    return false;
  }

  /** The share of the requests that get in which run out of patience. */
  public double abandonProbability() {
    return 0;
  }

  /** The mean number waiting, with those that will abandon. */
  public double meanQueueLength() {
    return throughput() * meanWait();
  }

  /** E[W]. */
  public abstract double meanWait();

  /** The share of the requests that get in which find every server busy. */
  public abstract double waitProbability();

  /** The share of requests turned away. */
  public double blockingProbability() {
    return 0;
  }

  /** The rate of the requests that are served. */
  public double throughput() {
    return queue.arrivalRate();
  }

  /** The law of W + T, or with no service that of W; empty if it must be simulated. */
  public Optional<SojournLaw> waitPlus(@Nullable Law service) {
    if (!knowsQuantiles()) {
      return Optional.empty();
    }
    double waits = servedWaitProbability();
    return Optional.of(
        new SojournLaw(
            service, meanWait(), waits, waits < Atoms.NEGLIGIBLE ? WaitLaw.NONE : waitLaw()));
  }

  /** The same if the next to be served is picked at random. */
  public Optional<SojournLaw> waitInRandomOrderPlus(@Nullable Law service) {
    return Optional.empty();
  }

  /** P(W > 0) among those who are served. */
  double servedWaitProbability() {
    return waitProbability();
  }

  /**
   * P(N = n) for n up to {@code most}, N the number in the system; empty if no formula is exact.
   */
  public abstract Optional<IntToDoubleFunction> inSystem(int most);

  abstract WaitLaw waitLaw();
}
