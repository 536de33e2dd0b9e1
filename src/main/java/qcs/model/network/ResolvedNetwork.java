package qcs.model.network;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import qcs.discipline.Disciplines;
import qcs.graph.Ends;
import qcs.law.Deterministic;
import qcs.model.BestBatch;
import qcs.model.Circuits;
import qcs.model.Entries;
import qcs.model.Setting;
import qcs.model.Settings;
import qcs.model.Waiting;
import qcs.network.Allocation;
import qcs.queueing.WaitFormula;
import qcs.solve.Problem;
import qcs.system.Claim;
import qcs.system.JobKind;
import qcs.system.JobQueue;
import qcs.system.JobSystem;
import qcs.system.Quantity;
import qcs.system.Source;
import qcs.work.BoundedCache;
import qcs.work.Lazy;
import qcs.work.Require;

/** A network with its routes and its strategy worked out. */
public final class ResolvedNetwork {
  private static final BoundedCache<List<Object>, Integer> BEST =
      BoundedCache.ofMegabytes(8, batch -> 100_000);

  /**
   * Where a pair's results are found.
   *
   * @param own a problem of the pair's own, or null for the network's feasible part
   * @param isSilent whether the pair sends no request, so that it has a status but no times
   */
  public record Share(@Nullable Problem own, int group, boolean isSilent) {}

  private final Settings settings;
  private final Equipment equipment;
  private final Loads loads;
  private final Lazy<Translation> translation = new Lazy<>(() -> translate(false));

  /** Whether every request that needs a station waits behind those of an overloaded repeater. */
  private final Lazy<Boolean> blocksEverybody = new Lazy<>(() -> leastLoad() >= 1 && isOneLine());

  private ResolvedNetwork(Settings settings, Settings withBatch) {
    this.settings = settings;
    equipment = new Equipment(withBatch);
    loads = Loads.of(equipment);
  }

  /**
   * Routes every pair, and finds the best batch if the network asks for that.
   *
   * @throws IllegalArgumentException if there is no link, or a setting names what is not there
   */
  public static ResolvedNetwork of(Settings settings) {
    if (settings.get(Setting.STRATEGY) != Allocation.Named.BEST) {
      return new ResolvedNetwork(settings, settings);
    }
    List<Object> question = List.of(new Equipment(settings), Waiting.queue(settings, false));
    int best =
        BEST.get(
            question, same -> BestBatch.of(new NetworkSizes(settings), Waiting.loses(settings)));
    return new ResolvedNetwork(settings, withBatch(settings, best));
  }

  static Settings withBatch(Settings settings, int batch) {
    return settings.with(Setting.STRATEGY, new Allocation.Fixed(batch));
  }

  /**
   * Its settings as the user gave them. Those of its equipment have the batch that a search chose.
   */
  public Settings settings() {
    return settings;
  }

  /** Its nodes, links and stations. */
  public Equipment equipment() {
    return equipment;
  }

  /** What follows from its routes alone. */
  public Loads loads() {
    return loads;
  }

  /** The requests that can succeed, as a system; there must be some. */
  public Translation translation() {
    return translation.get();
  }

  /** The same with every circuit and pool by itself, even if the network is one queue. */
  public Translation inFull(boolean packetByPacket) {
    if (loads.circuits() == 0) {
      throw Problem.refusal();
    }
    return new Translation(equipment, loads, OptionalInt.empty(), packetByPacket);
  }

  private Translation translate(boolean packetByPacket) {
    return new Translation(equipment, loads, loads.serversOfOneQueue(), packetByPacket);
  }

  /** What the solvers get for all requests. */
  public Problem problem(boolean packetByPacket) {
    return problem(loads.feasibleShare(), packetByPacket);
  }

  /** What they get for the requests that can succeed, as if there were no others. */
  public Problem feasiblePart(boolean packetByPacket) {
    return problem(1, packetByPacket);
  }

