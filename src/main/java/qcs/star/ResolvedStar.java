package qcs.star;

import java.util.OptionalInt;
import qcs.network.Allocation;
import qcs.network.BatchRule;
import qcs.network.CodedLoss;
import qcs.network.StarQueue;
import qcs.network.StarSpec;
import qcs.network.StarSystem;
import qcs.queueing.Method;
import qcs.queueing.Status;
import qcs.search.AdaptiveSearch;
import qcs.search.BestBatch;
import qcs.solve.Solution;
import qcs.system.JobSystem;
import qcs.work.Require;

/**
 * A star with its strategy worked out.
 *
 * @param fixedBatch m, unless a rule chooses it for each request
 */
public record ResolvedStar(StarSpec spec, StarQueue network, OptionalInt fixedBatch) {
  /** Finds the best batch, if the star asks for that. */
  public static ResolvedStar of(StarSpec spec) {
    StarQueue network = spec.network();
    OptionalInt batch =
        spec.allocation() == Allocation.Named.BEST
            ? OptionalInt.of(BestBatch.of(network))
            : spec.givenBatch();
    return new ResolvedStar(spec, network, batch);
  }

  /** The most users with a load under 1; empty if an int cannot count them. */
  public static OptionalInt criticalUsers(StarSpec spec, StarQueue network) {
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

  private static int lastToServe(StarSpec spec, StarQueue network) {
    return spec.allocation() == Allocation.Named.BEST
        ? BestBatch.leastLoad(network)
        : spec.givenBatch().orElseThrow(ResolvedStar::adaptiveRefusal);
  }

  private static IllegalArgumentException adaptiveRefusal() {
    return new IllegalArgumentException(
        "the strategy adaptive has no one batch size, which this needs: see rule(), metrics() or"
            + " bestBatch()");
  }

  /** m; refused for an adaptive strategy. */
  public int batch() {
    return fixedBatch.orElseThrow(ResolvedStar::adaptiveRefusal);
  }

  /** Its numbers, each by the best method there is. */
  public Solution solution() {
    return fixedBatch.isPresent()
        ? network.solution(batch())
        : Solution.of(system(false), network.formula());
  }

  /**
   * How a solution's means were obtained. They are approximate if p is sampled, and an overload is
   * if the law of B is.
   */
  public Method method(Solution solution) {
    if (solution.method() == Method.EXACT && CodedLoss.isSampled(spec.loss())) {
      return Method.APPROXIMATE;
    }
    boolean overloaded = !solution.isSimulated() && solution.status() == Status.OVERLOADED;
    return overloaded && fixedBatch.isPresent() && !network.service(batch()).isExact()
        ? Method.APPROXIMATE
        : solution.method();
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
}
