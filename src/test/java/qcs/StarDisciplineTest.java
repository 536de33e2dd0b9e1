package qcs;

import static org.assertj.core.api.Assertions.assertThat;
import static qcs.Expect.assertRefused;
import static qcs.Expect.assertRelative;
import static qcs.Qcs.*;

import java.util.List;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

/** Without loss and at no distance, a request for n packets takes n · 100 µs on one station. */
class StarDisciplineTest {
  private static final Star PAIR = star(2, 0, 0).lossless().request(1);
  private static final Star MIXED =
      PAIR.requests(kind(1, UNLIMITED, 0.5), kind(3, UNLIMITED, 0.5)).order(PRIORITY);

  /** Cobham: the residual work is λE[T²]/2 = 100 µs, and the loads are 0.2 and 0.6. */
  @Test
  void itsKindsAreUrgentInTheOrderGiven() {
    Star net = MIXED.rate(0.004).controlTime(7);
    for (Table kinds : List.of(net.byKind(), net.simulation().precision(0.005).run().byKind())) {
      assertRelative(kinds.doubleColumn("wait_us").get(0), 100 / 0.8, 0.02);
      assertRelative(kinds.doubleColumn("sojourn_us").get(1), 307 + 100 / 0.8 / 0.2, 0.02);
    }
    assertThat(net.byKind().stringColumn("method")).containsOnly("exact");
    assertThat(net.queue().byKind().doubleColumn("wait"))
        .containsExactlyElementsOf(net.byKind().doubleColumn("wait_us"));
    assertThat(MIXED.rate(0.008).byKind().stringColumn("status"))
        .containsExactly("stable", "overloaded");
  }

  /** Erlang's B formula at 2 erlangs and 2 servers is 2/5. */
  @Test
  void withNoQueueItBlocksAtAnyLoad() {
    Star net = PAIR.stations(2).rate(0.02).noQueue();
    assertRelative(net.blockingProbability(), 0.4, 1e-12);
    assertThat(net.metrics().getString(0, "status")).isEqualTo("stable");
    assertRelative(net.simulate().metrics().doubleColumn("blocking_probability").get(0), 0.4, 0.03);
    assertRefused(() -> net.cheapestFor(1000), "serves every request");
  }

  /** Under heavy overload the one station is always busy, so it serves one request in five. */
  @Test
  void aDeadlineBoundsTheWait() {
    Star net = PAIR.rate(0.05).patience(deterministic(500));
    assertRelative(net.abandonProbability(), 0.8, 0.02);
    assertThat(net.meanWait()).isBetween(400.0, 500.0);
    assertThat(net.simulation().trace(50).stringColumn("fate")).contains("served", "abandoned");
  }

  @Test
  void evenArrivalsNeverWaitAndBurstsWaitLonger() {
    Star net = PAIR.rate(0.008);
    assertThat(net.arrivalShape(deterministic(42)).meanWait()).isZero();
    assertThat(net.arrivalShape(hyperexponential(1, 4)).meanWait())
        .isGreaterThan(3 * net.meanWait());
    assertThat(net.arrivalShape(exponential(42))).isEqualTo(net);
  }

  @Test
  void aCircuitCannotBeInterruptedOrShared() {
    assertRefused(
        () -> PAIR.order(PROCESSOR_SHARING), "PROCESSOR_SHARING", "cannot be interrupted");
    assertRefused(() -> PAIR.vary(ORDER, FIFO, SHORTEST_REMAINING), "SHORTEST_REMAINING");
    assertThat(MIXED.noQueue()).asString().endsWith(".order(PRIORITY).noQueue()");
  }
}
