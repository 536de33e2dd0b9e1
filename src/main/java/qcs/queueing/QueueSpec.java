package qcs.queueing;

import org.jspecify.annotations.Nullable;
import qcs.law.Exponential;
import qcs.law.Law;
import qcs.window.WindowProblem;
import qcs.work.Limit;
import qcs.work.Require;

/**
 * Arrivals at identical servers, with room for so many requests in the system.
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

  /**
   * Checks the values.
   *
   * @throws IllegalArgumentException for a negative rate, or a count under 1 or over its limit
   */
  public QueueSpec {
    arrivalRate = Require.nonNegative("arrival rate", arrivalRate);
    Require.present("service law", service);
    Require.present("law of the gaps", gaps);
    requireCount("servers", servers, Limit.STATIONS);
    requireCount("capacity (or UNLIMITED)", capacity, Limit.QUEUE_CAPACITY);
    requireCount("population (or UNLIMITED)", population, Limit.POPULATION);
  }

  /** Poisson arrivals of requests that never give up. */
  public QueueSpec(double arrivalRate, Law service, int servers, int capacity) {
    this(arrivalRate, service, servers, capacity, POISSON, null, UNLIMITED);
  }

  /** A queue that turns nobody away. */
  public QueueSpec(double arrivalRate, Law service, int servers) {
    this(arrivalRate, service, servers, UNLIMITED);
  }

  private static void requireCount(String name, int count, Limit limit) {
    if (count != UNLIMITED) {
      Require.count(name, count, 1, limit);
    }
  }

  /** The same with another arrival rate and service. */
  public QueueSpec withRequests(double rate, Law law) {
    return new QueueSpec(rate, law, servers, capacity, gaps, patience, population);
  }

  /** The same with gaps of this shape. */
  public QueueSpec withGaps(Law shape) {
    return new QueueSpec(arrivalRate, service, servers, capacity, shape, patience, population);
  }

  /** The same with this patience. */
  public QueueSpec withPatience(@Nullable Law law) {
    return new QueueSpec(arrivalRate, service, servers, capacity, gaps, law, population);
  }

  /** The same with so many sources. */
  public QueueSpec withPopulation(int sources) {
    return new QueueSpec(arrivalRate, service, servers, capacity, gaps, patience, sources);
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

  /** A bounded queue is stable at any finite load, unless it has less room than servers. */
  public Status status() {
    if (capacity < servers) {
      return Status.INFEASIBLE;
    }
    return load() < 1 || (bounded() && Double.isFinite(load())) ? Status.STABLE : Status.OVERLOADED;
  }

  /** Kendall's notation, such as M/D/3, M/M/2/10, M/M/2/∞/10 with a population, or M/M/5+M. */
  public String kendall() {
    return String.join("/", gaps.kendall(), service.kendall(), symbol(servers))
        + (limited() || closed() ? "/" + symbol(capacity) : "")
        + (closed() ? "/" + population : "")
        + (patience == null ? "" : "+" + patience.kendall());
  }

  private static String symbol(int count) {
    return count == UNLIMITED ? "∞" : Integer.toString(count);
  }
}
