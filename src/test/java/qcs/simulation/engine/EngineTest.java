package qcs.simulation.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static qcs.Qcs.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import qcs.Internals;
import qcs.ServingModel;
import qcs.Star;
import qcs.discipline.Disciplines;
import qcs.simulation.Trace;
import qcs.system.JobQueue;
import qcs.system.JobSystem;

/** The event engine and the fast path, on the same random numbers. */
class EngineTest {
  private static final int JOBS = 5000;
  private static final int SEED = 3;

  static Stream<JobSystem> systems() {
    Star star =
        star(10, 7.5, 0)
            .stations(12)
            .success(0.7)
            .requests(kind(7, 8, 0.8), kind(2, 4, 0.2))
            .demand(1e4, time -> time / 5e3);
    return Stream.concat(
        Stream.<ServingModel<?>>of(
                queue(0.9, exponential(1), 1),
                queue(2.9, lognormal(1, 4), 3),
                queue(90, deterministic(1), 100),
                queue(4, exponential(1), 3),
                queue(uniform(0, 1), erlang(2, 1), 2),
                star.batch(6))
            .map(model -> Internals.system(model, false)),
        Stream.of(Internals.system(star.batch(4), true)));
  }

  @ParameterizedTest
  @MethodSource("systems")
  void theTwoAgreeRequestByRequest(JobSystem system) {
    assertThat(FastPath.canRun(system)).isTrue();
    List<Trace.Stay> stays = Trace.of(system, SEED, JOBS, 0);
    List<double[]> records = new ArrayList<>();
    new FastPath(
            new JobStreams(system).open(new Streams(SEED), 0),
            block -> {
              for (int i = 0; i < block.size; i++) {
                records.add(
                    new double[] {
                      block.kinds[i], block.arrivals[i], block.waits[i], block.services[i]
                    });
              }
            })
        .run(JOBS);
    for (int job = 0; job < JOBS; job++) {
      Trace.Stay stay = stays.get(job);
      double[] record = {stay.kind(), stay.arrival(), stay.waited(), stay.service()};
      assertThat(records.get(job)).as("job %d", job).containsExactly(record, within(1e-6));
    }
    assertThat(stays).anyMatch(stay -> stay.waited() != 0);
  }

  @ParameterizedTest
  @MethodSource("systems")
  void eachJobStartsAsSoonAsAServerIsFree(JobSystem system) {
    assertFirstComeFirstServed(system);
    assertFirstComeFirstServed(
        system.withQueue(new JobQueue("", Disciplines.FIFO, system.servers() + 5, false, null)));
  }

  @Test
  void thatCheckFailsForADisciplineThatStartsJobsEarly() {
    JobSystem system =
        Internals.system(queue(2.9, exponential(1), 3).order(PROCESSOR_SHARING), false);
    assertThatThrownBy(() -> assertFirstComeFirstServed(system))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("the start");
  }

  private static void assertFirstComeFirstServed(JobSystem system) {
    double[] heldUntil = new double[system.servers()];
    for (Trace.Stay stay : Trace.of(system, SEED, JOBS, 0)) {
      if (!Double.isNaN(stay.start())) {
        double earliest = Math.max(stay.arrival(), Arrays.stream(heldUntil).min().orElseThrow());
        assertThat(stay.start()).as("the start").isCloseTo(earliest, within(1e-6));
        assertThat(heldUntil[stay.held()[0] - 1]).isLessThanOrEqualTo(stay.start());
        heldUntil[stay.held()[0] - 1] = stay.end();
      }
    }
  }
}
