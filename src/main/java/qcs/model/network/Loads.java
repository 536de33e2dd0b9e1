package qcs.model.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import qcs.graph.Ends;
import qcs.law.BatchService;
import qcs.model.Circuits;
import qcs.model.Setting;
import qcs.model.Settings;
import qcs.queueing.QueueSpec;
import qcs.work.BoundedCache;

/**
 * All that follows from the routes alone: each pair's service time, and each repeater's load, with
 * every request on its first route. A pair that cannot be served loads nothing.
 */
public final class Loads {
  /** Beyond so many pairs, E[B] is read off a series. */
  private static final int MOST_SOLVED_EACH = 2000;

  private static final int BYTES_OF_A_PAIR = 80;
  private static final int BYTES_OF_A_POOL = 400;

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

  /** For each pool, a hash of the circuits that pass it. */
  private final long[] roles;

  private final BitSet batches = new BitSet();
  private final double rate;
  private final boolean exact;
  private long circuits;
  private boolean hasFallbacks;

  private Loads(Equipment equipment) {
    this.equipment = equipment;
    rows = new PairRow[equipment.pairs()];
    rates = new double[equipment.pools()];
    busy = new double[equipment.pools()];
    units = new int[equipment.pools()];
    circuitsThrough = new long[equipment.pools()];
    roles = new long[equipment.pools()];
    Map<Ends, Double> ownRates = equipment.settings().get(Setting.PAIR_RATES).map();
    rate =
        equipment.settings().get(Setting.RATE) * (rows.length - ownRates.size())
            + ownRates.values().stream().mapToDouble(own -> own).sum();
    MeanBatches means = new MeanBatches(rows.length > MOST_SOLVED_EACH);
    equipment.forEachPair(pair -> add(pair, means));
    exact = means.isExact();
  }

  static Loads of(Equipment equipment) {
    return KNOWN.get(equipment, Loads::new);
  }

  private void add(UserPair pair, MeanBatches means) {
    Settings settings = equipment.settings();
    double forwardingTime = settings.get(Setting.FORWARDING_TIME);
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
      for (Circuit fallback : circuit.fallbacks()) {
        fallback.pools().forEach(onRoute::set);
        if (weight(pair.rate()) > 0) {
          hasFallbacks = rate > 0;
          carry(fallback, 0, 0);
        }
      }
      if (pair.feasible()) {
        double needed = means.of(circuit.problem());
        service += circuit.share() * BatchService.timeOf(circuit.flight(), forwardingTime, needed);
        if (weight(pair.rate()) > 0) {
          double held =
              BatchService.timeOf(
                  Circuits.heldFlight(settings, circuit.flight()), forwardingTime, needed);
          carry(circuit, pair.rate() * circuit.share(), held);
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
      roles[pool] = new SplittableRandom(roles[pool] + circuits).nextLong();
    }
  }

  /** How much a pair counts in a mean: by its rate, or as any other if nobody asks at all. */
  public double weight(double pairRate) {
    return rate == 0 ? 1 : pairRate;
  }

  /** The row of a pair. */
  public PairRow row(int pair) {
    return rows[pair];
  }

  /**
   * Whether some request can take another route than its first, so that loads have to be measured.
   */
  public boolean hasFallbacks() {
    return hasFallbacks;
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

  /** The requests per µs that can succeed, before the demand's factor. */
  double feasibleRate() {
    return infeasible().isEmpty()
        ? rate
        : Arrays.stream(rows).filter(PairRow::feasible).mapToDouble(PairRow::rate).sum();
  }

  /** Their share of all requests. */
  double feasibleShare() {
    return infeasible().isEmpty()
        ? 1
        : Math.min(Math.nextDown(1.0), overRequests(pair -> rows[pair].feasible() ? 1 : 0));
  }

  /** Whether every request that can succeed holds a station. */
  boolean allHoldStations() {
    return Arrays.stream(rows).allMatch(row -> row.holdsStations() || !row.feasible());
  }

  /** The circuits that carry requests. */
  long circuits() {
    return circuits;
  }

  /** The m of those circuits, if they all have the same. */
  public OptionalInt commonBatch() {
    return batches.cardinality() == 1 ? batches.stream().findFirst() : OptionalInt.empty();
  }

  /** The pools that lie on some pair's route. */
  public IntStream pools() {
    return onRoute.stream();
  }

  /** Those of them that are repeaters. */
  public IntStream repeaters() {
    return pools().filter(pool -> equipment.repeaters(pool) > 0);
  }

  /** Pools have the same role if they carry the same circuits on as many usable stations. */
  List<Long> role(int pool) {
    return List.of(circuitsThrough[pool] == 0 ? pool : roles[pool], (long) usable(pool));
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
    if (hasFallbacks) {
      return OptionalInt.empty();
    }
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
    return equipment.settings().get(Setting.DEMAND).meanFactor();
  }

  private long bytes() {
    return (long) BYTES_OF_A_PAIR * rows.length + (long) BYTES_OF_A_POOL * rates.length;
  }
}
