package qcs.table;

import java.util.Arrays;
import qcs.code.Encoding;
import qcs.network.AttenuationFit;
import qcs.network.CodedLoss;
import qcs.network.LossModel;
import qcs.simulation.statistics.Interval;
import qcs.work.Require;
import tech.tablesaw.api.Table;

/** A loss model as a table, and from one. */
public final class LossTables {
  private LossTables() {}

  /** Its name, photons and efficiency. */
  public static Row inputs(CodedLoss loss) {
    Encoding code = loss.code();
    return new Row()
        .put(Heading.CODE, name(loss))
        .put(Heading.PHOTONS, code.photons())
        .put(Heading.EFFICIENCY, loss.efficiency());
  }

  /** The call that makes a code, which tells it from any other, and its [[n, k]]. */
  static String name(CodedLoss loss) {
    return loss.code() + " [[" + loss.code().photons() + ", " + loss.code().logicalQubits() + "]]";
  }

  /** Its attenuation at a spacing, with the interval and the method. */
  public static Row at(CodedLoss loss, double spacing) {
    Interval attenuation = loss.attenuationInterval(spacing);
    return new Row()
        .put(Heading.SPACING_KM, spacing)
        .put(Heading.ATTENUATION_DB_KM, attenuation.value())
        .put(Heading.ATTENUATION_LOW_DB_KM, attenuation.low())
        .put(Heading.ATTENUATION_HIGH_DB_KM, attenuation.high())
        .put(Heading.METHOD, loss.method(spacing));
  }

  /** A row for each spacing. */
  public static Table table(String caption, CodedLoss loss, double[] spacings) {
    return Tables.of(caption, Arrays.stream(spacings).mapToObj(km -> at(loss, km)).toList());
  }

  /** The fit to every row; a row that has no valid number is refused, not skipped. */
  public static LossModel fit(Table table) {
    Require.present("measurements", table);
    return AttenuationFit.of(
        values(table, Heading.SPACING_KM), values(table, Heading.ATTENUATION_DB_KM));
  }

  private static double[] values(Table table, Heading heading) {
    double[] values =
        Tables.numbers(table, heading, "measurements", "a table with the numbers ").asDoubleArray();
    for (int row = 0; row < values.length; row++) {
      Require.nonNegative(heading.column() + " in row " + (row + 1), values[row]);
    }
    return values;
  }
}
