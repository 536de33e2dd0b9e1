package qcs.simulation;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import qcs.law.Law;
import qcs.queueing.QueueSpec;
import qcs.simulation.statistics.CurveFitter;
import qcs.simulation.statistics.Histogram;
import qcs.simulation.statistics.Interval;
import qcs.simulation.statistics.Pooled;
import qcs.simulation.statistics.Regression;
import qcs.simulation.statistics.SurvivalCurve;
import qcs.system.Groups;
import qcs.system.JobSystem;
import qcs.system.Quantity;
import qcs.work.Cancellation;

/** Turns the sums of a run's groups into estimates with intervals. */
final class Estimator {
  /** An event that a run never saw may yet come 3.7 times in as many requests, at 97.5%. */
  private static final double UNSEEN = 3.7;

  /** A rarer blocking is measured only as finely as this one, or it could take for ever. */
  private static final double RARE_BLOCKING = 0.01;

  private final Experiment experiment;
  private final JobSystem system;
  private final Groups groups;
  private final Goal goal;

  /** The requests for which the queues of the served groups remember. */
  private final double memory;

  private final Layout layout;
  private final List<Tally> tallies;
  private final Regression regression;
  private final Audit audit;
  private final boolean unsteady;
  private final boolean stuck;
  private final boolean settled;

  /** The relative standard error of E[T], if its law was sampled and is in use. */
  private final double lawError;

  /** A generous d ln W / d ln E[T]: through E[T²], the chance of waiting, and 1/(1 − ρ). */
  private final double waitElasticity;

  /** The usual time between departures while jobs wait. */
  private final double betweenDepartures;

  /** The layout is that of the first round, and the run is settled if that was long enough. */
  Estimator(
      Experiment experiment,
      Goal goal,
      double memory,
      Layout layout,
      boolean settled,
      double precision,
      List<Tally> tallies) {
    this.experiment = experiment;
    this.goal = goal;
    this.memory = memory;
    this.layout = layout;
    this.tallies = tallies;
    system = experiment.system;
    groups = experiment.groups;
    regression = new Regression(tallies.stream().map(tally -> tally.controls.sums).toList());
    audit = new Audit(experiment, tallies, precision);
    unsteady = audit.findsMissedVisits() || audit.findsGrowth();
    stuck = experiment.overloaded.isEmpty() && audit.findsStuckJobs(Quantity.ALL);
    this.settled = settled && !unsteady;
    Law law = system.holding();
    lawError = system.effort() > 0 ? 0 : law.standardError() / law.mean();
    // These take a pass over all kinds, and thousands of groups may need them.
    double spare = Math.max(Math.abs(1 - system.load()), 1 / Math.sqrt(1 + memory) / 10);
    waitElasticity =
        groups.nobodyWaits() ? 0 : 3 + system.servers() * Math.min(1, spare) + 1 / spare;
    betweenDepartures = experiment.usualService / (system.isOnePool() ? system.servers() : 1);
  }

  Layout layout() {
    return layout;
  }

  boolean isSettled() {
    return settled;
  }

  /** Stuck jobs are too few to move a quantile, but they do end a run for a law as well. */
  boolean passesAudit() {
    return !unsteady && !stuck;
  }

  /**
   * The relative half-width that the precision governs: that of the goal's mean time among the
   * groups that are served, and with no queue that of the blocking too. If no group is served, it
   * is that of the throughput.
   *
   * @param withLaw whether to add the error of a sampled law, which no longer run would lessen
   * @param plain whether to do without the control variates
   */
  double error(boolean withLaw, boolean plain) {
    // No length of run would measure a node that no route leads to.
    int[] served =
        experiment
            .served()
            .filter(group -> tallies.stream().anyMatch(tally -> tally.of(group).arrived > 0))
            .toArray();
    Subset part =
        new Subset(experiment.overloaded.isEmpty() ? new int[] {Quantity.ALL} : served, plain);
    double error =
        served.length == 0
            ? new Subset(new int[] {Quantity.ALL}, plain)
                .rate(sums -> sums.served, 0)
                .relativeHalfWidth()
            : Objects.requireNonNull(part.times(withLaw ? lawError : 0).get(goal.precise()))
                .relativeHalfWidth();
    if (system.queue().noQueue()) {
      Interval blocked = part.share(sums -> sums.blocked, sums -> sums.arrived);
      error =
          Math.max(
              error,
              (blocked.high() - blocked.low()) / 2 / Math.max(RARE_BLOCKING, blocked.value()));
    }
    return Double.isNaN(error) ? POSITIVE_INFINITY : error;
  }

  /** The mean sojourn time or the share that is lost, with the part of each group in its error. */
  Pooled pooled(Quantity quantity) {
    Subset all = new Subset(new int[] {Quantity.ALL}, false);
    return quantity == Quantity.LOST
        ? all.ratio(Sums::lost, sums -> sums.arrived)
        : all.meanWait().plus(all.meanService()).affine(1, system.delay());
  }

