package qcs.circuit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import qcs.circuit.Translation.Flow;
import qcs.simulation.RunPlan;
import qcs.simulation.Simulator;
import qcs.simulation.Trace.Stay;
import qcs.work.Cancellation;

/** The first requests of a network that starts empty. Those that can never succeed are left out. */
public final class CircuitTrace {
  /**
   * One request.
   *
   * @param nodes the names along its route, from one user to the other
   * @param stations those that it held in the busiest repeater, counted from 0
   */
  public record Call(Stay stay, Circuit circuit, List<String> nodes, BitSet stations) {}

  private CircuitTrace() {}

  /**
   * The requests in order of arrival.
   *
   * @throws IllegalArgumentException if no request can succeed, or the count is out of range
   */
  public static List<Call> of(ResolvedNetwork network, RunPlan plan, int count) {
    Translation translation = network.translation(plan.packetByPacket());
    List<Flow> flows = translation.flows();
    List<Stay> stays =
        Simulator.trace(
            flows.isEmpty() ? network.system(false) : translation.circuits(flows), plan, count);
    Map<Integer, List<String>> routes = new HashMap<>();
    List<Call> calls = new ArrayList<>(stays.size());
    for (Stay stay : stays) {
      Flow flow = flows.get(stay.kind());
      List<String> nodes = routes.computeIfAbsent(stay.kind(), kind -> nodes(network, flow));
      calls.add(new Call(stay, flow.circuit(), nodes, new BitSet(0)));
    }
    network.loads().bottleneck().ifPresent(pool -> giveStations(calls, pool));
    return calls;
  }

  private static List<String> nodes(ResolvedNetwork network, Flow flow) {
    return IntStream.concat(
            IntStream.of(network.loads().row(flow.pair()).from()),
            IntStream.range(0, flow.circuit().route().length()).map(flow.circuit().route()::node))
        .mapToObj(network.equipment().topology().nodes()::get)
        .toList();
  }

  /** The engine only counts a pool's stations. Here each request takes the lowest that are free. */
  private static void giveStations(List<Call> calls, int pool) {
    List<Call> byStart =
        calls.stream()
            .filter(call -> !Double.isNaN(call.stay().start()))
            .filter(call -> call.circuit().pools().contains(pool))
            .sorted(Comparator.comparingDouble(call -> call.stay().start()))
            .toList();
    PriorityQueue<Call> running =
        new PriorityQueue<>(Comparator.comparingDouble(c -> c.stay().end()));
    BitSet busy = new BitSet();
    for (Call call : byStart) {
      Cancellation.check();
      while (!running.isEmpty() && running.element().stay().end() <= call.stay().start()) {
        busy.andNot(running.remove().stations());
      }
      for (int taken = 0, station = 0; taken < call.circuit().batch(); taken++) {
        station = busy.nextClearBit(station);
        busy.set(station);
        call.stations().set(station);
      }
      running.add(call);
    }
  }
}
