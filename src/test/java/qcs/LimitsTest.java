package qcs;

import static org.assertj.core.api.Assertions.assertThat;
import static qcs.Expect.assertRefused;
import static qcs.Expect.assertRelative;
import static qcs.Qcs.*;

import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import qcs.network.RequestKind;
import tech.tablesaw.api.Table;

/** Each size works at its limit, and is refused past it, in the tests' heap of 512 MB. */
@Timeout(120)
class LimitsTest {
  private static final Star NET = star(10, 7.5, 0).stations(12).request(7, 8);

  @Test
  void refusesEverySizePastItsLimit() {
    assertRefused(() -> NET.users(1_000_001), "users", "1,000,000", "1000001");
    assertRefused(() -> NET.repeaters(100_001), "repeaters", "100,000");
    assertRefused(() -> NET.stations(Integer.MAX_VALUE), "stations", "100,000");
    assertRefused(() -> NET.request(100_001), "packets", "100,000");
    assertRefused(() -> NET.request(7, 1_000_001), "window", "1,000,000", "UNLIMITED");
    assertRefused(() -> NET.batch(100_001), "batch", "100,000");
    assertRefused(
        () -> NET.requests(Collections.nCopies(101, kind(1, 1, 1)).toArray(RequestKind[]::new)),
        "kinds",
        "100");
    assertRefused(() -> range(Integer.MIN_VALUE, Integer.MAX_VALUE), "range", "200,000");
    assertRefused(() -> range(0, 1e300, 1e-300), "range", "200,000");
    assertRefused(
        () -> NET.vary(USERS, range(2, 1001)).vary(STATIONS, range(1, 201)), "rows", "200,000");
    assertRefused(() -> NET.simulation().trace(1_000_001), "trace", "1,000,000");
    assertRefused(() -> NET.simulation().threads(257), "threads", "256");
    assertRefused(() -> queue(1, exponential(1), 100_001), "servers", "100,000");
    assertRefused(() -> queue(1, exponential(1), 1).capacity(1_000_001), "capacity", "1,000,000");
    assertRefused(() -> erlang(10_001, 1), "phases", "10,000");
    assertRefused(() -> empirical(new double[1_000_001]), "service times", "1,000,000");
  }

  @Test
  void refusesAHugeWindowThatRarelySucceeds() {
    assertRefused(() -> window(100_000, 1_000_000, 0.098, 1).mean(), "too large");
    assertRefused(() -> window(10_000, 100_000, 0.095, 1).mean(), "too large");
    assertRefused(() -> window(3, 1_000_000, 1e-9, 1).mean(), "too large");
  }

  @Test
  void theLargestStarHasItsResults() {
    Star net =
        star(1_000_000, 1000, 100_000).stations(100_000).request(100_000, 1_000_000).rate(5e-15);
    assertThat(net.load()).isBetween(0.7, 0.8);
    assertThat(net.sojournQuantile(0.99)).isBetween(3e7, 3.01e7);
    assertThat(net.bestBatch().meanSojourn()).isLessThanOrEqualTo(net.meanSojourn());
  }

  @Test
  void theLargestQueuesHaveTheirResults() {
    QueueModel constant = queue(99_990, deterministic(1), 100_000);
    assertThat(constant.meanWait() / constant.service(exponential(1)).meanWait())
        .isBetween(0.5, 0.52);
    assertThat(constant.sojournQuantile(0.99)).isBetween(1.2, 1.3);
    // The queue is all but full, so a request waits for about a million services.
    assertRelative(queue(2, exponential(1), 1).capacity(1_000_000).sojournQuantile(0.5), 1e6, 1e-4);
  }

  @Test
  void theLargestSweepFits() {
    Table table =
        NET.parallel().vary(USERS, range(2, 11)).vary(FORWARDING_TIME, range(1, 20_000)).metrics();
    assertThat(table.rowCount()).isEqualTo(200_000);
  }

  @Test
  void theLargestTraceFits() {
    Table trace = NET.simulation().trace(1_000_000);
    assertThat(queueLength(trace).intColumn("in_system").max()).isGreaterThan(12);
  }
}
