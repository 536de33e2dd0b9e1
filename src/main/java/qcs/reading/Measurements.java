package qcs.reading;

import static qcs.graph.Ends.quoted;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import qcs.table.Heading;
import qcs.work.Require;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** Reads attenuation against spacing from a file. */
public final class Measurements {
  private static final String SPACING =
      "((inter)?repeater|internode)?(spacing(l0)?|l0)|inter(node|repeater)distance";
  private static final String ATTENUATION =
      "(effective)?(attenuation(coefficient)?((alpha|α)(eff)?)?|(alpha|α)(eff)?)";

  /** How far a row of totals or averages may be rounded. */
  private static final double ROUNDING = 2e-3;

  private Measurements() {}

  /**
   * The table with spacing_km and attenuation_db_km. A note says what was read.
   *
   * @throws IllegalArgumentException if the file cannot be read, with the line and the cause
   */
  public static Table read(Path path) {
    return Reading.of(Require.present("path", path), reading -> read(path, reading));
  }

  private static Table read(Path path, Reading reading) {
    TextTable table = CsvFile.read(TextFile.text(TextFile.bytes(path)), 2, reading);
    table.leaveOutFooter(row -> true, reading);
    if (table.rows.isEmpty()) {
      throw new IllegalArgumentException("the file has no measurements");
    }
    List<TextColumn> all = table.columns(column -> !column.sample().isEmpty());
    // Plot digitisers head the first of two columns x. A comment above them may be any text.
    if (all.size() == 2
        && table.headed("(" + SPACING + "|" + ATTENUATION + ").*").size() < 2
        && !all.get(1).has("x")
        && (all.get(0).hasOnly("x", Units.LENGTH) || all.get(0).heading.startsWith("#"))) {
      String across = all.get(0).heading.replaceFirst("(?i)^(# ?)?x|^#.*", "");
      String up = all.get(1).heading.replaceFirst("(?i).*?(?=dB|$)", "");
      table.columns.set(
          0, new TextColumn(table, all.get(0).name, "spacing" + across, all.get(0)::cell));
      table.columns.set(
          1, new TextColumn(table, all.get(1).name, "attenuation" + up, all.get(1)::cell));
    }
    double[] x = read(table, Heading.SPACING_KM, SPACING, Units.LENGTH, reading);
    double[] y = read(table, Heading.ATTENUATION_DB_KM, ATTENUATION, Units.ATTENUATION, reading);
    for (int i = 0; i < y.length; i++) {
      TextRow row = table.rows.get(i);
      if (y[i] == 0
          && row.packed()
              .matches(
                  ".*\\x000\\x00" + (row.size() > table.columns.size() ? "" : "0") + "\\d+.*")) {
        throw row.error("a number seems cut in two; with decimal commas, separate by semicolons");
      }
    }
    int rows = x.length;
    if (IntStream.of(1, rows - 1).anyMatch(n -> endsWithSum(x, n) && endsWithSum(y, n))) {
      reading.note("left out as totals or averages", List.of(table.rows.get(--rows)));
    }
    return Table.create(
        "Measurements: " + reading,
        DoubleColumn.create(Heading.SPACING_KM.column(), Arrays.copyOf(x, rows)),
        DoubleColumn.create(Heading.ATTENUATION_DB_KM.column(), Arrays.copyOf(y, rows)));
  }

  /** Reads the one column whose name has a known unit after it, as "spacing error" has not. */
  private static double[] read(
      TextTable table, Heading heading, String name, Units units, Reading reading) {
    String quantity = heading.column().replaceFirst("_.*", "");
    List<TextColumn> named = table.headed("(" + name + ").*");
    List<TextColumn> known =
        named.stream().filter(column -> size(column, name, units) > 0).toList();
    if (named.isEmpty()) {
      throw table.lacks(heading.column() + ", and the file is not just two columns of numbers");
    } else if (known.size() != 1) {
      throw new IllegalArgumentException(
          known.isEmpty()
              ? "the unit of " + quoted(named.get(0).heading) + " must be " + units.listed
              : known + " could each be the " + quantity + "; rename all but one");
    }
    double size = size(known.get(0), name, units);
    reading.notes.add("the " + quantity + " is " + known.get(0) + ", in " + units.symbol(size));
    return known.get(0).required(new Decimals(known.get(0), units, size).read());
  }

  private static double size(TextColumn column, String name, Units units) {
    String unit = TextColumn.letters(column.heading).replaceFirst("^(" + name + ")(in)?", "");
    return unit.isEmpty() ? 1 : units.size(unit);
  }

  /** Whether the last value is the sum of the others over n. Few or equal ones prove nothing. */
  private static boolean endsWithSum(double[] values, int n) {
    double[] others = Arrays.copyOf(values, values.length - 1);
    return Arrays.stream(others).filter(value -> value > 0).distinct().count() > 2
        && Math.abs(Arrays.stream(others).sum() / n / values[others.length] - 1) < ROUNDING;
  }
}
