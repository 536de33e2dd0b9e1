package qcs.simulation;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import qcs.law.Law;
import qcs.queueing.Order;
import qcs.queueing.QueueSpec;
import qcs.queueing.Status;
import qcs.simulation.Outcome.Measures;
import qcs.simulation.statistics.CurveFitter;
import qcs.simulation.statistics.Histogram;
import qcs.simulation.statistics.Interval;
import qcs.simulation.statistics.Pooled;
import qcs.simulation.statistics.SojournCurve;
import qcs.system.JobSystem;
import qcs.work.Cancellation;

/** Turns the groups' sums into estimates with intervals. */
final class Estimator {
  /** An event that a run never saw may yet come 3.7 times in as many requests, at 97.5%. */
  private static final double UNSEEN = 3.7;

  /** A rarer blocking is measured only as finely as this one, or it could take for ever. */
  private static final double RARE_BLOCKING = 0.01;

  private final JobSystem system;
  private final Parts parts;
  private final Saturation saturation;
  private final BitSet overloaded;
  private final Relaxation relaxation;
  private final List<Tally> groups;
  private final List<Sums> all;
  private final double requests;
  private final boolean steps;
  private final boolean circuits;
  private final boolean classic;
  private final boolean nobodyWaits;
  private final boolean settled;
  private final boolean fromIdleness;
  private final Flows flows;

  /** What the estimate from idleness adds to the plain mean wait; it mends every kind's alike. */
  private final Pooled correction;

  private final double meanWait;
  private final double meanService;

  /** How many jobs are served at once. */
  private final double servers;

  /** The relative standard error of E[T], if its law was sampled and is in use. */
  private final double lawError;

  /**
   * The groups must come from rounds that are no shorter than {@code first}. An interval needs the
   * {@code fewest} requests in it.
   */
  Estimator(
      JobSystem system,
      Saturation saturation,
      Relaxation relaxation,
      Layout first,
      double fewest,
      List<Tally> groups) {
    this.system = system;
    this.saturation = saturation;
    this.relaxation = relaxation;
    this.groups = groups;
    parts = new Parts(system);
    overloaded = saturation.stability().overload().kinds();
    steps = system.hasSteps();
    circuits = system.hasCircuits();
    classic = system.isClassic();
    boolean unlimited = system.pools().stream().allMatch(size -> size == QueueSpec.UNLIMITED);
    boolean noRoom = system.noQueue() || (!steps && system.capacity() == system.servers());
    nobodyWaits = unlimited || system.rate() == 0 || (system.limited() && noRoom);
    all = each(group -> group.all);
    requests = arrived(Tally.over(groups, parts.all()));
    boolean enough = first.requests() >= fewest;
    settled = enough && first.outlasts(relaxation);
    Pooled idleWork = Pooled.ratio(groups, group -> group.idleWork, group -> group.idle);
    fromIdleness =
        enough
            && idleWork.witnesses() >= Pooled.FEWEST_GROUPS
            && first.outlasts(relaxation.whileIdle());
    flows = new Flows(system, groups, settled || fromIdleness);
    Pooled plain = perServed(all, sums -> sums.wait);
    correction =
        fromIdleness ? waitFrom(idleWork).plus(plain.affine(-1, 0)) : Pooled.known(0, all.size());
    meanWait = Math.max(0, plain.value() + correction.value());
    meanService = overServers(taken -> system.service(taken).mean()).value();
    double taken = system.kinds().get(0).servers() * overServers(each -> each).value();
    servers = Math.floor(system.servers() / taken);
    IntToDoubleFunction error = n -> system.service(n).standardError() / system.service(n).mean();
    lawError = system.effort() > 0 ? 0 : overServers(error).value();
  }

  /** E[W] = (λE[T²]/2 · (1/(s − a) − 1) + E[V·I]/E[I]) / a, from the balance of V and of V². */
  private Pooled waitFrom(Pooled idleWork) {
    Law law = saturation.service();
    double offered = system.rate() * law.mean();
    double residual = law.mean() * (1 + law.scv()) / 2;
    return idleWork.affine(1 / offered, residual * (1 / (system.servers() - offered) - 1));
  }

