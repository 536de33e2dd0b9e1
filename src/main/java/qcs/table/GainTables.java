package qcs.table;

import java.util.List;
import qcs.model.Setting;
import qcs.model.Settings;
import qcs.model.Waiting;
import qcs.model.network.BudgetSearch;
import qcs.model.network.NextStation;
import qcs.model.network.PoolLoads;
import qcs.model.network.ResolvedNetwork;
import qcs.solve.Gain;
import tech.tablesaw.api.Table;

/** What more stations, or the same ones in other places, would give. */
public final class GainTables {
  private GainTables() {}

  /**
   * A row for each repeater that was tried with one more server, or for several that were together.
   */
  public static Table sensitivity(ResolvedNetwork network) {
    NetworkTables tables = new NetworkTables(network);
    PoolLoads loads = PoolLoads.of(network);
    List<NextStation> tried = NextStation.of(network);
    List<Row> rows =
        tried.stream()
            .map(
                next ->
                    tables
                        .repeaters(next.pools())
                        .put(Heading.LOAD, loads.of(next.pools().get(0)).value())
                        .put(Heading.COST, next.cost())
                        .put(goal(network), next.gain().after().value())
                        .putAll(gain(network, next.gain())))
            .toList();
    long some = tried.stream().mapToLong(next -> next.pools().size()).sum();
    long all = network.loads().repeaters().count();
    String which =
        some < all ? "the " + some + " most promising of " + all + " repeaters" : "each repeater";
    return Tables.of("One more server in " + which + ": " + tables.caption(), rows);
  }

  /** A spread against the even one, in one row. */
  public static Table spread(String caption, long budget, BudgetSearch.Found found, Gain gain) {
    ResolvedNetwork best = found.best();
    PoolLoads loads = PoolLoads.of(best);
    Heading even =
        goal(best) == Heading.SOJOURN_US
            ? Heading.EVEN_US
            : goal(best) == Heading.LOST ? Heading.EVEN_LOST : Heading.EVEN_BLOCKING;
    Row row =
        new Row()
            .put(Heading.BUDGET, budget)
            .put(Heading.COST, best.loads().cost())
            .put(
                Heading.LOAD,
                loads.busiestFirst().stream()
                    .mapToDouble(pool -> loads.of(pool).value())
                    .findFirst()
                    .orElse(0))
            .put(even, gain.before())
            .put(goal(best), gain.after().value())
            .put(Heading.STATUS, gain.status())
            .putAll(gain(best, gain));
    return Tables.of(
        best.warning().map(text -> text + "; they are left out. ").orElse("") + caption,
        List.of(row));
  }

  /** The stations and the load of each repeater, in the spread and in the even one. */
  public static Table byRepeater(String caption, BudgetSearch.Found found) {
    ResolvedNetwork best = found.best();
    PoolLoads loads = PoolLoads.of(best);
    PoolLoads even = PoolLoads.of(found.even());
    List<Row> rows =
        even.busiestFirst().stream()
            .map(
                pool ->
                    new NetworkTables(best)
                        .repeaters(List.of(pool))
                        .put(Heading.LOAD, loads.of(pool).value())
                        .put(Heading.EVEN_STATIONS, found.even().equipment().stations(pool))
                        .put(Heading.EVEN_LOAD, even.of(pool).value()))
            .toList();
    return Tables.of(caption, rows);
  }

  private static Heading goal(ResolvedNetwork network) {
    Settings settings = network.settings();
    return !Waiting.loses(settings)
        ? Heading.SOJOURN_US
        : settings.has(Setting.PATIENCE) ? Heading.LOST : Heading.BLOCKING_PROBABILITY;
  }

  private static Row gain(ResolvedNetwork network, Gain gain) {
    return new Row()
        .put(Heading.GAIN, gain.share().value())
        .put(Heading.GAIN_LOW, gain.share().interval().low())
        .put(Heading.GAIN_HIGH, gain.share().interval().high())
        .put(Heading.METHOD, gain.share().method())
        .put(goal(network).low(), gain.after().interval().low())
        .put(goal(network).high(), gain.after().interval().high());
  }
}
