package qcs.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import qcs.law.Exponential;
import qcs.network.BatchRule;
import qcs.network.Discipline;
import qcs.network.RequestKind;
import qcs.network.StarQueue;
import qcs.network.StarSystem;
import qcs.queueing.QueueSpec;
import qcs.queueing.Status;
import qcs.simulation.engine.Engines;
import qcs.system.Demand;
import qcs.system.JobSystem;

/** The cap, lowered so that it is soon reached, and the choice of the estimator. */
class RunTest {
  private static final long CAP = 3_000_000;

  @Test
  void aRunThatReachesTheCapKeepsItsIntervalButIsNotConverged() {
    JobSystem system = JobSystem.of(new QueueSpec(0.5, new Exponential(1), 1));
    Outcome outcome = Simulator.run(system, new RunPlan(1, 1e-4, 0, 2, false), CAP);
    assertThat(outcome.converged()).isFalse();
    assertThat(outcome.requests()).isEqualTo(CAP);
    // M/M/1 has the mean sojourn time E[T]/(1 − ρ) = 2.
    assertThat(outcome.meanSojourn().low()).isBetween(1.98, 2.0);
    assertThat(outcome.meanSojourn().high()).isBetween(2.0, 2.02);
  }

  @Test
  void aQueueThatRemembersForLongerThanTheCapHasNoUpperBound() {
    JobSystem system = JobSystem.of(new QueueSpec(0.9999, new Exponential(1), 1));
    Outcome outcome = Simulator.run(system, RunPlan.DEFAULT, CAP);
    assertThat(outcome.status()).isEqualTo(Status.STABLE);
    assertThat(outcome.converged()).isFalse();
    assertThat(outcome.requests()).isEqualTo(CAP);
    assertThat(outcome.meanSojourn().high()).isInfinite();
    assertThat(outcome.sojournQuantile(0.99).high()).isInfinite();
  }

  /** The rule works off only a backlog that no replication lasts long enough to build. */
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.9, 0.99})
  void aQueueThatIsStillGrowingAtTheCapIsNotConverged(double load) {
    BatchRule rule = (waiting, free) -> waiting > 60_000 || free == 4 ? 1 : 0;
    JobSystem system = star(load, Demand.STEADY).ruled(rule);
    Outcome outcome = Simulator.run(system, new RunPlan(1, 0.5, 0, 2, false), CAP);
    assertThat(outcome.converged()).isFalse();
    assertThat(outcome.meanSojourn().high()).isInfinite();
  }

  @Test
  void idlenessIsUsedOnlyForSeveralIdenticalServersUnderSteadyHeavyDemand() {
    StarSystem busy = star(0.9, Demand.STEADY);
    assertThat(watches(busy.fixed(1))).isTrue();
    assertThat(watches(new StarSystem(busy.network(), true).fixed(1))).isFalse();
    assertThat(watches(star(0.2, Demand.STEADY).fixed(4))).isFalse();
    assertThat(watches(star(0.2, Demand.STEADY).fixed(1))).isFalse();
    assertThat(watches(busy.ruled((waiting, free) -> 1))).isFalse();
    assertThat(watches(star(0.9, Demand.of(1e4, time -> time / 5e3)).fixed(1))).isFalse();
    assertThat(watches(JobSystem.of(new QueueSpec(3.6, new Exponential(1), 4, 10)))).isFalse();
  }

  private static boolean watches(JobSystem system) {
    return new Engines(system).watchesIdleness();
  }

  /** Four stations, and requests that take 100 µs; the load is that of sequential distribution. */
  private static StarSystem star(double load, Demand demand) {
    return new StarSystem(
        new StarQueue(
            2,
            4,
            1,
            load / 25,
            0,
            100,
            0,
            List.of(new RequestKind(1, 1, 1)),
            demand,
            Discipline.PAPER,
            Optional.empty()),
        false);
  }
}
