package qcs;

import qcs.simulation.RunPlan;
import tech.tablesaw.api.Table;

/** A simulation of a star or a queue, ready to run. It chooses its own warm-up and length. */
public final class Simulation extends SimulationSettings<Simulation> {
  private final ServingModel<?> model;

  Simulation(ServingModel<?> model, RunPlan plan) {
    super(plan);
    this.model = model;
  }

  /**
   * Estimates the steady state. A system that has none gives infinite times at once.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).simulation().run()
   * }</pre>
   */
  public SimulationResult run() {
    return new SimulationResult(model, plan);
  }

  /**
   * The first requests of a system that starts empty, overloaded or not: when each arrived, started
   * and ended, what it held, its wait and its sojourn time. A blocked request has only its arrival.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).simulation().trace(20)
   * }</pre>
   *
   * @param count the requests, from 0 to 1,000,000
   * @throws IllegalArgumentException if no request can succeed
   */
  public Table trace(int count) {
    return model.tables().trace(plan, count);
  }

  @Override
  Simulation with(RunPlan changed) {
    return new Simulation(model, changed);
  }

  @Override
  public String toString() {
    return describe(model);
  }
}
