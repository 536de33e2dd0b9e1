package qcs;

import java.util.List;
import java.util.OptionalInt;
import qcs.model.Circuits;
import qcs.model.Setting;
import qcs.model.Settings;
import qcs.model.star.StarModel;
import qcs.network.Allocation;
import qcs.network.BatchRule;
import qcs.network.LossModel;
import qcs.network.RequestKind;
import qcs.work.Limit;
import qcs.work.Require;

/** The words that set a star's inputs, and read them back. It is not a name to use. */
public abstract sealed class StarSettings extends CircuitModel<Star> permits Star {
  StarSettings(Settings settings) {
    super(settings);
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
    return set(Setting.USERS, users);
  }

  /**
   * The number of users, u.
   *
   * <pre>{@code
   * star(10, 7.5, 0).users()
   * }</pre>
   */
  public int users() {
    return settings.get(Setting.USERS);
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
    return set(Setting.DISTANCE, kilometres);
  }

  /**
   * The distance L from each user to the centre, in km.
   *
   * <pre>{@code
   * star(10, 7.5, 0).distance()
   * }</pre>
   */
  public double distance() {
    return settings.get(Setting.DISTANCE);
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
    return with(settings.without(Setting.CHEAPEST_REPEATERS).with(Setting.REPEATERS, repeaters));
  }

  /**
   * The repeaters on each arm, N.
   *
   * <pre>{@code
   * star(10, 7.5, 0).repeaters()
   * }</pre>
   */
  public int repeaters() {
    return StarModel.repeatersOf(settings);
  }

  /**
   * With the N that has the least (2N + 1)/(Lp), following later changes to L and the loss.
   *
   * <pre>{@code
   * star(10, 30, 0).cheapestRepeaters().repeaters()
   * }</pre>
   */
  public Star cheapestRepeaters() {
    return with(settings.without(Setting.REPEATERS).with(Setting.CHEAPEST_REPEATERS, true));
  }

  /**
   * The forwarding stations in each repeater, k.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations()
   * }</pre>
   */
  public int stations() {
    return settings.get(Setting.STATIONS);
  }

  /**
   * Each request takes as many free stations as a rule says that is searched for this star.
   *
   * <pre>{@code
   * star(3, 7.5, 0).stations(2).adaptive()
   * }</pre>
   */
  public Star adaptive() {
    return with(Strategy.ADAPTIVE);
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
    return set(Setting.STRATEGY, new Allocation.Ruled(rule));
  }

  /**
   * With packet switching in the place of circuits: nothing is reserved, and the centre drops what
   * it cannot forward. While J requests send, a packet arrives with the chance p·min(1, k/(Jm)).
   *
   * <pre>{@code
   * star(9, 7.3, 0).stations(12).request(7, 10).packetSwitched(16).load()
   * }</pre>
   *
   * @param most the requests that may send at once, while the others wait; from 1 to 100,000, or
   *     {@code UNLIMITED}
   * @throws IllegalArgumentException for a value outside that range, or with {@code holding},
   *     {@code userStations} or {@code adaptive}
   */
  public Star packetSwitched(int most) {
    if (most != Qcs.UNLIMITED) {
      Require.count("the requests that send at once (or UNLIMITED)", most, 1, Limit.STATIONS);
    }
    return set(Setting.SENDERS, OptionalInt.of(most));
  }

  /**
   * The kinds of request.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).requests()
   * }</pre>
   */
  public List<RequestKind> requests() {
    return Circuits.requests(settings);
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
    return onlyKind("packets()").packets();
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
    return onlyKind("window()").window();
  }

  /**
   * The forwarding time, in µs.
   *
   * <pre>{@code
   * star(10, 7.5, 0).forwardingTime()
   * }</pre>
   */
  public double forwardingTime() {
    return settings.get(Setting.FORWARDING_TIME);
  }

  /**
   * The speed of light c, in km per µs.
   *
   * <pre>{@code
   * star(10, 7.5, 0).lightSpeed()
   * }</pre>
   */
  public double lightSpeed() {
    return settings.get(Setting.LIGHT_SPEED);
  }

  /**
   * The control time, in µs.
   *
   * <pre>{@code
   * star(10, 7.5, 0).controlTime()
   * }</pre>
   */
  public double controlTime() {
    return settings.get(Setting.CONTROL_TIME);
  }

  /**
   * The loss model.
   *
   * <pre>{@code
   * star(10, 7.5, 0).loss()
   * }</pre>
   */
  public LossModel loss() {
    return Code.outer(settings.get(Setting.LOSS));
  }

  @Override
  Star with(Parameter parameter, double value) {
    return switch (parameter) {
      case USERS -> users(parameter.count(value));
      case DISTANCE -> distance(value);
      case REPEATERS -> repeaters(parameter.count(value));
      default -> with(parameter, value, "star", "USERS, DISTANCE, REPEATERS");
    };
  }

  /** The one kind of request; {@code word} names what was asked of it. */
  final RequestKind onlyKind(String word) {
    List<RequestKind> kinds = requests();
    if (kinds.size() > 1) {
      throw new IllegalArgumentException(
          word + " needs one kind of request, but this star has " + kinds + "; see byKind()");
    }
    return kinds.get(0);
  }
}
