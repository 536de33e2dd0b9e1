package qcs.solve;

import static qcs.Qcs.*;
import static qcs.simulation.Systems.assertAgrees;
import static qcs.system.Quantity.*;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import qcs.Internals;
import qcs.QueueModel;
import qcs.QueueNetwork;
import qcs.Service;
import qcs.queueing.Order;
import qcs.simulation.RunPlan;
import qcs.system.Quantity;

/** Each exact result against the simulator, which shares none of its mathematics. */
class SimulatorAgreementTest {
  private static final RunPlan PLAN = new RunPlan(1, 0.01, 200_000, 1, false);
  private static final Service UNIT = exponential(1);
  private static final Service EVEN = uniform(0.5, 1.5);

  private static QueueModel kinds(
      double rate, int servers, Order order, Service urgent, Service other) {
    return queue(servers, jobs(0.4 * rate, urgent), jobs(0.6 * rate, other)).order(order);
  }

  static List<QueueModel> cases() {
    Service bursts = hyperexponential(1, 3);
    List<QueueModel> cases =
        new ArrayList<>(
            List.of(
                queue(2, erlang(3, 1), 3).arrivalShape(bursts),
                queue(2, erlang(2, 1), 2).capacity(5).arrivalShape(bursts),
                queue(2.2, UNIT, 3).arrivalShape(deterministic(1)),
                queue(2.2, UNIT, 3).arrivalShape(pareto(1, 50, 1.5)),
                queue(
                    0.7,
                    law(new org.apache.commons.math3.distribution.WeibullDistribution(1.5, 1)),
                    1),
                queue(5, EVEN, UNLIMITED).arrivalShape(bursts),
                queue(3, UNIT, 2).patience(exponential(0.5)),
                queue(3, UNIT, 2).capacity(4).patience(exponential(2)),
                queue(0.3, UNIT, 2).population(10),
                queue(0.3, UNIT, 2).capacity(5).population(10).patience(UNIT),
                queue(0.5, EVEN, 2).capacity(2).population(5),
                kinds(1.3, 3, PROCESSOR_SHARING, EVEN, deterministic(2)),
                queue(2, EVEN, 2).capacity(6).order(PROCESSOR_SHARING),
                queue(0.3, EVEN, 2).population(10).order(PROCESSOR_SHARING),
                queue(1.2, UNIT, 2).arrivalShape(bursts).order(PROCESSOR_SHARING),
                queue(2, erlang(2, 1), 2).capacity(5).arrivalShape(bursts).order(LIFO),
                queue(0.3, UNIT, 2).population(10).order(RANDOM_ORDER),
                queue(2.4, UNIT, 3).order(RANDOM_ORDER)));
    for (Order order : Order.values()) {
      cases.add(kinds(0.5, 1, order, UNIT, empirical(1, 1, 3)));
    }
    for (Order order : List.of(PRIORITY, PREEMPTIVE_PRIORITY, SHORTEST_FIRST, SHORTEST_REMAINING)) {
      cases.add(kinds(0.8, 1, order, EVEN, uniform(1.5, 3)));
    }
    for (Order order : List.of(PRIORITY, PREEMPTIVE_PRIORITY)) {
      cases.add(kinds(2.2, 3, order, UNIT, UNIT));
      cases.add(kinds(4.5, 3, order, UNIT, UNIT));
    }
    return cases;
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aQueue(QueueModel queue) {
    Result exact = Internals.best(queue);
    Result run =
        Internals.simulated(
            queue, exact.status().serves() ? PLAN : new RunPlan(1, 0.01, 2_000_000, 1, false));
    for (int kind = 0; kind < exact.groups().size(); kind++) {
      if (exact.status(kind).serves()) {
        assertAgrees(run.get(WAIT, kind), Internals.exact(exact, WAIT, kind));
        assertAgrees(run.get(THROUGHPUT, kind), Internals.exact(exact, THROUGHPUT, kind));
      }
    }
    for (Quantity quantity :
        exact.status().serves()
            ? List.of(WAIT_PROBABILITY, BLOCKING, ABANDONMENT, LOST, QUEUE_LENGTH, IN_SYSTEM)
            : List.<Quantity>of()) {
      assertAgrees(run.get(quantity), Internals.exact(exact, quantity, ALL));
    }
    if (exact.status().serves() && exact.lawByFormula() != null) {
      assertAgrees(run.law(WAIT, ALL).within(0.4), exact.law(WAIT, ALL).within(0.4).value());
      assertAgrees(run.law(WAIT, ALL).quantile(0.9), exact.law(WAIT, ALL).quantile(0.9).value());
      assertAgrees(run.law(SOJOURN, ALL).within(1.2), exact.law(SOJOURN, ALL).within(1.2).value());
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aNetwork(boolean closed) {
    QueueNetwork nodes =
        queueNetwork()
            .node("a", exponential(0.3), 1)
            .node("b", UNIT, 2)
            .node("c", EVEN, UNLIMITED)
            .route("a", "a", 0.1)
            .route("a", "b", 0.5)
            .route("a", "c", 0.4)
            .route("b", "a", 0.7)
            .route("b", "c", 0.3)
            .route("c", "a", closed ? 1 : 0.2);
    QueueNetwork network =
        closed ? nodes.population(7) : nodes.arrivals("a", 0.7).arrivals("b", 0.2);
    Result exact = Internals.best(network);
    Result run = Internals.simulated(network, PLAN);
    for (int node = ALL; node < 3; node++) {
      for (Quantity quantity : List.of(WAIT, SOJOURN, THROUGHPUT, IN_SYSTEM)) {
        assertAgrees(run.get(quantity, node), Internals.exact(exact, quantity, node));
      }
    }
  }
}
