package qcs;

import qcs.simulation.RunPlan;
import qcs.work.Limit;
import qcs.work.Numbers;
import qcs.work.Require;

/**
 * How to run a simulation. Each setting gives a new one.
 *
 * @param <S> the kind of simulation itself
 */
public abstract sealed class SimulationSettings<S extends SimulationSettings<S>>
    permits Simulation, SweepSimulation {
  final RunPlan plan;

  SimulationSettings(RunPlan plan) {
    this.plan = plan;
  }

  /**
   * With this seed; 1 by default. A seed gives the same numbers on any number of threads.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).simulation().seed(7).run()
   * }</pre>
   *
   * @param seed any whole number
   */
  public final S seed(long seed) {
    return with(
        new RunPlan(
            seed, plan.precision(), plan.requests(), plan.threads(), plan.packetByPacket()));
  }

  /**
   * Until the 95% half-width of the mean sojourn time is this share of it; 0.01 by default. A run
   * that has not got there in 2·10⁹ requests stops, and is not {@code converged()}.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).simulation().precision(0.05).run()
   * }</pre>
   *
   * @param precision above 0 and below 1; 0.05 is 5%
   * @throws IllegalArgumentException for a value outside that range
   */
  public final S precision(double precision) {
    Require.fraction("precision", precision);
    return with(
        new RunPlan(
            plan.seed(), precision, plan.requests(), plan.threads(), plan.packetByPacket()));
  }

  /**
   * For so many requests, warm-up included, whatever the precision.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).simulation().requests(100_000).run()
   * }</pre>
   *
   * @param requests from 1 to 10¹²
   * @throws IllegalArgumentException for a value outside that range
   */
  public final S requests(long requests) {
    Require.between("requests", requests, 1, Limit.SIMULATED_REQUESTS);
    return with(
        new RunPlan(
            plan.seed(), plan.precision(), requests, plan.threads(), plan.packetByPacket()));
  }

  /**
   * On so many threads; one for each core by default.
   *
   * <pre>{@code
   * queue(0.8, exponential(1), 1).simulation().threads(1).run()
   * }</pre>
   *
   * @param threads from 1 to 256
   * @throws IllegalArgumentException for a value outside that range
   */
  public final S threads(int threads) {
    Require.count("threads", threads, 1, Limit.THREADS);
    return with(
        new RunPlan(
            plan.seed(), plan.precision(), plan.requests(), threads, plan.packetByPacket()));
  }

  /**
   * By sending each batch and losing each packet, instead of drawing from the law of B.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).simulation().packetByPacket().precision(0.05).run()
   * }</pre>
   */
  public final S packetByPacket() {
    return with(new RunPlan(plan.seed(), plan.precision(), plan.requests(), plan.threads(), true));
  }

  abstract S with(RunPlan changed);

  final String describe(Object subject) {
    return "A simulation"
        + (plan.packetByPacket() ? ", packet by packet," : "")
        + " with seed "
        + plan.seed()
        + (plan.requests() > 0
            ? " for " + plan.requests() + " requests"
            : " to precision " + Numbers.exact(plan.precision()))
        + " of "
        + subject
        + "; call run()";
  }
}
