package qcs.model.network;

import static java.lang.Double.POSITIVE_INFINITY;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import qcs.graph.Ends;
import qcs.graph.Link;
import qcs.graph.Origin;
import qcs.graph.RegularShape;
import qcs.graph.Route;
import qcs.graph.Router;
import qcs.graph.Topology;
import qcs.model.Circuits;
import qcs.model.Setting;
import qcs.model.Settings;
import qcs.network.FixedSuccess;
import qcs.network.RequestKind;
import qcs.window.WindowProblem;
import qcs.work.Cancellation;
import qcs.work.Limit;
import qcs.work.Progress;
import qcs.work.Require;

/**
 * A network with its names looked up. Its stations lie in pools: one for each node, and after those
 * one for each link, as a link's own repeaters always act alike. If users have a limited number of
 * stations, a pool for those of each node follows.
 */
public final class Equipment {
  /** What joins the names of several pools. */
  private static final String AND = " + ";

  private final Settings settings;
  private final Topology topology;
  private final List<String> users;
  private final int[] stations;

  /** The chance that a packet crosses each link. */
  private final double[] survival;

  /**
   * Asks the loss model anew, as a user's lambda may have changed its mind.
   *
   * @throws IllegalArgumentException if there is no link, or a setting names what is not there
   */
  Equipment(Settings settings) {
    this.settings = settings;
    topology = topologyOf(settings);
    if (topology.links().isEmpty()) {
      throw new IllegalArgumentException(
          "a network needs a link, but this one has none: add link(\"A\", \"B\", km, repeaters)");
    }
    users = usersOf(settings, topology);
    Require.count("the number of users of a network", users.size(), 2, Limit.NETWORK_USERS);
    stations = new int[userPool(settings.has(Setting.USER_STATIONS) ? topology.nodes().size() : 0)];
    Arrays.setAll(stations, this::usualStations);
    settings.get(Setting.NODE_STATIONS).map().keySet().forEach(this::requireRepeater);
    settings
        .get(Setting.NODE_STATIONS)
        .map()
        .forEach((name, count) -> poolsNamed(name).forEach(pool -> stations[pool] = count));
    settings
        .get(Setting.LINK_STATIONS)
        .map()
        .forEach((ends, count) -> stations[poolOf(topology.number(ends))] = count);
    Set<String> known = new HashSet<>(users);
    Stream.concat(
            settings.get(Setting.PAIR_RATES).map().keySet().stream(),
            settings.get(Setting.PAIR_REQUESTS).map().keySet().stream())
        .flatMap(pair -> Stream.of(pair.first(), pair.second()))
        .forEach(name -> requireUser(known, name));
    survival = topology.links().stream().mapToDouble(this::survival).toArray();
  }

  /**
   * The users as given, or by default.
   *
   * @throws IllegalArgumentException if one is not a node
   */
  public static List<String> usersOf(Settings settings, Topology topology) {
    settings.get(Setting.USER_NAMES).forEach(topology::number);
    return settings.get(Setting.USER_NAMES).isEmpty()
        ? topology.leavesOrAll()
        : settings.get(Setting.USER_NAMES);
  }

  /**
   * The nodes and links, with the repeaters that the spacing or a star's cheapest number asks for.
   */
  public static Topology topologyOf(Settings settings) {
    Origin origin = settings.get(Setting.ORIGIN);
    if (settings.get(Setting.CHEAPEST_REPEATERS) && origin instanceof RegularShape star) {
      origin =
          new RegularShape(
              star.form(),
              star.users(),
              star.access(),
              0,
              Circuits.cheapestRepeaters(settings, star.access()));
    }
    Map<Ends, Link> links = settings.get(Setting.LINKS).map();
    Require.count("the number of links", links.size(), 0, Limit.LINKS);
    Topology given = origin.topology().plus(List.copyOf(links.values()));
    OptionalDouble spacing = settings.get(Setting.SPACING);
    return spacing.isPresent() ? given.spaced(spacing.getAsDouble()) : given;
  }

  /** The pools that a name stands for: a node's, or any that {@link #name} gives. */
  private IntStream poolsNamed(String name) {
    if (!topology.nodes().contains(name)) {
      OptionalInt link =
          IntStream.range(poolOf(0), pools()).filter(pool -> name(pool).equals(name)).findFirst();
      if (link.isPresent() || name.contains(AND)) {
        return link.isPresent()
            ? link.stream()
            : Splitter.on(AND).splitToStream(name).flatMapToInt(this::poolsNamed);
      }
    }
    return IntStream.of(topology.number(name));
  }

