package qcs.table;

import java.util.List;
import java.util.function.ToDoubleFunction;
import qcs.queueing.Method;
import qcs.queueing.Status;
import qcs.simulation.Outcome;
import qcs.simulation.Trace.Stay;
import qcs.system.JobSystem;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** What a table says about the runs behind it. */
public final class Runs {
  private Runs() {}

  /** A table of results, whose caption warns of every run that ended short of its precision. */
  public static Table table(String caption, List<Row> rows) {
    long cutShort = rows.stream().filter(Runs::cutShort).count();
    String which = rows.size() > 1 ? " in " + cutShort + " of " + rows.size() + " rows" : "";
    String warning = "Not converged" + which + ": the run ended before it reached its precision. ";
    Table table = Tables.of(cutShort > 0 ? warning + caption : caption, rows);
    // Last, even where a later row brings a column that the first one lacks.
    String last = Heading.UTILISATION.column();
    return table.containsColumn(last)
        ? table.rejectColumns(last).addColumns(table.column(last))
        : table;
  }

  /** The columns that tell how long a run was. */
  public static Row length(Outcome outcome) {
    return new Row()
        .put(Heading.REQUESTS, outcome.requests())
        .put(Heading.CONVERGED, outcome.converged());
  }

  /** That nothing is served may be known without a run. */
  static Method method(Outcome outcome) {
    return outcome.status() != Status.STABLE && outcome.requests() == 0
        ? Method.EXACT
        : Method.SIMULATED;
  }

  /** The measured shares that are lost, in each way that the system allows. */
  static Row losses(JobSystem system, Outcome.Measures measures) {
    Row row = new Row();
    if (system.limited()) {
      row.put(Heading.BLOCKING_PROBABILITY, measures.blockingProbability().value())
          .put(Heading.BLOCKING_LOW, measures.blockingProbability().low())
          .put(Heading.BLOCKING_HIGH, measures.blockingProbability().high());
    }
    if (system.impatient()) {
      row.put(Heading.ABANDON_PROBABILITY, measures.abandonProbability().value())
          .put(Heading.ABANDON_LOW, measures.abandonProbability().low())
          .put(Heading.ABANDON_HIGH, measures.abandonProbability().high());
    }
    return row;
  }

  /** Whether the row has a simulation's columns, even if there was nothing to run. */
  static boolean behind(Row row) {
    return row.has(Heading.REQUESTS.column());
  }

  static boolean cutShort(Row row) {
    return behind(row)
        && row.number(Heading.REQUESTS) > 0
        && row.cell(Heading.CONVERGED).equals(false);
  }

  /** A column of a trace. */
  public static DoubleColumn column(
      Heading heading, List<Stay> stays, ToDoubleFunction<Stay> cell) {
    return Tables.doubles(heading, stays.stream().mapToDouble(cell).toArray());
  }

  /** The caption of a trace. */
  public static String traceCaption(int rows) {
    return "The first " + rows + " requests (simulated)";
  }
}
