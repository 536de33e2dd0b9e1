package qcs.queueing.order;

import qcs.law.Atoms;
import qcs.law.CommonGrid;
import qcs.work.Bisection;

/**
 * The shortest first and the shortest remaining in M/G/1. Here ρ(x) is the load of the requests up
 * to the size x. Under overload those with ρ(x) &lt; 1 are still served (Bansal and Harchol-Balter
 * 2001).
 */
public final class SizeOrder {
  private final CommonGrid grid;
  private final Atoms sizes;
  private final boolean preemptive;

  /** Entry i is for the sizes before the i-th: ρ, and Σλx² over those of them that are served. */
  private final double[] loads;

  private final double[] squares;

  /** The rate at which the i-th size and all longer ones are served. */
  private final double[] longer;

  /** ∫ρ(t)/(1 − ρ(t)) dt up to the i-th size: the time for which such a request is interrupted. */
  private final double[] interrupted;

  /** The kinds on their grid, at this load. Only the waits need one server and Poisson arrivals. */
  public SizeOrder(double load, CommonGrid grid, boolean preemptive) {
    this.grid = grid;
    sizes = grid.all();
    this.preemptive = preemptive;
    int count = sizes.size();
    loads = new double[count + 1];
    squares = new double[count + 1];
    longer = new double[count + 1];
    interrupted = new double[count + 1];
    // A grid's mean is not quite the law's, and near overload it is the load that counts.
    double rate = load / sizes.expect(size -> size);
    for (int i = 0; i < count; i++) {
      double sum = loads[i] + rate * sizes.mass(i) * sizes.time(i);
      loads[i + 1] = i == count - 1 ? load : Math.min(load, sum);
    }
    for (int i = 0; i < count; i++) {
      double size = sizes.time(i);
      longer[i] = rate * sizes.mass(i) * shareAt(size);
      squares[i + 1] = squares[i] + longer[i] * size * size;
      interrupted[i + 1] = interruptedUpTo(i, size);
    }
    for (int i = count - 1; i >= 0; i--) {
      longer[i] += longer[i + 1];
    }
  }

  /** The mean wait of a kind. */
  public double meanWait(int kind) {
    return grid.parts().get(kind).expect(this::waitAt);
  }

  /** Whether even the longest jobs of a kind lie below the size at which the load reaches 1. */
  public boolean isStable(int kind) {
    return loads[upTo(grid.parts().get(kind).longest())] < 1;
  }

  /** The share of a kind's jobs that are served. */
  public double servedShare(int kind) {
    return isStable(kind) ? 1 : grid.parts().get(kind).expect(this::shareAt);
  }

  /**
   * The share that is served of jobs which raise the load of those before them from one value to
   * another.
   */
  public static double servedShare(double before, double after) {
    return before >= 1 ? 0 : after <= 1 ? 1 : (1 - before) / (after - before);
  }

  /**
   * The wait of the size x is W₀ / (1 − ρ(x−))(1 − ρ(x)). Without interruptions W₀ = λE[T²]/2
   * (Phipps 1956). With them W₀ = λE[min(T, x)²]/2, and they add to it (Schrage and Miller 1966).
   */
  private double waitAt(double size) {
    int below = below(size);
    int upTo = upTo(size);
    if (loads[upTo] >= 1) {
      return Double.POSITIVE_INFINITY;
    }
    double ahead = preemptive ? squares[upTo] + longer[upTo] * size * size : squares[sizes.size()];
    double untilStart = ahead / (2 * (1 - loads[below]) * (1 - loads[upTo]));
    return preemptive ? untilStart + interruptedUpTo(below, size) : untilStart;
  }

  private double interruptedUpTo(int below, double size) {
    return below == 0
        ? 0
        : interrupted[below] + (size - sizes.time(below - 1)) * loads[below] / (1 - loads[below]);
  }

  private double shareAt(double size) {
    return servedShare(loads[below(size)], loads[upTo(size)]);
  }

  private int below(double size) {
    return Bisection.firstInt(0, sizes.size(), i -> sizes.time(i) >= size);
  }

  private int upTo(double size) {
    return Bisection.firstInt(0, sizes.size(), i -> sizes.time(i) > size);
  }
}
