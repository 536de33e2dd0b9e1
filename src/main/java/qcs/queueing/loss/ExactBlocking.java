package qcs.queueing.loss;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.util.ArithmeticUtils;
import qcs.queueing.loss.LossNetwork.OfferedLoad;
import qcs.work.Cancellation;

/**
 * The product form. Whatever the service laws, n jobs of each stream are in progress with a chance
 * proportional to Π aⁿ/n!, over the states that fit. Those terms are summed for each vector j of
 * busy servers by the recursion jᵢ·q(j) = Σ a·mᵢ·q(j − m) of Kaufman and Roberts, in logarithms.
 */
public final class ExactBlocking {
  private static final double MOST_STATES = 4e6;

  /** The states times the streams: about a second. */
  private static final double MOST_TERMS = 1e8;

  private static final int STATES_BETWEEN_CHECKS = 4096;

  /** Streams that hold the same servers are one. */
  private record Holding(List<Integer> pools, int size) {}

  private final int[][] pools;
  private final int[] sizes;
  private final double[] logWork;

  /** The busy servers of a pool come in multiples of its unit, and so a state is one number. */
  private final int[] units;

  private final int[] usable;
  private final int[] strides;
  private final int[] offsets;

  private ExactBlocking(List<Integer> servers, Map<Holding, Double> streams, int[] units) {
    this.units = units;
    pools =
        streams.keySet().stream()
            .map(held -> held.pools().stream().mapToInt(pool -> pool).toArray())
            .toArray(int[][]::new);
    sizes = streams.keySet().stream().mapToInt(Holding::size).toArray();
    logWork =
        streams.entrySet().stream()
            .mapToDouble(stream -> Math.log(stream.getValue()) + Math.log(stream.getKey().size()))
            .toArray();
    usable = new int[units.length];
    strides = new int[units.length + 1];
    strides[0] = 1;
    for (int pool = 0; pool < units.length; pool++) {
      int steps = units[pool] == 0 ? 0 : servers.get(pool) / units[pool];
      usable[pool] = steps * units[pool];
      strides[pool + 1] = strides[pool] * (steps + 1);
    }
    offsets = new int[sizes.length];
    Arrays.setAll(
        offsets, s -> Arrays.stream(pools[s]).map(p -> sizes[s] / units[p] * strides[p]).sum());
  }

  /** The share of each stream that is lost; empty if the states are too many to sum. */
  public static Optional<double[]> blocking(LossNetwork network) {
    Map<Holding, Double> streams = new LinkedHashMap<>();
    int[] units = new int[network.servers().size()];
    for (OfferedLoad offer : network.offers()) {
      streams.merge(new Holding(offer.pools(), offer.size()), offer.erlangs(), Double::sum);
      offer.pools().forEach(pool -> units[pool] = ArithmeticUtils.gcd(units[pool], offer.size()));
    }
    double states = 1;
    for (int pool = 0; pool < units.length; pool++) {
      states *=
          units[pool] == 0 ? 1 : Math.floorDiv(network.servers().get(pool), units[pool]) + 1.0;
    }
    if (states > MOST_STATES || states * streams.size() > MOST_TERMS) {
      return Optional.empty();
    }
    ExactBlocking form = new ExactBlocking(network.servers(), streams, units);
    double[] lost = form.lost(form.logWeights());
    Map<Holding, Double> byHolding = new LinkedHashMap<>();
    streams.keySet().forEach(held -> byHolding.put(held, lost[byHolding.size()]));
    return Optional.of(
        network.offers().stream()
            .mapToDouble(o -> byHolding.getOrDefault(new Holding(o.pools(), o.size()), Double.NaN))
            .toArray());
  }

  /** ln q(j), by the recursion on the first pool that is not idle. */
  private double[] logWeights() {
    int[][] through = streamsThrough();
    double[] weights = new double[strides[units.length]];
    double[] terms = new double[sizes.length];
    int[] busy = new int[units.length];
    for (int state = 1; state < weights.length; state++) {
      int pool = advance(busy, state);
      int count = 0;
      for (int stream : through[pool]) {
        if (canEnd(stream, busy)) {
          terms[count++] = logWork[stream] + weights[state - offsets[stream]];
        }
      }
      weights[state] = logOfSum(terms, count) - Math.log(busy[pool]);
    }
    return weights;
  }

  /**
   * Sums the states that block, and not those that admit, so that a tiny share keeps its digits.
   */
  private double[] lost(double[] logWeights) {
    double largest = Arrays.stream(logWeights).max().orElseThrow();
    double[] blocked = new double[sizes.length];
    double total = 0;
    int[] busy = new int[units.length];
    for (int state = 0; state < logWeights.length; advance(busy, ++state)) {
      double weight = Math.exp(logWeights[state] - largest);
      total += weight;
      for (int stream = 0; weight > 0 && stream < sizes.length; stream++) {
        blocked[stream] += canStart(stream, busy) ? 0 : weight;
      }
    }
    double all = total;
    return Arrays.stream(blocked).map(weight -> weight / all).toArray();
  }

  /** Counts on to the next state, as an odometer does, and returns its first busy pool. */
  private int advance(int[] busy, int state) {
    if (state % STATES_BETWEEN_CHECKS == 0) {
      Cancellation.check();
    }
    int pool = 0;
    while (pool < busy.length && busy[pool] == usable[pool]) {
      busy[pool++] = 0;
    }
    if (pool < busy.length) {
      busy[pool] += units[pool];
    }
    return pool;
  }

  private boolean canEnd(int stream, int[] busy) {
    for (int pool : pools[stream]) {
      if (busy[pool] < sizes[stream]) {
        return false;
      }
    }
    return true;
  }

  private boolean canStart(int stream, int[] busy) {
    for (int pool : pools[stream]) {
      if (busy[pool] + sizes[stream] > usable[pool]) {
        return false;
      }
    }
    return true;
  }

  private int[][] streamsThrough() {
    List<List<Integer>> through = new ArrayList<>();
    Arrays.stream(units).forEach(unit -> through.add(new ArrayList<>()));
    for (int stream = 0; stream < pools.length; stream++) {
      for (int pool : pools[stream]) {
        through.get(pool).add(stream);
      }
    }
    return through.stream()
        .map(streams -> streams.stream().mapToInt(stream -> stream).toArray())
        .toArray(int[][]::new);
  }

  private static double logOfSum(double[] logs, int count) {
    double largest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      largest = Math.max(largest, logs[i]);
    }
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += logs[i] == largest ? 1 : Math.exp(logs[i] - largest);
    }
    return largest + Math.log(sum);
  }
}
