package qcs.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jgrapht.Graph;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.jspecify.annotations.Nullable;
import qcs.work.Limit;
import qcs.work.Require;
import qcs.work.Words;

/** Named nodes and the links between them, each numbered from 0 in the order given. Immutable. */
public final class Topology {
  /** No node and no link. */
  public static final Topology EMPTY = new Topology(List.of(), List.of(), Map.of(), false);

  private static final int NAMES_SUGGESTED = 5;
  private static final int LETTERS_COMPARED = 40;

  private final List<String> nodes;
  private final List<Link> links;
  private final Map<String, Place> places;
  private final boolean onEarth;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final int[] from;
  private final int[] to;
  private final int[][] linksAt;

  /**
   * Of links with the same ends the last counts, in the place of the first.
   *
   * @param nodes the first nodes; the other ends of links follow them
   * @param places of those nodes that have one
   * @param onEarth whether the places are longitudes and latitudes
   * @throws IllegalArgumentException if there are too many nodes or links
   */
  public Topology(
      List<String> nodes, List<Link> links, Map<String, Place> places, boolean onEarth) {
    Set<String> names = new LinkedHashSet<>(nodes);
    Map<Ends, Link> distinct = new LinkedHashMap<>();
    for (Link link : links) {
      names.add(link.from());
      names.add(link.to());
      distinct.put(link.ends(), link);
    }
    Require.count("the number of nodes", names.size(), 0, Limit.NODES);
    Require.count("the number of links", distinct.size(), 0, Limit.LINKS);
    this.nodes = List.copyOf(names);
    this.links = List.copyOf(distinct.values());
    this.places = Map.copyOf(places);
    this.onEarth = onEarth;
    names.forEach(name -> numbers.put(name, numbers.size()));
    from = this.links.stream().mapToInt(link -> number(link.from())).toArray();
    to = this.links.stream().mapToInt(link -> number(link.to())).toArray();
    linksAt = incidence();
  }

  private int[][] incidence() {
    List<IntStream.Builder> each = nodes.stream().map(node -> IntStream.builder()).toList();
    for (int link = 0; link < links.size(); link++) {
      each.get(from[link]).add(link);
      each.get(to[link]).add(link);
    }
    return each.stream().map(builder -> builder.build().toArray()).toArray(int[][]::new);
  }

  /** With more links. One that joins the same nodes as an earlier one replaces it. */
  public Topology plus(List<Link> more) {
    List<Link> all = new ArrayList<>(links);
    all.addAll(more);
    return more.isEmpty() ? this : new Topology(nodes, all, places, onEarth);
  }

  /** With the fewest repeaters on each link that leave no hop longer than so many km. */
  public Topology spaced(double longestHop) {
    return plus(links.stream().map(link -> link.spaced(longestHop)).toList());
  }

  /** The names of the nodes. */
  public List<String> nodes() {
    return nodes;
  }

  /** The links, no two of which have the same ends. */
  public List<Link> links() {
    return links;
  }

  /** The places of the nodes that have one. */
  public Map<String, Place> places() {
    return places;
  }

  /** Whether the places are longitudes and latitudes. */
  public boolean onEarth() {
    return onEarth;
  }

  /**
   * A node's number.
   *
   * @throws IllegalArgumentException if there is no such node, with the names nearest to it
   */
  public int number(String name) {
    Integer number = numbers.get(name);
    if (number == null) {
      throw Require.refusal("a node's name", "one of nodes()" + like(name), Ends.quoted(name));
    }
    return number;
  }

  /**
   * The number of the link between two nodes.
   *
   * @throws IllegalArgumentException if there is none
   */
  public int number(Ends ends) {
    int first = number(ends.first());
    int second = number(ends.second());
    return IntStream.of(linksAt[first])
        .filter(link -> across(link, first) == second)
        .findFirst()
        .orElseThrow(() -> Require.refusal("a link's ends", "those of one of links()", ends));
  }

  /** The nodes with one link, or all the nodes if fewer than two are such. */
  public List<String> leavesOrAll() {
    List<String> leaves = nodes.stream().filter(node -> linksAt[number(node)].length == 1).toList();
    return leaves.size() < 2 ? nodes : leaves;
  }

  /** Which nodes {@link #leavesOrAll} gives, in words. */
  public String describeLeavesOrAll() {
    int chosen = leavesOrAll().size();
    return chosen == nodes.size()
        ? "all " + chosen + " nodes"
        : "the " + chosen + " of " + nodes.size() + " nodes that have one link";
  }

  /** How many of the links have a length that is a guess. */
  public long guesses() {
    return links.stream().filter(Link::guessed).count();
  }

  /** How many links a node has. */
  public int degree(String node) {
    return linksAt[number(node)].length;
  }

  int[] linksAt(int node) {
    return linksAt[node];
  }

  /** The other end of a link. */
  int across(int link, int node) {
    return from[link] == node ? to[link] : from[link];
  }

  /** The numbers of the nodes and links as a graph, weighted by km. */
  Graph<Integer, Integer> graph() {
    Graph<Integer, Integer> graph = new SimpleWeightedGraph<>(null, null);
    IntStream.range(0, nodes.size()).forEach(graph::addVertex);
    for (int link = 0; link < links.size(); link++) {
      graph.addEdge(from[link], to[link], link);
      graph.setEdgeWeight(link, links.get(link).km());
    }
    return graph;
  }

  private String like(String name) {
    LevenshteinDistance edits = LevenshteinDistance.getDefaultInstance();
    return nodes.isEmpty()
        ? ", which has none yet"
        : nodes.stream()
            .sorted(Comparator.comparing(node -> edits.apply(plain(node), plain(name))))
            .limit(NAMES_SUGGESTED)
            .map(Ends::quoted)
            .collect(Collectors.joining(", ", ", such as ", ""));
  }

  private static String plain(String name) {
    return Words.shortened(name, LETTERS_COMPARED).toLowerCase(Locale.ROOT);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Topology topology
        && nodes.equals(topology.nodes)
        && links.equals(topology.links)
        && places.equals(topology.places)
        && onEarth == topology.onEarth;
  }

  @Override
  public int hashCode() {
    return Objects.hash(nodes, links);
  }
}
