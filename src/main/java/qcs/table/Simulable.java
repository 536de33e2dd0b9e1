package qcs.table;

import java.util.List;
import qcs.simulation.Outcome;
import qcs.simulation.RunPlan;
import qcs.system.JobSystem;
import tech.tablesaw.api.Table;

/** A star or a queue as the simulator takes it, and the tables that its runs make. */
public interface Simulable {
  /** What to simulate. */
  JobSystem system(RunPlan plan);

  /** The column for a time, with or without a unit. */
  Heading time();

  /** The columns that the formulas give, then the interval and the run's length. */
  Row results(Outcome outcome);

  /** A row for each kind of request. */
  List<Row> byKind(Outcome outcome);

  /** A row for each part of the demand's period. */
  default List<Row> byTime(Outcome outcome) {
    throw new IllegalArgumentException(
        "byTime() needs a star with demand(period, time -> factor), but this is no star");
  }

  /** A row for each of the first requests. */
  Table trace(RunPlan plan, int count);
}
