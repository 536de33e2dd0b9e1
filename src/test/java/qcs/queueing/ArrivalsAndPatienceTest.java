package qcs.queueing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static qcs.queueing.QueueSpec.UNLIMITED;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import qcs.law.Deterministic;
import qcs.law.Erlang;
import qcs.law.Exponential;
import qcs.law.Hyperexponential;
import qcs.law.Law;
import qcs.law.Lognormal;
import qcs.law.Uniform;

/** Values of ten digits are from the whole Markov chain, solved by brute force. */
class ArrivalsAndPatienceTest {
  private static final Law UNIT = new Exponential(1);

  private static QueueTheory best(QueueSpec queue) {

    return QueueTheory.best(queue, WaitFormula.AUTOMATIC).orElseThrow();
  }

  private static void assertClose(double actual, double expected, double tolerance) {
    assertThat(actual).isCloseTo(expected, withinPercentage(100 * tolerance));
  }

  @Test
  void phaseTypeArrivals() {
    Law two = new Erlang(2, 1);
    assertClose(best(withGaps(new QueueSpec(0.8, UNIT, 1), two)).meanWait(), 2.843979767, 1e-8);
    assertClose(best(withGaps(new QueueSpec(1.6, two, 2), two)).meanWait(), 0.8127014551, 1e-8);
    QueueSpec bursty = withGaps(new QueueSpec(2, new Erlang(3, 1), 3), new Hyperexponential(7, 4));
    assertClose(best(bursty).meanWait(), 1.07554622, 1e-8);
  }

  @ParameterizedTest
  @CsvSource({"0.8, 1", "0.5, 4", "0.05, 7", "0.99999, 3", "0.9, 300", "0.2, 100"})
  void takacsFormulaAgreesWithThePhaseTypeSolver(double load, int servers) {
    for (Law gaps : new Law[] {UNIT, new Erlang(4, 3), new Hyperexponential(2, 9)}) {
      QueueSpec queue =
          withGaps(new QueueSpec(load * servers / 2, new Exponential(2), servers), gaps);
      QueueTheory solved = PhaseQueue.of(queue).orElseThrow();
      assertClose(new RenewalQueue(queue).meanWait(), solved.meanWait(), 1e-7);
      assertClose(new RenewalQueue(queue).waitProbability(), solved.waitProbability(), 1e-7);
    }
  }

  /** At one server σ is the gaps' transform at µ(1 − σ), which is in closed form for these. */
  @Test
  void anyGapsAtAnExponentialServer() {
    QueueSpec queue = new QueueSpec(0.8, UNIT, 1);
    double regular = best(withGaps(queue, new Deterministic(5))).waitProbability();
    assertClose(regular, 0.6286297965, 1e-9);
    double even = best(withGaps(queue, new Uniform(0, 1))).waitProbability();
    assertClose(even, -Math.expm1(-2.5 * (1 - even)) / (2.5 * (1 - even)), 1e-7);
    assertThat(
            best(withGaps(new QueueSpec(50_000, UNIT, 100_000), new Deterministic(1))).meanWait())
        .isZero();
  }

  @Test
  void unlimitedServers() {
    QueueSpec queue = new QueueSpec(10, new Lognormal(1, 9), UNLIMITED);

    assertThat(inSystem(best(queue))).isEqualTo(10);
    assertClose(best(queue).inSystem(5).orElseThrow().applyAsDouble(2), 50 * Math.exp(-10), 1e-12);
    assertThat(best(withGaps(queue, new Uniform(0, 1))).inSystem(5)).isEmpty();
    assertClose(inSystem(best(withPopulation(queue, 22))), 20, 1e-12);
  }

  @ParameterizedTest
  @CsvSource({
    "48, 50, 2, 0.4677740686, 0.03091224916, 2.96757592",
    "3, 2, 0.5, 0.723088862, 0.4487129742, 0.6730694613",
    "990, 1000, 3, 0.4752654306, 0.005446202573, 16.17522164"
  })
  void erlangA(
      double rate, int servers, double patience, double waits, double leaves, double length) {
    QueueTheory means =
        best(withPatience(new QueueSpec(rate, UNIT, servers), new Exponential(patience)));
    assertClose(means.waitProbability(), waits, 1e-8);
    assertClose(means.abandonProbability(), leaves, 1e-8);
    assertClose(means.meanQueueLength(), length, 1e-8);
    assertClose(means.throughput(), rate * (1 - leaves), 1e-8);
  }

  /** With a patience like the service, every request leaves at the rate µ, as in M/M/∞. */
  @ParameterizedTest
  @CsvSource({"9900, 10000", "30000, 10000", "100000, 100000"})
  void erlangAWithManyServers(double rate, int servers) {
    QueueTheory means = best(withPatience(new QueueSpec(rate, UNIT, servers), UNIT));
    assertClose(inSystem(means), rate, 1e-10);
  }

