package qcs;

import java.util.List;
import qcs.simulation.Outcome;
import qcs.simulation.RunPlan;
import qcs.simulation.Simulator;
import qcs.table.Distributions;
import qcs.table.NodeRows;
import qcs.table.Row;
import qcs.table.Runs;
import qcs.table.Simulable;
import qcs.table.Tables;
import qcs.table.Tabular;
import qcs.table.network.SimulatedGraph;
import qcs.work.Require;
import tech.tablesaw.api.Table;

/** What a simulation found. Times are in µs for a star, and in the user's unit for a queue. */
public final class SimulationResult implements Tabular {
  private final Model<?> model;
  private final RunPlan plan;
  private final Simulable subject;
  private final Outcome outcome;

  SimulationResult(Model<?> model, RunPlan plan) {
    this.model = model;
    this.plan = plan;
    subject = model.simulable();
    outcome = Simulator.run(subject.system(plan), plan);
  }

  /** The default run, which is done already. */
  SimulationResult(Model<?> model, Outcome outcome) {
    this.model = model;
    this.outcome = outcome;
    plan = RunPlan.DEFAULT;
    subject = model.simulable();
  }

  /**
   * The mean wait of the requests that are served.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).simulate().meanWait()
   * }</pre>
   */
  public Estimate meanWait() {
    return new Estimate(outcome.all().meanWait());
  }

  /**
   * The mean of control time, wait and service.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).simulate().meanSojourn()
   * }</pre>
   */
  public Estimate meanSojourn() {
    return new Estimate(outcome.meanSojourn());
  }

  /**
   * The least time within which this share of the requests, such as 0.99, is done.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).simulate().sojournQuantile(0.99)
   * }</pre>
   *
   * @param level the share of the requests, above 0 and below 1, such as 0.99
   * @throws IllegalArgumentException for a value outside that range
   */
  public Estimate sojournQuantile(double level) {
    return new Estimate(outcome.sojournQuantile(Require.fraction("quantile level", level)));
  }

  /**
   * The share of the admitted requests that find every server busy.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).simulate().waitProbability()
   * }</pre>
   */
  public Estimate waitProbability() {
    return new Estimate(outcome.all().waitProbability());
  }

  /**
   * The share of the requests that are turned away.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).capacity(3).simulate().blockingProbability()
   * }</pre>
   */
  public Estimate blockingProbability() {
    return new Estimate(outcome.all().blockingProbability());
  }

  /**
   * The least wait that this share of the served, such as 0.95, does not exceed. The first question
   * about the law of the wait takes a second run.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).simulate().waitQuantile(0.95)
   * }</pre>
   *
   * @param level the share of the requests, above 0 and below 1
   * @throws IllegalArgumentException for a value outside that range
   */
  public Estimate waitQuantile(double level) {
    return new Estimate(outcome.waitQuantile(Require.fraction("quantile level", level)));
  }

  /**
   * The share of the served that wait at most so long: the service level.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).simulate().waitWithin(2)
   * }</pre>
   *
   * @param time 0 or more, in the unit of the model's times
   * @throws IllegalArgumentException for a negative time
   */
  public Estimate waitWithin(double time) {
    return new Estimate(outcome.waitWithin(Require.nonNegative("time", time)));
  }

  /**
   * The share of the served that are done within this time.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).simulate().sojournWithin(5)
   * }</pre>
   *
   * @param time 0 or more, in the unit of the model's times
   * @throws IllegalArgumentException for a negative time
   */
  public Estimate sojournWithin(double time) {
    return new Estimate(outcome.sojournWithin(Require.nonNegative("time", time)));
  }

  /**
   * The share of the admitted requests that run out of patience.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).simulate().abandonProbability()
   * }</pre>
   */
  public Estimate abandonProbability() {
    return new Estimate(outcome.all().abandonProbability());
  }

  /**
   * The requests served per unit of time.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).capacity(3).simulate().throughput()
   * }</pre>
   */
  public Estimate throughput() {
    return new Estimate(outcome.all().throughput());
  }

  /**
   * The mean number of requests that wait or are served, over time.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).simulate().meanInSystem()
   * }</pre>
   */
  public Estimate meanInSystem() {
    return new Estimate(outcome.all().meanInSystem());
  }

  /**
   * The mean number of requests that wait, over time.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).simulate().meanQueueLength()
   * }</pre>
   */
  public Estimate meanQueueLength() {
    return new Estimate(outcome.all().meanQueueLength());
  }

  /**
   * The requests simulated, warm-up included.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).simulate().requests()
   * }</pre>
   */
  public long requests() {
    return outcome.requests();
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
    return outcome.converged();
  }

  /**
   * The model's own columns, with the ends of the sojourn time's interval and the requests. The
   * load and the mean service time come from formulas; {@code utilisation} is the share of the time
   * that the run found a server busy.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).simulate().metrics()
   * }</pre>
   */
  @Override
  public Table metrics() {
    return Runs.table(model.caption(), List.of(model.inputs().putAll(results())));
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
    return Tables.of(caption(), subject.byKind(outcome));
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
    if (subject instanceof SimulatedGraph network) {
      return network.byPair(plan, outcome);
    }
    throw Require.refusal("what byPair() is asked of", "a network", model);
  }

  /**
   * For a star with a demand: the mean sojourn time, with its interval, by time of arrival.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).demand(1e5, time -> time < 2e4 ? 1.5 : 0.5).simulate().byTime()
   * }</pre>
   *
   * @throws IllegalArgumentException for a model that has no {@code demand}
   */
  public Table byTime() {
    return Tables.of(caption(), subject.byTime(outcome));
  }

  /**
   * The measured law of the sojourn time, in the columns of the model's own table of it.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).simulate().sojournDistribution()
   * }</pre>
   */
  public Table sojournDistribution() {
    return Distributions.sojourn(subject.time(), outcome);
  }

  /**
   * The share of the arrivals that find 0, 1, 2… requests in the system. It takes a second run.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).simulate().inSystemDistribution()
   * }</pre>
   */
  public Table inSystemDistribution() {
    return Distributions.inSystem(Simulator.inSystem(subject.system(plan), plan, outcome));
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
    if (!(subject instanceof NodeRows)) {
      throw Require.refusal("what byNode() is asked of", "a network of queues", model);
    }
    return byKind();
  }

  Row results() {
    return subject.results(outcome);
  }

  private String caption() {
    return (converged() || requests() == 0 ? "" : "Not converged: ") + model;
  }

  @Override
  public String toString() {
    return caption() + ": mean sojourn time " + meanSojourn();
  }
}
