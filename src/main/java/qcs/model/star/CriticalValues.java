package qcs.model.star;

import java.util.Comparator;
import java.util.OptionalInt;
import qcs.model.BestBatch;
import qcs.model.Circuits;
import qcs.model.Setting;
import qcs.model.Settings;
import qcs.model.Waiting;
import qcs.network.Allocation;
import qcs.solve.Result;
import qcs.work.Bisection;
import qcs.work.Notes;
import qcs.work.Require;

/** Where a star with an endless, patient queue becomes overloaded. */
public final class CriticalValues {
  /** A simulated status cannot place the edge more finely. */
  private static final double SIMULATED_TOLERANCE = 2e-3;

  private CriticalValues() {}

  /**
   * The most users that are served; 1 if not even a pair is.
   *
   * @throws IllegalArgumentException if an int cannot count them
   */
  public static int users(Settings star) {
    StarModel model = StarModel.of(star);
    int byLoad =
        usersByLoad(model)
            .orElseThrow(
                () ->
                    Require.refusal(
                        "the request rate of criticalUsers()",
                        "high enough that 2,147,483,646 users, where the search ends, overload the star",
                        star.get(Setting.RATE)));
    if (!model.usersMayBind()) {
      return byLoad;
    }
    Notes.say(
        "The critical users are simulated: with userStations a load below 1 does not prove a star stable.");
    return Bisection.firstInt(2, byLoad + 1, users -> !serves(star.with(Setting.USERS, users))) - 1;
  }

  /** The most users with a load under 1; empty if an int cannot count them. */
  public static OptionalInt usersByLoad(StarModel model) {
    return model.criticalUsers(lastToServe(model));
  }

  /** The longest arm that is served, in km. */
  public static double distance(Settings star) {
    double byLoad = CriticalDistance.of(star, CriticalValues::batchesToTry);
    if (!StarModel.of(star).usersMayBind() || byLoad == 0 || Double.isInfinite(byLoad)) {
      return byLoad;
    }
    Notes.say(
        "The critical distance is simulated: with userStations a load below 1 does not prove a star stable.");
    return serves(star.with(Setting.DISTANCE, 0.0))
        ? Bisection.firstDouble(
            0, byLoad, SIMULATED_TOLERANCE, km -> !serves(star.with(Setting.DISTANCE, km)))
        : 0;
  }

  private static boolean serves(Settings star) {
    return Result.of(ResolvedStar.of(Waiting.endless(star)).problem(false)).status().serves();
  }

  /** The likeliest first. */
  private static int[] batchesToTry(StarModel model) {
    return model.settings().get(Setting.STRATEGY) == Allocation.Named.BEST
        ? BestBatch.candidates(model)
            .boxed()
            .sorted(Comparator.comparingDouble(model::loadAtLeast))
            .mapToInt(batch -> batch)
            .toArray()
        : new int[] {lastToServe(model)};
  }

  private static int lastToServe(StarModel model) {
    return model.settings().get(Setting.STRATEGY) == Allocation.Named.BEST
        ? BestBatch.leastLoad(model)
        : Circuits.givenBatch(model.settings(), model.largest())
            .orElseThrow(ResolvedStar::adaptiveRefusal);
  }
}