  /** No route passes through a user that has one link. */
  private void requireRepeater(String name) {
    if (users.contains(name) && topology.degree(name) == 1) {
      throw new IllegalArgumentException(
          "stations("
              + Ends.quoted(name)
              + ", k) would change nothing, as that node is a user which no route passes; userStations(k) limits what each user can send");
    }
  }

  private void requireUser(Set<String> known, String name) {
    topology.number(name);
    if (!known.contains(name)) {
      throw Require.refusal(
          "each end of a pair with its own rate or request", "one of users()", Ends.quoted(name));
    }
  }

  /** A loss model speaks of two equal arms, of which a link is one. */
  private double survival(Link link) {
    return Math.sqrt(Circuits.success(settings, link.km(), link.repeaters()));
  }

  /** The settings. */
  public Settings settings() {
    return settings;
  }

  /** The nodes and links. */
  public Topology topology() {
    return topology;
  }

  /** The names of the users. */
  public List<String> users() {
    return users;
  }

  /** The number of pairs of users. */
  public int pairs() {
    return users.size() * (users.size() - 1) / 2;
  }

  /** The number of pools, used or not. */
  public int pools() {
    return stations.length;
  }

  /** The pool of a link's own repeaters. That of a node has the node's number. */
  public int poolOf(int link) {
    return topology.nodes().size() + link;
  }

  /** The pool of the node or link at which a pool lies. */
  public int place(int pool) {
    return pool < userPool(0) ? pool : pool - userPool(0);
  }

  private int userPool(int node) {
    return poolOf(topology.links().size()) + node;
  }

  private int usualStations(int pool) {
    return settings.get(pool < userPool(0) ? Setting.STATIONS : Setting.USER_STATIONS);
  }

  /** The stations in each repeater of a pool. */
  public int stations(int pool) {
    return stations[pool];
  }

  /** The repeaters of a pool. */
  public int repeaters(int pool) {
    return pool < poolOf(0) ? 1 : pool < userPool(0) ? linkOf(pool).repeaters() : 0;
  }

  /** A node's name, or those of a link's ends. */
  public String name(int pool) {
    return pool >= userPool(0)
        ? "user " + name(place(pool))
        : pool < poolOf(0)
            ? topology.nodes().get(pool)
            : linkOf(pool).from() + " – " + linkOf(pool).to();
  }

  /** The names of some pools, as one name. */
  public String name(IntStream pools) {
    return pools.mapToObj(this::name).collect(Collectors.joining(AND));
  }

  /** The settings with so many stations in some pools. Every other pool keeps its own. */
  Settings withStations(Map<Integer, Integer> byPool) {
    Settings changed = settings.without(Setting.NODE_STATIONS, Setting.LINK_STATIONS);
    for (int pool = 0; pool < pools(); pool++) {
      int count = byPool.getOrDefault(pool, stations[pool]);
      if (byPool.containsKey(pool) || count != usualStations(pool)) {
        changed =
            place(pool) < poolOf(0)
                ? changed.with(Setting.NODE_STATIONS, name(pool), count)
                : changed.with(Setting.LINK_STATIONS, linkOf(pool).ends(), count);
      }
    }
    return changed;
  }

  private Link linkOf(int pool) {
    return topology.links().get(pool - poolOf(0));
  }

  /** Routes each pair in turn. They are not kept, as all of them may not fit in memory. */
  void forEachPair(Consumer<UserPair> action) {
    if (settings.has(Setting.ROUTES)) {
      Require.count(
          "the pairs of users, with routes(count) above 1,", pairs(), 1, Limit.QUEUED_ROUTES);
    }
    Router router = new Router(topology);
    int[] nodes = users.stream().mapToInt(topology::number).toArray();
    List<RequestKind> usual = Circuits.kinds(settings);
    boolean exceptions =
        !(settings.get(Setting.PAIR_RATES).map().isEmpty()
            && settings.get(Setting.PAIR_REQUESTS).map().isEmpty());
    try (Progress progress = Progress.start("Routing " + pairs() + " pairs")) {
      int index = 0;
      for (int first = 0; first < nodes.length - 1; first++) {
        Router.Fan fan = router.from(nodes[first]);
        for (int second = first + 1; second < nodes.length; second++) {
          Cancellation.check();
          double rate = settings.get(Setting.RATE);
          List<RequestKind> kinds = usual;
          if (exceptions) {
            Ends ends = new Ends(users.get(first), users.get(second));
            RequestKind own = settings.get(Setting.PAIR_REQUESTS).map().get(ends);
            rate = settings.get(Setting.PAIR_RATES).map().getOrDefault(ends, rate);
            kinds = own == null ? usual : List.of(Circuits.withLifetime(settings, own));
          }
          List<List<Route>> choices = new ArrayList<>(List.of(fan.to(nodes[second])));
          if (settings.has(Setting.ROUTES)) {
            choices.addAll(
                router.detours(nodes[first], nodes[second], settings.get(Setting.ROUTES) - 1));
          }
          action.accept(pair(index++, nodes[first], nodes[second], choices, rate, kinds));
          if (index % 16 == 0) {
            progress.reached((double) index / pairs());
          }
        }
      }
    }
  }

