package qcs.law;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.EnumeratedRealDistribution;
import org.apache.commons.math3.distribution.ExponentialDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.ParetoDistribution;
import org.apache.commons.math3.distribution.WeibullDistribution;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;
import qcs.window.WindowProblem;

class LawTest {
  private static final int DRAWS = 200_000;
  private static final List<Law> LAWS =
      List.of(
          new Exponential(2),
          new Deterministic(3),
          new Erlang(4, 2),
          new Hyperexponential(2, 9),
          new Lognormal(2, 0.5),
          new Uniform(2, 8),
          new Pareto(1, 1000, 1.1),
          new Pareto(1, 50, 2),
          new Pareto(3, 3.0001, 1),
          new Pareto(1, 1e9, 40),
          LibraryLaw.of(new WeibullDistribution(0.7, 1e-12)),
          LibraryLaw.of(new GammaDistribution(2.5, 3)),
          LibraryLaw.of(new NormalDistribution(10, 1)),
          LibraryLaw.of(new EnumeratedRealDistribution(new double[] {1, 1, 2, 9})),
          new Empirical(new double[] {0, 1, 1, 7}),
          new BatchService(5, 2, new WindowProblem(3, 4, 0.4, 1).law(), BatchService.Draws.QUICK),
          new Mixture(
              List.of(
                  new Mixture.Part(new Erlang(2, 1), 0.75),
                  new Mixture.Part(new Exponential(6), 0.25))));

  private static Sampler sampler(Law law) {
    return law.sampler(RandomSource.XO_SHI_RO_256_PP.create(7L));
  }

  @Test
  void samplesFollowTheLaw() {
    for (Law law : LAWS) {
      double[] times = new double[DRAWS];
      sampler(law).fill(times, 0, DRAWS);
      double error = law.mean() * Math.sqrt(law.scv() / DRAWS);
      assertEquals(law.mean(), Arrays.stream(times).sum() / DRAWS, 4 * error, law.toString());
      for (double time : new double[] {law.mean() / 2, law.mean(), 2 * law.mean()}) {
        double share = (double) Arrays.stream(times).filter(t -> t > time).count() / DRAWS;
        assertEquals(law.survival(time), share, 0.005, law + " beyond " + time);
      }
    }
  }

  @Test
  void fillingGivesWhatSingleDrawsGive() {
    for (Law law : LAWS) {
      double[] filled = new double[1000];
      Sampler sampler = sampler(law);
      sampler.fill(filled, 0, 13);
      filled[13] = sampler.sample();
      sampler.fill(filled, 14, filled.length);
      double[] single = DoubleStream.generate(sampler(law)::sample).limit(1000).toArray();
      assertArrayEquals(single, filled, law.toString());
    }
  }

  @Test
  void momentsAreThoseOfTheSurvival() {
    for (Law law : LAWS) {
      Atoms atoms = law.atoms();
      assertEquals(1, atoms.expect(t -> t * t) / law.secondMoment(), 1e-4, law.toString());
    }
  }

  @Test
  void aLibrarysLawIsOursWhereItCanBe() {
    assertEquals(new Exponential(2), LibraryLaw.of(new ExponentialDistribution(2)));
    assertEquals(new Erlang(3, 6), LibraryLaw.of(new GammaDistribution(3, 2)));
    assertEquals(
        3, LibraryLaw.of(new EnumeratedRealDistribution(new double[] {1, 1, 2, 9})).atoms().size());
  }

  @Test
  void aTableOfQuantilesIsTheInverse() {
    WeibullDistribution weibull = new WeibullDistribution(0.7, 2);
    QuantileTable table = new QuantileTable(LibraryLaw.of(weibull));
    for (double tail = 1; tail > 1e-9; tail *= 0.999) {
      assertEquals(1 - tail, weibull.cumulativeProbability(table.quantile(1 - tail)), 2e-9);
    }
  }

  @Test
  void refusesWhatIsNoLawOfATime() {
    assertRefused(() -> LibraryLaw.of(new NormalDistribution(1, 1)), "negative time");
    assertRefused(() -> LibraryLaw.of(new ParetoDistribution(1, 1.5)), "variance");
    assertRefused(() -> LibraryLaw.of(new ParetoDistribution(1, 0.5)), "mean");
    assertRefused(() -> new Uniform(8, 2), "above the least, 8");
    assertRefused(() -> new Pareto(1, Integer.MAX_VALUE, 2), "UNLIMITED");
    assertRefused(() -> new Pareto(1, 10, 0), "shape");
  }

  private static void assertRefused(Runnable call, String words) {
    assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(words);
  }

  @Test
  void phasesHaveTheMomentsOfTheirLaw() {
    List<Law> phased = LAWS.stream().filter(law -> law.phaseType().isPresent()).toList();
    assertEquals(4, phased.size());
    for (Law law : phased) {
      double second =
          law.phaseType().orElseThrow().branches().stream()
              .mapToDouble(b -> b.share() * b.phases() * (b.phases() + 1) / b.rate() / b.rate())
              .sum();
      assertEquals(law.secondMoment(), second, 1e-12 * second, law.toString());
    }
  }
}
