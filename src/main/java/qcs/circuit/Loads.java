package qcs.circuit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import qcs.law.BatchService;
import qcs.queueing.QueueSpec;
import qcs.work.BoundedCache;

/**
 * All that follows from the routes alone: each pair's service time, and each repeater's load. A
 * pair that cannot be served loads nothing.
 */
public final class Loads {
  /** Beyond so many pairs, E[B] is read off a series. */
  private static final int MOST_SOLVED_EACH = 2000;

  private static final int BYTES_OF_A_PAIR = 80;
  private static final int BYTES_OF_A_POOL = 400;

  /** Loads that differ by less than this share are equal, and the first is the bottleneck. */
  private static final double ROUNDING = 1e-12;

  private static final BoundedCache<Equipment, Loads> KNOWN =
      BoundedCache.ofMegabytes(48, Loads::bytes);

  /**
   * A pair's row. Where routes tie or there are several kinds, the last four are means.
   *
   * @param from the number of the first user's node
   * @param rate per µs, before the demand's factor
   * @param service E[T]; infinite if it cannot be served
   */
  public record PairRow(
      int from,
      int to,
      double km,
      double rate,
      int routes,
      boolean feasible,
      boolean holdsStations,
      double repeaters,
      double batch,
      double success,
      double service) {}

  private final Equipment equipment;
  private final PairRow[] rows;
  private final BitSet onRoute = new BitSet();

  /** For each pool: the requests per µs, and the stations that they keep busy. */
  private final double[] rates;

  private final double[] busy;

  /** The greatest common divisor of the batches that a pool serves; 0 if it serves none. */
  private final int[] units;

  private final long[] circuitsThrough;
  private final BitSet batches = new BitSet();
  private final double rate;
  private final boolean exact;
  private long circuits;

  private Loads(Equipment equipment) {
    this.equipment = equipment;
    rows = new PairRow[equipment.pairs()];
    rates = new double[equipment.pools()];
    busy = new double[equipment.pools()];
    units = new int[equipment.pools()];
    circuitsThrough = new long[equipment.pools()];
    GraphSpec spec = equipment.spec();
    rate =
        spec.shared().rate() * (rows.length - spec.pairRates().size())
            + spec.pairRates().values().stream().mapToDouble(own -> own).sum();
    MeanBatches means = new MeanBatches(rows.length > MOST_SOLVED_EACH);
    equipment.forEachPair(pair -> add(pair, means));
    exact = means.isExact();
  }

  static Loads of(Equipment equipment) {
    return KNOWN.get(equipment, Loads::new);
  }

  private void add(UserPair pair, MeanBatches means) {
    double forwardingTime = equipment.spec().shared().forwardingTime();
    double repeaters = 0;
    double batch = 0;
    double success = 0;
    double service = pair.feasible() ? 0 : Double.POSITIVE_INFINITY;
    boolean holds = false;
    for (Circuit circuit : pair.circuits()) {
      repeaters += circuit.share() * circuit.repeaters();
      batch += circuit.share() * circuit.batch();
      success += circuit.share() * circuit.problem().success();
      holds |= !circuit.pools().isEmpty();
      circuit.pools().forEach(onRoute::set);
      if (pair.feasible()) {
        double time =
            BatchService.timeOf(circuit.fixedDelay(), forwardingTime, means.of(circuit.problem()));
        service += circuit.share() * time;
        if (weight(pair.rate()) > 0) {
          carry(circuit, pair.rate() * circuit.share(), time);
        }
      }
    }
    rows[pair.index()] =
        new PairRow(
            pair.from(),
            pair.to(),
            pair.km(),
            pair.rate(),
            pair.routes(),
            pair.feasible(),
            holds,
            repeaters,
            batch,
            success,
            service);
  }

  private void carry(Circuit circuit, double perMicrosecond, double service) {
    int batch = circuit.batch();
    double stations = QueueSpec.load(perMicrosecond, service, 1) * batch;
    circuits++;
    batches.set(batch);
    for (int i = 0; i < circuit.pools().length(); i++) {
      int pool = circuit.pools().get(i);
      rates[pool] += perMicrosecond;
      busy[pool] += stations;
      units[pool] = units[pool] == batch ? batch : ArithmeticUtils.gcd(units[pool], batch);
      circuitsThrough[pool]++;
    }
  }

  /** How much a pair counts in a mean: by its rate, or as any other if nobody asks at all. */
  double weight(double pairRate) {
    return rate == 0 ? 1 : pairRate;
  }

  /** The row of a pair. */
  public PairRow row(int pair) {
    return rows[pair];
  }

