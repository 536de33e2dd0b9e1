package qcs.simulation.engine;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.IdentityHashMap;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.jspecify.annotations.Nullable;
import qcs.event.Clock;
import qcs.law.Law;
import qcs.law.Sampler;
import qcs.system.Claim;
import qcs.system.Source;
import qcs.work.Require;

/**
 * The random input of one history. Arrivals, kinds, services and patience each have their own
 * stream, so that both engines and all disciplines meet the same jobs (common random numbers).
 */
public class JobStream {
  /** Times that differ by no more than a few roundings are equal. */
  static final double ROUNDING = 0x1p-50;

  /** Gaps with atoms make ties between sums of thousands of terms, each of which was rounded. */
  private static final double SUMMED_ROUNDING = 0x1p-40;

  /** The clock must resolve this share of the mean gap between arrivals. */
  private static final double RESOLUTION = 1e-3;

  /** More kinds than this do without a table for each, which would not fit in a cache. */
  private static final int MOST_TABLES = 100;

  final JobStreams shared;

  /** For routing, and for the choices of a discipline. */
  final UniformRandomProvider choices;

  final UniformRandomProvider services;
  private final Sampler gaps;

  /** What turns a draw of the source's shape into a gap. */
  private final double scale;

  private final @Nullable DemandClock demand;
  private final DiscreteSampler kinds;
  private final UniformRandomProvider deadlines;
  private final @Nullable Sampler[] byKind;
  private final IdentityHashMap<Claim, Sampler> byClaim = new IdentityHashMap<>();

  JobStream(JobStreams shared, Streams streams, double phase) {
    this.shared = shared;
    Source source = shared.system.source();
    // A law whose mean is the gap, but for rounding, keeps its very times, and so its ties.
    double ratio = shared.meanGap / source.shape().mean();
    scale = Math.abs(ratio - 1) < ROUNDING ? 1 : ratio;
    gaps = source.shape().sampler(streams.child(0).random());
    demand = source.varies() ? new DemandClock(source.demand(), phase) : null;
    services = streams.child(1).random();
    kinds = shared.kindSampler.withUniformRandomProvider(kindDraws(streams));
    deadlines = streams.child(3).random();
    choices = streams.child(4).random();
    byKind = new Sampler[shared.kinds.length];
  }

  /** Each arrival takes one uniform of these, and is of the kind in whose share that falls. */
  public static UniformRandomProvider kindDraws(Streams streams) {
    return streams.child(2).random();
  }

  Clock newClock() {
    boolean ties = shared.system.source().shape().hasAtoms() || shared.meanGap == 0;
    return new Clock(origin(), ties ? SUMMED_ROUNDING : ROUNDING);
  }

  /** The time within the demand's period at which the stream begins. */
  public final double origin() {
    return demand == null ? 0 : demand.origin;
  }

  /** A gap between arrivals at the mean demand, or the pause of a member of a population. */
  final double gap() {
    return scale * gaps.sample();
  }

  final void fillGaps(double[] drawn, int count) {
    gaps.fill(drawn, 0, count);
    for (int i = 0; i < count; i++) {
      drawn[i] *= scale;
    }
  }

  /** The time of the arrival that follows after such a gap, under the demand as it is now. */
  double after(double now, double gap) {
    if (demand == null) {
      return now + gap;
    }
    if (Math.ulp(now) > RESOLUTION * shared.meanGap) {
      throw Require.refusal(
          "a pause in the demand", "short enough for a clock to tell requests apart after it", now);
    }
    return now + demand.stretch(gap);
  }

  final int kind() {
    return byKind.length == 1 ? 0 : kinds.sample();
  }

  /** The kind as which a job goes on after its service, or −1 if it leaves. */
  final int next(int kind) {
    double[] cumulative = shared.cumulative[kind];
    double uniform = cumulative.length == 0 ? 1 : choices.nextDouble();
    for (int i = 0; i < cumulative.length; i++) {
      if (uniform < cumulative[i]) {
        return shared.targets[kind][i];
      }
    }
    return -1;
  }

  /** The holding time of a job of a kind that has one claim. */
  double service(int kind) {
    return samplerOf(kind).sample();
  }

  final double service(Claim claim) {
    return byClaim.computeIfAbsent(claim, same -> sampler(same.holding())).sample();
  }

  final Sampler samplerOf(int kind) {
    Sampler sampler = byKind[kind];
    if (sampler == null) {
      sampler = sampler(shared.kinds[kind].claim().holding());
      byKind[kind] = sampler;
    }
    return sampler;
  }

  final Sampler patience(@Nullable Law law) {
    return law == null ? () -> POSITIVE_INFINITY : law.sampler(deadlines);
  }

  private Sampler sampler(Law law) {
    // Some kinds may take no time, but the clock needs others that do.
    JobStreams.checkTime(
        "the mean service time", law.mean() == 0 ? shared.meanHolding : law.mean());
    return byKind.length > MOST_TABLES ? law.leanSampler(services) : law.sampler(services);
  }
}
