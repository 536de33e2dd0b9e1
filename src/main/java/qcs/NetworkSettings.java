package qcs;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import qcs.circuit.Equipment;
import qcs.circuit.GraphSpec;
import qcs.circuit.ResolvedNetwork;
import qcs.graph.Ends;
import qcs.graph.Link;
import qcs.graph.RegularShape;
import qcs.network.Allocation;
import qcs.network.FixedSuccess;
import qcs.network.LossModel;
import qcs.network.RequestKind;
import qcs.network.StarSpec;
import qcs.queueing.Order;
import qcs.queueing.WaitFormula;
import qcs.system.Demand;
import qcs.work.Limit;
import qcs.work.Require;

/** The words that set a network's inputs. It is not a name to use. */
public abstract sealed class NetworkSettings extends ServingModel<Network> permits Network {
  final GraphSpec spec;

  NetworkSettings(GraphSpec spec) {
    this.spec = spec;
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
    return new Network(spec.withLink(new Link(a, b, kilometres, repeaters, false)));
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
    return changed(network -> network.spacing = OptionalDouble.of(kilometres));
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
    return changed(network -> network.users = names);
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
    return Equipment.usersOf(spec, spec.topology());
  }

  /**
   * With so many forwarding stations in each repeater that is not given its own; 1 by default.
   *
   * <pre>{@code
   * ring(7, 2, 4).stations(6)
   * }</pre>
   *
   * @param stations k, from 1 to 100,000
   * @throws IllegalArgumentException for a value outside that range
   */
  public Network stations(int stations) {
    return shared(star -> star.stations = stations);
  }

  /**
   * With so many stations in one node.
   *
   * <pre>{@code
   * ring(7, 2, 4).stations(6).stations("R1", 8)
   * }</pre>
   *
   * @param node its name
   * @param stations k, from 1 to 100,000
   * @throws IllegalArgumentException for a value outside that range
   */
  public Network stations(String node, int stations) {
    var all = GraphSpec.put(spec.nodeStations(), Ends.checkName(node), checkStations(stations));
    return changed(network -> network.nodeStations = all);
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
    var all = GraphSpec.put(spec.linkStations(), new Ends(a, b), checkStations(stations));
    return changed(network -> network.linkStations = all);
  }

  /**
   * Each request takes one station in every repeater on its route, m = 1; the default.
   *
   * <pre>{@code
   * ring(7, 2, 4).stations(6).request(7, 8).sequential()
   * }</pre>
   */
  public Network sequential() {
    return with(Allocation.Named.SEQUENTIAL);
  }

  /**
   * Each request takes as many stations as the smallest repeater on its route has.
   *
   * <pre>{@code
   * ring(7, 2, 4).stations(6).request(7, 8).parallel()
   * }</pre>
   */
  public Network parallel() {
    return with(Allocation.Named.PARALLEL);
  }

  /**
   * Each request takes m stations in every repeater on its route; 1 by default.
   *
   * <pre>{@code
   * ring(7, 2, 4).stations(6).request(7, 8).batch(2)
   * }</pre>
   *
   * @param batch m, 1 or more; a route through a repeater with fewer stations is infeasible
   * @throws IllegalArgumentException for a value outside that range
   */
  public Network batch(int batch) {
    return with(new Allocation.Fixed(batch));
  }

  /**
   * All requests take the one m with the least mean sojourn time, following later changes: the
   * smallest on a tie, and the one with the least load if none is stable.
   *
   * <pre>{@code
   * ring(7, 2, 4).stations(6).request(7, 8).bestBatch()
   * }</pre>
   */
  public Network bestBatch() {
    return with(Allocation.Named.BEST);
  }

  /**
   * A request needs n packets within w consecutive batches; 7 and {@code UNLIMITED} by default.
   *
   * <pre>{@code
   * ring(7, 2, 4).stations(6).request(7, 8)
   * }</pre>
   *
   * @param packets n, the packets that must arrive; from 1 to 100,000
   * @param window w, the consecutive batches within which they must; 1 or more, or {@code
   *     UNLIMITED}
   * @throws IllegalArgumentException for a value outside that range
   */
  public Network request(int packets, int window) {
    return requests(new RequestKind(packets, window, 1));
  }

  /**
   * A request needs n packets, however long they take.
   *
   * <pre>{@code
   * ring(7, 2, 4).stations(6).request(7)
   * }</pre>
   *
   * @param packets n, the packets that must arrive; from 1 to 100,000
   * @throws IllegalArgumentException for a value outside that range
   */
  public Network request(int packets) {
    return request(packets, Qcs.UNLIMITED);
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
    var all = GraphSpec.put(spec.pairRequests(), new Ends(a, b), Qcs.kind(packets, window, 1));
    return changed(network -> network.pairRequests = all);
  }

