package qcs;

import qcs.simulation.RunPlan;
import qcs.table.Row;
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
    return new SweepResult(sweep.table(this::results, plan.threads()));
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
    return sweep.comparison(this::results, plan.threads());
  }

  @Override
  SweepSimulation with(RunPlan changed) {
    return new SweepSimulation(sweep, changed);
  }

  private Row results(Model<?> model) {
    return new SimulationResult(model, plan).results();
  }

  @Override
  public String toString() {
    return describe(sweep.points());
  }
}
