package qcs.simulation.engine;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;
import qcs.event.Clock;
import qcs.system.JobKind;
import qcs.system.JobSystem;
import qcs.work.Require;

/** Makes the job streams of one system, for any thread, and holds the tables that they share. */
public final class JobStreams {
  /** Times stay so far within the range of a double that a clock cannot overflow. */
  private static final double LONGEST_TIME = 1e280;

  /** At a rate of 0, jobs come so many service times apart that none meets another. */
  private static final double ALONE = 1e15;

  /** With so many cells, few of them hold two kinds, and a draw seldom has to search. */
  private static final double GUIDE_CELLS = 512;

  final JobSystem system;
  final JobKind[] kinds;
  final double meanGap;
  final double meanHolding;
  final boolean dependsOnState;
  final SharedStateDiscreteSampler kindSampler;

  /** For each kind, where its jobs go next, and the share that goes there or to an earlier one. */
  final int[][] targets;

  final double[][] cumulative;

  /** Builds the tables, and refuses a system whose times a clock cannot hold. */
  public JobStreams(JobSystem system) {
    this.system = system;
    kinds = system.kinds().toArray(JobKind[]::new);
    meanHolding = system.holding().mean();
    meanGap = system.rate() > 0 ? 1 / system.rate() : ALONE * meanHolding;
    if (meanGap > 0 || system.source().isOpen()) {
      checkTime("the mean time between arrivals", meanGap);
    }
    dependsOnState = system.dependsOnState();
    double[] shares = Arrays.stream(kinds).mapToDouble(JobKind::share).toArray();
    double cellsEach = Math.max(1, GUIDE_CELLS / shares.length);
    kindSampler = GuideTableDiscreteSampler.of(new Streams(0).random(), shares, cellsEach);
    targets = new int[kinds.length][];
    cumulative = new double[kinds.length][];
    for (int kind = 0; kind < kinds.length; kind++) {
      List<JobKind.Onward> next = onward(system, kind);
      targets[kind] = next.stream().mapToInt(JobKind.Onward::kind).toArray();
      cumulative[kind] = next.stream().mapToDouble(JobKind.Onward::share).toArray();
      for (int i = 1; i < next.size(); i++) {
        cumulative[kind][i] += cumulative[kind][i - 1];
      }
    }
  }

  /** The next steps of a kind. In a closed network a job that comes home leaves, and comes anew. */
  public static List<JobKind.Onward> onward(JobSystem system, int kind) {
    return system.kinds().get(kind).next().stream()
        .filter(to -> system.source().isOpen() || system.kinds().get(to.kind()).share() == 0)
        .toList();
  }

  /** A new stream, from the time by which this share of the jobs of a demand's period have come. */
  public JobStream open(Streams streams, double phase) {
    return new JobStream(this, streams, phase);
  }

  /** A stream of these very arrivals, which are in order, and service times. */
  public JobStream replaying(Streams streams, double[] arrivals, double[] times) {
    return new JobStream(this, streams, 0) {
      private final double origin = arrivals.length == 0 ? 0 : Math.min(0, arrivals[0]);
      private int next = -1;

      @Override
      Clock newClock() {
        return new Clock(origin, ROUNDING);
      }

      @Override
      double after(double now, double gap) {
        return ++next < arrivals.length ? arrivals[next] - origin : POSITIVE_INFINITY;
      }

      @Override
      double service(int kind) {
        return times[next];
      }
    };
  }

  static void checkTime(String name, double time) {
    if (!(time > 1 / LONGEST_TIME && time < LONGEST_TIME)) {
      throw Require.refusal(name, "between 1e-280 and 1e280 to be simulated", time);
    }
  }
}