  /**
   * The relative half-width that the precision governs: of the mean sojourn time of the kinds that
   * are served, and with no queue of the blocking too. {@code withLaw} adds the error that no
   * longer run would lessen.
   */
  double error(boolean withLaw) {
    int[] served = Arrays.stream(parts.all()).filter(kind -> !overloaded.get(kind)).toArray();
    List<Sums> jobs = overloaded.isEmpty() ? all : Tally.over(groups, served);
    Measures measures = measures(served, jobs, withLaw ? lawError : 0);
    Interval blocked = measures.blockingProbability();
    double ofBlocking =
        (blocked.high() - blocked.low()) / 2 / Math.max(RARE_BLOCKING, blocked.value());
    double error =
        Math.max(measures.meanSojourn().relativeHalfWidth(), system.noQueue() ? ofBlocking : 0);
    return Double.isNaN(error) ? POSITIVE_INFINITY : error;
  }

  Outcome outcome(
      Histogram.Bins bins, long simulated, double precision, Supplier<SojournCurve> waits) {
    List<Outcome.Pool> pools = new ArrayList<>();
    for (int[] kinds : parts.byPool()) {
      Measures measures = measures(kinds, Tally.over(groups, kinds), lawError);
      pools.add(
          new Outcome.Pool(measures, flows.utilisation(kinds, system.pools().get(pools.size()))));
    }
    double work = overServers(taken -> taken * system.service(taken).mean()).value();
    boolean measured = overloaded.isEmpty() && all.stream().anyMatch(sums -> sums.served > 0);
    boolean atoms = saturation.service().hasAtoms();
    return new Outcome(
        error(true) <= precision,
        simulated,
        measures(parts.all(), all, lawError),
        parts.byGroup().stream().map(k -> measures(k, Tally.over(groups, k), lawError)).toList(),
        List.copyOf(pools),
        overloaded.isEmpty() ? phases() : List.of(),
        system.rule() == null ? system.load() : system.rate() * work / system.servers(),
        overServers(taken -> taken).value(),
        measured
            ? new Outcome.Curves(curve(bins, system.delay(), atoms, sojournError()), waits)
            : null);
  }

  /** The law of the wait, if that is what the histograms counted. */
  SojournCurve waitCurve(Histogram.Bins bins) {
    return curve(bins, 0, true, lawError * waitElasticity());
  }

  private SojournCurve curve(Histogram.Bins bins, double delay, boolean atoms, double ofLaw) {
    return new SojournCurve(
        CurveFitter.fit(each(group -> group.histogram), bins, delay, atoms),
        new SojournCurve.Trust(
            delay + bins.origin(),
            settled ? Pooled.student(groups.size()) : POSITIVE_INFINITY,
            unseenShare(all),
            ofLaw));
  }

  /** {@code ofLaw} is the relative error of the service law. */
  private Measures measures(int[] kinds, List<Sums> jobs, double ofLaw) {
    Cancellation.check();
    if (parts.needNoServer(kinds) && system.source().isOpen() && system.effort() == 0) {
      return parts.unhindered(kinds);
    }
    Interval throughput = flows.perTime(jobs, sums -> sums.served, UNSEEN / flows.elapsed());
    if (Arrays.stream(kinds).anyMatch(overloaded::get)) {
      // Under an order by size, the endless queue is not of any one kind.
      boolean apart = saturation.stability().overload().bySize() && jobs != all;
      return Measures.unserved(
          Status.OVERLOADED,
          steps && jobs == all ? Interval.UNKNOWN : Interval.exact(parts.meanService(kinds, 1)),
          apart && overloaded.cardinality() > 1 ? Interval.UNKNOWN : throughput);
    }
    // Poisson arrivals of any kind meet the same queue, so all stand in for a kind that is rare.
    boolean rare = perServed(jobs, sums -> sums.wait).witnesses() < Pooled.FEWEST_GROUPS;
    List<Sums> seen = classic && rare ? all : jobs;
    Times times = times(kinds, jobs, seen, ofLaw);
    double unseen = unseenShare(seen);
    double unseenWaiting = unseenWait(seen) * arrived(jobs) / flows.elapsed();
    return new Measures(
        Status.STABLE,
        times.waiting(),
        times.service(),
        times.sojourn(),
        share(seen, s -> s.delayed, Sums::admitted, nobodyWaits ? 0 : unseen),
        share(seen, s -> s.arrived - s.admitted(), s -> s.arrived, system.limited() ? unseen : 0),
        share(seen, s -> s.abandoned, Sums::admitted, impatient() ? unseen : 0),
        throughput,
        number(jobs, sums -> sums.allWait() + sums.allService(), unseenWaiting),
        nobodyWaits ? Interval.exact(0) : number(jobs, Sums::allWait, unseenWaiting));
  }

