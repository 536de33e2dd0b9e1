package qcs.reading;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import qcs.reading.CsvLines.CsvLine;
import qcs.table.Heading;
import qcs.work.Notes;
import qcs.work.Require;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** Reads attenuation against spacing from a file. No row is left out without a note. */
public final class Measurements {
  /** A first column headed x, as plot digitisers write it, or by its unit alone. */
  private static final String HEADED_X = "(?i)x(?![a-z]).*|\\W?k?m\\W?";

  /** How far a row of totals or averages may be rounded. */
  private static final double ROUNDING = 2e-3;

  private final CsvLine header;
  private final MeasuredColumn spacing;
  private final MeasuredColumn attenuation;
  private final boolean commas;
  private @Nullable CsvLine lastRow;

  private Measurements(TextTable sheet) {
    header = sheet.header();
    commas = sheet.delimiter() == ',';
    spacing = new MeasuredColumn(Quantity.SPACING, header);
    attenuation = new MeasuredColumn(Quantity.ATTENUATION, header);
  }

  /**
   * The table with spacing_km and attenuation_db_km.
   *
   * @throws IllegalArgumentException if the file cannot be read, with the line and the cause
   */
  public static Table read(Path path) {
    List<String> lines = TextFile.lines(Require.present("path", path));
    List<String> notes = new ArrayList<>();
    try {
      TextTable sheet =
          TextTable.headed(
                  lines,
                  line -> Quantity.SPACING.isNamedIn(line) && Quantity.ATTENUATION.isNamedIn(line))
              .orElseGet(() -> unnamed(lines, notes));
      Measurements file = new Measurements(sheet);
      Table table = file.table(sheet.forEachRow(file::add), notes);
      notes.forEach(note -> Notes.say(path.getFileName() + ": " + note + "."));
      return notes.isEmpty() ? table : table.setName("Measurements: " + String.join("; ", notes));
    } catch (IllegalArgumentException cause) {
      throw new IllegalArgumentException(path + ", " + cause.getMessage(), cause);
    }
  }

  /** Two columns of numbers, unless a header calls them something other than x and its value. */
  private static TextTable unnamed(List<String> lines, List<String> notes) {
    TextTable sheet =
        TextTable.ofNumbers(lines, 2)
            .filter(found -> !namesOtherColumns(found))
            .orElseThrow(
                () ->
                    new CsvLine(1, List.of())
                        .error(
                            "from here on, no header names the columns spacing_km and attenuation_db_km,"
                                + " and the file is not just two columns of numbers"));
    CsvLine above = sheet.header();
    boolean headed = above.cell(0).matches(HEADED_X) && above.width() == 2;
    String across = headed ? above.cell(0).replaceFirst("(?i)^x", "") : "";
    String up = headed ? above.cell(1).replaceFirst("(?i).*?(?=\\W?dB|$)", "") : "";
    notes.add(
        "the first column is read as the spacing and the second as the attenuation, in km and dB/km where no unit is given");
    return sheet.withHeader(
        new CsvLine(above.number(), List.of("spacing" + across, "attenuation" + up)));
  }

  /** Whether the line above the numbers is a header or a broken row, and not a title. */
  private static boolean namesOtherColumns(TextTable sheet) {
    CsvLine above = sheet.header();
    return sheet.isComment(above.number())
        ? above.cell(1).matches(HEADED_X)
        : TextTable.isNumber(above.label())
            || (above.width() == 2 && !above.cell(0).matches(HEADED_X));
  }

  private void add(CsvLine line) {
    if (lastRow == null && spacing.hasUnitIn(line) && attenuation.hasUnitIn(line)) {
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
      lastRow = line;
    }
  }

  /** Spare separators do no harm, unless they may hide a number that was cut in two. */
  private boolean isTooLong(CsvLine line) {
    boolean spare = line.cells().size() > header.cells().size() || line.width() > header.width();
    return line.width() > header.cells().size()
        || (commas
            && spare
            && line.width() > 2
            && (spacing.mayBeCutIn(line) || attenuation.mayBeCutIn(line)));
  }

  private Table table(List<CsvLine> summaries, List<String> notes) {
    if (lastRow == null) {
      throw header.error("no measurements follow the header");
    }
    double[] spacings = spacing.finish(attenuation);
    double[] attenuations = attenuation.finish(spacing);
    int rows = spacings.length;
    if (summaries.isEmpty()
        && IntStream.of(1, rows - 1)
            .anyMatch(n -> endsWithSum(spacings, n) && endsWithSum(attenuations, n))) {
      summaries.add(lastRow);
      rows--;
    }
    summaries.forEach(
        row -> notes.add("line " + row.number() + " holds totals or averages, and is left out"));
    return Table.create(
        "Measurements",
        DoubleColumn.create(Heading.SPACING_KM.column(), Arrays.copyOf(spacings, rows)),
        DoubleColumn.create(Heading.ATTENUATION_DB_KM.column(), Arrays.copyOf(attenuations, rows)));
  }

  /**
   * Whether the last value is the sum of the others over n. Too few or equal ones prove nothing.
   */
  private static boolean endsWithSum(double[] values, int n) {
    double[] others = Arrays.copyOf(values, values.length - 1);
    return Arrays.stream(others).filter(value -> value > 0).distinct().count() > 2
        && Math.abs(Arrays.stream(others).sum() / n / values[others.length] - 1) < ROUNDING;
  }
}
