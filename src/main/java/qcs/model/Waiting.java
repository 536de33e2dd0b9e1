package qcs.model;

import qcs.discipline.Disciplines;
import qcs.discipline.Dispatching;
import qcs.queueing.Order;
import qcs.system.Demand;
import qcs.system.Discipline;
import qcs.system.JobQueue;
import qcs.system.Source;

/** Translates the settings that say how requests come and wait, which every model shares. */
public final class Waiting {
  private Waiting() {}

  /** The source, whose rate is this before the demand's factor. */
  public static Source source(Settings settings, double rate) {
    Demand demand = settings.get(Setting.DEMAND);
    return new Source(
        rate * demand.meanFactor(),
        settings.get(Setting.ARRIVAL_SHAPE),
        demand,
        settings.get(Setting.POPULATION));
  }

  /** The one queue. */
  public static JobQueue queue(Settings settings, boolean allAlike) {
    boolean noQueue = settings.get(Setting.NO_QUEUE);
    Discipline order =
        noQueue ? Disciplines.FIFO : discipline(settings.get(Setting.ORDER), allAlike);
    return new JobQueue(
        "",
        settings
            .get(Setting.DISPATCH)
            .<Discipline>map(rule -> new Dispatching(rule, order))
            .orElse(order),
        settings.get(Setting.CAPACITY),
        noQueue,
        settings.get(Setting.PATIENCE).orElse(null));
  }

  /**
   * The discipline of an order. If all jobs need the same, the first that fits is simply the first.
   */
  public static Discipline discipline(Ordering order, boolean allAlike) {
    return allAlike && order.equals(Ordering.of(Order.FIRST_FIT))
        ? Disciplines.FIFO
        : order.discipline();
  }

  /** Whether a request can leave unserved. */
  public static boolean loses(Settings settings) {
    return settings.has(Setting.NO_QUEUE)
        || settings.has(Setting.PATIENCE)
        || settings.has(Setting.CAPACITY);
  }

  /** The same settings with a queue that has room and patience for all. */
  public static Settings endless(Settings settings) {
    return settings.without(Setting.NO_QUEUE, Setting.PATIENCE, Setting.CAPACITY);
  }
}
