package qcs.table.network;

import java.util.List;
import qcs.circuit.ResolvedNetwork;
import qcs.circuit.budget.BudgetSearch.Found;
import qcs.circuit.budget.Gain;
import qcs.circuit.budget.NextStation;
import qcs.queueing.Status;
import qcs.table.Heading;
import qcs.table.Row;
import qcs.table.Tables;
import tech.tablesaw.api.Table;

/** What more stations, or the same ones in other places, would give. */
public final class GainTables {
  private GainTables() {}

  /** A row for each repeater that was tried with one more station. */
  public static Table sensitivity(ResolvedNetwork network) {
    List<Row> rows =
        NextStation.of(network).stream()
            .map(
                next ->
                    GraphRows.repeater(network, next.pool())
                        .put(Heading.LOAD, network.loads().load(next.pool()))
                        .put(
                            Heading.COST,
                            (long) next.added() * network.equipment().repeaters(next.pool()))
                        .put(goal(network), next.gain().after().value())
                        .putAll(gain(network, next.gain())))
            .toList();
    long pools = network.loads().pools().count();
    String which =
        rows.size() < pools
            ? "the " + rows.size() + " most promising of " + pools + " repeaters"
            : "each repeater";
    return Tables.of("One more server in " + which + ": " + GraphRows.caption(network), rows);
  }

  /** A spread against the even one, in one row. */
  public static Table spread(String caption, long budget, Found found, Gain gain) {
    ResolvedNetwork best = found.best();
    Row row =
        new Row()
            .put(Heading.BUDGET, budget)
            .put(Heading.COST, best.loads().cost())
            .put(Heading.LOAD, best.loads().load())
            .put(
                best.spec().shared().noQueue() ? Heading.EVEN_BLOCKING : Heading.EVEN_US,
                gain.before())
            .put(goal(best), gain.after().value())
            .put(
                Heading.STATUS,
                Double.isFinite(gain.after().value()) ? Status.STABLE : Status.OVERLOADED)
            .putAll(gain(best, gain));
    return Tables.of(
        best.warning().map(text -> text + "; they are left out. ").orElse("") + caption,
        List.of(row));
  }

  /** The stations and the load of each repeater, in the spread and in the even one. */
  public static Table byRepeater(String caption, Found found) {
    ResolvedNetwork best = found.best();
    List<Row> rows =
        GraphRows.busiestFirst(found.even().loads()).stream()
            .map(
                pool ->
                    GraphRows.repeater(best, pool)
                        .put(Heading.LOAD, best.loads().load(pool))
                        .put(Heading.EVEN_STATIONS, found.even().equipment().stations(pool))
                        .put(Heading.EVEN_LOAD, found.even().loads().load(pool)))
            .toList();
    return Tables.of(caption, rows);
  }

  private static Heading goal(ResolvedNetwork network) {
    return network.spec().shared().noQueue() ? Heading.BLOCKING_PROBABILITY : Heading.SOJOURN_US;
  }

  private static Row gain(ResolvedNetwork network, Gain gain) {
    boolean noQueue = network.spec().shared().noQueue();
    return new Row()
        .put(Heading.GAIN, gain.share().value())
        .put(Heading.GAIN_LOW, gain.share().low())
        .put(Heading.GAIN_HIGH, gain.share().high())
        .put(Heading.METHOD, gain.method())
        .put(noQueue ? Heading.BLOCKING_LOW : Heading.SOJOURN_LOW_US, gain.after().low())
        .put(noQueue ? Heading.BLOCKING_HIGH : Heading.SOJOURN_HIGH_US, gain.after().high());
  }
}
