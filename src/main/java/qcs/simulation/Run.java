package qcs.simulation;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import qcs.simulation.engine.Streams;
import qcs.simulation.statistics.Pooled;
import qcs.simulation.statistics.Regression;
import qcs.system.JobQueue;
import qcs.work.Progress;
import qcs.work.Workers;

/** Runs rounds of independent groups until its goal is as precise as the plan asks. */
final class Run {
  /** A first round has at least so many requests, and more if some can be turned away. */
  private static final double FEWEST = 100_000;

  private static final double FEWEST_WITH_BLOCKING = 1_000_000;

  /** A run for a law lasts so many memories, enough for a 0.99 quantile, if that is cheap. */
  private static final double MEMORIES_FOR_TAIL = 10_000;

  private static final double CHEAP = 3e6;

  private static final long HOPELESS = 20_000_000;

  /** A run has so many groups, or so many for each of its controls while they are cheap. */
  private static final int USUAL_GROUPS = 32;

  private static final int GROUPS_FOR_A_CONTROL = 8;

  /**
   * With controls, much of a short history's error comes from its two ends and falls faster than
   * 1/√n. A run that aimed straight at its precision would overshoot, so it grows by at most this.
   */
  private static final int MOST_GROWTH = 4;

  /** Each group keeps sums for every kind and pool, so very many of those get fewer groups. */
  private static final int MOST_SUMS = 400_000;

  /** Aiming past the precision makes it rare to stop just because the error came out low. */
  private static final double MARGIN = 1.2;

  /** In a plain run of few memories a low error comes with a low mean, so it aims further. */
  private static final double WIDE_MARGIN = 1.6;

  /** An audit may fail just because the run was short, so it is tried again up to this length. */
  private static final double AUDITED = 5e6;

  /** The longest time in the system of an overloaded group is only clear after so many memories. */
  private static final double OVERLOADED_MEMORY = 3200;

  private final Experiment experiment;
  private final RunPlan plan;
  private final Goal goal;
  private final long cap;
  private final double fewestRequests;
  private final Progress progress;
  private final AtomicLong done = new AtomicLong();
  private final Memory piloted;
  private Memory memory;
  private List<Tally> tallies = List.of();
  private long requests;
  private int rounds;

  Run(Experiment experiment, Memory memory, RunPlan plan, Goal goal, long cap, Progress progress) {
    this.experiment = experiment;
    this.plan = plan;
    this.goal = goal;
    this.cap = cap;
    this.progress = progress;
    piloted = memory;
    boolean overloaded = !experiment.overloaded.isEmpty();
    this.memory =
        overloaded ? memory.withQueueing(OVERLOADED_MEMORY * experiment.backlog / 4096) : memory;
    fewestRequests = RareServices.fewestRequests(experiment.system);
  }

  /** Runs as the plan says. */
  Estimator complete() {
    if (plan.requests() > 0) {
      return inGroups(plan.requests(), groupsFor(plan.requests()));
    }
    while (true) {
      double wanted = Math.ceil(firstRequests());
      long count = (long) Math.min(wanted, (double) (cap - requests));
      // If even the cap would give no interval, there is no point in running up to it.
      count = wanted > count && groupsFor(count) == 1 ? Math.min(count, HOPELESS) : count;
      Estimator first = inGroups(count, groupsFor(count));
      if (wanted > count || Double.isInfinite(memory.queueing())) {
        return first;
      }
      if (!first.passesAudit() && requests < AUDITED) {
        memory = memory.withQueueing(3.0 * count / tallies.size() / (4 * Memory.WARM_UP));
      } else if (first.isSettled() || !first.passesAudit()) {
        return refined(first);
      }
    }
  }

  /** Starts afresh with one round, and lengthens the memory if that round shows it to be short. */
  Estimator inGroups(long count, int groups) {
    Layout layout = layout(count, groups);
    tallies = Stream.generate(() -> new Tally(experiment, goal)).limit(groups).toList();
    run(layout);
    if (!Memory.isKnown(experiment) && memory.period() == 0) {
      // Only a gross miss counts, as discarding each run with a long excursion would bias the rest.
      double shown = Pilot.shownBy(experiment, tallies, layout.window());
      memory = 2 * shown > layout.warmUp() ? memory.withQueueing(shown) : memory;
    }
    return estimator(layout);
  }

  long requests() {
    return requests;
  }

  int groups() {
    return tallies.size();
  }

