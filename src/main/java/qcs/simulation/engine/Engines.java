package qcs.simulation.engine;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;
import qcs.system.JobKind;
import qcs.system.JobSystem;
import qcs.work.Require;

/** Makes the engines of a system, for any thread. */
public final class Engines {
  /** Times stay so far within the range of a double that a clock cannot overflow. */
  private static final double LONGEST_TIME = 1e280;

  /** At a rate of 0, jobs come so many service times apart that none meets another. */
  private static final double ALONE = 1e15;

  final JobSystem system;
  final double meanGap;
  final SharedStateDiscreteSampler kinds;

  /** Builds the tables that they share. */
  public Engines(JobSystem system) {
    this.system = system;
    meanGap = system.rate() > 0 ? 1 / system.rate() : ALONE * system.service().mean();
    checkTime("the mean time between arrivals", meanGap);
    double[] shares = system.kinds().stream().mapToDouble(JobKind::share).toArray();
    kinds = GuideTableDiscreteSampler.of(new Streams(0).random(), shares);
  }

  /**
   * Whether to estimate the wait from idleness, which holds for identical servers, steady demand
   * and unlimited room. It beats the plain mean once the idle servers, s − a, are fewer than √s. At
   * one server it would be the formula itself, and acted-out services would rest on their law.
   */
  public boolean watchesIdleness() {
    boolean holds = system.rule() == null && !system.varies() && !system.limited();
    int servers = system.servers();
    boolean busy = servers * (1 - system.load()) < Math.sqrt(servers);
    return holds && system.effort() == 0 && servers > 1 && busy;
  }

  /** The fast path where it applies, at the time by which this share of a period's jobs came. */
  public Engine fastest(Streams streams, double phase) {
    return system.rule() == null
        ? new FastPath(system, stream(streams, phase), watchesIdleness())
        : events(streams, phase);
  }

  /** The event engine, which runs any system. */
  public EventEngine events(Streams streams, double phase) {
    return new EventEngine(system, stream(streams, phase), EventEngine.MOST_WAITING);
  }

  /** The event engine with each gap changed by a warp, and a backlog of at most so many. */
  public EventEngine warped(Streams streams, DoubleUnaryOperator warp, int backlog) {
    return new EventEngine(system, new JobStream(this, streams, warp), backlog);
  }

  private JobStream stream(Streams streams, double phase) {
    return new JobStream(
        this, streams, system.varies() ? new DemandClock(system.demand(), phase) : null);
  }

  static void checkTime(String name, double time) {
    if (!(time > 1 / LONGEST_TIME && time < LONGEST_TIME)) {
      throw Require.refusal(name, "between 1e-280 and 1e280 to be simulated", time);
    }
  }
}
