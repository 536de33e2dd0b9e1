package qcs.table;

import java.util.ArrayList;
import java.util.List;
import qcs.simulation.Outcome;
import qcs.simulation.statistics.Interval;
import qcs.solve.Result;
import qcs.solve.Value;
import qcs.system.Demand;
import qcs.system.Quantity;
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
    // This column comes last, even where a later row brings one that the first row lacks.
    String last = Heading.UTILISATION.column();
    return table.containsColumn(last) && table.containsColumn(Heading.REQUESTS.column())
        ? table.rejectColumns(last).addColumns(table.column(last))
        : table;
  }

  /** The caption of a table of groups, which warns if the run behind them ended short. */
  public static String caption(String model, Result result, boolean simulated) {
    return (simulated && result.run().filter(run -> !run.converged()).isPresent()
            ? "Not converged: "
            : "")
        + model;
  }

  /** A table of groups with that caption. */
  public static Table ofGroups(String model, Result result, List<Row> rows) {
    boolean simulated = rows.stream().anyMatch(row -> row.cell(Heading.METHOD).equals("simulated"));
    return Tables.of(caption(model, result, simulated), rows);
  }

  /** A row for each part of a demand's period. A constant or overloaded demand has a single one. */
  public static List<Row> byTime(Demand demand, Result result, boolean inMicroseconds) {
    if (demand.equals(Demand.STEADY)) {
      throw new IllegalArgumentException(
          "byTime() needs a model with demand(period, time -> factor), but this one has none");
    }
    Value whole = result.get(Quantity.SOJOURN);
    List<Outcome.Phase> phases =
        result.status().serves() ? result.run().map(Outcome::byPhase).orElse(List.of()) : List.of();
    Heading sojourn = Heading.of(Quantity.SOJOURN, inMicroseconds);
    boolean loses = result.status().serves() && result.system().loses();
    if (phases.isEmpty()) {
      Interval lost = loses ? result.get(Quantity.LOST).interval() : Interval.UNKNOWN;
      phases = List.of(new Outcome.Phase(0, demand.period(), whole.interval(), lost));
    }
    List<Row> rows = new ArrayList<>();
    for (Outcome.Phase phase : phases) {
      Row row =
          new Row()
              .put(inMicroseconds ? Heading.TIME_US : Heading.TIME, (phase.from() + phase.to()) / 2)
              .put(Heading.DEMAND, demand.meanFactor(phase.from(), phase.to()))
              .put(sojourn, phase.meanSojourn().value())
              .put(sojourn.low(), phase.meanSojourn().low())
              .put(sojourn.high(), phase.meanSojourn().high());
      if (loses) {
        row.put(Heading.LOST, phase.lost().value())
            .put(Heading.LOST_LOW, phase.lost().low())
            .put(Heading.LOST_HIGH, phase.lost().high());
      }
      rows.add(row.put(Heading.METHOD, whole.method()));
    }
    return rows;
  }

  private static boolean cutShort(Row row) {
    return row.has(Heading.REQUESTS.column())
        && row.has(Heading.CONVERGED.column())
        && row.cell(Heading.CONVERGED).equals(false)
        && row.number(Heading.REQUESTS) > 0;
  }
}
