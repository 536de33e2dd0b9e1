package qcs.queueing.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;
import static qcs.queueing.QueueSpec.UNLIMITED;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import qcs.law.Exponential;
import qcs.law.Uniform;
import qcs.queueing.QueueMeans;
import qcs.queueing.QueueSpec;
import qcs.queueing.QueueTheory;
import qcs.queueing.Status;
import qcs.queueing.product.NetworkSpec.Node;

class ProductFormTest {
  private static final List<Node> COMPUTER =
      List.of(
          node("cpu", 0.1, 1),
          node("disk", 0.3, 2),
          new Node("desk", new Uniform(0, 10), UNLIMITED));

  private static Node node(String name, double mean, int servers) {
    return new Node(name, new Exponential(mean), servers);
  }

  private static NetworkSpec closed(List<Node> nodes, int jobs, double[]... routes) {
    return new NetworkSpec(nodes, routes, new double[nodes.size()], jobs);
  }

  private static NetworkSpec open(double rate, double[]... routes) {
    return new NetworkSpec(COMPUTER, routes, row(rate, 0, 0), UNLIMITED);
  }

  private static double[] row(double... values) {
    return values;
  }

  private static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, withinPercentage(1e-6));
  }

  /** The values are from the whole Markov chain, solved by brute force. */
  @Test
  void aClosedNetwork() {
    NetworkSpec network = closed(COMPUTER, 10, row(0, 0.8, 0.2), row(1, 0, 0), row(1, 0, 0));
    ProductForm form = ProductForm.solve(network).orElseThrow();
    assertClose(form.nodes().get(2).throughput(), 1.252135456);
    assertClose(form.nodes().get(1).meanInSystem(), 2.401799142);
    assertClose(form.meanSojourn(), 10 / (5 * 1.252135456));
    assertThat(Traffic.of(network).bottleneck()).hasValue(1);
  }

  @Test
  void anOpenNetwork() {
    NetworkSpec network = open(0.8, row(0, 0.8, 0), row(1, 0, 0), row(0, 0, 1));
    assertClose(ProductForm.solve(network).orElseThrow().meanSojourn(), 2.392584893);
    assertClose(Traffic.of(network).visits(1), 4);
    assertThat(Traffic.of(network).visits(2)).isZero();
  }

  /** The disk serves 20/3, so the processor gets 3 + 20/3 and keeps up, though it is offered 15. */
  @Test
  void anOverloadedNodePassesOnOnlyWhatItServes() {
    ProductForm form =
        ProductForm.solve(open(3, row(0, 0.8, 0), row(1, 0, 0), row(0, 0, 0))).orElseThrow();
    assertThat(form.nodes())
        .extracting(NodeMeans::status)
        .containsExactly(Status.STABLE, Status.OVERLOADED, Status.STABLE);
    assertClose(form.nodes().get(0).meanInSystem(), 29);
    assertClose(form.throughput(), 0.2 * 29 / 3);
    assertThat(form.meanSojourn()).isInfinite();
  }

  /** Mean-value analysis has no digits left at these sizes. */
  @ParameterizedTest
  @CsvSource({"1, 1, 3", "10, 2, 10", "2000, 15, 100", "10000, 5000, 1", "10000, 100, 100"})
  void twoNodesAreMachineRepair(int jobs, int servers, double upTime) {
    List<Node> nodes = List.of(node("repair", 1, servers), node("up", upTime, UNLIMITED));
    NodeMeans repair =
        ProductForm.solve(closed(nodes, jobs, row(0, 1), row(1, 0))).orElseThrow().nodes().get(0);
    QueueSpec queue = new QueueSpec(1 / upTime, new Exponential(1), servers).withPopulation(jobs);
    QueueMeans chain = QueueTheory.best(queue, Optional.empty()).orElseThrow().means();
    assertClose(repair.throughput(), chain.throughput());
    assertClose(repair.meanSojourn(), chain.meanSojourn());
  }

  /** Each node's law is found on its own, so these sums test the convolution. */
  @ParameterizedTest
  @CsvSource({"1, 1000", "3, 1", "7, 40", "12, 3000"})
  void aRingKeepsItsJobsAndItsFlow(int size, int jobs) {
    List<Node> nodes =
        IntStream.range(0, size)
            .mapToObj(i -> node("n" + i, 1 + i * i * 0.9, i == 5 ? UNLIMITED : 1 + i * i))
            .toList();
    double[][] routes = new double[size][size];
    IntStream.range(0, size).forEach(i -> routes[i][(i + 1) % size] = 1);
    ProductForm form = ProductForm.solve(closed(nodes, jobs, routes)).orElseThrow();
    assertClose(form.nodes().stream().mapToDouble(NodeMeans::meanInSystem).sum(), jobs);
    form.nodes().forEach(node -> assertClose(node.throughput(), form.throughput()));
  }

  @Test
  void aNodeThatJobsOnlyLeaveEndsUpEmpty() {
    NetworkSpec network = closed(COMPUTER, 2, row(0, 1, 0), row(0, 0, 1), row(0, 1, 0));
    ProductForm form = ProductForm.solve(network).orElseThrow();
    assertThat(form.nodes().get(0).meanInSystem()).isZero();
    assertClose(form.meanSojourn(), 5.3);
  }

  @Test
  void aQueueThatIsNotExponentialHasNoProductForm() {
    List<Node> nodes = List.of(new Node("lathe", new Uniform(0, 1), 2));
    assertThat(ProductForm.solve(closed(nodes, 3, row(1)))).isEmpty();
    assertClose(ProductForm.solve(closed(nodes, 2, row(1))).orElseThrow().throughput(), 4);
  }

  @Test
  void refusesWhatHasNoSteadyState() {
    double[] toCpu = row(1, 0, 0);
    assertRefused(open(1, row(0, 0.8, 0.3), toCpu, toCpu), "\"cpu\"", "at most 1", "1.1");
    assertRefused(open(1, row(0, 0.5, 0), row(0, 1, 0), toCpu), "\"disk\"", "never leave");
    assertRefused(open(0, row(0, 0.5, 0), toCpu, toCpu), "neither");
    assertRefused(closed(COMPUTER, 5, row(0, 0.8, 0), toCpu, toCpu), "\"cpu\"", "closed", "0.8");
    assertRefused(
        closed(COMPUTER, 5, row(0, 1, 0), toCpu, row(0, 0, 1)), "\"cpu\"", "\"desk\"", "one piece");
    assertRefused(closed(COMPUTER, 10_001, toCpu, toCpu, toCpu), "population", "10,000");
  }

  private static void assertRefused(NetworkSpec network, String... words) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Traffic.of(network))
        .withMessageContainingAll(words);
  }
}
