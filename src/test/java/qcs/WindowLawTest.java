package qcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static qcs.Expect.assertRefused;
import static qcs.Expect.assertRelative;
import static qcs.Qcs.*;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

class WindowLawTest {
  @ParameterizedTest
  @CsvFileSource(resources = "/reference/window.csv", numLinesToSkip = 1)
  void matchesTheReference(int n, double w, double p, int m, double mean, double variance) {
    WindowLaw law = window(n, (int) w, p, m);
    assertRelative(law.mean(), mean, 1e-9);
    assertRelative(law.variance(), variance, 1e-7);
    assertThat(law.isExact()).isTrue();
    assertThat(law.standardError()).isZero();
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/window_large.csv", numLinesToSkip = 1)
  void matchesTheReferenceForLargeChains(
      int n, int w, double p, int m, double mean, double variance) {
    WindowLaw law = window(n, w, p, m);
    assertRelative(law.mean(), mean, 1e-4);
    assertRelative(law.variance(), variance, 1e-2);
    // The reference has ten digits.
    assertThat(law.mean()).isCloseTo(mean, within(4 * law.standardError() + 1e-8));
    assertThat(law.standardError() == 0).isEqualTo(law.isExact());
  }

  /** From the solver of Davies, Beauchamp, Vardoyan and Wehner. */
  @ParameterizedTest
  @CsvSource({
    "2, 3, 0.5, 4.66666666667, 10",
    "3, 5, 0.5, 7.26769230769, 21.7115455621",
    "4, 4, 0.5, 30, 734",
    "4, 10, 0.5, 8.32982437587, 13.9467289113",
    "7, 8, 0.7, 18.2191432532, 164.82642159"
  })
  void matchesDaviesAndOthers(int n, int w, double p, double mean, double variance) {
    assertRelative(window(n, w, p, 1).mean(), mean, 1e-10);
    assertRelative(window(n, w, p, 1).variance(), variance, 1e-10);
  }

  /** OEIS A050227: the sequences of 8 tosses with a run of n heads. */
  @ParameterizedTest
  @CsvSource({"1, 255", "2, 201", "3, 107", "4, 48", "5, 20", "6, 8", "7, 3", "8, 1"})
  void countsRunsOfHeads(int n, int sequences) {
    assertRelative(256 * (1 - window(n, n, 0.5, 1).survival(8)), sequences, 1e-12);
  }

  /** Closed forms: a run of w successes, and two successes within w. */
  @ParameterizedTest
  @CsvSource({"5, 0.3", "40, 0.9", "300, 0.99", "12, 1e-20", "3, 0.999999", "200, 0.2"})
  void matchesClosedForms(int w, double p) {
    assertRelative(window(w, w, p, 1).mean(), Math.expm1(-w * Math.log(p)) / (1 - p), 1e-9);
    double again = -Math.expm1((w - 1) * Math.log1p(-p));
    assertRelative(window(2, w, p, 1).mean(), 1 / p + 1 / (p * again), 1e-9);
  }

  @Property(tries = 150, seed = "1")
  void hasTheLawOfAChainThatMergesNoHistories(
      @ForAll @IntRange(min = 1, max = 9) int n,
      @ForAll @IntRange(min = 1, max = 5) int w,
      @ForAll @IntRange(min = 1, max = 5) int m,
      @ForAll @DoubleRange(min = 0.02, max = 0.98) double p) {
    WindowLaw law = window(n, w, p, m);
    double[] survival = naiveSurvival(n, w, p, m, 60);
    for (int b = 1; b <= 60 && survival[b] > 1e-290; b++) {
      assertRelative(law.survival(b), survival[b], 1e-9);
      double probability = survival[b - 1] - survival[b];
      assertThat(law.probability(b))
          .isCloseTo(probability, within(1e-12 * survival[b - 1] + 1e-9 * probability));
    }
  }

  /** Against the definition, E[B] = Σ P(B > b), on both sides of each change of method. */
  @ParameterizedTest
  @CsvSource({
    "2, 3, 3e-4",
    "2, 3, 4e-4",
    "7, 12, 0.001",
    "7, 12, 0.01",
    "1, 5, 0.001",
    "300, 40, 0.2",
    "300, 40, 0.05"
  })
  void unlimitedMomentsAreTheSumsOfItsLaw(int n, int m, double p) {
    WindowLaw law = window(n, UNLIMITED, p, m);
    double mean = 0;
    double variance = 0;
    double total = 0;
    for (int b = 0; law.survival(b - 1) > 1e-18; b++) {
      mean += law.survival(b);
      total += law.probability(b);
      variance += law.probability(b) * Math.pow(b - law.mean(), 2);
    }
    assertRelative(total, 1, 1e-11);
    assertRelative(law.mean(), mean, 1e-11);
    assertRelative(law.variance(), variance, 1e-9);
  }

  @Property(tries = 150, seed = "2")
  void aLongerWindowOrAHigherPNeverRaisesTheMean(
      @ForAll @IntRange(min = 1, max = 8) int n,
      @ForAll @IntRange(min = 1, max = 10) int w,
      @ForAll @IntRange(min = 1, max = 9) int m,
      @ForAll @DoubleRange(min = 0, max = 0.99) double p) {
    double most = window(n, w, p, m).mean() * (1 + 1e-11);
    assertThat(window(n, w + 1, p, m).mean()).isLessThanOrEqualTo(most);
    assertThat(window(n, UNLIMITED, p, m).mean()).isLessThanOrEqualTo(most);
    assertThat(window(n, w, p + 0.01, m).mean()).isLessThanOrEqualTo(most);
  }

  @Test
  void handlesTheExtremesOfP() {
    assertRelative(window(7, UNLIMITED, 1e-140, 12).mean(), 7e140 / 12, 1e-12);
    assertRelative(window(7, UNLIMITED, 1e-200, 3).scv(), 1.0 / 7, 1e-12);
    assertThat(window(7, 8, 1e-140, 1).mean()).isInfinite();
    assertThat(window(7, 8, 0, 3).survival(1000)).isOne();
    assertThat(window(7, 8, 1, 2).probability(4)).isOne();
    // Poisson: P(fewer than 2 in a mean of 1) = 2/e.
    assertRelative(
        window(2, UNLIMITED, 1e-15, 1).survival(1_000_000_000_000_000L), 2 / Math.E, 1e-12);
  }

  @Test
  void solvesAChainOfOverAHundredThousandStatesExactly() {
    assertThat(window(16, 22, 0.7, 1).isExact()).isTrue();
  }

  @Test
  void aVeryLongWindowIsExactWhereItCannotMatter() {
    assertThat(window(50, 1000, 0.7, 1).isExact()).isTrue();
    assertRelative(window(50, 1000, 0.7, 1).mean(), 50 / 0.7, 1e-14);
  }

  @Test
  void aSampledLawSaysSoEverywhere() {
    assertThat(window(20, 14, 0.7, 3).metrics().getString(0, "method")).isEqualTo("simulated");
    Star net = star(2, 1, 0).success(0.7).stations(3).parallel().request(20, 14);
    assertThat(net.metrics().getString(0, "method")).isEqualTo("approximate");
    assertRelative(net.batches().table().doubleColumn("probability").sum(), 1, 1e-11);
  }

  @Test
  void aSweepRunsThroughLargeWindowsThatRarelySucceed() {
    Star net = star(6, 20, 3).stations(32).request(30, 40);
    Table table = net.vary(DISTANCE, 30, 40).vary(STRATEGY, SEQUENTIAL, BEST_BATCH).metrics();
    assertThat(table.doubleColumn("load").countMissing()).isZero();
    assertThat(table.getString(2, "status")).isEqualTo("overloaded");
  }

  @Test
  void refusesWhatItCannotAnswerButStillMarksTheOverload() {
    assertRefused(() -> window(1000, 2000, 0.46, 1).mean(), "window(1000, 2000, 0.46, 1)", "0.5%");
    Table row = star(5, 1, 0).success(0.46).request(1000, 2000).metrics();
    assertThat(row.getString(0, "status")).isEqualTo("overloaded");
    assertThat(row.column("service_us").isMissing(0)).isTrue();
  }

  @Test
  void tableHoldsTheWholeLaw() {
    Table table = window(7, 8, 0.7, 1).table();
    DoubleColumn probability = table.doubleColumn("probability");
    assertRelative(probability.multiply(table.doubleColumn("batches")).sum(), 18.2191432532, 1e-9);
    assertThat(window(7, 8, 0.001, 1).table().rowCount()).isBetween(10_000, 10_001);
    assertThat(window(7, 3, 0.7, 1).table().isEmpty()).isTrue();
  }

  /** Follows every history of the last w − 1 batches, straight from the paper's definition. */
  private static double[] naiveSurvival(int n, int w, double p, int m, int last) {
    double[] survival = new double[last + 1];
    survival[0] = 1;
    Map<List<Integer>, Double> histories = Map.of(Collections.nCopies(w - 1, 0), 1.0);
    for (int b = 1; b <= last; b++) {
      Map<List<Integer>, Double> next = new HashMap<>();
      for (var history : histories.entrySet()) {
        int held = history.getKey().stream().mapToInt(count -> count).sum();
        double chance = Math.pow(1 - p, m);
        for (int count = 0; count <= m && held + count < n; count++) {
          List<Integer> longer = new ArrayList<>(history.getKey());
          longer.add(count);
          next.merge(longer.subList(1, w), history.getValue() * chance, Double::sum);
          survival[b] += history.getValue() * chance;
          chance *= (m - count) * p / ((count + 1) * (1 - p));
        }
      }
      histories = next;
    }
    return survival;
  }

  /** Feller's mean and variance of the wait for w successes in a row, each of chance q = pᵐ. */
  @ParameterizedTest
  @CsvSource({
    "50000, 0.99999, 1",
    "100000, 0.999999, 1",
    "100000, 0.9999, 1",
    "20000, 0.9999, 5",
    "1000, 0.501, 1",
    "1022, 0.5, 1"
  })
  void aLongUnbrokenRunHasItsClosedForm(int w, double p, int m) {
    WindowLaw law = window(w * m, w, p, m);
    double miss = -Math.expm1(m * Math.log(p));
    double run = Math.pow(p, (double) w * m);
    assertThat(law.isExact()).isTrue();
    assertRelative(law.mean(), (1 / run - 1) / miss, 1e-9);
    double scv = (1 - (2 * w + 1) * miss * run - (1 - miss) * run * run) / Math.pow(1 - run, 2);
    assertRelative(law.scv(), scv, 1e-7);
  }

  /** With n = 2 the mean is 1/p + 1/(p(1 − (1 − p)^(w−1))), which is 1/(4p²) here. */
  @Test
  void aMeanIsFiniteAsFarAsADoubleReaches() {
    assertRelative(window(2, 5, 1e-153, 1).mean(), 2.5e305, 1e-9);
    assertThat(window(2, 5, 1e-156, 1).mean()).isInfinite();
    assertThat(window(1030, 1030, 0.5, 1).mean()).isInfinite();
  }

  /** Forgetting the window would give 5·10⁻⁷⁷, where the truth is at least 2·10⁻⁶⁶. */
  @Test
  void aTailBeyondTheSolverIsNeverUnderstated() {
    WindowLaw law = window(30, 200, 0.5, 1);
    assertThat(law.survival(400)).isBetween(2e-66, 1e-20);
    for (int b = 190; b < 620; b++) {
      assertThat(law.survival(b + 1)).isLessThanOrEqualTo(law.survival(b));
      assertThat(law.probability(b)).isBetween(0.0, law.survival(b - 1));
    }
  }
}
