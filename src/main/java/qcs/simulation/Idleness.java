package qcs.simulation;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import qcs.law.Law;
import qcs.simulation.engine.EventEngine;
import qcs.simulation.engine.Listener;
import qcs.simulation.engine.Streams;
import qcs.simulation.statistics.Interval;
import qcs.simulation.statistics.Pooled;
import qcs.system.Customer;
import qcs.system.Fate;
import qcs.system.JobSystem;
import qcs.system.Quantity;
import qcs.work.Progress;
import qcs.work.Workers;

/**
 * The means of an M/G/s queue so near overload that a run could hardly outlast its memory. With V
 * the work present, I the idle servers and a = λE[T], E[I] = s − a and
 *
 * <pre>E[W] = (λE[T²]/2 · (1/(s − a) − 1) + E[V·I]/E[I]) / a.</pre>
 *
 * Only the moments when a server is idle count in that ratio, and it does not remember the queue.
 */
record Idleness(Experiment experiment, Memory memory, RunPlan plan) {
  private static final int GROUPS = 32;

  /** A run that outlasts the queue's memory within so many requests is preferred. */
  private static final double AFFORDABLE = 3e7;

  private static final long FIRST_LENGTH = 50_000;

  /** At one server the identity is the Pollaczek–Khinchine formula, and would check nothing. */
  boolean applies() {
    JobSystem system = experiment.system;
    return experiment.fast
        && system.source().isPoisson()
        && !system.source().varies()
        && system.effort() == 0
        && system.servers() > 1
        && memory.queueing() > memory.serving()
        && (plan.requests() == 0 ? AFFORDABLE : plan.requests())
            < GROUPS * Layout.shortestGroup(memory)
        && (plan.requests() == 0 || plan.requests() > GROUPS * 10 * warmUp());
  }

  /** Runs with ever longer histories until this time is as precise as the plan asks. */
  Outcome run(Quantity time, long cap, Progress progress) {
    long length =
        plan.requests() > 0 ? plan.requests() / GROUPS : Math.max(FIRST_LENGTH, 10 * warmUp());
    for (long requests = GROUPS * length; ; length *= 4, requests += GROUPS * length) {
      long each = length;
      List<History> histories = Workers.map(GROUPS, plan.threads(), index -> history(index, each));
      Outcome outcome = outcome(histories, time, Math.max(requests, plan.requests()));
      // The error of a sampled law stays, however long the run.
      if (outcome.converged()
          || plan.requests() > 0
          || 5 * requests > cap
          || !experiment.system.holding().isExact()) {
        return outcome;
      }
      progress.reached(
          Math.pow(
              plan.precision()
                  / outcome.all().getOrDefault(time, Interval.UNKNOWN).relativeHalfWidth(),
              2));
    }
  }

  private long warmUp() {
    return (long) (4 * Memory.WARM_UP * (memory.steady() - memory.queueing()));
  }

  private History history(int index, long length) {
    History history = new History(experiment.system.servers());
    Streams streams = new Streams(plan.seed()).child(length).child(index);
    EventEngine engine = new EventEngine(experiment.streams.open(streams, 0), history);
    engine.run(warmUp());
    history.idle = history.idleWork = history.anyIdle = 0;
    engine.run(length - warmUp());
    return history;
  }

  private Outcome outcome(List<History> histories, Quantity time, long requests) {
    JobSystem system = experiment.system;
    Law law = system.holding();
    double offered = system.rate() * law.mean();
    double spare = system.servers() - offered;
    Pooled wait =
        Pooled.ratio(histories, each -> each.idleWork, each -> each.idle)
            .affine(1 / offered, law.secondMoment() / 2 / law.mean() * (1 / spare - 1));
    double ofLaw = wait.value() * law.standardError() / law.mean() * (3 + system.servers() / spare);
    Interval waiting =
        Interval.symmetric(wait.value(), Math.hypot(wait.standardError(), ofLaw), wait.student());
    Pooled busy =
        Pooled.ratio(histories, each -> each.anyIdle, each -> each.idle).affine(-spare, 1);
    Interval delayed =
        Interval.symmetric(busy.value(), busy.standardError(), busy.student()).atMost(1);
    List<Map<Quantity, Interval>> all =
        IntStream.range(Quantity.ALL, experiment.groups.size())
            .mapToObj(group -> estimates(group, waiting, delayed))
            .toList();
    List<Interval> load = List.of(Interval.exact(system.load()));
    return new Outcome(
        all.get(0).getOrDefault(time, Interval.UNKNOWN).relativeHalfWidth() <= plan.precision(),
        requests,
        all.get(0),
        all.subList(1, all.size()),
        load,
        load,
        List.of(),
        null,
        null);
  }

  private Map<Quantity, Interval> estimates(int group, Interval wait, Interval delayed) {
    double rate = experiment.system.rate() * experiment.groups.share(group);
    double holding = experiment.groups.mean(group, kind -> kind.claim().meanHolding());
    return Map.of(
        Quantity.WAIT, wait,
        Quantity.SOJOURN,
            wait.plus(experiment.system.delay() + experiment.groups.meanService(group)),
        Quantity.WAIT_PROBABILITY, delayed,
        Quantity.THROUGHPUT, Interval.exact(rate),
        Quantity.QUEUE_LENGTH, wait.times(rate),
        Quantity.IN_SYSTEM, wait.plus(holding).times(rate));
  }

  /** The integrals over time of I, of V·I and of whether I is above 0. */
  private static final class History implements Listener {
    double idle;
    double idleWork;
    double anyIdle;
    private final int servers;
    private int present;
    private double work;
    private double changed;

    History(int servers) {
      this.servers = servers;
    }

    @Override
    public void arrived(Customer job, double now) {
      change(1, now);
      work += job.service;
    }

    @Override
    public void left(Customer job, Fate fate, boolean last, double now) {
      change(-1, now);
    }

    private void change(int jobs, double now) {
      int busy = Math.min(present, servers);
      double time = now - changed;
      idle += (servers - busy) * time;
      idleWork += (servers - busy) * time * (work - busy * time / 2);
      anyIdle += busy < servers ? time : 0;
      work -= busy * time;
      present += jobs;
      changed = now;
    }
  }
}
