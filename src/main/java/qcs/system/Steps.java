package qcs.system;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import qcs.queueing.product.NetworkSpec;
import qcs.queueing.product.Traffic;

/** A network of queues as a system in which kind i is a visit to pool i, and back. */
final class Steps {
  private Steps() {}

  static JobSystem system(NetworkSpec network) {
    int home = Traffic.of(network).home();
    double rate = Arrays.stream(network.arrivals()).sum();
    List<JobKind> kinds =
        IntStream.range(0, network.nodes().size())
            .mapToObj(
                node -> {
                  double closed = node == home ? 1 : 0;
                  double share = network.closed() ? closed : network.arrivals()[node] / rate;
                  return new JobKind(share, network.nodes().get(node).service())
                      .holding(1, node)
                      .then(onward(network.routes()[node], node));
                })
            .toList();
    return JobSystem.of(
        network.closed() ? Source.closed(network.population()) : Source.poisson(rate),
        kinds,
        network.nodes().stream().map(NetworkSpec.Node::servers).toList());
  }

  /** The way back to itself is always listed, so that even a node with no route is a step. */
  private static List<JobKind.Onward> onward(double[] shares, int from) {
    return IntStream.range(0, shares.length)
        .filter(to -> shares[to] > 0 || to == from)
        .mapToObj(to -> new JobKind.Onward(to, shares[to]))
        .toList();
  }

  static Traffic traffic(JobSystem system) {
    int size = system.kinds().size();
    double[][] routes = new double[size][size];
    double[] arrivals = new double[size];
    NetworkSpec.Node[] nodes = new NetworkSpec.Node[size];
    for (int node = 0; node < size; node++) {
      JobKind kind = system.kinds().get(node);
      for (JobKind.Onward next : kind.next()) {
        routes[node][next.kind()] += next.share();
      }
      arrivals[node] = system.source().isOpen() ? system.rate() * kind.share() : 0;
      nodes[node] = new NetworkSpec.Node("node " + node, kind.service(), system.pools().get(node));
    }
    int population = system.source().population();
    return Traffic.of(new NetworkSpec(List.of(nodes), routes, arrivals, population));
  }
}
