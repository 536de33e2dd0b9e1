package qcs;

import org.jspecify.annotations.Nullable;
import qcs.model.Setting;
import qcs.model.Settings;
import qcs.simulation.RunPlan;
import qcs.solve.PlainNumbers;
import qcs.solve.Result;
import qcs.solve.Target;
import qcs.system.Quantity;
import qcs.table.Distributions;
import qcs.table.ModelTables;
import qcs.table.Row;
import qcs.table.Runs;
import tech.tablesaw.api.Table;

/**
 * The words that every model has which serves requests. It is not a name to use.
 *
 * <p>A number is exact if it can be, else from a formula within 2% of the mean sojourn time, else
 * simulated, with a note of its interval. Times are in µs, but in your own unit for a queue.
 *
 * @param <M> the kind of model itself
 */
public abstract sealed class ServingModel<M extends ServingModel<M>> extends Model<M>
    permits WaitingModel, QueueNetwork {
  final Settings settings;

  ServingModel(Settings settings) {
    this.settings = settings;
  }

  /**
   * The mean waiting time E[W], or queueing delay, of the served requests: a call centre's average
   * speed of answer (ASA). It is in µs or a queue's own unit, and infinite if the model does not
   * serve. For M/G/1 it is the Pollaczek–Khinchine formula. It is simulated where no formula is
   * within 10% of it.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).meanWait()
   * }</pre>
   */
  public final double meanWait() {
    return numbers().get(Quantity.WAIT);
  }

  /**
   * The mean sojourn time, also called the latency, response time or time in system: how long a
   * served request takes from its arrival to its end. It is control time + E[W] + E[T], in µs or a
   * queue's own unit, and infinite if the model does not serve.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).meanSojourn()
   * }</pre>
   */
  public final double meanSojourn() {
    return numbers().get(Quantity.SOJOURN);
  }

  /**
   * The probability of delay: the share of the admitted requests that find every server busy. For
   * M/M/s it is the Erlang C formula.
   *
   * <pre>{@code
   * queue(2.4, exponential(1), 3).waitProbability()
   * }</pre>
   */
  public final double waitProbability() {
    return numbers().get(Quantity.WAIT_PROBABILITY);
  }

  /**
   * The blocking or loss probability: the share of the requests that are turned away. With no queue
   * it is the Erlang B formula, whatever the service law.
   *
   * <pre>{@code
   * queue(2.4, exponential(1), 3).capacity(3).blockingProbability()
   * }</pre>
   */
  public final double blockingProbability() {
    return numbers().get(Quantity.BLOCKING);
  }

  /**
   * A quantile, or percentile, of the sojourn time: the least time within which this share of the
   * requests that are not lost is done. It is in µs or a queue's own unit. The level 0.5 gives the
   * median, and 0.99 the tail latency p99.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).sojournQuantile(0.99)
   * }</pre>
   *
   * @param level the share of the requests, above 0 and below 1, such as 0.99
   * @throws IllegalArgumentException for a value outside that range
   */
  public final double sojournQuantile(double level) {
    return numbers().quantile(Quantity.SOJOURN, level);
  }

  /**
   * A quantile, or percentile, of the waiting time: the least time within which this share of the
   * requests that are not lost starts. It is in µs or a queue's own unit.
   *
   * <pre>{@code
   * queue(10, exponential(1), 14).waitQuantile(0.95)
   * }</pre>
   *
   * @param level the share of the requests, above 0 and below 1, such as 0.99
   * @throws IllegalArgumentException for a value outside that range
   */
  public final double waitQuantile(double level) {
    return numbers().quantile(Quantity.WAIT, level);
  }

  /**
   * The service level of an SLA: the share of all arrivals that are served, and wait no longer than
   * this. A request that is lost, or that overload never serves, counts against it.
   *
   * <pre>{@code
   * queue(10, exponential(1), 14).waitWithin(0.1)
   * }</pre>
   *
   * @param time 0 or more, in µs or a queue's own unit
   * @throws IllegalArgumentException for a value outside that range
   */
  public final double waitWithin(double time) {
    return numbers().within(Quantity.WAIT, time);
  }

  /**
   * The share of all arrivals that are served and done within this time, and so meet a deadline on
   * their latency.
   *
   * <pre>{@code
   * queue(10, exponential(1), 14).sojournWithin(2)
   * }</pre>
   *
   * @param time 0 or more, in µs or a queue's own unit
   * @throws IllegalArgumentException for a value outside that range
   */
  public final double sojournWithin(double time) {
    return numbers().within(Quantity.SOJOURN, time);
  }

  /**
   * The probability of abandonment, or reneging: the share of the requests that leave unserved when
   * their patience ends. With exponential patience, M/M/s is the Erlang A model.
   *
   * <pre>{@code
   * queue(10, exponential(1), 14).patience(exponential(2)).abandonProbability()
   * }</pre>
   */
  public final double abandonProbability() {
    return numbers().get(Quantity.ABANDONMENT);
  }

  /**
   * The throughput: the requests served in each µs, or in a queue's own unit of time.
   *
   * <pre>{@code
   * queue(10, exponential(1), 14).noQueue().throughput()
   * }</pre>
   */
  public final double throughput() {
    return numbers().get(Quantity.THROUGHPUT);
  }

  /**
   * The mean queue length Lq, or backlog: the number waiting, with those that will leave unserved.
   *
   * <pre>{@code
   * queue(2.4, exponential(1), 3).meanQueueLength()
   * }</pre>
   */
  public final double meanQueueLength() {
    return numbers().get(Quantity.QUEUE_LENGTH);
  }

  /**
   * The mean number in system, waiting or in service: the L of Little's law.
   *
   * <pre>{@code
   * queue(2.4, exponential(1), 3).meanInSystem()
   * }</pre>
   */
  public final double meanInSystem() {
    return numbers().get(Quantity.IN_SYSTEM);
  }

  /**
   * The distribution (CDF and tail) of the sojourn time, or latency, to its 0.9999 quantile. Its
   * columns are the time, {@code cumulative}, {@code survival} and {@code method}.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).sojournDistribution()
   * }</pre>
   */
  public final Table sojournDistribution() {
    return Distributions.sojourn(numbers().result(), tables().inMicroseconds());
  }

  /**
   * A simulation of it, to set up and run, or to trace.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).simulation().seed(7).run()
   * }</pre>
   */
  public final Simulation simulation() {
    return new Simulation(this, RunPlan.DEFAULT);
  }

  /**
   * Runs a discrete-event simulation with the default seed, until the confidence interval of the
   * mean sojourn time is within 1%.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).simulate()
   * }</pre>
   */
  public final SimulationResult simulate() {
    return simulation().run();
  }

  /** The same kind of model with other settings. */
  abstract M with(Settings changed);

  abstract ModelTables tables();

  final <T> M set(Setting<T> setting, T value) {
    return with(settings.with(setting, value));
  }

  /** Its results, each by the best method there is. */
  final Result result() {
    return Result.of(tables().problem(false));
  }

  PlainNumbers numbers() {
    return new PlainNumbers(result());
  }

  /** A table with a row for each of its groups. */
  final Table byGroup(Result result, Target target) {
    return Runs.ofGroups(caption(), result, tables().byKind(result, target));
  }

  @Override
  final Row inputs() {
    return tables().inputs();
  }

  @Override
  final Row results() {
    ModelTables tables = tables();
    return tables.results(Result.of(tables.problem(false)));
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof ServingModel<?> model
        && getClass() == model.getClass()
        && settings.equals(model.settings);
  }

  @Override
  public final int hashCode() {
    return settings.hashCode();
  }
}
