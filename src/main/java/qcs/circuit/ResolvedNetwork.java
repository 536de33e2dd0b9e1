package qcs.circuit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import qcs.graph.Ends;
import qcs.law.Deterministic;
import qcs.network.Allocation;
import qcs.network.CodedLoss;
import qcs.queueing.Method;
import qcs.queueing.Order;
import qcs.queueing.Status;
import qcs.simulation.Simulator;
import qcs.simulation.statistics.Interval;
import qcs.solve.Formulas;
import qcs.solve.Solution;
import qcs.system.JobKind;
import qcs.system.JobSystem;
import qcs.system.Source;
import qcs.work.Require;

/**
 * A network with its routes and its strategy worked out.
 *
 * @param spec as the user gave it; the equipment's has the batch that a search chose
 */
public record ResolvedNetwork(GraphSpec spec, Equipment equipment, Loads loads) {
  /**
   * Routes every pair, and finds the best batch if the network asks for that.
   *
   * @throws IllegalArgumentException if there is no link, or a setting names what is not there
   */
  public static ResolvedNetwork of(GraphSpec spec) {
    GraphSpec fixed =
        spec.shared().allocation() == Allocation.Named.BEST
            ? spec.withBatch(CommonBatch.best(spec))
            : spec;
    Equipment equipment = new Equipment(fixed);
    return new ResolvedNetwork(spec, equipment, Loads.of(equipment));
  }

  /** Its numbers over all requests, which are infinite if some can never succeed. */
  public Solution solution() {
    return isFeasible() ? feasiblePart() : unserved(Status.INFEASIBLE);
  }

  /** The numbers of the requests that can succeed. */
  public Solution feasiblePart() {
    if (loads.circuits() == 0) {
      return unserved(Status.INFEASIBLE);
    }
    return exceedsARepeater() && !isOneQueue()
        ? unserved(Status.OVERLOADED)
        : Solution.of(feasibleSystem(false), spec.shared().waitFormula());
  }

  /** What the simulator runs; a system with no server, if some requests can never succeed. */
  public JobSystem system(boolean packetByPacket) {
    return isFeasible()
        ? feasibleSystem(packetByPacket)
        : JobSystem.of(
            Source.poisson(0), List.of(new JobKind(1, new Deterministic(1))), List.of(0));
  }

  /** The requests that can succeed, as a system; there must be some. */
  public JobSystem feasibleSystem(boolean packetByPacket) {
    Translation translation = translation(packetByPacket);
    OptionalInt servers = loads.serversOfOneQueue();
    return servers.isPresent()
        ? translation.oneQueue(servers.getAsInt())
        : translation.circuits(translation.flows());
  }

  Translation translation(boolean packetByPacket) {
    return new Translation(equipment, loads, packetByPacket);
  }

  /** The factor by which all rates can grow before FIFO is overloaded; exact for one queue. */
  public Interval headroom() {
    if (hasExactHeadroom()) {
      return Interval.exact(1 / loads.load());
    }
    GraphSpec queued =
        equipment
            .spec()
            .withShared(
                star -> {
                  star.order = Order.FIFO;
                  star.noQueue = false;
                });
    return Simulator.headroom(of(queued).feasibleSystem(false));
  }

  /** Whether the load alone gives the headroom. */
  public boolean hasExactHeadroom() {
    return isOneQueue() || !Double.isFinite(loads.load());
  }

  /**
   * Its settings with all rates scaled to give the busiest repeater this load.
   *
   * @throws IllegalArgumentException if the load is negative, or no request holds a station
   */
  public GraphSpec atLoad(double load) {
    Require.nonNegative("load", load);
    Require.positive("the load of a network whose LOAD is varied", Math.min(1, loads.load()));
    return Double.isFinite(loads.load()) ? spec.withRatesTimes(load / loads.load()) : spec;
  }

  /** How a solution's means were obtained: they are no more exact than the service times. */
  public Method method(Solution solution) {
    return solution.method() == Method.EXACT ? method() : solution.method();
  }

  /** How the loads and service times were obtained. */
  public Method method() {
    return loads.isExact() && !CodedLoss.isSampled(spec.shared().loss())
        ? Method.EXACT
        : Method.APPROXIMATE;
  }

  /** Which requests can never succeed, and why; empty if all can. */
  public Optional<String> warning() {
    List<Loads.PairRow> pairs = loads.infeasible();
    if (pairs.isEmpty()) {
      return Optional.empty();
    }
    Loads.PairRow first = pairs.get(0);
    List<String> names = equipment.topology().nodes();
    String cause =
        first.routes() == 0
            ? "no route joins them"
            : first.success() == 0
                ? "no packet arrives; add repeaters with spacing(km)"
                : "m exceeds a repeater's stations, or n exceeds w·m";
    return Optional.of(
        pairs.size()
            + " of "
            + equipment.pairs()
            + " pairs cannot be served, such as "
            + new Ends(names.get(first.from()), names.get(first.to()))
            + " ("
            + cause
            + ")");
  }

  /** Whether every request can succeed. */
  public boolean isFeasible() {
    return loads.infeasible().isEmpty();
  }

  boolean isOneQueue() {
    return loads.serversOfOneQueue().isPresent();
  }

  /** Whether its load alone shows that the queue grows without end. */
  public boolean exceedsARepeater() {
    return !(loads.load() < (spec.shared().noQueue() ? Double.POSITIVE_INFINITY : 1));
  }

  private Solution unserved(Status status) {
    return new Solution(
        () -> system(false), Optional.of(Formulas.unserved(status, loads.feasibleRate())));
  }
}