  Outcome outcome(long requests, double precision) {
    Map<Quantity, Interval> all = new Subset(new int[] {Quantity.ALL}, false).estimates();
    return new Outcome(
        passesAudit() && error(true, false) <= precision,
        requests,
        all,
        IntStream.range(0, goal.isLaw() ? 0 : groups.size())
            .mapToObj(group -> new Subset(new int[] {group}, false).estimates())
            .toList(),
        IntStream.range(0, system.pools().size()).mapToObj(this::utilisation).toList(),
        IntStream.range(0, system.pools().size()).mapToObj(this::load).toList(),
        experiment.overloaded.isEmpty() ? phases() : List.of(),
        goal.isLaw() ? curve(false) : null,
        goal.isLaw() ? curve(true) : null);
  }

  /**
   * A node of an open network may be offered more than it carries, unlike any other measured pool.
   */
  private Interval load(int pool) {
    if (!system.hasSteps() || !system.source().isOpen()) {
      return utilisation(pool);
    }
    double each =
        QueueSpec.load(1, system.kinds().get(pool).claim().meanHolding(), system.pools().get(pool));
    return flow(controlled(t -> each * t.groups[pool].arrived, Tally::elapsed, false), 0);
  }

  private Interval utilisation(int pool) {
    int size = system.pools().get(pool);
    Interval busy = flow(controlled(t -> t.held[pool], t -> t.elapsed() * size, false), 0);
    return size == QueueSpec.UNLIMITED ? Interval.exact(0) : busy.atMost(1);
  }

  /**
   * The law of the goal's time. Jobs that overload never serves, and maybe the lost, take for ever.
   */
  private SurvivalCurve curve(boolean withLost) {
    Subset part = new Subset(new int[] {goal.group()}, false);
    double[] never = new double[tallies.size()];
    for (int i = 0; i < never.length; i++) {
      Sums sums = tallies.get(i).of(goal.group());
      double unserved = sums.arrived - sums.lost() - tallies.get(i).counted;
      never[i] = (part.overloaded ? Math.max(0, unserved) : 0) + (withLost ? sums.lost() : 0);
    }
    boolean ofWait = goal.time() == Quantity.WAIT;
    double delay = ofWait ? 0 : system.delay();
    Histogram.Bins bins = experiment.bins(goal);
    List<Histogram> histograms =
        tallies.stream().map(tally -> Objects.requireNonNull(tally.histogram)).toList();
    return new SurvivalCurve(
        CurveFitter.fit(histograms, never, bins, delay, ofWait || system.holding().hasAtoms()),
        new SurvivalCurve.Bounds(
            delay + bins.origin(),
            settled ? Pooled.student(tallies.size()) : POSITIVE_INFINITY,
            part.unseenShare(),
            ofWait ? lawError * waitElasticity : part.sojournLawError()));
  }

  private List<Outcome.Phase> phases() {
    List<Outcome.Phase> phases = new ArrayList<>();
    double width = system.source().demand().period() / Tally.PHASES;
    double ofLaw = new Subset(new int[] {Quantity.ALL}, false).sojournLawError();
    for (int index = 0; index < tallies.get(0).phases.length; index++) {
      int phase = index;
      Pooled time =
          Pooled.ratio(
              tallies,
              t -> t.phases[phase].wait + t.phases[phase].service,
              t -> t.phases[phase].served);
      double sojourn = system.delay() + time.value();
      double error = Math.hypot(time.standardError(), ofLaw * time.value());
      Interval interval =
          settled && Double.isFinite(error)
              ? Interval.symmetric(sojourn, error, time.student())
              : Interval.open(sojourn, system.delay(), POSITIVE_INFINITY);
      Pooled lost =
          Pooled.ratio(
              tallies,
              t -> t.phases[phase].lost(),
              t -> t.phases[phase].lost() + t.phases[phase].served);
      if (lost.witnesses() > 0) {
        double unseen = UNSEEN / tallies.stream().mapToDouble(t -> t.phases[phase].served).sum();
        phases.add(
            new Outcome.Phase(
                phase * width,
                (phase + 1) * width,
                time.witnesses() > 0 ? interval : Interval.UNKNOWN,
                asShare(lost, Math.min(1, unseen))));
      }
    }
    return List.copyOf(phases);
  }

  /** A sum that some group never saw is too far from normal for a regression. */
  private Pooled controlled(
      ToDoubleFunction<Tally> sum, ToDoubleFunction<Tally> count, boolean plain) {
    Pooled ratio = Pooled.ratio(tallies, sum, count);
    boolean common =
        tallies.stream().allMatch(t -> sum.applyAsDouble(t) > 0 && count.applyAsDouble(t) > 0);
    return common && settled && !plain
        ? regression.control(ratio, Pooled.ratio(tallies, count, tally -> 1))
        : ratio;
  }

