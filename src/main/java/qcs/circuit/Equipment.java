package qcs.circuit;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import qcs.graph.Ends;
import qcs.graph.Link;
import qcs.graph.Route;
import qcs.graph.Router;
import qcs.graph.Topology;
import qcs.network.Allocation;
import qcs.network.FixedSuccess;
import qcs.network.RequestKind;
import qcs.network.StarSpec;
import qcs.window.WindowProblem;
import qcs.work.Cancellation;
import qcs.work.Limit;
import qcs.work.Numbers;
import qcs.work.Progress;
import qcs.work.Require;
import qcs.work.UserCode;

/**
 * A network with its names looked up. Its stations lie in pools: one for each node, and after those
 * one for each link, as a link's own repeaters always act alike.
 */
public final class Equipment {
  private final GraphSpec spec;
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
  Equipment(GraphSpec spec) {
    this.spec = spec;
    topology = spec.topology();
    if (topology.links().isEmpty()) {
      throw new IllegalArgumentException(
          "a network needs a link, but this one has none: add link(\"A\", \"B\", km, repeaters)");
    }
    users = usersOf(spec, topology);
    Require.count("the number of users of a network", users.size(), 2, Limit.NETWORK_USERS);
    stations = new int[topology.nodes().size() + topology.links().size()];
    Arrays.fill(stations, spec.shared().stations());
    spec.nodeStations().forEach((node, count) -> stations[topology.number(node)] = count);
    spec.linkStations().forEach((ends, count) -> stations[poolOf(topology.number(ends))] = count);
    Set<String> known = new HashSet<>(users);
    Stream.concat(spec.pairRates().keySet().stream(), spec.pairRequests().keySet().stream())
        .flatMap(pair -> Stream.of(pair.first(), pair.second()))
        .forEach(name -> requireUser(known, name));
    survival = topology.links().stream().mapToDouble(this::survival).toArray();
  }

  /**
   * The users as given, or by default.
   *
   * @throws IllegalArgumentException if one is not a node
   */
  public static List<String> usersOf(GraphSpec spec, Topology topology) {
    spec.users().forEach(topology::number);
    return spec.users().isEmpty() ? topology.leavesOrAll() : spec.users();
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
    return UserCode.call(
        () -> "the loss model at L = " + Numbers.exact(link.km()) + " km, N = " + link.repeaters(),
        () ->
            Math.sqrt(
                WindowProblem.checkSuccess(
                    spec.shared().loss().success(link.km(), link.repeaters()))));
  }

  /** The settings. */
  public GraphSpec spec() {
    return spec;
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

  /** The stations in each repeater of a pool. */
  public int stations(int pool) {
    return stations[pool];
  }

  /** The repeaters of a pool. */
  public int repeaters(int pool) {
    return pool < poolOf(0) ? 1 : linkOf(pool).repeaters();
  }

  /** A node's name, or those of a link's ends. */
  public String name(int pool) {
    return pool < poolOf(0)
        ? topology.nodes().get(pool)
        : linkOf(pool).from() + " – " + linkOf(pool).to();
  }

  /** The settings with so many stations in some pools, whatever they had. */
  public GraphSpec withStations(Map<Integer, Integer> byPool) {
    Map<String, Integer> nodes = new LinkedHashMap<>();
    Map<Ends, Integer> links = new LinkedHashMap<>();
    byPool.forEach(
        (pool, count) -> {
          if (pool < poolOf(0)) {
            nodes.put(name(pool), count);
          } else {
            links.put(linkOf(pool).ends(), count);
          }
        });
    return spec.with(
        changes -> {
          changes.nodeStations = nodes;
          changes.linkStations = links;
        });
  }

  private Link linkOf(int pool) {
    return topology.links().get(pool - poolOf(0));
  }

  /** Routes each pair in turn. They are not kept, as all of them may not fit in memory. */
  void forEachPair(Consumer<UserPair> action) {
    Router router = new Router(topology);
    int[] nodes = users.stream().mapToInt(topology::number).toArray();
    List<RequestKind> usual = spec.common().kinds();
    boolean exceptions = !(spec.pairRates().isEmpty() && spec.pairRequests().isEmpty());
    try (Progress progress = Progress.start("Routing " + pairs() + " pairs")) {
      int index = 0;
      for (int first = 0; first < nodes.length - 1; first++) {
        Router.Fan fan = router.from(nodes[first]);
        for (int second = first + 1; second < nodes.length; second++) {
          Cancellation.check();
          double rate = spec.shared().rate();
          List<RequestKind> kinds = usual;
          if (exceptions) {
            Ends ends = new Ends(users.get(first), users.get(second));
            RequestKind own = spec.pairRequests().get(ends);
            rate = spec.pairRates().getOrDefault(ends, rate);
            kinds = own == null ? usual : List.of(own);
          }
          action.accept(pair(index++, nodes[first], nodes[second], fan, rate, kinds));
          if (index % 16 == 0) {
            progress.reached((double) index / pairs());
          }
        }
      }
    }
  }

  /** Routes that tie share the requests evenly, but for those on which one would never succeed. */
  private UserPair pair(
      int index, int from, int to, Router.Fan fan, double rate, List<RequestKind> kinds) {
    List<Circuit> feasible = new ArrayList<>();
    List<Circuit> hopeless = new ArrayList<>();
    for (Route route : fan.to(to)) {
      List<Circuit> circuits = circuits(route, fan.km(to), kinds);
      (fit(circuits) ? feasible : hopeless).addAll(circuits);
    }
    List<Circuit> taken = feasible.isEmpty() ? hopeless : feasible;
    int routes = taken.size() / kinds.size();
    taken.replaceAll(circuit -> circuit.withShare(circuit.share() / routes));
    return new UserPair(index, from, to, fan.km(to), rate, routes, taken, !feasible.isEmpty());
  }

  private List<Circuit> circuits(Route route, double km, List<RequestKind> kinds) {
    StarSpec shared = spec.shared();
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
    ImmutableIntArray pools = passed.build();
    double p = shared.loss() instanceof FixedSuccess fixed ? fixed.probability() : success;
    int batch =
        shared.allocation() == Allocation.Named.PARALLEL && !pools.isEmpty()
            ? fewestStations(pools)
            : shared.givenBatch().orElseThrow();
    double fixedDelay = km / shared.lightSpeed() + (repeaters - 1) * shared.forwardingTime();
    List<Circuit> circuits = new ArrayList<>(kinds.size());
    for (RequestKind kind : kinds) {
      WindowProblem problem = new WindowProblem(kind.packets(), kind.window(), p, batch);
      circuits.add(new Circuit(kind.share(), route, pools, repeaters, fixedDelay, problem));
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
        && spec.equals(equipment.spec)
        && Arrays.equals(survival, equipment.survival);
  }

  @Override
  public int hashCode() {
    return spec.hashCode();
  }
}
