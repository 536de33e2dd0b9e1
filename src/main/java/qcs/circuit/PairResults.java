package qcs.circuit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import qcs.circuit.Translation.Flow;
import qcs.queueing.Method;
import qcs.queueing.Order;
import qcs.queueing.Status;
import qcs.simulation.Outcome;
import qcs.simulation.RunPlan;
import qcs.simulation.Simulator;
import qcs.simulation.statistics.Interval;
import qcs.solve.Formulas;
import qcs.solve.LossFormulas;
import qcs.solve.Solution;
import qcs.system.JobSystem;

/** How each pair of users fares. Those that can be served are worked out without the others. */
public final class PairResults {
  private static final Interval NEVER = Interval.exact(Double.POSITIVE_INFINITY);
  private static final Interval NONE = Interval.exact(0);
  private static final Interval UNKNOWN = Interval.exact(Double.NaN);

  /** A pair's results. The times are those of the served, and missing if it sends no requests. */
  public record Fare(
      Status status, Interval meanWait, Interval sojourn, Interval blocking, Method method) {}

  private final ResolvedNetwork network;
  private final IntFunction<Fare> served;
  private final Optional<Outcome> run;

  private PairResults(ResolvedNetwork network, IntFunction<Fare> served, Optional<Outcome> run) {
    this.network = network;
    this.served = served;
    this.run = run;
  }

  /** By the best method there is. */
  public static PairResults of(ResolvedNetwork network) {
    if (network.loads().circuits() == 0 || blocksEverybody(network)) {
      return overloaded(network);
    }
    Solution solution =
        Solution.of(network.feasibleSystem(false), network.spec().shared().waitFormula());
    // First fit may serve some pairs while a repeater is overloaded.
    if (solution.isSimulated() || (network.exceedsARepeater() && !network.isOneQueue())) {
      return measured(network, solution.run());
    }
    Formulas formulas = solution.formulas().orElseThrow();
    if (formulas.status() != Status.STABLE) {
      return overloaded(network);
    }
    Method method = network.method(solution);
    Interval wait = Interval.exact(formulas.means().meanWait());
    Interval blocking = Interval.exact(formulas.means().blockingProbability());
    return new PairResults(
        network,
        network.isOneQueue()
            ? pair -> alike(network, pair, wait, blocking, method)
            : byProductForm(network, solution.system().get(), method),
        Optional.empty());
  }

  /** From a run of the network by this plan, or from one of the requests that can succeed. */
  public static PairResults simulated(ResolvedNetwork network, RunPlan plan, Outcome whole) {
    if (network.loads().circuits() == 0 || blocksEverybody(network)) {
      return overloaded(network);
    }
    return measured(
        network,
        network.isFeasible()
            ? whole
            : Simulator.run(network.feasibleSystem(plan.packetByPacket()), plan));
  }

  /** A pair's results. */
  public Fare of(int pair) {
    Loads.PairRow row = network.loads().row(pair);
    if (!row.feasible()) {
      return new Fare(Status.INFEASIBLE, NEVER, NEVER, Interval.exact(1), Method.EXACT);
    }
    if (!row.holdsStations()) {
      return alike(network, pair, NONE, NONE, network.method());
    }
    return network.loads().weight(row.rate()) == 0
        ? new Fare(Status.STABLE, UNKNOWN, UNKNOWN, UNKNOWN, network.method())
        : served.apply(pair);
  }

  /** The run behind the results, if there was one. */
  public Optional<Outcome> run() {
    return run;
  }

