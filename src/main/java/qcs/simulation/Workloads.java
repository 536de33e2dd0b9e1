package qcs.simulation;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import qcs.simulation.engine.JobStreams;
import qcs.system.Claim;
import qcs.system.Discipline;
import qcs.system.JobKind;
import qcs.system.JobSystem;
import qcs.system.Traffic;

/**
 * The workloads that a system's {@link ControlVariates} follow, and the exact moments of what each
 * draw adds to them. Work is counted in mean holding times, so that no square overflows.
 */
final class Workloads {
  /** The controls grow with the square of this, and each costs a degree of freedom. */
  private static final int MOST = 3;

  /** A job's future work is summed over so many steps. Any value would leave the controls valid. */
  private static final int LOOK_AHEAD = 200;

  final int count;
  final double unit;
  final double rate;
  final double gapVariance;
  final boolean hasSteps;

  /** A job's work is not known on arrival if it depends on the state; the jobs are then counted. */
  final boolean countsJobs;

  /** A service that is acted out gives no control, so that the run owes nothing to its law. */
  final boolean drawsServices;

  /** For each kind, the workload that it belongs to, or −1, and its work for each unit of time. */
  final int[] workloadOf;

  final double[] sizes;

  /** The greatest rate at which each workload can fall. */
  final double[] fastest;

  /** The moments of the work that a step brings: from outside at 0, and from kind k at k + 1. */
  final double[][] means;

  final double[][] variances;
  private final double[][] future;

  /** The backlog of an overloaded group is left out, as it would drown the work of the others. */
  Workloads(JobSystem system, BitSet overloaded) {
    List<JobKind> kinds = system.kinds();
    unit = system.holding().mean();
    rate = system.rate();
    gapVariance = system.source().shape().scv();
    hasSteps = system.hasSteps();
    countsJobs = system.dependsOnState();
    drawsServices = system.effort() == 0;
    // Servers that each have a queue and share themselves drain at a rate that no count tells.
    Discipline discipline = system.queue().discipline();
    boolean drainsUnevenly = discipline.interrupts() && !discipline.conservesWork();
    List<Integer> busiest = hasSteps ? busiest(system) : List.of(0);
    count = busiest.size();
    workloadOf = kinds.stream().mapToInt(kind -> busiest.indexOf(kind.queue())).toArray();
    sizes =
        kinds.stream()
            .mapToDouble(
                k ->
                    overloaded.get(k.group()) || drainsUnevenly
                        ? 0
                        : k.claim().servers() * k.claim().pools().length() / unit)
            .toArray();
    double all = system.pools().stream().mapToDouble(size -> size).sum();
    fastest =
        busiest.stream()
            .mapToDouble(q -> (hasSteps ? system.pools().get(q) : all) / unit)
            .toArray();
    int origins = hasSteps ? kinds.size() + 1 : 1;
    means = new double[origins][count];
    variances = new double[origins][count];
    future = new double[kinds.size()][count];
    List<List<JobKind.Onward>> steps =
        IntStream.range(0, origins).mapToObj(origin -> steps(system, origin)).toList();
    for (int pass = hasSteps ? LOOK_AHEAD : 0; pass >= 0; pass--) {
      for (int origin = 0; origin < origins; origin++) {
        setMoments(kinds, origin, steps.get(origin));
      }
      for (int origin = 1; pass > 0 && origin < origins; origin++) {
        future[origin - 1] = means[origin].clone();
      }
    }
  }

  /** The number of controls: those of each kind of draw, and those of the two ends. */
  int controls() {
    return (count + 1) * (count + 2) + count * (count + 3) / 2;
  }

  /** What a job of this kind, with so much service left, adds to a workload. */
  double brought(int kind, double service, int workload) {
    return (workloadOf[kind] == workload ? sizes[kind] * service : 0) + future[kind][workload];
  }

  private void setMoments(List<JobKind> kinds, int origin, List<JobKind.Onward> steps) {
    for (int i = 0; i < count; i++) {
      double mean = 0;
      double square = 0;
      for (JobKind.Onward step : steps) {
        Claim claim = kinds.get(step.kind()).claim();
        double expected = brought(step.kind(), claim.meanHolding(), i);
        double own = expected - future[step.kind()][i];
        mean += step.share() * expected;
        square += step.share() * (expected * expected + own * own * claim.holding().scv());
      }
      means[origin][i] = mean;
      variances[origin][i] = square - mean * mean;
    }
  }

  private static List<JobKind.Onward> steps(JobSystem system, int origin) {
    return origin > 0
        ? JobStreams.onward(system, origin - 1)
        : IntStream.range(0, system.kinds().size())
            .mapToObj(kind -> new JobKind.Onward(kind, system.kinds().get(kind).share()))
            .toList();
  }

  private static List<Integer> busiest(JobSystem system) {
    Traffic traffic = Traffic.of(system);
    return IntStream.range(0, system.queues().size())
        .boxed()
        .sorted(Comparator.comparingDouble(node -> -traffic.demand(node)))
        .limit(MOST)
        .toList();
  }
}
