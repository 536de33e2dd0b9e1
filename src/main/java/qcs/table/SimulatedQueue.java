package qcs.table;

import java.util.List;
import qcs.queueing.Method;
import qcs.queueing.QueueMeans;
import qcs.queueing.QueueSpec;
import qcs.queueing.Status;
import qcs.simulation.Outcome;
import qcs.simulation.Scenario;
import qcs.simulation.Trace;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.numbers.IntColumnType;

/** A general queue's simulation as rows and tables. */
public record SimulatedQueue(QueueSpec queue) implements Simulable {
  @Override
  public Scenario scenario() {
    return Scenario.of(queue);
  }

  @Override
  public Heading time() {
    return Heading.TIME;
  }

  @Override
  public Row results(Outcome outcome) {
    double blocking = outcome.blockingProbability().value();
    QueueMeans means =
        outcome.status() == Status.STABLE
            ? new QueueMeans(
                outcome.meanWait().value(),
                outcome.meanSojourn().value(),
                outcome.waitProbability().value(),
                blocking,
                queue.arrivalRate() * (1 - blocking),
                Method.SIMULATED)
            : QueueMeans.unserved(queue);
    return QueueRows.results(queue, means)
        .put(Heading.SOJOURN_LOW, outcome.meanSojourn().low())
        .put(Heading.SOJOURN_HIGH, outcome.meanSojourn().high())
        .putAll(Runs.length(outcome));
  }

  @Override
  public List<Row> byKind(Outcome outcome) {
    throw needsAStar("byKind()");
  }

  @Override
  public List<Row> byTime(Outcome outcome) {
    throw needsAStar("byTime()");
  }

  @Override
  public Table trace(Trace trace) {
    int rows = trace.size();
    int none = IntColumnType.missingValueIndicator();
    return Table.create(
        Runs.traceCaption(trace),
        Tables.ints(Heading.REQUEST, rows, row -> row + 1),
        Tables.doubles(Heading.ARRIVAL, rows, trace::arrival),
        Tables.doubles(Heading.START, rows, trace::start),
        Tables.doubles(Heading.END, rows, trace::end),
        Tables.ints(
            Heading.SERVER, rows, row -> trace.blocked(row) ? none : trace.stationRanges(row)[0]));
  }

  private IllegalArgumentException needsAStar(String call) {
    return new IllegalArgumentException(
        call + " needs a star, but this is an " + queue.kendall() + " queue");
  }
}
