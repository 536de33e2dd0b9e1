package qcs.queueing;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import qcs.law.BatchService;

/** M/G/s for several servers, approximated from M/M/s and M/D/s with the same mean service. */
final class GeneralQueue extends QueueTheory {
  private final Optional<WaitFormula> chosen;
  private final double scv;
  private final QueueTheory exponential;
  private final QueueTheory constant;

  GeneralQueue(QueueSpec queue, Optional<WaitFormula> chosen) {
    super(queue);
    this.chosen = chosen;
    scv = queue.service().scv();
    exponential = new ExponentialQueue(queue);
    constant = new ConstantQueue(queue);
  }

  /** The approximation, where it is known to be within 2% of the mean sojourn time. */
  static Optional<QueueTheory> withinBound(QueueSpec queue) {
    return queue.service() instanceof BatchService
        ? Optional.of(new GeneralQueue(queue, Optional.empty()))
        : Optional.empty();
  }

  @Override
  public Method method() {
    return Method.APPROXIMATE;
  }

  @Override
  public double meanWait() {
    double random = exponential.meanWait();
    if (chosen.orElse(null) == WaitFormula.LEE_LONGTON) {
      return (1 + scv) / 2 * random;
    }
    double fixed = constant.meanWait();
    if (scv <= 1) {
      return scv * random + (1 - scv) * fixed;
    }
    // Kimura (1986). The ratio is at most 2, but for underflow.
    double ratio = fixed > 0 ? Math.min(2, random / fixed) : 1;
    return (1 + scv) * random / (2 * scv + (1 - scv) * ratio);
  }

  @Override
  public double waitProbability() {
    double weight = Math.min(1, scv);
    return weight * exponential.waitProbability() + (1 - weight) * constant.waitProbability();
  }

  @Override
  public Optional<IntToDoubleFunction> inSystem(int most) {
    return Optional.empty();
  }

  /** Those who wait do so as at one server with the same load, scaled to the mean wait. */
  @Override
  WaitLaw waitLaw() {
    double load = queue.load();
    double share = waitProbability() / load;
    double speed = SingleServerQueue.meanWait(load, queue.service()) * share / meanWait();
    if (!(speed > 0 && Double.isFinite(speed))) {
      return WaitLaw.NONE;
    }
    WaitLaw single = SingleServerQueue.waitLaw(load, queue.service().atoms());
    return (horizon, cells) -> {
      DoubleUnaryOperator survival = single.survivalUpTo(horizon * speed, cells);
      return time -> share * survival.applyAsDouble(time * speed);
    };
  }
}
