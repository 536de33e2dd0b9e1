package qcs;

import static org.assertj.core.api.Assertions.assertThat;
import static qcs.Expect.assertRefused;
import static qcs.Expect.assertRelative;
import static qcs.Qcs.*;

import org.junit.jupiter.api.Test;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** The simulator through the vocabulary; its statistics are tested in its own package. */
class SimulationTest {
  private static final Star NET = star(10, 7.5, 0).stations(12).request(7, 8);

  @Test
  void aPointOfASweepIsThatStarAlone() {
    Table table = NET.vary(USERS, 9, 10, 15).simulation().seed(5).threads(3).run().metrics();
    SimulationResult alone = NET.simulation().seed(5).threads(1).run();
    assertThat(table.doubleColumn("sojourn_us").get(1)).isEqualTo(alone.meanSojourn().value());
    assertThat(table.doubleColumn("sojourn_low_us").get(1)).isEqualTo(alone.meanSojourn().low());
    assertThat(table.longColumn("requests").get(1)).isEqualTo(alone.requests());
    assertThat(table.stringColumn("method").asList())
        .containsExactly("simulated", "simulated", "exact");
    assertThat(table.getString(2, "status")).isEqualTo("overloaded");
    assertThat(table.name()).doesNotContain("Not converged");
  }

  @Test
  void aRunThatEndsEarlySaysSo() {
    SimulationResult run = NET.parallel().simulation().requests(2000).run();
    assertThat(run.requests()).isEqualTo(2000);
    assertThat(run.converged()).isFalse();
    assertThat(run.metrics().name()).startsWith("Not converged");
    assertThat(
            NET.parallel().vary(USERS, 10, 15).simulation().requests(2000).run().metrics().name())
        .startsWith("Not converged in 1 of 2");
  }

  @Test
  void aSimulatedComparisonBracketsTheFormulas() {
    Sweep<Star> sweep = NET.lossless().vary(USERS, 10, 20);
    Table table = sweep.simulation().compare();
    assertThat(sweep.compare().doubleColumn("relative_difference").get(0))
        .isBetween(
            table.doubleColumn("difference_low").get(0),
            table.doubleColumn("difference_high").get(0));
    assertThat(table.stringColumn("serves").asList()).containsExactly("both", "neither");
  }

  @Test
  void aTraceOfAnOverloadedStarAddsUp() {
    Table trace = NET.users(15).batch(5).simulation().trace(300);
    DoubleColumn service = trace.doubleColumn("end_us").subtract(trace.doubleColumn("start_us"));
    for (int row = 0; row < 300; row++) {
      assertRelative(service.get(row), 75 + 100 * trace.doubleColumn("batches").get(row), 1e-9);
    }
    assertThat(trace.stringColumn("held_stations").asSet())
        .containsExactlyInAnyOrder("1-5", "6-10");
  }

  @Test
  void queueLengthCountsWhoIsThere() {
    Table trace =
        Table.create(
            DoubleColumn.create("arrival", 1, 2, 3, 6.0),
            DoubleColumn.create("start", 1, 4, Double.NaN, 6),
            DoubleColumn.create("end", 4, 5, Double.NaN, 9));
    Table lengths = queueLength(trace);
    assertThat(lengths.doubleColumn("time").asList()).containsExactly(0.0, 1.0, 2.0, 4.0, 5.0, 6.0);
    assertThat(lengths.intColumn("queue_length").asList()).containsExactly(0, 0, 1, 0, 0, 0);
    assertThat(lengths.intColumn("in_system").asList()).containsExactly(0, 1, 2, 1, 0, 1);
    assertRefused(() -> queueLength(NET.metrics()), "trace", "arrival");
  }

  @Test
  void refusesImpossibleSettings() {
    assertRefused(() -> NET.simulation().precision(5), "precision", "write 0.05");
    assertRefused(() -> NET.simulation().requests(0), "requests", "0");
    assertRefused(() -> NET.simulation().threads(0), "threads", "0");
    assertRefused(() -> window(1, 1, 1, 1).vary(BATCH, 1, 2).simulate(), "star or a queue");
    assertRefused(() -> NET.simulate().byTime(), "demand");
  }
}
