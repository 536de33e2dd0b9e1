package qcs.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static qcs.Qcs.*;

import java.util.BitSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import qcs.Internals;
import qcs.ServingModel;
import qcs.SimulationResult;
import qcs.Star;
import qcs.simulation.engine.FastPath;
import qcs.system.JobSystem;
import qcs.system.Quantity;

/** The cap, lowered so that it is soon reached; the audit; and the length of a run. */
class RunTest {
  private static final long CAP = 3_000_000;

  private static Outcome capped(ServingModel<?> model, double precision, Goal goal) {
    JobSystem system = Internals.system(model, false);
    return new Simulator(
            system,
            new BitSet(),
            FastPath.canRun(system),
            RunPlan.DEFAULT.withPrecision(precision),
            CAP)
        .run(goal);
  }

  @Test
  void aRunThatReachesTheCapKeepsItsIntervalButIsNotConverged() {
    Outcome outcome = capped(queue(0.5, exponential(1), 1), 1e-5, Goal.MEANS);
    assertThat(outcome.converged()).isFalse();
    assertThat(outcome.requests()).isEqualTo(CAP);
    // M/M/1 has the mean sojourn time E[T]/(1 − ρ) = 2.
    assertThat(outcome.all().get(Quantity.SOJOURN).low()).isBetween(1.98, 2.0);
    assertThat(outcome.all().get(Quantity.SOJOURN).high()).isBetween(2.0, 2.02);
  }

  @Test
  void aQueueThatRemembersForLongerThanTheCapHasNoUpperBound() {
    Outcome outcome =
        capped(
            queue(0.9999, exponential(1), 1), 0.01, new Goal(Quantity.SOJOURN, true, Quantity.ALL));
    assertThat(outcome.converged()).isFalse();
    assertThat(outcome.requests()).isEqualTo(CAP);
    assertThat(outcome.all().get(Quantity.SOJOURN).high()).isInfinite();
    assertThat(outcome.ofKept().quantile(0.99).high()).isInfinite();
  }

  /** The rule works off only a backlog that no history lasts long enough to build. */
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.9, 0.99})
  void aQueueThatIsStillGrowingAtTheCapIsNotConverged(double load) {
    Star star =
        star(2, 0, 0)
            .lossless()
            .request(1)
            .stations(4)
            .rate(load / 25)
            .adaptive((waiting, free) -> waiting > 60_000 || free == 4 ? 1 : 0);
    Outcome outcome = capped(star, 0.5, Goal.MEANS);
    assertThat(outcome.converged()).isFalse();
    assertThat(outcome.all().get(Quantity.SOJOURN).high()).isInfinite();
  }

  /**
   * M/M/1/100 at a load of 2 holds 99 on average, in any order, and serves one in each unit of
   * time.
   */
  @Test
  void jobsThatAreStuckAreCountedAndFailTheAudit() {
    SimulationResult run =
        queue(2, exponential(1), 1)
            .capacity(100)
            .order(LIFO)
            .simulation()
            .requests(1_000_000)
            .run();
    assertThat(run.converged()).isFalse();
    assertThat(run.meanInSystem().covers(99)).isTrue();
    assertThat(run.meanInSystem().high()).isLessThan(99.1);
    assertThat(run.meanSojourn().value()).isCloseTo(99, within(1.0));
    assertThat(run.meanSojourn().high()).isInfinite();
    assertThat(run.blockingProbability().covers(0.5)).isTrue();
    assertThat(run.sojournQuantile(0.9).high()).isFinite();
  }

  /** The two halves are alike, so each state has a quarter of the time. */
  @Test
  void aRunThatMissesASlowPartIsNotConverged() {
    double[][] rates = {
      {-1, 1, 0, 0}, {1, -1.000001, 1e-6, 0}, {0, 0, -1, 1}, {1e-6, 0, 1, -1.000001}
    };
    SimulationResult run = markovChain(rates).simulation().requests(500_000).run();
    assertThat(run.converged()).isFalse();
    assertThat(run.byNode().doubleColumn("in_system_low").getDouble(0)).isLessThan(0.25);
  }

  /**
   * Pollaczek and Khinchine give 10. A plain mean needs about 2·10⁸ requests for this precision.
   */
  @Test
  void controlVariatesShortenARun() {
    SimulationResult run = queue(0.9, lognormal(1, 1), 1).simulation().precision(0.003).run();
    assertThat(run.converged()).isTrue();
    assertThat(run.requests()).isLessThan(10_000_000);
    assertThat(run.meanSojourn().value()).isCloseTo(10, within(0.05));
  }
}
