package qcs;

import static org.assertj.core.api.Assertions.assertThat;
import static qcs.Qcs.*;

import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How often the 95% intervals hold the truth: the quick part of the benchmark CoverageSuite. */
class CoverageTest {
  private static final int SEEDS = 400;
  private static final Star NET = star(10, 7.5, 0).stations(12).request(7, 8);

  /** One server, and several with constant service, whose formulas are exact. */
  @ParameterizedTest
  @CsvSource({"2, 2, 0.7, 0.3", "2, 2, 0.7, 0.8", "7, 1, 1, 0.3", "7, 1, 1, 0.8"})
  void aPlainStar(int stations, int batch, double success, double load) {
    Star shape = NET.stations(stations).batch(batch).success(success);
    Star net = shape.rate(shape.rate() * load / shape.load());
    List<SimulationResult> runs = assertCovers(net, net.meanSojourn());
    Function<SimulationResult, Estimate> quantile = run -> run.sojournQuantile(0.99);
    assertThat(coverage(runs, quantile, net.sojournQuantile(0.99))).isGreaterThanOrEqualTo(0.92);
    List<Estimate> quantiles = runs.stream().map(quantile).toList();
    SummaryStatistics spread = new SummaryStatistics();
    quantiles.forEach(estimate -> spread.addValue(estimate.value()));
    double width = quantiles.stream().mapToDouble(q -> q.high() - q.low()).sum() / SEEDS;
    assertThat(width).isLessThanOrEqualTo(1.5 * 2 * 1.96 * spread.getStandardDeviation());
  }

  /** M/M/1's sojourn time is exponential. Its far tail comes in a few long excursions. */
  @Test
  void aQuantileThatTheRunBarelyReaches() {
    List<SimulationResult> runs =
        runs(queue(0.8, exponential(1), 1).simulation().requests(500_000));
    double truth = 5 * Math.log(1000);
    assertThat(coverage(runs, run -> run.sojournQuantile(0.999), truth)).isGreaterThan(0.92);
  }

  /** The wait is that of simulated_waits.csv. */
  @Test
  void severalServersWithRandomService() {
    assertCovers(NET, NET.meanService() + 133.0774);
  }

  @Test
  void anAdaptiveRule() {
    RuleChain chain = new RuleChain(4, 0.4, (waiting, free) -> Math.min(free, waiting > 1 ? 1 : 2));
    assertCovers(chain.asStar(), chain.meanSojourn());
  }

  @Test
  void mixedRequests() {
    Star net = NET.users(6).parallel().requests(kind(7, 8, 0.9), kind(40, UNLIMITED, 0.1));
    assertCovers(net, net.meanSojourn());
  }

  @Test
  void changingDemand() {
    List<SimulationResult> runs = assertCovers(DemandTest.SLOW, DemandTest.SLOW_SOJOURN);
    double busy = DemandTest.constantSojourn(0.6);
    long covered =
        runs.stream()
            .map(run -> run.byTime().row(10))
            .filter(row -> row.getDouble("sojourn_low_us") <= busy)
            .filter(row -> row.getDouble("sojourn_high_us") >= busy)
            .count();
    assertThat((double) covered / SEEDS).as("one part of the period").isBetween(0.92, 0.98);
  }

  private static List<SimulationResult> assertCovers(Star net, double meanSojourn) {
    List<SimulationResult> runs = runs(net.simulation().precision(0.03));
    assertThat(runs).allMatch(SimulationResult::converged);
    assertThat(coverage(runs, SimulationResult::meanSojourn, meanSojourn)).isBetween(0.92, 0.98);
    return runs;
  }

  private static List<SimulationResult> runs(Simulation simulation) {
    return LongStream.rangeClosed(1, SEEDS)
        .parallel()
        .mapToObj(seed -> simulation.seed(seed).threads(1).run())
        .toList();
  }

  private static double coverage(
      List<SimulationResult> runs, Function<SimulationResult, Estimate> estimate, double truth) {
    return (double) runs.stream().filter(run -> estimate.apply(run).covers(truth)).count() / SEEDS;
  }
}
