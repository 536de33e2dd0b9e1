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
 * The jobs of one history. Arrivals, kinds and services each have their own random stream, so both
 * engines meet the same jobs, however many they draw at once.
 */
final class JobStream {
  /** The clock must resolve this share of the mean gap between arrivals. */
  private static final double RESOLUTION = 1e-3;

  /** The time within the demand's period at which the clock shows 0. */
  final double origin;

  private final JobSystem system;
  private final double meanGap;
  private final ZigguratSampler.Exponential gaps;
  private final @Nullable DoubleUnaryOperator warp;
  private final DiscreteSampler kinds;
  private final UniformRandomProvider luck;
  private final @Nullable Sampler[] services;
  private double clock;

  /** A {@code warp} changes each gap between arrivals. */
  JobStream(Engines engines, Streams streams, @Nullable DoubleUnaryOperator warp) {
    this.warp = warp;
    system = engines.system;
    meanGap = engines.meanGap;
    origin = warp instanceof DemandClock demand ? demand.origin : 0;
    gaps = ZigguratSampler.Exponential.of(streams.child(0).random());
    luck = streams.child(1).random();
    kinds = engines.kinds.withUniformRandomProvider(streams.child(2).random());
    services = new Sampler[system.kinds().size()];
  }

  /** Writes the arrivals and kinds of the next jobs, and their services unless a rule sets them. */
  void fill(Block block) {
    double time = clock;
    for (int i = 0; i < block.size; i++) {
      double gap = meanGap * gaps.sample();
      time += warp == null ? gap : warp.applyAsDouble(gap);
      block.arrivals[i] = time;
    }
    clock = time;
    if (Math.ulp(time) > RESOLUTION * meanGap) {
      throw Require.refusal(
          "a pause in the demand",
          "short enough for a clock to tell requests apart after it",
          time);
    }
    for (int i = 0; services.length > 1 && i < block.size; i++) {
      block.kinds[i] = kinds.sample();
    }
    if (system.rule() == null && services.length == 1) {
      service(0).fill(block.services, 0, block.size);
    } else if (system.rule() == null) {
      for (int i = 0; i < block.size; i++) {
        block.services[i] = service(block.kinds[i]).sample();
      }
    }
  }

  /** Draws from a law with the services' random stream. */
  Sampler sampler(Law law) {
    Engines.checkTime("the mean service time", law.mean());
    return law.sampler(luck);
  }

  private Sampler service(int kind) {
    Sampler sampler = services[kind];
    if (sampler == null) {
      sampler = sampler(system.kinds().get(kind).service());
      services[kind] = sampler;
    }
    return sampler;
  }
}
