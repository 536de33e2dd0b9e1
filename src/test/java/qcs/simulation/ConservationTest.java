package qcs.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static qcs.queueing.Order.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import qcs.law.Deterministic;
import qcs.law.Exponential;
import qcs.law.Hyperexponential;
import qcs.law.Law;
import qcs.law.Uniform;
import qcs.queueing.Order;
import qcs.queueing.QueueSpec;
import qcs.simulation.Systems.Flow;
import qcs.simulation.Trace.Fate;
import qcs.simulation.Trace.Stay;
import qcs.simulation.engine.Block;
import qcs.simulation.engine.Engines;
import qcs.simulation.engine.EventEngine;
import qcs.simulation.engine.Streams;
import qcs.simulation.engine.Witness;
import qcs.simulation.order.Job;
import qcs.system.JobKind;
import qcs.system.JobSystem;

/** What holds in every history of every system. Each seed stands for a random system. */
class ConservationTest {
  private static final int JOBS = 300;
  private static final double ROUNDING = 1e-6;

  /**
   * The area under the number present, counted event by event, is the sum of the records' times.
   */
  @Property(tries = 150, seed = "1")
  void littlesLaw(@ForAll long seed, @ForAll Order order) {
    SplittableRandom random = new SplittableRandom(seed);
    JobSystem system = onePool(random, 1 + random.nextInt(3)).withOrder(order);
    system = random.nextBoolean() ? system : system.withPatience(law(random));
    system = random.nextInt(3) > 0 ? system : system.withCapacity(5);
    system = random.nextInt(3) > 0 ? system : system.withSource(system.source().withPopulation(4));
    EventEngine engine = new Engines(system).events(new Streams(seed), 0).endingAfter(JOBS);
    double[] area = {0};
    engine.watchedBy(
        new Witness() {
          private int present;
          private double last;

          @Override
          public void arrived(Job job, int found) {
            assertThat(found).isEqualTo(present);
            change(1);
          }

          @Override
          public void left(Job job, byte fate, boolean leaves) {
            change(-1);
          }

          private void change(int by) {
            area[0] += present * (engine.now() - last);
            last = engine.now();
            present += by;
          }
        });
    Sums sums = new Sums();
    engine.serve(JOBS, new Block(), block -> sums.add(block, 1));
    assertThat(sums.allWait() + sums.allService()).isCloseTo(area[0], within(ROUNDING));
  }

  /** One server never idles while there is work, so its busy periods are alike in all orders. */
  @Property(tries = 100, seed = "2")
  void workIsConserved(@ForAll long seed, @ForAll Order order) {
    List<Stay> stays = trace(onePool(new SplittableRandom(seed), 1).withOrder(order), seed);
    double workDone = 0;
    double lastEnd = 0;
    for (Stay stay : stays) {
      if (stay.arrival() > workDone + ROUNDING) {
        assertThat(lastEnd).isCloseTo(workDone, within(ROUNDING));
      }
      workDone = Math.max(workDone, stay.arrival()) + stay.service();
      lastEnd = Math.max(lastEnd, stay.end());
    }
    assertThat(lastEnd).isCloseTo(workDone, within(ROUNDING));
  }

  /** Schrage (1968): it holds for each history, not only in the mean. */
  @Property(tries = 100, seed = "3")
  void noOrderBeatsTheShortestRemaining(@ForAll long seed, @ForAll Order order) {
    JobSystem system = onePool(new SplittableRandom(seed), 1);
    assertThat(totalWait(system.withOrder(SHORTEST_REMAINING), seed))
        .isLessThanOrEqualTo(totalWait(system.withOrder(order), seed) + ROUNDING);
  }

  @Property(tries = 100, seed = "4")
  void theServedNeverWaitBeyondTheirPatience(@ForAll long seed, @ForAll Order order) {
    JobSystem system = onePool(new SplittableRandom(seed), 2).withOrder(order);
    for (Stay stay : trace(system.withPatience(new Deterministic(0.7)), seed)) {
      if (stay.fate() == Fate.SERVED) {
        assertThat(stay.waited()).isBetween(0.0, 0.7 + ROUNDING);
      } else {
        assertThat(stay.end() - stay.arrival()).isGreaterThan(0.7 - ROUNDING);
      }
    }
  }

