package qcs.model.star;

import java.util.OptionalInt;
import qcs.model.BestBatch;
import qcs.model.Circuits;
import qcs.model.PacketLog;
import qcs.model.Setting;
import qcs.model.Settings;
import qcs.network.Allocation;
import qcs.network.BatchRule;
import qcs.solve.Problem;
import qcs.work.BoundedCache;
import qcs.work.Require;

/**
 * A star with its strategy worked out.
 *
 * @param fixedBatch m, unless a rule chooses it for each request
 */
public record ResolvedStar(StarModel model, OptionalInt fixedBatch) {
  private static final BoundedCache<StarModel, Integer> BEST =
      BoundedCache.ofMegabytes(1, batch -> 400);

  /** Finds the best batch, if the star asks for that. */
  public static ResolvedStar of(Settings settings) {
    StarModel model = StarModel.of(settings);
    return new ResolvedStar(
        model,
        settings.get(Setting.STRATEGY) == Allocation.Named.BEST
            ? OptionalInt.of(bestBatch(model))
            : Circuits.givenBatch(settings, model.largest()));
  }

  static int bestBatch(StarModel model) {
    return BEST.get(model, same -> BestBatch.of(model, model.queue().loses()));
  }

  static IllegalArgumentException adaptiveRefusal() {
    return new IllegalArgumentException(
        "the strategy adaptive has no one batch size, which this needs: see rule(), metrics() or bestBatch()");
  }

  /** The batch size m; it is refused for an adaptive strategy. */
  public int batch() {
    return fixedBatch.orElseThrow(ResolvedStar::adaptiveRefusal);
  }

  /** What the solvers get. It searches for the rule, if the star asks for that. */
  public Problem problem(boolean packetByPacket) {
    return problem(model, packetByPacket);
  }

  /** The problem of one run that sends each packet, and records them. */
  public Problem problem(PacketLog log) {
    return problem(model.recordingIn(log), true);
  }

  private Problem problem(StarModel star, boolean packetByPacket) {
    return fixedBatch.isPresent()
        ? star.problem(batch(), packetByPacket)
        : star.problem(rule(), packetByPacket);
  }

  /** The user's rule, or the one found by search; it is refused for a fixed batch. */
  public BatchRule rule() {
    if (fixedBatch.isPresent()) {
      throw Require.refusal("the strategy of a star with a rule", "adaptive", "m = " + batch());
    }
    return model.settings().get(Setting.STRATEGY) instanceof Allocation.Ruled ruled
        ? ruled.rule()
        : AdaptiveSearch.find(model);
  }
}
