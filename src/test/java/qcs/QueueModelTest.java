package qcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static qcs.Expect.assertRefused;
import static qcs.Expect.assertRelative;
import static qcs.Qcs.*;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tech.tablesaw.api.Table;

class QueueModelTest {
  private static final MathContext DIGITS = new MathContext(120);

  /** Its rows with 171 and 1000 servers also hold GNU Octave's values of Erlang C. */
  @ParameterizedTest
  @CsvFileSource(resources = "/reference/queue.csv", numLinesToSkip = 1)
  void matchesTheReference(
      int servers, double load, double erlangC, double random, double constant) {
    QueueModel queue = queue(load * servers, exponential(1), servers);
    assertRelative(queue.waitProbability(), erlangC, 1e-8);
    assertRelative(queue.meanWait(), random, 1e-8);
    assertRelative(queue.service(deterministic(1)).meanWait(), constant, 1e-8);
  }

  /** Against the birth–death sums with their factorials, in 120 digits. */
  @ParameterizedTest
  @CsvSource({
    "1, 1, 0.5",
    "1, 10, 1",
    "3, 8, 7.5",
    "50, 50, 45",
    "10000, 10000, 9900",
    "10000, 10200, 12000",
    "2, 3000, 50"
  })
  void finiteRoomMatchesTheTextbookSums(int servers, int capacity, double offered) {
    BigDecimal weight = BigDecimal.ONE;
    BigDecimal total = BigDecimal.ONE;
    BigDecimal waiting = BigDecimal.ZERO;
    for (int n = 1; n <= capacity; n++) {
      weight =
          weight
              .multiply(BigDecimal.valueOf(offered))
              .divide(BigDecimal.valueOf(Math.min(n, servers)), DIGITS);
      total = total.add(weight, DIGITS);
      waiting = waiting.add(weight.multiply(BigDecimal.valueOf(Math.max(0, n - servers))), DIGITS);
    }
    double blocking = weight.divide(total, DIGITS).doubleValue();
    double length = waiting.divide(total, DIGITS).doubleValue();
    QueueModel queue = queue(offered / 2, exponential(2), servers).capacity(capacity);
    assertRelative(queue.blockingProbability(), blocking, 1e-10);
    assertRelative(queue.meanQueueLength(), length, 1e-10);
    assertRelative(queue.meanWait(), length / (offered / 2 * (1 - blocking)), 1e-10);
    assertThat(queue.metrics().getString(0, "status")).isEqualTo("stable");
  }

  /** Against the roots of zˢ = e^(a(z−1)), a method that the product does not use. */
  @ParameterizedTest
  @CsvSource({"2, 0.6", "7, 0.75", "12, 0.999999", "300, 0.95", "10000, 0.985", "10000, 0.999"})
  void constantServiceMatchesTheRootFormulas(int servers, double load) {
    double offered = load * servers;
    double length = (offered * offered - servers * (servers - 1.0)) / (2 * (servers - offered));
    double logProduct = 0;
    for (int j = 1; j < servers; j++) {
      Complex unit = new Complex(0, 2 * Math.PI * j / servers).exp();
      Complex root = Complex.ZERO;
      for (int step = 0; step < 40; step++) {
        Complex image = unit.multiply(root.subtract(1).multiply(load).exp());
        root =
            root.subtract(root.subtract(image).divide(Complex.ONE.subtract(image.multiply(load))));
      }
      length += Complex.ONE.subtract(root).reciprocal().getReal();
      logProduct += Math.log(Complex.ONE.subtract(root).abs());
    }
    QueueModel queue = queue(offered, deterministic(1), servers);
    assertRelative(queue.meanQueueLength(), length, 1e-8);
    assertRelative(queue.waitProbability(), 1 - (servers - offered) * Math.exp(-logProduct), 1e-8);
  }

