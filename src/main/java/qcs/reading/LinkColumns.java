package qcs.reading;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import qcs.reading.CsvLines.CsvLine;

/**
 * Which columns of a list of links hold what, counted from 0.
 *
 * @param repeaters −1 if there is no such column
 * @param unit in km
 * @param weights whether the lengths are headed as weights, which may be anything
 */
record LinkColumns(int from, int to, int length, int repeaters, double unit, boolean weights) {
  private static final String THING = "(node|site|city|station|end|endpoint|vertex|name|id)?";
  private static final String FROM = THING + "(from|source|src|origin|start|a|u|1)" + THING;
  private static final String TO = THING + "(to|target|dst|dest|destination|end|b|v|z|2)" + THING;
  private static final String NOT_AN_END = "|(link|edge|row)?(id|index|no|nr|number)|repeaters";

  /** Whether a line names a length or both ends, and is no row of data. */
  static boolean isHeader(CsvLine line) {
    return line.width() >= 2
        && line.cells().stream().noneMatch(TextTable::isNumber)
        && ((line.width() >= 3 && !lengths(line).isEmpty())
            || !(named(line, FROM).isEmpty() || named(line, TO).isEmpty()));
  }

  /** Two names and a length, in that order. */
  static LinkColumns inOrder(double unit) {
    return new LinkColumns(0, 1, 2, -1, unit, false);
  }

  /** The ends are those that the header names, or else the only other columns. */
  static LinkColumns of(CsvLine header) {
    boolean weights = lengths(header).isEmpty();
    int length = only(header, weights ? named(header, "weight") : lengths(header), "km");
    List<Integer> others =
        columns(header, cell -> !Quantity.letters(cell).matches(NOT_AN_END)).stream()
            .filter(column -> column != length)
            .toList();
    boolean evident =
        others.size() == 2 && (named(header, FROM).isEmpty() || named(header, TO).isEmpty());
    return new LinkColumns(
        evident ? others.get(0) : only(header, end(header, FROM), "from"),
        evident ? others.get(1) : only(header, end(header, TO), "to"),
        length,
        named(header, "repeaters").stream().findFirst().orElse(-1),
        LengthName.kilometresPer(header.cell(length)).orElse(1.0),
        weights);
  }

  /** Of from_id and from_name, the name. */
  private static List<Integer> end(CsvLine header, String pattern) {
    List<Integer> all = named(header, pattern);
    List<Integer> names =
        all.stream().filter(i -> !Quantity.letters(header.cell(i)).endsWith("id")).toList();
    return names.isEmpty() ? all : names;
  }

  /** Of the same lengths in km and in miles, the km. */
  private static List<Integer> lengths(CsvLine header) {
    List<Integer> all = columns(header, cell -> LengthName.kilometresPer(cell).isPresent());
    List<Integer> inKm =
        columns(header, cell -> LengthName.kilometresPer(cell).equals(Optional.of(1.0)));
    return inKm.isEmpty() ? all : inKm;
  }

  private static List<Integer> named(CsvLine header, String pattern) {
    return columns(header, cell -> Quantity.letters(cell).matches(pattern));
  }

  private static List<Integer> columns(CsvLine header, Predicate<String> test) {
    return IntStream.range(0, header.width())
        .filter(i -> test.test(header.cell(i)))
        .boxed()
        .toList();
  }

  private static int only(CsvLine header, List<Integer> found, String name) {
    if (found.isEmpty()) {
      throw header.error("the header must name the columns from, to and km, but has no " + name);
    }
    return header.only(found, name);
  }
}
