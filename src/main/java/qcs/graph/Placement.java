package qcs.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import qcs.work.Cancellation;

/** Puts each node that has no place among its neighbours. */
public final class Placement {
  private static final int MOST_SWEEPS = 1000;
  private static final double SETTLED = 1e-10;

  private final Topology topology;
  private final Map<String, Place> places;

  private Placement(Topology topology) {
    this.topology = topology;
    places = new HashMap<>(topology.places());
  }

  /**
   * The places, with each missing one at the mean of its neighbours' (Tutte's barycentric method).
   * A part of the network in which no node has a place is left out.
   */
  public static Map<String, Place> completed(Topology topology) {
    Placement placement = new Placement(topology);
    List<String> guessed = placement.spread();
    double moved = Double.POSITIVE_INFINITY;
    for (int sweep = 0; sweep < MOST_SWEEPS && moved > SETTLED; sweep++) {
      Cancellation.check();
      moved = guessed.stream().mapToDouble(placement::centre).sum();
    }
    return placement.places;
  }

  /** Starts each node on a neighbour, and returns those that it placed. */
  private List<String> spread() {
    List<String> guessed = new ArrayList<>();
    Deque<String> placed = new ArrayDeque<>();
    topology.nodes().stream().filter(places::containsKey).forEach(placed::add);
    while (!placed.isEmpty()) {
      String node = placed.remove();
      for (String neighbour : neighbours(node)) {
        if (places.putIfAbsent(neighbour, placeOf(node)) == null) {
          placed.add(neighbour);
          guessed.add(neighbour);
        }
      }
    }
    return guessed;
  }

  /** Moves a node to the mean of its neighbours, and returns how far that was. */
  private double centre(String node) {
    Place old = placeOf(node);
    List<String> neighbours = neighbours(node);
    double x = 0;
    double y = 0;
    for (String neighbour : neighbours) {
      Place place = topology.onEarth() ? placeOf(neighbour).near(old.x()) : placeOf(neighbour);
      x += place.x() / neighbours.size();
      y += place.y() / neighbours.size();
    }
    places.put(node, new Place(x, y));
    return Math.hypot(x - old.x(), y - old.y());
  }

  private Place placeOf(String node) {
    return Objects.requireNonNull(places.get(node));
  }

  private List<String> neighbours(String name) {
    int node = topology.number(name);
    return IntStream.of(topology.linksAt(node))
        .mapToObj(link -> topology.nodes().get(topology.across(link, node)))
        .toList();
  }
}
