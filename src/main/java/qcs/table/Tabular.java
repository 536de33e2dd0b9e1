package qcs.table;

import tech.tablesaw.api.Table;

/** A value that a notebook shows as a table. Its {@code toString()} gives its inputs at no cost. */
public interface Tabular {
  /**
   * The inputs and results, with the table's name as a caption. It may take long, and stops when
   * its thread is interrupted.
   */
  Table metrics();
}
