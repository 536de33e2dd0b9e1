package qcs.reading;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import qcs.graph.Ends;
import qcs.graph.Link;
import qcs.graph.Place;
import qcs.graph.Placement;
import qcs.graph.Topology;
import qcs.work.Limit;
import qcs.work.Require;

/** Makes a topology of the nodes and links in a file, whatever its format. */
final class FileGraph {
  private final TextTable nodes;
  final TextTable links;

  /** The columns of a link's two ends. */
  final List<TextColumn> ends;

  /** The name of each node, by the {@link #identity} of its id. */
  private final Map<String, String> names = new LinkedHashMap<>();

  private final Map<String, Place> places;
  private final boolean onEarth;

  /** The first node whose latitude and longitude can only be on a plane. */
  private final @Nullable TextRow offEarth;

  /** For a graph whose links have a source and a target. */
  FileGraph(TextTable nodes, TextTable links) {
    this(
        nodes,
        links,
        Stream.of("source", "target").flatMap(end -> links.find(end).stream()).toList());
  }

  FileGraph(TextTable nodes, TextTable links, List<TextColumn> ends) {
    this.nodes = nodes;
    this.links = links;
    this.ends = ends;
    if (nodes.rows.size() > Limit.NODES.most()) {
      throw nodes
          .rows
          .get(Limit.NODES.most())
          .error(
              String.format(
                  Locale.ROOT, "a network must have at most %,d nodes", Limit.NODES.most()));
    } else if (ends.size() < 2) {
      throw new IllegalArgumentException("no link has a source and a target");
    }
    readNames();
    Map<String, Place> degrees = places("longitude|lon|lng|long", "latitude|lat", true);
    List<String> all = List.copyOf(names.values());
    offEarth =
        IntStream.range(0, all.size())
            .filter(i -> !isInDegrees(degrees.get(all.get(i))))
            .mapToObj(nodes.rows::get)
            .findFirst()
            .orElse(null);
    onEarth = !degrees.isEmpty() && offEarth == null;
    places = degrees.isEmpty() ? places("x|graphicsx|pos", "y|graphicsy|posy", false) : degrees;
  }

  /** Ids that look alike are one node, whatever their blanks and accents. So are 2 and 2.0. */
  static String identity(String id) {
    return Normalizer.normalize(id, Normalizer.Form.NFKC)
        .replaceAll("\\s+", " ")
        .replaceFirst("^(-?\\d+)[.,]0+$", "$1");
  }

  private void readNames() {
    List<TextColumn> ids = nodes.headed("id");
    List<TextColumn> naming =
        Stream.of("label", "name", "id").flatMap(key -> nodes.headed(key).stream()).toList();
    List<String> labels = nodes.rows.stream().map(node -> text(naming, node)).toList();
    Set<String> taken = new HashSet<>(labels);
    Map<String, Integer> copies = new HashMap<>();
    for (int i = 0; i < labels.size(); i++) {
      String label = labels.get(i);
      String name = label;
      if (copies.putIfAbsent(label, 1) != null) {
        while (!taken.add(name)) {
          name = label + " (" + copies.merge(label, 1, Integer::sum) + ")";
        }
      }
      String id = text(ids, nodes.rows.get(i));
      if (id.isEmpty() || names.put(identity(id), name) != null) {
        throw nodes
            .rows
            .get(i)
            .error("a node needs an id that no other has, but has " + Ends.quoted(id));
      }
    }
  }

  /** The first of a row's cells in these columns that is not empty. */
  private static String text(List<TextColumn> columns, TextRow row) {
    return columns.stream()
        .map(column -> column.cell(row))
        .filter(cell -> !cell.isEmpty())
        .findFirst()
        .orElse("");
  }

  private Map<String, Place> places(String across, String up, boolean needed) {
    double[] xs = numbers(nodes, nodes.headed(across), needed);
    double[] ys = numbers(nodes, nodes.headed(up), needed);
    Map<String, Place> found = new HashMap<>();
    names.values().forEach(name -> found.put(name, new Place(xs[found.size()], ys[found.size()])));
    found.values().removeIf(place -> !Float.isFinite((float) Math.hypot(place.x(), place.y())));
    return found;
  }

  /** The first number of each row in these columns, or NaN. Other text is refused if need be. */
  private static double[] numbers(TextTable table, List<TextColumn> columns, boolean needed) {
    String name = columns.isEmpty() ? "" : columns.get(0).name;
    return new TextColumn(table, name, name, row -> text(columns, row))
        .map(
            cell -> {
              if (cell.matches("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,3})?")) {
                return Double.parseDouble(cell.replace(',', '.'));
              } else if (needed) {
                throw new IllegalArgumentException("must be a number");
              }
              return Double.NaN;
            });
  }

  private static boolean isInDegrees(@Nullable Place place) {
    return place == null || (Math.abs(place.y()) <= 90 && Math.abs(place.x()) <= 360);
  }

  boolean onEarth() {
    return onEarth;
  }

