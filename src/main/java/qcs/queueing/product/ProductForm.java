package qcs.queueing.product;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import qcs.law.Exponential;
import qcs.queueing.QueueSpec;
import qcs.queueing.QueueTheory;
import qcs.queueing.Status;

/**
 * The exact steady state of a network in which each node is exponential, or has a server for every
 * job (Baskett, Chandy, Muntz and Palacios 1975).
 *
 * @param throughput the rate at which jobs leave; if closed, that of the {@link Traffic#home} node
 * @param meanSojourn from entry to exit; if closed, between two visits to that node
 */
public record ProductForm(List<NodeMeans> nodes, double throughput, double meanSojourn) {
  /**
   * Solves a network. It is empty if the network must be simulated.
   *
   * @throws IllegalArgumentException as {@link Traffic#of} does
   */
  public static Optional<ProductForm> solve(NetworkSpec network) {
    Traffic traffic = Traffic.of(network);
    for (int i = 0; i < network.nodes().size(); i++) {
      NetworkSpec.Node node = network.nodes().get(i);
      if (traffic.visits(i) > 0
          && node.servers() < network.population()
          && !(node.service() instanceof Exponential)) {
        return Optional.empty();
      }
    }
    return Optional.of(
        network.closed() ? gordonNewell(network, traffic) : jackson(network, traffic));
  }

  /** Each node is M/M/s at the rate that the traffic equations give it (Jackson 1957). */
  private static ProductForm jackson(NetworkSpec network, Traffic traffic) {
    List<NodeMeans> nodes = new ArrayList<>();
    double sojourn = 0;
    for (int i = 0; i < network.nodes().size(); i++) {
      NetworkSpec.Node node = network.nodes().get(i);
      QueueSpec queue = new QueueSpec(traffic.throughput(i), node.service(), node.servers());
      double wait =
          traffic.status(i) == Status.STABLE
              ? QueueTheory.best(queue, Optional.empty()).orElseThrow().meanWait()
              : Double.POSITIVE_INFINITY;
      nodes.add(means(node, queue.arrivalRate(), wait));
      sojourn += traffic.visits(i) * nodes.get(i).meanSojourn();
    }
    return new ProductForm(nodes, traffic.throughput(), sojourn);
  }

  /** The means of each node come from the law of the number of jobs at it. */
  private static ProductForm gordonNewell(NetworkSpec network, Traffic traffic) {
    double[][] laws = Convolution.marginals(network, traffic);
    List<NodeMeans> nodes = new ArrayList<>();
    for (int i = 0; i < laws.length; i++) {
      NetworkSpec.Node node = network.nodes().get(i);
      double[] law = laws[i];
      double busy =
          IntStream.range(0, law.length)
              .mapToDouble(n -> Math.min(n, node.servers()) * law[n])
              .sum();
      double waiting =
          IntStream.range(0, law.length)
              .mapToDouble(n -> Math.max(0, n - node.servers()) * law[n])
              .sum();
      double throughput = busy / node.service().mean();
      nodes.add(means(node, throughput, waiting == 0 ? 0 : waiting / throughput));
    }
    double cycles = nodes.get(traffic.home()).throughput();
    return new ProductForm(nodes, cycles, network.population() / cycles);
  }

  private static NodeMeans means(NetworkSpec.Node node, double throughput, double wait) {
    double service = node.service().mean();
    return new NodeMeans(
        Double.isFinite(wait) ? Status.STABLE : Status.OVERLOADED,
        throughput,
        Math.min(1, QueueSpec.load(throughput, service, node.servers())),
        wait,
        wait + service);
  }
}
