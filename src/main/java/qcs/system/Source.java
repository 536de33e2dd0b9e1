package qcs.system;

import qcs.law.Exponential;
import qcs.law.Law;
import qcs.queueing.QueueSpec;

/**
 * Where the jobs of all kinds come from.
 *
 * @param rate the arrivals per unit of time, averaged over the demand's period. With a population
 *     it is that of each member while it has no job in the system, and may be infinite.
 * @param shape the law of the gaps between arrivals, or of a member's pause; it is scaled to the
 *     rate
 * @param demand how the rate changes; only its shape counts
 * @param population {@link QueueSpec#UNLIMITED} for an open system
 */
public record Source(double rate, Law shape, Demand demand, int population) {
  private static final Law MEMORYLESS = new Exponential(1);

  /** A demand with fewer jobs in a period than this is no different from its mean. */
  private static final double FEWEST_IN_A_PERIOD = 1e-15;

  /** Gives all Poisson sources one shape, so that they are equal. */
  public Source {
    shape = shape instanceof Exponential ? MEMORYLESS : shape;
  }

  /** Steady Poisson arrivals. */
  public static Source poisson(double rate) {
    return new Source(rate, MEMORYLESS, Demand.STEADY, QueueSpec.UNLIMITED);
  }

  /** So many jobs, each of which is replaced as soon as it leaves. */
  public static Source closed(int population) {
    return new Source(Double.POSITIVE_INFINITY, MEMORYLESS, Demand.STEADY, population);
  }

  /** The same at a steady rate, of so many times its mean. */
  public Source steadyAt(double factor) {
    return new Source(rate * factor, shape, Demand.STEADY, population);
  }

  /** Whether arrivals do not depend on the jobs in the system. */
  public boolean isOpen() {
    return population == QueueSpec.UNLIMITED;
  }

  /** Whether its gaps or pauses are exponential. */
  public boolean isMemoryless() {
    return shape.equals(MEMORYLESS);
  }

  /** Whether it is open and its gaps have no memory. */
  public boolean isPoisson() {
    return isOpen() && isMemoryless();
  }

  /** Whether the rate changes over time. */
  public boolean varies() {
    return demand.varies() && rate * demand.period() > FEWEST_IN_A_PERIOD;
  }

  /** The arrival rate while the system is empty. */
  public double offeredRate() {
    return isOpen() ? rate : rate * population;
  }
}
