package qcs.simulation;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import qcs.simulation.engine.Block;
import qcs.simulation.engine.Engines;
import qcs.simulation.engine.Streams;
import qcs.simulation.statistics.Histogram;
import qcs.simulation.statistics.Pooled;
import qcs.simulation.statistics.SojournCurve;
import qcs.system.JobSystem;
import qcs.work.Limit;
import qcs.work.Progress;
import qcs.work.Workers;

/** Runs rounds of independent replications until the mean sojourn time is precise enough. */
final class Run {
  /** A first round has at least so many requests; more if blocking is to be measured too. */
  private static final double FEWEST = 100_000;

  private static final double FEWEST_WITH_CAPACITY = 1_000_000;

  /** It lasts so many memories of the queue, enough for a 0.99 quantile, if that is cheap. */
  private static final double MEMORIES_FOR_TAIL = 10_000;

  private static final double CHEAP = 3e6;

  /** An estimate from idleness does not wait for the rest to settle if that takes more. */
  private static final double AFFORDABLE = 2e7;

  /** Aiming past the precision makes it rare to stop just because the error came out low. */
  private static final double MARGIN = 1.2;

  /** In a run of few memories a low error comes with a low mean, so it aims further. */
  private static final double WIDE_MARGIN = 1.6;

  /** Many waits are far shorter than the time between departures. */
  private static final int FINER_WAITS = 16;

  private static final int BLOCKS_PER_REPORT = 64;

  private final JobSystem system;
  private final Engines engines;
  private final RunPlan plan;
  private final long mostRequests;
  private final Saturation saturation;
  private final double fewestRequests;
  private final Progress progress;
  private final Tally.Choices choices;
  private final AtomicLong reported = new AtomicLong();
  private Relaxation relaxation;
  private List<Tally> groups = List.of();
  private long requests;
  private int rounds;

  /** Its histograms are of the wait alone if {@code ofWaits}. */
  Run(
      JobSystem system,
      RunPlan plan,
      long mostRequests,
      Saturation saturation,
      boolean ofWaits,
      Progress progress) {
    this.system = system;
    engines = new Engines(system, saturation.stability().overload());
    this.plan = plan;
    this.mostRequests = mostRequests;
    this.saturation = saturation;
    this.progress = progress;
    fewestRequests = saturation.fewestRequests();
    relaxation = Relaxation.of(system, saturation);
    double shortest = system.service().least();
    double mean = saturation.service().mean();
    double between = mean / Math.min(system.servers(), Limit.STATIONS.most());
    Histogram.Bins bins =
        ofWaits
            ? Histogram.Bins.of(0, between / FINER_WAITS)
            : Histogram.Bins.of(shortest, mean - shortest + between);
    // The load tells the memory of one pool that serves all who come, and a capacity limits it.
    boolean told = engines.hasFastPath() || (system.isOnePool() && !system.bounded());
    choices = new Tally.Choices(bins, ofWaits, !told, system.hasSteps());
  }

  /** Runs, and gives what it found; {@code waits} is a way to get the law of the wait. */
  Outcome outcome(Supplier<SojournCurve> waits) {
    return complete().outcome(choices.bins(), requests, plan.precision(), waits);
  }

  /** Runs, and gives the law of the wait. */
  SojournCurve waits() {
    return complete().waitCurve(choices.bins());
  }

  private Estimator complete() {
    Layout first = plan.requests() > 0 ? firstRound(plan.requests()) : settle();
    if (plan.requests() == 0) {
      refine(first);
    }
    return estimator(first);
  }

  /** Starts afresh until a round outlasts the memory that it shows, or the cap is reached. */
  private Layout settle() {
    while (true) {
      long left = cap() - requests;
      long wanted = (long) Math.ceil(firstRequests());
      Layout first = firstRound(Math.min(left, wanted));
      boolean told = system.rule() == null && !choices.spread();
      if (told || first.outlasts(relaxation) || wanted >= left) {
        return first;
      }
      relaxation = relaxation.withQueueing(2 * relaxation.queueing());
    }
  }

  private double firstRequests() {
    double settling = Pooled.GROUPS * Math.ceil(Layout.shortestGroup(relaxation));
    if (engines.watchesIdleness() && settling > AFFORDABLE) {
      settling = Pooled.GROUPS * Math.ceil(Layout.shortestGroup(relaxation.whileIdle()));
    }
    double fewest = system.limited() ? FEWEST_WITH_CAPACITY : FEWEST;
    double tail = Math.min(CHEAP, MEMORIES_FOR_TAIL * relaxation.queueing());
    return Math.max(Math.max(settling, fewest), Math.max(tail, 2 * fewestRequests));
  }

