package qcs.bench;

import java.util.Arrays;
import java.util.stream.IntStream;
import qcs.WindowLaw;
import umontreal.ssj.probdist.DiscreteDistribution;
import umontreal.ssj.probdist.Distribution;
import umontreal.ssj.probdist.ExponentialDist;
import umontreal.ssj.probdist.InverseDistFromDensity;
import umontreal.ssj.probdist.LognormalDist;

/**
 * Laws in the form that SSJ inverts fastest. Its interpolation tables beat its closed forms, and
 * its rejection methods for the normal law too.
 */
final class SsjLaws {
  /** The error of a table, as a probability, is below the resolution of a 32-bit generator. */
  private static final double RESOLUTION = 1e-10;

  private static final int DEGREE = 3;

  /** It is scaled to each mean, so that one table stays in the processor's cache. */
  static final Distribution EXPONENTIAL =
      new InverseDistFromDensity(new ExponentialDist(1), 0.5, RESOLUTION, DEGREE);

  private SsjLaws() {}

  static Distribution lognormal(double mean, double scv) {
    double variance = Math.log1p(scv);
    double mu = Math.log(mean) - variance / 2;
    return new InverseDistFromDensity(
        new LognormalDist(mu, Math.sqrt(variance)), Math.exp(mu), RESOLUTION, DEGREE);
  }

  /** The service time of a circuit. */
  static Distribution circuit(WindowLaw law, double meanService, double batchTime) {
    int[] batches =
        IntStream.iterate(1, b -> law.survival(b - 1) > 1e-10, b -> b + 1)
            .filter(b -> law.probability(b) > 0)
            .toArray();
    double fixed = meanService - batchTime * law.mean();
    return new DiscreteDistribution(
        Arrays.stream(batches).mapToDouble(b -> fixed + batchTime * b).toArray(),
        Arrays.stream(batches).mapToDouble(law::probability).toArray(),
        batches.length);
  }
}
