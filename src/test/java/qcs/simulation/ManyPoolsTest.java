package qcs.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static qcs.Expect.assertRefused;
import static qcs.queueing.Order.*;
import static qcs.queueing.QueueSpec.UNLIMITED;
import static qcs.simulation.Systems.*;

import java.util.List;
import org.junit.jupiter.api.Test;
import qcs.law.Deterministic;
import qcs.law.Exponential;
import qcs.queueing.Status;
import qcs.queueing.product.NetworkSpec;
import qcs.queueing.product.NetworkSpec.Node;
import qcs.simulation.Outcome.Measures;
import qcs.simulation.Trace.Stay;
import qcs.simulation.statistics.Interval;
import qcs.system.JobKind;
import qcs.system.JobSystem;

/** Circuits over many pools, and networks of queues, against exact results. */
class ManyPoolsTest {
  private static final Node CPU = new Node("cpu", new Exponential(0.1), 1);
  private static final Node DISK = new Node("disk", new Exponential(0.3), 2);

  /** Two links of one server, each with its own traffic, and traffic that crosses both. */
  private static JobSystem line(double own, double crossing) {
    return of(
        List.of(1, 1),
        new Flow(own, UNIT, 1, 0),
        new Flow(own, UNIT, 1, 1),
        new Flow(crossing, UNIT, 1, 0, 1));
  }

  /** The five states weigh 1, 1/2, 1/2, 1/4 and, for the long circuit, 1/4. */
  @Test
  void withNoQueueTheLawIsAProduct() {
    Outcome run = run(line(0.5, 0.25).withoutQueue());
    assertAgrees(run.byKind().get(0).blockingProbability(), 1 - 1.5 / 2.5);
    assertAgrees(run.byKind().get(2).blockingProbability(), 1 - 1 / 2.5);
    assertAgrees(run.byPool().get(1).utilisation(), 1 / 2.5);
    assertThat(run.all().meanWait().high()).isZero();
  }

  /**
   * A queue of the two short kinds that is never empty. With both in service the next waits for one
   * of them, and the chain of who is served has one busy for 2/3 of the time: 4/3 a unit of time.
   */
  @Test
  void theHeadOfTheLineOverloadsPoolsThatHaveTimeToSpare() {
    Interval headroom = Simulator.headroom(line(0.5, 0));
    assertAgrees(headroom, 4.0 / 3);
    assertThat(headroom.relativeHalfWidth()).isLessThanOrEqualTo(0.003);
    JobSystem beyond = line(0.68, 0);
    assertThat(beyond.load()).isLessThan(0.7);
    assertThat(run(beyond).meanSojourn().value()).isInfinite();
    assertThat(run(line(0.65, 0)).status()).isEqualTo(Status.STABLE);
    // First fit makes them two M/M/1 queues.
    assertAgrees(run(beyond.withOrder(FIRST_FIT), 1_000_000).meanSojourn(), 1 / 0.32);
  }

  /** Six links are all idle too seldom for the circuit that needs the whole of each. */
  @Test
  void firstFitStarvesALongRouteAndServesTheRest() {
    Flow[] flows = new Flow[7];
    for (int pool = 0; pool < 6; pool++) {
      flows[pool] = new Flow(3, UNIT, 1, pool);
    }
    flows[6] = new Flow(0.05, UNIT, 4, 0, 1, 2, 3, 4, 5);
    JobSystem system = of(List.of(4, 4, 4, 4, 4, 4), flows).withOrder(FIRST_FIT);
    assertThat(system.load()).isLessThan(0.81);
    Outcome run = run(system, 1_000_000);
    assertThat(run.status()).isEqualTo(Status.OVERLOADED);
    assertThat(run.byKind().get(6).meanWait().value()).isInfinite();
    // Each link is then M/M/4 at 3 erlangs, where Erlang's C is 27/53.
    assertAgrees(run.byKind().get(0).meanSojourn(), 1 + 27.0 / 53);
  }

  @Test
  void anOverloadedPoolLeavesTheOthersServed() {
    JobSystem system =
        of(List.of(1, 1), new Flow(1.02, UNIT, 1, 0), new Flow(0.5, UNIT, 1, 1))
            .withOrder(FIRST_FIT);
    List<Measures> kinds = run(system).byKind();
    assertThat(kinds.get(0).status()).isEqualTo(Status.OVERLOADED);
    assertAgrees(kinds.get(0).throughput(), 1);
    assertAgrees(kinds.get(1).meanSojourn(), 2);
  }

