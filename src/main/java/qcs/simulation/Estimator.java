package qcs.simulation;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import qcs.law.Law;
import qcs.queueing.Status;
import qcs.simulation.Outcome.Measures;
import qcs.simulation.statistics.CurveFitter;
import qcs.simulation.statistics.Histogram;
import qcs.simulation.statistics.Interval;
import qcs.simulation.statistics.Pooled;
import qcs.simulation.statistics.SojournCurve;
import qcs.system.JobSystem;

/** Turns the groups' sums into estimates with intervals. */
final class Estimator {
  /** An event that a run never saw may yet come 3.7 times in as many requests, at 97.5%. */
  private static final double UNSEEN = 3.7;

  private final JobSystem system;
  private final Saturation saturation;
  private final Relaxation relaxation;
  private final List<Tally> groups;
  private final List<Sums> all;
  private final boolean settled;
  private final boolean fromIdleness;

  /** What the estimate from idleness adds to the plain mean wait; it mends every kind's alike. */
  private final Pooled correction;

  private final double meanWait;
  private final double meanService;

  /** The relative standard error of E[T], if its law was sampled and is in use. */
  private final double lawError;

  /** The groups must come from rounds that are no shorter than {@code first}. */
  Estimator(
      JobSystem system,
      Saturation saturation,
      Relaxation relaxation,
      Layout first,
      List<Tally> groups) {
    this.system = system;
    this.saturation = saturation;
    this.relaxation = relaxation;
    this.groups = groups;
    all = each(group -> group.all);
    boolean enough = first.requests() >= saturation.fewestRequests();
    settled = enough && first.outlasts(relaxation);
    Pooled idleWork = Pooled.ratio(groups, group -> group.idleWork, group -> group.idle);
    fromIdleness =
        enough
            && idleWork.witnesses() >= Pooled.FEWEST_GROUPS
            && first.outlasts(relaxation.whileIdle());
    Pooled plain = perServed(all, sums -> sums.wait);
    correction =
        fromIdleness ? waitFrom(idleWork).plus(plain.affine(-1, 0)) : Pooled.known(0, all.size());
    meanWait = Math.max(0, plain.value() + correction.value());
    meanService = service(all, system::service).value();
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

  /** The mean sojourn time; {@code withLaw} adds the error that no longer run would lessen. */
  Interval meanSojourn(boolean withLaw) {
    return measures(all, system::service, withLaw ? lawError : 0).meanSojourn();
  }

  Outcome outcome(Histogram.Bins bins, long requests, double precision) {
    Measures overall = measures(all, system::service, lawError);
    double work =
        system.rule() == null
            ? meanService
            : overServers(n -> n * system.service(n).mean()).value();
    Pooled busy = Pooled.ratio(groups, group -> group.busy, group -> group.elapsed);
    return new Outcome(
        Status.STABLE,
        overall.meanSojourn().relativeHalfWidth() <= precision,
        requests,
        overall,
        IntStream.range(0, system.kinds().size())
            .mapToObj(k -> measures(each(g -> g.kinds[k]), n -> system.service(k, n), lawError))
            .toList(),
        phases(),
        system.rate() * work / system.servers(),
        Math.min(1, busy.value() / system.servers()),
        overServers(n -> n).value(),
        new SojournCurve(
            CurveFitter.fit(
                each(g -> g.histogram), bins, system.delay(), saturation.service().hasAtoms()),
            new SojournCurve.Trust(
                system.delay() + bins.origin(),
                settled ? Pooled.student(groups.size()) : POSITIVE_INFINITY,
                unseenShare(all),
                sojournError())));
  }

  /** {@code laws} gives the service time on so many servers. */
  private Measures measures(List<Sums> jobs, IntFunction<Law> laws, double ofLaw) {
    Pooled wait = perServed(jobs, sums -> sums.wait).plus(correction);
    Pooled served = service(jobs, laws);
    double waited = Math.max(0, wait.value());
    double sojourn = system.delay() + waited + served.value();
    double student = Math.max(wait.student(), served.student());
    boolean known = system.effort() == 0 && system.rule() == null;
    double serviceError = Math.hypot(known ? 0 : served.standardError(), ofLaw * served.value());
    Interval serviceTime =
        known || settled
            ? Interval.symmetric(served.value(), serviceError, student)
            : Interval.open(served.value(), 0, POSITIVE_INFINITY);
    Interval waiting = Interval.open(waited, 0, POSITIVE_INFINITY);
    Interval whole = Interval.open(sojourn, system.delay() + serviceTime.low(), POSITIVE_INFINITY);
    if ((settled || fromIdleness) && Double.isFinite(serviceError + wait.standardError())) {
      double waitLaw = ofLaw * waitElasticity() * waited;
      double waitError = Math.hypot(wait.standardError(), waitLaw);
      waiting = Interval.skewed(waited, waitError, student, unseenWait(jobs));
      double error =
          Math.hypot(wait.plus(served).standardError(), waitLaw + ofLaw * served.value());
      // What the service adds to the wait's error is symmetric.
      double extra = student * (error - waitError);
      double low = Math.min(sojourn, sojourn - (waited - waiting.low()) - extra);
      whole = new Interval(sojourn, error, low, sojourn + (waiting.high() - waited) + extra);
    }
    return new Measures(
        waiting,
        serviceTime,
        whole,
        probability(perServed(jobs, sums -> sums.delayed), nobodyWaits() ? 0 : unseenShare(jobs)),
        probability(
            Pooled.ratio(jobs, sums -> sums.arrived - sums.served, sums -> sums.arrived),
            system.limited() ? unseenShare(jobs) : 0));
  }

  /** A rule does not see kinds, so all of them take the same numbers of servers. */
  private Pooled service(List<Sums> jobs, IntFunction<Law> laws) {
    return system.effort() > 0
        ? perServed(jobs, sums -> sums.service)
        : overServers(taken -> laws.apply(taken).mean());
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
  private Interval probability(Pooled share, double unseen) {
    double value = share.value();
    if (unseen == 0) {
      return Interval.exact(0);
    }
    if (!settled || Double.isInfinite(share.standardError())) {
      return Interval.open(value, 0, 1);
    }
    double rarer = Math.min(value, 1 - value);
    double missed = rarer < 10 * unseen ? unseen : 0;
    Interval near = Interval.skewed(rarer, share.standardError(), share.student(), missed);
    double far = Math.min(1, near.high());
    return value <= 0.5
        ? new Interval(value, near.standardError(), near.low(), far)
        : new Interval(value, near.standardError(), 1 - far, 1 - near.low());
  }

  private boolean nobodyWaits() {
    return system.capacity() == system.servers() || system.rate() == 0;
  }

  /** Long waits and refusals come in bursts, as long as the queue's memory. */
  private double unseenShare(List<Sums> jobs) {
    double arrived = jobs.stream().mapToDouble(sums -> sums.arrived).sum();
    return UNSEEN * (1 + relaxation.queueing()) / arrived;
  }

  /** What a burst that the run missed would add, if waits are so rare that a group saw none. */
  private double unseenWait(List<Sums> jobs) {
    if (fromIdleness || nobodyWaits() || jobs.stream().allMatch(sums -> sums.wait > 0)) {
      return 0;
    }
    double betweenDepartures = meanService / Math.max(1, servers());
    return unseenShare(jobs) * betweenDepartures * Math.sqrt(1 + relaxation.queueing());
  }

  /** A generous d ln W / d ln E[T]: through E[T²], the chance of waiting, and 1/(1 − ρ). */
  private double waitElasticity() {
    double spare = Math.abs(1 - saturation.load());
    return 3 + servers() * spare + 1 / Math.max(spare, 1.0 / system.capacity());
  }

  /** The relative standard error that a sampled law adds to a sojourn time. */
  private double sojournError() {
    return lawError * (1 + waitElasticity() * meanWait / (meanWait + meanService));
  }

  /** How many jobs are served at once. */
  private double servers() {
    return Math.floor(system.servers() / overServers(taken -> taken).value());
  }

  private <T> List<T> each(Function<Tally, T> part) {
    return groups.stream().map(part).toList();
  }

  private static Pooled perServed(List<Sums> jobs, ToDoubleFunction<Sums> sum) {
    return Pooled.ratio(jobs, sum, sums -> sums.served);
  }

  /** The mean over the requests of a function of the servers that they take. */
  private Pooled overServers(IntToDoubleFunction quantity) {
    return system.rule() == null
        ? Pooled.known(quantity.applyAsDouble(1), groups.size())
        : Pooled.ratio(groups, group -> group.taken.sum(quantity), group -> group.all.served);
  }
}
