package qcs.queueing;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import qcs.work.Bisection;
import qcs.work.Cancellation;

/**
 * G/M/s, by Takács's (1962) formula. With φ(x) the Laplace transform of the gaps at xµ, and σ the
 * root of σ = φ(s(1 − σ)), those who wait do so for an exponential time of rate sµ(1 − σ).
 */
final class RenewalQueue extends QueueTheory {
  private static final double NEGLIGIBLE = 1e-18;

  /** So near to its root, a quotient of 0 by 0 is taken from the slope. */
  private static final double NEAR = 1e-4;

  private final int servers;

  /** ln φ. */
  private final DoubleUnaryOperator logTransform;

  /** s(1 − σ). */
  private final double root;

  private final double waitProbability;

  RenewalQueue(QueueSpec queue) {
    super(queue);
    servers = queue.servers();
    double unit = queue.offered() * queue.gaps().mean();
    logTransform = x -> queue.gaps().logLaplace(x / unit);
    root = Bisection.firstDouble(0, servers, 0, x -> surplus(x) < 0);
    waitProbability = 1 / (1 + root / servers * takacsSum());
  }

  /** s(1 − φ(x)) − x. */
  private double surplus(double x) {
    return -servers * Math.expm1(logTransform.applyAsDouble(x)) - x;
  }

  /** Σⱼ C(s, j)·Πᵢ≤ⱼ((1 − φ(i))/φ(i)) / (1 − φ(j)) · (s(1 − φ(j)) − j)/(s(1 − σ) − j). */
  private double takacsSum() {
    double sum = 0;
    double weight = 1;
    for (int j = 1; j <= servers && weight > NEGLIGIBLE * sum; j++) {
      Cancellation.check();
      double logPhi = logTransform.applyAsDouble(j);
      double rest = -Math.expm1(logPhi);
      weight *= (servers - j + 1.0) / j * rest / Math.exp(logPhi);
      double middle = (root + j) / 2;
      double quotient =
          Math.abs(root - j) > NEAR
              ? (servers * rest - j) / (root - j)
              : (surplus(middle - NEAR) - surplus(middle + NEAR)) / (2 * NEAR);
      sum += weight / rest * quotient;
    }
    return sum;
  }

  @Override
  public double meanWait() {
    return waitProbability * queue.service().mean() / root;
  }

  @Override
  public double waitProbability() {
    return waitProbability;
  }

  @Override
  public Optional<IntToDoubleFunction> inSystem(int most) {
    return Optional.empty();
  }

  @Override
  WaitLaw waitLaw() {
    return WaitLaw.exponential(waitProbability, root / queue.service().mean());
  }
}