  private record Times(Interval waiting, Interval service, Interval sojourn) {}

  /** The wait is that of the jobs {@code seen}. */
  private Times times(int[] kinds, List<Sums> jobs, List<Sums> seen, double ofLaw) {
    boolean byLaw = lawHolds(kinds);
    Pooled wait =
        nobodyWaits
            ? Pooled.known(0, groups.size())
            : perServed(seen, sums -> sums.wait).plus(correction);
    Pooled served =
        byLaw ? overServers(n -> parts.meanService(kinds, n)) : perServed(jobs, s -> s.service);
    double waited = Math.max(0, wait.value());
    double sojourn = system.delay() + waited + served.value();
    double student = Math.max(wait.student(), served.student());
    boolean known = byLaw && system.rule() == null;
    double serviceError = Math.hypot(known ? 0 : served.standardError(), ofLaw * served.value());
    Interval service =
        known || settled
            ? Interval.symmetric(served.value(), serviceError, student)
            : Interval.open(served.value(), 0, POSITIVE_INFINITY);
    if (wait.witnesses() == 0 || served.witnesses() == 0) {
      return new Times(Interval.UNKNOWN, known ? service : Interval.UNKNOWN, Interval.UNKNOWN);
    }
    if (!(settled || fromIdleness) || !Double.isFinite(serviceError + wait.standardError())) {
      return new Times(
          Interval.open(waited, 0, POSITIVE_INFINITY),
          service,
          Interval.open(sojourn, system.delay() + service.low(), POSITIVE_INFINITY));
    }
    double waitLaw = ofLaw * waitElasticity() * waited;
    double waitError = Math.hypot(wait.standardError(), waitLaw);
    Interval waiting = Interval.skewed(waited, waitError, student, unseenWait(seen));
    double error = Math.hypot(wait.plus(served).standardError(), waitLaw + ofLaw * served.value());
    // What the service adds to the wait's error is symmetric.
    double extra = student * (error - waitError);
    double low = Math.min(sojourn, sojourn - (waited - waiting.low()) - extra);
    double high = Math.max(sojourn, sojourn + (waiting.high() - waited) + extra);
    return new Times(waiting, service, new Interval(sojourn, error, low, high));
  }

  /** Whether the services of the served of these kinds are a fair sample of their laws. */
  private boolean lawHolds(int[] kinds) {
    if (system.effort() > 0 || (steps && kinds.length == system.kinds().size())) {
      return false;
    }
    Order order = system.order();
    boolean byKind = order == Order.PRIORITY;
    if (kinds.length == 1 && system.rule() == null) {
      return !impatient() || !(order.interrupts() || order == Order.SHORTEST_FIRST);
    }
    if (circuits) {
      return !system.limited() && !impatient();
    }
    return !steps && !(byKind && system.rule() != null) && (!impatient() || system.hasBlindOrder());
  }

  private boolean impatient() {
    return system.impatient() && !nobodyWaits;
  }

