package qcs.table.network;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.IntStream;
import qcs.circuit.CircuitTrace;
import qcs.circuit.CircuitTrace.Call;
import qcs.circuit.PairResults;
import qcs.circuit.ResolvedNetwork;
import qcs.network.StarSpec;
import qcs.queueing.Method;
import qcs.simulation.Outcome;
import qcs.simulation.RunPlan;
import qcs.simulation.Trace.Stay;
import qcs.system.JobSystem;
import qcs.table.Heading;
import qcs.table.Row;
import qcs.table.Runs;
import qcs.table.Simulable;
import qcs.table.SimulatedStar;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** A network's simulation as rows and tables. */
public record SimulatedGraph(ResolvedNetwork network) implements Simulable {
  @Override
  public JobSystem system(RunPlan plan) {
    return network.system(plan.packetByPacket());
  }

  @Override
  public Heading time() {
    return Heading.TIME_US;
  }

  @Override
  public Row results(Outcome outcome) {
    return GraphRows.results(network, outcome);
  }

  /** A row for each pair of users, from the outcome of this plan. */
  public Table byPair(RunPlan plan, Outcome outcome) {
    return PairTable.of(network, PairResults.simulated(network, plan, outcome));
  }

  @Override
  public List<Row> byKind(Outcome outcome) {
    throw new IllegalArgumentException("byKind() needs a star or a queue; a network has byPair()");
  }

  @Override
  public List<Row> byTime(Outcome outcome) {
    return SimulatedStar.byTime(network.spec().shared().demand(), outcome, Method.SIMULATED);
  }

  @Override
  public Table trace(RunPlan plan, int count) {
    List<Call> calls = CircuitTrace.of(network, plan, count);
    List<Stay> stays = calls.stream().map(Call::stay).toList();
    StarSpec shared = network.spec().shared();
    String busiest =
        network.loads().bottleneck().stream()
            .mapToObj(pool -> "; the stations held are those of " + network.equipment().name(pool))
            .findFirst()
            .orElse("");
    Table table =
        Table.create(
            Runs.traceCaption(calls.size()) + busiest,
            IntColumn.create(Heading.REQUEST.column(), IntStream.rangeClosed(1, calls.size())),
            text(Heading.FROM, calls, call -> call.nodes().get(0)),
            text(Heading.TO, calls, call -> call.nodes().get(call.nodes().size() - 1)),
            Runs.column(Heading.ARRIVAL_US, stays, Stay::arrival),
            Runs.column(Heading.START_US, stays, Stay::start),
            Runs.column(Heading.END_US, stays, Stay::end),
            DoubleColumn.create(
                Heading.BATCHES.column(),
                calls.stream()
                    .mapToDouble(call -> call.stay().service() - call.circuit().fixedDelay())
                    .map(sending -> Math.rint(sending / shared.forwardingTime()))),
            text(Heading.HELD_STATIONS, calls, call -> ranges(call.stations())),
            Runs.column(Heading.WAIT_US, stays, Stay::waited),
            Runs.column(
                Heading.SOJOURN_US, stays, s -> shared.controlTime() + s.waited() + s.service()),
            IntColumn.create(
                Heading.BATCH.column(), calls.stream().mapToInt(call -> call.circuit().batch())),
            text(Heading.ROUTE, calls, call -> String.join(" – ", call.nodes())));
    return shared.noQueue()
        ? table.addColumns(
            text(Heading.FATE, calls, call -> call.stay().fate().name().toLowerCase(Locale.ROOT)))
        : table;
  }

  private static StringColumn text(Heading heading, List<Call> calls, Function<Call, String> cell) {
    return StringColumn.create(heading.column(), calls.stream().map(cell));
  }

  /** The stations 0, 1, 2 and 6 as "1-3,7". */
  private static String ranges(BitSet stations) {
    StringJoiner text = new StringJoiner(",");
    for (int first = stations.nextSetBit(0); first >= 0; ) {
      int last = stations.nextClearBit(first);
      text.add(last == first + 1 ? Integer.toString(last) : (first + 1) + "-" + last);
      first = stations.nextSetBit(last);
    }
    return text.toString();
  }
}
