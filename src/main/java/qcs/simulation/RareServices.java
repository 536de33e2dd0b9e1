package qcs.simulation;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import qcs.law.BatchService;
import qcs.law.Law;
import qcs.system.JobSystem;
import qcs.system.Traffic;

/** How long a run must be to meet the rare long services on which its variance depends. */
final class RareServices {
  private static final int ENOUGH = 100;

  /**
   * Cochran's rule asks for so many times the squared skewness before a mean is close to normal.
   */
  private static final int COCHRAN = 25;

  private RareServices() {}

  /**
   * The fewest requests that give an interval; a shorter run would look precise and be wrong. In a
   * queue without bound a service T adds waiting in proportion to T², so one in E[T⁴]/E[T²]² of
   * them decides the variance. With a bound it adds only in proportion to T.
   */
  static double fewestRequests(JobSystem system) {
    boolean bounded = system.loses() || !system.source().isOpen() || system.load() == 0;
    double second = moment(system, 2);
    return bounded
        ? COCHRAN * Math.pow(moment(system, 3), 2) / Math.pow(second, 3)
        : ENOUGH * moment(system, 4) / (second * second);
  }

  /** A moment of the holding time of any step, in units of the mean of the first. */
  private static double moment(JobSystem system, int order) {
    double unit = system.holding().mean();
    IntToDoubleFunction weight =
        system.hasSteps() ? Traffic.of(system)::visits : kind -> system.kinds().get(kind).share();
    double total = IntStream.range(0, system.kinds().size()).mapToDouble(weight).sum();
    return IntStream.range(0, system.kinds().size())
        .mapToDouble(
            kind ->
                weight.applyAsDouble(kind)
                    / total
                    * moment(system.kinds().get(kind).claim().holding(), unit, order))
        .sum();
  }

  private static double moment(Law law, double unit, int order) {
    if (!(law instanceof BatchService)) {
      // Lyapunov's inequality shows a mass that lies beyond the end of the grid.
      double least = Math.pow(1 + law.scv(), order - 1) * Math.pow(law.mean() / unit, order);
      return Math.max(least, law.atoms().expect(time -> Math.pow(time / unit, order)));
    }
    // The tail of B is at most geometric, so a gamma law will do for thousands of routes.
    return IntStream.range(0, order)
        .mapToDouble(i -> law.mean() / unit * (1 + i * law.scv()))
        .reduce(1, (a, b) -> a * b);
  }
}
