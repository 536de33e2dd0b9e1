package qcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static qcs.Expect.assertRefused;
import static qcs.Expect.assertRelative;
import static qcs.Qcs.*;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import qcs.network.BatchRule;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/** What must hold of every trace, checked from its table alone. */
class TraceTest {
  private static final Star NET = star(10, 7.5, 0).stations(12).request(7, 8);
  private static final BatchRule SPLIT = (waiting, free) -> Math.min(free, waiting > 2 ? 2 : 5);
  private static final int ROWS = 3000;

  static Stream<Simulation> simulations() {
    return Stream.of(
            NET,
            NET.parallel(),
            NET.users(15).batch(5),
            NET.lossless().users(30),
            NET.adaptive(SPLIT),
            NET.lossless().users(30).adaptive(SPLIT),
            NET.batch(3).requests(kind(7, 8, 1), kind(8, 3, 1)).demand(1e4, time -> time / 5e3))
        .flatMap(net -> Stream.of(net.simulation(), net.simulation().packetByPacket()));
  }

  @ParameterizedTest
  @MethodSource("simulations")
  void requestsStartInOrderAsSoonAsTheyCanOnStationsThatNobodyHolds(Simulation simulation) {
    Table trace = simulation.trace(ROWS);
    assertThat(trace.rowCount()).isEqualTo(ROWS);
    double[] heldUntil = new double[13];
    double lastArrival = 0;
    double lastStart = 0;
    for (Row row : trace) {
      double arrival = row.getDouble("arrival_us");
      double start = row.getDouble("start_us");
      assertThat(arrival).isBetween(lastArrival, start);
      double earliest = Math.max(arrival, lastStart);
      int[] held = stations(row);
      double[] comeFree = Arrays.stream(heldUntil, 1, 13).sorted().toArray();
      assertThat(start).isCloseTo(Math.max(earliest, comeFree[held.length - 1]), within(1e-5));
      for (int station : held) {
        assertThat(heldUntil[station]).isLessThanOrEqualTo(start);
        heldUntil[station] = row.getDouble("end_us");
      }
      assertRelative(row.getDouble("end_us") - start, 75 + 100 * row.getDouble("batches"), 1e-9);
      assertThat(row.getDouble("batches") * held.length).isGreaterThanOrEqualTo(7);
      assertThat(row.getDouble("wait_us")).isCloseTo(start - arrival, within(1e-6));
      assertRelative(row.getDouble("sojourn_us"), row.getDouble("end_us") - arrival, 1e-9);
      lastArrival = arrival;
      lastStart = start;
    }
  }

  @Test
  void aRuleSeesTheQueueWithTheRequestAboutToStart() {
    Table trace = NET.users(12).adaptive(SPLIT).simulation().trace(ROWS);
    double[] arrivals = trace.doubleColumn("arrival_us").asDoubleArray();
    double[] ends = trace.doubleColumn("end_us").asDoubleArray();
    int[] taken = trace.stream().mapToInt(row -> stations(row).length).toArray();
    for (int row = 0; row < ROWS / 2; row++) {
      double now = trace.doubleColumn("start_us").get(row) + 1e-6;
      int waiting = (int) Arrays.stream(arrivals, row, ROWS).filter(time -> time < now).count();
      int busy = IntStream.range(0, row).filter(i -> ends[i] > now).map(i -> taken[i]).sum();
      assertThat(taken[row]).isEqualTo(SPLIT.batch(waiting, 12 - busy));
    }
    assertThat(taken).contains(2, 5);
  }

  @Test
  void aFixedBatchKeepsToItsGroupsOfStations() {
    Table trace = NET.users(15).batch(5).simulation().trace(300);
    assertThat(trace.stringColumn("held_stations").asSet())
        .containsExactlyInAnyOrder("1-5", "6-10");
  }

  /** Each of 6 pairs expects 2000 of 12,000 requests, with a standard deviation of 41. */
  @Test
  void everyPairOfUsersIsAsLikely() {
    Map<String, Long> pairs =
        NET.users(4).simulation().trace(12_000).stream()
            .map(row -> row.getInt("user_a") + "-" + row.getInt("user_b"))
            .collect(Collectors.groupingBy(pair -> pair, Collectors.counting()));
    assertThat(pairs).containsOnlyKeys("1-2", "1-3", "1-4", "2-3", "2-4", "3-4");
    assertThat(pairs.values()).allMatch(count -> Math.abs(count - 2000) < 4 * 41);
  }

  @ParameterizedTest
  @MethodSource("simulations")
  void aShorterTraceIsTheStartOfALongerOne(Simulation simulation) {
    assertThat(simulation.trace(40).doubleColumn("end_us").asList())
        .isEqualTo(simulation.trace(700).first(40).doubleColumn("end_us").asList());
  }

  @Test
  void refusesWhatCannotBeTraced() {
    assertRefused(() -> NET.request(9, 8).simulation().trace(10), "infeasible");
    assertRefused(() -> NET.simulation().trace(-1), "count", "-1");
    assertRefused(() -> NET.distance(30).simulation().packetByPacket().trace(10), "packets");
  }

  /** "1-3,7" as 1, 2, 3, 7. */
  private static int[] stations(Row row) {
    return Arrays.stream(row.getString("held_stations").split(","))
        .map(range -> Arrays.stream(range.split("-")).mapToInt(Integer::parseInt).toArray())
        .flatMapToInt(ends -> IntStream.rangeClosed(ends[0], ends[ends.length - 1]))
        .toArray();
  }
}
