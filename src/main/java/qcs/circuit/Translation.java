package qcs.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import qcs.law.BatchService;
import qcs.law.Law;
import qcs.network.StarSpec;
import qcs.network.StarSystem;
import qcs.system.JobKind;
import qcs.system.JobSystem;
import qcs.system.Source;
import qcs.window.WindowProblem;
import qcs.work.Limit;
import qcs.work.Progress;
import qcs.work.Require;

/**
 * Translates the requests of a network that can succeed into a system of jobs and pools.
 *
 * @param packetByPacket whether to lose each packet in turn, instead of drawing from the law of B
 */
record Translation(Equipment network, Loads loads, boolean packetByPacket) {
  /** A circuit of a pair, with its share of all the requests. */
  record Flow(int pair, Circuit circuit, double share) {}

  /** All that a service time depends on. */
  private record Timing(WindowProblem problem, double fixedDelay) {
    double packets() {
      return problem.batch() * problem.law().mean();
    }
  }

  /**
   * The circuits that carry requests, pair by pair.
   *
   * @throws IllegalArgumentException if they are too many
   */
  List<Flow> flows() {
    requireFew(loads.circuits());
    List<Flow> flows = new ArrayList<>();
    forEachFlow(flows::add);
    double total = flows.stream().mapToDouble(Flow::share).sum();
    return flows.stream().map(f -> new Flow(f.pair(), f.circuit(), f.share() / total)).toList();
  }

  /** A kind for each flow, and a group for each pair. */
  JobSystem circuits(List<Flow> flows) {
    int[] binding = bindingPools(flows);
    int[] numbers = new int[network.pools()];
    Arrays.fill(numbers, -1);
    IntStream.range(0, binding.length).forEach(i -> numbers[binding[i]] = i);
    List<Timing> services = flows.stream().map(flow -> serviceOf(flow.circuit())).toList();
    List<Law> laws = laws(services);
    List<JobKind> kinds = new ArrayList<>();
    for (int i = 0, group = -1; i < flows.size(); i++) {
      Flow flow = flows.get(i);
      group += i > 0 && flow.pair() == flows.get(i - 1).pair() ? 0 : 1;
      int[] held =
          flow.circuit().pools().stream().map(p -> numbers[p]).filter(p -> p >= 0).toArray();
      kinds.add(
          new JobKind(flow.share(), laws.get(i))
              .holding(flow.circuit().batch(), held)
              .inGroup(group));
    }
    return system(kinds, services, IntStream.of(binding).mapToObj(loads::usable).toList());
  }

  /**
   * One pool, whose servers are a batch of stations each. Requests that take as long are one kind.
   */
  JobSystem oneQueue(int servers) {
    Map<Timing, Double> shares = new LinkedHashMap<>();
    forEachFlow(flow -> shares.merge(serviceOf(flow.circuit()), flow.share(), Double::sum));
    requireFew(shares.size());
    double total = shares.values().stream().mapToDouble(share -> share).sum();
    List<Timing> services = List.copyOf(shares.keySet());
    List<Law> laws = laws(services);
    List<JobKind> kinds = new ArrayList<>();
    shares.values().forEach(share -> kinds.add(new JobKind(share / total, laws.get(kinds.size()))));
    return system(kinds, services, List.of(servers));
  }

  private void forEachFlow(Consumer<Flow> action) {
    network.forEachPair(
        pair -> {
          double weight = loads.weight(pair.rate());
          if (pair.feasible() && weight > 0) {
            pair.circuits()
                .forEach(c -> action.accept(new Flow(pair.index(), c, weight * c.share())));
          }
        });
  }

  private JobSystem system(List<JobKind> kinds, List<Timing> services, List<Integer> pools) {
    StarSpec shared = network.spec().shared();
    Source source = Source.poisson(loads.feasibleRate()).withDemand(shared.demand());
    JobSystem system =
        JobSystem.of(source, List.copyOf(kinds), pools).withDelay(shared.controlTime());
    if (packetByPacket) {
      system =
          system.withEffort(
              IntStream.range(0, kinds.size())
                  .mapToDouble(i -> kinds.get(i).share() * services.get(i).packets())
                  .sum());
    }
    return network.spec().common().discipline().applyTo(system);
  }

  private static Timing serviceOf(Circuit circuit) {
    return new Timing(circuit.problem(), circuit.fixedDelay());
  }

  private List<Law> laws(List<Timing> services) {
    double forwardingTime = network.spec().shared().forwardingTime();
    List<Law> laws = new ArrayList<>();
    try (Progress progress = Progress.start("Solving each route's window")) {
      for (Timing service : services) {
        progress.reached((double) laws.size() / services.size());
        BatchService law =
            new BatchService(service.fixedDelay(), forwardingTime, service.problem().law());
        laws.add(packetByPacket ? StarSystem.actedOut(law, service.problem()) : law);
      }
    }
    return laws;
  }

  /**
   * The pools that can make a request wait. A pool cannot if all its requests also pass one that is
   * as tight, as a star's arms do its hub.
   */
  private int[] bindingPools(List<Flow> flows) {
    BitSet[] through = Stream.generate(BitSet::new).limit(network.pools()).toArray(BitSet[]::new);
    for (int i = 0; i < flows.size(); i++) {
      int flow = i;
      flows.get(i).circuit().pools().forEach(pool -> through[pool].set(flow));
    }
    BitSet binding = new BitSet();
    loads.pools().filter(pool -> !through[pool].isEmpty()).forEach(binding::set);
    for (int pool : binding.stream().toArray()) {
      boolean needless =
          flows.get(through[pool].nextSetBit(0)).circuit().pools().stream()
              .filter(other -> other != pool && binding.get(other))
              .filter(other -> loads.usable(other) <= network.stations(pool))
              .anyMatch(other -> through[pool].stream().allMatch(through[other]::get));
      binding.set(pool, !needless);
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