  private Problem problem(double feasible, boolean packetByPacket) {
    return loads.circuits() == 0
        ? Problem.INFEASIBLE
        : new Problem(
            () -> (packetByPacket ? translate(true) : translation()).system(),
            feasible,
            leastLoad(),
            isOneLine() && loads.allHoldStations(),
            isExact(),
            settings.get(Setting.WAIT_FORMULA));
  }

  /** A pair's part in the results. A large network is not translated if its load tells enough. */
  public Share shareOf(int pair) {
    Loads.PairRow row = loads.row(pair);
    boolean silent = loads.weight(row.rate()) == 0;
    if (!row.feasible()) {
      return new Share(Problem.INFEASIBLE, Quantity.ALL, false);
    }
    if (silent || (!row.holdsStations() && !settings.has(Setting.CAPACITY))) {
      // Its requests meet no others, and only the mean of their service matters.
      Claim alone = Claim.of(0, new Deterministic(row.service()));
      JobSystem system =
          new JobSystem(
              Source.poisson(0),
              List.of(JobKind.of(0, 1, alone)),
              List.of(JobQueue.endless(Disciplines.FIFO)),
              List.of(1),
              settings.get(Setting.CONTROL_TIME));
      return new Share(
          new Problem(() -> system, 1, 0, false, isExact(), WaitFormula.AUTOMATIC),
          Quantity.ALL,
          silent && row.holdsStations());
    }
    return new Share(null, blocksEverybody.get() ? Quantity.ALL : translation().group(pair), false);
  }

  private boolean isOneLine() {
    return Waiting.queue(settings, loads.serversOfOneQueue().isPresent()).discipline()
            == Disciplines.FIFO
        || Double.isInfinite(loads.load());
  }

  private double leastLoad() {
    return loads.hasFallbacks() || (Waiting.loses(settings) && Double.isFinite(loads.load()))
        ? 0
        : loads.load();
  }

  /** False if its service times rest on a sample. */
  public boolean isExact() {
    return loads.isExact() && Circuits.isExact(settings);
  }

  /**
   * What the solvers get for the same requests in an endless FIFO queue, which sets the headroom.
   */
  public Problem endless() {
    return of(Waiting.endless(equipment.settings()).without(Setting.ORDER)).feasiblePart(false);
  }

  /**
   * Its settings with all rates scaled to give the busiest repeater this load.
   *
   * @throws IllegalArgumentException if the load is negative, or no request holds a station
   */
  public Settings atLoad(double load) {
    Require.nonNegative("load", load);
    if (loads.hasFallbacks()) {
      throw Require.refusal(
          "the routes of a network whose LOAD is varied",
          "1, as the load is otherwise measured (vary RATE instead)",
          settings.get(Setting.ROUTES));
    }
    Require.positive("the load of a network whose LOAD is varied", Math.min(1, loads.load()));
    double factor = Double.isFinite(loads.load()) ? load / loads.load() : 1;
    Map<Ends, Double> scaled =
        Maps.transformValues(settings.get(Setting.PAIR_RATES).map(), rate -> rate * factor);
    return settings
        .with(Setting.RATE, settings.get(Setting.RATE) * factor)
        .with(Setting.PAIR_RATES, new Entries<>(scaled));
  }

  /** Which requests can never succeed, and why; empty if all can. */
  public Optional<String> warning() {
    List<Loads.PairRow> pairs = loads.infeasible();
    if (pairs.isEmpty()) {
      return Optional.empty();
    }
    Loads.PairRow first = pairs.get(0);
    List<String> names = equipment.topology().nodes();
    String cause =
        first.routes() == 0
            ? "no route joins them"
            : first.success() == 0
                ? "no packet arrives; add repeaters with spacing(km)"
                : "m exceeds a repeater's stations, or n exceeds w·m";
    return Optional.of(
        pairs.size()
            + " of "
            + equipment.pairs()
            + " pairs cannot be served, such as "
            + new Ends(names.get(first.from()), names.get(first.to()))
            + " ("
            + cause
            + ")");
  }
}