  @Test
  void aCircuitWithNoPoolNeverWaits() {
    Flow direct = new Flow(1, new Deterministic(3), 1);
    for (double rate : new double[] {0.5, 2}) {
      Outcome run = run(of(List.of(1), new Flow(rate, UNIT), direct));
      assertThat(run.byKind().get(1).meanSojourn()).isEqualTo(Interval.exact(3));
    }
    assertAgrees(run(of(List.of(1), new Flow(0.5, UNIT), direct)).meanSojourn(), (1 + 3) / 1.5);
  }

  @Test
  void groupsAreReportedTogetherAndARareOneClaimsNothing() {
    JobSystem apart =
        of(
                List.of(1, 1),
                new Flow(0.5, UNIT, 1, 0),
                new Flow(0.25, UNIT, 1, 1),
                new Flow(1e-12, UNIT, 1, 1))
            .withoutQueue();
    List<JobKind> kinds = apart.kinds();
    List<Measures> groups =
        run(apart.withKinds(
                List.of(kinds.get(0).inGroup(0), kinds.get(1).inGroup(0), kinds.get(2).inGroup(1))))
            .byKind();
    assertAgrees(groups.get(0).blockingProbability(), (0.5 / 3 + 0.25 / 5) / 0.75);
    Interval rare = groups.get(1).blockingProbability();
    assertThat(List.of(rare.value(), rare.low(), rare.high()))
        .containsExactly(Double.NaN, 0.0, 1.0);
  }

  @Test
  void aCircuitCannotBeInterrupted() {
    assertRefused(() -> run(line(0.1, 0.1).withOrder(SHORTEST_REMAINING)), "FIFO or FIRST_FIT");
  }

  /** Jackson: the nodes are M/M/1 at 4 and M/M/2 at 3.2 a unit of time. */
  @Test
  void anOpenNetwork() {
    double[][] routes = {{0, 0.8}, {1, 0}};
    NetworkSpec network =
        new NetworkSpec(List.of(CPU, DISK), routes, new double[] {0.8, 0}, UNLIMITED);
    Outcome run = run(JobSystem.of(network), 1_000_000);
    assertAgrees(run.meanSojourn(), 2.392584893);
    assertAgrees(run.all().throughput(), 0.8);
    assertAgrees(run.byKind().get(0).meanSojourn(), 1.0 / 6);
    assertAgrees(run.byPool().get(1).measures().throughput(), 3.2);
    assertAgrees(run.byPool().get(1).utilisation(), 0.48);
  }

  /** Gordon and Newell's product form, summed in full. */
  @Test
  void aClosedNetwork() {
    Node desk = new Node("desk", new Exponential(5), UNLIMITED);
    double[][] routes = {{0, 0.8, 0.2}, {1, 0, 0}, {1, 0, 0}};
    JobSystem system =
        JobSystem.of(new NetworkSpec(List.of(CPU, DISK, desk), routes, new double[3], 10));
    Outcome run = run(system, 1_000_000);
    assertAgrees(run.byKind().get(2).throughput(), 1.252135456);
    assertAgrees(run.byKind().get(1).meanInSystem(), 2.401799142);
    assertAgrees(run.meanSojourn(), 10 / (5 * 1.252135456));
    assertAgrees(run.all().meanInSystem(), 10);
  }

  /** The first node sends a Poisson stream of rate 1 to the second, which is then M/M/1. */
  @Test
  void aNodeBehindAnOverloadedOneIsServed() {
    List<Node> nodes =
        List.of(new Node("slow", UNIT, 1), new Node("fast", new Exponential(0.5), 1));
    double[][] routes = {{0, 1}, {0, 0}};
    JobSystem system = JobSystem.of(new NetworkSpec(nodes, routes, new double[] {3, 0}, UNLIMITED));
    Outcome run = run(system, 1_000_000);
    assertThat(run.meanSojourn().value()).isInfinite();
    assertAgrees(run.byKind().get(1).meanSojourn(), 1);
    assertAgrees(run.all().throughput(), 1);
    List<Stay> visits = Simulator.trace(system, RunPlan.DEFAULT, 5);
    assertThat(visits).hasSize(10).filteredOn(visit -> visit.kind() == 1).hasSize(5);
  }

  @Test
  void nodesWithNoRoutesDoNotBlockEachOther() {
    List<Node> nodes = List.of(new Node("a", UNIT, 1), new Node("b", UNIT, 1));
    NetworkSpec apart =
        new NetworkSpec(nodes, new double[2][2], new double[] {0.5, 0.5}, UNLIMITED);
    assertAgrees(run(JobSystem.of(apart)).meanSojourn(), 2);
  }
}
