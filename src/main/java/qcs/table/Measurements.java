package qcs.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import qcs.table.CsvLines.Line;
import qcs.work.Require;
import tech.tablesaw.api.Table;

/** Reads attenuation against spacing from a CSV file as people save it. No row is skipped. */
public final class Measurements {
  private static final List<Character> DELIMITERS = List.of('\t', ';', ',', '|');
  private static final int MOST_LINES_ABOVE_HEADER = 1000;

  /** The header, and where in the text its line ends. */
  private record Header(Line line, char delimiter, int end, boolean commented) {}

  private final Line header;
  private final MeasuredColumn spacing;
  private final MeasuredColumn attenuation;
  private final boolean commas;
  private boolean hasRows;

  private Measurements(Line header, char delimiter) {
    this.header = header;
    commas = delimiter == ',';
    spacing = new MeasuredColumn(Quantity.SPACING, header);
    attenuation = new MeasuredColumn(Quantity.ATTENUATION, header);
  }

  /** The table with spacing_km and attenuation_db_km; a refusal names the line and the cause. */
  public static Table read(Path path) {
    String text = TextFile.read(Require.present("path", path));
    try {
      Header header = findHeader(text);
      Measurements file = new Measurements(header.line(), header.delimiter());
      CsvLines.forEach(
          text.substring(header.end()), header.delimiter(), header.line().number() + 1, file::add);
      return file.table();
    } catch (IllegalArgumentException cause) {
      throw new IllegalArgumentException(path + ", " + cause.getMessage(), cause);
    }
  }

  /**
   * The last line that names both quantities before the numbers begin: a title or a comment may
   * name them too, and NumPy writes the header itself as a comment.
   */
  private static Header findHeader(String text) {
    Optional<Header> found = Optional.empty();
    int start = 0;
    for (int number = 1; start < text.length() && number <= MOST_LINES_ABOVE_HEADER; number++) {
      int end = text.indexOf('\n', start) < 0 ? text.length() : text.indexOf('\n', start) + 1;
      String line = text.substring(start, end);
      Optional<Header> here = headerIn(line, number, end);
      if (here.isPresent()) {
        found = found.filter(old -> here.get().commented() && !old.commented()).or(() -> here);
      } else if (found.isPresent() && looksLikeData(line, found.get())) {
        break;
      }
      start = end;
    }
    return found.orElseThrow(
        () ->
            new IllegalArgumentException(
                "line 1 onwards: no header names the columns spacing_km and attenuation_db_km,"
                    + " separated by a comma, a semicolon or a tab"));
  }

  private static boolean looksLikeData(String line, Header header) {
    return !line.strip().startsWith("#")
        && CsvLines.first(line, header.delimiter(), 0).stream()
            .flatMap(record -> record.cells().stream())
            .anyMatch(cell -> cell.matches("[+-]?[.,]?\\d[\\d.,eE+-]*(\\h*[a-zA-Z/]{1,5})?"));
  }

  private static Optional<Header> headerIn(String text, int number, int end) {
    boolean commented = text.matches("(?s)\\h*#.*");
    for (char delimiter : DELIMITERS) {
      Optional<Line> line =
          CsvLines.first(text, delimiter, number)
              .filter(record -> Arrays.stream(Quantity.values()).allMatch(q -> names(record, q)));
      if (line.isPresent()) {
        return Optional.of(new Header(line.get(), delimiter, end, commented));
      }
    }
    return Optional.empty();
  }

  private static boolean names(Line line, Quantity quantity) {
    return line.cells().stream().anyMatch(cell -> quantity.unitIn(cell).isPresent());
  }

  private void add(Line line) {
    if (!hasRows && spacing.hasUnitIn(line) && attenuation.hasUnitIn(line)) {
      spacing.takeUnitFrom(line);
      attenuation.takeUnitFrom(line);
    } else if (isTooLong(line)) {
      throw line.error(
          line.cells().size()
              + " cells, where the header has "
              + header.width()
              + "; with decimal commas, separate the cells by semicolons or quote them");
    } else if (!(spacing.hasHeaderIn(line) && attenuation.hasHeaderIn(line))) {
      spacing.read(line);
      attenuation.read(line);
      hasRows = true;
    }
  }

  /** Spare separators do no harm, unless they may hide a number that was cut in two. */
  private boolean isTooLong(Line line) {
    boolean spare = line.cells().size() > header.cells().size() || line.width() > header.width();
    return line.width() > header.cells().size()
        || (commas
            && spare
            && line.width() > 2
            && (spacing.mayBeCutIn(line) || attenuation.mayBeCutIn(line)));
  }

  private Table table() {
    if (!hasRows) {
      throw header.error("no measurements follow the header");
    }
    return Table.create("Measurements", spacing.finish(attenuation), attenuation.finish(spacing));
  }
}
