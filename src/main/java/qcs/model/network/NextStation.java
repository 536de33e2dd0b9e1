package qcs.model.network;

import com.google.common.collect.Maps;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import qcs.solve.Gain;
import qcs.solve.Result;
import qcs.work.Limit;
import qcs.work.Require;

/**
 * What one more server gives in a pool, or in several that carry the same routes and are as tight:
 * more in one of those alone would give nothing.
 *
 * @param cost the stations that this takes in all
 */
public record NextStation(List<Integer> pools, long cost, Gain gain) {
  /** Each takes a run, so in a large network only the most promising are tried. */
  private static final int MOST_TRIED = 24;

  /**
   * The pools, the most rewarding first.
   *
   * @throws IllegalArgumentException if the network is overloaded, or no request can succeed
   */
  public static List<NextStation> of(ResolvedNetwork network) {
    Result base = Result.of(network.feasiblePart(false));
    if (!base.status().serves()) {
      throw Require.refusal(
          "the status of a network whose sensitivity() is asked",
          "stable (see byRepeater() and spread(budget))",
          base.status().name().toLowerCase(Locale.ROOT));
    }
    Equipment equipment = network.equipment();
    int unit = BudgetSearch.unitOf(equipment.settings());
    List<Integer> pools = network.loads().repeaters().boxed().toList();
    ErlangGuess guess = new ErlangGuess(network, unit, 1);
    ToDoubleFunction<Integer> promise =
        pool ->
            guess.worth(Collections.binarySearch(pools, pool), equipment.stations(pool) / unit)
                * equipment.repeaters(pool);
    List<List<Integer>> tried =
        pools.stream()
            .filter(pool -> equipment.stations(pool) + unit <= Limit.STATIONS.most())
            .collect(
                Collectors.groupingBy(
                    network.loads()::role, LinkedHashMap::new, Collectors.toList()))
            .values()
            .stream()
            .sorted(Comparator.comparingDouble(alike -> -promise.applyAsDouble(alike.get(0))))
            .limit(MOST_TRIED)
            .toList();
    List<ResolvedNetwork> raised =
        tried.stream().map(alike -> raised(network, alike, unit)).toList();
    List<Gain> gains =
        Gain.of(base, raised.stream().map(each -> Result.of(each.feasiblePart(false))).toList());
    return IntStream.range(0, tried.size())
        .mapToObj(
            i ->
                new NextStation(
                    tried.get(i),
                    raised.get(i).loads().cost() - network.loads().cost(),
                    gains.get(i)))
        .sorted(Comparator.comparingDouble(next -> -next.gain().share().value()))
        .toList();
  }

  /** Each pool gets one more station, or the rest of a batch. */
  private static ResolvedNetwork raised(ResolvedNetwork network, List<Integer> pools, int unit) {
    Equipment equipment = network.equipment();
    return ResolvedNetwork.of(
        equipment.withStations(
            Maps.toMap(pools, pool -> (equipment.stations(pool) / unit + 1) * unit)));
  }
}
