package qcs.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static qcs.Internals.best;
import static qcs.Internals.exact;
import static qcs.Qcs.*;
import static qcs.system.Quantity.*;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import qcs.Expect;
import qcs.QueueNetwork;
import qcs.system.Traffic;

class ProductFormTest {
  private static final QueueNetwork COMPUTER =
      queueNetwork()
          .node("cpu", exponential(0.1), 1)
          .node("disk", exponential(0.3), 2)
          .node("desk", uniform(0, 10), UNLIMITED);
  private static final List<String> NAMES = List.of("cpu", "disk", "desk");

  private static QueueNetwork routed(double[]... routes) {
    QueueNetwork network = COMPUTER;
    for (int from = 0; from < 3; from++) {
      for (int to = 0; to < 3; to++) {
        network = network.route(NAMES.get(from), NAMES.get(to), routes[from][to]);
      }
    }
    return network;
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
    Result result = best(routed(row(0, 0.8, 0.2), row(1, 0, 0), row(1, 0, 0)).population(10));
    assertClose(exact(result, THROUGHPUT, 2), 1.252135456);
    assertClose(exact(result, IN_SYSTEM, 1), 2.401799142);
    assertClose(exact(result, SOJOURN, ALL), 10 / (5 * 1.252135456));
    assertThat(Traffic.of(result.system()).bottlenecks()).containsExactly(1);
  }

  @Test
  void anOpenNetwork() {
    Result result = best(routed(row(0, 0.8, 0), row(1, 0, 0), row(0, 0, 1)).arrivals("cpu", 0.8));
    assertClose(exact(result, SOJOURN, ALL), 2.392584893);
    assertClose(Traffic.of(result.system()).visits(1), 4);
    assertThat(Traffic.of(result.system()).visits(2)).isZero();
  }

  /** The disk serves 20/3, so the processor gets 3 + 20/3 and keeps up, though it is offered 15. */
  @Test
  void anOverloadedNodePassesOnOnlyWhatItServes() {
    Result result = best(routed(row(0, 0.8, 0), row(1, 0, 0), row(0, 0, 0)).arrivals("cpu", 3));
    assertThat(IntStream.range(0, 3).mapToObj(result::status))
        .containsExactly(Status.STABLE, Status.OVERLOADED, Status.STABLE);
    assertClose(exact(result, IN_SYSTEM, 0), 29);
    assertClose(exact(result, THROUGHPUT, ALL), 0.2 * 29 / 3);
    assertThat(exact(result, SOJOURN, ALL)).isInfinite();
  }

  /** Mean-value analysis has no digits left at these sizes. */
  @ParameterizedTest
  @CsvSource({"1, 1, 3", "10, 2, 10", "2000, 15, 100", "10000, 5000, 1", "10000, 100, 100"})
  void twoNodesAreMachineRepair(int jobs, int servers, double upTime) {
    Result network =
        best(
            queueNetwork()
                .node("repair", exponential(1), servers)
                .node("up", exponential(upTime), UNLIMITED)
                .route("repair", "up", 1)
                .route("up", "repair", 1)
                .population(jobs));
    Result chain = best(queue(1 / upTime, exponential(1), servers).population(jobs));
    assertClose(exact(network, THROUGHPUT, 0), exact(chain, THROUGHPUT, ALL));
    assertClose(exact(network, SOJOURN, 0), exact(chain, SOJOURN, ALL));
  }

  /** Each node's law is found on its own, so these sums test the convolution. */
  @ParameterizedTest
  @CsvSource({"1, 1000", "3, 1", "7, 40", "12, 3000"})
  void aRingKeepsItsJobsAndItsFlow(int size, int jobs) {
    QueueNetwork ring = queueNetwork().population(jobs);
    for (int i = 0; i < size; i++) {
      ring =
          ring.node("n" + i, exponential(1 + i * i * 0.9), i == 5 ? UNLIMITED : 1 + i * i)
              .route("n" + i, "n" + (i + 1) % size, 1);
    }
    Result result = best(ring);
    assertClose(
        IntStream.range(0, size).mapToDouble(node -> exact(result, IN_SYSTEM, node)).sum(), jobs);
    IntStream.range(0, size)
        .forEach(
            node -> assertClose(exact(result, THROUGHPUT, node), exact(result, THROUGHPUT, ALL)));
  }

  @Test
  void aNodeThatJobsOnlyLeaveEndsUpEmpty() {
    Result result = best(routed(row(0, 1, 0), row(0, 0, 1), row(0, 1, 0)).population(2));
    assertThat(exact(result, IN_SYSTEM, 0)).isZero();
    assertClose(exact(result, SOJOURN, ALL), 5.3);
  }

  @Test
  void aQueueThatIsNotExponentialHasNoProductForm() {
    QueueNetwork lathe = queueNetwork().node("lathe", uniform(0, 1), 2).route("lathe", "lathe", 1);
    assertThat(best(lathe.population(3)).byFormula(THROUGHPUT, ALL)).isNull();
    assertClose(exact(best(lathe.population(2)), THROUGHPUT, ALL), 4);
  }

  @Test
  void refusesWhatHasNoSteadyState() {
    double[] toCpu = row(1, 0, 0);
    Expect.assertRefused(
        routed(row(0, 0.8, 0.3), toCpu, toCpu).arrivals("cpu", 1)::load,
        "\"cpu\"",
        "at most 1",
        "1.1");
    Expect.assertRefused(
        routed(row(0, 0.5, 0), row(0, 1, 0), toCpu).arrivals("cpu", 1)::load,
        "\"disk\"",
        "never leave");
    Expect.assertRefused(routed(row(0, 0.5, 0), toCpu, toCpu)::load, "neither");
    Expect.assertRefused(
        routed(row(0, 0.8, 0), toCpu, toCpu).population(5)::load, "\"cpu\"", "closed", "0.8");
    Expect.assertRefused(
        routed(row(0, 1, 0), toCpu, row(0, 0, 1)).population(5)::load,
        "\"cpu\"",
        "\"desk\"",
        "one piece");
    Expect.assertRefused(() -> COMPUTER.population(10_001), "population", "10,000");
  }
}