  @ParameterizedTest
  @CsvSource({"3, 2, 0.5", "48, 50, 2", "1200, 1000, 3", "0.9, 1, 1e9", "5, 1, 40"})
  void theLawOfAnImpatientWaitHasItsMean(double rate, int servers, double patience) {
    QueueTheory theory =
        best(withPatience(new QueueSpec(rate, UNIT, servers), new Exponential(patience)));
    SojournLaw wait = theory.waitPlus(null).orElseThrow();
    double horizon = wait.quantile(1 - 1e-9);
    DoubleUnaryOperator survival = wait.survivalUpTo(horizon);
    double sum =
        IntStream.range(0, 9000).mapToDouble(i -> (i + 0.5) * horizon / 9000).map(survival).sum();
    assertClose(sum * horizon / 9000, theory.meanWait(), 1e-5);
  }

  @Test
  void machineRepair() {
    QueueTheory few = best(withPopulation(new QueueSpec(0.1, UNIT, 2), 10));
    assertClose(few.throughput(), 0.8961362181, 1e-9);
    assertClose(few.meanWait() + 1, 1.159017789, 1e-9);
    // All servers are busy, and a source's cycle takes N/s.
    assertClose(
        best(withPopulation(new QueueSpec(0.01, UNIT, 15), 2000)).meanWait() + 1, 100 / 3.0, 1e-9);
    assertClose(
        best(withPopulation(new QueueSpec(0.1, UNIT, 10_000), 1_000_000)).meanWait() + 1, 90, 1e-9);
  }

  /** Engset's C(N − 1, s)aˢ / Σ C(N − 1, j)aʲ. */
  @Test
  void aPopulationWithNoQueueHasEngsetsBlockingForAnyLaw() {
    QueueSpec queue = withPopulation(new QueueSpec(0.5, new Uniform(0, 2), 2, 2), 5);
    assertClose(best(queue).blockingProbability(), 1.5 / (1 + 2 + 1.5), 1e-12);
  }

  @Test
  void whatHasNoFormulaSaysSo() {
    Law other = new Uniform(0, 2);
    QueueSpec queue = new QueueSpec(1.5, UNIT, 2);
    for (QueueSpec hard :
        new QueueSpec[] {
          withPatience(queue, other),
          withGaps(withPatience(queue, UNIT), new Erlang(2, 1)),
          withGaps(queue.withRequests(1.5, other), other),
          withPopulation(queue.withRequests(1.5, other), 3),
          withPatience(queue.withRequests(9, UNIT), new Exponential(1e12))
        }) {
      assertThat(QueueTheory.best(hard, WaitFormula.AUTOMATIC)).as(hard.toString()).isEmpty();
    }
  }

  @Test
  void serviceLevels() {
    SojournLaw wait = best(new QueueSpec(10, UNIT, 14)).waitPlus(null).orElseThrow();
    assertClose(wait.within(0.1), 0.8832758743, 1e-9);
    assertClose(wait.quantile(0.8832758743), 0.1, 1e-7);
    assertThat(wait.quantile(0.5)).isZero();
    assertThat(wait.within(-1)).isZero();
    // M/M/1's sojourn is exponential, and M/D/1 has Erlang's (1 − ρ)e^(λt) for t < T.
    QueueTheory single = best(new QueueSpec(0.8, UNIT, 1));
    assertClose(sojourn(single).within(5), 1 - Math.exp(-1), 1e-6);
    assertClose(single.waitPlus(null).orElseThrow().within(0), 0.2, 1e-12);
    SojournLaw constant =
        best(new QueueSpec(0.8, new Deterministic(1), 1)).waitPlus(null).orElseThrow();
    assertClose(constant.within(0.5), 0.2 * Math.exp(0.4), 1e-9);
    SojournLaw even = best(new QueueSpec(0.16, new Uniform(2, 8), 1)).waitPlus(null).orElseThrow();
    assertClose(even.within(1.5), 0.2 * Math.exp(0.24), 1e-6);
    assertClose(even.within(1e12), 1, 1e-6);
  }

  private static SojournLaw sojourn(QueueTheory theory) {
    return theory.waitPlus(theory.queue.service()).orElseThrow();
  }

  private static double inSystem(QueueTheory theory) {
    return theory.meanQueueLength() + theory.throughput() * theory.queue.service().mean();
  }

  private static QueueSpec withGaps(QueueSpec q, Law gaps) {
    return new QueueSpec(
        q.arrivalRate(),
        q.service(),
        q.servers(),
        q.capacity(),
        gaps,
        q.patience(),
        q.population());
  }

  private static QueueSpec withPatience(QueueSpec q, Law patience) {
    return new QueueSpec(
        q.arrivalRate(),
        q.service(),
        q.servers(),
        q.capacity(),
        q.gaps(),
        patience,
        q.population());
  }

  private static QueueSpec withPopulation(QueueSpec q, int sources) {
    return new QueueSpec(
        q.arrivalRate(), q.service(), q.servers(), q.capacity(), q.gaps(), q.patience(), sources);
  }
}
