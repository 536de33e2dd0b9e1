package qcs.simulation.engine;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;
import org.jspecify.annotations.Nullable;
import qcs.queueing.QueueSpec;
import qcs.simulation.order.Scheduler;
import qcs.simulation.order.Schedulers;
import qcs.simulation.order.Servers;
import qcs.system.JobKind;
import qcs.system.JobSystem;
import qcs.work.Limit;
import qcs.work.Require;

/** Makes the engines of a system, for any thread. */
public final class Engines {
  /** Later arrivals are put off, so that a growing queue takes bounded time and room. */
  public static final int MOST_WAITING = 1 << 18;

  /** Times stay so far within the range of a double that a clock cannot overflow. */
  private static final double LONGEST_TIME = 1e280;

  /** At a rate of 0, jobs come so many service times apart that none meets another. */
  private static final double ALONE = 1e15;

  /** With so many cells, few of them hold two kinds, and a draw seldom has to search. */
  private static final double GUIDE_CELLS = 512;

  final JobSystem system;
  final Overload overload;
  final double meanGap;
  final SharedStateDiscreteSampler kinds;
  final Function<Servers, Scheduler> schedulers;
  final @Nullable Routing routing;
  final int capacity;

  private final boolean fast;
  private final boolean watchesIdleness;

  /** For a system in which no kind is overloaded, or for its start. */
  public Engines(JobSystem system) {
    this(system, Overload.NONE);
  }

  /** Builds the tables that they share. */
  public Engines(JobSystem system, Overload overload) {
    Require.count("the kinds in a simulation", system.kinds().size(), 1, Limit.SIMULATED_KINDS);
    this.system = system;
    this.overload = overload;
    meanGap = system.rate() > 0 ? 1 / system.rate() : ALONE * system.service().mean();
    if (meanGap > 0 || system.source().isOpen()) {
      checkTime("the mean time between arrivals", meanGap);
    }
    double[] shares = system.kinds().stream().mapToDouble(JobKind::share).toArray();
    double cellsEach = Math.max(1, GUIDE_CELLS / shares.length);
    kinds = GuideTableDiscreteSampler.of(new Streams(0).random(), shares, cellsEach);
    schedulers = Schedulers.of(system);
    routing = system.hasSteps() ? new Routing(system) : null;
    capacity = system.capacity();
    int servers = system.servers();
    fast = system.isInTurn() && system.source().isOpen() && servers != QueueSpec.UNLIMITED;
    boolean holds = fast && system.source().isPoisson() && !system.varies() && !system.limited();
    watchesIdleness =
        holds
            && system.effort() == 0
            && servers > 1
            && servers * (1 - system.load()) < Math.sqrt(servers);
  }

  /**
   * Whether to estimate the wait from idleness, which holds for M/G/s with steady demand and
   * unlimited room. It beats the plain mean once the idle servers, s − a, are fewer than √s. At one
   * server it would be the formula itself, and acted-out services would rest on their law.
   */
  public boolean watchesIdleness() {
    return watchesIdleness;
  }

  /** Whether the fast path applies. */
  public boolean hasFastPath() {
    return fast;
  }

  /** The fast path where it applies, at the time by which this share of a period's jobs came. */
  public Engine fastest(Streams streams, double phase) {
    return fast
        ? new FastPath(system, stream(streams, phase), watchesIdleness)
        : events(streams, phase);
  }

  /** The event engine, which runs any system. */
  public EventEngine events(Streams streams, double phase) {
    int backlog = system.bounded() ? Integer.MAX_VALUE : MOST_WAITING;
    return new EventEngine(this, stream(streams, phase), backlog);
  }

  /** The event engine with each gap changed by a warp, and a backlog of at most so many. */
  public EventEngine warped(Streams streams, DoubleUnaryOperator warp, int backlog) {
    return new EventEngine(this, new JobStream(this, streams, warp, null), backlog);
  }

  /** The event engine on given times. */
  public EventEngine scripted(Streams streams, Script script) {
    return new EventEngine(this, new JobStream(this, streams, null, script), 0)
        .endingAfter(script.arrivals().length);
  }

  private JobStream stream(Streams streams, double phase) {
    return new JobStream(
        this, streams, system.varies() ? new DemandClock(system.demand(), phase) : null, null);
  }

  static void checkTime(String name, double time) {
    if (!(time > 1 / LONGEST_TIME && time < LONGEST_TIME)) {
      throw Require.refusal(name, "between 1e-280 and 1e280 to be simulated", time);
    }
  }
}
