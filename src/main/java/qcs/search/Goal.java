package qcs.search;

import java.util.Optional;
import java.util.OptionalDouble;
import qcs.network.StarQueue;
import qcs.queueing.Method;
import qcs.simulation.statistics.Interval;
import qcs.solve.Formulas;
import qcs.solve.Metric;
import qcs.solve.Solution;
import qcs.work.Require;

/** The time that a design is judged by: its mean sojourn time, or a quantile at some level. */
public record Goal(OptionalDouble level) {
  /** The mean sojourn time. */
  public static final Goal MEAN = new Goal(OptionalDouble.empty());

  /** A rough quantile so far above the time to beat needs no second look. */
  private static final double ROUGH_MARGIN = 1.05;

  /** The precisions of a first look by simulation, and of one that decides a close call. */
  private static final double ROUGH = 0.1;

  private static final double FINE = 0.003;

  /** A time in µs, and how it was obtained. */
  public record Judgement(double time, Method method) {}

  /** A quantile of the sojourn time. */
  public static Goal quantile(double level) {
    return new Goal(OptionalDouble.of(Require.fraction("quantile level", level)));
  }

  /** A lower bound on the time for any number of stations, from the service alone. */
  double atLeast(StarQueue network, int batch) {
    if (level.isEmpty() || !network.feasible(batch)) {
      return network.controlTime() + network.meanServiceAtLeast(batch);
    }
    double batches =
        network.kinds().stream()
            .map(kind -> network.problem(kind, batch).lawWithoutWindow())
            .mapToDouble(law -> law.inverseSurvival(1 - level.getAsDouble()))
            .min()
            .orElseThrow();
    return network.controlTime() + network.serviceTime(batches);
  }

  /**
   * The time. It may be any value above {@code toBeat} if it is clearly worse than that, and is
   * only rough if it is clearly above {@code target}.
   */
  Judgement judge(Solution solution, double toBeat, double target) {
    Optional<Double> known = solution.formulas().flatMap(formulas -> byFormula(formulas, toBeat));
    if (known.isPresent()) {
      return new Judgement(known.get(), solution.method());
    }
    if (level.isEmpty() && solution.sojournAtLeast() > toBeat) {
      return new Judgement(solution.sojournAtLeast(), Method.APPROXIMATE);
    }
    Interval time = metric().bySimulation().apply(solution.run(ROUGH));
    if (time.low() <= Math.min(toBeat, target)) {
      time = metric().bySimulation().apply(solution.run());
    }
    return new Judgement(time.value(), Method.SIMULATED);
  }

  /** The simulated time, precise enough to tell on which side of the target it lies. */
  Interval confirm(Solution solution, double target) {
    Interval time = metric().bySimulation().apply(solution.run());
    return time.low() > target || time.high() <= target
        ? time
        : metric().bySimulation().apply(solution.run(FINE));
  }

  private Optional<Double> byFormula(Formulas formulas, double toBeat) {
    return formulas
        .laws()
        .filter(laws -> level.isPresent())
        .map(laws -> formulas.delay() + laws.sojourn().roughQuantile(level.getAsDouble()))
        .filter(rough -> rough > ROUGH_MARGIN * toBeat)
        .or(() -> metric().byFormula().apply(formulas));
  }

  private Metric metric() {
    return level.isEmpty() ? Metric.SOJOURN : Metric.sojournQuantile(level.getAsDouble());
  }

  @Override
  public String toString() {
    return metric().name();
  }
}
