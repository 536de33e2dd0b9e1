package qcs.queueing;

import static org.assertj.core.api.Assertions.assertThat;
import static qcs.queueing.Order.*;
import static qcs.queueing.QueueSpec.UNLIMITED;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.WeibullDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import qcs.law.Deterministic;
import qcs.law.Empirical;
import qcs.law.Erlang;
import qcs.law.Exponential;
import qcs.law.Hyperexponential;
import qcs.law.Law;
import qcs.law.LibraryLaw;
import qcs.law.Mixture;
import qcs.law.Mixture.Part;
import qcs.law.Pareto;
import qcs.law.Uniform;
import qcs.queueing.order.KindMeans;
import qcs.queueing.order.OrderedQueue;
import qcs.queueing.product.NetworkSpec;
import qcs.queueing.product.NetworkSpec.Node;
import qcs.queueing.product.NodeMeans;
import qcs.queueing.product.ProductForm;
import qcs.simulation.Outcome;
import qcs.simulation.RunPlan;
import qcs.simulation.Simulator;
import qcs.simulation.statistics.Interval;
import qcs.system.JobKind;
import qcs.system.JobSystem;

/** Each exact result against the simulator, which shares none of its mathematics. */
class SimulatorAgreementTest {
  private static final RunPlan PLAN = new RunPlan(1, 0.01, 200_000, 1, false);
  private static final Law UNIT = new Exponential(1);
  private static final Law EVEN = new Uniform(0.5, 1.5);

  record Case(QueueSpec queue, List<Part> kinds, Order order) {
    static Case of(QueueSpec queue, Order order) {
      return new Case(queue, List.of(new Part(queue.service(), 1)), order);
    }

    static Case of(double rate, int servers, Order order, Law urgent, Law other) {
      List<Part> kinds = List.of(new Part(urgent, 0.4), new Part(other, 0.6));
      return new Case(new QueueSpec(rate, new Mixture(kinds), servers), kinds, order);
    }

    @Override
    public String toString() {
      return queue.kendall() + " at " + queue.arrivalRate() + ", " + order;
    }
  }

