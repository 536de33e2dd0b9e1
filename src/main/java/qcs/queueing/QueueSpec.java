package qcs.queueing;

import qcs.law.Law;
import qcs.window.WindowProblem;
import qcs.work.Limit;
import qcs.work.Require;

/** Poisson arrivals at identical FIFO servers, with room for so many requests in the system. */
public record QueueSpec(double arrivalRate, Law service, int servers, int capacity) {
  /** The capacity of a queue that turns nobody away. */
  public static final int UNLIMITED = WindowProblem.UNLIMITED;

  /** A load so close to 1 is 1 but for rounding, as in 10⁻⁴ · 10 · 1000. */
  private static final double ROUNDING = 1e-15;

  /** Refuses values that can never be right. */
  public QueueSpec {
    arrivalRate = Require.nonNegative("arrival rate", arrivalRate);
    Require.present("service law", service);
    Require.count("servers", servers, 1, Limit.STATIONS);
    if (capacity != UNLIMITED) {
      Require.count("capacity (or UNLIMITED)", capacity, 1, Limit.QUEUE_CAPACITY);
    }
  }

  /** A queue that turns nobody away. */
  public QueueSpec(double arrivalRate, Law service, int servers) {
    this(arrivalRate, service, servers, UNLIMITED);
  }

  /** ρ = λE[T]/s. */
  public static double load(double arrivalRate, double meanService, int servers) {
    double load = arrivalRate * meanService / servers;
    return Math.abs(load - 1) < ROUNDING ? 1 : load;
  }

  /** ρ = λE[T]/s, counting the requests that are turned away. */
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

  /** A limited queue is stable at any finite load, unless it has less room than servers. */
  public Status status() {
    if (capacity < servers) {
      return Status.INFEASIBLE;
    }
    return load() < 1 || (limited() && Double.isFinite(load())) ? Status.STABLE : Status.OVERLOADED;
  }

  /** Kendall's notation, such as M/D/3 or M/M/2/10. */
  public String kendall() {
    return "M/" + service.kendall() + "/" + servers + (limited() ? "/" + capacity : "");
  }
}
