package qcs.table;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import qcs.law.Law;
import qcs.model.Ordering;
import qcs.model.Setting;
import qcs.model.Settings;
import qcs.model.queue.SingleQueue;
import qcs.queueing.QueueSpec;
import qcs.simulation.RunPlan;
import qcs.simulation.Trace;
import qcs.solve.Problem;
import qcs.solve.Result;
import qcs.solve.Target;
import qcs.system.Discipline;
import qcs.system.JobKind;
import qcs.system.JobSystem;
import qcs.system.Quantity;
import qcs.work.Notes;
import qcs.work.Require;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.selection.Selection;

/** The tables of a queue. Its times have the user's unit, and so none in their names. */
public record QueueTables(Settings settings) implements ModelTables {
  @Override
  public Problem problem(boolean packetByPacket) {
    if (packetByPacket) {
      throw Require.refusal(
          "a simulation packet by packet",
          "of a star",
          "of the queue " + SingleQueue.kendall(settings));
    }
    return SingleQueue.problem(settings);
  }

  @Override
  public boolean inMicroseconds() {
    return false;
  }

  @Override
  public Row inputs() {
    Law service = SingleQueue.service(settings);
    return Row.wide()
        .put(Heading.QUEUE, SingleQueue.kendall(settings))
        .put(Heading.ARRIVAL_RATE, settings.get(Setting.ARRIVAL_RATE))
        .put(Heading.SERVICE, service.mean())
        .put(Heading.SERVICE_SCV, service.scv())
        .put(
            Heading.SERVERS,
            settings.has(Setting.SERVERS)
                ? settings.get(Setting.SERVERS)
                : (Object) POSITIVE_INFINITY)
        .put(Heading.CAPACITY, Tables.size(SingleQueue.capacity(settings)))
        .put(Heading.LOAD, SingleQueue.system(settings).load());
  }

  /** The inputs that a table shows only where they vary. */
  public Row rareInputs() {
    return waiting(settings, Heading.PATIENCE)
        .put(Heading.POPULATION, Tables.size(settings.get(Setting.POPULATION)));
  }

  /** The rare inputs that say how the requests of any model come and wait. */
  static Row waiting(Settings settings, Heading patience) {
    return new Row()
        .put(Heading.ORDER, order(settings))
        .put(patience, settings.get(Setting.PATIENCE).map(Law::mean).orElse(POSITIVE_INFINITY))
        .put(Heading.ARRIVAL_SCV, settings.get(Setting.ARRIVAL_SHAPE).scv());
  }

  static Object order(Settings settings) {
    return settings.get(Setting.ORDER) instanceof Ordering.Constant constant
        ? constant.order()
        : "own";
  }

  /** The throughput is there if the other columns do not give it. */
  @Override
  public Row results(Result result) {
    return new Readout(result, Quantity.ALL, false, new Row())
        .show(
            Quantity.WAIT_PROBABILITY,
            Quantity.BLOCKING,
            Quantity.WAIT,
            Quantity.SOJOURN,
            Quantity.QUEUE_LENGTH,
            Quantity.IN_SYSTEM)
        .showIf(settings.has(Setting.PATIENCE), Quantity.ABANDONMENT)
        .showIf(
            settings.has(Setting.PATIENCE) || settings.has(Setting.POPULATION), Quantity.THROUGHPUT)
        .verdict()
        .interval(Quantity.SOJOURN)
        .run()
        .utilisation()
        .row();
  }

  @Override
  public List<Row> byKind(Result result, Target target) {
    JobSystem system = SingleQueue.system(settings);
    return Readout.ofGroups(
        system.kinds().size(),
        index -> {
          JobKind kind = system.kinds().get(index);
          Row inputs =
              new Row()
                  .put(Heading.KIND, index + 1)
                  .put(Heading.ARRIVAL_RATE, kind.share() * settings.get(Setting.ARRIVAL_RATE))
                  .put(Heading.SERVICE, kind.claim().meanHolding())
                  .put(
                      Heading.LOAD,
                      QueueSpec.load(
                          kind.share() * system.source().offeredRate(),
                          kind.claim().meanHolding(),
                          system.servers()));
          return new Readout(result, index, false, inputs)
              .show(Quantity.WAIT, Quantity.SOJOURN, Quantity.THROUGHPUT)
              .verdict();
        },
        (row, index) -> row.interval(Quantity.SOJOURN).losses(settings).quantile(target));
  }

  @Override
  public Table trace(RunPlan plan, int count) {
    JobSystem system = problem(plan.packetByPacket()).system().get();
    List<Trace.Stay> stays = Trace.of(system, plan.seed(), count, 0);
    return Traces.ofQueue(Traces.caption(stays.size()), system, stays);
  }

  /**
   * The trace of a log's requests.
   *
   * @throws IllegalArgumentException unless the log has every arrival, or if the queue has kinds or
   *     a population, of which a log says nothing
   */
  public Table replay(Table log) {
    JobSystem system = problem(false).system().get();
    if (system.kinds().size() > 1) {
      throw Require.refusal(
          "the kinds of a queue that replays a log",
          "1, since the log names none",
          system.kinds().size());
    }
    if (!system.source().isOpen()) {
      throw Require.refusal(
          "the population of a queue that replays a log",
          "UNLIMITED, since the log says when each request arrives",
          system.source().population());
    }
    NumericColumn<?> services = times(log, Heading.SERVICE);
    Selection answered = services.isNotMissing();
    List<Trace.Stay> stays =
        Trace.replay(
            system,
            RunPlan.DEFAULT.seed(),
            times(log, Heading.ARRIVAL).where(answered).asDoubleArray(),
            services.where(answered).asDoubleArray());
    int unanswered = services.countMissing();
    if (unanswered > 0) {
      Notes.say(
          "The replay left out "
              + unanswered
              + " of "
              + log.rowCount()
              + " requests for lack of a service time.");
    }
    Discipline.Basis basis = system.queue().discipline().basis();
    boolean drawn =
        settings.has(Setting.PATIENCE)
            || basis == Discipline.Basis.CHANCE
            || basis == Discipline.Basis.UNKNOWN;
    return Traces.ofQueue(
        "The log's "
            + stays.size()
            + " requests, replayed ("
            + (drawn ? "simulated" : "exact")
            + ")"
            + (unanswered > 0 ? "; left out for lack of a service time: " + unanswered : ""),
        system,
        stays);
  }

  private static NumericColumn<?> times(Table log, Heading heading) {
    return Tables.numbers(
        log, heading, "log", "a table from requestLog(path), with numbers in the column ");
  }
}
