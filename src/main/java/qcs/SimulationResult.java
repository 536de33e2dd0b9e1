package qcs;

import java.util.List;
import java.util.Optional;
import qcs.model.Setting;
import qcs.model.network.ResolvedNetwork;
import qcs.simulation.Outcome;
import qcs.simulation.RunPlan;
import qcs.solve.Result;
import qcs.solve.Target;
import qcs.system.Quantity;
import qcs.table.Distributions;
import qcs.table.ModelTables;
import qcs.table.NetworkTables;
import qcs.table.NodeTables;
import qcs.table.PairTable;
import qcs.table.Runs;
import qcs.table.Tabular;
import qcs.work.Require;
import tech.tablesaw.api.Table;

/** What a simulation found. Times are in µs for a star, and in the user's unit for a queue. */
public final class SimulationResult implements Tabular {
  private final ServingModel<?> model;
  private final RunPlan plan;
  private final ModelTables tables;
  private final Result result;
  private final Optional<Outcome> run;

  SimulationResult(ServingModel<?> model, RunPlan plan) {
    this.model = model;
    this.plan = plan;
    tables = model.tables();
    result = Result.simulated(tables.problem(plan.packetByPacket()), plan);
    run = result.run();
  }

  /**
   * The mean waiting time, or queueing delay, of the requests that are served.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).simulate().meanWait()
   * }</pre>
   */
  public Estimate meanWait() {
    return new Estimate(result.get(Quantity.WAIT));
  }

  /**
   * The mean sojourn time, also called the latency or response time: control time, wait and service
   * together.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).simulate().meanSojourn()
   * }</pre>
   */
  public Estimate meanSojourn() {
    return new Estimate(result.get(Quantity.SOJOURN));
  }

  /**
   * A quantile, or percentile, of the sojourn time: the least time within which this share of the
   * requests is done. The level 0.99 gives the tail latency p99.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).simulate().sojournQuantile(0.99)
   * }</pre>
   *
   * @param level the share of the requests, above 0 and below 1, such as 0.99
   * @throws IllegalArgumentException for a value outside that range
   */
  public Estimate sojournQuantile(double level) {
    Require.fraction("quantile level", level);
    return new Estimate(result.law(Quantity.SOJOURN, Quantity.ALL).quantile(level));
  }

  /**
   * The probability of delay: the share of the admitted requests that find every server busy.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).simulate().waitProbability()
   * }</pre>
   */
  public Estimate waitProbability() {
    return new Estimate(result.get(Quantity.WAIT_PROBABILITY));
  }

  /**
   * The blocking or loss probability: the share of the requests that are turned away.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).capacity(3).simulate().blockingProbability()
   * }</pre>
   */
  public Estimate blockingProbability() {
    return new Estimate(result.get(Quantity.BLOCKING));
  }

  /**
   * A quantile, or percentile, of the waiting time: the least wait that this share of the served
   * does not exceed. The first question about the law of the wait takes a second run.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).simulate().waitQuantile(0.95)
   * }</pre>
   *
   * @param level the share of the requests, above 0 and below 1
   * @throws IllegalArgumentException for a value outside that range
   */
  public Estimate waitQuantile(double level) {
    Require.fraction("quantile level", level);
    return new Estimate(result.law(Quantity.WAIT, Quantity.ALL).quantile(level));
  }

  /**
   * The service level: the share of all arrivals that are served, and wait at most so long.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).simulate().waitWithin(2)
   * }</pre>
   *
   * @param time 0 or more, in the unit of the model's times
   * @throws IllegalArgumentException for a negative time
   */
  public Estimate waitWithin(double time) {
    Require.nonNegative("time", time);
    return new Estimate(result.law(Quantity.WAIT, Quantity.ALL).within(time));
  }

  /**
   * The share of all arrivals that are served, and are done within this time.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).simulate().sojournWithin(5)
   * }</pre>
   *
   * @param time 0 or more, in the unit of the model's times
   * @throws IllegalArgumentException for a negative time
   */
  public Estimate sojournWithin(double time) {
    Require.nonNegative("time", time);
    return new Estimate(result.law(Quantity.SOJOURN, Quantity.ALL).within(time));
  }

  /**
   * The probability of abandonment, or reneging: the share of the admitted requests that run out of
   * patience.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).simulate().abandonProbability()
   * }</pre>
   */
  public Estimate abandonProbability() {
    return new Estimate(result.get(Quantity.ABANDONMENT));
  }

  /**
   * The requests served per unit of time.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).capacity(3).simulate().throughput()
   * }</pre>
   */
  public Estimate throughput() {
    return new Estimate(result.get(Quantity.THROUGHPUT));
  }

