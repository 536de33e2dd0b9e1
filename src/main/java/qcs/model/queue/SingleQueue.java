package qcs.model.queue;

import java.util.ArrayList;
import java.util.List;
import qcs.law.Law;
import qcs.law.Mixture;
import qcs.model.CallText;
import qcs.model.Ordering;
import qcs.model.Setting;
import qcs.model.Settings;
import qcs.model.Waiting;
import qcs.queueing.QueueSpec;
import qcs.solve.Problem;
import qcs.system.Claim;
import qcs.system.JobKind;
import qcs.system.JobSystem;
import qcs.work.Numbers;
import qcs.work.Require;

/** A queue as a system. */
public final class SingleQueue {
  private SingleQueue() {}

  /** Its system, even if that is infeasible. */
  public static JobSystem system(Settings settings) {
    if (settings.has(Setting.DISPATCH) && !settings.has(Setting.SERVERS)) {
      throw Require.refusal(
          "the servers of a queue with dispatch", "a number", QueueSpec.UNLIMITED);
    }
    if (settings.has(Setting.POPULATION) && settings.get(Setting.DEMAND).varies()) {
      throw new IllegalArgumentException(
          "demand cannot be combined with population, whose sources send when they are ready; vary the arrivalRate instead");
    }
    List<Mixture.Part> jobs = settings.get(Setting.JOBS);
    List<JobKind> kinds = new ArrayList<>(jobs.size());
    for (Mixture.Part job : jobs) {
      kinds.add(JobKind.of(kinds.size(), job.share(), Claim.of(0, job.law())));
    }
    return new JobSystem(
        Waiting.source(settings, settings.get(Setting.ARRIVAL_RATE)),
        kinds,
        List.of(Waiting.queue(settings, true)),
        List.of(settings.get(Setting.SERVERS)),
        0);
  }

  /** What the solvers get. A queue with fewer places than servers cannot exist. */
  public static Problem problem(Settings settings) {
    return settings.get(Setting.CAPACITY) < settings.get(Setting.SERVERS)
            && settings.has(Setting.SERVERS)
        ? Problem.INFEASIBLE
        : Problem.of(system(settings), settings.get(Setting.WAIT_FORMULA));
  }

  /** The room for requests. With no queue it follows the servers. */
  public static int capacity(Settings settings) {
    int given = settings.get(Setting.CAPACITY);
    return settings.get(Setting.NO_QUEUE) ? Math.min(given, settings.get(Setting.SERVERS)) : given;
  }

  /** The law of the service time, over all kinds. */
  public static Law service(Settings settings) {
    return Mixture.of(settings.get(Setting.JOBS), Mixture.Part::share, Mixture.Part::law);
  }

  /** Kendall's notation, such as M/D/3, M/M/2/10, M/M/2/∞/10 with a population, or M/M/5+M. */
  public static String kendall(Settings settings) {
    boolean limited = capacity(settings) != QueueSpec.UNLIMITED || settings.has(Setting.POPULATION);
    return String.join(
            "/",
            settings.get(Setting.ARRIVAL_SHAPE).kendall(),
            service(settings).kendall(),
            symbol(settings.get(Setting.SERVERS)))
        + (limited ? "/" + symbol(capacity(settings)) : "")
        + CallText.ifSet(settings, Setting.POPULATION, sources -> "/" + sources)
        + CallText.ifSet(settings, Setting.PATIENCE, law -> "+" + law.orElseThrow().kendall());
  }

  /** The queue in words. */
  public static String text(Settings settings) {
    return kendall(settings)
        + " queue, arrival rate "
        + Numbers.rounded(settings.get(Setting.ARRIVAL_RATE), 6)
        + CallText.ifSet(settings, Setting.POPULATION, sources -> " from each source")
        + CallText.ifSet(
            settings,
            Setting.DEMAND,
            demand -> " times a demand of period " + Numbers.exact(demand.period()))
        + CallText.ifSet(settings, Setting.ARRIVAL_SHAPE, shape -> ", gaps shaped as " + shape)
        + ", service "
        + service(settings)
        + CallText.ifSet(settings, Setting.PATIENCE, law -> ", patience " + law.orElseThrow())
        + CallText.ifSet(
            settings,
            Setting.ORDER,
            order -> ", " + order + (order instanceof Ordering.Own ? " order" : ""))
        + CallText.ifSet(
            settings, Setting.DISPATCH, rule -> ", dispatched to a queue at each server")
        + CallText.ifSet(settings, Setting.WAIT_FORMULA, formula -> ", by " + formula);
  }

  private static String symbol(int count) {
    return count == QueueSpec.UNLIMITED ? "∞" : Integer.toString(count);
  }
}
