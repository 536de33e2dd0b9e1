package qcs.queueing;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.distribution.PoissonDistribution;

/** A queue in which every request finds a server free, such as G/G/∞. */
final class AmpleQueue extends QueueTheory {
  AmpleQueue(QueueSpec queue) {
    super(queue);
  }

  @Override
  public double meanWait() {
    return 0;
  }

  @Override
  public double waitProbability() {
    return 0;
  }

  /** In M/G/∞ the number in the system is Poisson, with the mean λE[T] (Palm 1938). */
  @Override
  public Optional<IntToDoubleFunction> inSystem(int most) {
    if (queue.offered() == 0) {
      return Optional.of(n -> n == 0 ? 1 : 0);
    }
    PoissonDistribution busy = new PoissonDistribution(null, queue.offered(), 0, 0);
    return queue.poisson() ? Optional.of(busy::probability) : Optional.empty();
  }

  @Override
  WaitLaw waitLaw() {
    return WaitLaw.NONE;
  }
}
