package qcs.queueing;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import qcs.law.Exponential;

/** The steady state of a stable queue, by formula. A blocked request counts in no wait. */
public abstract sealed class QueueTheory
    permits ExponentialQueue, ConstantQueue, SingleServerQueue, GeneralQueue, FiniteQueue {
  final QueueSpec queue;

  QueueTheory(QueueSpec queue) {
    this.queue = queue;
  }

  /** Whether formulas cover this queue: all but M/G/s/K with waiting room do. */
  public static boolean covers(QueueSpec queue) {
    return !queue.limited()
        || queue.capacity() <= queue.servers()
        || queue.service() instanceof Exponential;
  }

  /** The best theory for a stable queue; refused unless it is {@link #covers covered}. */
  public static QueueTheory of(QueueSpec queue, WaitFormula formula) {
    if (!covers(queue)) {
      throw new IllegalArgumentException(
          queue.kendall()
              + " has no formula, as its capacity "
              + queue.capacity()
              + " leaves room to wait and its service is not exponential: call simulate(), or"
              + " metrics() for a simulated table");
    }
    if (queue.limited()) {
      return new FiniteQueue(queue);
    }
    if (queue.service() instanceof Exponential) {
      return new ExponentialQueue(queue);
    }
    if (queue.service().scv() == 0
        && (queue.servers() == 1 || formula == WaitFormula.INTERPOLATED)) {
      return new ConstantQueue(queue);
    }
    return queue.servers() == 1 ? new SingleServerQueue(queue) : new GeneralQueue(queue, formula);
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
    return new SojournLaw(queue.service(), meanWait(), waitProbability(), waitLaw());
  }

  /**
   * P(N = n) for n up to {@code most}, N the number in the system; empty if no formula is exact.
   */
  public abstract Optional<IntToDoubleFunction> inSystem(int most);

  abstract WaitLaw waitLaw();
}
