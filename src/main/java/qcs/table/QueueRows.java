package qcs.table;

import java.util.List;
import java.util.stream.IntStream;
import qcs.law.Law;
import qcs.queueing.QueueMeans;
import qcs.queueing.QueueSpec;
import qcs.queueing.Status;
import qcs.queueing.order.KindMeans;
import qcs.solve.Formulas;
import qcs.system.JobKind;
import qcs.system.JobSystem;

/** A general queue as rows. Its times have the user's unit, and so none in their names. */
public final class QueueRows {
  private QueueRows() {}

  /** Its Kendall notation and parameters. */
  public static Row inputs(JobSystem system, QueueSpec queue) {
    boolean endless = queue.servers() == QueueSpec.UNLIMITED;
    return Row.wide()
        .put(Heading.QUEUE, queue.kendall())
        .put(Heading.ARRIVAL_RATE, queue.arrivalRate())
        .put(Heading.SERVICE, queue.service().mean())
        .put(Heading.SERVICE_SCV, queue.service().scv())
        .put(Heading.SERVERS, endless ? (Object) Double.POSITIVE_INFINITY : queue.servers())
        .put(Heading.CAPACITY, WindowTables.size(queue.capacity()))
        .put(Heading.LOAD, system.load());
  }

  /** The inputs that a table shows only where they vary. */
  public static Row rareInputs(JobSystem system) {
    Law patience = system.patience();
    return new Row()
        .put(Heading.ORDER, system.order())
        .put(Heading.POPULATION, WindowTables.size(system.source().population()))
        .put(Heading.PATIENCE, patience == null ? Double.POSITIVE_INFINITY : patience.mean())
        .put(Heading.ARRIVAL_SCV, system.source().shape().scv());
  }

  /** Its steady state. The throughput is there if the other columns do not give it. */
  public static Row results(JobSystem system, Status status, QueueMeans means) {
    Row row =
        new Row()
            .put(Heading.WAIT_PROBABILITY, means.waitProbability())
            .put(Heading.BLOCKING_PROBABILITY, means.blockingProbability())
            .put(Heading.WAIT, means.meanWait())
            .put(Heading.SOJOURN, means.meanSojourn())
            .put(Heading.QUEUE_LENGTH, means.meanQueueLength())
            .put(Heading.IN_SYSTEM, means.meanInSystem());
    if (system.impatient()) {
      row.put(Heading.ABANDON_PROBABILITY, means.abandonProbability());
    }
    if (system.impatient() || !system.source().isOpen()) {
      row.put(Heading.THROUGHPUT, means.throughput());
    }
    return row.put(Heading.STATUS, status).put(Heading.METHOD, means.method());
  }

  /** A row for each kind, by formula. */
  public static List<Row> byKind(JobSystem system, Formulas formulas) {
    return IntStream.range(0, system.kinds().size())
        .mapToObj(
            index ->
                kind(system, index, formulas.kind(index))
                    .put(Heading.METHOD, formulas.means().method()))
        .toList();
  }

  /** A kind, which is numbered from 1. */
  static Row kind(JobSystem system, int index, KindMeans means) {
    JobKind kind = system.kinds().get(index);
    double offered = kind.share() * system.source().offeredRate();
    return new Row()
        .put(Heading.KIND, index + 1)
        .put(Heading.ARRIVAL_RATE, kind.share() * system.rate())
        .put(Heading.SERVICE, kind.service().mean())
        .put(Heading.LOAD, QueueSpec.load(offered, kind.service().mean(), system.servers()))
        .put(Heading.WAIT, means.meanWait())
        .put(Heading.SOJOURN, means.meanSojourn())
        .put(Heading.THROUGHPUT, means.throughput())
        .put(Heading.STATUS, means.status());
  }
}
