package qcs.table;

import java.util.List;
import java.util.stream.IntStream;
import qcs.queueing.Order;
import qcs.queueing.QueueMeans;
import qcs.queueing.Status;
import qcs.queueing.order.KindMeans;
import qcs.simulation.Outcome;
import qcs.simulation.RunPlan;
import qcs.simulation.Simulator;
import qcs.simulation.Trace.Stay;
import qcs.system.JobSystem;
import qcs.work.Require;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;

/** A general queue's simulation as rows and tables. */
public record SimulatedQueue(JobSystem queue) implements Simulable {
  @Override
  public JobSystem system(RunPlan plan) {
    if (plan.packetByPacket()) {
      throw Require.refusal(
          "a simulation packet by packet", "of a star", "of the queue " + queue.queue().kendall());
    }
    return queue;
  }

  @Override
  public Heading time() {
    return Heading.TIME;
  }

  @Override
  public Row results(Outcome outcome) {
    Outcome.Measures all = outcome.all();
    QueueMeans means =
        outcome.status() == Status.INFEASIBLE
            ? QueueMeans.unserved(outcome.status(), queue.rate())
            : new QueueMeans(
                all.meanWait().value(),
                all.meanSojourn().value(),
                all.waitProbability().value(),
                all.blockingProbability().value(),
                all.throughput().value(),
                Runs.method(outcome),
                all.abandonProbability().value(),
                0);
    return QueueRows.results(queue, outcome.status(), means)
        .put(Heading.QUEUE_LENGTH, all.meanQueueLength().value())
        .put(Heading.IN_SYSTEM, all.meanInSystem().value())
        .putAll(interval(all))
        .putAll(Runs.length(outcome))
        .put(Heading.UTILISATION, outcome.utilisation());
  }

  @Override
  public List<Row> byKind(Outcome outcome) {
    return IntStream.range(0, queue.kinds().size())
        .mapToObj(
            index -> {
              Outcome.Measures kind = outcome.byKind().get(index);
              KindMeans means =
                  new KindMeans(
                      kind.status(),
                      kind.meanWait().value(),
                      kind.meanSojourn().value(),
                      kind.throughput().value());
              return QueueRows.kind(queue, index, means)
                  .put(Heading.METHOD, Runs.method(outcome))
                  .putAll(interval(kind))
                  .putAll(Runs.losses(queue, kind));
            })
        .toList();
  }

  @Override
  public Table trace(RunPlan plan, int count) {
    List<Stay> stays = Simulator.trace(system(plan), plan, count);
    return Traces.ofQueue(Runs.traceCaption(stays.size()), queue, stays);
  }

  /**
   * The trace of a log's requests.
   *
   * @throws IllegalArgumentException unless the log has every arrival and service time
   */
  public Table replay(Table log) {
    if (queue.kinds().size() > 1) {
      throw Require.refusal(
          "the kinds of a queue that replays a log",
          "1, since the log names none",
          queue.kinds().size());
    }
    List<Stay> stays =
        Simulator.replay(
            queue, RunPlan.DEFAULT, times(log, Heading.ARRIVAL), times(log, Heading.SERVICE));
    boolean drawn = queue.impatient() || queue.order() == Order.RANDOM_ORDER;
    return Traces.ofQueue(
        "The log's "
            + stays.size()
            + " requests, replayed ("
            + (drawn ? "simulated" : "exact")
            + ")",
        queue,
        stays);
  }

  private static double[] times(Table log, Heading heading) {
    String name = heading.column();
    if (!(log.containsColumn(name) && log.column(name) instanceof NumericColumn<?> times)) {
      throw Require.refusal(
          "log",
          "a table from requestLog(path), with numbers in the column " + name,
          "one with " + log.columnNames());
    }
    return times.asDoubleArray();
  }

  static Row interval(Outcome.Measures measures) {
    return new Row()
        .put(Heading.SOJOURN_LOW, measures.meanSojourn().low())
        .put(Heading.SOJOURN_HIGH, measures.meanSojourn().high());
  }
}
