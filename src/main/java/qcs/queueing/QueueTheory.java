package qcs.queueing;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import qcs.law.Atoms;
import qcs.law.Exponential;

/** The steady state of a stable queue, by formula. A blocked request counts in no wait. */
public abstract class QueueTheory {
  final QueueSpec queue;

  QueueTheory(QueueSpec queue) {
    this.queue = queue;
  }

  /**
   * The best formula for a stable queue: an exact one, or else an approximation that is known to be
   * within 2% of the mean sojourn time. It is empty if the queue must be simulated.
   *
   * @param chosen the user's own approximation of M/G/s, which is used whatever its error
   */
  public static Optional<QueueTheory> best(QueueSpec queue, Optional<WaitFormula> chosen) {
    // With no arrivals nobody waits, whatever the law.
    boolean memoryless = queue.service() instanceof Exponential || queue.arrivalRate() == 0;
    if (queue.limited()) {
      return memoryless || queue.capacity() == queue.servers()
          ? Optional.of(new FiniteQueue(queue))
          : PhaseQueue.of(queue);
    }
    if (memoryless) {
      return Optional.of(new ExponentialQueue(queue));
    }
    boolean leeLongton = queue.servers() > 1 && chosen.orElse(null) == WaitFormula.LEE_LONGTON;
    if (queue.service().scv() == 0 && !leeLongton) {
      return Optional.of(new ConstantQueue(queue));
    }
    if (queue.servers() == 1) {
      return Optional.of(new SingleServerQueue(queue));
    }
    return chosen.isPresent()
        ? Optional.of(new GeneralQueue(queue, chosen))
        : PhaseQueue.of(queue).or(() -> GeneralQueue.withinBound(queue));
  }

  /** Whether its quantiles may be used: exact, or within 5% up to the level 0.99, or chosen. */
  public boolean knowsQuantiles() {
    return true;
  }

  /** Its steady state in brief. */
  public QueueMeans means() {
    double wait = meanWait();
    double sojourn = wait + queue.service().mean();
    return new QueueMeans(
        wait, sojourn, waitProbability(), blockingProbability(), throughput(), method());
  }

  /** Exact, unless the formula is an approximation or the service law was sampled. */
  public Method method() {
    return queue.service().isExact() ? Method.EXACT : Method.APPROXIMATE;
  }

  /** E[W]. */
  public abstract double meanWait();

  /** P(W > 0). */
  public abstract double waitProbability();

  /** The share of requests turned away. */
  public double blockingProbability() {
    return 0;
  }

  /** The rate of the requests that get in. */
  public double throughput() {
    return queue.arrivalRate();
  }

  /** The law of W + T. */
  public SojournLaw sojourn() {
    double waits = waitProbability();
    return new SojournLaw(
        queue.service(), meanWait(), waits, waits < Atoms.NEGLIGIBLE ? WaitLaw.NONE : waitLaw());
  }

  /**
   * P(N = n) for n up to {@code most}, N the number in the system; empty if no formula is exact.
   */
  public abstract Optional<IntToDoubleFunction> inSystem(int most);

  abstract WaitLaw waitLaw();
}
