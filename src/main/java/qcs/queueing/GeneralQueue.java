package qcs.queueing;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import qcs.law.Atoms;
import qcs.law.BatchService;
import qcs.law.Law;

/** M/G/s for several servers, approximated from M/M/s and M/D/s with the same mean service. */
final class GeneralQueue extends QueueTheory {
  private static final double MEAN_BOUND = 0.02;
  private static final double WAIT_BOUND = 0.1;

  /** Beyond this C², the error at a light load says little of that at others. */
  private static final double MOST_SCV = 2;

  /** The share of the wait by which the formula may err though it is right at a light load. */
  private static final double BEND = 0.015;

  /** The error at many servers was measured to be at most so many times that at two. */
  private static final double MOST_OF_LIGHT = 1.6;

  /** Under this error at a light load, the law of the wait has the right shape too. */
  private static final double CLOSE_SHAPE = 0.03;

  /** A wait so rare moves no quantile up to 0.99. */
  private static final double RARE_WAIT = 1e-5;

  private final WaitFormula chosen;
  private final double scv;
  private final QueueTheory exponential;
  private final QueueTheory constant;

  GeneralQueue(QueueSpec queue, WaitFormula chosen) {
    super(queue);
    this.chosen = chosen;
    scv = queue.service().scv();
    exponential = new ExponentialQueue(queue);
    constant = new ConstantQueue(queue);
  }

  /** The approximation, where it is known to be within 2% of the mean sojourn time. */
  static Optional<QueueTheory> withinBound(QueueSpec queue) {
    GeneralQueue theory = new GeneralQueue(queue, WaitFormula.AUTOMATIC);
    return theory.isTrusted()
            || theory.doubt(() -> 2 * theory.lightTrafficError())
                <= MEAN_BOUND * (theory.meanWait() + queue.service().mean())
        ? Optional.of(theory)
        : Optional.empty();
  }

  @Override
  boolean knowsQuantiles() {
    return isTrusted()
        || waitProbability() < RARE_WAIT
        || heavyTrafficError() < MEAN_BOUND * meanWait()
        || (scv <= 1 && hasShortTail() && lightTrafficError() < CLOSE_SHAPE);
  }

  /** Whether E[T³] is at most about that of a lognormal law, (E[T](1 + C²))³. */
  private boolean hasShortTail() {
    double unit = queue.service().mean() * (1 + scv);
    return queue.service().atoms().expect(time -> Math.pow(time / unit, 3)) < 1 + CLOSE_SHAPE;
  }

  /** A wait's quantile may lie near 0, where no approximation is within 5% of it. */
  @Override
  public Optional<SojournLaw> waitPlus(@Nullable Law service) {
    boolean usable =
        service != null || chosen != WaitFormula.AUTOMATIC || waitProbability() < RARE_WAIT;
    return usable ? super.waitPlus(service) : Optional.empty();
  }

  /**
   * Whether the user chose it, or the service is that of one kind of request on a star. A request
   * that has begun is never worse off than a fresh one, so that law has no long tail.
   */
  private boolean isTrusted() {
    return chosen != WaitFormula.AUTOMATIC || queue.service() instanceof BatchService;
  }

  /**
   * How far the mean wait may be off, given the relative error that the law's shape may cause. The
   * accuracy benchmark tests this against simulation.
   */
  private double doubt(DoubleSupplier ofShape) {
    // No law with these two moments is known to wait longer (Gupta et al. 2010).
    double longest = (1 + scv) * constant.meanWait();

    return Math.min(
        Math.min(longest, heavyTrafficError()),
        scv > MOST_SCV ? longest : (ofShape.getAsDouble() + BEND) * meanWait());
  }

  /**
   * The formula's relative error at two servers as the load tends to 0, which shows how unusual the
   * law's shape is. A wait is then the lesser of two residual services (Burman and Smith 1983).
   */
  private double lightTrafficError() {
    Atoms atoms = queue.service().atoms();
    double mean = atoms.expect(time -> time);
    // The wait over that of M/D/2 is 3/E[T]·∫P(R > t)² dt, and P(R > t) is straight between atoms.
    double exact = 0;
    double beyond = 0;
    double residual = 0;
    for (int i = atoms.size() - 1; i >= 0; i--) {
      beyond += atoms.mass(i);
      exact -= Math.pow(residual, 3) / beyond;
      residual += beyond * (atoms.time(i) - (i == 0 ? 0 : atoms.time(i - 1))) / mean;
      exact += Math.pow(residual, 3) / beyond;
    }
    return Math.abs(interpolate(1.5, 1) / exact - 1);
  }

  @Override
  public boolean isExact() {
    return false;
  }

  @Override
  public boolean hasRoughWait() {
    // The more requests wait, the less the shape of the law matters.
    double fading = 1 - Math.sqrt(waitProbability());
    return chosen == WaitFormula.AUTOMATIC
        && doubt(() -> MOST_OF_LIGHT * fading * lightTrafficError()) > WAIT_BOUND * meanWait();
  }

  /**
   * Lee and Longton's (1959), the paper's equation A.11, if it was chosen; else the interpolation.
   */
  @Override
  public double meanWait() {
    return chosen == WaitFormula.LEE_LONGTON
        ? (1 + scv) / 2 * exponential.meanWait()
        : interpolate(exponential.meanWait(), constant.meanWait());
  }

  /** From the waits of M/M/s and M/D/s: Page's (1972) straight line, or Kimura's (1986) form. */
  private double interpolate(double random, double fixed) {
    if (scv <= 1) {
      return scv * random + (1 - scv) * fixed;
    }
    // The ratio is at most 2, but for underflow.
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

  /** The wait is within one residual service of that at a single fast server (Brumelle 1971). */
  private double heavyTrafficError() {
    double residual = (1 + scv) / 2 * queue.service().mean();
    double single = SingleServerQueue.meanWait(queue.load(), queue.service()) / queue.servers();
    return Math.max(Math.abs(single - meanWait()), meanWait() - single + residual);
  }
}
