package qcs.simulation.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import qcs.law.Deterministic;
import qcs.law.Exponential;
import qcs.law.Lognormal;
import qcs.network.Discipline;
import qcs.network.RequestKind;
import qcs.network.StarQueue;
import qcs.network.StarSystem;
import qcs.queueing.QueueSpec;
import qcs.simulation.Trace;
import qcs.simulation.Trace.Stay;
import qcs.simulation.order.Job;
import qcs.simulation.order.Scheduler;
import qcs.system.Demand;
import qcs.system.JobSystem;
import qcs.work.Progress;

/** The event engine and the fast path, on the same random numbers. */
class EngineTest {
  private static final int JOBS = 5000;

  static Stream<JobSystem> systems() {
    List<RequestKind> kinds = List.of(new RequestKind(7, 8, 0.8), new RequestKind(2, 4, 0.2));
    Demand wave = Demand.of(1e4, time -> time / 5e3);
    StarQueue star =
        new StarQueue(
            10, 12, 0.7, 1e-4, 75, 100, 0, kinds, wave, Discipline.PAPER, Optional.empty());
    return Stream.of(
        JobSystem.of(new QueueSpec(0.9, new Exponential(1), 1)),
        JobSystem.of(new QueueSpec(2.9, new Lognormal(1, 4), 3)),
        JobSystem.of(new QueueSpec(90, new Deterministic(1), 100)),
        JobSystem.of(new QueueSpec(4, new Exponential(1), 3)),
        JobSystem.of(new QueueSpec(3, new Exponential(1), 2, 2)),
        JobSystem.of(new QueueSpec(3, new Lognormal(1, 2), 2, 7)),
        new StarSystem(star, false).fixed(6),
        new StarSystem(star, true).fixed(4));
  }

  @ParameterizedTest
  @MethodSource("systems")
  void theTwoAgreeRequestByRequest(JobSystem system) {
    Engine fast = new Engines(system).fastest(new Streams(3), 0);
    assertThat(fast).isInstanceOf(FastPath.class);
    List<Stay> stays = trace(system, new Engines(system).events(new Streams(3), 0));
    List<double[]> records = new ArrayList<>();
    fast.serve(
        JOBS,
        new Block(),
        block -> {
          for (int i = 0; i < block.size; i++) {
            double wait = block.fates[i] == Block.BLOCKED ? Double.NaN : block.waits[i];
            double arrival = block.origin + block.arrivals[i];
            records.add(new double[] {block.kinds[i], arrival, wait, block.services[i]});
          }
        });
    for (int job = 0; job < JOBS; job++) {
      Stay stay = stays.get(job);
      double[] record = {stay.kind(), stay.arrival(), stay.waited(), stay.service()};
      assertThat(records.get(job)).as("job %d", job).containsExactly(record, within(1e-6));
    }
    assertThat(stays).anyMatch(stay -> stay.waited() != 0);
  }

  @ParameterizedTest
  @MethodSource("systems")
  void eachJobStartsAsSoonAsAServerIsFree(JobSystem system) {
    assertFirstComeFirstServed(
        trace(system, new Engines(system).events(new Streams(3), 0)), system);
  }

  @Test
  void thatCheckFailsForAnEngineThatStartsOneJobEarly() {
    JobSystem system = JobSystem.of(new QueueSpec(2.9, new Exponential(1), 3));
    EventEngine engine = new Engines(system).events(new Streams(3), 0);
    Scheduler fair = engine.scheduler;
    engine.scheduler =
        new Scheduler() {
          private boolean cheated;

          @Override
          public boolean offer(Job job) {
            if (cheated || engine.busy() < system.servers()) {
              return fair.offer(job);
            }
            cheated = true;
            engine.start(job);
            return true;
          }

          @Override
          public void add(Job job) {
            fair.add(job);
          }

          @Override
          public void remove(Job job) {
            fair.remove(job);
          }

          @Override
          public void dispatch() {
            fair.dispatch();
          }
        };
    List<Stay> stays = trace(system, engine);
    assertThatThrownBy(() -> assertFirstComeFirstServed(stays, system))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("the start");
  }

  private static List<Stay> trace(JobSystem system, EventEngine engine) {
    try (Progress progress = Progress.start("Tracing")) {
      return Trace.of(system, engine, JOBS, progress);
    }
  }

  private static void assertFirstComeFirstServed(List<Stay> stays, JobSystem system) {
    double[] heldUntil = new double[system.servers()];
    for (Stay stay : stays) {
      if (!Double.isNaN(stay.start())) {
        double earliest = Math.max(stay.arrival(), Arrays.stream(heldUntil).min().orElseThrow());
        assertThat(stay.start()).as("the start").isCloseTo(earliest, within(1e-6));
        assertThat(heldUntil[stay.held()[0] - 1]).isLessThanOrEqualTo(stay.start());
        heldUntil[stay.held()[0] - 1] = stay.end();
      }
    }
  }
}
