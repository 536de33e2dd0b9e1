package qcs.queueing;

import org.jspecify.annotations.Nullable;
import qcs.law.Exponential;
import qcs.law.Law;
import qcs.window.WindowProblem;

/**
 * The parameters that the formulas of a single queue take.
 *
 * @param arrivalRate with a population, that of each source while it has no request in the system
 * @param gaps the law between arrivals. Only its shape counts: it is scaled to the rate.
 * @param patience the law of the wait after which a request leaves; null if none does
 * @param population the number of sources, or {@link #UNLIMITED}
 */
public record QueueSpec(
    double arrivalRate,
    Law service,
    int servers,
    int capacity,
    Law gaps,
    @Nullable Law patience,
    int population) {
  /** Servers, places or sources without end. */
  public static final int UNLIMITED = WindowProblem.UNLIMITED;

  private static final Law POISSON = new Exponential(1);

  /** A load so close to 1 is 1 but for rounding, as in 10⁻⁴ · 10 · 1000. */
  private static final double ROUNDING = 1e-15;

  /** Poisson arrivals of requests that never give up. */
  public QueueSpec(double arrivalRate, Law service, int servers, int capacity) {
    this(arrivalRate, service, servers, capacity, POISSON, null, UNLIMITED);
  }

  /** A queue that turns nobody away. */
  public QueueSpec(double arrivalRate, Law service, int servers) {
    this(arrivalRate, service, servers, UNLIMITED);
  }

  /** The same with another arrival rate and service. */
  public QueueSpec withRequests(double rate, Law law) {
    return new QueueSpec(rate, law, servers, capacity, gaps, patience, population);
  }

  /** ρ = λE[T]/s, which is 0 for unlimited servers. */
  public static double load(double arrivalRate, double meanService, int servers) {
    double load = arrivalRate * meanService / servers;
    return servers == UNLIMITED && Double.isFinite(load)
        ? 0
        : Math.abs(load - 1) < ROUNDING ? 1 : load;
  }

  /** ρ = λE[T]/s, counting the requests that are turned away or leave. */
  public double load() {
    return load(arrivalRate, service.mean(), servers);
  }

  /** a = λE[T], in erlangs. */
  public double offered() {
    return arrivalRate * service.mean();
  }

  /** Whether it can turn a request away. */
  public boolean limited() {
    return capacity != UNLIMITED;
  }

  /** Whether the requests come from a limited population. */
  public boolean closed() {
    return population != UNLIMITED;
  }

  /** Whether the gaps are exponential. */
  public boolean poisson() {
    return gaps instanceof Exponential;
  }

  /** Whether a capacity, a population or impatience keeps the queue from growing. */
  public boolean bounded() {
    return limited() || closed() || patience != null;
  }

  /** Whether there are never more requests than servers, so that no order matters. */
  public boolean neverWaits() {
    return arrivalRate == 0 || Math.min(capacity, population) <= servers;
  }
}
