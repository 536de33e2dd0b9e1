package qcs;

import qcs.queueing.Status;
import qcs.simulation.RunPlan;
import qcs.solve.Metric;
import qcs.solve.Solution;
import qcs.table.Distributions;
import qcs.table.Heading;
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
    permits StarSettings, NetworkSettings, QueueSettings, QueueNetwork {
  ServingModel() {}

  /**
   * The mean wait E[W] of the served, in µs or a queue's own unit; infinite if it does not serve.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).meanWait()
   * }</pre>
   */
  public final double meanWait() {
    return solution().number(Metric.WAIT);
  }

  /**
   * Control time + E[W] + E[T], in µs or a queue's own unit; infinite if it does not serve.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).meanSojourn()
   * }</pre>
   */
  public final double meanSojourn() {
    return solution().number(Metric.SOJOURN);
  }

  /**
   * The share of the admitted requests that find every server busy; for M/M/s, Erlang's C formula.
   *
   * <pre>{@code
   * queue(2.4, exponential(1), 3).waitProbability()
   * }</pre>
   */
  public final double waitProbability() {
    return solution().number(Metric.WAITS);
  }

  /**
   * The share of the requests turned away; with no queue, Erlang's B formula, whatever the service
   * law.
   *
   * <pre>{@code
   * queue(2.4, exponential(1), 3).capacity(3).blockingProbability()
   * }</pre>
   */
  public final double blockingProbability() {
    return solution().number(Metric.BLOCKING);
  }

  /**
   * The least time within which this share of the served is done, in µs or a queue's own unit.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).sojournQuantile(0.99)
   * }</pre>
   *
   * @param level the share of the requests, above 0 and below 1, such as 0.99
   * @throws IllegalArgumentException for a value outside that range
   */
  public final double sojournQuantile(double level) {
    return solution().number(Metric.sojournQuantile(level));
  }

  /**
   * The least time within which this share of the served starts, in µs or a queue's own unit.
   *
   * <pre>{@code
   * queue(10, exponential(1), 14).waitQuantile(0.95)
   * }</pre>
   *
   * @param level the share of the requests, above 0 and below 1, such as 0.99
   * @throws IllegalArgumentException for a value outside that range
   */
  public final double waitQuantile(double level) {
    return solution().number(Metric.waitQuantile(level));
  }

  /**
   * The share of the served that wait no longer than this: the service level. It is 0 under
   * overload.
   *
   * <pre>{@code
   * queue(10, exponential(1), 14).waitWithin(0.1)
   * }</pre>
   *
   * @param time 0 or more, in µs or a queue's own unit
   * @throws IllegalArgumentException for a value outside that range
   */
  public final double waitWithin(double time) {
    return solution().number(Metric.waitWithin(time));
  }

  /**
   * The share of the served that are done within this time. It is 0 under overload.
   *
   * <pre>{@code
   * queue(10, exponential(1), 14).sojournWithin(2)
   * }</pre>
   *
   * @param time 0 or more, in µs or a queue's own unit
   * @throws IllegalArgumentException for a value outside that range
   */
  public final double sojournWithin(double time) {
    return solution().number(Metric.sojournWithin(time));
  }

  /**
   * The share of the requests that leave unserved, when their patience ends.
   *
   * <pre>{@code
   * queue(10, exponential(1), 14).patience(exponential(2)).abandonProbability()
   * }</pre>
   */
  public final double abandonProbability() {
    return solution().number(Metric.ABANDONMENT);
  }

  /**
   * The requests served in each µs, or in a queue's own unit of time.
   *
   * <pre>{@code
   * queue(10, exponential(1), 14).noQueue().throughput()
   * }</pre>
   */
  public final double throughput() {
    return solution().number(Metric.THROUGHPUT);
  }

  /**
   * The mean number waiting, with those that will leave unserved.
   *
   * <pre>{@code
   * queue(2.4, exponential(1), 3).meanQueueLength()
   * }</pre>
   */
  public final double meanQueueLength() {
    return solution().number(Metric.WAITING);
  }

  /**
   * The mean number waiting or in service.
   *
   * <pre>{@code
   * queue(2.4, exponential(1), 3).meanInSystem()
   * }</pre>
   */
  public final double meanInSystem() {
    return solution().number(Metric.PRESENT);
  }

  /**
   * The law of the sojourn time to its 0.9999 quantile: the time, {@code cumulative}, {@code
   * survival} and {@code method}.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).sojournDistribution()
   * }</pre>
   */
  public final Table sojournDistribution() {
    Solution solution = solution();
    Heading time = simulable().time();
    if (solution.status() != Status.STABLE) {
      return Distributions.endless(time);
    }
    return solution
        .formulas()
        .flatMap(
            known -> known.laws().map(laws -> Distributions.sojourn(time, laws, known.delay())))
        .orElseGet(() -> Distributions.sojourn(time, solution.run()));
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
   * Simulates it to 1%, with the default seed.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).simulate()
   * }</pre>
   */
  public final SimulationResult simulate() {
    return simulation().run();
  }

  abstract Solution solution();
}
