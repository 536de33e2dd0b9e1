package qcs.simulation.stability;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import qcs.law.Atoms;
import qcs.queueing.Order;
import qcs.queueing.QueueSpec;
import qcs.queueing.Status;
import qcs.queueing.product.Traffic;
import qcs.simulation.engine.Overload;
import qcs.system.JobKind;
import qcs.system.JobSystem;

/**
 * Which kinds are overloaded, and how hard pressed the others are.
 *
 * @param load of the kinds that are served; 1 or more if no kind that queues is, unless the system
 *     is bounded
 * @param stretch the requests of a run for each that counts in that load
 * @param memory how many requests a trial found the queue to remember; 0 if there was none
 */
public record Stability(Overload overload, double load, double stretch, double memory) {
  /** By the load of the whole alone. */
  public static Stability ofLoad(JobSystem system, double load) {
    boolean serves = system.bounded() || load < 1;
    return new Stability(serves ? Overload.NONE : Overload.of(queueing(system)), load, 1, 0);
  }

  /** Of a system that is feasible and has no rule. */
  public static Stability of(JobSystem system, int threads) {
    if (system.hasSteps()) {
      return byNode(system);
    }
    if (system.bounded() || system.rate() == 0) {
      return ofLoad(system, system.load());
    }
    if (system.hasCircuits()) {
      return system.order() == Order.FIFO
          ? ofLoad(system, Headroom.load(system, threads))
          : Starvation.of(system);
    }
    if (system.load() < 1) {
      return ofLoad(system, system.load());
    }
    return switch (system.order()) {
      case PRIORITY, PREEMPTIVE_PRIORITY -> byUrgency(system);
      case SHORTEST_FIRST, SHORTEST_REMAINING -> bySize(system);
      default -> ofLoad(system, system.load());
    };
  }

  /** Whether any job that has to queue is served in a finite mean time. */
  public boolean servesAny() {
    return overload.kinds().isEmpty() || load < 1;
  }

  /** The kinds that need a server. */
  static BitSet queueing(JobSystem system) {
    return kinds(system, kind -> !system.kinds().get(kind).pools().isEmpty());
  }

  static BitSet kinds(JobSystem system, IntPredicate chosen) {
    BitSet kinds = new BitSet();
    IntStream.range(0, system.kinds().size()).filter(chosen).forEach(kinds::set);
    return kinds;
  }

  /** A kind is served if it and the more urgent have a load below 1. */
  private static Stability byUrgency(JobSystem system) {
    double work = 0;
    int served = 0;
    for (JobKind kind : system.kinds()) {
      double more = work + kind.share() * kind.service().mean();
      if (load(system, more) >= 1) {
        break;
      }
      work = more;
      served++;
    }
    int first = served;
    return partly(system, Overload.of(kinds(system, kind -> kind >= first)), load(system, work));
  }

  /** Jobs are served up to the size at which their load reaches 1, and a kind if all of it is. */
  private static Stability bySize(JobSystem system) {
    Atoms sizes = system.service().atoms();
    int[] ascending =
        IntStream.range(0, sizes.size())
            .boxed()
            .sorted(Comparator.comparingDouble(sizes::time))
            .mapToInt(atom -> atom)
            .toArray();
    double work = 0;
    double cutoff = 0;
    for (int i = 0; i < ascending.length && load(system, work) < 1; i++) {
      cutoff = sizes.time(ascending[i]);
      work += sizes.mass(ascending[i]) * cutoff;
    }
    double below = Math.nextDown(cutoff);
    BitSet overloaded = kinds(system, kind -> system.service(kind, 1).survival(below) > 0);
    double longest =
        IntStream.range(0, system.kinds().size())
            .filter(kind -> !overloaded.get(kind))
            .mapToDouble(kind -> Math.min(below, system.service(kind, 1).atoms().longest()))
            .max()
            .orElse(0);
    double ahead = sizes.expect(size -> size <= longest ? size : 0);
    return partly(system, new Overload(overloaded, new BitSet(), cutoff), load(system, ahead));
  }

  /** With the load of the kinds that are served, if any of them ever comes. */
  static Stability partly(JobSystem system, Overload overload, double load) {
    BitSet served = queueing(system);
    served.andNot(overload.kinds());
    double share = served.stream().mapToDouble(kind -> system.kinds().get(kind).share()).sum();
    return share > 0
        ? new Stability(overload, load, 1 / share, 0)
        : ofLoad(system, Math.max(1, system.load()));
  }

  private static Stability byNode(JobSystem system) {
    Traffic traffic = system.traffic();
    int[] nodes = IntStream.range(0, system.kinds().size()).toArray();
    double visits = Arrays.stream(nodes).mapToDouble(traffic::visits).sum();
    double load =
        Arrays.stream(nodes)
            .filter(node -> traffic.visits(node) > 0 && traffic.status(node) == Status.STABLE)
            .mapToDouble(traffic::load)
            .max()
            .orElse(1);
    BitSet overloaded = kinds(system, node -> traffic.status(node) != Status.STABLE);
    return new Stability(Overload.of(overloaded), system.source().isOpen() ? load : 1, visits, 0);
  }

  private static double load(JobSystem system, double work) {
    return QueueSpec.load(system.rate(), work, system.servers());
  }
}
