package qcs;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static qcs.Expect.assertRefused;
import static qcs.Expect.assertRelative;
import static qcs.Qcs.*;

import java.util.List;
import org.junit.jupiter.api.Test;
import qcs.network.LossModel;
import tech.tablesaw.api.Table;

class SweepTest {
  private static final Star NET = star(10, 7.5, 0).stations(12).request(7, 8);

  @Test
  void theLastParameterChangesFastest() {
    Table table = NET.vary(USERS, 2, 12).vary(STRATEGY, SEQUENTIAL, PARALLEL).metrics();
    assertThat(table.intColumn("users").asList()).containsExactly(2, 2, 12, 12);
    assertThat(table.intColumn("batch").asList()).containsExactly(1, 12, 1, 12);
    assertThat(table.stringColumn("status").asList())
        .containsExactly("stable", "stable", "overloaded", "overloaded");
    assertThat(table.doubleColumn("sojourn_us").get(1))
        .isEqualTo(NET.users(2).parallel().meanSojourn());
  }

  @Test
  void eachParameterChangesOneInput() {
    Table table =
        NET.vary(WINDOW, 6, UNLIMITED)
            .vary(PACKETS, 7)
            .vary(RATE, 1e-5)
            .vary(FORWARDING_TIME, 50)
            .metrics();
    assertThat(table.doubleColumn("window").asList()).containsExactly(6.0, POSITIVE_INFINITY);
    assertThat(table.getString(0, "status")).isEqualTo("infeasible");
    assertThat(table.doubleColumn("rate_per_us").get(1)).isEqualTo(1e-5);
    assertThat(table.doubleColumn("sojourn_us").get(1))
        .isEqualTo(NET.request(7).rate(1e-5).forwardingTime(50).meanSojourn());
  }

  @Test
  void startsFromAListAndShowsWhatDiffers() {
    Table table = sweep(NET, NET.controlTime(5)).vary(DISTANCE, 1, 7.5).metrics();
    assertThat(table.doubleColumn("control_time_us").asList()).containsExactly(0.0, 0.0, 5.0, 5.0);
    assertThat(table.columnNames()).doesNotContain("rate_per_us");
  }

  @Test
  void variesAnySettingOverARange() {
    Table table =
        NET.vary("k", range(12, 13), Star::stations)
            .vary("control_us", range(0.0, 2.5, 2.5), Star::controlTime)
            .metrics();
    assertThat(table.intColumn("stations").asList()).containsExactly(12, 12, 13, 13);
    assertThat(table.doubleColumn("control_us").asList()).containsExactly(0.0, 2.5, 0.0, 2.5);
  }

  @Test
  void variesAnythingAndAddsColumns() {
    Table table =
        NET.vary("loss", List.<LossModel>of(fiber(0.2), (km, repeaters) -> 1), Star::loss)
            .column("critical_km", Star::criticalDistance)
            .column("many", net -> net.criticalUsers() > 15)
            .metrics();
    assertThat(table.stringColumn("loss").asList()).containsExactly("fiber(0.2)", "#2");
    assertThat(table.doubleColumn("critical_km").get(1))
        .isEqualTo(NET.lossless().criticalDistance());
    assertThat(table.booleanColumn("many").asList()).containsExactly(false, true);
  }

  /** The regions are those of the paper's Figure 4b. */
  @Test
  void compareSaysWhoServes() {
    Table table =
        sweep(NET, NET.users(11), NET.users(6).stations(2), NET.users(15))
            .vary(STRATEGY, SEQUENTIAL, PARALLEL)
            .compare();
    assertThat(table.stringColumn("serves").asList())
        .containsExactly("both", "sequential", "parallel", "neither");
    assertRelative(
        table.doubleColumn("relative_difference").get(0), 2131.686359 / 730.194118 - 1, 1e-8);
    assertThat(table.column("relative_difference").countMissing()).isEqualTo(3);
    assertThat(table.stringColumn("method").asList())
        .containsExactly("approximate", "approximate", "exact", "exact");
  }

  @Test
  void sweepsWindowLawsAndQueuesTheSameWay() {
    Table laws =
        window(7, 8, 0.7, 1).vary(WINDOW, 6, 8).column("tail", law -> law.survival(7)).metrics();
    assertThat(laws.stringColumn("status").asList()).containsExactly("infeasible", "feasible");
    assertRelative(laws.doubleColumn("tail").get(1), 1 - Math.pow(0.7, 7), 1e-13);
    Table queues =
        queue(1, exponential(1), 1)
            .vary(LOAD, 0.5)
            .vary(SERVERS, 1, 2)
            .vary(CAPACITY, 1, UNLIMITED)
            .metrics();
    assertThat(queues.doubleColumn("arrival_rate").asList()).containsExactly(0.5, 0.5, 1.0, 1.0);
    assertThat(queues.stringColumn("queue").asList())
        .containsExactly("M/M/1/1", "M/M/1", "M/M/2/1", "M/M/2");
    assertThat(queues.getString(2, "status")).isEqualTo("infeasible");
  }

  @Test
  void rangesIncludeBothEndsAsTyped() {
    assertThat(range(2, 4)).containsExactly(2, 3, 4);
    assertThat(range(0.2, 0.7, 0.1)).containsExactly(0.2, 0.3, 0.4, 0.5, 0.6, 0.7);
    assertThat(range(0, 1, 1.0 / 3)).hasSize(4).endsWith(1);
    assertThat(range(0, 1, 0.4)).containsExactly(0, 0.4, 0.8);
    assertThat(tabulate("x", range(1, 3), "y", x -> x * x).doubleColumn("y").asList())
        .containsExactly(1.0, 4.0, 9.0);
  }

  @Test
  void refusesAMistakeWhereItIsMade() {
    assertRefused(() -> NET.vary(USERS, 5, 1), "users", "was 1");
    assertRefused(() -> NET.vary(USERS, 2.5), "users", "2.5", "whole");
    assertRefused(() -> NET.vary(USERS, new int[0]), "users", "0");
    assertRefused(() -> NET.vary(USERS, 2).vary(USERS, 3), "once", "users = 3");
    assertRefused(() -> NET.vary(USERS, PARALLEL), "USERS", "PARALLEL");
    assertRefused(() -> NET.vary(SERVERS, 2), "SERVERS", "STATIONS");
    assertRefused(() -> window(1, 1, 1, 1).vary(BATCH, 1).compare(), "stars");
    assertRefused(() -> NET.vary(USERS, 2).column("load", Star::load).metrics(), "load", "name");
    assertRefused(() -> range(5, 2), "5", "2");
    assertRefused(() -> range(0, 1, 0), "step", "0");
  }

  @Test
  void aFailureOnAWorkerNamesItsPoint() {
    Sweep<Star> sweep = NET.vary(USERS, range(2, 9)).column("broken", net -> 1 / (net.users() - 7));
    assertRefused(sweep::metrics, "broken", "star(7, 7.5, 0)", "by zero");
  }

  /** The cells in which the paper's Figure 4a is blue. */
  @Test
  void sequentialWinsInFiveCellsOfTheSmallBudget() {
    Table table =
        star(2, 1, 0).lossless().vary(STATIONS, range(1, 12)).vary(USERS, range(2, 15)).compare();
    Table wins = table.where(table.doubleColumn("relative_difference").isLessThan(0));
    assertThat(wins.intColumn("stations").asList()).containsExactly(2, 3, 4, 5, 6);
    assertThat(wins.intColumn("users").asList()).containsExactly(7, 8, 10, 10, 10);
  }
}