  private Interval asShare(Pooled share, double unseen) {
    double value = Math.max(0, Math.min(1, share.value()));
    double error = Math.max(share.standardError(), value > 0 ? edgeError() : 0);
    return settled && Double.isFinite(error)
        ? Interval.ofShare(value, error, share.student(), unseen)
        : new Interval(share.witnesses() > 0 ? value : Double.NaN, POSITIVE_INFINITY, 0, 1);
  }

  /** The interval of an amount for each unit of time. */
  private Interval flow(Pooled flow, double unseen) {
    double value = Math.max(0, flow.value());
    double error = Math.max(flow.standardError(), value * edgeError());
    if (system.rate() == 0) {
      return Interval.exact(0);
    }
    return settled && Double.isFinite(error)
        ? Interval.skewed(value, error, flow.student(), unseen)
        : Interval.open(value, 0, POSITIVE_INFINITY);
  }

  /**
   * The least relative error of a count. With constant gaps all groups may run alike, and be out by
   * the same request at their edges, which their spread does not show.
   */
  private double edgeError() {
    boolean alike =
        system.source().shape().scv() == 0
            || (Double.isInfinite(system.rate()) && system.holding().scv() == 0);
    return alike ? 1 / Math.max(1, tallies.get(0).all.arrived) : 0;
  }

  /** Some groups together, or all jobs. */
  private final class Subset {
    private final int[] members;
    private final boolean plain;
    private final boolean overloaded;
    private final boolean isStuck;

    Subset(int[] members, boolean plain) {
      this.members = members;
      this.plain = plain;
      boolean all = members.length == 1 && members[0] == Quantity.ALL;
      overloaded =
          all
              ? !experiment.overloaded.isEmpty()
              : Arrays.stream(members).anyMatch(experiment.overloaded::get);
      isStuck =
          all ? stuck : !overloaded && members.length == 1 && audit.findsStuckJobs(members[0]);
    }

    Map<Quantity, Interval> estimates() {
      Cancellation.check();
      Map<Quantity, Interval> found = times(lawError);
      Subset seen = seen();
      found.put(
          Quantity.WAIT_PROBABILITY,
          overloaded
              ? seen.share(
                  s -> Math.max(0, s.arrived - s.blocked - s.admitted()) + s.delayed,
                  s -> s.arrived - s.blocked)
              : seen.share(s -> s.delayed, Sums::admitted));
      found.put(Quantity.BLOCKING, seen.share(sums -> sums.blocked, sums -> sums.arrived));
      found.put(Quantity.ABANDONMENT, seen.share(sums -> sums.abandoned, Sums::admitted));
      found.put(Quantity.LOST, seen.share(Sums::lost, sums -> sums.arrived));
      found.put(Quantity.REROUTED, share(sums -> sums.rerouted, sums -> sums.served));
      Pooled taken = ratio(sums -> sums.servers, sums -> sums.served);
      found.put(
          Quantity.SERVERS_TAKEN,
          Interval.symmetric(taken.value(), taken.standardError(), taken.student()));
      double elapsed = tallies.stream().mapToDouble(Tally::elapsed).sum();
      double unseenWaiting = seen.unseenWait() * total(sums -> sums.arrived) / elapsed;
      found.put(Quantity.THROUGHPUT, rate(sums -> sums.served, UNSEEN / elapsed));
      found.put(Quantity.QUEUE_LENGTH, rate(sums -> sums.queued + missing(sums), unseenWaiting));
      found.put(
          Quantity.IN_SYSTEM,
          rate(sums -> audit.resolvesServices() ? sums.area : sums.stayed, unseenWaiting));
      return found;
    }

