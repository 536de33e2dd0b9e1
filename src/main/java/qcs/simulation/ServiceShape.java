package qcs.simulation;

import java.util.Arrays;
import qcs.law.BatchService;
import qcs.law.Empirical;
import qcs.law.Law;
import qcs.law.Mixture;

/** What the simulator needs to know of a service law, beyond its mean and variance. */
final class ServiceShape {
  private static final double STEP = 1.1;
  private static final double NEGLIGIBLE = 1e-15;

  private ServiceShape() {}

  /** The shortest service time, but for a chance below 10⁻¹⁵. */
  static double shortest(Law law) {
    if (law instanceof Mixture mixture) {
      return mixture.parts().stream().mapToDouble(part -> shortest(part.law())).min().orElse(0);
    }
    if (law instanceof BatchService service) {
      return service.timeOf(service.batches().least());
    }
    if (law instanceof Empirical empirical) {
      return Arrays.stream(empirical.times()).min().orElse(0);
    }
    return law.scv() == 0 ? law.mean() : 0;
  }

  /** Whether single values have a chance above 0. */
  static boolean hasAtoms(Law law) {
    return Model.kinds(law).stream()
        .map(Mixture.Part::law)
        .anyMatch(
            part -> part instanceof BatchService || part instanceof Empirical || part.scv() == 0);
  }

  /**
   * About E[T⁴]/E[T²]²: one request in so many is of those that decide the variance of the wait. A
   * run that met none of them would look precise and be wrong.
   */
  static double rarity(Law law) {
    double fourthMoment = 1;
    double survival = 1;
    for (double time = 1; survival > NEGLIGIBLE && time < 1e30; time *= STEP) {
      survival = law.survival(time * law.mean());
      fourthMoment += survival * (Math.pow(STEP, 4) - 1) * Math.pow(time, 4);
    }
    return fourthMoment / Math.pow(1 + law.scv(), 2);
  }

  /** The standard error of the mean of a law that rests on sampling; otherwise 0. */
  static double standardError(Law law) {
    if (law instanceof Mixture mixture) {
      return mixture.parts().stream()
          .mapToDouble(part -> part.share() * standardError(part.law()))
          .sum();
    }
    return law instanceof BatchService service
        ? service.batchTime() * service.batches().standardError()
        : 0;
  }
}
