package qcs.model.network;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import qcs.simulation.statistics.Interval;
import qcs.solve.Method;
import qcs.solve.Result;
import qcs.system.Quantity;

/**
 * The load of each pool. It follows from the routes, unless requests choose among several. It is
 * then the share of its stations that a run finds busy.
 *
 * @param result that of the requests which can succeed
 */
public record PoolLoads(ResolvedNetwork network, Result result) {
  /** Loads that differ by less than this share are equal. */
  private static final double ROUNDING = 1e-12;

  /**
   * The greatest of many equal loads may well be measured so many standard errors above the least.
   */
  private static final double CLEAR = 6;

  /** By the best method there is. */
  public static PoolLoads of(ResolvedNetwork network) {
    return new PoolLoads(network, Result.of(network.feasiblePart(false)));
  }

  /** The load of a pool, with its interval. */
  public Interval of(int pool) {
    if (!network.loads().hasFallbacks()) {
      return Interval.exact(network.loads().load(pool));
    }
    int number = network.translation().number(pool);
    return number < 0 ? Interval.exact(0) : result.get(Quantity.LOAD, number).interval();
  }

  /** How they were obtained. */
  public Method method() {
    return network.loads().hasFallbacks()
        ? result.get(Quantity.LOAD, 0).method()
        : Method.ofFormula(network.isExact());
  }

  /**
   * The pools that tie as the busiest, or that a run cannot tell from it; none if no pool has a
   * load.
   */
  public IntStream bottlenecks() {
    double most =
        network
            .loads()
            .pools()
            .mapToObj(this::of)
            .max(Comparator.comparingDouble(Interval::value))
            .map(
                top ->
                    top.value()
                        - (Double.isFinite(top.standardError()) ? CLEAR * top.standardError() : 0))
            .orElse(0.0);
    return network
        .loads()
        .pools()
        .filter(pool -> most > 0 && of(pool).value() >= most * (1 - ROUNDING));
  }

  /** The pools on routes. Loads that differ only by rounding keep the order of their pools. */
  public List<Integer> busiestFirst() {
    return network
        .loads()
        .pools()
        .boxed()
        .sorted(Comparator.comparingDouble(pool -> -(float) of(pool).value()))
        .toList();
  }
}
