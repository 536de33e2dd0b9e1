package qcs.simulation;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import qcs.law.Law;
import qcs.queueing.QueueSpec;
import qcs.queueing.Status;
import qcs.system.Demand;

/** Turns the groups' sums into estimates with intervals. */
final class Estimator {
  /** An event that a run never saw may yet come 3.7 times in as many requests, at 97.5%. */
  private static final double UNSEEN = 3.7;

  private final Model model;
  private final Saturation saturation;
  private final Relaxation relaxation;
  private final List<Tally> groups;
  private final boolean settled;
  private final boolean fromIdleness;
  private final Pooled wait;
  private final Pooled service;

  /** The groups must come from rounds that are no shorter than {@code first}. */
  Estimator(
      Model model, Saturation saturation, Relaxation relaxation, Layout first, List<Tally> groups) {
    this.model = model;
    this.saturation = saturation;
    this.relaxation = relaxation;
    this.groups = groups;
    settled = first.outlasts(relaxation) && first.requests() >= saturation.fewestRequests();
    Pooled idleWork = Pooled.ratio(groups, group -> group.idleWork, group -> group.idle);
    fromIdleness =
        idleWork.witnesses() >= Layout.FEWEST_GROUPS
            && first.outlasts(relaxation.whileIdle())
            && first.requests() >= saturation.fewestRequests();
    wait = fromIdleness ? waitFrom(idleWork) : perRequest(group -> group.wait);
    service =
        model.packetByPacket
            ? perRequest(group -> Arrays.stream(group.kindService).sum())
            : overBatches(batch -> model.scenario.service(batch).mean());
  }

  /** E[W] = (λE[T²]/2 · (1/(s − a) − 1) + E[V·I]/E[I]) / a, from the balance of V and of V². */
  private Pooled waitFrom(Pooled idleWork) {
    QueueSpec queue = model.queue;
    double residual = queue.service().mean() * (1 + queue.service().scv()) / 2;
    double idle = queue.servers() - queue.offered();
    return idleWork.affine(1 / queue.offered(), residual * (1 / idle - 1));
  }

  /** The mean sojourn time; {@code withLaw} adds the error that no longer run would lessen. */
  Interval meanSojourn(boolean withLaw) {
    return times(service, withLaw ? lawError() : 0).meanSojourn();
  }

  Outcome outcome(Histogram.Bins bins, long requests, double precision) {
    Scenario scenario = model.scenario;
    double lawError = lawError();
    Outcome.Kind times = times(service, lawError);
    Interval sojourn = times.meanSojourn();
    double waiting = model.queue.capacity() == model.queue.servers() ? 0 : unseenShare();
    Outcome.Overall overall =
        new Outcome.Overall(
            times,
            probability(
                Pooled.ratio(groups, g -> (double) (g.arrived - g.served), g -> (double) g.arrived),
                model.queue.limited() ? unseenShare() : 0),
            probability(perRequest(group -> (double) group.histogram.waited()), waiting),
            load(),
            overBatches(batch -> batch).value());
    int kinds = groups.get(0).kindRequests.length;
    return new Outcome(
        Status.STABLE,
        sojourn.relativeHalfWidth() <= precision,
        requests,
        overall,
        kinds == 1
            ? List.of(times)
            : IntStream.range(0, kinds).mapToObj(k -> times(serviceOf(k), lawError)).toList(),
        phases(sojourn, lawError),
        new SojournCurve(
            CurveFitter.fit(
                groups, bins, scenario.controlTime(), ServiceShape.hasAtoms(model.queue.service())),
            new SojournCurve.Trust(
                scenario.controlTime() + bins.origin(),
                settled ? Pooled.student(groups.size()) : POSITIVE_INFINITY,
                unseenShare(),
                sojournError(lawError))));
  }

  private double load() {
    double rate = model.queue.arrivalRate();
    if (!model.ruled()) {
      return QueueSpec.load(rate, service.value(), model.queue.servers());
    }
    Pooled work = overBatches(batch -> batch * model.scenario.service(batch).mean());
    return rate * work.value() / model.scenario.stations();
  }

  /** The queue does not see kinds, so all of them have the same law of wait and of batch size. */
  private Pooled serviceOf(int kind) {
    return model.packetByPacket
        ? Pooled.ratio(groups, group -> group.kindService[kind], group -> group.kindRequests[kind])
        : overBatches(batch -> Model.kinds(model.scenario.service(batch)).get(kind).law().mean());
  }