  /**
   * Each pair's requests are of these kinds, in proportion to their shares.
   *
   * <pre>{@code
   * ring(7, 2, 4).stations(6).requests(kind(2, 4, 0.9), kind(7, 8, 0.1))
   * }</pre>
   *
   * @param kinds from 1 to 100, each made by {@code kind(n, w, share)}
   * @throws IllegalArgumentException for a value outside that range
   */
  public Network requests(RequestKind... kinds) {
    List<RequestKind> all =
        Arrays.stream(Require.present("kinds", kinds))
            .map(kind -> Require.present("kind", kind))
            .toList();
    return shared(star -> star.kinds = all);
  }

  /**
   * With this rate of requests from each pair that is not given its own; 10⁻⁴ per µs by default.
   *
   * <pre>{@code
   * ring(7, 2, 4).stations(6).request(7, 8).rate(2e-4)
   * }</pre>
   *
   * @param perMicrosecond λ₀ in requests per µs, 0 or more
   * @throws IllegalArgumentException for a value outside that range
   */
  public Network rate(double perMicrosecond) {
    return shared(star -> star.rate = perMicrosecond + 0.0);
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
    double rate = Require.nonNegative("request rate", perMicrosecond);
    var all = GraphSpec.put(spec.pairRates(), new Ends(a, b), rate);
    return changed(network -> network.pairRates = all);
  }

  /**
   * The requests per µs from each pair that is not given its own, λ₀.
   *
   * <pre>{@code
   * ring(7, 2, 4).rate()
   * }</pre>
   */
  public double rate() {
    return spec.shared().rate();
  }

  /**
   * With all rates rising and falling together, again and again; steady by default.
   *
   * <pre>{@code
   * ring(7, 2, 4).stations(6).request(7, 8).demand(1e5, time -> time < 2e4 ? 1.5 : 0.5)
   * }</pre>
   *
   * @param period in µs, above 0
   * @param factor from a time in [0, period) to a factor on the rates, 0 or more
   * @throws IllegalArgumentException for a value outside that range
   */
  public Network demand(double period, DoubleUnaryOperator factor) {
    return shared(star -> star.demand = Demand.of(period, factor));
  }

  /**
   * With this order of service for its one queue; {@code FIFO} by default.
   *
   * <pre>{@code
   * ring(7, 2, 4).stations(6).request(7, 8).order(FIRST_FIT)
   * }</pre>
   *
   * @param order {@code FIFO}, where the head of the queue blocks all behind it, or {@code
   *     FIRST_FIT}, where the first request that fits starts
   * @throws IllegalArgumentException for any other order
   */
  public Network order(Order order) {
    return shared(star -> star.order = order);
  }

  /**
   * A request that cannot start at once is lost.
   *
   * <pre>{@code
   * ring(7, 2, 4).stations(6).request(7, 8).noQueue().blockingProbability()
   * }</pre>
   */
  public Network noQueue() {
    return shared(star -> star.noQueue = true);
  }

  /**
   * With this time for a station to forward a packet; 100 µs by default.
   *
   * <pre>{@code
   * ring(7, 2, 4).stations(6).request(7, 8).forwardingTime(50)
   * }</pre>
   *
   * @param microseconds t_fwd in µs, above 0
   * @throws IllegalArgumentException for a value outside that range
   */
  public Network forwardingTime(double microseconds) {
    return shared(star -> star.forwardingTime = microseconds);
  }

  /**
   * With this speed of light in the fibre; 0.2 km per µs by default.
   *
   * <pre>{@code
   * ring(7, 2, 4).stations(6).request(7, 8).lightSpeed(0.3)
   * }</pre>
   *
   * @param kilometresPerMicrosecond c in km per µs, above 0
   * @throws IllegalArgumentException for a value outside that range
   */
  public Network lightSpeed(double kilometresPerMicrosecond) {
    return shared(star -> star.lightSpeed = kilometresPerMicrosecond);
  }

  /**
   * With this time for a request to reach the queue, holding no station; 0 by default.
   *
   * <pre>{@code
   * ring(7, 2, 4).stations(6).request(7, 8).controlTime(40)
   * }</pre>
   *
   * @param microseconds in µs, 0 or more
   * @throws IllegalArgumentException for a value outside that range
   */
  public Network controlTime(double microseconds) {
    return shared(star -> star.controlTime = microseconds + 0.0);
  }