  private double firstRequests() {
    boolean blocks = experiment.system.queues().stream().anyMatch(JobQueue::blocks);
    double fewest = Math.max(blocks ? FEWEST_WITH_BLOCKING : FEWEST, 2 * fewestRequests);
    if (Double.isInfinite(memory.queueing())) {
      return Math.max(fewest, CHEAP);
    }
    double group = Layout.shortestGroup(memory);
    if (experiment.served().findAny().isEmpty()) {
      // Only flows are measured, and they vary far less than a wait does.
      return Math.max(fewest, Pooled.FEWEST_GROUPS * group);
    }
    int needed =
        Math.max(USUAL_GROUPS, Regression.GROUPS_FOR_EACH * experiment.workloads.controls());
    double tail = isPlain() ? MEMORIES_FOR_TAIL * memory.queueing() : mostGroups() * group;
    return Math.max(
        Math.max(fewest, Math.min(mostGroups(), needed) * group), Math.min(CHEAP, tail));
  }

  /** As many groups as fit, or a single one if too few do. */
  private int groupsFor(long count) {
    int groups = (int) Math.min(mostGroups(), count / Layout.shortestGroup(memory));
    return groups < Pooled.FEWEST_GROUPS ? 1 : groups;
  }

  private int mostGroups() {
    int sums = experiment.groups.size() + experiment.system.pools().size() / 10;
    int most =
        goal.isLaw()
            ? USUAL_GROUPS
            : Math.min(Pooled.MOST_GROUPS, GROUPS_FOR_A_CONTROL * experiment.workloads.controls());
    return Math.max(Pooled.FEWEST_GROUPS, Math.min(most, MOST_SUMS / sums));
  }

  /**
   * Whether it runs until the mean would be precise without control variates. They do far less for
   * a quantile or a share, which a run that short would leave rough.
   */
  private boolean isPlain() {
    return goal.isLaw() || goal.equals(Goal.SHARES) || experiment.system.loses();
  }

  private Estimator refined(Estimator first) {
    Layout layout = first.layout();
    double pooled = (double) layout.requests();
    for (Estimator estimator = first; ; estimator = estimator(layout)) {
      double reducible = error(estimator, false) / plan.precision();
      double whole = error(estimator, true) / plan.precision();
      // The error of a sampled law stays, so there is no point in going far below it.
      double room = Math.max(0.1, 1 - (whole * whole - reducible * reducible));
      double shortfall = Double.isFinite(whole) ? reducible * reducible / room : 4;
      // A run that has served nobody has no error to go by.
      long left = (Double.isFinite(whole) ? cap : Math.min(cap, HOPELESS)) - requests;
      if (whole <= 1 || shortfall <= 1 || left < layout.requests() || !estimator.passesAudit()) {
        return estimator;
      }
      double ample = isPlain() ? MEMORIES_FOR_TAIL * memory.queueing() : 0;
      double aim =
          pooled
              * shortfall
              * Math.max(MARGIN, Math.min(WIDE_MARGIN, ample / (pooled * shortfall)));
      long more =
          (long)
              Math.max(
                  (double) layout.requests(),
                  (isPlain() ? aim : Math.min(aim, MOST_GROWTH * pooled)) - pooled);
      more = left - layout.requests() < more ? left : more;
      run(layout(more, layout.groups()));
      pooled += (double) more;
    }
  }

  /** The interval that is reported has the controls, which by chance may widen it a little. */
  private double error(Estimator estimator, boolean withLaw) {
    return Math.max(estimator.error(withLaw, false), estimator.error(withLaw, isPlain()));
  }

  private Layout layout(long count, int groups) {
    return Layout.of(count, groups, memory, !experiment.overloaded.isEmpty());
  }

  private Estimator estimator(Layout first) {
    boolean settled = first.requests() >= fewestRequests && first.outlasts(memory);
    // The long histories of an overloaded group do not lengthen the bursts of the others.
    double ofServed = (experiment.overloaded.isEmpty() ? memory : piloted).queueing();
    return new Estimator(experiment, goal, ofServed, first, settled, plan.precision(), tallies);
  }

  private void run(Layout layout) {
    Streams streams = new Streams(plan.seed()).child(rounds++);
    requests += layout.requests();
    StartPhases starts = StartPhases.of(experiment.system, memory, layout);
    LongConsumer report =
        more -> progress.reached((double) done.addAndGet(more) / (double) requests);
    Workers.map(
        layout.groups(),
        plan.threads(),
        index -> {
          layout.run(experiment, index, streams.child(index), starts, tallies.get(index), report);
          return index;
        });
  }
}
