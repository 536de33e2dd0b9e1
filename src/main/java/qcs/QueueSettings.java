package qcs;

import java.util.Optional;
import java.util.function.ToIntBiFunction;
import qcs.discipline.Job;
import qcs.law.Law;
import qcs.law.Mixture;
import qcs.model.Setting;
import qcs.model.Settings;
import qcs.model.queue.SingleQueue;
import qcs.work.Require;

/** The words that set a queue's inputs, and read them back. It is not a name to use. */
public abstract sealed class QueueSettings extends WaitingModel<QueueModel> permits QueueModel {
  QueueSettings(Settings settings) {
    super(settings);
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
    return set(Setting.ARRIVAL_RATE, arrivalRate);
  }

  /**
   * The arrival rate λ, per unit of time.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).arrivalRate()
   * }</pre>
   */
  public double arrivalRate() {
    return settings.get(Setting.ARRIVAL_RATE);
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
    return set(
        Setting.JOBS,
        settings.get(Setting.JOBS).stream()
            .map(kind -> new Mixture.Part(law, kind.share()))
            .toList());
  }

  /**
   * The law of the service time, over all kinds.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).service()
   * }</pre>
   */
  public Service service() {
    return new Service(SingleQueue.service(settings));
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
    return set(Setting.SERVERS, servers);
  }

  /**
   * The number of servers, s.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).servers()
   * }</pre>
   */
  public int servers() {
    return settings.get(Setting.SERVERS);
  }

  /**
   * With a queue at each server, and your rule for which one a job joins: load balancing, such as
   * joining the shortest queue. Each has the order of service, and all share the capacity.
   *
   * <pre>{@code
   * queue(1.8, exponential(1), 2).dispatch((job, present) -> present[0] <= present[1] ? 0 : 1)
   * }</pre>
   *
   * @param rule from a job and the jobs present at each server, that in service included, to a
   *     server counted from 0; it is asked on several threads
   */
  public QueueModel dispatch(ToIntBiFunction<Job, int[]> rule) {
    return set(Setting.DISPATCH, Optional.of(Require.present("dispatch rule", rule)));
  }

  /**
   * With so many sources, each of which sends at the arrival rate while it has no request in the
   * system: the finite-source, machine-repair or Engset model.
   *
   * <pre>{@code
   * queue(0.1, exponential(1), 2).population(10).throughput()
   * }</pre>
   *
   * @param sources from 1 to 1,000,000; {@code UNLIMITED} by default
   * @throws IllegalArgumentException for a value outside that range
   */
  public QueueModel population(int sources) {
    return set(Setting.POPULATION, sources);
  }

  @Override
  QueueModel with(Parameter parameter, double value) {
    return switch (parameter) {
      case RATE -> arrivalRate(value);
      case SERVERS -> servers(parameter.count(value));
      // Unchecked against the servers, so that a sweep runs through K < s and marks it.
      case CAPACITY -> set(Setting.CAPACITY, parameter.count(value));
      case POPULATION -> population(parameter.count(value));
      case LOAD -> arrivalRate(rateAt(Require.nonNegative("load", value)));
      default ->
          throw Require.refusal(
              "a queue's parameter",
              "RATE, LOAD, SERVERS, CAPACITY, ORDER or POPULATION",
              parameter);
    };
  }

  private double rateAt(double load) {
    if (servers() == Qcs.UNLIMITED) {
      throw Require.refusal(
          "the servers of a queue whose LOAD is varied", "a number (or vary RATE)", "UNLIMITED");
    }
    double sources =
        settings.has(Setting.POPULATION)
            ? settings.get(Setting.POPULATION)
            : settings.get(Setting.DEMAND).meanFactor();
    return load * servers() / service().mean() / sources;
  }
}
