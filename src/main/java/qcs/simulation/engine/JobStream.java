package qcs.simulation.engine;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import qcs.law.Law;
import qcs.law.Sampler;
import qcs.system.JobSystem;
import qcs.work.Require;

/**
 * The jobs of one history. Arrivals, kinds, services and patience each have their own random
 * stream, so both engines and all orders meet the same jobs, however many they draw at once.
 */
final class JobStream {
  /** The clock must resolve this share of the mean gap between arrivals. */
  private static final double RESOLUTION = 1e-3;

  /**
   * Gaps with atoms make ties, which the rounding of a long run moves by less than this of a gap.
   */
  private static final double TIE = 1e-6;

  /** More kinds than this do without a table for each, which would not fit in a cache. */
  private static final int MOST_TABLES = 100;

  /** The time within the demand's period at which the clock shows 0. */
  final double origin;

  /** A job that ends so little after an arrival ends with it but for rounding, and leaves first. */
  final double slack;

  /** For routing, and for an order that is random. */
  final UniformRandomProvider choices;

  private final JobSystem system;
  private final double meanGap;

  /** What turns a draw of the source's shape into a gap. */
  private final double scale;

  private final ZigguratSampler.Exponential memoryless;
  private final @Nullable Sampler shaped;
  private final @Nullable DoubleUnaryOperator warp;
  private final @Nullable Script script;
  private final DiscreteSampler kinds;
  private final UniformRandomProvider luck;
  private final int kindCount;
  private final ServiceTimes services;
  private final @Nullable Sampler patience;
  private double clock;
  private long drawn;

  /** A {@code warp} changes each gap between arrivals. */
  JobStream(
      Engines engines,
      Streams streams,
      @Nullable DoubleUnaryOperator warp,
      @Nullable Script script) {
    this.warp = warp;
    this.script = script;
    system = engines.system;
    meanGap = engines.meanGap;
    origin =
        script != null ? script.origin() : warp instanceof DemandClock demand ? demand.origin : 0;
    Law shape = system.source().shape();
    slack = script != null ? script.slack() : shape.hasAtoms() ? TIE * meanGap : 0;
    // A law whose mean is the gap, but for rounding, keeps its very times, and so its ties.
    boolean same = Math.abs(meanGap / shape.mean() - 1) < 1e-15;
    scale = same ? 1 : meanGap / shape.mean();
    UniformRandomProvider gaps = streams.child(0).random();
    memoryless = ZigguratSampler.Exponential.of(gaps);
    shaped = system.source().isMemoryless() ? null : shape.sampler(gaps);
    luck = streams.child(1).random();
    kinds = engines.kinds.withUniformRandomProvider(streams.child(2).random());
    kindCount = system.kinds().size();
    services =
        new ServiceTimes(kindCount, isLean(), kind -> sampler(system.kinds().get(kind).service()));
    Law limit = system.patience();
    patience = limit == null ? null : limit.sampler(streams.child(3).random());
    choices = streams.child(4).random();
  }

  /** Writes the arrivals and kinds of the next jobs, and their services unless a rule sets them. */
  void fill(Block block) {
    if (system.source().isOpen()) {
      fillArrivals(block);
    }
    for (int i = 0; kindCount > 1 && i < block.size; i++) {
      block.kinds[i] = kinds.sample();
    }
    if (system.rule() == null) {
      services.fill(block.kinds, block.services, block.size);
    }
    if (script != null) {
      script.overwrite(block, drawn);
    }
    drawn += block.size;
  }

  private void fillArrivals(Block block) {
    double[] arrivals = block.arrivals;
    if (shaped == null) {
      for (int i = 0; i < block.size; i++) {
        arrivals[i] = memoryless.sample();
      }
    } else {
      shaped.fill(arrivals, 0, block.size);
    }
    double time = clock;
    for (int i = 0; i < block.size; i++) {
      time += warp == null ? scale * arrivals[i] : warp.applyAsDouble(scale * arrivals[i]);
      arrivals[i] = time;
    }
    clock = time;
    if (warp != null && Math.ulp(time) > RESOLUTION * meanGap) {
      throw Require.refusal(
          "a pause in the demand",
          "short enough for a clock to tell requests apart after it",
          time);
    }
  }

  /** A gap between arrivals, or the pause of a member of a population. */
  double gap() {
    return scale * (shaped == null ? memoryless.sample() : shaped.sample());
  }

  /** The wait at which the next job leaves. */
  double patience() {
    return patience == null ? Double.POSITIVE_INFINITY : patience.sample();
  }

  /** Draws from a law with the services' random stream. */
  Sampler sampler(Law law) {
    // Some kinds may take no time, but the clock needs others that do.
    Engines.checkTime(
        "the mean service time", law.mean() == 0 ? system.service().mean() : law.mean());
    return isLean() ? law.leanSampler(luck) : law.sampler(luck);
  }

  double service(int kind) {
    return services.next(kind);
  }

  private boolean isLean() {
    return kindCount > MOST_TABLES;
  }
}