  private Layout firstRound(long count) {
    int most = Layout.mostGroups(system.kinds().size());
    int fitting = Layout.groupsFor(count, most, relaxation);
    if (fitting == 1 && engines.watchesIdleness()) {
      fitting = Layout.groupsFor(count, most, relaxation.whileIdle());
    }
    Layout layout = Layout.of(count, fitting, relaxation);
    groups = Stream.generate(() -> new Tally(system, choices)).limit(fitting).toList();
    run(layout);
    if (choices.steps()) {
      relaxation = relaxation.withQueueing(Math.max(relaxation.queueing(), memoryOfNodes()));
    } else if (choices.spread()) {
      relaxation = relaxation.seeing(Math.sqrt(Math.max(0, Spread.variance(groups, 0))));
    } else if (system.rule() != null) {
      Pooled wait = Pooled.ratio(groups, group -> group.all.wait, group -> group.all.delayed);
      relaxation = relaxation.seeing(system.rate() * wait.value());
    }
    return layout;
  }

  /** The longest of the nodes' memories, each of which is counted in its own visits or in jobs. */
  private double memoryOfNodes() {
    int[] nodes = new Parts(system).all();
    double visits = Tally.over(groups, nodes).stream().mapToDouble(sums -> sums.arrived).sum();
    double jobs = groups.stream().mapToDouble(group -> group.all.arrived).sum();
    double longest = 0;
    for (int node : nodes) {
      double own = groups.stream().mapToDouble(group -> group.kinds[node].arrived).sum();
      double memory = 4 * Spread.variance(groups, node) / (1 + system.service(node, 1).scv());
      if (!saturation.stability().overload().kinds().get(node)) {
        longest = Math.max(longest, memory * visits / Math.max(1, Math.min(own, jobs)));
      }
    }
    return longest;
  }

  private void refine(Layout first) {
    double pooled = (double) first.requests();
    while (true) {
      Estimator estimator = estimator(first);
      double reducible = estimator.error(false) / plan.precision();
      double whole = estimator.error(true) / plan.precision();
      // The error of a sampled law stays, so there is no point in going far below it.
      double room = Math.max(0.1, 1 - (whole * whole - reducible * reducible));
      double shortfall = Double.isFinite(whole) ? reducible * reducible / room : 4;
      long left = cap() - requests;
      if (whole <= 1 || shortfall <= 1 || left < first.requests()) {
        return;
      }
      long more = (long) Math.max((double) first.requests(), aim(pooled * shortfall) - pooled);
      more = left - first.requests() < more ? left : more;
      run(Layout.of(more, first.groups(), relaxation));
      pooled += (double) more;
    }
  }

  /** The requests to run in all, if so many seem just enough. */
  private double aim(double enough) {
    double ample = engines.watchesIdleness() ? 0 : MEMORIES_FOR_TAIL * relaxation.queueing();
    return Math.max(MARGIN * enough, Math.min(WIDE_MARGIN * enough, ample));
  }

  private long cap() {
    return Math.min(mostRequests, (long) ((double) RunPlan.MOST_PACKETS / system.effort()));
  }

  private Estimator estimator(Layout first) {
    return new Estimator(system, saturation, relaxation, first, fewestRequests, groups);
  }

  private void run(Layout layout) {
    Streams streams = new Streams(plan.seed()).child(rounds++);
    requests += layout.requests();
    StartPhases starts = StartPhases.of(system, saturation, relaxation, layout);
    Workers.map(
        layout.groups(),
        plan.threads(),
        index -> {
          layout.run(
              index, streams.child(index), engines, starts, reporter(), groups.get(index)::add);
          return index;
        });
  }

  /** Reports only now and then, so that the threads do not contend for the count. */
  private Consumer<Block> reporter() {
    long[] unreported = {0};
    long step = system.effort() > 0 ? 1 : (long) BLOCKS_PER_REPORT * Block.MOST;
    return block -> {
      unreported[0] += block.size;
      if (unreported[0] >= step) {
        progress.reached((double) reported.addAndGet(unreported[0]) / (double) requests);
        unreported[0] = 0;
      }
    };
  }
}
