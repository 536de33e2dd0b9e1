package qcs;

import qcs.simulation.RunPlan;

/**
 * The words that every model has which serves requests. It is not a name to use.
 *
 * @param <M> the kind of model itself
 */
public abstract sealed class ServingModel<M extends ServingModel<M>> extends Model<M>
    permits StarSettings, QueueModel {
  ServingModel() {}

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
}