  /**
   * Every packet arrives, p = 1.
   *
   * <pre>{@code
   * ring(7, 2, 4).stations(6).request(7, 8).lossless()
   * }</pre>
   */
  public Network lossless() {
    return success(1);
  }

  /**
   * A packet arrives with probability p, on any route.
   *
   * <pre>{@code
   * ring(7, 2, 4).stations(6).request(7, 8).success(0.9)
   * }</pre>
   *
   * @param probability p from user to user, from 0 to 1
   * @throws IllegalArgumentException for a value outside that range
   */
  public Network success(double probability) {
    return loss(new FixedSuccess(probability));
  }

  /**
   * A packet crosses each link as it does one arm of a star under this model, with the root of the
   * model's p; {@code allPhotonic()} by default.
   *
   * <pre>{@code
   * ring(7, 2, 4).stations(6).request(7, 8).loss(fiber(0.02))
   * }</pre>
   *
   * @param model such as {@code fiber(0.2)}, or your own {@code (distance, repeaters) -> p}
   */
  public Network loss(LossModel model) {
    return shared(star -> star.loss = Code.inner(model));
  }

  /**
   * With this formula for the wait, whatever its error, if the network is one queue. By default the
   * best method is picked.
   *
   * <pre>{@code
   * star(10, 7.5, 0).network().stations(12).waitFormula(LEE_LONGTON).meanWait()
   * }</pre>
   *
   * @param formula {@code INTERPOLATED}, or the paper's {@code LEE_LONGTON}
   */
  public Network waitFormula(WaitFormula formula) {
    Require.present("wait formula", formula);
    return shared(star -> star.waitFormula = Optional.of(formula));
  }

  @Override
  Network with(Parameter parameter, double value) {
    if (parameter == Parameter.WINDOW) {
      spec.shared().requireOwnWindow();
    }
    return switch (parameter) {
      case USERS -> reshaped(parameter, shape -> shape.withUsers(parameter.count(value)));
      case DISTANCE -> reshaped(parameter, shape -> shape.withAccess(value));
      case SPACING -> spacing(value);
      case STATIONS -> stations(parameter.count(value));
      case BATCH -> batch(parameter.count(value));
      case PACKETS -> withEachKind(k -> Qcs.kind(parameter.count(value), k.window(), k.share()));
      case WINDOW -> withEachKind(k -> Qcs.kind(k.packets(), parameter.count(value), k.share()));
      case EFFICIENCY -> loss(Code.withEfficiency(spec.shared().loss(), value));
      case SUCCESS -> success(value);
      case RATE -> rate(value);
      case FORWARDING_TIME -> forwardingTime(value);
      case LOAD -> new Network(ResolvedNetwork.of(spec).atLoad(value));
      default ->
          throw Require.refusal(
              "a network's parameter",
              "one of USERS, DISTANCE, SPACING, STATIONS, STRATEGY, BATCH, PACKETS, WINDOW, SUCCESS,"
                  + " EFFICIENCY, RATE, FORWARDING_TIME, ORDER and LOAD",
              parameter);
    };
  }

  @Override
  Network with(Strategy strategy) {
    return with(
        switch (strategy) {
          case SEQUENTIAL -> Allocation.Named.SEQUENTIAL;
          case PARALLEL -> Allocation.Named.PARALLEL;
          case BEST_BATCH -> Allocation.Named.BEST;
          case ADAPTIVE -> Allocation.Named.ADAPTIVE;
        });
  }

  @Override
  Network with(Order order) {
    return order(order);
  }

  private Network with(Allocation allocation) {
    return shared(star -> star.allocation = allocation);
  }

  private Network reshaped(Parameter parameter, UnaryOperator<RegularShape> change) {
    if (spec.origin() instanceof RegularShape shape) {
      return changed(network -> network.origin = change.apply(shape));
    }
    throw Require.refusal(
        "a network in which " + parameter + " is varied", "a ring, a line or a star", this);
  }

  private Network withEachKind(UnaryOperator<RequestKind> change) {
    return shared(star -> star.kinds = star.kinds.stream().map(change).toList());
  }

  private Network changed(Consumer<GraphSpec.Edits> change) {
    return new Network(spec.with(change));
  }

  private Network shared(Consumer<StarSpec.Draft> change) {
    return new Network(spec.withShared(change));
  }

  private static int checkStations(int stations) {
    return Require.count("stations k", stations, 1, Limit.STATIONS);
  }
}