  private Outcome.Kind times(Pooled served, double lawError) {
    double control = model.scenario.controlTime();
    double meanWait = Math.max(0, wait.value());
    double sojourn = control + meanWait + served.value();
    double student = Math.max(wait.student(), served.student());
    boolean known = !model.packetByPacket && !model.ruled();
    double serviceError = Math.hypot(known ? 0 : served.standardError(), lawError * served.value());
    Interval serviceTime =
        known || settled
            ? symmetric(served.value(), serviceError, student)
            : Interval.open(served.value(), 0, POSITIVE_INFINITY);
    if (!(settled || fromIdleness) || !Double.isFinite(serviceError)) {
      return new Outcome.Kind(
          Interval.open(meanWait, 0, POSITIVE_INFINITY),
          serviceTime,
          Interval.open(sojourn, control + serviceTime.low(), POSITIVE_INFINITY));
    }
    double waitLaw = lawError * waitElasticity() * meanWait;
    Interval waiting =
        skewed(meanWait, Math.hypot(wait.standardError(), waitLaw), student, unseenWait());
    double error =
        Math.hypot(wait.plus(served).standardError(), waitLaw + lawError * served.value());
    // What the service adds to the wait's error is symmetric.
    double extra = student * (error - waiting.standardError());
    return new Outcome.Kind(
        waiting,
        serviceTime,
        new Interval(
            sojourn,
            error,
            Math.min(sojourn, sojourn - (meanWait - waiting.low()) - extra),
            sojourn + (waiting.high() - meanWait) + extra));
  }

  private List<Outcome.Phase> phases(Interval overall, double lawError) {
    Demand demand = model.scenario.demand();
    double control = model.scenario.controlTime();
    List<Outcome.Phase> phases = new ArrayList<>();
    for (int index = 0; index < Tally.PHASES && !demand.equals(Demand.STEADY); index++) {
      int phase = index;
      Interval sojourn = overall;
      if (demand.varies()) {
        Pooled time = Pooled.ratio(groups, g -> g.phaseSojourn[phase], g -> g.phaseRequests[phase]);
        if (time.witnesses() == 0) {
          continue;
        }
        double error = Math.hypot(time.standardError(), sojournError(lawError) * time.value());
        sojourn =
            settled && Double.isFinite(error)
                ? symmetric(control + time.value(), error, time.student())
                : Interval.open(control + time.value(), control, POSITIVE_INFINITY);
      }
      double width = demand.period() / Tally.PHASES;
      phases.add(new Outcome.Phase(phase * width, (phase + 1) * width, sojourn));
    }
    return List.copyOf(phases);
  }

  /** {@code unseen} is 0 if the event cannot happen. */
  private Interval probability(Pooled share, double unseen) {
    double value = share.value();
    if (unseen == 0) {
      return Interval.exact(0);
    }
    if (!settled) {
      return Interval.open(value, 0, 1);
    }
    double rarer = Math.min(value, 1 - value);
    Interval near =
        skewed(rarer, share.standardError(), share.student(), rarer < 10 * unseen ? unseen : 0);
    double far = Math.min(1, near.high());
    return value <= 0.5
        ? new Interval(value, near.standardError(), near.low(), far)
        : new Interval(value, near.standardError(), 1 - far, 1 - near.low());
  }

  private static Interval symmetric(double value, double error, double student) {
    return new Interval(
        value, error, Math.max(0, value - student * error), value + student * error);
  }

  /** Symmetric in the logarithm, since a run that comes out low also understates its error. */
  private static Interval skewed(double value, double error, double student, double unseen) {
    double factor = value > 0 ? Math.exp(student * Math.min(1, error / value)) : 1;
    double high = Math.max(value * factor, value + student * error);
    return new Interval(value, error, value / factor, high + unseen);
  }

  /** Long waits and refusals come in bursts, as long as the queue's memory. */
  private double unseenShare() {
    double arrived = (double) groups.stream().mapToLong(group -> group.arrived).sum();
    return UNSEEN * (1 + relaxation.queueing()) / arrived;
  }

  /** What a burst that the run missed would add, if waits are so rare that a group saw none. */
  private double unseenWait() {
    if (fromIdleness
        || model.queue.capacity() == model.queue.servers()
        || groups.stream().allMatch(group -> group.wait > 0)) {
      return 0;
    }
    double betweenDepartures = service.value() / Math.max(1, servers());
    return unseenShare() * betweenDepartures * Math.sqrt(1 + relaxation.queueing());
  }

  /** The relative standard error of E[T], if the law of B was sampled and is in use. */
  private double lawError() {
    if (model.packetByPacket) {
      return 0;
    }
    IntToDoubleFunction error =
        batch -> {
          Law law = model.scenario.service(batch);
          return ServiceShape.standardError(law) / law.mean();
        };
    return overBatches(error).value();
  }

  /** A generous d ln W / d ln E[T]: through E[T²], the chance of waiting, and 1/(1 − ρ). */
  private double waitElasticity() {
    double spare = Math.abs(1 - saturation.load());
    return 3 + servers() * spare + 1 / Math.max(spare, 1.0 / model.queue.capacity());
  }

  /** The relative standard error that a sampled law adds to a sojourn time. */
  private double sojournError(double lawError) {
    double meanWait = Math.max(0, wait.value());
    return lawError * (1 + waitElasticity() * meanWait / (meanWait + service.value()));
  }

  private double servers() {
    return Math.floor(model.scenario.stations() / overBatches(batch -> batch).value());
  }

  private Pooled perRequest(ToDoubleFunction<Tally> sum) {
    return Pooled.ratio(groups, sum, group -> (double) group.served);
  }

  /** The mean over the requests of a function of their batch size. */
  private Pooled overBatches(IntToDoubleFunction quantity) {
    return model.ruled()
        ? perRequest(group -> group.batches.sum(quantity))
        : Pooled.known(quantity.applyAsDouble(model.scenario.batch()), groups.size());
  }
}