    /** The wait, the service and the sojourn time, given the relative error of the service law. */
    Map<Quantity, Interval> times(double ofLaw) {
      Pooled wait = meanWait();
      Pooled service = meanService();
      double waited = Math.max(0, wait.value());
      double sojourn = system.delay() + waited + service.value();
      double student = Math.max(wait.student(), service.student());
      double serviceError = Math.hypot(service.standardError(), ofLaw * service.value());
      Map<Quantity, Interval> found = new EnumMap<>(Quantity.class);
      Interval served =
          settled && Double.isFinite(serviceError)
              ? Interval.symmetric(service.value(), serviceError, student)
              : Interval.open(service.value(), 0, POSITIVE_INFINITY);
      found.put(Quantity.SERVICE, service.witnesses() == 0 ? Interval.UNKNOWN : served);
      if (wait.witnesses() == 0 || service.witnesses() == 0) {
        found.put(Quantity.WAIT, Interval.UNKNOWN);
        found.put(Quantity.SOJOURN, Interval.UNKNOWN);
      } else if (!settled
          || seen().isStuck
          || !Double.isFinite(serviceError + wait.standardError())) {
        double least = system.delay() + (isKnown(service) ? service.value() : served.low());
        found.put(Quantity.WAIT, Interval.open(waited, 0, POSITIVE_INFINITY));
        found.put(Quantity.SOJOURN, Interval.open(sojourn, least, POSITIVE_INFINITY));
      } else {
        double waitLaw = ofLaw * waitElasticity * waited;
        double waitError = Math.hypot(wait.standardError(), waitLaw);
        Interval waiting = Interval.skewed(waited, waitError, student, seen().unseenWait());
        double error =
            Math.hypot(wait.plus(service).standardError(), waitLaw + ofLaw * service.value());
        // What the service adds to the wait's error is symmetric.
        double extra = student * (error - waitError);
        double low = Math.min(sojourn, sojourn - (waited - waiting.low()) - extra);
        double high = Math.max(sojourn, sojourn + (waiting.high() - waited) + extra);
        found.put(Quantity.WAIT, waiting);
        found.put(Quantity.SOJOURN, new Interval(sojourn, error, low, high));
      }
      return found;
    }

    Pooled meanWait() {
      Subset seen = seen();
      return nobodyWaits()
          ? Pooled.known(0, tallies.size())
          : seen.ratio(
              sums -> sums.wait + (system.queue().patience() == null ? seen.missing(sums) : 0),
              sums -> sums.served);
    }

    Pooled meanService() {
      double known = members.length == 1 ? groups.meanService(members[0]) : Double.NaN;
      return Double.isNaN(known)
          ? ratio(sums -> sums.service, sums -> sums.served)
          : Pooled.known(known, tallies.size());
    }

    private boolean nobodyWaits() {
      return Arrays.stream(members).allMatch(groups::nobodyWaits);
    }

    private boolean isKnown(Pooled service) {
      return service.standardError() == 0;
    }

    /**
     * The time of the jobs that are stuck, by which Little's law mends the mean of those who left.
     */
    private double missing(Sums sums) {
      return isStuck ? sums.area - sums.stayed : 0;
    }

    /** Where the order is blind to kinds, all meet the same queue, and so all speak for each. */
    private Subset seen() {
      return groups.shareOneWait() && members.length == 1 && members[0] != Quantity.ALL
          ? new Subset(new int[] {Quantity.ALL}, plain, stuck)
          : this;
    }

    private Subset(int[] members, boolean plain, boolean isStuck) {
      this.members = members;
      this.plain = plain;
      this.isStuck = isStuck;
      overloaded = !experiment.overloaded.isEmpty();
    }

    Pooled ratio(ToDoubleFunction<Sums> sum, ToDoubleFunction<Sums> count) {
      return controlled(tally -> sum(tally, sum), tally -> sum(tally, count), plain);
    }

    /**
     * A sum for each unit of time. The unseen amount is added to its high end if a group saw none.
     */
    Interval rate(ToDoubleFunction<Sums> sum, double unseen) {
      if (system.rate() > 0 && total(sums -> sums.arrived) == 0) {
        return Interval.open(0, 0, POSITIVE_INFINITY);
      }
      boolean always = tallies.stream().allMatch(tally -> sum(tally, sum) > 0);
      return flow(controlled(tally -> sum(tally, sum), Tally::elapsed, plain), always ? 0 : unseen);
    }

    Interval share(ToDoubleFunction<Sums> some, ToDoubleFunction<Sums> of) {
      return asShare(ratio(some, of), unseenShare());
    }

    /** Long waits and losses come in bursts, which are as long as the queue's memory. */
    double unseenShare() {
      double requests = tallies.stream().mapToDouble(tally -> tally.all.arrived).sum();
      return UNSEEN * (1 / total(sums -> sums.arrived) + memory / requests);
    }

    /** What a burst that the run missed would add, if waits are so rare that a group saw none. */
    private double unseenWait() {
      if (nobodyWaits() || tallies.stream().allMatch(tally -> sum(tally, s -> s.wait) > 0)) {
        return 0;
      }
      return Math.min(1, unseenShare()) * betweenDepartures * Math.sqrt(1 + memory);
    }

    /** The relative standard error that a sampled law adds to a sojourn time. */
    double sojournLawError() {
      double wait = Math.max(0, meanWait().value());
      return lawError == 0
          ? 0
          : lawError * (1 + waitElasticity * wait / (wait + experiment.workloads.unit));
    }

    private double total(ToDoubleFunction<Sums> field) {
      return tallies.stream().mapToDouble(tally -> sum(tally, field)).sum();
    }

    private double sum(Tally tally, ToDoubleFunction<Sums> field) {
      double sum = 0;
      for (int group : members) {
        sum += field.applyAsDouble(tally.of(group));
      }
      return sum;
    }
  }
}
