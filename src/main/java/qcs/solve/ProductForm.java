package qcs.solve;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import qcs.law.Exponential;
import qcs.queueing.Convolution;
import qcs.queueing.QueueSpec;
import qcs.queueing.QueueTheory;
import qcs.queueing.WaitFormula;
import qcs.system.Discipline;
import qcs.system.JobSystem;
import qcs.system.Quantity;
import qcs.system.Traffic;

/**
 * The exact means of a network of queues in which each node is exponential, shares its servers or
 * has one for every job (Baskett, Chandy, Muntz and Palacios 1975). Any other open network that
 * loses no job still has its exact flows.
 */
final class ProductForm implements Solution {
  private final JobSystem system;
  private final Traffic traffic;
  private final boolean holds;
  private final double[] throughputs;
  private final double[] waits;

  private ProductForm(JobSystem system, Traffic traffic, boolean holds) {
    this.system = system;
    this.traffic = traffic;
    this.holds = holds;
    throughputs = new double[system.queues().size()];
    waits = new double[throughputs.length];
    if (system.source().isOpen()) {
      Arrays.setAll(throughputs, traffic::throughput);
      Arrays.setAll(waits, node -> holds && traffic.load(node) < 1 ? jackson(node) : Double.NaN);
    } else {
      gordonNewell();
    }
  }

  static Solution of(Result result) {
    JobSystem system = result.system();
    if (!system.hasSteps() || system.loses()) {
      return NONE;
    }
    Traffic traffic = Traffic.of(system);
    if (!traffic.knowsThroughput()) {
      return NONE;
    }
    boolean holds =
        IntStream.range(0, system.queues().size())
            .allMatch(node -> traffic.visits(node) == 0 || keepsProductForm(system, node));
    return holds || system.source().isOpen() ? new ProductForm(system, traffic, holds) : NONE;
  }

  private static boolean keepsProductForm(JobSystem system, int node) {
    Discipline.Basis basis = system.queues().get(node).discipline().basis();
    return system.pools().get(node) >= system.source().population()
        || basis == Discipline.Basis.SHARING
        || (basis.ignoresSize()
            && system.kinds().get(node).claim().holding() instanceof Exponential);
  }

  /** Each node is M/M/s at the rate that the traffic equations give it (Jackson 1957). */
  private double jackson(int node) {
    QueueSpec queue =
        new QueueSpec(throughputs[node], new Exponential(service(node)), system.pools().get(node));
    return QueueTheory.best(queue, WaitFormula.AUTOMATIC).orElseThrow().meanWait();
  }

  /** The means of each node come from the law of the number of jobs at it. */
  private void gordonNewell() {
    double[] demands =
        IntStream.range(0, waits.length)
            .mapToDouble(node -> traffic.visits(node) * service(node))
            .toArray();
    double[][] laws = Convolution.marginals(demands, system.pools(), system.source().population());
    for (int node = 0; node < laws.length; node++) {
      double[] law = laws[node];
      int servers = system.pools().get(node);
      double busy =
          IntStream.range(0, law.length).mapToDouble(n -> Math.min(n, servers) * law[n]).sum();
      double waiting =
          IntStream.range(0, law.length).mapToDouble(n -> Math.max(0, n - servers) * law[n]).sum();
      throughputs[node] = busy / service(node);
      waits[node] = waiting == 0 ? 0 : waiting / throughputs[node];
    }
  }

  private double service(int node) {
    return system.kinds().get(node).claim().meanHolding();
  }

  @Override
  public @Nullable Value value(Quantity quantity, int node) {
    IntStream nodes = IntStream.range(0, waits.length);
    boolean all = node == Quantity.ALL;
    double known =
        switch (quantity) {
          case THROUGHPUT ->
              !all
                  ? throughputs[node]
                  : system.source().isOpen() ? traffic.throughput() : throughputs[traffic.home()];
          case WAIT ->
              !holds
                  ? Double.NaN
                  : all ? nodes.mapToDouble(i -> traffic.visits(i) * waits[i]).sum() : waits[node];
          case LOAD -> all ? nodes.mapToDouble(this::load).max().orElse(0) : load(node);
          default -> Double.NaN;
        };
    return Double.isNaN(known) ? null : Value.exact(known);
  }

  private double load(int node) {
    return Math.min(1, QueueSpec.load(throughputs[node], service(node), system.pools().get(node)));
  }
}
