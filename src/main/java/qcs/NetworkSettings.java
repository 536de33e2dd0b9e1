package qcs;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import qcs.graph.Ends;
import qcs.graph.Link;
import qcs.graph.RegularShape;
import qcs.model.Circuits;
import qcs.model.Setting;
import qcs.model.Settings;
import qcs.model.network.Equipment;
import qcs.model.network.ResolvedNetwork;
import qcs.work.Limit;
import qcs.work.Require;

/** The words that set a network's inputs. It is not a name to use. */
public abstract sealed class NetworkSettings extends CircuitModel<Network> permits Network {
  NetworkSettings(Settings settings) {
    super(settings);
    if (settings.has(Setting.SENDERS)) {
      throw new IllegalArgumentException(
          "packetSwitched needs a star, where only the centre drops packets; a network has circuits alone");
    }
    if (Circuits.isAdaptive(settings)) {
      throw Require.refusal(
          "a network's strategy", "sequential, parallel, batch(m) or bestBatch", "adaptive");
    }
  }

  /**
   * With a link between two nodes, which it makes if they are new. It replaces an earlier link
   * between the same two.
   *
   * <pre>{@code
   * network().link("Delft", "Hub", 10, 1).link("Hague", "Hub", 2, 0)
   * }</pre>
   *
   * @param a the name of one end
   * @param b the name of the other
   * @param kilometres its length in km, 0 or more
   * @param repeaters its own, evenly spaced; from 0 to 100,000
   * @throws IllegalArgumentException for a value outside that range
   */
  public Network link(String a, String b, double kilometres, int repeaters) {
    Link link = new Link(a, b, kilometres, repeaters, false);
    return with(settings.with(Setting.LINKS, link.ends(), link));
  }

  /**
   * Every link gets the fewest repeaters that leave no hop longer than this, whatever it was given.
   *
   * <pre>{@code
   * ring(7, 2, 4).spacing(1.5).links()
   * }</pre>
   *
   * @param kilometres the longest hop in km, above 0
   * @throws IllegalArgumentException for a value outside that range
   */
  public Network spacing(double kilometres) {
    Require.positive("spacing in km", kilometres);
    return set(Setting.SPACING, OptionalDouble.of(kilometres));
  }

  /**
   * With alternative routing: a request takes the shortest of so many routes that has room as it
   * starts; 1 by default. Routes that tie are one choice. With more than one, loads are measured,
   * and tables give the share that is {@code rerouted}.
   *
   * <pre>{@code
   * ring(7, 2, 4).stations(6).request(7, 8).routes(2)
   * }</pre>
   *
   * @param count from 1 to 10
   * @throws IllegalArgumentException for a value outside that range
   */
  public Network routes(int count) {
    return set(Setting.ROUTES, count);
  }

  /**
   * The routes that a request tries.
   *
   * <pre>{@code
   * ring(7, 2, 4).routes()
   * }</pre>
   */
  public int routes() {
    return settings.get(Setting.ROUTES);
  }

  /**
   * With these nodes as its users, each pair of which sends requests. By default they are the nodes
   * with one link, or all nodes if fewer than two are such.
   *
   * <pre>{@code
   * ring(7, 2, 4).users("U1", "U3", "U5")
   * }</pre>
   *
   * @param names from 2 to 1,000 different nodes
   * @throws IllegalArgumentException for a value outside that range
   */
  public Network users(String... names) {
    return users(Arrays.asList(Require.present("users", names)));
  }