  /** Erlang (1909): P(W ≤ t) = (1 − ρ) Σₖ (ρ(k − t))ᵏ e^(−ρ(k − t))/k! for M/D/1 with D = 1. */
  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.5, 0.9, 0.97})
  void constantServiceMatchesErlangsDistribution(double level) {
    double wait = queue(0.8, deterministic(1), 1).sojournQuantile(level) - 1;
    double sum = 0;
    for (int k = 0; k <= wait; k++) {
      sum +=
          Math.pow(0.8 * (k - wait), k)
              * Math.exp(-0.8 * (k - wait))
              / CombinatoricsUtils.factorial(k);
    }
    assertRelative(0.2 * sum, level, 1e-9);
  }

  /** The sojourn time of M/M/1 is exponential with the rate µ − λ. */
  @ParameterizedTest
  @CsvSource({"0.01, 0.5", "0.5, 0.01", "0.5, 0.99", "0.9999, 0.001", "0.9999, 0.999999"})
  void quantilesOfTheSimplestQueue(double load, double level) {
    double expected = -Math.log1p(-level) / (1 - load);
    assertRelative(queue(load, exponential(1), 1).sojournQuantile(level), expected, 1e-5);
    // Almost exponential, but solved as any M/G/1.
    assertRelative(
        queue(load, hyperexponential(1, 1 + 1e-9), 1).sojournQuantile(level), expected, 5e-5);
  }

  /**
   * Pollaczek–Khinchine's transform for M/E2/1 with mean 1 is 4(1 − ρ)/(x² + (4 − ρ)x + 4(1 − ρ)).
   */
  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.8, 0.999})
  void erlangServiceMatchesItsInvertedTransform(double load) {
    double root = Math.sqrt((4 - load) * (4 - load) - 16 * (1 - load));
    double slow = (4 - load - root) / 2;
    double fast = (4 - load + root) / 2;
    double time = queue(load, erlang(2, 1), 1).sojournQuantile(0.99);
    assertRelative(
        (fast * Math.exp(-slow * time) - slow * Math.exp(-fast * time)) / root, 0.01, 1e-4);
  }

  @Test
  void aQuantileCanBeAnAtom() {
    assertThat(queue(0.5, deterministic(1.1), 3).sojournQuantile(0.5)).isEqualTo(1.1);
    assertThat(queue(0.01, empirical(1, 2, 7), 1).sojournQuantile(0.5)).isEqualTo(2);
    assertThat(queue(0.01, empirical(0, 0, 7), 1).sojournQuantile(0.5)).isZero();
  }

  @Test
  void aLossSystemIgnoresTheShapeOfTheServiceLaw() {
    QueueModel loss = queue(2, lognormal(1, 9), 2).capacity(2);
    assertRelative(loss.blockingProbability(), 2 / (1 + 2 + 2.0), 1e-14);
    assertThat(loss.meanWait()).isZero();
    assertRelative(loss.sojournQuantile(0.5), 1 / Math.sqrt(10), 1e-9);
    assertThat(loss.metrics().getString(0, "method")).isEqualTo("exact");
  }

  static Stream<QueueModel> exactQueues() {
    return Stream.of(
        queue(0.8, exponential(1), 1),
        queue(4.5, exponential(1), 5),
        queue(4.5, deterministic(1), 5),
        queue(0.3, deterministic(2), 1),
        queue(0.7, hyperexponential(1, 4), 1),
        queue(0.5, lognormal(1, 1), 1),
        queue(0.2, empirical(1, 2, 7), 1),
        queue(0.8, erlang(3, 1), 1),
        queue(4, exponential(1), 3).capacity(9),
        queue(4, erlang(2, 1), 3).capacity(3));
  }

  @ParameterizedTest
  @MethodSource("exactQueues")
  void theNumberInTheSystemObeysLittlesLaw(QueueModel queue) {
    Table law = queue.inSystemDistribution();
    assertThat(law.getString(0, "method")).isEqualTo("exact");
    assertRelative(
        law.doubleColumn("probability").multiply(law.intColumn("in_system")).sum(),
        queue.meanInSystem(),
        1e-4);
  }

  @ParameterizedTest
  @MethodSource("exactQueues")
  void everyExactResultAgreesWithTheSimulator(QueueModel queue) {
    SimulationResult run = queue.simulation().requests(3_000_000).run();
    assertWithinError(run.meanWait(), queue.meanWait());
    assertWithinError(run.meanSojourn(), queue.meanSojourn());
    assertWithinError(run.waitProbability(), queue.waitProbability());
    assertWithinError(run.blockingProbability(), queue.blockingProbability());
    assertWithinError(run.sojournQuantile(0.95), queue.sojournQuantile(0.95));
  }

  @Test
  void aQueueWithoutAFormulaIsSimulatedAndSaysSo() {
    QueueModel queue = queue(3, deterministic(1), 2).capacity(5);
    assertThat(queue.meanWait()).isEqualTo(queue.simulate().meanWait().value());
    Table row = queue.metrics();
    assertThat(row.getString(0, "method")).isEqualTo("simulated");
    assertThat(row.doubleColumn("sojourn_high").get(0)).isBetween(1.0, 3.0);
    assertThat(queue.sojournDistribution().getString(0, "method")).isEqualTo("simulated");
    assertThat(queue.inSystemDistribution().rowCount()).isEqualTo(6);
  }

  @Test
  void veryVariableServiceNeverGivesANegativeWait() {
    for (double load : range(0.02, 0.98, 0.08)) {
      QueueModel queue = queue(20 * load, hyperexponential(1, 50), 20);
      double random = queue.service(exponential(1)).meanWait();
      assertThat(queue.meanWait()).isBetween(random, 25.5 * random);
    }
  }

  @Test
  void aStarsQueueIsTheStar() {
    Star net = star(10, 7.5, 0).stations(12).request(7, 8).waitFormula(LEE_LONGTON);
    assertThat(net.queue().meanSojourn()).isEqualTo(net.meanSojourn());
    assertThat(net.queue().toString()).startsWith("M/G/12");
    assertThat(net.queue().simulate().meanWait()).isEqualTo(net.simulate().meanWait());
  }

  @Test
  void refusesImpossibleValues() {
    assertRefused(() -> queue(1, exponential(1), 3).capacity(2), "capacity", "3 servers", "2");
    assertRefused(() -> queue(-1, exponential(1), 1), "arrival rate", "-1");
    assertRefused(() -> hyperexponential(1, 0.5), "scv", "0.5");
    assertRefused(() -> erlang(0, 1), "phases", "0");
    assertRefused(() -> empirical(), "service times", "0");
    assertRefused(() -> empirical(1, -2), "service time", "-2");
  }

  private static void assertWithinError(Estimate estimate, double exact) {
    assertThat(estimate.standardError()).isLessThanOrEqualTo(0.02 * exact + 1e-5);
    assertThat(estimate.value()).isCloseTo(exact, within(4.5 * estimate.standardError() + 1e-12));
  }
}
