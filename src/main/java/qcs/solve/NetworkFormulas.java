package qcs.solve;

import static java.lang.Double.NaN;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import qcs.queueing.Method;
import qcs.queueing.QueueMeans;
import qcs.queueing.Status;
import qcs.queueing.order.KindMeans;
import qcs.queueing.product.NetworkSpec;
import qcs.queueing.product.ProductForm;
import qcs.queueing.product.Traffic;

/** The formulas for a network of queues, whose kinds are the visits to its nodes. */
final class NetworkFormulas {
  private NetworkFormulas() {}

  /** The product form if it holds. Otherwise an open network still has its exact flows. */
  static Optional<Formulas> of(NetworkSpec network) {
    Traffic traffic = Traffic.of(network);
    Optional<ProductForm> product = ProductForm.solve(network);
    if (product.isPresent()) {
      return Optional.of(exact(product.get(), traffic));
    }
    if (network.closed()) {
      return Optional.empty();
    }
    List<KindMeans> nodes =
        IntStream.range(0, network.nodes().size())
            .mapToObj(
                node -> new KindMeans(traffic.status(node), NaN, NaN, traffic.throughput(node)))
            .toList();
    double time = traffic.status() == Status.STABLE ? NaN : Double.POSITIVE_INFINITY;
    QueueMeans means = new QueueMeans(time, time, NaN, 0, traffic.throughput(), Method.SIMULATED);
    return Optional.of(new Formulas(traffic.status(), means, Optional.empty(), 0, nodes));
  }

  private static Formulas exact(ProductForm product, Traffic traffic) {
    List<KindMeans> nodes =
        product.nodes().stream()
            .map(
                node ->
                    new KindMeans(
                        node.status(), node.meanWait(), node.meanSojourn(), node.throughput()))
            .toList();
    double wait =
        IntStream.range(0, nodes.size())
            .mapToDouble(i -> traffic.visits(i) * nodes.get(i).meanWait())
            .sum();
    QueueMeans means =
        new QueueMeans(wait, product.meanSojourn(), NaN, 0, product.throughput(), Method.EXACT);
    return new Formulas(traffic.status(), means, Optional.empty(), 0, nodes);
  }
}
