package qcs.law;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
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
          new Empirical(new double[] {0, 1, 1, 7}),
          new BatchService(5, 2, new WindowProblem(3, 4, 0.4, 1).law()),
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
      assertEquals(1, atoms.expect(t -> t * t * t) / law.thirdMoment(), 1e-4, law.toString());
    }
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