  /**
   * Routes that tie share the requests evenly, but for those on which one would never succeed. A
   * request draws one route of each choice, so there is a circuit for each way to draw them.
   */
  private UserPair pair(
      int index,
      int from,
      int to,
      List<List<Route>> choices,
      double rate,
      List<RequestKind> kinds) {
    // For each choice and each of its routes, the circuit of each kind.
    List<List<List<Circuit>>> all =
        choices.stream()
            .map(tied -> tied.stream().map(route -> circuits(from, route, kinds)).toList())
            .toList();
    List<List<List<Circuit>>> feasible =
        all.stream()
            .map(tied -> tied.stream().filter(this::fit).toList())
            .filter(tied -> !tied.isEmpty())
            .toList();
    List<List<List<Circuit>>> taken = feasible.isEmpty() ? all.subList(0, 1) : feasible;
    double ways = taken.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
    Require.count(
        "the ways in which a request can draw among routes that tie",
        (long) ways,
        0,
        Limit.QUEUED_ROUTES);
    List<Circuit> circuits = new ArrayList<>();
    for (List<List<Circuit>> drawn : Lists.cartesianProduct(taken)) {
      for (Circuit first : drawn.get(0)) {
        circuits.add(
            first.with(
                first.share() / ways,
                drawn.stream().skip(1).map(route -> route.get(first.kind())).toList()));
      }
    }
    double km = circuits.isEmpty() ? POSITIVE_INFINITY : circuits.get(0).route().km();
    return new UserPair(
        index, from, to, km, rate, taken.get(0).size(), circuits, !feasible.isEmpty());
  }

  private List<Circuit> circuits(int from, Route route, List<RequestKind> kinds) {

    ImmutableIntArray.Builder passed = ImmutableIntArray.builder(2 * route.length());
    int repeaters = route.length() - 1;
    double success = 1;
    for (int step = 0; step < route.length(); step++) {
      int link = route.link(step);
      int own = topology.links().get(link).repeaters();
      success *= survival[link];
      repeaters += own;
      if (own > 0) {
        passed.add(poolOf(link));
      }
      if (step < route.length() - 1) {
        passed.add(route.node(step));
      }
    }
    int fewest = repeaters == 0 ? settings.get(Setting.STATIONS) : Integer.MAX_VALUE;
    if (settings.has(Setting.USER_STATIONS)) {
      passed.add(userPool(from)).add(userPool(route.node(route.length() - 1)));
    }
    ImmutableIntArray pools = passed.build();
    double p =
        settings.get(Setting.LOSS) instanceof FixedSuccess fixed ? fixed.probability() : success;
    int batch =
        Circuits.givenBatch(settings, Math.min(fewest, fewestStations(pools))).orElseThrow();
    double flight =
        route.km() / settings.get(Setting.LIGHT_SPEED)
            + (repeaters - 1) * settings.get(Setting.FORWARDING_TIME);
    List<Circuit> circuits = new ArrayList<>(kinds.size());
    for (RequestKind kind : kinds) {
      WindowProblem problem = new WindowProblem(kind.packets(), kind.window(), p, batch);
      circuits.add(
          new Circuit(
              kind.share(), circuits.size(), route, pools, repeaters, flight, problem, List.of()));
    }
    return circuits;
  }

  private boolean fit(List<Circuit> circuits) {
    return circuits.get(0).batch() <= fewestStations(circuits.get(0).pools())
        && circuits.stream().allMatch(circuit -> circuit.problem().feasible());
  }

  private int fewestStations(ImmutableIntArray pools) {
    int fewest = Integer.MAX_VALUE;
    for (int i = 0; i < pools.length(); i++) {
      fewest = Math.min(fewest, stations[pools.get(i)]);
    }
    return fewest;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Equipment equipment
        && settings.equals(equipment.settings)
        && Arrays.equals(survival, equipment.survival);
  }

  @Override
  public int hashCode() {
    return settings.hashCode();
  }
}
