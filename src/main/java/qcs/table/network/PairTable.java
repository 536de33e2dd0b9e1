package qcs.table.network;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import qcs.circuit.Loads.PairRow;
import qcs.circuit.PairResults;
import qcs.circuit.PairResults.Fare;
import qcs.circuit.ResolvedNetwork;
import qcs.queueing.Status;
import qcs.table.Heading;
import qcs.work.Cancellation;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** A row for each pair of users. It is built by columns, as there may be half a million rows. */
public final class PairTable {
  private final ResolvedNetwork network;
  private final PairResults results;
  private final Table table;

  private PairTable(ResolvedNetwork network, PairResults results) {
    this.network = network;
    this.results = results;
    boolean cutShort =
        results.run().filter(run -> run.status() == Status.STABLE && !run.converged()).isPresent();
    table = Table.create((cutShort ? "Not converged: " : "") + GraphRows.caption(network));
  }

  /** With intervals if it was simulated, and with blocking if there is no queue. */
  public static Table of(ResolvedNetwork network, PairResults results) {
    return new PairTable(network, results).build();
  }

  private Table build() {
    List<String> names = network.equipment().topology().nodes();
    text(Heading.FROM, pair -> names.get(row(pair).from()));
    text(Heading.TO, pair -> names.get(row(pair).to()));
    numbers(Heading.KM, pair -> row(pair).km());
    table.addColumns(IntColumn.create(Heading.ROUTES.column(), pairs().map(p -> row(p).routes())));
    routed(Heading.REPEATERS, PairRow::repeaters);
    routed(Heading.BATCH, PairRow::batch);
    numbers(Heading.P, pair -> row(pair).success());
    numbers(Heading.RATE_PER_US, pair -> row(pair).rate());
    numbers(Heading.SERVICE_US, pair -> row(pair).service());
    fares(Heading.WAIT_US, fare -> fare.meanWait().value());
    fares(Heading.SOJOURN_US, fare -> fare.sojourn().value());
    words(Heading.STATUS, Fare::status);
    words(Heading.METHOD, Fare::method);
    if (results.run().isPresent()) {
      fares(Heading.SOJOURN_LOW_US, fare -> fare.sojourn().low());
      fares(Heading.SOJOURN_HIGH_US, fare -> fare.sojourn().high());
    }
    if (network.spec().shared().noQueue()) {
      fares(Heading.BLOCKING_PROBABILITY, fare -> fare.blocking().value());
      numbers(Heading.FIXED_POINT, PairResults.fixedPoint(network));
      if (results.run().isPresent()) {
        fares(Heading.BLOCKING_LOW, fare -> fare.blocking().low());
        fares(Heading.BLOCKING_HIGH, fare -> fare.blocking().high());
      }
    }
    return table;
  }

  private PairRow row(int pair) {
    return network.loads().row(pair);
  }

  private IntStream pairs() {
    Cancellation.check();
    return IntStream.range(0, network.equipment().pairs());
  }

  private void routed(Heading heading, ToDoubleFunction<PairRow> cell) {
    numbers(heading, pair -> row(pair).routes() == 0 ? Double.NaN : cell.applyAsDouble(row(pair)));
  }

  private void fares(Heading heading, ToDoubleFunction<Fare> cell) {
    numbers(heading, pair -> cell.applyAsDouble(results.of(pair)));
  }

  private void words(Heading heading, Function<Fare, Enum<?>> cell) {
    text(heading, pair -> cell.apply(results.of(pair)).name().toLowerCase(Locale.ROOT));
  }

  private void numbers(Heading heading, IntToDoubleFunction cell) {
    table.addColumns(DoubleColumn.create(heading.column(), pairs().mapToDouble(cell).toArray()));
  }

  private void text(Heading heading, IntFunction<String> cell) {
    table.addColumns(StringColumn.create(heading.column(), pairs().mapToObj(cell)));
  }
}