  /** False if a law of B was sampled. */
  public boolean isExact() {
    return exact;
  }

  /** E[T] over all requests; infinite if some can never succeed. */
  public double meanService() {
    return overRequests(pair -> rows[pair].service());
  }

  /** E[T] over the requests that can succeed. */
  double meanFeasibleService() {
    return mean(PairRow::feasible, pair -> rows[pair].service());
  }

  /** The probability p, over all requests. */
  public double meanSuccess() {
    return overRequests(pair -> rows[pair].success());
  }

  /** The mean over all requests of a quantity that each pair has. */
  public double overRequests(IntToDoubleFunction ofPair) {
    return mean(row -> true, ofPair);
  }

  private double mean(Predicate<PairRow> counts, IntToDoubleFunction ofPair) {
    int[] asking =
        IntStream.range(0, rows.length)
            .filter(pair -> counts.test(rows[pair]) && weight(rows[pair].rate()) > 0)
            .toArray();
    double total = IntStream.of(asking).mapToDouble(pair -> weight(rows[pair].rate())).sum();
    return asking.length == 0
        ? Double.POSITIVE_INFINITY
        : IntStream.of(asking)
            .mapToDouble(pair -> weight(rows[pair].rate()) / total * ofPair.applyAsDouble(pair))
            .sum();
  }

  /** The pairs that send requests which can never succeed. */
  public List<PairRow> infeasible() {
    return Arrays.stream(rows).filter(l -> !l.feasible() && weight(l.rate()) > 0).toList();
  }

  /** The requests per µs that can succeed, at the mean demand. */
  double feasibleRate() {
    double feasible =
        infeasible().isEmpty()
            ? rate
            : Arrays.stream(rows).filter(PairRow::feasible).mapToDouble(PairRow::rate).sum();
    return feasible * meanDemand();
  }

  /** The circuits that carry requests. */
  long circuits() {
    return circuits;
  }

  /** The m of those circuits, if they all have the same. */
  public OptionalInt commonBatch() {
    return batches.cardinality() == 1 ? batches.stream().findFirst() : OptionalInt.empty();
  }

  /** The pools that lie on some pair's route. The others are not repeaters. */
  public IntStream pools() {
    return onRoute.stream();
  }

  /** The requests per µs that pass a pool, at the mean demand. */
  public double rate(int pool) {
    return rates[pool] * meanDemand();
  }

  /** The stations that would be busy in each repeater of a pool, if none were ever lacking. */
  public double offered(int pool) {
    return busy[pool] * meanDemand();
  }

  /** The stations of a pool that requests can fill: with one m for all, m⌊k/m⌋. */
  int usable(int pool) {
    int stations = equipment.stations(pool);
    return units[pool] == 0 ? stations : stations - stations % units[pool];
  }

  /** Σ λE[T]/⌊k/m⌋ over the requests that pass a pool. */
  public double load(int pool) {
    return offered(pool) / usable(pool);
  }

  /** That of the busiest repeater; infinite if no request can succeed. */
  public double load() {
    return circuits == 0
        ? Double.POSITIVE_INFINITY
        : pools().mapToDouble(this::load).max().orElse(0);
  }

  /** The busiest pool, unless none has a load. */
  public OptionalInt bottleneck() {
    double most = load();
    return pools().filter(pool -> most > 0 && load(pool) >= most * (1 - ROUNDING)).findFirst();
  }

  /** The stations in all the repeaters. */
  public long cost() {
    return pools().mapToLong(p -> (long) equipment.stations(p) * equipment.repeaters(p)).sum();
  }

  /**
   * The servers, if it is one queue: every request takes the same m in a repeater that is as tight
   * as any. They are unlimited if no request ever holds a station.
   */
  OptionalInt serversOfOneQueue() {
    int[] used = pools().filter(pool -> circuitsThrough[pool] > 0).toArray();
    if (used.length == 0 || rate == 0) {
      return OptionalInt.of(QueueSpec.UNLIMITED);
    }
    int tightest = IntStream.of(used).map(this::usable).min().orElseThrow();
    return commonBatch().stream()
        .filter(
            m ->
                IntStream.of(used)
                    .anyMatch(p -> circuitsThrough[p] == circuits && usable(p) == tightest))
        .map(batch -> tightest / batch)
        .findFirst();
  }

  private double meanDemand() {
    return equipment.spec().shared().demand().meanFactor();
  }

  private long bytes() {
    return (long) BYTES_OF_A_PAIR * rows.length + (long) BYTES_OF_A_POOL * rates.length;
  }
}