  /** The share of each pair's requests that Erlang's fixed point takes to be lost, or NaN. */
  public static IntToDoubleFunction fixedPoint(ResolvedNetwork network) {
    Translation translation = network.translation(false);
    Optional<double[]> lost;
    List<Flow> flows = List.of();
    if (network.loads().circuits() == 0 || network.exceedsARepeater()) {
      lost = Optional.empty();
    } else if (network.isOneQueue()) {
      JobSystem queue = network.feasibleSystem(false);
      double each =
          network.loads().load() == 0
              ? 0
              : LossFormulas.fixedPoint(queue).map(all -> all[0]).orElse(Double.NaN);
      return pair -> network.loads().row(pair).feasible() ? each : 1;
    } else {
      flows = translation.flows();
      lost = LossFormulas.fixedPoint(translation.circuits(flows));
    }
    double[] byPair = new double[network.equipment().pairs()];
    Arrays.setAll(byPair, pair -> network.loads().row(pair).feasible() ? Double.NaN : 1);
    for (int i = 0; lost.isPresent() && i < flows.size(); i++) {
      int pair = flows.get(i).pair();
      double before = Double.isNaN(byPair[pair]) ? 0 : byPair[pair];
      byPair[pair] = before + flows.get(i).circuit().share() * lost.get()[i];
    }
    return pair -> byPair[pair];
  }

  /**
   * Under FIFO every request that needs a station queues behind those of an overloaded repeater.
   */
  private static boolean blocksEverybody(ResolvedNetwork network) {
    return network.exceedsARepeater()
        && (network.spec().shared().order() == Order.FIFO
            || network.isOneQueue()
            || Double.isInfinite(network.loads().load()));
  }

  private static PairResults overloaded(ResolvedNetwork network) {
    Fare fare = new Fare(Status.OVERLOADED, NEVER, NEVER, NONE, network.method());
    return new PairResults(network, pair -> fare, Optional.empty());
  }

  private static PairResults measured(ResolvedNetwork network, Outcome run) {
    if (network.isOneQueue()) {
      Outcome.Measures all = run.all();
      return new PairResults(
          network,
          pair -> alike(network, pair, all.meanWait(), all.blockingProbability(), Method.SIMULATED),
          Optional.of(run));
    }
    Loads loads = network.loads();
    int[] groups = new int[network.equipment().pairs()];
    for (int pair = 0, next = 0; pair < groups.length; pair++) {
      groups[pair] = next;
      next += loads.row(pair).feasible() && loads.weight(loads.row(pair).rate()) > 0 ? 1 : 0;
    }
    return new PairResults(
        network,
        pair -> {
          Outcome.Measures own = run.byKind().get(groups[pair]);
          return new Fare(
              statusOf(own.meanWait()),
              own.meanWait(),
              own.meanSojourn(),
              own.blockingProbability(),
              Method.SIMULATED);
        },
        Optional.of(run));
  }

  /** In one queue a request's wait does not depend on its own service. */
  private static Fare alike(
      ResolvedNetwork network, int pair, Interval wait, Interval blocking, Method method) {
    double rest = network.spec().shared().controlTime() + network.loads().row(pair).service();
    Interval sojourn =
        new Interval(
            wait.value() + rest, wait.standardError(), wait.low() + rest, wait.high() + rest);
    return new Fare(statusOf(wait), wait, sojourn, blocking, method);
  }

  private static Status statusOf(Interval wait) {
    return Double.isInfinite(wait.value()) ? Status.OVERLOADED : Status.STABLE;
  }

  private static IntFunction<Fare> byProductForm(
      ResolvedNetwork network, JobSystem system, Method method) {
    double[] lost = LossFormulas.exactBlocking(system).orElseThrow();
    List<Flow> flows = network.translation(false).flows();
    int pairs = network.equipment().pairs();
    double[] blocked = new double[pairs];
    double[] admitted = new double[pairs];
    double[] time = new double[pairs];
    for (int i = 0; i < flows.size(); i++) {
      int pair = flows.get(i).pair();
      double share = flows.get(i).circuit().share();
      blocked[pair] += share * lost[i];
      admitted[pair] += share * (1 - lost[i]);
      time[pair] += share * (1 - lost[i]) * system.kinds().get(i).service().mean();
    }
    return pair ->
        new Fare(
            Status.STABLE,
            NONE,
            Interval.exact(system.delay() + time[pair] / admitted[pair]),
            Interval.exact(blocked[pair]),
            method);
  }
}
