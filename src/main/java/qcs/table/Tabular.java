package qcs.table;

import tech.tablesaw.api.Table;

/** A value that a notebook shows as a table. Its {@code toString()} gives its inputs at no cost. */
public interface Tabular {
  /**
   * The inputs and results, with the table's name as a caption. It may take long, and stops when
   * its thread is interrupted.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).metrics()
   * }</pre>
   */
  Table metrics();
}
