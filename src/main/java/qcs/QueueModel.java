package qcs;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import qcs.queueing.QueueSpec;
import qcs.queueing.WaitFormula;
import qcs.solve.Formulas;
import qcs.solve.Metric;
import qcs.solve.Solution;
import qcs.system.JobSystem;
import qcs.table.Distributions;
import qcs.table.QueueRows;
import qcs.table.Row;
import qcs.table.Simulable;
import qcs.table.SimulatedQueue;
import qcs.work.Numbers;
import qcs.work.Require;
import tech.tablesaw.api.Table;

/**
 * Poisson arrivals at identical first-in-first-out servers, with times in the user's unit. Each
 * result comes by the best method there is, which {@code metrics()} names. A blocked request counts
 * in no wait.
 */
public final class QueueModel extends ServingModel<QueueModel> {
  private final QueueSpec spec;
  private final Optional<WaitFormula> formula;

  QueueModel(QueueSpec spec, Optional<WaitFormula> formula) {
    this.spec = spec;
    this.formula = formula;
  }

  /**
   * With this rate of arrivals.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).arrivalRate(0.5)
   * }</pre>
   *
   * @param arrivalRate λ, in requests per unit of time; 0 or more
   * @throws IllegalArgumentException for a value outside that range
   */
  public QueueModel arrivalRate(double arrivalRate) {
    return with(new QueueSpec(arrivalRate, spec.service(), servers(), capacity()));
  }

  /**
   * The arrival rate λ, per unit of time.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).arrivalRate()
   * }</pre>
   */
  public double arrivalRate() {
    return spec.arrivalRate();
  }

  /**
   * With this law of the service time.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).service(deterministic(1))
   * }</pre>
   *
   * @param service a law, such as {@code exponential(1)}
   */
  public QueueModel service(Service service) {
    Require.present("service law", service);
    return with(new QueueSpec(arrivalRate(), service.law, servers(), capacity()));
  }

  /**
   * The law of the service time.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).service()
   * }</pre>
   */
  public Service service() {
    return new Service(spec.service());
  }

  /**
   * With so many servers.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).servers(2)
   * }</pre>
   *
   * @param servers s, from 1 to 100,000
   * @throws IllegalArgumentException for a value outside that range
   */
  public QueueModel servers(int servers) {
    return with(new QueueSpec(arrivalRate(), spec.service(), servers, capacity()));
  }

  /**
   * The number of servers, s.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).servers()
   * }</pre>
   */
  public int servers() {
    return spec.servers();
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
          "capacity", "at least the " + servers() + " servers, as it counts them too", places);
    }
    return with(new QueueSpec(arrivalRate(), spec.service(), servers(), places));
  }

  /**
   * The room for requests, K, or {@code UNLIMITED}.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).capacity()
   * }</pre>
   */
  public int capacity() {
    return spec.capacity();
  }

  /**
   * The offered load per server, ρ = λE[T]/s. With a capacity, it may be above 1.
   *
   * <pre>{@code
   * queue(2.4, exponential(1), 3).load()
   * }</pre>
   */
  public double load() {
    return spec.load();
  }

  /**
   * The mean number waiting, by Little's law: the admitted rate times E[W].
   *
   * <pre>{@code
   * queue(2.4, exponential(1), 3).meanQueueLength()
   * }</pre>
   */
  public double meanQueueLength() {
    return solution().number(Metric.waiting(arrivalRate()));
  }

  /**
   * The mean number waiting or in service: the admitted rate times the mean sojourn time.
   *
   * <pre>{@code
   * queue(2.4, exponential(1), 3).meanInSystem()
   * }</pre>
   */
  public double meanInSystem() {
    return solution().number(Metric.present(arrivalRate()));
  }

  /**
   * {@code in_system}, {@code probability} and {@code method}: the law of the number waiting or in
   * service. It is simulated where no formula is exact.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).inSystemDistribution()
   * }</pre>
   */
  public Table inSystemDistribution() {
    return solution()
        .formulas()
        .flatMap(Formulas::theory)
        .flatMap(theory -> Distributions.inSystem(spec, theory))
        .orElseGet(() -> simulate().inSystemDistribution());
  }

  @Override
  QueueModel self() {
    return this;
  }

  @Override
  QueueModel with(Parameter parameter, double value) {
    return switch (parameter) {
      case RATE -> arrivalRate(value);
      case SERVERS -> servers(parameter.count(value));
      // Unchecked against the servers, so that a sweep runs through K < s and marks it.
      case CAPACITY ->
          with(new QueueSpec(arrivalRate(), spec.service(), servers(), parameter.count(value)));
      case LOAD ->
          arrivalRate(Require.nonNegative("load", value) * servers() / spec.service().mean());
      default ->
          throw Require.refusal(
              "a queue's parameter", "RATE, LOAD, SERVERS or CAPACITY", parameter);
    };
  }

  @Override
  Row inputs() {
    return QueueRows.inputs(spec);
  }

  @Override
  Row results() {
    Solution solution = solution();
    return solution
        .formulas()
        .map(formulas -> QueueRows.results(spec, formulas.means()))
        .orElseGet(() -> simulable().results(solution.run()));
  }

  @Override
  Solution solution() {
    return Solution.of(JobSystem.of(spec), formula);
  }

  @Override
  Simulable simulable() {
    return new SimulatedQueue(spec);
  }

  private QueueModel with(QueueSpec changed) {
    return new QueueModel(changed, formula);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof QueueModel queue
        && spec.equals(queue.spec)
        && formula.equals(queue.formula);
  }

  @Override
  public int hashCode() {
    return Objects.hash(spec, formula);
  }

  @Override
  public String toString() {
    String rate = Numbers.rounded(arrivalRate(), 6);
    return spec.kendall() + " queue, arrival rate " + rate + ", service " + spec.service();
  }
}
