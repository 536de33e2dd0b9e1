package qcs.simulation;

import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import qcs.simulation.engine.FastPath;
import qcs.simulation.engine.Listener;
import qcs.simulation.statistics.Histogram;
import qcs.system.Customer;
import qcs.system.Fate;
import qcs.system.JobKind;
import qcs.system.JobSystem;
import qcs.system.Quantity;

/** What one independent group of a run measured. Its histories come one after the other. */
final class Tally implements Listener {
  /** The parts of a demand's period. */
  static final int PHASES = 48;

  /** In a network of queues, this is of whole journeys. */
  final Sums all = new Sums();

  final Sums[] groups;

  /** These go by the time of arrival, and there are none under steady demand. */
  final Sums[] phases;

  /** For each pool, the time for which its servers were held. */
  final double[] held;

  final ControlVariates controls;
  final @Nullable Histogram histogram;

  /** The jobs that the histogram counted. */
  double counted;

  /** The time that it did not measure. */
  double warmUpTime;

  private final Experiment experiment;
  private final JobSystem system;
  private final Goal goal;
  private final boolean fairDraws;
  private final boolean hasSteps;
  private final double[] lags;
  private double clockTime;
  private double origin;
  private double weight;
  private double windowBegan;

  Tally(Experiment experiment, Goal goal) {
    this.experiment = experiment;
    this.goal = goal;
    system = experiment.system;
    hasSteps = system.hasSteps();
    fairDraws = experiment.groups.hasFairDraws();
    int count = experiment.groups.size();
    groups = count == 1 && !hasSteps ? new Sums[] {all} : sums(count);
    phases = sums(system.source().varies() ? PHASES : 0);
    held = new double[system.pools().size()];
    controls = new ControlVariates(experiment.workloads);
    histogram = goal.isLaw() ? new Histogram(experiment.bins(goal)) : null;
    lags = system.kinds().stream().mapToDouble(kind -> kind.claim().lag()).toArray();
  }

  /** The sums of a group, or of all jobs. */
  Sums of(int group) {
    return group == Quantity.ALL ? all : groups[group];
  }

  /**
   * The time that it measured. Short histories seldom cross a lull, so their clocks would miss it.
   */
  double elapsed() {
    return phases.length > 0 ? all.arrived / system.rate() : clockTime;
  }

  /** A new history begins, with its warm-up, at this time of the demand's period. */
  void reset(double newOrigin) {
    origin = newOrigin;
    weight = 0;
    windowBegan = 0;
    all.reset();
    Arrays.stream(groups).forEach(Sums::reset);
    controls.reset();
  }

  /** Ends the warm-up or a window, and measures what follows with this weight. */
  void nextWindow(double newWeight, double now) {
    double length = weight * (now - windowBegan);
    all.endWindow(weight, now, length);
    for (int group = 0; groups[0] != all && group < groups.length; group++) {
      groups[group].endWindow(weight, now, length);
    }
    clockTime += length;
    warmUpTime += weight > 0 ? 0 : now - windowBegan;
    windowBegan = now;
    weight = newWeight;
    controls.measure(newWeight, now);
  }

  @Override
  public void drewGap(double relative, double now) {
    controls.drewGap(relative, now);
  }

  @Override
  public void arrived(Customer job, double now) {
    Sums own = groups[job.kind.group()];
    own.arrived += weight;
    own.count(1, weight, now);
    if (own != all && job.previous < 0) {
      all.arrived += weight;
      all.count(1, weight, now);
    }
    controls.arrived(job, now);
  }

  @Override
  public void started(Customer job, double now) {
    controls.started(job, now);
  }

  @Override
  public void interrupted(Customer job, double now) {
    controls.interrupted(job, now);
  }

  @Override
  public void left(Customer job, Fate fate, boolean last, double now) {
    // The mean of a service that is a fair draw has the same expectation, and no variance.
    double service = (fairDraws ? job.claim.meanHolding() : job.service) + job.claim.lag();
    double received = job.service - job.remaining > 0 ? job.service - job.remaining : 0;
    Sums own = groups[job.kind.group()];
    own.count(-1, weight, now);
    own.addDeparture(fate, job.delayed, job.wait, service, weight);
    addStep(own, job, fate, received);
    if (own != all) {
      addStep(all, job, fate, received);
    }
    double wait = job.earlierWait + job.wait;
    if (own != all && last) {
      all.count(-1, weight, now);
      boolean delayed = job.delayed || job.earlierWait > 0;
      all.addDeparture(
          fate, delayed, wait, hasSteps ? job.earlierService + job.service : service, weight);
    }
    for (int i = 0; i < job.claim.pools().length(); i++) {
      held[job.claim.pools().get(i)] += weight * job.claim.servers() * received;
    }
    if (phases.length > 0) {
      phaseAt(job.arrival).addDeparture(fate, job.delayed, job.wait, service, weight);
    }
    if (histogram != null && last && fate == Fate.SERVED) {
      addToHistogram(job.kind, wait, job.earlierService + job.service + job.claim.lag());
    }
    controls.left(job, fate, last, now);
  }

  /** Adds a block of the fast path. */
  void add(FastPath.Block block) {
    long delayed = 0;
    double waits = 0;
    double holding = 0;
    double lag = 0;
    for (int i = 0; i < block.size; i++) {
      delayed += -Double.doubleToRawLongBits(block.waits[i]) >>> 63;
      waits += block.waits[i];
      holding += block.services[i];
      lag += lags[block.kinds[i]];
    }
    all.addServed(
        weight * block.size,
        weight * (double) delayed,
        weight * waits,
        weight * holding,
        weight * lag);
    held[0] += weight * holding;
    controls.add(block);
    boolean oneByOne = groups[0] != all || phases.length > 0 || histogram != null;
    for (int i = 0; oneByOne && i < block.size; i++) {
      JobKind kind = system.kinds().get(block.kinds[i]);
      double wait = block.waits[i];
      double service = block.services[i] + kind.claim().lag();
      if (groups[0] != all) {
        groups[kind.group()].addServed(
            weight,
            wait > 0 ? weight : 0,
            weight * wait,
            weight * block.services[i],
            weight * kind.claim().lag());
      }
      if (phases.length > 0) {
        phaseAt(block.arrivals[i]).addDeparture(Fate.SERVED, wait > 0, wait, service, weight);
      }
      addToHistogram(kind, wait, service);
    }
  }

  private void addStep(Sums sums, Customer job, Fate fate, double received) {
    sums.queued += weight * job.wait;
    sums.stayed += weight * (job.wait + received);
    if (fate == Fate.SERVED) {
      sums.servers += weight * job.claim.servers();
      sums.rerouted += job.isRerouted() ? weight : 0;
    }
  }

  private void addToHistogram(JobKind kind, double wait, double service) {
    boolean asked = goal.group() == Quantity.ALL || goal.group() == kind.group();
    if (histogram != null && weight > 0 && asked && !experiment.isNeverServed(kind, wait)) {
      histogram.add(goal.time() == Quantity.WAIT ? wait : wait + service, wait > 0, weight);
      counted += weight;
    }
  }

  private Sums phaseAt(double arrival) {
    double periods = (origin + arrival) / system.source().demand().period();
    return phases[(int) ((long) (periods * PHASES) % PHASES)];
  }

  private static Sums[] sums(int count) {
    return Stream.generate(Sums::new).limit(count).toArray(Sums[]::new);
  }
}
