package qcs.circuit.budget;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import qcs.circuit.Equipment;
import qcs.circuit.ResolvedNetwork;
import qcs.queueing.Status;
import qcs.work.Limit;
import qcs.work.Require;

/**
 * What one more server in a pool gives.
 *
 * @param added the stations that this takes in each of its repeaters: one, or the rest of a batch
 */
public record NextStation(int pool, int added, Gain gain) {
  /** Each takes ten runs, so in a large network only the most promising pools are tried. */
  public static final int MOST_TRIED = 24;

  /**
   * The pools, the most rewarding first.
   *
   * @throws IllegalArgumentException if the network is overloaded, or no request can succeed
   */
  public static List<NextStation> of(ResolvedNetwork network) {
    Status status = network.feasiblePart().status();
    if (status != Status.STABLE) {
      throw Require.refusal(
          "the status of a network whose sensitivity() is asked",
          "stable (see byRepeater() and spread(budget))",
          status.name().toLowerCase(Locale.ROOT));
    }
    Equipment equipment = network.equipment();
    int unit = BudgetSearch.unitOf(equipment.spec());
    int[] pools = network.loads().pools().toArray();
    Guide guide = new Guide(network, unit, 1);
    List<Integer> tried =
        IntStream.range(0, pools.length)
            .filter(i -> equipment.stations(pools[i]) + unit <= Limit.STATIONS.most())
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    i ->
                        -guide.worth(i, equipment.stations(pools[i]) / unit)
                            * equipment.repeaters(pools[i])))
            .limit(MOST_TRIED)
            .map(i -> pools[i])
            .toList();
    IntUnaryOperator added = pool -> unit - equipment.stations(pool) % unit;
    List<Gain> gains =
        Gain.of(
            network,
            tried.stream().map(pool -> with(network, pool, added.applyAsInt(pool))).toList());
    return IntStream.range(0, tried.size())
        .mapToObj(i -> new NextStation(tried.get(i), added.applyAsInt(tried.get(i)), gains.get(i)))
        .sorted(Comparator.comparingDouble(next -> -next.gain().share().value()))
        .toList();
  }

  private static ResolvedNetwork with(ResolvedNetwork network, int pool, int added) {
    Map<Integer, Integer> stations = new LinkedHashMap<>();
    network.loads().pools().forEach(each -> stations.put(each, network.equipment().stations(each)));
    stations.merge(pool, added, Integer::sum);
    return ResolvedNetwork.of(network.equipment().withStations(stations));
  }
}
