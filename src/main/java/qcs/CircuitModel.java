package qcs;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import qcs.model.Circuits;
import qcs.model.Setting;
import qcs.model.Settings;
import qcs.network.Allocation;
import qcs.network.FixedSuccess;
import qcs.network.LossModel;
import qcs.network.RequestKind;
import qcs.work.Numbers;
import qcs.work.Require;

/**
 * The words that a star and a network have in common. It is not a name to use.
 *
 * @param <M> the kind of model itself
 */
public abstract sealed class CircuitModel<M extends CircuitModel<M>> extends WaitingModel<M>
    permits StarSettings, NetworkSettings {
  CircuitModel(Settings settings) {
    super(settings);
    Circuits.check(settings);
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
  public final M stations(int stations) {
    return set(Setting.STATIONS, stations);
  }

  /**
   * Each request takes one station, m = 1; the default.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).sequential()
   * }</pre>
   */
  public final M sequential() {
    return with(Strategy.SEQUENTIAL);
  }

  /**
   * Each request takes all the stations, m = k.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).parallel()
   * }</pre>
   */
  public final M parallel() {
    return with(Strategy.PARALLEL);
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
  public final M batch(int batch) {
    return set(Setting.STRATEGY, new Allocation.Fixed(batch));
  }

  /**
   * Each request takes the fixed m with the least mean sojourn time, following later changes: the
   * smallest on a tie, and the one with the least load if none is stable. If requests can be lost,
   * it is the m that loses the fewest.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).bestBatch()
   * }</pre>
   */
  public final M bestBatch() {
    return with(Strategy.BEST_BATCH);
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
  public final M request(int packets, int window) {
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
  public final M request(int packets) {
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
  public final M requests(RequestKind... kinds) {
    return set(Setting.REQUESTS, Arrays.asList(Require.present("kinds", kinds)));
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
  public final M rate(double perMicrosecond) {
    return set(Setting.RATE, perMicrosecond);
  }

  /**
   * The requests per µs from each pair of users, λ₀.
   *
   * <pre>{@code
   * star(10, 7.5, 0).rate()
   * }</pre>
   */
  public final double rate() {
    return settings.get(Setting.RATE);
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
  public final M forwardingTime(double microseconds) {
    return set(Setting.FORWARDING_TIME, microseconds);
  }

  /**
   * With a memory that keeps a packet so long: its coherence time, or cutoff. It sets every
   * request's window to w = ⌊lifetime/t_fwd⌋, following later changes.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7).lifetime(800).window()
   * }</pre>
   *
   * @param microseconds in µs, at least the forwarding time; infinite by default, which leaves the
   *     windows as the requests give them
   * @throws IllegalArgumentException for a value outside that range
   */
  public final M lifetime(double microseconds) {
    return set(Setting.LIFETIME, microseconds);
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
  public final M lightSpeed(double kilometresPerMicrosecond) {
    return set(Setting.LIGHT_SPEED, kilometresPerMicrosecond);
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
  public final M controlTime(double microseconds) {
    return set(Setting.CONTROL_TIME, microseconds);
  }

  /**
   * With the stations held for B·t_fwd and so many flights of 2L/c + 2N·t_fwd; 1 by default, as in
   * the paper. 0 frees them as the last batch leaves, and 2 waits for an acknowledgement. The
   * service time that a user sees stays the same.
   *
   * <pre>{@code
   * star(4, 30.1, 5).stations(12).request(7, 8).holding(0).criticalUsers()
   * }</pre>
   *
   * @param flights 0 or more
   * @throws IllegalArgumentException for a value outside that range
   */
  public final M holding(double flights) {
    return set(Setting.HOLDING, flights);
  }

  /**
   * The flights for which the stations are held.
   *
   * <pre>{@code
   * star(10, 7.5, 0).holding()
   * }</pre>
   */
  public final double holding() {
    return settings.get(Setting.HOLDING);
  }

  /**
   * With so many stations at each user, so that a request holds m at both its ends too; {@code
   * UNLIMITED} by default. They add no delay and no cost.
   *
   * <pre>{@code
   * star(8, 5, 0).stations(3).request(3, 4).userStations(1).noQueue().blockingProbability()
   * }</pre>
   *
   * @param stations from 1 to 100,000, or {@code UNLIMITED}
   * @throws IllegalArgumentException for a value outside that range
   */
  public final M userStations(int stations) {
    return set(Setting.USER_STATIONS, stations);
  }

  /**
   * The stations of each user, or {@code UNLIMITED}.
   *
   * <pre>{@code
   * star(10, 7.5, 0).userStations()
   * }</pre>
   */
  public final int userStations() {
    return settings.get(Setting.USER_STATIONS);
  }

  /**
   * Every packet arrives, p = 1.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).lossless()
   * }</pre>
   */
  public final M lossless() {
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
  public final M success(double probability) {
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
  public final M loss(LossModel model) {
    return set(Setting.LOSS, Code.inner(model));
  }

  /** Changes an input that both have. A refusal lists the model's own parameters first. */
  final M with(Parameter parameter, double value, String model, String own) {
    if (parameter == Parameter.WINDOW && settings.has(Setting.LIFETIME)) {
      throw new IllegalArgumentException(
          "WINDOW cannot be varied, since lifetime("
              + Numbers.exact(settings.get(Setting.LIFETIME))
              + ") sets it; vary(\"lifetime_us\", values, "
              + getClass().getSimpleName()
              + "::lifetime) instead");
    }
    return switch (parameter) {
      case STATIONS -> stations(parameter.count(value));
      case BATCH -> batch(parameter.count(value));
      case PACKETS ->
          withEachKind(kind -> Qcs.kind(parameter.count(value), kind.window(), kind.share()));
      case WINDOW ->
          withEachKind(kind -> Qcs.kind(kind.packets(), parameter.count(value), kind.share()));
      case EFFICIENCY -> loss(Code.withEfficiency(settings.get(Setting.LOSS), value));
      case SUCCESS -> success(value);
      case RATE -> rate(value);
      case HOLDING -> holding(value);
      case CAPACITY -> capacity(parameter.count(value));
      case FORWARDING_TIME -> forwardingTime(value);
      default ->
          throw Require.refusal(
              "a " + model + "'s parameter",
              "one of "
                  + own
                  + ", STATIONS, STRATEGY, BATCH, PACKETS, WINDOW, SUCCESS, EFFICIENCY, RATE, FORWARDING_TIME, HOLDING, CAPACITY and ORDER",
              parameter);
    };
  }

  @Override
  final M with(Strategy strategy) {
    return set(
        Setting.STRATEGY,
        switch (strategy) {
          case SEQUENTIAL -> Allocation.Named.SEQUENTIAL;
          case PARALLEL -> Allocation.Named.PARALLEL;
          case BEST_BATCH -> Allocation.Named.BEST;
          case ADAPTIVE -> Allocation.Named.ADAPTIVE;
        });
  }

  private M withEachKind(UnaryOperator<RequestKind> change) {
    return set(Setting.REQUESTS, settings.get(Setting.REQUESTS).stream().map(change).toList());
  }
}