  /** The trace is held against a plain scan of the whole queue after each event. */
  @Property(tries = 100, seed = "5")
  void circuitsStartWhenTheyFitAndNeverOverfillAPool(@ForAll long seed, @ForAll boolean firstFit) {
    SplittableRandom random = new SplittableRandom(seed);
    JobSystem system = circuits(random).withOrder(firstFit ? FIRST_FIT : FIFO);
    system = random.nextBoolean() ? system : system.withPatience(new Exponential(3));
    List<Stay> stays = trace(system, seed);
    double[] times =
        stays.stream()
            .flatMapToDouble(stay -> Arrays.stream(new double[] {stay.arrival(), stay.end()}))
            .sorted()
            .toArray();
    for (int i = 0; i < times.length; i++) {
      if (i + 1 == times.length || times[i + 1] > times[i] + 1e-11) {
        assertScan(system, stays, times[i], firstFit);
      }
    }
  }

  private static void assertScan(JobSystem system, List<Stay> stays, double now, boolean firstFit) {
    int[] free = system.pools().stream().mapToInt(size -> size).toArray();
    List<Stay> present = new ArrayList<>();
    stays.stream().filter(stay -> stay.arrival() <= now && stay.end() > now).forEach(present::add);
    present.sort(Comparator.comparing(stay -> !(stay.start() < now - 1e-11)));
    boolean blocked = false;
    for (Stay stay : present) {
      JobKind kind = system.kinds().get(stay.kind());
      boolean fits = kind.pools().stream().allMatch(pool -> free[pool] >= kind.servers());
      boolean served = fits && (!blocked || kind.pools().isEmpty());
      if (served != stay.start() <= now) {
        throw new AssertionError(stay + " at " + now + ", with " + Arrays.toString(free) + " free");
      }
      kind.pools().forEach(pool -> free[pool] -= served ? kind.servers() : 0);
      blocked |= !served && !firstFit;
    }
  }

  private static double totalWait(JobSystem system, long seed) {
    return trace(system, seed).stream().mapToDouble(Stay::waited).sum();
  }

  private static List<Stay> trace(JobSystem system, long seed) {
    return Simulator.trace(system, new RunPlan(seed, 0.01, 0, 1, false), JOBS);
  }

  /** One to three kinds at a load from 0.3 to 1.5, with gaps of any law. */
  private static JobSystem onePool(SplittableRandom random, int servers) {
    Flow[] flows = new Flow[1 + random.nextInt(3)];
    for (int kind = 0; kind < flows.length; kind++) {
      Law service = law(random);
      double load = random.nextDouble(0.3, 1.5) / flows.length;
      flows[kind] = new Flow(load * servers / service.mean(), service);
    }
    JobSystem system = Systems.of(List.of(servers), flows);
    return system.withSource(system.source().withShape(law(random)));
  }

  private static JobSystem circuits(SplittableRandom random) {
    List<Integer> pools =
        new ArrayList<>(random.ints(2 + random.nextInt(5), 3, 6).boxed().toList());
    // A large pool makes the counts wide, so that a route spans several words.
    pools.add(List.of(3, 1000, QueueSpec.UNLIMITED).get(random.nextInt(3)));
    Flow[] flows = new Flow[2 + random.nextInt(8)];
    for (int kind = 0; kind < flows.length; kind++) {
      int[] route = IntStream.range(0, pools.size()).filter(pool -> random.nextBoolean()).toArray();
      flows[kind] =
          new Flow(random.nextDouble(0.1, 0.8), law(random), 1 + random.nextInt(3), route);
    }
    return Systems.of(pools, flows);
  }

  private static Law law(SplittableRandom random) {
    return switch (random.nextInt(4)) {
      case 0 -> new Deterministic(1 + random.nextInt(2));
      case 1 -> new Exponential(random.nextDouble(0.2, 2));
      case 2 -> new Hyperexponential(1, 5);
      default -> new Uniform(0.5, 2);
    };
  }
}
