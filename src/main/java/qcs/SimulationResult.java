package qcs;

import java.util.List;
import qcs.simulation.Outcome;
import qcs.simulation.RunPlan;
import qcs.simulation.Simulator;
import qcs.table.Distributions;
import qcs.table.Row;
import qcs.table.Runs;
import qcs.table.Simulable;
import qcs.table.Tables;
import qcs.table.Tabular;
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
    outcome = Simulator.run(subject.scenario(), plan);
  }

  /** The mean wait of the requests that get in. */
  public Estimate meanWait() {
    return new Estimate(outcome.meanWait());
  }

  /** The mean of control time, wait and service. */
  public Estimate meanSojourn() {
    return new Estimate(outcome.meanSojourn());
  }

  /** The least time within which this share of the requests, such as 0.99, is done. */
  public Estimate sojournQuantile(double level) {
    return new Estimate(outcome.sojournQuantile(Require.fraction("quantile level", level)));
  }

  /** The share of the admitted requests that wait at all. */
  public Estimate waitProbability() {
    return new Estimate(outcome.waitProbability());
  }

  /** The share of the requests that are turned away. */
  public Estimate blockingProbability() {
    return new Estimate(outcome.blockingProbability());
  }

  /** The requests simulated, warm-up included. */
  public long requests() {
    return outcome.requests();
  }

  /** Whether the mean sojourn time is finite, and as precise as was asked. */
  public boolean converged() {
    return outcome.converged();
  }

  /** The model's own columns, with the ends of the sojourn time's interval and the requests. */
  @Override
  public Table metrics() {
    return Runs.table(model.toString(), List.of(model.inputs().putAll(results())));
  }

  /** For a star: one row for each kind of request, with its interval. */
  public Table byKind() {
    return Tables.of(caption(), subject.byKind(outcome));
  }

  /** For a star with a demand: the mean sojourn time, with its interval, by time of arrival. */
  public Table byTime() {
    return Tables.of(caption(), subject.byTime(outcome));
  }

  /** The measured law of the sojourn time, in the columns of the model's own table of it. */
  public Table sojournDistribution() {
    return Distributions.sojourn(subject.time(), outcome);
  }

  /** The share of the arrivals that find 0, 1, 2… requests in the system. It takes a second run. */
  public Table inSystemDistribution() {
    return Distributions.inSystem(Simulator.inSystem(subject.scenario(), plan, outcome));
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
