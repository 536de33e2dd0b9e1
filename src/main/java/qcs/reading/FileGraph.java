package qcs.reading;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import qcs.graph.Ends;
import qcs.graph.Link;
import qcs.graph.Place;
import qcs.graph.Placement;
import qcs.graph.Topology;
import qcs.work.Limit;
import qcs.work.Numbers;
import qcs.work.Require;

/** Makes a topology of the nodes and links in a file, whatever its format. */
final class FileGraph {
  /** Room for every link to be listed in both directions, and some of them twice. */
  private static final int MOST_ELEMENTS = 4 * Limit.LINKS.most();

  private final List<Element> nodes;
  private final List<Element> links;

  /** The name of each node, by its id. */
  private final Map<String, String> names = new LinkedHashMap<>();

  private final Map<String, Place> onEarth = new HashMap<>();
  private final Map<String, Place> onPaper = new HashMap<>();

  FileGraph(List<Element> nodes, List<Element> links) {
    this.nodes = nodes;
    this.links = links;
  }

  /** Adds a node or a link, and stops a file that lists far too many. */
  static void add(List<Element> elements, Element element) {
    if (elements.size() == MOST_ELEMENTS) {
      throw tooMany(element);
    }
    elements.add(element);
  }

  /** The topology. What the reader had to assume goes into the notes. */
  Topology topology(List<String> notes) {
    readNodes();
    List<Element> joining = links.stream().filter(this::joinsTwoNodes).toList();
    if (joining.isEmpty()) {
      throw new IllegalArgumentException("no link joins two nodes");
    }
    boolean byWeight = weightsAreLengths(joining, notes);
    List<Link> unmeasured = joining.stream().map(link -> link(link, 0, false)).toList();
    Map<String, Place> places = Placement.completed(topology(unmeasured, joining));
    Map<Ends, Link> shortest = new LinkedHashMap<>();
    for (Element element : joining) {
      Link link =
          (byWeight ? element.number("weight", "value") : length(element))
              .map(km -> link(element, km, false))
              .orElseGet(() -> greatCircle(element, onEarth.isEmpty() ? Map.of() : places));
      shortest.merge(link.ends(), link, FileGraph::better);
    }
    return topology(List.copyOf(shortest.values()), joining);
  }

  private Topology topology(List<Link> measured, List<Element> source) {
    if (measured.stream().map(Link::ends).distinct().count() > Limit.LINKS.most()) {
      throw tooMany(source.get(Limit.LINKS.most()));
    }
    return new Topology(
        List.copyOf(names.values()),
        measured,
        onEarth.isEmpty() ? onPaper : onEarth,
        !onEarth.isEmpty());
  }

  /** Of parallel links the shorter counts, but a guess never beats a known length. */
  private static Link better(Link first, Link second) {
    boolean secondWins =
        first.guessed() == second.guessed() ? second.km() < first.km() : first.guessed();
    return secondWins ? second : first;
  }

  private void readNodes() {
    if (nodes.size() > Limit.NODES.most()) {
      throw tooMany(nodes.get(Limit.NODES.most()));
    }
    Set<String> labels = new HashSet<>(nodes.stream().map(FileGraph::label).toList());
    Map<String, Integer> copies = new HashMap<>();
    for (Element node : nodes) {
      String label = label(node);
      String name = label;
      if (copies.putIfAbsent(label, 1) != null) {
        while (!labels.add(name)) {
          name = label + " (" + copies.merge(label, 1, Integer::sum) + ")";
        }
      }
      String id = node.required("id", "node");
      if (names.put(id, name) != null) {
        throw node.error("an earlier node has the id " + Ends.quoted(id) + " too");
      }
      readPlace(node, name);
    }
  }

  private static String label(Element node) {
    return node.text("label", "name").orElseGet(() -> node.required("id", "node"));
  }

  private void readPlace(Element node, String name) {
    Optional<Place> place =
        place(node.number("longitude", "lon", "lng", "long"), node.number("latitude", "lat"));
    if (place.isPresent()
        && !(Math.abs(place.get().y()) <= 90 && Math.abs(place.get().x()) <= 360)) {
      throw node.error(
          "a latitude must be within ±90 degrees and a longitude within ±360, but they were "
              + Numbers.exact(place.get().y())
              + " and "
              + Numbers.exact(place.get().x()));
    }
    place.ifPresent(known -> onEarth.put(name, known));
    try {
      place(node.number("x", "graphicsx", "pos"), node.number("y", "graphicsy", "posy"))
          .filter(drawn -> Float.isFinite((float) Math.hypot(drawn.x(), drawn.y())))
          .ifPresent(drawn -> onPaper.put(name, drawn));
    } catch (IllegalArgumentException notAPosition) {
      // Only a drawing would use it, and that can do without.
    }
  }

  private static Optional<Place> place(Optional<Double> x, Optional<Double> y) {
    return x.flatMap(across -> y.map(up -> new Place(across, up)));
  }

  private boolean joinsTwoNodes(Element link) {
    return !end(link, "source").equals(end(link, "target"));
  }

  private String end(Element link, String which) {
    String id = link.required(which, "link");
    String name = names.get(id);
    if (name == null) {
      throw link.error("the link's " + which + " " + Ends.quoted(id) + " is the id of no node");
    }
    return name;
  }

  /** Only as a last resort: a weight may be anything, and Gephi gives every link the weight 1. */
  private boolean weightsAreLengths(List<Element> joining, List<String> notes) {
    if (joining.stream().anyMatch(link -> length(link).isPresent())
        || joining.stream()
            .allMatch(link -> link.text("weight", "value").orElse("1").matches("1(\\.0*)?"))) {
      return false;
    }
    notes.add(
        onEarth.isEmpty()
            ? "the links' weights are read as their lengths in km"
            : "lengths are great circles; to use the links' weights instead, name them km");
    return onEarth.isEmpty();
  }

  private static Optional<Double> length(Element link) {
    for (String key : link.keys().toList()) {
      Optional<Double> factor = LengthName.kilometresPer(key);
      if (factor.isPresent() && link.number(key).isPresent()) {
        return link.number(key).map(length -> length * factor.get());
      }
    }
    return Optional.empty();
  }

  private Link greatCircle(Element link, Map<String, Place> places) {
    String from = end(link, "source");
    String to = end(link, "target");
    Place start = places.get(from);
    Place finish = places.get(to);
    if (start == null || finish == null) {
      throw link.error(
          "the link "
              + new Ends(from, to)
              + " has no length, and no node near it has a position; give each link a km, or"
              + " the nodes a Latitude and a Longitude");
    }
    boolean guessed = !(onEarth.containsKey(from) && onEarth.containsKey(to));
    return link(link, start.kilometresTo(finish), guessed);
  }

  private Link link(Element link, double km, boolean guessed) {
    double repeaters = link.number("repeaters").orElse(0.0);
    String from = end(link, "source");
    String to = end(link, "target");
    try {
      return new Link(from, to, km, Require.whole("repeaters", repeaters), guessed);
    } catch (IllegalArgumentException wrong) {
      throw link.error(String.valueOf(wrong.getMessage()));
    }
  }

  private static IllegalArgumentException tooMany(Element where) {
    return where.error(
        String.format(
            Locale.ROOT,
            "a network must have at most %,d nodes and %,d links, but this one has more",
            Limit.NODES.most(),
            Limit.LINKS.most()));
  }
}