  static List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    Law bursts = new Hyperexponential(1, 3);
    Stream.of(
            new QueueSpec(2, new Erlang(3, 1), 3).withGaps(bursts),
            new QueueSpec(2, new Erlang(2, 1), 2, 5).withGaps(bursts),
            new QueueSpec(2.2, UNIT, 3).withGaps(new Deterministic(1)),
            new QueueSpec(2.2, UNIT, 3).withGaps(new Pareto(1, 50, 1.5)),
            new QueueSpec(0.7, LibraryLaw.of(new WeibullDistribution(1.5, 1)), 1),
            new QueueSpec(5, EVEN, UNLIMITED).withGaps(bursts),
            new QueueSpec(3, UNIT, 2).withPatience(new Exponential(0.5)),
            new QueueSpec(3, UNIT, 2, 4).withPatience(new Exponential(2)),
            new QueueSpec(0.3, UNIT, 2).withPopulation(10),
            new QueueSpec(0.3, UNIT, 2, 5).withPopulation(10).withPatience(UNIT),
            new QueueSpec(0.5, EVEN, 2, 2).withPopulation(5))
        .forEach(queue -> cases.add(Case.of(queue, FIFO)));
    for (Order order : Order.values()) {
      cases.add(Case.of(0.5, 1, order, UNIT, new Empirical(new double[] {1, 1, 3})));
    }
    for (Order order : List.of(PRIORITY, PREEMPTIVE_PRIORITY, SHORTEST_FIRST, SHORTEST_REMAINING)) {
      cases.add(Case.of(0.8, 1, order, EVEN, new Uniform(1.5, 3)));
    }
    for (Order order : List.of(PRIORITY, PREEMPTIVE_PRIORITY)) {
      cases.add(Case.of(2.2, 3, order, UNIT, UNIT));
      cases.add(Case.of(4.5, 3, order, UNIT, UNIT));
    }
    cases.add(Case.of(1.3, 3, PROCESSOR_SHARING, EVEN, new Deterministic(2)));
    cases.add(Case.of(new QueueSpec(2, EVEN, 2, 6), PROCESSOR_SHARING));
    cases.add(Case.of(new QueueSpec(0.3, EVEN, 2).withPopulation(10), PROCESSOR_SHARING));
    cases.add(Case.of(new QueueSpec(1.2, UNIT, 2).withGaps(bursts), PROCESSOR_SHARING));
    cases.add(Case.of(new QueueSpec(2, new Erlang(2, 1), 2, 5).withGaps(bursts), LIFO));
    cases.add(Case.of(new QueueSpec(0.3, UNIT, 2).withPopulation(10), RANDOM_ORDER));
    return cases;
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aQueue(Case given) {
    OrderedQueue exact =
        OrderedQueue.solve(given.queue, given.kinds, given.order, Optional.empty()).orElseThrow();
    List<JobKind> kinds =
        given.kinds.stream().map(kind -> new JobKind(kind.share(), kind.law())).toList();
    Outcome run =
        Simulator.run(JobSystem.of(given.queue).withKinds(kinds).withOrder(given.order), PLAN);
    for (int k = 0; k < kinds.size(); k++) {
      KindMeans kind = exact.byKind().get(k);
      assertThat(run.byKind().get(k).status()).isEqualTo(kind.status());
      if (kind.status() == Status.STABLE) {
        assertAgree(run.byKind().get(k).meanWait(), kind.meanWait());
        assertAgree(run.byKind().get(k).throughput(), kind.throughput());
      }
    }
    if (run.status() == Status.STABLE) {
      QueueMeans means = exact.means();
      assertAgree(run.all().waitProbability(), means.waitProbability());
      assertAgree(run.all().blockingProbability(), means.blockingProbability());
      assertAgree(run.all().abandonProbability(), means.abandonProbability());
      assertAgree(run.all().meanQueueLength(), means.meanQueueLength());
      assertAgree(run.all().meanInSystem(), means.meanInSystem());
    }
    exact
        .theory()
        .ifPresent(
            theory -> {
              SojournLaw wait = theory.waiting().orElseThrow();
              assertAgree(run.waitWithin(0.4), wait.within(0.4));
              assertAgree(run.waitQuantile(0.9), wait.quantile(0.9));
              assertAgree(run.sojournWithin(1.2), theory.sojourn().within(1.2));
            });
  }

  @ParameterizedTest
  @ValueSource(ints = {7, UNLIMITED})
  void aNetwork(int population) {
    boolean closed = population != UNLIMITED;
    NetworkSpec network =
        new NetworkSpec(
            List.of(
                new Node("a", new Exponential(0.3), 1),
                new Node("b", UNIT, 2),
                new Node("c", EVEN, UNLIMITED)),
            new double[][] {{0.1, 0.5, 0.4}, {0.7, 0, 0.3}, {closed ? 1 : 0.2, 0, 0}},
            new double[] {closed ? 0 : 0.7, closed ? 0 : 0.2, 0},
            population);
    ProductForm exact = ProductForm.solve(network).orElseThrow();
    Outcome run = Simulator.run(JobSystem.of(network), PLAN);
    assertAgree(run.meanSojourn(), exact.meanSojourn());
    assertAgree(run.all().throughput(), exact.throughput());
    for (int i = 0; i < exact.nodes().size(); i++) {
      NodeMeans node = exact.nodes().get(i);
      assertAgree(run.byKind().get(i).meanWait(), node.meanWait());
      assertAgree(run.byKind().get(i).meanInSystem(), node.meanInSystem());
    }
  }

  /** Within twice the reach of an interval that is narrow enough for this to mean something. */
  private static void assertAgree(Interval run, double exact) {
    double slack = 1e-9 * exact;
    assertThat(exact)
        .as("%s", run)
        .isBetween(2 * run.low() - run.value() - slack, 2 * run.high() - run.value() + slack);
    assertThat(run.high() - run.low())
        .as("%s", run)
        .isLessThanOrEqualTo(exact == 0 ? 0.01 : exact / 5);
  }
}
