package qcs.table;

import qcs.network.AttenuationFit;
import qcs.network.LossModel;
import qcs.work.Require;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;

/** Fits a loss model to a table of measurements. */
public final class LossColumns {
  private LossColumns() {}

  /** The fit to every row; a row that has no valid number is refused, not skipped. */
  public static LossModel fit(Table table) {
    Require.present("measurements", table);
    return AttenuationFit.of(
        values(table, Heading.SPACING_KM), values(table, Heading.ATTENUATION_DB_KM));
  }

  private static double[] values(Table table, Heading heading) {
    String name = heading.column();
    if (!(table.containsColumn(name) && table.column(name) instanceof NumericColumn<?> column)) {
      throw Require.refusal(
          "measurements", "a table with the numbers " + name, "one with " + table.columnNames());
    }
    double[] values = column.asDoubleArray();
    for (int row = 0; row < values.length; row++) {
      Require.nonNegative(name + " in row " + (row + 1), values[row]);
    }
    return values;
  }
}
