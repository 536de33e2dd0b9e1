package qcs;

import static org.assertj.core.api.Assertions.assertThat;
import static qcs.Expect.assertRelative;
import static qcs.Qcs.*;

import org.junit.jupiter.api.Test;

/**
 * Control variates shorten a run to 0.3%. Each bound is a tenth of what plain averages need at one
 * pool, and a third on the ring. The first mean is Pollaczek and Khinchine's; the others come from
 * an independent simulator.
 */
class RunLengthTest {
  @Test
  void oneServer() {
    check(queue(0.9, lognormal(1, 1), 1).simulation(), 24_698_000, 10);
  }

  @Test
  void shortestFirst() {
    check(queue(1.8, lognormal(1, 2), 2).order(SHORTEST_FIRST).simulation(), 6_182_000, 2.7917);
  }

  @Test
  void aRing() {
    check(ring(7, 2, 4).stations(6).request(7, 8).rate(4.2e-4).simulation(), 9_687_000, 1444.3);
  }

  private static void check(Simulation simulation, long most, double mean) {
    SimulationResult run = simulation.precision(0.003).run();
    assertThat(run.converged()).isTrue();
    assertThat(run.requests()).isLessThanOrEqualTo(most);
    assertRelative(run.meanSojourn().value(), mean, 0.01);
  }
}