  /**
   * The mean number of requests that wait or are served, over time.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).simulate().meanInSystem()
   * }</pre>
   */
  public Estimate meanInSystem() {
    return new Estimate(result.get(Quantity.IN_SYSTEM));
  }

  /**
   * The mean number of requests that wait, over time.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).simulate().meanQueueLength()
   * }</pre>
   */
  public Estimate meanQueueLength() {
    return new Estimate(result.get(Quantity.QUEUE_LENGTH));
  }

  /**
   * The requests simulated, warm-up included.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).simulate().requests()
   * }</pre>
   */
  public long requests() {
    return run.map(Outcome::requests).orElse(0L);
  }

  /**
   * Whether the mean sojourn time is finite and as precise as was asked; if only some kinds are
   * overloaded, that of the others.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).simulate().converged()
   * }</pre>
   */
  public boolean converged() {
    return run.map(Outcome::converged).orElse(false);
  }

  /**
   * The model's own columns, with the ends of the sojourn time's confidence interval and the
   * requests. The load and the mean service time come from formulas; {@code utilisation} is the
   * share of the time that the run found a server busy.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).simulate().metrics()
   * }</pre>
   */
  @Override
  public Table metrics() {
    return Runs.table(model.caption(), List.of(tables.inputs().putAll(tables.results(result))));
  }

  /**
   * One row for each kind of request, with its interval.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).requests(kind(2, 4, 0.9), kind(7, 8, 0.1)).simulate().byKind()
   * }</pre>
   *
   * @throws IllegalArgumentException for a model that has no kinds
   */
  public Table byKind() {
    return model.byGroup(result, Target.MEAN);
  }

  /**
   * As {@link #byKind()}, with a quantile of the sojourn time of each kind, and its interval.
   *
   * <pre>{@code
   * queue(1, jobs(0.3, exponential(1)), jobs(0.4, exponential(1))).simulate().byKind(0.95)
   * }</pre>
   *
   * @param level the share of the requests, above 0 and below 1, such as 0.99
   * @throws IllegalArgumentException for a value outside that range
   */
  public Table byKind(double level) {
    return model.byGroup(result, Target.quantile(level));
  }

  /**
   * For a network: one row for each pair of users, with its interval.
   *
   * <pre>{@code
   * ring(7, 2, 4).stations(6).request(7, 8).simulate().byPair()
   * }</pre>
   *
   * @throws IllegalArgumentException for any other model
   */
  public Table byPair() {
    if (!(tables instanceof NetworkTables network)) {
      throw Require.refusal("what byPair() is asked of", "a network", model);
    }
    ResolvedNetwork resolved = network.network();
    return PairTable.of(
        resolved,
        resolved.warning().isEmpty()
            ? result
            : Result.simulated(resolved.feasiblePart(plan.packetByPacket()), plan));
  }

  /**
   * For a model with a demand: the mean sojourn time, with its interval, by time of arrival.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).demand(1e5, time -> time < 2e4 ? 1.5 : 0.5).simulate().byTime()
   * }</pre>
   *
   * @throws IllegalArgumentException for a model that has no {@code demand}
   */
  public Table byTime() {
    return Runs.ofGroups(
        model.toString(),
        result,
        Runs.byTime(model.settings.get(Setting.DEMAND), result, tables.inMicroseconds()));
  }

  /**
   * The measured law of the sojourn time, in the columns of the model's own table of it.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).simulate().sojournDistribution()
   * }</pre>
   */
  public Table sojournDistribution() {
    return Distributions.sojourn(result, tables.inMicroseconds());
  }

  /**
   * The share of the time for which 0, 1, 2… requests are in the system. It takes a second run.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).simulate().inSystemDistribution()
   * }</pre>
   */
  public Table inSystemDistribution() {
    return Distributions.inSystem("Number in the system", result.inSystem());
  }

  /**
   * For a network of queues: one row for each node, with the interval of a visit's time.
   *
   * <pre>{@code
   * queueNetwork().node("cpu", exponential(0.1), 1).node("disk", exponential(0.3), 2).route("cpu", "disk", 0.8).route("disk", "cpu", 1).arrivals("cpu", 0.8).simulate().byNode()
   * }</pre>
   *
   * @throws IllegalArgumentException for any other model
   */
  public Table byNode() {
    if (!(tables instanceof NodeTables)) {
      throw Require.refusal("what byNode() is asked of", "a network of queues", model);
    }
    return byKind();
  }

  @Override
  public String toString() {
    return Runs.caption(model.toString(), result, true) + ": mean sojourn time " + meanSojourn();
  }
}
