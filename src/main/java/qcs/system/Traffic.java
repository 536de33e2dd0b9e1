package qcs.system;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import qcs.queueing.QueueSpec;
import qcs.work.Numbers;
import qcs.work.Require;

/**
 * The flows of a network of queues, from the traffic equations λ = γ + λP. They hold for any
 * service laws, as long as no job is lost.
 */
public final class Traffic {
  /** Shares that sum to within this of 1 leave nothing. */
  private static final double ROUNDING = 1e-9;

  private final JobSystem system;
  private final int size;
  private final double[][] routes;
  private final double[] arrivals;

  /** The nodes that a job can reach from each, itself included. */
  private final BitSet[] reach;

  private final BitSet visited = new BitSet();
  private final double[] visits;

  /** The rate at which jobs come to each node of an open network. */
  private final double[] inflows;

  private Traffic(JobSystem system) {
    this.system = system;
    size = system.kinds().size();
    routes = new double[size][size];
    boolean open = system.source().isOpen();
    for (int node = 0; node < size; node++) {
      double[] shares = routes[node];
      system.kinds().get(node).next().forEach(next -> shares[next.kind()] += next.share());
      double routed = Arrays.stream(shares).sum();
      if (routed > 1 + ROUNDING || (!open && routed < 1 - ROUNDING)) {
        throw Require.refusal(
            "the sum of the shares routed from \"" + name(node) + '"',
            open ? "at most 1" : "1, since no job leaves a closed network",
            Numbers.rounded(routed, 10));
      }
    }
    arrivals =
        system.kinds().stream().mapToDouble(k -> open ? k.share() * system.rate() : 0).toArray();
    reach = closure(routes);
    double[] rates = open ? openRates() : closedVisits();
    visits = open ? Arrays.stream(rates).map(rate -> rate / system.rate()).toArray() : rates;
    inflows = open ? throttled(rates) : new double[size];
  }

  /**
   * Solves the traffic equations.
   *
   * @throws IllegalArgumentException if the network routes more than all the jobs of a node, is
   *     open and traps jobs, or is closed and loses jobs or falls apart
   */
  public static Traffic of(JobSystem system) {
    return new Traffic(system);
  }

  /** The share of the jobs that go from each node to each. Nobody may change it. */
  public double[][] routes() {
    return routes;
  }

  /** A job's mean visits to a node: from entry to exit, or between two to the {@link #home}. */
  public double visits(int node) {
    return visits[node];
  }

  /** The mean service time of all those visits together. */
  public double meanService() {
    return IntStream.range(0, size).mapToDouble(node -> visits[node] * service(node)).sum();
  }

  /** The first node to which the jobs of a closed network keep coming back. */
  public int home() {
    return visited.nextSetBit(0);
  }

  /** The work that a job brings to each server of a node. */
  public double demand(int node) {
    return load(node, visits[node]);
  }

  /** The nodes that tie for the greatest demand; none if every visited node is a pure delay. */
  public int[] bottlenecks() {
    double most = IntStream.range(0, size).mapToDouble(this::demand).max().orElse(0);
    return IntStream.range(0, size)
        .filter(node -> most > 0 && demand(node) >= most * (1 - ROUNDING))
        .toArray();
  }

  /** The load of a node in an open network. An overloaded node passes on only what it serves. */
  public double load(int node) {
    return load(node, inflows[node]);
  }

  /**
   * Whether the equations give what a node of an open network serves. An overloaded node whose
   * order favours short jobs serves more of them than 1/E[T] for each server, and passes them on.
   */
  public boolean knowsThroughput(int node) {
    return IntStream.range(0, size)
        .noneMatch(
            from ->
                reach[from].get(node)
                    && load(from) >= 1
                    && !system.queues().get(from).discipline().basis().ignoresSize());
  }

  /** Whether they give that for every node, and so for the whole. */
  public boolean knowsThroughput() {
    return IntStream.range(0, size).allMatch(this::knowsThroughput);
  }

  /** Whether they give what comes to it, and so its load. */
  public boolean knowsLoad(int node) {
    return IntStream.range(0, size)
        .allMatch(from -> routes[from][node] == 0 || knowsThroughput(from));
  }

  /** The rate at which a node of an open network serves. */
  public double throughput(int node) {
    return inflows[node] / Math.max(1, load(node));
  }

