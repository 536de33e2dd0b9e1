package qcs.code;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import qcs.work.Cancellation;
import qcs.work.Workers;

/**
 * The sampled survival of a chain of hops, at any optical depth. It is the same on any number of
 * threads.
 */
final class ChainSurvival {
  /** The groups of a sample. Each has its own random numbers, and their spread gives the error. */
  static final int GROUPS = 40;

  /**
   * Rare losses need many chains but few erasures, so only one chain in so many is followed far.
   */
  private static final int FOLLOWED = 8;

  /** The others are censored when this share is lost. */
  private static final double EARLY = 0.1;

  /** The survival of each number of erasures: first of all groups, then of all but each one. */
  private final double[][] survivals;

  private final double[] logBinomials;

  /**
   * How large a sample is.
   *
   * @param work it stops short of so many chains after this much {@link ChainSampler#work()}
   */
  record SampleBudget(int chains, long work, int threads) {
    SampleBudget part(double share) {
      return new SampleBudget(chains, (long) (share * work), threads);
    }
  }

  ChainSurvival(CodeHalf code, int hops, double ancillaLoss, SampleBudget budget) {
    int qubits = hops * code.qubits();
    List<ErasureCounts> groups =
        Workers.map(
            "Sampling the code over " + hops + " hops",
            GROUPS,
            budget.threads(),
            group -> sample(code, hops, ancillaLoss, budget, group));
    ErasureCounts all = new ErasureCounts(qubits);
    groups.forEach(all::add);
    survivals = new double[GROUPS + 1][];
    survivals[0] = all.survival();
    for (int out = 0; out < GROUPS; out++) {
      ErasureCounts rest = new ErasureCounts(qubits);
      for (int group = 0; group < GROUPS; group++) {
        if (group != out) {
          rest.add(groups.get(group));
        }
      }
      survivals[out + 1] = rest.survival();
    }
    logBinomials =
        IntStream.rangeClosed(0, qubits)
            .mapToDouble(
                n ->
                    Gamma.logGamma(qubits + 1)
                        - Gamma.logGamma(n + 1)
                        - Gamma.logGamma(qubits - n + 1))
            .toArray();
  }

  /** ln of the survival: of the whole sample, and then without each group in turn. */
  double[] logSurvivals(double depth) {
    int qubits = logBinomials.length - 1;
    double logErased = Math.log(-Math.expm1(-depth));
    double[] kept = new double[survivals.length];
    double[] lost = new double[survivals.length];
    for (int n = 0; n <= qubits; n++) {
      double logChance = logBinomials[n] + n * logErased - (qubits - n) * depth;
      double chance = logChance < -60 ? 0 : Math.exp(logChance);
      for (int i = 0; chance > 0 && i < survivals.length; i++) {
        kept[i] += chance * survivals[i][n];
        lost[i] += chance * (1 - survivals[i][n]);
      }
    }
    Arrays.setAll(kept, i -> lost[i] < 0.5 ? Math.log1p(-lost[i]) : Math.log(kept[i]));
    return kept;
  }

  private static ErasureCounts sample(
      CodeHalf code, int hops, double ancillaLoss, SampleBudget budget, int group) {
    UniformRandomProvider random =
        RandomSource.XO_RO_SHI_RO_128_PP.create((long) hops << 32 | group);
    ChainSampler sampler = new ChainSampler(code, hops, ancillaLoss, random);
    int most = hops * code.qubits();
    ErasureCounts counts = new ErasureCounts(most);
    int chains = budget.chains() / GROUPS;
    long work = budget.work() / GROUPS;
    int chain = 0;
    for (; chain < chains / FOLLOWED && sampler.work() < work / 2; chain++) {
      Cancellation.check();
      sampler.sample(most, counts);
    }
    int early = (int) Arrays.stream(counts.survival()).filter(share -> share > 1 - EARLY).count();
    for (; chain < chains && sampler.work() < work; chain++) {
      Cancellation.check();
      sampler.sample(Math.min(most, early), counts);
    }
    return counts;
  }
}
