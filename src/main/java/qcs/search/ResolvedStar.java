package qcs.search;

import java.util.OptionalInt;
import qcs.network.Allocation;
import qcs.network.BatchRule;
import qcs.network.CriticalDistance;
import qcs.network.Network;
import qcs.network.StarSpec;
import qcs.network.StarSystem;
import qcs.queueing.Method;
import qcs.queueing.QueueTheory;
import qcs.queueing.Status;
import qcs.system.JobSystem;
import qcs.work.Require;

/**
 * A star with its strategy worked out, and what the formulas say of it.
 *
 * @param fixedBatch m, unless a rule chooses it for each request
 */
public record ResolvedStar(StarSpec spec, Network network, OptionalInt fixedBatch) {
  /** Finds the best batch, if the star asks for that. */
  public static ResolvedStar of(StarSpec spec) {
    Network network = spec.network();
    OptionalInt batch =
        spec.allocation() == Allocation.Named.BEST
            ? OptionalInt.of(BestBatch.of(network, spec.waitFormula()))
            : spec.givenBatch();
    return new ResolvedStar(spec, network, batch);
  }

  /** The most users with a load under 1; empty if an int cannot count them. */
  public static OptionalInt criticalUsers(StarSpec spec) {
    Network network = spec.network();
    return network.criticalUsers(lastToServe(spec, network));
  }

  /** The longest arm with a load under 1, in km. */
  public static double criticalDistance(StarSpec spec) {
    return CriticalDistance.of(
        spec,
        network ->
            spec.allocation() == Allocation.Named.BEST
                ? BestBatch.byLoad(network)
                : new int[] {lastToServe(spec, network)});
  }

  private static int lastToServe(StarSpec spec, Network network) {
    return spec.allocation() == Allocation.Named.BEST
        ? BestBatch.leastLoad(network)
        : spec.givenBatch().orElseThrow(ResolvedStar::adaptiveRefusal);
  }

  private static IllegalArgumentException adaptiveRefusal() {
    return new IllegalArgumentException(
        "the strategy adaptive has no one batch size, and so no formula: call simulate(), or"
            + " metrics() for a simulated table");
  }

  /** m; refused for an adaptive strategy. */
  public int batch() {
    return fixedBatch.orElseThrow(ResolvedStar::adaptiveRefusal);
  }

  /** Whether it serves; refused for an adaptive strategy. */
  public Status status() {
    return network.status(batch());
  }

  /** Whether the formulas give its wait, be that infinite. */
  public boolean hasFormula() {
    return fixedBatch.isPresent() && !(network.demand().varies() && serves());
  }

  /** Whether it is stable; refused for an adaptive strategy. */
  public boolean serves() {
    return status() == Status.STABLE;
  }

  /** The theory of a star that serves; refused where no formula holds. */
  public QueueTheory theory() {
    requireSteadyDemand();
    return QueueTheory.of(network.queue(batch()), spec.waitFormula());
  }

  /** What the simulator runs. It searches for the rule, if the star asks for that. */
  public JobSystem system(boolean packetByPacket) {
    StarSystem star = new StarSystem(network, packetByPacket);
    return fixedBatch.isPresent() ? star.fixed(batch()) : star.ruled(rule());
  }

  /** The user's rule, or the one found by search; refused for a fixed batch. */
  public BatchRule rule() {
    if (fixedBatch.isPresent()) {
      throw Require.refusal("the strategy of a star with a rule", "adaptive", "m = " + batch());
    }
    return spec.allocation() instanceof Allocation.Ruled ruled
        ? ruled.rule()
        : AdaptiveSearch.find(network);
  }

  /** Refuses a star whose demand changes. */
  public void requireSteadyDemand() {
    if (network.demand().varies()) {
      throw new IllegalArgumentException(
          "a demand that changes has no formula for the wait: call simulate(), or metrics() for a"
              + " simulated table");
    }
  }

  /** E[W], in µs. */
  public double meanWait() {
    return serves() ? theory().meanWait() : Double.POSITIVE_INFINITY;
  }

  /** Control time + wait + the mean service time, in µs. */
  public double meanSojourn(double wait) {
    return serves() ? network.controlTime() + wait + network.meanService(batch()) : wait;
  }

  /** How the formulas' numbers were obtained. */
  public Method method() {
    if (serves()) {
      return theory().method();
    }
    return !network.feasible(batch()) || network.service(batch()).isExact()
        ? Method.EXACT
        : Method.APPROXIMATE;
  }
}