  /** The rate at which jobs leave an open network. */
  public double throughput() {
    return IntStream.range(0, size).allMatch(node -> load(node) < 1)
        ? system.rate()
        : IntStream.range(0, size).mapToDouble(node -> throughput(node) * leaving(node)).sum();
  }

  /** Its rounding is that of the equations, so that a load of just 1 counts as overload. */
  private double load(int node, double rate) {
    double load = QueueSpec.load(rate, service(node), system.pools().get(node));
    return Math.abs(load - 1) < 1e-12 ? 1 : load;
  }

  private double service(int node) {
    return system.kinds().get(node).claim().holding().mean();
  }

  private double leaving(int node) {
    double rest = 1 - Arrays.stream(routes[node]).sum();
    return rest > ROUNDING ? rest : 0;
  }

  private double[] openRates() {
    IntStream.range(0, size)
        .filter(node -> arrivals[node] > 0)
        .forEach(node -> visited.or(reach[node]));
    for (int node : visited.stream().toArray()) {
      if (reach[node].stream().allMatch(next -> leaving(next) == 0)) {
        throw new IllegalArgumentException(
            "a job at \""
                + name(node)
                + "\" can never leave; route less than all the jobs of a node on its way, or close the network with population(n) in place of its arrivals");
      }
    }
    return flows(arrivals, node -> true);
  }

  /** A cycle is a job that starts at home, and ends when it is routed there. */
  private double[] closedVisits() {
    visited.set(0, size);
    Arrays.stream(reach).forEach(visited::and);
    if (visited.isEmpty()) {
      int[] bySize =
          IntStream.range(0, size)
              .boxed()
              .sorted(Comparator.comparingInt(node -> reach[node].cardinality()))
              .mapToInt(node -> node)
              .toArray();
      int apart =
          Arrays.stream(bySize)
              .filter(node -> !reach[node].get(bySize[0]))
              .findFirst()
              .orElseThrow();
      throw new IllegalArgumentException(
          "a closed network must be in one piece, but no route leads from \""
              + name(bySize[0])
              + "\" to \""
              + name(apart)
              + "\" or back");
    }
    double[] others = flows(routes[home()], node -> node != home());
    others[home()] = 1;
    return others;
  }

  /**
   * Solves λ = γ + min(λ, sµ)P, guessing anew which nodes are overloaded (Goodman and Massey 1984).
   */
  private double[] throttled(double[] offered) {
    double[] rates = offered;
    BitSet overloaded = new BitSet();
    for (int round = 0; round <= size; round++) {
      BitSet guess = new BitSet();
      double[] sources = arrivals.clone();
      for (int node = 0; node < size; node++) {
        double load = load(node, rates[node]);
        guess.set(node, load > 1);
        for (int next = 0; load > 1 && next < size; next++) {
          sources[next] += rates[node] / load * routes[node][next];
        }
      }
      if (guess.equals(overloaded)) {
        break;
      }
      overloaded = guess;
      rates = flows(sources, node -> !guess.get(node));
    }
    return rates;
  }

  /** Solves λ = γ + λP, in which only some nodes pass their jobs on. */
  private double[] flows(double[] sources, IntPredicate passesOn) {
    DMatrixRMaj equations = CommonOps_DDRM.identity(size);
    for (int from : visited.stream().filter(passesOn).toArray()) {
      for (int to = 0; to < size; to++) {
        equations.add(to, from, -routes[from][to]);
      }
    }
    DMatrixRMaj rates = new DMatrixRMaj(size, 1);
    CommonOps_DDRM.solve(equations, new DMatrixRMaj(sources), rates);
    return IntStream.range(0, size)
        .mapToDouble(node -> visited.get(node) ? Math.max(0, rates.get(node)) : 0)
        .toArray();
  }

  /** Warshall's algorithm. */
  private static BitSet[] closure(double[][] routes) {
    BitSet[] reach = new BitSet[routes.length];
    for (int from = 0; from < routes.length; from++) {
      reach[from] = new BitSet();
      for (int to = 0; to < routes.length; to++) {
        reach[from].set(to, to == from || routes[from][to] > 0);
      }
    }
    for (int via = 0; via < routes.length; via++) {
      for (BitSet from : reach) {
        if (from.get(via)) {
          from.or(reach[via]);
        }
      }
    }
    return reach;
  }

  private String name(int node) {
    return system.queues().get(node).name();
  }
}
