package qcs;

import qcs.simulation.RunPlan;
import qcs.solve.Result;
import tech.tablesaw.api.Table;

/** A simulation of every point of a sweep. Each gives the numbers that it would give alone. */
public final class SweepSimulation extends SimulationSettings<SweepSimulation> {
  private final Sweep<?> sweep;

  SweepSimulation(Sweep<?> sweep, RunPlan plan) {
    super(plan);
    this.sweep = sweep;
  }

  /**
   * Simulates every point.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, 4, 8).simulation().run()
   * }</pre>
   *
   * @throws IllegalArgumentException for points that cannot be simulated, such as window laws
   */
  public SweepResult run() {
    return new SweepResult(
        sweep.table(model -> serving(model).tables().results(result(model)), plan.threads()));
  }

  /**
   * As {@link Sweep#compare()}, simulated, with the 95% intervals of both times. That of their
   * relative difference spans the extremes of the two, and so errs on the wide side.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, 4, 8).simulation().compare()
   * }</pre>
   *
   * @throws IllegalArgumentException unless its points are stars
   */
  public Table compare() {
    return sweep.comparison(this::result, plan.threads());
  }

  @Override
  SweepSimulation with(RunPlan changed) {
    return new SweepSimulation(sweep, changed);
  }

  private Result result(Model<?> model) {
    return Result.simulated(serving(model).tables().problem(plan.packetByPacket()), plan);
  }

  private static ServingModel<?> serving(Model<?> model) {
    if (model instanceof ServingModel<?> serving) {
      return serving;
    }
    throw new IllegalArgumentException("a simulation needs a star or a queue, not " + model);
  }

  @Override
  public String toString() {
    return describe(sweep.points());
  }
}
