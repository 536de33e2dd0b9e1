package qcs;

import static org.assertj.core.api.Assertions.assertThat;
import static qcs.Qcs.*;

import org.junit.jupiter.api.Test;
import qcs.model.Setting;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/**
 * One small class, and no other file, gives an order of service its simulation, trace and table.
 */
class NewOrderTest {
  private static final QueueModel QUEUE =
      queue(0.8, exponential(1), 1).set(Setting.ORDER, EarliestDeadline::new);

  /** It favours short jobs, and so lies between FIFO's 5 and the shortest first's 2.88. */
  @Test
  void itIsSimulatedAndHasATable() {
    Table table = QUEUE.metrics();
    assertThat(table.getString(0, "method")).isEqualTo("simulated");
    assertThat(table.doubleColumn("sojourn_low").get(0)).isGreaterThan(2.9);
    assertThat(table.doubleColumn("sojourn_high").get(0)).isLessThan(4.9);
    assertThat(QUEUE.simulate().waitProbability().covers(0.8)).isTrue();
  }

  /** The deadlines of the last three are 10, 5 and 9. */
  @Test
  void itHasATrace() {
    Table log =
        Table.create(
            DoubleColumn.create("arrival", 0, 1, 2, 3), DoubleColumn.create("service", 4, 3, 1, 2));
    assertThat(QUEUE.replay(log).doubleColumn("start").asDoubleArray()).containsExactly(0, 7, 4, 5);
    assertThat(QUEUE.simulation().trace(20).rowCount()).isEqualTo(20);
  }
}
