package qcs.queueing;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import qcs.work.Cancellation;
import qcs.work.Progress;

/**
 * A closed network by Buzen's (1973) convolution. A state's chance is the product over the nodes of
 * f(k) = Dᵏ / Π min(j, s), for k jobs at a node with the demand D (Gordon and Newell 1967). All
 * weights are logarithms, and nothing is subtracted, so no size costs digits.
 */
public final class Convolution {
  /** The logarithm of a term that does not count beside 1. */
  private static final double NEGLIGIBLE = -40;

  private final List<Integer> pools;
  private final int jobs;

  /** ln f of each node. */
  private final double[][] weights;

  private final double[][] marginals;
  private final int[] visited;

  private Convolution(double[] demands, List<Integer> pools, int jobs) {
    this.pools = pools;
    this.jobs = jobs;
    int size = demands.length;
    visited = IntStream.range(0, size).filter(node -> demands[node] > 0).toArray();
    weights = new double[size][jobs + 1];
    marginals = new double[size][0];
    // In units of the largest demand on a server the logarithms stay small.

    double unit =
        Arrays.stream(visited)
            .mapToDouble(node -> demands[node] / servers(node))
            .max()
            .orElseThrow();
    for (int node : visited) {
      for (int k = 1; k <= jobs; k++) {
        weights[node][k] =
            weights[node][k - 1] + Math.log(demands[node] / unit / Math.min(k, servers(node)));
      }
    }
  }

  /** The chance of each number of jobs at each node. A node that no job visits has none. */
  public static double[][] marginals(double[] demands, List<Integer> servers, int jobs) {
    Convolution convolution = new Convolution(demands, servers, jobs);
    double[] noNodes = new double[jobs + 1];
    Arrays.fill(noNodes, 1, noNodes.length, NEGATIVE_INFINITY);
    try (Progress progress = Progress.start("Solving the network")) {
      convolution.solve(0, convolution.visited.length, noNodes, progress);
    }
    return convolution.marginals;
  }

  /** Each node needs the weights of all the others together. Halving shares that work. */
  private void solve(int from, int to, double[] outside, Progress progress) {
    if (to - from == 1) {
      marginals[visited[from]] = marginal(weights[visited[from]], outside);
      progress.reached((double) to / visited.length);
      return;
    }
    int middle = (from + to) / 2;
    solve(from, middle, with(middle, to, outside), progress);
    solve(middle, to, with(from, middle, outside), progress);
  }

  private double[] marginal(double[] own, double[] others) {
    double[] logs = new double[jobs + 1];
    Arrays.setAll(logs, k -> own[k] + others[jobs - k]);
    double largest = Arrays.stream(logs).max().orElseThrow();
    double[] chances = Arrays.stream(logs).map(log -> Math.exp(log - largest)).toArray();
    double total = Arrays.stream(chances).sum();
    return Arrays.stream(chances).map(chance -> chance / total).toArray();
  }

  private double[] with(int from, int to, double[] others) {
    double[] together = others;
    for (int i = from; i < to; i++) {
      together =
          together[jobs] == NEGATIVE_INFINITY
              ? weights[visited[i]]
              : convolve(visited[i], together);
    }
    return together;
  }

  /**
   * Σₖ f(k)·g(n − k). The terms with all servers busy follow from those for n − 1. The rest have
   * one peak, which moves up with n, and only those near it count.
   */
  private double[] convolve(int node, double[] others) {
    double[] own = weights[node];
    int servers = servers(node);
    double ratio = own[servers] - own[servers - 1];
    double[] together = new double[jobs + 1];
    double allBusy = NEGATIVE_INFINITY;
    int peak = 0;
    for (int n = 0; n <= jobs; n++) {
      Cancellation.check();
      int last = Math.min(n, servers - 1);
      while (peak < last && own[peak + 1] + others[n - peak - 1] >= own[peak] + others[n - peak]) {
        peak++;
      }
      double largest = own[peak] + others[n - peak];
      double sum = 1;
      for (int step = -1; step <= 1; step += 2) {
        double term = 0;
        for (int k = peak + step; k >= 0 && k <= last && term > NEGLIGIBLE; k += step) {
          term = own[k] + others[n - k] - largest;
          sum += Math.exp(term);
        }
      }
      if (n >= servers) {
        allBusy = logSum(allBusy + ratio, own[servers] + others[n - servers]);
      }
      together[n] = logSum(allBusy, largest + Math.log(sum));
    }
    return together;
  }

  private int servers(int node) {
    return Math.min(jobs, pools.get(node));
  }

  private static double logSum(double a, double b) {
    return Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));
  }
}
