package qcs;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static qcs.Expect.assertRefused;
import static qcs.Expect.assertRelative;
import static qcs.Expect.notesOf;
import static qcs.Qcs.*;

import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

/** The long decimals are the project's reference values, from the networks' full Markov chains. */
class QueueNetworkTest {
  private static final QueueNetwork MACHINE =
      queueNetwork()
          .node("cpu", exponential(0.1), 1)
          .node("disk", exponential(0.3), 2)
          .route("cpu", "disk", 0.8)
          .route("disk", "cpu", 1);
  private static final QueueNetwork OPEN = MACHINE.arrivals("cpu", 0.8);
  private static final QueueNetwork CLOSED =
      MACHINE
          .route("cpu", "desk", 0.2)
          .route("desk", "cpu", 1)
          .node("desk", exponential(5), UNLIMITED)
          .population(10);

  @Test
  void anOpenNetworkIsExactAndNamesItsBottleneck() {
    assertRelative(OPEN.meanSojourn(), 2.392584893, 1e-7);
    // Each job visits the cpu 1/(1 − 0.8) times, and the disk once less.
    assertRelative(OPEN.load(), 0.8 * 4 * 0.3 / 2, 1e-12);
    assertThat(OPEN.metrics().getString(0, "bottleneck")).isEqualTo("disk");
    assertThat(OPEN.byNode().stringColumn("method")).containsOnly("exact");
    assertRelative(OPEN.simulate().meanSojourn().value(), 2.392584893, 0.02);
  }

  @Test
  void aClosedNetworkAgreesWithItsSimulationAtEachNode() {
    assertRelative(CLOSED.throughput("desk"), 1.252135456, 1e-7);
    assertRelative(CLOSED.meanInSystem("disk"), 2.401799142, 1e-7);
    Table exact = CLOSED.byNode();
    Table run = CLOSED.simulation().precision(0.003).run().byNode();
    assertRelative(exact.doubleColumn("in_system").sum(), 10, 1e-9);
    for (int node = 0; node < 3; node++) {
      assertRelative(
          run.doubleColumn("sojourn").get(node), exact.doubleColumn("sojourn").get(node), 0.03);
    }
  }

  /** Behind M/D/1, a faster constant server never has a queue: Pollaczek–Khinchine plus 0.5. */
  @Test
  void withNoProductFormItIsSimulatedButItsFlowsAreExact() {
    QueueNetwork line =
        queueNetwork()
            .node("a", deterministic(1), 1)
            .node("b", deterministic(0.5), 1)
            .route("a", "b", 1)
            .arrivals("a", 0.5);
    assertRelative(line.meanSojourn(), 2, 0.02);
    assertThat(notesOf(line::meanSojourn)).hasSize(1);
    assertThat(line.byNode().stringColumn("method")).containsOnly("simulated");
    assertThat(line.throughput("b")).isEqualTo(0.5);
    assertThat(notesOf(() -> line.throughput("b"))).isEmpty();
  }

  @Test
  void itIsSweptIntoOverloadNodeByNode() {
    Table table = OPEN.vary(LOAD, 0.5, 1.1).metrics();
    assertRelative(table.doubleColumn("load").get(0), 0.5, 1e-12);
    assertThat(table.stringColumn("status")).containsExactly("stable", "overloaded");
    assertThat(table.doubleColumn("sojourn").get(1)).isEqualTo(POSITIVE_INFINITY);
    assertThat(OPEN.arrivals("cpu", 2).byNode().stringColumn("status"))
        .containsExactly("stable", "overloaded");
    assertThat(CLOSED.vary(POPULATION, 1, 10).metrics().doubleColumn("in_system"))
        .containsExactly(1.0, 10.0);
  }

  @Test
  void aTraceFollowsEachJobFromNodeToNode() {
    Table trace = OPEN.simulation().trace(20);
    Table longest =
        trace.where(
            trace
                .intColumn("request")
                .isEqualTo(trace.intColumn("request").get(trace.rowCount() - 1)));
    assertThat(longest.getString(0, "node")).isEqualTo("cpu");
    assertThat(longest.doubleColumn("arrival").asList().subList(1, longest.rowCount()))
        .isNotEmpty()
        .isEqualTo(longest.doubleColumn("end").asList().subList(0, longest.rowCount() - 1));
  }

  /**
   * Detailed balance gives 8 : 4 : 1 for the rates, and 2 : 1 for the steps after the first state.
   */
  @Test
  void aMarkovChainIsSimulatedAsOneJobInANetwork() {
    MarkovChain rates = markovChain(new double[][] {{-1, 1, 0}, {2, -3, 1}, {0, 4, -4}});
    Table states = rates.simulate().byNode();
    assertRelative(states.doubleColumn("in_system").get(2), 1 / 13.0, 0.05);
    assertThat(states.doubleColumn("in_system_high").get(2)).isBetween(0.07, 0.085);
    assertThat(rates.simulation().trace(5).stringColumn("node")).contains("0", "1");
    MarkovChain steps = markovChain(new double[][] {{0, 1, 0}, {0, 0.75, 0.25}, {0, 0.5, 0.5}});
    assertRelative(steps.simulate().byNode().doubleColumn("in_system").get(1), 2 / 3.0, 0.02);
    assertRefused(markovChain(new double[][] {{1, 0}, {0, 1}})::simulation, "closed classes");
  }

  @Test
  void aSlipIsNamed() {
    assertRefused(() -> OPEN.route("cpu", "dsik", 0.1).meanSojourn(), "dsik", "[cpu, disk]");
    assertRefused(() -> OPEN.throughput("desk"), "desk", "[cpu, disk]");
    assertRefused(() -> OPEN.route("cpu", "disk", 80), "share", "80");
    assertRefused(MACHINE::meanSojourn, "arrivals(name, rate)", "population(n)");
    assertRefused(() -> CLOSED.vary(RATE, 1), "POPULATION");
  }
}
