package qcs.kernel.launch;

import qcs.kernel.display.Outputs;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** Loads what a notebook's first table needs. */
final class WarmUp {
  private WarmUp() {}

  static void firstTable() {
    Outputs.of(Table.create("", DoubleColumn.create("x", 1.0))).asBundle();
  }
}
