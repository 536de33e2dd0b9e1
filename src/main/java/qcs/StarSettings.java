package qcs;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import qcs.law.Exponential;
import qcs.law.Law;
import qcs.network.Allocation;
import qcs.network.BatchRule;
import qcs.network.FixedSuccess;
import qcs.network.LossModel;
import qcs.network.RequestKind;
import qcs.network.StarSpec;
import qcs.queueing.Order;
import qcs.queueing.WaitFormula;
import qcs.system.Demand;
import qcs.work.Require;

/** The words that set a star's inputs, and read them back. It is not a name to use. */
public abstract sealed class StarSettings extends ServingModel<Star> permits Star {
  final StarSpec spec;

  StarSettings(StarSpec spec) {
    this.spec = spec;
  }

  /**
   * With so many users, each pair of which sends requests.
   *
   * <pre>{@code
   * star(10, 7.5, 0).users(8)
   * }</pre>
   *
   * @param users u, from 2 to 1,000,000
   * @throws IllegalArgumentException for a value outside that range
   */
  public Star users(int users) {
    return with(star -> star.users = users);
  }

  /**
   * The number of users, u.
   *
   * <pre>{@code
   * star(10, 7.5, 0).users()
   * }</pre>
   */
  public int users() {
    return spec.users();
  }

  /**
   * With this distance between each user and the central repeater.
   *
   * <pre>{@code
   * star(10, 7.5, 0).distance(13)
   * }</pre>
   *
   * @param kilometres L in km, 0 or more
   * @throws IllegalArgumentException for a value outside that range
   */
  public Star distance(double kilometres) {
    return with(star -> star.distance = kilometres + 0.0);
  }

  /**
   * The distance L from each user to the centre, in km.
   *
   * <pre>{@code
   * star(10, 7.5, 0).distance()
   * }</pre>
   */
  public double distance() {
    return spec.distance();
  }

  /**
   * With so many repeaters on each arm, besides the central one.
   *
   * <pre>{@code
   * star(10, 30, 0).repeaters(5)
   * }</pre>
   *
   * @param repeaters N, from 0 to 100,000
   * @throws IllegalArgumentException for a value outside that range
   */
  public Star repeaters(int repeaters) {
    return new Star(spec.withRepeaters(repeaters));
  }

  /**
   * The repeaters on each arm, N.
   *
   * <pre>{@code
   * star(10, 7.5, 0).repeaters()
   * }</pre>
   */
  public int repeaters() {
    return spec.actualRepeaters();
  }

  /**
   * With the N that has the least (2N + 1)/(Lp), following later changes to L and the loss.
   *
   * <pre>{@code
   * star(10, 30, 0).cheapestRepeaters().repeaters()
   * }</pre>
   */
  public Star cheapestRepeaters() {
    return new Star(spec.withRepeaters(0).with(star -> star.cheapestRepeaters = true));
  }

  /**
   * With so many forwarding stations in each repeater; 1 by default.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12)
   * }</pre>
   *
   * @param stations k, from 1 to 100,000
   * @throws IllegalArgumentException for a value outside that range
   */
  public Star stations(int stations) {
    return with(star -> star.stations = stations);
  }

  /**
   * The forwarding stations in each repeater, k.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations()
   * }</pre>
   */
  public int stations() {
    return spec.stations();
  }

  /**
   * Each request takes one station, m = 1; the default.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).sequential()
   * }</pre>
   */
  public Star sequential() {
    return with(Allocation.Named.SEQUENTIAL);
  }

  /**
   * Each request takes all the stations, m = k.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).parallel()
   * }</pre>
   */
  public Star parallel() {
    return with(Allocation.Named.PARALLEL);
  }

  /**
   * Each request takes m stations, so that ⌊k/m⌋ are served at once; 1 by default.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).batch(4)
   * }</pre>
   *
   * @param batch m, 1 or more; more than the stations is infeasible
   * @throws IllegalArgumentException for a value outside that range
   */
  public Star batch(int batch) {
    return with(new Allocation.Fixed(batch));
  }

  /**
   * Each request takes the fixed m with the least mean sojourn time, following later changes: the
   * smallest on a tie, and the one with the least load if none is stable.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).bestBatch()
   * }</pre>
   */
  public Star bestBatch() {
    return with(Allocation.Named.BEST);
  }

  /**
   * Each request takes as many free stations as a rule says that is searched for this star.
   *
   * <pre>{@code
   * star(3, 7.5, 0).stations(2).adaptive()
   * }</pre>
   */
  public Star adaptive() {
    return with(Allocation.Named.ADAPTIVE);
  }

  /**
   * Each request takes as many stations as your rule says when it starts.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).adaptive((waiting, free) -> Math.min(free, 4))
   * }</pre>
   *
   * @param rule from the requests waiting and the free stations to m, at most the free stations; 0
   *     holds the request
   */
  public Star adaptive(BatchRule rule) {
    return with(new Allocation.Ruled(rule));
  }

