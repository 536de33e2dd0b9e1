package qcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static qcs.Agreement.assertAgree;
import static qcs.Expect.assertRefused;
import static qcs.Expect.assertRelative;
import static qcs.Qcs.*;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** The simulator through the vocabulary; {@link CoverageTest} checks its intervals. */
class SimulationTest {
  private static final Star NET = star(10, 7.5, 0).stations(12).request(7, 8);

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/simulated_waits.csv", numLinesToSkip = 1)
  void waitsMatchAnIndependentSimulator(ArgumentsAccessor row) {
    Star net =
        star(row.getInteger(0), row.getDouble(1), row.getInteger(2))
            .stations(row.getInteger(3))
            .batch(row.getInteger(4))
            .request(row.getInteger(5), row.getDouble(6).intValue());
    SimulationResult run = net.simulation().precision(0.002).run();
    assertThat(run.converged()).isTrue();
    assertAgree(run.meanWait(), row.getDouble(8), row.getDouble(9), 0.02);
  }

  /** The reference is good to 0.1%, which counts here as four of its standard errors. */
  @ParameterizedTest
  @CsvFileSource(resources = "/reference/sojourn_quantiles.csv", numLinesToSkip = 1)
  void quantilesMatchTheReference(ArgumentsAccessor row) {
    Star net =
        star(row.getInteger(0), row.getDouble(1), row.getInteger(2))
            .stations(row.getInteger(3))
            .parallel()
            .request(row.getInteger(4), row.getDouble(5).intValue())
            .success(row.getDouble(6));
    SimulationResult run = net.simulation().requests(10_000_000).run();
    double expected = row.getDouble(8);
    assertAgree(run.sojournQuantile(row.getDouble(7)), expected, expected / 4000, 0.03);
  }

  static Stream<Star> stars() {
    return Stream.of(
        NET,
        NET.batch(5).users(9),
        NET.users(7).parallel().controlTime(40),
        NET.users(7).request(7, 7),
        NET.distance(30).repeaters(5).request(7).users(8),
        NET.batch(3).requests(kind(7, 8, 3), kind(5, 2, 1)),
        NET.batch(6).demand(48_000, time -> time < 12_000 ? 1.6 : 0.5),
        NET.adaptive((waiting, free) -> Math.min(free, waiting > 2 ? 2 : 4)));
  }

  @ParameterizedTest
  @MethodSource("stars")
  void theTwoEnginesAgree(Star net) {
    SimulationResult fast = net.simulation().requests(2_000_000).run();
    SimulationResult packets = net.simulation().seed(2).requests(1_000_000).packetByPacket().run();
    assertAgree(packets.meanSojourn(), fast.meanSojourn(), 0.02);
    assertAgree(packets.meanWait(), fast.meanWait(), 0.06);
    assertAgree(packets.sojournQuantile(0.9), fast.sojournQuantile(0.9), 0.03);
  }

  @ParameterizedTest
  @MethodSource("stars")
  void aSeedGivesTheSameNumbersOnAnyNumberOfThreads(Star net) {
    Simulation fast = net.simulation().seed(7).precision(0.02);
    for (Simulation simulation : List.of(fast, fast.packetByPacket().requests(100_000))) {
      List<Object> alone = numbers(simulation.threads(1));
      assertThat(numbers(simulation.threads(5))).isEqualTo(alone);
      assertThat(numbers(simulation.seed(8))).isNotEqualTo(alone);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.01, 0.002})
  void aRunIsAsPreciseAsWasAsked(double precision) {
    // One server, so Pollaczek and Khinchine give the truth. About 19 of 20 runs come that close.
    Star net = NET.batch(12).users(8);
    long close =
        LongStream.rangeClosed(1, 20)
            .mapToDouble(
                seed ->
                    net.simulation().seed(seed).precision(precision).run().meanSojourn().value())
            .filter(mean -> Math.abs(mean / net.meanSojourn() - 1) <= precision)
            .count();
    assertThat(close).isGreaterThanOrEqualTo(17);
  }

  static Stream<Arguments> starsThatDoNotServe() {
    return Stream.of(
        arguments(NET.users(15), "overloaded"),
        // One request every 128 µs, and each takes 128 µs.
        arguments(
            star(2, 0, 0).lossless().request(1).forwardingTime(128).rate(0x1p-7), "overloaded"),
        arguments(NET.distance(30), "overloaded"),
        arguments(NET.demand(1e4, time -> time < 5e3 ? 2.5 : 0.5), "overloaded"),
        arguments(NET.users(40).adaptive(), "overloaded"),
        arguments(NET.request(9, 8), "infeasible"),
        arguments(NET.batch(13), "infeasible"));
  }

  @ParameterizedTest
  @MethodSource("starsThatDoNotServe")
  void aStarThatDoesNotServeNeverHasAFiniteMean(Star net, String status) {
    Simulation plain = net.simulation();
    for (Simulation simulation : List.of(plain, plain.requests(1000), plain.packetByPacket())) {
      SimulationResult run = simulation.run();
      assertThat(run.metrics().getString(0, "status")).isEqualTo(status);
      assertThat(run.meanSojourn().low()).isInfinite();
      assertThat(run.sojournQuantile(0.5).value()).isInfinite();
      assertThat(run.converged()).isFalse();
    }
  }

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

  /** M/M/2/2 at 3 erlangs blocks 9/17 (Erlang B), so each server is busy 3 · 8/17 / 2 = 12/17. */
  @Test
  void theUtilisationIsMeasuredAndComesLast() {
    Table loss = queue(3, exponential(1), 2).capacity(2).simulate().metrics();
    assertThat(loss.doubleColumn("load").get(0)).isEqualTo(1.5);
    assertRelative(loss.doubleColumn("utilisation").get(0), 12.0 / 17, 0.005);
    Table stars = sweep(NET, NET.adaptive((waiting, free) -> 1)).simulate().metrics();
    assertThat(stars.columnNames()).endsWith("mean_batch", "utilisation");
    for (double utilisation : stars.doubleColumn("utilisation")) {
      assertThat(utilisation).isNotEqualTo(NET.load());
      assertRelative(utilisation, NET.load(), 0.02);
    }
  }

  /** Under FIFO the kinds wait alike, but each is measured on its own requests. */
  @Test
  void underFifoAllKindsMeetTheSameQueue() {
    Star net = NET.users(6).parallel().requests(kind(7, 8, 0.9), kind(40, UNLIMITED, 0.1));
    Table kinds = net.simulation().precision(0.002).run().byKind();
    List<Double> waits = kinds.doubleColumn("wait_us").asList();
    assertThat(waits).hasSize(2);
    waits.forEach(wait -> assertRelative(wait, net.meanWait(), 0.02));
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

  private static List<Object> numbers(Simulation simulation) {
    SimulationResult run = simulation.run();
    return List.of(run.meanSojourn(), run.meanWait(), run.sojournQuantile(0.99), run.requests());
  }
}
