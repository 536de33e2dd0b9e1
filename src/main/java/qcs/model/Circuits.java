package qcs.model;

import static java.lang.Double.POSITIVE_INFINITY;

import com.google.common.primitives.ImmutableIntArray;
import java.util.List;
import java.util.OptionalInt;
import qcs.law.BatchService;
import qcs.network.Allocation;
import qcs.network.Attenuation;
import qcs.network.CodedLoss;
import qcs.network.FixedSuccess;
import qcs.network.LossModel;
import qcs.network.RequestKind;
import qcs.queueing.Order;
import qcs.system.Claim;
import qcs.system.Discipline;
import qcs.system.JobSystem;
import qcs.window.WindowProblem;
import qcs.work.Limit;
import qcs.work.Numbers;
import qcs.work.Require;
import qcs.work.UserCode;

/** What the translations of a star and of a network share. Times are in µs. */
public final class Circuits {
  private Circuits() {}

  /** Refuses an order that no circuit can have, and settings that exclude each other. */
  public static void check(Settings settings) {
    if (settings.has(Setting.SENDERS)
        && (settings.has(Setting.HOLDING)
            || settings.has(Setting.USER_STATIONS)
            || isAdaptive(settings))) {
      throw new IllegalArgumentException(
          "packetSwitched reserves no stations, so it cannot be combined with "
              + (isAdaptive(settings)
                  ? "adaptive"
                  : settings.has(Setting.HOLDING) ? "holding" : "userStations"));
    }
    if (isAdaptive(settings) && settings.has(Setting.USER_STATIONS)) {
      throw new IllegalArgumentException(
          "adaptive cannot be combined with userStations, as its rule sees only the centre's free stations; try bestBatch()");
    }
    if (settings.has(Setting.ORDER) && settings.get(Setting.ORDER).discipline().interrupts()) {
      throw Require.refusal(
          "the order of circuits",
          "FIFO, LIFO, RANDOM_ORDER, PRIORITY, SHORTEST_FIRST or FIRST_FIT (a circuit cannot be interrupted or shared, as the packets that it has delivered would expire meanwhile)",
          settings.get(Setting.ORDER));
    }
  }

  /** Whether a rule chooses each request's batch. */
  public static boolean isAdaptive(Settings settings) {
    return settings.get(Setting.STRATEGY) == Allocation.Named.ADAPTIVE
        || settings.get(Setting.STRATEGY) instanceof Allocation.Ruled;
  }

  /** Refuses an order by size where a request's size is not known when it arrives. */
  public static JobSystem checked(JobSystem system) {
    if (system.dependsOnState() && system.queue().discipline().basis() == Discipline.Basis.SIZE) {
      throw Require.refusal(
          "the order of requests whose service time is only settled as they start",
          "one that does not go by that time",
          Order.SHORTEST_FIRST);
    }
    return system;
  }

  /**
   * The kinds of request as given, with the window that the lifetime sets.
   *
   * @throws IllegalArgumentException if the memory does not last for one batch
   */
  public static List<RequestKind> requests(Settings settings) {
    return settings.has(Setting.LIFETIME)
        ? settings.get(Setting.REQUESTS).stream().map(kind -> withLifetime(settings, kind)).toList()
        : settings.get(Setting.REQUESTS);
  }

  /** The same with shares that sum to 1. */
  public static List<RequestKind> kinds(Settings settings) {
    List<RequestKind> kinds = requests(settings);
    if (kinds.size() == 1 && kinds.get(0).share() == 1) {
      return kinds;
    }
    double total = kinds.stream().mapToDouble(RequestKind::share).sum();
    return kinds.stream()
        .map(kind -> new RequestKind(kind.packets(), kind.window(), kind.share() / total))
        .toList();
  }

  /** A kind with the window that the lifetime sets, if there is one. */
  public static RequestKind withLifetime(Settings settings, RequestKind kind) {
    if (!settings.has(Setting.LIFETIME)) {
      return kind;
    }
    double forwardingTime = settings.get(Setting.FORWARDING_TIME);
    // 0.3 / 0.1 is 3 but for rounding.
    double window = Math.floor(settings.get(Setting.LIFETIME) / forwardingTime * (1 + 1e-12));
    if (window < 1 || window > Limit.WINDOW.most()) {
      throw Require.refusal(
          "lifetime",
          "from 1 to "
              + Limit.WINDOW.most()
              + " forwarding times of "
              + Numbers.exact(forwardingTime)
              + " µs, or infinite",
          settings.get(Setting.LIFETIME));
    }
    return new RequestKind(kind.packets(), (int) window, kind.share());
  }

  /**
   * The m of every request, where the fewest stations on its way are so many; empty if it is
   * chosen.
   */
  public static OptionalInt givenBatch(Settings settings, int fewestStations) {
    Allocation strategy = settings.get(Setting.STRATEGY);
    if (strategy instanceof Allocation.Fixed fixed) {
      return OptionalInt.of(fixed.batch());
    }
    return strategy == Allocation.Named.SEQUENTIAL
        ? OptionalInt.of(1)
        : strategy == Allocation.Named.PARALLEL
            ? OptionalInt.of(fewestStations)
            : OptionalInt.empty();
  }

  /** The chance p that a packet crosses two arms of this length, with so many repeaters on each. */
  public static double success(Settings settings, double distance, int repeaters) {
    LossModel loss = settings.get(Setting.LOSS);
    return loss instanceof Attenuation || loss instanceof CodedLoss
        ? loss.success(distance, repeaters)
        : UserCode.call(
            () -> "the loss model at L = " + Numbers.exact(distance) + " km, N = " + repeaters,
            () -> WindowProblem.checkSuccess(loss.success(distance, repeaters)));
  }

  /** The N with the least (2N + 1)/(Lp). As p ≤ 1, none beyond 2N + 1 = that cost can do better. */
  public static int cheapestRepeaters(Settings settings, double distance) {
    LossModel loss = settings.get(Setting.LOSS);
    boolean repeatersHelp =
        !(loss instanceof FixedSuccess)
            && !(loss instanceof Attenuation model && model.a2() == 0 && model.a4() == 0);
    int best = 0;
    double leastCost = POSITIVE_INFINITY;
    for (int count = 0;
        count <= (repeatersHelp ? Limit.REPEATERS.most() : 0) && 2 * count + 1 < leastCost;
        count++) {
      double cost = (2 * count + 1) / success(settings, distance, count);
      if (cost < leastCost) {
        best = count;
        leastCost = cost;
      }
    }
    return best;
  }

  /** The part of a flight, the fixed delay of a route, for which a request holds its stations. */
  public static double heldFlight(Settings settings, double flight) {
    // Between neighbours a flight can be negative, but no request ends before it starts.
    return Math.max(-settings.get(Setting.FORWARDING_TIME), settings.get(Setting.HOLDING) * flight);
  }

  /** What a request takes: so many servers in each of some pools, until its window is full. */
  public static Claim claim(
      Settings settings,
      ImmutableIntArray pools,
      int servers,
      double flight,
      WindowProblem problem,
      BatchService.Draws draws) {
    double held = heldFlight(settings, flight);
    return new Claim(
        pools,
        servers,
        new BatchService(held, settings.get(Setting.FORWARDING_TIME), problem.law(), draws),
        flight - held);
  }

  /** False if p rests on a sampled curve. */
  public static boolean isExact(Settings settings) {
    return !(settings.get(Setting.LOSS) instanceof CodedLoss loss && loss.code().isSampled());
  }
}