  /**
   * A request needs n packets within w consecutive batches; 7 and {@code UNLIMITED} by default.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8)
   * }</pre>
   *
   * @param packets n, the packets that must arrive; from 1 to 100,000
   * @param window w, the consecutive batches within which they must; 1 or more, or {@code
   *     UNLIMITED}
   * @throws IllegalArgumentException for a value outside that range
   */
  public Star request(int packets, int window) {
    return requests(new RequestKind(packets, window, 1));
  }

  /**
   * A request needs n packets, however long they take.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7)
   * }</pre>
   *
   * @param packets n, the packets that must arrive; from 1 to 100,000
   * @throws IllegalArgumentException for a value outside that range
   */
  public Star request(int packets) {
    return request(packets, Qcs.UNLIMITED);
  }

  /**
   * Requests are of these kinds, in proportion to their shares, and wait in one queue.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).requests(kind(2, 4, 0.9), kind(7, 8, 0.1))
   * }</pre>
   *
   * @param kinds from 1 to 100, each made by {@code kind(n, w, share)}
   * @throws IllegalArgumentException for a value outside that range
   */
  public Star requests(RequestKind... kinds) {
    List<RequestKind> all =
        Arrays.stream(Require.present("kinds", kinds))
            .map(kind -> Require.present("kind", kind))
            .toList();
    return with(star -> star.kinds = all);
  }

  /**
   * The kinds of request.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).requests()
   * }</pre>
   */
  public List<RequestKind> requests() {
    return spec.kinds();
  }

  /**
   * The packets that a request needs, n.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).packets()
   * }</pre>
   *
   * @throws IllegalArgumentException if there are several kinds of request
   */
  public int packets() {
    return spec.onlyKind("packets()").packets();
  }

  /**
   * The window w in batches, or {@code UNLIMITED}.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).window()
   * }</pre>
   *
   * @throws IllegalArgumentException if there are several kinds of request
   */
  public int window() {
    return spec.onlyKind("window()").window();
  }

  /**
   * With this rate of requests from each pair of users; 10⁻⁴ per µs by default.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).rate(2e-4)
   * }</pre>
   *
   * @param perMicrosecond λ₀ in requests per µs, 0 or more
   * @throws IllegalArgumentException for a value outside that range
   */
  public Star rate(double perMicrosecond) {
    return with(star -> star.rate = perMicrosecond + 0.0);
  }

  /**
   * The requests per µs from each pair of users, λ₀.
   *
   * <pre>{@code
   * star(10, 7.5, 0).rate()
   * }</pre>
   */
  public double rate() {
    return spec.rate();
  }

  /**
   * With a request rate that rises and falls, again and again; steady by default.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).demand(1e5, time -> time < 2e4 ? 1.5 : 0.5)
   * }</pre>
   *
   * @param period in µs, above 0
   * @param factor from a time in [0, period) to a factor on the rate, 0 or more; it is read at
   *     once, at 25,200 evenly spaced times
   * @throws IllegalArgumentException for a value outside that range
   */
  public Star demand(double period, DoubleUnaryOperator factor) {
    return with(star -> star.demand = Demand.of(period, factor));
  }

  /**
   * With this order of service; {@code FIFO} by default. Its kinds are urgent in the order given.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).requests(kind(2, 4, 0.5), kind(7, 8, 0.5)).order(PRIORITY)
   * }</pre>
   *
   * @param order {@code FIFO}, {@code LIFO}, {@code RANDOM_ORDER}, {@code PRIORITY}, or {@code
   *     SHORTEST_FIRST}, which is a bound: it foresees how many batches each request will need
   * @throws IllegalArgumentException for an order that interrupts or shares, as a circuit cannot be
   */
  public Star order(Order order) {
    return with(star -> star.order = order);
  }

  /**
   * A request that has waited so long leaves; by default none does. Times are those of the served.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).patience(deterministic(2000))
   * }</pre>
   *
   * @param law in µs, such as {@code deterministic(2000)} for a deadline
   */
  public Star patience(Service law) {
    return with(star -> star.patience = Require.present("patience", law).law);
  }

  /**
   * A request that cannot start at once is lost.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).noQueue().blockingProbability()
   * }</pre>
   */
  public Star noQueue() {
    return with(star -> star.noQueue = true);
  }

  /**
   * With gaps between requests of this law, scaled to the star's rate; exponential by default.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).arrivalShape(hyperexponential(1, 4))
   * }</pre>
   *
   * @param law such as {@code hyperexponential(1, 4)} for bursts; its mean plays no part
   */
  public Star arrivalShape(Service law) {
    Law shape = Require.present("arrival shape", law).law;
    return with(star -> star.arrivalShape = shape instanceof Exponential ? null : shape);
  }

  /**
   * With this time for a station to forward a packet; 100 µs by default.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).forwardingTime(50)
   * }</pre>
   *
   * @param microseconds t_fwd in µs, above 0
   * @throws IllegalArgumentException for a value outside that range
   */
  public Star forwardingTime(double microseconds) {
    return with(star -> star.forwardingTime = microseconds);
  }

  /**
   * The forwarding time, in µs.
   *
   * <pre>{@code
   * star(10, 7.5, 0).forwardingTime()
   * }</pre>
   */
  public double forwardingTime() {
    return spec.forwardingTime();
  }

