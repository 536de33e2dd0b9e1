package qcs;

import qcs.table.Tabular;
import tech.tablesaw.api.Table;

/** What the simulation of a sweep found. */
public final class SweepResult implements Tabular {
  private final Table table;

  SweepResult(Table table) {
    this.table = table;
  }

  /**
   * One row for each point, with its interval, its requests and whether it converged.
   *
   * <pre>{@code
   * star(10, 7.5, 0).stations(12).request(7, 8).vary(USERS, 4, 8).simulate().metrics()
   * }</pre>
   */
  @Override
  public Table metrics() {
    return table.copy();
  }

  @Override
  public String toString() {
    return table.name();
  }
}