  /**
   * With the nodes of this list as its users.
   *
   * <pre>{@code
   * ring(7, 2, 4).users(ring(7, 2, 4).nodes())
   * }</pre>
   *
   * @param names from 2 to 1,000 different nodes
   * @throws IllegalArgumentException for a value outside that range
   */
  public Network users(List<String> names) {
    Require.count(
        "the number of users of a network",
        Require.present("users", names).size(),
        2,
        Limit.NETWORK_USERS);
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!seen.add(Ends.checkName(name))) {
        throw Require.refusal("each user", "named once", Ends.quoted(name) + " twice");
      }
    }
    return set(Setting.USER_NAMES, List.copyOf(names));
  }

  /**
   * The names of its users.
   *
   * <pre>{@code
   * ring(7, 2, 4).users()
   * }</pre>
   *
   * @throws IllegalArgumentException if one of them is not a node
   */
  public List<String> users() {
    return Equipment.usersOf(settings, Equipment.topologyOf(settings));
  }

  /**
   * With so many stations in one node.
   *
   * <pre>{@code
   * ring(7, 2, 4).stations(6).stations("R1", 8)
   * }</pre>
   *
   * @param node its name; or that of a repeater or a bottleneck, as a table gives it
   * @param stations k, from 1 to 100,000
   * @throws IllegalArgumentException for a value outside that range
   */
  public Network stations(String node, int stations) {
    return with(
        settings.with(
            Setting.NODE_STATIONS, Ends.checkName(node), Setting.STATIONS.checked(stations)));
  }

  /**
   * With so many stations in each of one link's own repeaters.
   *
   * <pre>{@code
   * ring(7, 2, 4).spacing(2).stations(6).stations("R1", "R2", 8)
   * }</pre>
   *
   * @param a the name of one end of the link
   * @param b the name of the other
   * @param stations k, from 1 to 100,000
   * @throws IllegalArgumentException for a value outside that range
   */
  public Network stations(String a, String b, int stations) {
    return with(
        settings.with(Setting.LINK_STATIONS, new Ends(a, b), Setting.STATIONS.checked(stations)));
  }

  /**
   * The requests of one pair need n packets within w consecutive batches.
   *
   * <pre>{@code
   * ring(7, 2, 4).stations(6).request(7, 8).request("U1", "U4", 2, 4)
   * }</pre>
   *
   * @param a the name of one user
   * @param b the name of the other
   * @param packets n, the packets that must arrive; from 1 to 100,000
   * @param window w, the consecutive batches within which they must; 1 or more, or {@code
   *     UNLIMITED}
   * @throws IllegalArgumentException for a value outside that range
   */
  public Network request(String a, String b, int packets, int window) {
    return with(settings.with(Setting.PAIR_REQUESTS, new Ends(a, b), Qcs.kind(packets, window, 1)));
  }

  /**
   * With this rate of requests from one pair.
   *
   * <pre>{@code
   * ring(7, 2, 4).stations(6).request(7, 8).rate("U1", "U4", 1e-3)
   * }</pre>
   *
   * @param a the name of one user
   * @param b the name of the other
   * @param perMicrosecond λ in requests per µs, 0 or more
   * @throws IllegalArgumentException for a value outside that range
   */
  public Network rate(String a, String b, double perMicrosecond) {
    return with(
        settings.with(Setting.PAIR_RATES, new Ends(a, b), Setting.RATE.checked(perMicrosecond)));
  }

  @Override
  Network with(Parameter parameter, double value) {
    return switch (parameter) {
      case USERS -> reshaped(parameter, shape -> shape.withUsers(parameter.count(value)));
      case DISTANCE -> reshaped(parameter, shape -> shape.withAccess(value));
      case SPACING -> spacing(value);
      case LOAD -> with(ResolvedNetwork.of(settings).atLoad(value));
      default -> with(parameter, value, "network", "USERS, DISTANCE, SPACING, LOAD");
    };
  }

  private Network reshaped(Parameter parameter, UnaryOperator<RegularShape> change) {
    if (settings.get(Setting.ORIGIN) instanceof RegularShape shape) {
      return set(Setting.ORIGIN, change.apply(shape));
    }
    throw Require.refusal(
        "a network in which " + parameter + " is varied", "a ring, a line or a star", this);
  }
}
