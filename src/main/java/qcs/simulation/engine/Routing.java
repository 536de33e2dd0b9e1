package qcs.simulation.engine;

import java.util.List;
import java.util.stream.IntStream;
import qcs.system.JobKind;
import qcs.system.JobSystem;

/** Where a job goes after each step. */
final class Routing {
  /** It leaves. */
  static final int OUT = -1;

  /** Of each kind, with {@link #OUT} last. */
  private final int[][] targets;

  /** The share that goes to each target or to one before it. */
  private final double[][] shares;

  /** In a closed network a job that comes back to where it began has left, and comes anew. */
  Routing(JobSystem system) {
    List<JobKind> kinds = system.kinds();
    targets = new int[kinds.size()][];
    shares = new double[kinds.size()][];
    for (int kind = 0; kind < targets.length; kind++) {
      List<JobKind.Onward> next =
          kinds.get(kind).next().stream()
              .filter(to -> to.share() > 0)
              .filter(to -> system.source().isOpen() || kinds.get(to.kind()).share() == 0)
              .toList();
      targets[kind] =
          IntStream.concat(next.stream().mapToInt(JobKind.Onward::kind), IntStream.of(OUT))
              .toArray();
      shares[kind] = next.stream().mapToDouble(JobKind.Onward::share).toArray();
      for (int i = 1; i < next.size(); i++) {
        shares[kind][i] += shares[kind][i - 1];
      }
    }
  }

  /** The next kind that a uniform number from 0 up to 1 stands for, found by counting signs. */
  int after(int kind, double uniform) {
    int index = 0;
    for (double share : shares[kind]) {
      index += (int) (~Double.doubleToRawLongBits(uniform - share) >>> 63);
    }
    return targets[kind][index];
  }
}
