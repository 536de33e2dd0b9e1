package qcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static qcs.Agreement.assertAgree;
import static qcs.Expect.assertRelative;
import static qcs.Qcs.*;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tech.tablesaw.api.Table;

/** Demand that changes, against closed forms and a simulator of a few lines. */
class DemandTest {
  /** Every request takes 100 µs, and the load is 0.5 at the factor 1. */
  private static final Star CONSTANT = star(2, 0, 0).lossless().request(1).rate(0.005);

  /** Half the time at load 0.6 and half at 0.2, each for far longer than the queue remembers. */
  static final Star SLOW = CONSTANT.demand(1e10, time -> time < 5e9 ? 1.2 : 0.4);

  /** Three requests in four come in the busy half. */
  static final double SLOW_SOJOURN = 0.75 * constantSojourn(0.6) + 0.25 * constantSojourn(0.2);

  private static final double PERIOD = 24_000;
  private static final int PHASES = 48;
  private static final DoubleUnaryOperator WAVE =
      time -> 1 + 0.9 * Math.sin(2 * Math.PI * time / PERIOD);

  @Test
  void aSlowDemandGivesEachLevelsSteadyState() {
    SimulationResult run = SLOW.simulation().precision(0.002).run();
    assertAgree(run.meanSojourn(), SLOW_SOJOURN, 0, 0.002);
    Table period = run.byTime();
    assertRelative(period.doubleColumn("sojourn_us").get(10), constantSojourn(0.6), 0.02);
    assertRelative(period.doubleColumn("sojourn_us").get(40), constantSojourn(0.2), 0.02);
  }

  @Test
  void aFastDemandGivesTheSteadyStateOfItsMean() {
    Star net = CONSTANT.demand(0.01, time -> time < 0.005 ? 2.4 : 0);
    assertAgree(
        net.simulation().precision(0.003).run().meanSojourn(), constantSojourn(0.6), 0, 0.003);
  }

  /**
   * A burst at load 1.25 for a time D = 10¹⁰/25,200 builds up D/4 of work, which takes D/2 to work
   * off. Its 0.0125·D requests and the next 0.0025·D wait D/8 on average, which adds 5.9 µs to the
   * mean of 5·10⁷ requests. In a burst 15 times as brief, in a period 15² times as long, so do
   * they.
   */
  @ParameterizedTest
  @CsvSource({"1e10, 25200", "2.25e12, 378000"})
  void aBriefBurstCounts(double period, double parts) {
    Star net = CONSTANT.demand(period, time -> time < period / parts ? 2.5 : 1);
    double burst = period / parts;
    double added = 0.015 * burst * burst / 8 / (0.005 * period);
    SimulationResult run = net.simulation().seed(5).run();
    assertThat(run.converged()).isTrue();
    assertAgree(run.meanSojourn(), constantSojourn(0.5) + added, 0.05, 0.005);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e16, 1e18, 1e20, 1e100})
  void aVeryLongPeriodCostsNoDigits(double period) {
    Star net = CONSTANT.demand(period, time -> time < period / 2 ? 1.2 : 0.4);
    for (Star star : List.of(net, net.adaptive((waiting, free) -> 1))) {
      assertAgree(star.simulation().precision(0.003).run().meanSojourn(), SLOW_SOJOURN, 0, 0.002);
    }
  }

  /** Two servers at a mean load of 0.7, which peaks at 1.33. */
  @Test
  void aPeakAboveCapacityMatchesBruteForceAllThroughThePeriod() {
    Star net = CONSTANT.stations(2).rate(0.014).demand(PERIOD, WAVE);
    SimulationResult run = net.simulation().precision(0.004).run();
    SummaryStatistics[] expected =
        Stream.generate(SummaryStatistics::new).limit(PHASES + 1).toArray(SummaryStatistics[]::new);
    SplittableRandom random = new SplittableRandom(1);
    for (int replication = 0; replication < 40; replication++) {
      double[] means = bruteForce(0.014, random);
      for (int phase = 0; phase <= PHASES; phase++) {
        expected[phase].addValue(means[phase]);
      }
    }
    assertAgree(run.meanSojourn(), expected[PHASES].getMean(), error(expected[PHASES]), 0.005);
    Table period = run.byTime();
    for (int phase = 0; phase < PHASES; phase++) {
      double sojourn = period.doubleColumn("sojourn_us").get(phase);
      double itsError = (period.doubleColumn("sojourn_high_us").get(phase) - sojourn) / 2;
      double error = Math.hypot(itsError, error(expected[phase]));
      assertThat(error).isLessThan(0.05 * sojourn);
      assertThat(sojourn).isCloseTo(expected[phase].getMean(), within(4 * error));
    }
  }

  /**
   * The mean sojourn time in each phase, and then overall. Arrivals are thinned from twice the mean
   * rate; with constant service the two servers take turns.
   */
  private static double[] bruteForce(double rate, SplittableRandom random) {
    double[] sums = new double[PHASES + 1];
    double[] counts = new double[PHASES + 1];
    double[] ends = new double[2];
    int server = 0;
    for (double time = 0; time < 203 * PERIOD; time += random.nextExponential() / (2 * rate)) {
      if (2 * random.nextDouble() < WAVE.applyAsDouble(time % PERIOD)) {
        server = 1 - server;
        ends[server] = Math.max(ends[server], time) + 100;
        if (time >= 3 * PERIOD) {
          for (int bin : new int[] {(int) (time % PERIOD / PERIOD * PHASES), PHASES}) {
            sums[bin] += ends[server] - time;
            counts[bin]++;
          }
        }
      }
    }
    Arrays.setAll(sums, bin -> sums[bin] / counts[bin]);
    return sums;
  }

  private static double error(SummaryStatistics means) {
    return means.getStandardDeviation() / Math.sqrt((double) means.getN());
  }

  /** M/D/1 by Pollaczek–Khinchine. */
  static double constantSojourn(double load) {
    return 100 + 50 * load / (1 - load);
  }
}
