package qcs.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static qcs.queueing.Order.*;
import static qcs.simulation.Systems.ordered;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import qcs.discipline.Disciplines;
import qcs.law.Deterministic;
import qcs.law.Exponential;
import qcs.law.Hyperexponential;
import qcs.law.Law;
import qcs.law.Uniform;
import qcs.queueing.Order;
import qcs.queueing.QueueSpec;
import qcs.simulation.Systems.Flow;
import qcs.simulation.Trace.Stay;
import qcs.simulation.engine.EventEngine;
import qcs.simulation.engine.JobStreams;
import qcs.simulation.engine.Streams;
import qcs.system.Claim;
import qcs.system.Demand;
import qcs.system.Fate;
import qcs.system.JobQueue;
import qcs.system.JobSystem;
import qcs.system.Source;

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
    JobSystem open = onePool(random, 1 + random.nextInt(3));
    Source source = open.source();
    JobSystem system =
        open.withQueue(
                new JobQueue(
                    "",
                    Disciplines.of(order),
                    random.nextInt(3) > 0 ? QueueSpec.UNLIMITED : 5,
                    false,
                    random.nextBoolean() ? null : law(random)))
            .withSource(
                random.nextInt(3) > 0
                    ? source
                    : new Source(source.rate(), source.shape(), source.demand(), 4));
    Experiment experiment = new Experiment(system, new BitSet(), false);
    Tally tally = new Tally(experiment, Goal.MEANS);
    tally.nextWindow(1, 0);
    EventEngine engine = new EventEngine(new JobStreams(system).open(new Streams(seed), 0), tally);
    engine.run(JOBS);
    engine.close();
    engine.runWhile(() -> true);
    assertThat(tally.all.admitted() + tally.all.blocked).isEqualTo(JOBS);
    assertThat(tally.all.stayed).isPositive().isCloseTo(tally.all.area, within(ROUNDING));
  }

  /** One server never idles while there is work, so its busy periods are alike in all orders. */
  @Property(tries = 100, seed = "2")
  void workIsConserved(@ForAll long seed, @ForAll Order order) {
    List<Stay> stays = trace(ordered(onePool(new SplittableRandom(seed), 1), order), seed);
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
    assertThat(totalWait(ordered(system, SHORTEST_REMAINING), seed))
        .isLessThanOrEqualTo(totalWait(ordered(system, order), seed) + ROUNDING);
  }

  @Property(tries = 100, seed = "4")
  void theServedNeverWaitBeyondTheirPatience(@ForAll long seed, @ForAll Order order) {
    JobSystem system = ordered(onePool(new SplittableRandom(seed), 2), order);
    for (Stay stay : trace(withPatience(system, new Deterministic(0.7)), seed)) {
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
    JobSystem system = ordered(circuits(random), firstFit ? FIRST_FIT : FIFO);
    system = random.nextBoolean() ? system : withPatience(system, new Exponential(3));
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
      Claim claim = stay.claim();
      boolean fits = claim.pools().stream().allMatch(pool -> free[pool] >= claim.servers());
      boolean served = fits && (!blocked || claim.pools().isEmpty());
      if (served != stay.start() <= now) {
        throw new AssertionError(stay + " at " + now + ", with " + Arrays.toString(free) + " free");
      }
      claim.pools().forEach(pool -> free[pool] -= served ? claim.servers() : 0);
      blocked |= !served && !firstFit;
    }
  }

  private static double totalWait(JobSystem system, long seed) {
    return trace(system, seed).stream().mapToDouble(Stay::waited).sum();
  }

  private static List<Stay> trace(JobSystem system, long seed) {
    return Trace.of(system, seed, JOBS, 0);
  }

  private static JobSystem withPatience(JobSystem system, Law patience) {
    return system.withQueue(
        new JobQueue("", system.queue().discipline(), QueueSpec.UNLIMITED, false, patience));
  }

  /** One to three kinds at a load from 0.3 to 1.5, with gaps of any law. */
  private static JobSystem onePool(SplittableRandom random, int servers) {
    Flow[] flows = new Flow[1 + random.nextInt(3)];
    for (int kind = 0; kind < flows.length; kind++) {
      Law service = law(random);
      double load = random.nextDouble(0.3, 1.5) / flows.length;
      flows[kind] = new Flow(load * servers / service.mean(), service, 1, 0);
    }
    JobSystem system = Systems.of(List.of(servers), flows);
    return system.withSource(
        new Source(system.rate(), law(random), Demand.STEADY, QueueSpec.UNLIMITED));
  }

  private static JobSystem circuits(SplittableRandom random) {
    List<Integer> pools =
        new ArrayList<>(random.ints(2 + random.nextInt(5), 3, 6).boxed().toList());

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
