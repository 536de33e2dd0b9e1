package qcs.simulation;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import qcs.law.Law;
import qcs.law.Mixture;
import qcs.network.BatchRule;
import qcs.network.Network;
import qcs.network.RequestKind;
import qcs.queueing.QueueSpec;
import qcs.work.Numbers;
import qcs.work.Require;

/** A scenario with its tables built: makes engines, for any thread. */
final class Model {
  /** Packet by packet, a request may take so many packets on average: about a tenth of a second. */
  private static final double MOST_PACKETS_EACH = 2e7;

  /** Times stay so far within the range of a double that a clock cannot overflow. */
  private static final double LONGEST_TIME = 1e280;

  final Scenario scenario;
  final QueueSpec queue;
  final boolean packetByPacket;
  private final @Nullable DemandClock clock;
  private final Map<Integer, Draws.Source> sources = new ConcurrentHashMap<>();

  Model(Scenario scenario, boolean packetByPacket) {
    this.scenario = scenario;
    this.packetByPacket = packetByPacket;
    queue = scenario.queue();
    checkTime("the mean time between arrivals", 1 / queue.arrivalRate());
    clock = scenario.demand().varies() ? new DemandClock(scenario.demand()) : null;
  }

  /** The kinds of request with their shares, given the law of a request of any kind. */
  static List<Mixture.Part> kinds(Law law) {
    return law instanceof Mixture mixture ? mixture.parts() : List.of(new Mixture.Part(law, 1));
  }

  boolean ruled() {
    return scenario.rule() != null;
  }

  /**
   * Whether to estimate the wait from idleness, which holds for identical servers, steady demand
   * and unlimited room. It beats the plain mean once the idle servers, s − a, are fewer than √s. At
   * one server it would be the formula itself, and packet by packet it would use the law of B.
   */
  boolean watchesIdleness() {
    boolean holds = !ruled() && clock == null && !queue.limited();
    double idle = queue.servers() - queue.offered();
    return holds && !packetByPacket && queue.servers() > 1 && idle < Math.sqrt(queue.servers());
  }

  /** The mean number of packets sent for a request. */
  double packetsEach(int batch) {
    Network network = scenario.network();
    return batch * (network.meanService(batch) - network.fixedDelay()) / network.forwardingTime();
  }

  /** An empty system, at the time by which this share of a period's requests have come. */
  Engine engine(Streams streams, double phase) {
    Arrivals arrivals = arrivals(streams, phase);
    BatchRule rule = scenario.rule();
    if (rule != null) {
      return stationPool(rule, arrivals, streams, StationPool.MOST_WAITING);
    }
    Draws draws = source(scenario.batch()).apply(streams.child(1).random());
    return new ServerPool(queue, arrivals, draws, watchesIdleness());
  }

  Arrivals arrivals(Streams streams, double phase) {
    double start = clock == null ? 0 : phase * scenario.demand().period();
    Arrivals steady = Arrivals.poisson(queue.arrivalRate(), start, streams.child(0).random());
    return clock == null ? steady : clock.modulate(steady);
  }

  StationPool stationPool(BatchRule rule, Arrivals arrivals, Streams streams, int mostWaiting) {
    UniformRandomProvider random = streams.child(1).random();
    return new StationPool(
        scenario.stations(),
        new CheckedRule(rule, scenario.network()),
        arrivals,
        batch -> source(batch).apply(random),
        mostWaiting);
  }

  /** Built outside any lock, so that an interrupt always stops it. */
  private Draws.Source source(int batch) {
    Draws.Source source = sources.get(batch);
    if (source == null) {
      Law law = scenario.service(batch);
      checkTime("the mean service time" + (ruled() ? " at m = " + batch : ""), law.mean());
      source = packetByPacket ? packets(scenario.network(), batch) : Draws.of(law);
      sources.put(batch, source);
    }
    return source;
  }

  private Draws.Source packets(Network network, int batch) {
    if (packetsEach(batch) > MOST_PACKETS_EACH) {
      throw Require.refusal(
          "the mean number of packets for a request",
          "at most " + Numbers.exact(MOST_PACKETS_EACH) + " under packetByPacket()",
          Numbers.rounded(packetsEach(batch), 3));
    }
    return Draws.mixed(
        network.kinds().stream()
            .<Draws.Source>map(
                kind -> random -> Draws.each(new PacketSender(network, kind, batch, random)))
            .toList(),
        network.kinds().stream().mapToDouble(RequestKind::share).toArray());
  }

  private static void checkTime(String name, double time) {
    if (!(time > 1 / LONGEST_TIME && time < LONGEST_TIME)) {
      throw Require.refusal(name, "between 1e-280 and 1e280 to be simulated", time);
    }
  }
}
