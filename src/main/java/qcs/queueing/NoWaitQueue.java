package qcs.queueing;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** A queue with no arrivals. A lone request would find it empty. */
final class NoWaitQueue extends QueueTheory {
  NoWaitQueue(QueueSpec queue) {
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

  @Override
  public Optional<IntToDoubleFunction> inSystem(int most) {
    return Optional.of(n -> n == 0 ? 1 : 0);
  }

  @Override
  WaitLaw waitLaw() {
    return WaitLaw.NONE;
  }
}
