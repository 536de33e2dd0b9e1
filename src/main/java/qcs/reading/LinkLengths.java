package qcs.reading;

import static java.util.stream.Collectors.joining;
import static qcs.graph.Ends.quoted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the column or attribute with the links' lengths, and its unit. */
final class LinkLengths {
  private static final String NAMES = "(link|edge|path)?(length|len|distance|dist)";
  private static final String KNOWN =
      NAMES + "|link|edge|fib(er|re)|cable|route|path|span|total|in|of|l|d";

  /** The ratios to the great circles between which bare lengths can be in km. */
  private static final double SHORTEST = 0.9;

  private static final double LONGEST = 30;

  /** For each link; NaN where it has none. */
  final double[] km;

  private final FileGraph graph;
  private final TextTable links;
  private final Reading reading;
  private final List<TextColumn> columns = new ArrayList<>();

  /** Takes the heading and the unit from a call, if it gives them. */
  LinkLengths(FileGraph graph, List<String> given, Reading reading) {
    this.graph = graph;
    this.reading = reading;
    links = graph.links;
    km = new double[links.rows.size()];
    Arrays.fill(km, Double.NaN);
    if (given.isEmpty()) {
      choose();
    } else {
      String name = given.get(0);
      columns.add(links.find(name).orElseThrow(() -> links.lacks(quoted(name))).give(given.get(1)));
    }
    for (TextColumn column : columns) {
      merge(column, read(column));
    }
    if (!graph.onEarth()
        && !columns.isEmpty()
        && (links.attributes.isEmpty() || !reading.doubts.isEmpty())) {
      // The call that a refusal offers names the first column alone.
      columns.get(0).required(reading.doubts.isEmpty() ? km : read(columns.get(0)));
    }
  }

  /** Whether a column has lengths by its heading or its unit. A loss or a cost per km has not. */
  static boolean isCandidate(TextColumn column) {
    boolean inUnits =
        column.sample().stream().anyMatch(cell -> cell.matches("[\\d.,]+ ?(km|m|mi)"));
    boolean rate = column.heading.matches("(?i).*(/|per.?k?m|db.?k?m|km.?h\\b|graphics).*");
    return (column.has(NAMES) || column.unit(Units.LENGTH) > 0 || inUnits)
        && (hasKnownName(column) || (isNumeric(column) && !rate));
  }

  private static boolean isNumeric(TextColumn column) {
    return column.sample().stream().anyMatch(Decimals.NUMBER.asMatchPredicate());
  }

  private static boolean hasKnownName(TextColumn column) {
    return column.hasOnly(KNOWN, Units.LENGTH);
  }

  private void choose() {
    List<TextColumn> others =
        links.columns(column -> !graph.ends.contains(column) && !column.sample().isEmpty());
    others.stream()
        .filter(LinkLengths::isCandidate)
        .sorted(
            Comparator.comparing((TextColumn column) -> !hasKnownName(column))
                .thenComparing(column -> column.unit(Units.LENGTH) != 1))
        .forEach(columns::add);
    // A weight may be anything, and Gephi gives every link the weight 1.
    List<TextColumn> weights =
        links.headed("weight|value").stream()
            .filter(column -> !column.cells().allMatch(cell -> cell.matches("1([.,]0*)?")))
            .limit(1)
            .toList();
    if (!columns.isEmpty()) {
      TextColumn first = columns.get(0);
      if (!first.has(NAMES) && !hasKnownName(first) && graph.onEarth()) {
        reading.doubts.add("no heading shows that " + first + " holds the lengths");
      }
    } else if (graph.onEarth()) {
      weights.forEach(
          column ->
              reading.notes.add(column + " is not read as a length, unless the call names it"));
    } else if (!weights.isEmpty()) {
      columns.addAll(weights);
    } else {
      chooseUnnamed(others);
    }
  }

  /** With no known heading, only two names and a number have one reading. */
  private void chooseUnnamed(List<TextColumn> others) {
    for (TextColumn column : others) {
      boolean named = !column.heading.isEmpty() || others.size() == 1;
      if (named
          && isNumeric(column)
          && !column.has("id|key|index|weight|value|repeaters?|graphics")) {
        columns.add(column);
        if (others.size() > 1 || graph.ends.stream().anyMatch(LinkList::isNamed)) {
          reading.doubts.add("no heading shows that " + column + " holds the lengths in km");
        }
        return;
      }
    }
  }

  private double[] read(TextColumn column) {
    if (!column.unknownUnit(Units.LENGTH, KNOWN).isEmpty()) {
      throw new IllegalArgumentException(
          "the unit of "
              + quoted(column.heading)
              + " is not known; it must be "
              + Units.LENGTH.listed);
    }
    Decimals numbers = new Decimals(column, Units.LENGTH, column.unit(Units.LENGTH));
    double[] lengths = numbers.read();
    if (column.unit(Units.LENGTH) == 0
        && numbers.column.cells().anyMatch(cell -> cell.matches(".*\\d"))) {
      checkBare(column, lengths);
    }
    return lengths;
  }

  /** A bare number is in km, unless the file speaks against that. */
  private void checkBare(TextColumn column, double[] lengths) {
    double ratio = graph.ratioToGreatCircles(lengths);
    if (!links.headed("osmid").isEmpty()
        || (graph.onEarth() ? ratio > LONGEST : ratio > 900 && ratio < 3000)
        || graph.isProjected()) {
      reading.doubts.add(
          column + " has no unit, and the positions or the ids of OpenStreetMap suggest metres");
      column.give("m");
    } else if (graph.onEarth() && ratio < SHORTEST) {
      reading.doubts.add(
          column + " has no unit, and in km the links would be shorter than their great circles");
      column.give(ratio * Units.LENGTH.size("mi") < SHORTEST ? "km" : "mi");
    }
  }

  /** Two columns are one reading if they agree but for rounding, wherever a link has both. */
  private void merge(TextColumn column, double[] lengths) {
    double slack =
        unit(column) == unit(columns.get(0)) ? 0 : (unit(column) + unit(columns.get(0))) / 2;
    if (IntStream.range(0, km.length)
        .anyMatch(i -> Math.abs(km[i] - lengths[i]) > Math.min(slack, km[i] / 10) + km[i] / 1000)) {
      reading.doubts.add(columns + " could each be the length, and they differ");
    }
    Arrays.setAll(km, i -> Double.isNaN(km[i]) ? lengths[i] : km[i]);
  }

  private static double unit(TextColumn column) {
    return column.unit(Units.LENGTH) == 0 ? 1 : column.unit(Units.LENGTH);
  }

  /** The heading and the unit of the call that reads the same lengths. */
  List<String> arguments() {
    return columns.isEmpty()
        ? List.of()
        : List.of(columns.get(0).name, Units.LENGTH.symbol(unit(columns.get(0))));
  }

  @Override
  public String toString() {
    return columns.isEmpty()
        ? "great circles"
        : columns.stream().map(LinkLengths::described).collect(joining(" or "));
  }

  private static String described(TextColumn column) {
    List<String> cells = new Decimals(column, Units.LENGTH, 0).column.sample();
    boolean bare = cells.stream().allMatch(cell -> cell.matches(".*\\d"));
    return column + " in " + (bare ? Units.LENGTH.symbol(unit(column)) : "the unit of each row");
  }
}