  /** Whether the positions look like the metres of a map's grid, as UTM's do. */
  boolean isProjected() {
    return !places.isEmpty()
        && places.values().stream()
            .allMatch(at -> Math.abs(at.x()) > 1e5 && Math.abs(at.y()) > 1e5);
  }

  /** The sum of these lengths over that of the great circles; NaN if none is known. */
  double ratioToGreatCircles(double[] lengths) {
    double given = 0;
    double direct = 0;
    for (int i = 0; i < lengths.length; i++) {
      Place from = places.get(end(i, 0));
      Place to = places.get(end(i, 1));
      if (from != null && to != null && !from.equals(to) && !Double.isNaN(lengths[i])) {
        given += lengths[i];
        direct += from.kilometresTo(to);
      }
    }
    return places.values().stream().allMatch(FileGraph::isInDegrees) ? given / direct : Double.NaN;
  }

  Topology topology(LinkLengths lengths, Reading reading) {
    List<Integer> joining =
        IntStream.range(0, links.rows.size())
            .filter(i -> !end(i, 0).equals(end(i, 1)))
            .boxed()
            .toList();
    if (joining.isEmpty()) {
      throw new IllegalArgumentException("no link joins two nodes");
    }
    if (offEarth != null && joining.stream().anyMatch(i -> Double.isNaN(lengths.km[i]))) {
      throw offEarth.error(
          "where a link has no length, a latitude must be within ±90 degrees and a longitude within ±360");
    }
    double[] repeaters = repeaters(reading);
    List<TextColumn> guessed = links.headed("guessed");
    Map<String, Place> completed =
        onEarth
            ? Placement.completed(
                topology(
                    joining.stream()
                        .map(i -> new Link(end(i, 0), end(i, 1), 0, 0, false))
                        .toList()))
            : Map.of();
    Map<Ends, Link> shortest = new LinkedHashMap<>();
    List<TextRow> unmeasured = new ArrayList<>();
    for (int i : joining) {
      TextRow row = links.rows.get(i);
      String from = end(i, 0);
      String to = end(i, 1);
      double km = lengths.km[i];
      boolean guess = text(guessed, row).equalsIgnoreCase("true");
      try {
        if (Double.isNaN(km)) {
          km = greatCircle(from, to, completed);
          guess = !(places.containsKey(from) && places.containsKey(to));
          unmeasured.add(row);
        }
        Link link = new Link(from, to, km, Require.whole("repeaters", repeaters[i]), guess);
        shortest.merge(link.ends(), link, FileGraph::better);
      } catch (IllegalArgumentException wrong) {
        throw row.error(String.valueOf(wrong.getMessage()));
      }
    }
    Topology topology = topology(List.copyOf(shortest.values()));
    reading.notes.add(
        0,
        names.size()
            + " nodes and "
            + shortest.size()
            + (shortest.size() == 1 ? " link" : " links")
            + "; the lengths are "
            + lengths);
    reading.note(
        "with a great circle for lack of a length",
        unmeasured.size() < joining.size() ? unmeasured : List.of());
    if (shortest.size() < links.rows.size()) {
      reading.notes.add(
          "left out as loops or as parallel links that are no shorter: "
              + (links.rows.size() - shortest.size()));
    }
    reading.notes.add(
        "unless users(…) names others, the users are " + topology.describeLeavesOrAll());
    return topology;
  }

  private Topology topology(List<Link> measured) {
    return new Topology(List.copyOf(names.values()), measured, places, onEarth);
  }

  private double[] repeaters(Reading reading) {
    List<TextColumn> found = links.headed("(n|no|nr|num|number)?(of)?repeaters?(count)?");
    List<TextColumn> others =
        links.columns(
            column -> column.has("repeaters") && !found.contains(column) && !ends.contains(column));
    if (found.size() > 1 || (found.isEmpty() && !others.isEmpty())) {
      throw new IllegalArgumentException(
          (found.isEmpty() ? others : found)
              + " may count a link's repeaters; head one column repeaters, or none so");
    }
    found.forEach(column -> reading.notes.add("the repeaters are " + column));
    return Arrays.stream(numbers(links, found, true)).map(n -> Double.isNaN(n) ? 0 : n).toArray();
  }

  /** Of parallel links the shorter counts, but a guess never beats a known length. */
  private static Link better(Link first, Link second) {
    boolean secondWins =
        first.guessed() == second.guessed() ? second.km() < first.km() : first.guessed();
    return secondWins ? second : first;
  }

  private String end(int link, int which) {
    String name = names.get(identity(ends.get(which).cell(links.rows.get(link))));
    if (name == null) {
      throw ends.get(which).error(link, "is the id of no node");
    }
    return name;
  }

  private static double greatCircle(String from, String to, Map<String, Place> places) {
    Place start = places.get(from);
    Place finish = places.get(to);
    if (start == null || finish == null) {
      throw new IllegalArgumentException(
          "the link "
              + new Ends(from, to)
              + " has no length, and no node near it has a position; give each link a km, or the nodes a Latitude and a Longitude");
    }
    return start.kilometresTo(finish);
  }
}
