package qcs.network;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import qcs.law.Law;
import qcs.queueing.Order;
import qcs.queueing.WaitFormula;
import qcs.system.Demand;
import qcs.window.WindowProblem;
import qcs.work.Limit;
import qcs.work.Numbers;
import qcs.work.Require;
import qcs.work.UserCode;

/**
 * A star's settings as the user gave them. Nothing is derived until asked for, so that they
 * commute.
 *
 * @param lifetime a memory's, in µs; infinite if the kinds keep their own windows
 * @param repeaters N, which is 0 and unused if {@code cheapestRepeaters}
 */
public record StarSpec(
    int users,
    double distance,
    int repeaters,
    boolean cheapestRepeaters,
    int stations,
    Allocation allocation,
    List<RequestKind> givenKinds,
    double rate,
    double forwardingTime,
    double lightSpeed,
    double controlTime,
    LossModel loss,
    Optional<WaitFormula> waitFormula,
    Demand demand,
    Order order,
    @Nullable Law patience,
    boolean noQueue,
    @Nullable Law arrivalShape,
    double lifetime) {

  /** The paper's values. */
  public static final StarSpec DEFAULTS =
      new StarSpec(
          2,
          0,
          0,
          false,
          1,
          Allocation.Named.SEQUENTIAL,
          List.of(new RequestKind(7, WindowProblem.UNLIMITED, 1)),
          1e-4,
          100,
          0.2,
          0,
          Attenuation.ALL_PHOTONIC,
          Optional.empty(),
          Demand.STEADY,
          Order.FIFO,
          null,
          false,
          null,
          Double.POSITIVE_INFINITY);

  /** Refuses values that can never be right. */
  public StarSpec {
    Require.count("users u", users, 2, Limit.USERS);
    checkArm(distance, repeaters);
    Require.count("stations k", stations, 1, Limit.STATIONS);
    Require.count("the number of request kinds", givenKinds.size(), 1, Limit.REQUEST_KINDS);
    Require.nonNegative("request rate", rate);
    Require.positive("forwarding time", forwardingTime);
    Require.positive("light speed", lightSpeed);
    Require.nonNegative("control time", controlTime);
    if (lifetime != Double.POSITIVE_INFINITY) {
      Require.positive("lifetime", lifetime);
    }
    Require.present("loss model", loss);
    if (Require.present("order", order).interrupts()) {
      throw Require.refusal(
          "the order of circuits",
          "FIFO, LIFO, RANDOM_ORDER, PRIORITY or SHORTEST_FIRST on a star, and FIFO or FIRST_FIT on a network (a circuit cannot be interrupted or shared, as the packets that it has delivered would expire meanwhile)",
          order);
    }
  }

  static void checkArm(double distance, int repeaters) {
    Require.nonNegative("distance L", distance);
    Require.count("repeaters N", repeaters, 0, Limit.REPEATERS);
  }

  /** A copy with some settings changed. */
  public StarSpec with(Consumer<Draft> change) {
    Draft draft = new Draft(this);
    change.accept(draft);
    return draft.toSpec();
  }

  /** A copy with this N at every distance. */
  public StarSpec withRepeaters(int count) {
    return with(
        draft -> {
          draft.repeaters = count;
          draft.cheapestRepeaters = false;
        });
  }

  /** The forwarding stations in the whole network, k(uN + 1). */
  public long cost() {
    return stations * ((long) users * actualRepeaters() + 1);
  }

  /**
   * The kinds of request, with the window that the lifetime sets.
   *
   * @throws IllegalArgumentException if the memory does not last for one batch
   */
  public List<RequestKind> kinds() {
    if (lifetime == Double.POSITIVE_INFINITY) {
      return givenKinds;
    }
    // 0.3 / 0.1 is 3 but for rounding.
    double window = Math.floor(lifetime / forwardingTime * (1 + 1e-12));
    if (window < 1 || window > Limit.WINDOW.most()) {
      throw Require.refusal(
          "lifetime",
          "from 1 to "
              + Limit.WINDOW.most()
              + " forwarding times of "
              + Numbers.exact(forwardingTime)
              + " µs, or infinite",
          lifetime);
    }
    return givenKinds.stream()
        .map(kind -> new RequestKind(kind.packets(), (int) window, kind.share()))
        .toList();
  }

  /** Refuses to vary a window that the lifetime sets. */
  public void requireOwnWindow() {
    if (lifetime != Double.POSITIVE_INFINITY) {
      throw new IllegalArgumentException(
          "WINDOW cannot be varied, since lifetime("
              + Numbers.exact(lifetime)
              + ") sets it; vary(\"lifetime_us\", values, Star::lifetime) instead");
    }
  }

  /** The one kind of request; {@code setting} names what was asked of it. */
  public RequestKind onlyKind(String setting) {
    List<RequestKind> kinds = kinds();
    if (kinds.size() > 1) {
      throw new IllegalArgumentException(
          setting + " needs one kind of request, but this star has " + kinds + "; see byKind()");
    }
    return kinds.get(0);
  }

  /** m, unless a search or a rule chooses it. */
  public OptionalInt givenBatch() {
    if (allocation instanceof Allocation.Fixed fixed) {
      return OptionalInt.of(fixed.batch());
    }
    if (allocation == Allocation.Named.SEQUENTIAL) {
      return OptionalInt.of(1);
    }
    return allocation == Allocation.Named.PARALLEL ? OptionalInt.of(stations) : OptionalInt.empty();
  }

  /** N as given, or the cheapest at this distance. */
  public int actualRepeaters() {
    return cheapestRepeaters ? cheapestCount() : repeaters;
  }

  /** The star as its queue sees it. */
  public StarQueue network() {
    int count = actualRepeaters();
    List<RequestKind> kinds = kinds();
    return new StarQueue(
        users,
        stations,
        success(count),
        rate,
        2 * distance / lightSpeed + 2 * count * forwardingTime,
        forwardingTime,
        controlTime,
        kinds.size() == 1 && kinds.get(0).share() == 1 ? kinds : withSharesOfOne(kinds),
        demand,
        discipline(),
        waitFormula);
  }

  /** How its requests come and queue. */
  public Discipline discipline() {
    boolean usual = order == Order.FIFO && patience == null && !noQueue && arrivalShape == null;
    return usual ? Discipline.PAPER : new Discipline(order, patience, noQueue, arrivalShape);
  }

  private static List<RequestKind> withSharesOfOne(List<RequestKind> kinds) {
    double total = kinds.stream().mapToDouble(RequestKind::share).sum();
    return kinds.stream()
        .map(kind -> new RequestKind(kind.packets(), kind.window(), kind.share() / total))
        .toList();
  }

  /** The N with the least (2N + 1)/(Lp). As p ≤ 1, none beyond 2N + 1 = that cost can do better. */
  private int cheapestCount() {
    int best = 0;
    double leastCost = Double.POSITIVE_INFINITY;
    boolean repeatersHelp =
        !(loss instanceof FixedSuccess)
            && !(loss instanceof Attenuation model && model.a2() == 0 && model.a4() == 0);
    int most = repeatersHelp ? Limit.REPEATERS.most() : 0;
    for (int count = 0; count <= most && 2 * count + 1 < leastCost; count++) {
      double cost = (2 * count + 1) / success(count);
      if (cost < leastCost) {
        best = count;
        leastCost = cost;
      }
    }
    return best;
  }

  private double success(int count) {
    if (loss instanceof Attenuation || loss instanceof CodedLoss) {
      return loss.success(distance, count);
    }
    return UserCode.call(
        () -> "the loss model at L = " + Numbers.exact(distance) + " km, N = " + count,
        () -> WindowProblem.checkSuccess(loss.success(distance, count)));
  }

  /** The settings while {@link #with} changes them. */
  public static final class Draft {
    public int users;
    public double distance;
    public int repeaters;
    public boolean cheapestRepeaters;
    public int stations;
    public Allocation allocation;
    public List<RequestKind> kinds;
    public double rate;
    public double forwardingTime;
    public double lightSpeed;
    public double controlTime;
    public LossModel loss;
    public Optional<WaitFormula> waitFormula;
    public Demand demand;
    public Order order;
    public @Nullable Law patience;
    public boolean noQueue;
    public double lifetime;
    public @Nullable Law arrivalShape;

    private Draft(StarSpec spec) {
      users = spec.users;
      distance = spec.distance;
      repeaters = spec.repeaters;
      cheapestRepeaters = spec.cheapestRepeaters;
      stations = spec.stations;
      allocation = spec.allocation;
      kinds = spec.givenKinds;
      lifetime = spec.lifetime;
      rate = spec.rate;
      forwardingTime = spec.forwardingTime;
      lightSpeed = spec.lightSpeed;
      controlTime = spec.controlTime;
      loss = spec.loss;
      waitFormula = spec.waitFormula;
      demand = spec.demand;
      order = spec.order;
      patience = spec.patience;
      noQueue = spec.noQueue;
      arrivalShape = spec.arrivalShape;
    }

    private StarSpec toSpec() {
      return new StarSpec(
          users,
          distance,
          repeaters,
          cheapestRepeaters,
          stations,
          allocation,
          List.copyOf(kinds),
          rate,
          forwardingTime,
          lightSpeed,
          controlTime,
          loss,
          waitFormula,
          demand,
          order,
          patience,
          noQueue,
          arrivalShape,
          lifetime);
    }
  }
}
