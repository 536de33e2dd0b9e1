package qcs.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static qcs.Expect.assertRefused;
import static qcs.Qcs.*;
import static qcs.simulation.Systems.*;
import static qcs.system.Quantity.*;

import java.util.List;
import org.junit.jupiter.api.Test;
import qcs.QueueNetwork;
import qcs.law.Deterministic;
import qcs.simulation.Trace.Stay;
import qcs.simulation.statistics.Interval;
import qcs.solve.Result;
import qcs.solve.Status;
import qcs.solve.Value;
import qcs.system.JobKind;
import qcs.system.JobSystem;

/** Circuits over many pools, and networks of queues, against exact results. */
class ManyPoolsTest {
  private static final QueueNetwork COMPUTER =
      queueNetwork()
          .node("cpu", exponential(0.1), 1)
          .node("disk", exponential(0.3), 2)
          .route("cpu", "disk", 0.8)
          .route("disk", "cpu", 1);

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
    Result run = run(withoutQueue(line(0.5, 0.25)));
    assertAgrees(run.get(BLOCKING, 0), 1 - 1.5 / 2.5);
    assertAgrees(run.get(BLOCKING, 2), 1 - 1 / 2.5);
    assertAgrees(run.get(UTILISATION, 1), 1 / 2.5);
    assertThat(run.get(WAIT).interval().high()).isZero();
  }

  /**
   * A queue of the two short kinds that is never empty. With both in service the next waits for one
   * of them, and the chain of who is served has one busy for 2/3 of the time: 4/3 a unit of time.
   */
  @Test
  void theHeadOfTheLineOverloadsPoolsThatHaveTimeToSpare() {
    Value headroom = run(line(0.5, 0)).get(HEADROOM);
    assertAgrees(headroom, 4.0 / 3);
    assertThat(headroom.interval().relativeHalfWidth()).isLessThanOrEqualTo(0.003);
    JobSystem beyond = line(0.68, 0);
    assertThat(beyond.load()).isLessThan(0.7);
    assertThat(run(beyond).get(SOJOURN).value()).isInfinite();
    assertThat(run(line(0.65, 0)).status()).isEqualTo(Status.STABLE);
    // First fit makes them two M/M/1 queues.
    assertAgrees(run(ordered(beyond, FIRST_FIT), 1_000_000).get(SOJOURN), 1 / 0.32);
  }

  /** Six links are all idle too seldom for the circuit that needs the whole of each. */
  @Test
  void firstFitStarvesALongRouteAndServesTheRest() {
    Flow[] flows = new Flow[7];
    for (int pool = 0; pool < 6; pool++) {
      flows[pool] = new Flow(3, UNIT, 1, pool);
    }
    flows[6] = new Flow(0.05, UNIT, 4, 0, 1, 2, 3, 4, 5);
    JobSystem system = ordered(of(List.of(4, 4, 4, 4, 4, 4), flows), FIRST_FIT);
    assertThat(system.load()).isLessThan(0.81);
    Result run = run(system, 2_000_000);
    assertThat(run.status()).isEqualTo(Status.OVERLOADED);
    assertThat(run.get(WAIT, 6).value()).isInfinite();
    // Each link is then M/M/4 at 3 erlangs, where Erlang's C is 27/53.
    assertAgrees(run.get(SOJOURN, 0), 1 + 27.0 / 53);
  }

  @Test
  void anOverloadedPoolLeavesTheOthersServed() {
    JobSystem system =
        ordered(
            of(List.of(1, 1), new Flow(1.02, UNIT, 1, 0), new Flow(0.5, UNIT, 1, 1)), FIRST_FIT);
    Result kinds = run(system, 1_000_000);
    assertThat(kinds.status(0)).isEqualTo(Status.OVERLOADED);
    assertAgrees(kinds.get(THROUGHPUT, 0), 1);
    assertAgrees(kinds.get(SOJOURN, 1), 2);
  }

  @Test
  void aCircuitWithNoPoolNeverWaits() {
    Flow direct = new Flow(1, new Deterministic(3), 1);
    for (double rate : new double[] {0.5, 2}) {
      Result run = run(of(List.of(1), new Flow(rate, UNIT, 1, 0), direct));
      assertThat(run.get(SOJOURN, 1).interval()).isEqualTo(Interval.exact(3));
    }
    assertAgrees(
        run(of(List.of(1), new Flow(0.5, UNIT, 1, 0), direct)).get(SOJOURN), (1 + 3) / 1.5);
  }

  @Test
  void groupsAreReportedTogetherAndARareOneClaimsNothing() {
    JobSystem apart =
        withoutQueue(
            of(
                List.of(1, 1),
                new Flow(0.5, UNIT, 1, 0),
                new Flow(0.25, UNIT, 1, 1),
                new Flow(1e-12, UNIT, 1, 1)));
    List<JobKind> kinds =
        apart.kinds().stream()
            .map(k -> new JobKind(k.share(), 0, k.claims(), k.next(), 0, k.group() / 2))
            .toList();
    Result groups = run(new JobSystem(apart.source(), kinds, apart.queues(), apart.pools(), 0));
    assertAgrees(groups.get(BLOCKING, 0), (0.5 / 3 + 0.25 / 5) / 0.75);
    Interval rare = groups.get(BLOCKING, 1).interval();
    assertThat(List.of(rare.value(), rare.low(), rare.high()))
        .containsExactly(Double.NaN, 0.0, 1.0);
  }

  @Test
  void aCircuitCannotBeInterrupted() {
    assertRefused(() -> ring(4, 1, 1).order(SHORTEST_REMAINING), "cannot be interrupted");
  }

  /** Jackson: the nodes are M/M/1 at 4 and M/M/2 at 3.2 a unit of time. */
  @Test
  void anOpenNetwork() {
    Result run = run(COMPUTER.arrivals("cpu", 0.8), 1_000_000);
    assertAgrees(run.get(SOJOURN), 2.392584893);
    assertAgrees(run.get(THROUGHPUT), 0.8);
    assertAgrees(run.get(SOJOURN, 0), 1.0 / 6);
    assertAgrees(run.get(THROUGHPUT, 1), 3.2);
    assertAgrees(run.get(UTILISATION, 1), 0.48);
  }

  /** Gordon and Newell's product form, summed in full. */
  @Test
  void aClosedNetwork() {
    QueueNetwork closed =
        COMPUTER
            .node("desk", exponential(5), UNLIMITED)
            .route("cpu", "desk", 0.2)
            .route("desk", "cpu", 1)
            .population(10);
    Result run = run(closed, 1_000_000);
    assertAgrees(run.get(THROUGHPUT, 2), 1.252135456);
    assertAgrees(run.get(IN_SYSTEM, 1), 2.401799142);
    assertAgrees(run.get(SOJOURN), 10 / (5 * 1.252135456));
    assertAgrees(run.get(IN_SYSTEM), 10);
  }

  /** The first node sends a Poisson stream of rate 1 to the second, which is then M/M/1. */
  @Test
  void aNodeBehindAnOverloadedOneIsServed() {
    QueueNetwork network =
        queueNetwork()
            .node("slow", exponential(1), 1)
            .node("fast", exponential(0.5), 1)
            .route("slow", "fast", 1)
            .arrivals("slow", 3);
    Result run = run(network, 2_000_000);
    assertThat(run.get(SOJOURN).value()).isInfinite();
    assertAgrees(run.get(SOJOURN, 1), 1);
    assertAgrees(run.get(THROUGHPUT), 1);
    List<Stay> visits = Trace.of(run.system(), 1, 5, 0);
    assertThat(visits).hasSize(10).filteredOn(visit -> visit.kind() == 1).hasSize(5);
  }

  @Test
  void nodesWithNoRoutesDoNotBlockEachOther() {
    QueueNetwork apart =
        queueNetwork()
            .node("a", exponential(1), 1)
            .node("b", exponential(1), 1)
            .arrivals("a", 0.5)
            .arrivals("b", 0.5);
    assertAgrees(run(apart).get(SOJOURN), 2);
  }
}
