package qcs.queueing.product;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import qcs.queueing.QueueSpec;
import qcs.queueing.Status;
import qcs.work.Limit;
import qcs.work.Numbers;
import qcs.work.Require;

/**
 * The flows of a network, from the traffic equations λ = γ + λP. They hold for any service laws.
 */
public final class Traffic {
  /** Shares that sum to within this of 1 leave nothing. */
  private static final double ROUNDING = 1e-9;

  private final NetworkSpec network;
  private final int size;

  /** The nodes that a job can reach from each, itself included. */
  private final BitSet[] reach;

  private final BitSet visited = new BitSet();
  private final double[] visits;

  /** The rate at which jobs come to each node of an open network. */
  private final double[] inflows;

  private Traffic(NetworkSpec network) {
    this.network = network;
    size = network.nodes().size();
    reach = closure(network.routes());
    if (network.closed()) {
      visits = closedVisits();
      inflows = new double[size];
    } else {
      double total = Arrays.stream(network.arrivals()).sum();
      double[] offered = openRates();
      visits = Arrays.stream(offered).map(rate -> rate / total).toArray();
      inflows = throttled(offered);
    }
  }

  /**
   * Solves the traffic equations.
   *
   * @throws IllegalArgumentException if the network is too large, is neither open nor closed or is
   *     both, routes over all the jobs of a node, is open and traps jobs, or is closed and loses
   *     jobs or falls apart
   */
  public static Traffic of(NetworkSpec network) {
    Require.count("the number of nodes", network.nodes().size(), 1, Limit.QUEUE_NODES);
    if (network.closed() == Arrays.stream(network.arrivals()).anyMatch(rate -> rate > 0)) {
      throw new IllegalArgumentException(
          "a network must be open, with arrivals(name, rate) above 0, or closed, with population(n), but this one has "
              + (network.closed() ? "both" : "neither"));
    }
    if (network.closed()) {
      Require.count("population of a network", network.population(), 1, Limit.NETWORK_POPULATION);
    }
    for (int node = 0; node < network.nodes().size(); node++) {
      double routed = Arrays.stream(network.routes()[node]).sum();
      if (routed > 1 + ROUNDING || (network.closed() && routed < 1 - ROUNDING)) {
        throw Require.refusal(
            "the sum of the shares routed from \"" + network.nodes().get(node).name() + '"',
            network.closed() ? "1, since no job leaves a closed network" : "at most 1",
            Numbers.rounded(routed, 10));
      }
    }
    return new Traffic(network);
  }

  /** A job's mean visits to a node: from entry to exit, or between two to the {@link #home}. */
  public double visits(int node) {
    return visits[node];
  }

  /** The first node to which the jobs of a closed network keep coming back. */
  public int home() {
    return visited.nextSetBit(0);
  }

  /** The first node with the most work for each server; empty if no visited node has a limit. */
  public OptionalInt bottleneck() {
    return IntStream.range(0, size)
        .filter(node -> demand(node) > 0)
        .boxed()
        .max(Comparator.comparingDouble(this::demand))
        .map(OptionalInt::of)
        .orElseGet(OptionalInt::empty);
  }

  /** ρ of a node in an open network. An overloaded node passes on only what it serves. */
  public double load(int node) {
    return load(node, inflows[node]);
  }

  /** The rate at which a node of an open network serves. */
  public double throughput(int node) {
    return inflows[node] / Math.max(1, load(node));
  }

  /** The rate at which jobs leave an open network. */
  public double throughput() {
    return status() == Status.STABLE
        ? Arrays.stream(network.arrivals()).sum()
        : IntStream.range(0, size).mapToDouble(node -> throughput(node) * leaving(node)).sum();
  }

  /** Whether a node keeps up, as those of a closed network always do. */
  public Status status(int node) {
    return load(node) < 1 ? Status.STABLE : Status.OVERLOADED;
  }

  /** Whether every node keeps up. */
  public Status status() {
    return IntStream.range(0, size).allMatch(node -> load(node) < 1)
        ? Status.STABLE
        : Status.OVERLOADED;
  }

  /** The work that a job brings to each server of the bottleneck. */
  public double busiestDemand() {
    return bottleneck().stream().mapToDouble(this::demand).sum();
  }

  /** The work that a job brings to each server of a node. */
  double demand(int node) {
    return load(node, visits[node]);
  }

  /** Its rounding is that of the equations, so that a load of just 1 counts as overload. */
  private double load(int node, double rate) {
    NetworkSpec.Node queue = network.nodes().get(node);
    double load = QueueSpec.load(rate, queue.service().mean(), queue.servers());
    return Math.abs(load - 1) < 1e-12 ? 1 : load;
  }

  private double leaving(int node) {
    double rest = 1 - Arrays.stream(network.routes()[node]).sum();
    return rest > ROUNDING ? rest : 0;
  }

  private double[] openRates() {
    IntStream.range(0, size)
        .filter(node -> network.arrivals()[node] > 0)
        .forEach(node -> visited.or(reach[node]));
    for (int node : visited.stream().toArray()) {
      if (reach[node].stream().allMatch(next -> leaving(next) == 0)) {
        throw new IllegalArgumentException(
            "a job at \""
                + name(node)
                + "\" can never leave; route less than all the jobs of a node on its way, or close the network with population(n) in place of its arrivals");
      }
    }
    return flows(network.arrivals(), node -> true);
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
    double[] others = flows(network.routes()[home()], node -> node != home());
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
      double[] sources = network.arrivals().clone();
      for (int node = 0; node < size; node++) {
        double load = load(node, rates[node]);
        guess.set(node, load > 1);
        for (int next = 0; load > 1 && next < size; next++) {
          sources[next] += rates[node] / load * network.routes()[node][next];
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
    RealMatrix equations = MatrixUtils.createRealIdentityMatrix(size);
    for (int from : visited.stream().filter(passesOn).toArray()) {
      for (int to = 0; to < size; to++) {
        equations.addToEntry(to, from, -network.routes()[from][to]);
      }
    }
    double[] rates =
        new LUDecomposition(equations, 0).getSolver().solve(new ArrayRealVector(sources)).toArray();
    Arrays.setAll(rates, node -> visited.get(node) ? Math.max(0, rates[node]) : 0);
    return rates;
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
    return network.nodes().get(node).name();
  }
}
