package qcs;

import java.util.List;
import java.util.Optional;
import qcs.law.Law;
import qcs.queueing.Order;
import qcs.queueing.QueueSpec;
import qcs.queueing.WaitFormula;
import qcs.system.JobKind;
import qcs.system.JobSystem;
import qcs.system.Source;
import qcs.window.WindowProblem;
import qcs.work.Require;

/** The words that set a queue's inputs, and read them back. It is not a name to use. */
public abstract sealed class QueueSettings extends ServingModel<QueueModel> permits QueueModel {
  final JobSystem system;
  final Optional<WaitFormula> formula;

  /** The system with its kinds as one. Making it checks the values. */
  final QueueSpec spec;

  QueueSettings(JobSystem system, Optional<WaitFormula> formula) {
    this.system = system;
    this.formula = formula;
    spec = system.queue();
  }

  /**
   * With this rate of arrivals: of all kinds together, or of each source of a population.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).arrivalRate(0.5)
   * }</pre>
   *
   * @param arrivalRate λ, in requests per unit of time; 0 or more
   * @throws IllegalArgumentException for a value outside that range
   */
  public QueueModel arrivalRate(double arrivalRate) {
    Source source = system.source();
    double rate = Require.nonNegative("arrival rate", arrivalRate);
    return with(
        system.withSource(new Source(rate, source.shape(), source.demand(), source.population())));
  }

  /**
   * The arrival rate λ, per unit of time.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).arrivalRate()
   * }</pre>
   */
  public double arrivalRate() {
    return system.rate();
  }

  /**
   * With this law of the service time, for every kind.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).service(deterministic(1))
   * }</pre>
   *
   * @param service a law, such as {@code exponential(1)}
   */
  public QueueModel service(Service service) {
    Law law = Require.present("service law", service).law;
    return with(
        system.withKinds(
            system.kinds().stream().map(kind -> new JobKind(kind.share(), law)).toList()));
  }

  /**
   * The law of the service time, over all kinds.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).service()
   * }</pre>
   */
  public Service service() {
    return new Service(system.service());
  }

  /**
   * With so many servers.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).servers(2)
   * }</pre>
   *
   * @param servers s, from 1 to 100,000, or {@code UNLIMITED}
   * @throws IllegalArgumentException for a value outside that range
   */
  public QueueModel servers(int servers) {
    return with(system.withPools(List.of(servers)));
  }

  /**
   * The number of servers, s.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).servers()
   * }</pre>
   */
  public int servers() {
    return system.servers();
  }

  /**
   * With room for so many requests, so that any more are turned away; {@code UNLIMITED} by default.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).capacity(5)
   * }</pre>
   *
   * @param places K, those in service included: at least the servers, or {@code UNLIMITED}
   * @throws IllegalArgumentException for a value outside that range
   */
  public QueueModel capacity(int places) {
    if (places < servers()) {
      throw Require.refusal(
          "capacity",
          "at least the " + WindowProblem.windowText(servers()) + " servers, as it counts them too",
          places);
    }
    return with(system.withCapacity(places));
  }

  /**
   * The room for requests, K, or {@code UNLIMITED}.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).capacity()
   * }</pre>
   */
  public int capacity() {
    return system.capacity();
  }

  /**
   * A request that cannot start at once is lost: the capacity follows the servers.
   *
   * <pre>{@code
   * queue(10, exponential(1), 14).noQueue().blockingProbability()
   * }</pre>
   */
  public QueueModel noQueue() {
    return with(system.withoutQueue());
  }

  /**
   * With this order of service; {@code FIFO} by default. The wait is the sojourn time less the
   * service.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).order(SHORTEST_REMAINING)
   * }</pre>
   *
   * @param order {@code FIFO}, {@code LIFO}, {@code RANDOM_ORDER}, {@code PRIORITY} or {@code
   *     SHORTEST_FIRST}; or one that interrupts and resumes: {@code PREEMPTIVE_PRIORITY}, {@code
   *     SHORTEST_REMAINING} or {@code PROCESSOR_SHARING}
   */
  public QueueModel order(Order order) {
    return with(system.withOrder(Require.present("order", order)));
  }

  /**
   * A request that has waited so long leaves; by default none does. Times are those of the served.
   *
   * <pre>{@code
   * queue(48, exponential(1), 50).patience(exponential(2)).abandonProbability()
   * }</pre>
   *
   * @param law such as {@code exponential(2)}, or {@code deterministic(2)} for a deadline
   */
  public QueueModel patience(Service law) {
    return with(system.withPatience(Require.present("patience", law).law));
  }

  /**
   * With so many sources, each of which sends at the arrival rate while it has no request in the
   * system.
   *
   * <pre>{@code
   * queue(0.1, exponential(1), 2).population(10).throughput()
   * }</pre>
   *
   * @param sources from 1 to 1,000,000; {@code UNLIMITED} by default
   * @throws IllegalArgumentException for a value outside that range
   */
  public QueueModel population(int sources) {
    return with(system.withSource(system.source().withPopulation(sources)));
  }

  /**
   * With gaps between arrivals of this law, scaled to the arrival rate; exponential by default.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).arrivalShape(erlang(2, 1))
   * }</pre>
   *
   * @param law such as {@code hyperexponential(1, 4)} for bursts; its mean plays no part
   */
  public QueueModel arrivalShape(Service law) {
    return with(
        system.withSource(system.source().withShape(Require.present("arrival shape", law).law)));
  }

  /**
   * With this formula for the wait of M/G/s, whatever its error. By default the best method is
   * picked.
   *
   * <pre>{@code
   * queue(1, lognormal(1, 4), 2).waitFormula(LEE_LONGTON).meanWait()
   * }</pre>
   *
   * @param formula {@code INTERPOLATED}, or the paper's {@code LEE_LONGTON}
   */
  public QueueModel waitFormula(WaitFormula formula) {
    return new QueueModel(system, Optional.of(Require.present("wait formula", formula)));
  }

  @Override
  QueueModel with(Parameter parameter, double value) {
    return switch (parameter) {
      case RATE -> arrivalRate(value);
      case SERVERS -> servers(parameter.count(value));
      // Unchecked against the servers, so that a sweep runs through K < s and marks it.
      case CAPACITY -> with(system.withCapacity(parameter.count(value)));
      case POPULATION -> population(parameter.count(value));
      case LOAD -> arrivalRate(rateAt(Require.nonNegative("load", value)));
      default ->
          throw Require.refusal(
              "a queue's parameter",
              "RATE, LOAD, SERVERS, CAPACITY, ORDER or POPULATION",
              parameter);
    };
  }

  @Override
  QueueModel with(Order order) {
    return order(order);
  }

  private double rateAt(double load) {
    if (servers() == Qcs.UNLIMITED) {
      throw Require.refusal(
          "the servers of a queue whose LOAD is varied", "a number (or vary RATE)", "UNLIMITED");
    }
    return load * servers() / spec.service().mean() / (spec.closed() ? spec.population() : 1);
  }

  private QueueModel with(JobSystem changed) {
    return new QueueModel(changed, formula);
  }
}