  /** The mean number of jobs, by their summed times. */
  private Interval number(List<Sums> jobs, ToDoubleFunction<Sums> time, double unseen) {
    return fromIdleness
        ? flows.number(jobs, perServed(jobs, time).plus(correction))
        : flows.perTime(jobs, time, unseen);
  }

  private List<Outcome.Phase> phases() {
    List<Outcome.Phase> phases = new ArrayList<>();
    double width = system.demand().period() / Tally.PHASES;
    for (int index = 0; system.varies() && index < Tally.PHASES; index++) {
      int phase = index;
      Pooled time = perServed(each(group -> group.phases[phase]), s -> s.wait + s.service);
      double sojourn = system.delay() + time.value();
      double error = Math.hypot(time.standardError(), sojournError() * time.value());
      Interval interval =
          settled && Double.isFinite(error)
              ? Interval.symmetric(sojourn, error, time.student())
              : Interval.open(sojourn, system.delay(), POSITIVE_INFINITY);
      if (time.witnesses() > 0) {
        phases.add(new Outcome.Phase(phase * width, (phase + 1) * width, interval));
      }
    }
    return List.copyOf(phases);
  }

  /** {@code unseen} is 0 if the event cannot happen. */
  private Interval share(
      List<Sums> jobs, ToDoubleFunction<Sums> some, ToDoubleFunction<Sums> of, double unseen) {
    if (unseen == 0) {
      return Interval.exact(0);
    }
    Pooled share = Pooled.ratio(jobs, some, of);
    double error = Math.max(share.standardError(), share.value() > 0 ? flows.edge() : 0);
    return settled && Double.isFinite(error)
        ? Interval.ofShare(share.value(), error, share.student(), unseen)
        : new Interval(share.witnesses() > 0 ? share.value() : Double.NaN, POSITIVE_INFINITY, 0, 1);
  }

  /** Long waits and refusals come in bursts, as long as the queue's memory. */
  private double unseenShare(List<Sums> jobs) {
    return UNSEEN * (1 / arrived(jobs) + relaxation.queueing() / requests);
  }

  /** What a burst that the run missed would add, if waits are so rare that a group saw none. */
  private double unseenWait(List<Sums> jobs) {
    if (fromIdleness || nobodyWaits || jobs.stream().allMatch(sums -> sums.wait > 0)) {
      return 0;
    }
    double betweenDepartures = meanService / (steps || circuits ? 1 : Math.max(1, servers));
    double share = Math.min(1, unseenShare(jobs));
    return share * betweenDepartures * Math.sqrt(1 + relaxation.queueing());
  }

  /** A generous d ln W / d ln E[T]: through E[T²], the chance of waiting, and 1/(1 − ρ). */
  private double waitElasticity() {
    double spare = Math.abs(1 - saturation.load());
    double room = system.bounded() ? 1 + relaxation.queueing() : POSITIVE_INFINITY;
    return nobodyWaits ? 0 : 3 + servers * Math.min(1, spare) + 1 / Math.max(spare, 1 / room);
  }

  /** The relative standard error that a sampled law adds to a sojourn time. */
  private double sojournError() {
    return lawError * (1 + waitElasticity() * meanWait / (meanWait + meanService));
  }

  private static double arrived(List<Sums> jobs) {
    return jobs.stream().mapToDouble(sums -> sums.arrived).sum();
  }

  private <T> List<T> each(Function<Tally, T> part) {
    return groups.stream().map(part).toList();
  }

  private static Pooled perServed(List<Sums> jobs, ToDoubleFunction<Sums> sum) {
    return Pooled.ratio(jobs, sum, sums -> sums.served);
  }

  /** The mean over the requests of a function of the servers that a rule gives them. */
  private Pooled overServers(IntToDoubleFunction quantity) {
    return system.rule() == null
        ? Pooled.known(quantity.applyAsDouble(1), groups.size())
        : Pooled.ratio(groups, group -> group.taken.sum(quantity), group -> group.all.served);
  }
}
