package qcs.model.network;

import com.google.common.collect.Iterables;
import com.google.common.primitives.ImmutableIntArray;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import qcs.law.BatchService;
import qcs.model.Circuits;
import qcs.model.PacketByPacket;
import qcs.model.Setting;
import qcs.model.Settings;
import qcs.model.Waiting;
import qcs.system.Claim;
import qcs.system.JobKind;
import qcs.system.JobSystem;
import qcs.window.WindowProblem;
import qcs.work.Limit;
import qcs.work.Progress;
import qcs.work.Require;

/**
 * The requests of a network that can succeed, as a system with a kind for each circuit and a group
 * for each pair. Where it is one queue, the pairs whose requests take as long are one group.
 */
public final class Translation {
  /** A circuit, with the first pair that has it. */
  public record Flow(int pair, Circuit circuit) {}

  /** All of a circuit that matters to one queue. */
  private record Timing(double share, int kind, double flight, WindowProblem problem) {}

  private final Equipment equipment;
  private final Loads loads;
  private final boolean packetByPacket;
  private final List<Flow> flows = new ArrayList<>();

  /** The group of each pair, and the weight of each group's requests. */
  private final int[] groups;

  private final DoubleArrayList weights = new DoubleArrayList();

  /** The system's number for each pool, or −1 if the pool can never make a request wait. */
  private final int[] numbers;

  private final JobSystem system;

  /**
   * Translates a network.
   *
   * @param servers those of its one queue, if it is to be taken as that; a server is then a batch
   * @throws IllegalArgumentException if its circuits are too many
   */
  Translation(Equipment equipment, Loads loads, OptionalInt servers, boolean packetByPacket) {
    this.equipment = equipment;
    this.loads = loads;
    this.packetByPacket = packetByPacket;
    groups = new int[equipment.pairs()];
    numbers = new int[equipment.pools()];
    Arrays.fill(numbers, -1);
    requireFew(servers.isPresent() ? 0 : loads.circuits());
    Map<Object, Integer> known = new HashMap<>();
    equipment.forEachPair(
        pair -> add(pair, known, servers.isPresent() ? timings(pair) : pair.index()));
    requireFew(flows.size());
    int[] binding = servers.isPresent() ? new int[0] : bindingPools();
    IntStream.range(0, binding.length).forEach(i -> numbers[binding[i]] = i);
    Settings settings = equipment.settings();
    system =
        Circuits.checked(
            new JobSystem(
                Waiting.source(settings, loads.feasibleRate()),
                kinds(servers.isPresent()),
                List.of(Waiting.queue(settings, servers.isPresent())),
                servers.isPresent()
                    ? List.of(servers.getAsInt())
                    : IntStream.of(binding).mapToObj(loads::usable).toList(),
                settings.get(Setting.CONTROL_TIME)));
  }

  /** The system. */
  public JobSystem system() {
    return system;
  }

  /** The circuit that a kind of the system stands for. */
  public Flow flow(int kind) {
    return flows.get(kind);
  }

  /** The circuit of a job of this kind that holds this claim. */
  @SuppressWarnings("ReferenceEquality") // The claims of two routes may well be equal.
  public Circuit circuit(int kind, Claim claim) {
    return flow(kind)
        .circuit()
        .choices()
        .get(Iterables.indexOf(system.kinds().get(kind).claims(), each -> each == claim));
  }

  /** The group of a pair that can succeed and sends requests. */
  public int group(int pair) {
    return groups[pair];
  }

  /** The system's number for a pool, or −1 if it has none. */
  public int number(int pool) {
    return numbers[pool];
  }

  private void add(UserPair pair, Map<Object, Integer> known, Object key) {
    double weight = loads.weight(pair.rate());
    if (pair.feasible() && weight > 0) {
      if (known.putIfAbsent(key, weights.size()) == null) {
        weights.add(0);
        pair.circuits().forEach(circuit -> flows.add(new Flow(pair.index(), circuit)));
      }
      int group = known.getOrDefault(key, 0);
      groups[pair.index()] = group;
      weights.set(group, weights.getDouble(group) + weight);
    }
  }

  private static List<Timing> timings(UserPair pair) {
    return pair.circuits().stream()
        .map(c -> new Timing(c.share(), c.kind(), c.flight(), c.problem()))
        .toList();
  }

  private List<JobKind> kinds(boolean oneQueue) {
    double total = weights.doubleStream().sum();
    List<JobKind> kinds = new ArrayList<>();
    try (Progress progress = Progress.start("Solving each route's window")) {
      for (Flow flow : flows) {
        progress.reached((double) kinds.size() / flows.size());
        Circuit circuit = flow.circuit();
        int group = groups[flow.pair()];
        kinds.add(
            new JobKind(
                weights.getDouble(group) / total * circuit.share(),
                0,
                circuit.choices().stream()
                    .limit(oneQueue ? 1 : Long.MAX_VALUE)
                    .map(each -> claim(each, oneQueue))
                    .toList(),
                List.of(),
                circuit.kind(),
                group));
      }
    }
    return kinds;
  }

  private Claim claim(Circuit circuit, boolean oneQueue) {
    return Circuits.claim(
        equipment.settings(),
        oneQueue
            ? ImmutableIntArray.of(0)
            : ImmutableIntArray.copyOf(
                circuit.pools().stream().map(this::number).filter(pool -> pool >= 0)),
        oneQueue ? 1 : circuit.batch(),
        circuit.flight(),
        circuit.problem(),
        packetByPacket ? new PacketByPacket(circuit.problem(), null) : BatchService.Draws.QUICK);
  }

  /**
   * The pools that can make a request wait. A pool cannot if all its requests also pass one that is
   * as tight, as a star's arms do its hub. Of pools that are alike in both, the first stays.
   */
  private int[] bindingPools() {
    BitSet[] through = Stream.generate(BitSet::new).limit(equipment.pools()).toArray(BitSet[]::new);
    for (int i = 0; i < flows.size(); i++) {
      int flow = i;
      flows
          .get(i)
          .circuit()
          .choices()
          .forEach(each -> each.pools().forEach(pool -> through[pool].set(flow)));
    }
    BitSet binding = new BitSet();
    IntStream.range(0, through.length)
        .filter(pool -> !through[pool].isEmpty())
        .forEach(binding::set);
    if (loads.hasFallbacks()) {
      // The load of each has to be measured.
      return binding.stream().toArray();
    }
    for (int pool = binding.length() - 1; pool >= 0; pool = binding.previousSetBit(pool - 1)) {
      int own = pool;
      boolean needless =
          flows.get(through[own].nextSetBit(0)).circuit().pools().stream()
              .filter(other -> other != own && binding.get(other))
              .filter(other -> loads.usable(other) <= equipment.stations(own))
              .anyMatch(other -> through[own].stream().allMatch(through[other]::get));
      binding.set(own, !needless);
    }
    return binding.stream().toArray();
  }

  private static void requireFew(long routes) {
    int most = Limit.QUEUED_ROUTES.most();
    if (routes > most) {
      throw Require.refusal(
          "the number of routes whose waits or blocking are worked out",
          String.format(Locale.ROOT, "at most %,d", most),
          String.format(
              Locale.ROOT,
              "%,d; choose fewer users(…), or ask for load(), byRepeater() or draw()",
              routes));
    }
  }
}