  /**
   * With a memory that keeps a packet so long. It sets every request's window to w =
   * ⌊lifetime/t_fwd⌋, following later changes.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7).lifetime(800).window()
   * }</pre>
   *
   * @param microseconds in µs, at least the forwarding time; infinite by default, which leaves the
   *     windows as the requests give them
   * @throws IllegalArgumentException for a value outside that range
   */
  public Star lifetime(double microseconds) {
    return with(star -> star.lifetime = microseconds);
  }

  /**
   * With this speed of light in the fibre; 0.2 km per µs by default.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).lightSpeed(0.3)
   * }</pre>
   *
   * @param kilometresPerMicrosecond c in km per µs, above 0
   * @throws IllegalArgumentException for a value outside that range
   */
  public Star lightSpeed(double kilometresPerMicrosecond) {
    return with(star -> star.lightSpeed = kilometresPerMicrosecond);
  }

  /**
   * The speed of light c, in km per µs.
   *
   * <pre>{@code
   * star(10, 7.5, 0).lightSpeed()
   * }</pre>
   */
  public double lightSpeed() {
    return spec.lightSpeed();
  }

  /**
   * With this time for a request to reach the queue, holding no station; 0 by default.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).controlTime(40)
   * }</pre>
   *
   * @param microseconds in µs, 0 or more
   * @throws IllegalArgumentException for a value outside that range
   */
  public Star controlTime(double microseconds) {
    return with(star -> star.controlTime = microseconds + 0.0);
  }

  /**
   * The control time, in µs.
   *
   * <pre>{@code
   * star(10, 7.5, 0).controlTime()
   * }</pre>
   */
  public double controlTime() {
    return spec.controlTime();
  }

  /**
   * Every packet arrives, p = 1.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).lossless()
   * }</pre>
   */
  public Star lossless() {
    return success(1);
  }

  /**
   * A packet arrives with probability p, at any distance.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).success(0.9)
   * }</pre>
   *
   * @param probability p from user to user, from 0 to 1
   * @throws IllegalArgumentException for a value outside that range
   */
  public Star success(double probability) {
    return loss(new FixedSuccess(probability));
  }

  /**
   * A packet arrives as this model says; {@code allPhotonic()} by default.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).loss(fiber(0.2))
   * }</pre>
   *
   * @param model such as {@code fiber(0.2)} or {@code bicycleCode()}, or your own {@code (distance,
   *     repeaters) -> p}
   */
  public Star loss(LossModel model) {
    return with(star -> star.loss = Code.inner(model));
  }

  /**
   * The loss model.
   *
   * <pre>{@code
   * star(10, 7.5, 0).loss()
   * }</pre>
   */
  public LossModel loss() {
    return Code.outer(spec.loss());
  }

  /**
   * With this formula for the wait at several servers, whatever its error. By default the best
   * method is picked.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).waitFormula(LEE_LONGTON).meanWait()
   * }</pre>
   *
   * @param formula {@code INTERPOLATED}, or the paper's {@code LEE_LONGTON}
   */
  public Star waitFormula(WaitFormula formula) {
    return with(star -> star.waitFormula = Optional.of(Require.present("wait formula", formula)));
  }

  /**
   * The formula for the wait at several servers, where one is used.
   *
   * <pre>{@code
   * star(10, 7.5, 0).waitFormula()
   * }</pre>
   */
  public WaitFormula waitFormula() {
    return spec.waitFormula().orElse(WaitFormula.INTERPOLATED);
  }

  @Override
  Star with(Parameter parameter, double value) {
    if (parameter == Parameter.WINDOW) {
      spec.requireOwnWindow();
    }
    return switch (parameter) {
      case USERS -> users(parameter.count(value));
      case DISTANCE -> distance(value);
      case REPEATERS -> repeaters(parameter.count(value));
      case STATIONS -> stations(parameter.count(value));
      case BATCH -> batch(parameter.count(value));
      case PACKETS -> withEachKind(k -> Qcs.kind(parameter.count(value), k.window(), k.share()));
      case WINDOW -> withEachKind(k -> Qcs.kind(k.packets(), parameter.count(value), k.share()));
      case EFFICIENCY -> loss(Code.withEfficiency(spec.loss(), value));
      case SUCCESS -> success(value);
      case RATE -> rate(value);
      case FORWARDING_TIME -> forwardingTime(value);
      default ->
          throw Require.refusal(
              "a star's parameter",
              "ORDER, EFFICIENCY or one of "
                  + EnumSet.range(Parameter.USERS, Parameter.FORWARDING_TIME),
              parameter);
    };
  }

  @Override
  Star with(Strategy strategy) {
    return strategy.applyTo(self());
  }

  @Override
  Star with(Order order) {
    return order(order);
  }

  private Star with(Consumer<StarSpec.Draft> change) {
    return new Star(spec.with(change));
  }

  private Star with(Allocation allocation) {
    return with(star -> star.allocation = allocation);
  }

  private Star withEachKind(UnaryOperator<RequestKind> change) {
    return with(star -> star.kinds = star.kinds.stream().map(change).toList());
  }
}
