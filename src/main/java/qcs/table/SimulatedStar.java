package qcs.table;

import java.util.List;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import qcs.queueing.Method;
import qcs.queueing.Status;
import qcs.search.ResolvedStar;
import qcs.simulation.Interval;
import qcs.simulation.Outcome;
import qcs.simulation.Scenario;
import qcs.simulation.Trace;
import qcs.system.Demand;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** A star's simulation as rows and tables. */
public record SimulatedStar(ResolvedStar star) implements Simulable {
  @Override
  public Scenario scenario() {
    return star.scenario();
  }

  @Override
  public Heading time() {
    return Heading.TIME_US;
  }

  @Override
  public Row results(Outcome outcome) {
    boolean fixed = star.fixedBatch().isPresent();
    Row row =
        new Row()
            .put(Heading.LOAD, outcome.load())
            .put(Heading.SERVICE_US, outcome.meanService())
            .put(Heading.WAIT_US, outcome.meanWait().value())
            .put(Heading.SOJOURN_US, outcome.meanSojourn().value())
            .put(
                Heading.CRITICAL_USERS,
                fixed ? StarRows.criticalUsers(star.spec()) : OptionalInt.empty())
            .put(Heading.STATUS, outcome.status())
            .put(Heading.METHOD, method(outcome))
            .putAll(interval(outcome.meanSojourn()))
            .putAll(Runs.length(outcome));
    return fixed ? row : row.put(Heading.MEAN_BATCH, outcome.meanBatch());
  }

  @Override
  public List<Row> byKind(Outcome outcome) {
    return IntStream.range(0, outcome.byKind().size())
        .mapToObj(
            index -> {
              Outcome.Kind kind = outcome.byKind().get(index);
              return StarRows.kind(star.network(), index)
                  .put(Heading.SERVICE_US, kind.meanService().value())
                  .put(Heading.WAIT_US, kind.meanWait().value())
                  .put(Heading.SOJOURN_US, kind.meanSojourn().value())
                  .put(Heading.STATUS, outcome.status())
                  .put(Heading.METHOD, method(outcome))
                  .putAll(interval(kind.meanSojourn()));
            })
        .toList();
  }

  @Override
  public List<Row> byTime(Outcome outcome) {
    Demand demand = star.network().demand();
    if (demand.equals(Demand.STEADY)) {
      throw new IllegalArgumentException(
          "byTime() needs a star with demand(period, time -> factor), but this one has none");
    }
    // A constant or an overloaded demand is the same all through the period.
    List<Outcome.Phase> phases =
        outcome.byPhase().isEmpty()
            ? List.of(new Outcome.Phase(0, demand.period(), outcome.meanSojourn()))
            : outcome.byPhase();
    return phases.stream()
        .map(
            phase ->
                new Row()
                    .put(Heading.TIME_US, (phase.from() + phase.to()) / 2)
                    .put(Heading.DEMAND, demand.meanFactor(phase.from(), phase.to()))
                    .put(Heading.SOJOURN_US, phase.meanSojourn().value())
                    .putAll(interval(phase.meanSojourn()))
                    .put(Heading.METHOD, method(outcome)))
        .toList();
  }

  @Override
  public Table trace(Trace trace) {
    int rows = trace.size();
    StringColumn held = StringColumn.create(Heading.HELD_STATIONS.column());
    IntStream.range(0, rows).forEach(row -> held.append(ranges(trace.stationRanges(row))));
    Table table =
        Table.create(
            Runs.traceCaption(trace),
            Tables.ints(Heading.REQUEST, rows, row -> row + 1),
            Tables.ints(Heading.USER_A, rows, trace::firstUser),
            Tables.ints(Heading.USER_B, rows, trace::secondUser),
            Tables.doubles(Heading.ARRIVAL_US, rows, trace::arrival),
            Tables.doubles(Heading.START_US, rows, trace::start),
            Tables.doubles(Heading.END_US, rows, trace::end),
            Tables.doubles(Heading.BATCHES, rows, trace::batches),
            held);
    return star.network().kinds().size() == 1
        ? table
        : table.addColumns(Tables.ints(Heading.KIND, rows, row -> trace.kind(row) + 1));
  }

  /** That a fixed batch does not serve is known without simulating. */
  private Method method(Outcome outcome) {
    if (outcome.status() == Status.INFEASIBLE) {
      return Method.EXACT;
    }
    return outcome.status() == Status.STABLE || star.fixedBatch().isEmpty()
        ? Method.SIMULATED
        : star.method();
  }

  private static Row interval(Interval sojourn) {
    return new Row()
        .put(Heading.SOJOURN_LOW_US, sojourn.low())
        .put(Heading.SOJOURN_HIGH_US, sojourn.high());
  }

  /** The ends {1, 3, 7, 7} as "1-3,7". */
  private static String ranges(int[] ends) {
    StringJoiner text = new StringJoiner(",");
    for (int i = 0; i < ends.length; i += 2) {
      text.add(ends[i] == ends[i + 1] ? Integer.toString(ends[i]) : ends[i] + "-" + ends[i + 1]);
    }
    return text.toString();
  }
}
