package qcs.graph;

import com.google.common.collect.Multimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.alg.shortestpath.YenShortestPathIterator;
import qcs.work.Cancellation;
import qcs.work.Limit;
import qcs.work.Require;

/** Finds the routes of least km, and among those the ones of fewest links. */
public final class Router {
  /** Lengths tie if they differ by less than this share, as 0.1 + 0.2 and 0.3 do. */
  private static final double ROUNDING = 1e-12;

  private final Topology topology;
  private final Graph<Integer, Integer> graph;

  /** A router for one topology. */
  public Router(Topology topology) {
    this.topology = topology;
    graph = topology.graph();
  }

  /** The routes from one node to all the others. */
  public Fan from(int source) {
    return new Fan(source);
  }

  /**
   * The choices between two nodes after the best, up to so many. A choice is the routes with no
   * loop that tie in km and in links.
   *
   * @throws IllegalArgumentException if too many routes tie
   */
  public List<List<Route>> detours(int source, int target, int count) {
    Iterator<GraphPath<Integer, Integer>> paths =
        new YenShortestPathIterator<>(graph, source, target);
    List<List<Route>> choices = new ArrayList<>();
    Multimap<Integer, Route> byLinks = MultimapBuilder.treeKeys().arrayListValues().build();
    for (double km = 0; choices.size() <= count && (paths.hasNext() || !byLinks.isEmpty()); ) {
      Cancellation.check();
      GraphPath<Integer, Integer> path = paths.hasNext() ? paths.next() : null;
      if (path == null || path.getWeight() > km * (1 + ROUNDING)) {
        byLinks.asMap().values().forEach(tied -> choices.add(List.copyOf(tied)));
        byLinks.clear();
      }
      if (path != null) {
        km = path.getWeight();
        byLinks.put(
            path.getLength(),
            new Route(
                Ints.toArray(path.getEdgeList()),
                Ints.toArray(path.getVertexList().subList(1, path.getLength() + 1)),
                km));
        Require.count(
            "the routes of one length between two users, with routes(count) above 1,",
            byLinks.size(),
            1,
            Limit.TIED_ROUTES);
      }
    }
    return choices.stream().skip(1).limit(count).toList();
  }

  /** The best routes from one node. They share their first steps, and so take little memory. */
  public final class Fan {
    private final double[] km;

    /** The links of a best route to each node, or −1 if there is none. */
    private final int[] steps;

    /** How many best routes reach each node, which in a grid is beyond any long. */
    private final double[] ways;

    private Fan(int source) {
      int nodes = topology.nodes().size();
      SingleSourcePaths<Integer, Integer> paths =
          new DijkstraShortestPath<>(graph).getPaths(source);
      km = IntStream.range(0, nodes).mapToDouble(paths::getWeight).toArray();
      steps = new int[nodes];
      ways = new double[nodes];
      Arrays.fill(steps, -1);
      steps[source] = 0;
      ways[source] = 1;
      countWays(source);
    }

    /** Breadth first along the links that waste no km, which finds the fewest of them. */
    private void countWays(int source) {
      int[] queue = new int[km.length];
      queue[0] = source;
      for (int head = 0, tail = 1; head < tail; head++) {
        int node = queue[head];
        for (int link : topology.linksAt(node)) {
          int next = topology.across(link, node);
          if (steps[next] < 0 && wastesNothing(node, link, next)) {
            steps[next] = steps[node] + 1;
            queue[tail++] = next;
          }
          if (leads(node, link, next)) {
            ways[next] += ways[node];
          }
        }
      }
    }

    /** The length of the routes to a node; infinite if there is none. */
    public double km(int target) {
      return km[target];
    }

    /** The routes that tie for best, or an even choice of them if they are too many. */
    public List<Route> to(int target) {
      int count = (int) Math.min(ways[target], Limit.TIED_ROUTES.most());
      List<Route> routes = new ArrayList<>(count);
      for (int i = 0; i < count; i++) {
        routes.add(ranked(target, Math.floor((i + 0.5) * (ways[target] / count))));
      }
      return routes;
    }

    /** Walks back from the target. Each link into a node accounts for a run of the ranks. */
    private Route ranked(int target, double rank) {
      int[] links = new int[steps[target]];
      int[] nodes = new int[steps[target]];
      int node = target;
      double left = rank;
      for (int step = links.length - 1; step >= 0; step--) {
        nodes[step] = node;
        for (int link : topology.linksAt(node)) {
          int before = topology.across(link, node);
          if (leads(before, link, node)) {
            links[step] = link;
            if (left < ways[before]) {
              break;
            }
            left -= ways[before];
          }
        }
        node = topology.across(links[step], node);
      }
      return new Route(links, nodes, km[target]);
    }

    private boolean leads(int node, int link, int next) {
      return steps[next] == steps[node] + 1 && wastesNothing(node, link, next);
    }

    private boolean wastesNothing(int node, int link, int next) {
      return km[node] + topology.links().get(link).km() <= km[next] * (1 + ROUNDING);
    }
  }
}
