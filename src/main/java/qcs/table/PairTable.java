package qcs.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import qcs.model.Setting;
import qcs.model.network.Loads;
import qcs.model.network.ResolvedNetwork;
import qcs.solve.LossFormulas;
import qcs.solve.Result;
import qcs.system.Quantity;
import qcs.work.Cancellation;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * A row for each pair of users. There may be half a million, so the inputs are built by columns,
 * and pairs that fare alike share one row of results.
 */
public final class PairTable {
  private final ResolvedNetwork network;
  private final Table table = Table.create();

  private PairTable(ResolvedNetwork network) {
    this.network = network;
  }

  /** The table from the result of the requests that can succeed. */
  public static Table of(ResolvedNetwork network, Result result) {
    PairTable pairs = new PairTable(network);
    pairs.addInputs();
    return pairs.withResults(result);
  }

  private void addInputs() {
    List<String> names = network.equipment().topology().nodes();
    table.addColumns(
        StringColumn.create(Heading.FROM.column(), rows().map(row -> names.get(row.from()))),
        StringColumn.create(Heading.TO.column(), rows().map(row -> names.get(row.to()))));
    add(Heading.KM, Loads.PairRow::km);
    table.addColumns(
        IntColumn.create(Heading.ROUTES.column(), rows().mapToInt(Loads.PairRow::routes)));
    add(Heading.REPEATERS, row -> row.routes() == 0 ? Double.NaN : row.repeaters());
    add(Heading.BATCH, row -> row.routes() == 0 ? Double.NaN : row.batch());
    add(Heading.P, Loads.PairRow::success);
    add(Heading.RATE_PER_US, Loads.PairRow::rate);
    if (!network.loads().hasFallbacks()) {
      add(Heading.SERVICE_US, Loads.PairRow::service);
    }
  }

  private Table withResults(Result result) {
    Map<ResolvedNetwork.Share, Integer> distinct = new LinkedHashMap<>();
    int[] rowOf =
        IntStream.range(0, network.equipment().pairs())
            .map(pair -> distinct.computeIfAbsent(network.shareOf(pair), share -> distinct.size()))
            .toArray();
    List<ResolvedNetwork.Share> shares = List.copyOf(distinct.keySet());
    IntToDoubleFunction fixedPoint =
        network.settings().get(Setting.NO_QUEUE)
            ? LossFormulas.fixedPoint(result)
            : group -> Double.NaN;
    List<Row> rows =
        Readout.ofGroups(
            shares.size(),
            index -> {
              ResolvedNetwork.Share share = shares.get(index);
              return new Readout(
                      share.own() == null ? result : Result.of(share.own()),
                      share.group(),
                      true,
                      new Row())
                  .showIf(network.loads().hasFallbacks(), Quantity.SERVICE)
                  .show(Quantity.WAIT, Quantity.SOJOURN)
                  .verdict();
            },
            (row, index) -> {
              ResolvedNetwork.Share share = shares.get(index);
              row.interval(Quantity.SOJOURN);
              if (network.settings().get(Setting.NO_QUEUE)) {
                row.show(Quantity.BLOCKING);
                row.put(
                    Heading.FIXED_POINT,
                    share.own() == null
                        ? fixedPoint.applyAsDouble(share.group())
                        : row.row().cell(Heading.BLOCKING_PROBABILITY));
              }
              return new NetworkTables(network).rerouted(row.losses(network.settings()));
            });
    IntStream.range(0, rows.size())
        .filter(index -> shares.get(index).isSilent())
        .forEach(index -> rows.get(index).clearNumbers());
    Table results = Runs.ofGroups(new NetworkTables(network).caption(), result, rows);
    results.columns().forEach(column -> table.addColumns(column.subset(rowOf)));
    return table.setName(results.name());
  }

  private Stream<Loads.PairRow> rows() {
    Cancellation.check();
    return IntStream.range(0, network.equipment().pairs()).mapToObj(network.loads()::row);
  }

  private void add(Heading heading, ToDoubleFunction<Loads.PairRow> cell) {
    table.addColumns(Tables.doubles(heading, rows().mapToDouble(cell).toArray()));
  }
}
