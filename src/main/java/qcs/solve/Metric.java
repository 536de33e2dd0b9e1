package qcs.solve;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import qcs.queueing.QueueMeans;
import qcs.queueing.Status;
import qcs.simulation.Outcome;
import qcs.simulation.statistics.Interval;
import qcs.work.Numbers;
import qcs.work.Require;

/**
 * A number that can be asked of a system, with the two ways to get it.
 *
 * @param byFormula empty if the formulas do not reach this number
 */
public record Metric(
    String name,
    Function<Formulas, Optional<Double>> byFormula,
    Function<Outcome, Interval> bySimulation) {

  public static final Metric WAIT =
      mean("mean wait", QueueMeans::meanWait, run -> run.all().meanWait());

  public static final Metric SOJOURN =
      new Metric(
          "mean sojourn time",
          formulas -> Optional.of(formulas.delay() + formulas.means().meanSojourn()),
          Outcome::meanSojourn);

  public static final Metric WAITS =
      mean("wait probability", QueueMeans::waitProbability, run -> run.all().waitProbability());

  public static final Metric BLOCKING =
      mean(
          "blocking probability",
          QueueMeans::blockingProbability,
          run -> run.all().blockingProbability());

  /**
   * The least time within which this share of the served is done.
   *
   * @throws IllegalArgumentException unless the level is between 0 and 1
   */
  public static Metric sojournQuantile(double level) {
    return new Metric(
        Numbers.exact(Require.fraction("quantile level", level)) + " quantile of the sojourn time",
        formulas ->
            formulas.status() == Status.STABLE
                ? formulas.laws().map(laws -> formulas.delay() + laws.sojourn().quantile(level))
                : Optional.of(Double.POSITIVE_INFINITY),
        run -> run.sojournQuantile(level));
  }

  /** The mean number waiting, by Little's law from the rate of arrivals. */
  public static Metric waiting(double rate) {
    return mean(
        "mean number waiting",
        QueueMeans::meanQueueLength,
        run -> little(rate, run, run.all().meanWait()));
  }

  /** The mean number waiting or in service, likewise. */
  public static Metric present(double rate) {
    return mean(
        "mean number in the system",
        QueueMeans::meanInSystem,
        run -> little(rate, run, run.meanSojourn()));
  }

  private static Interval little(double rate, Outcome run, Interval time) {
    Interval blocked = run.all().blockingProbability();
    return new Interval(
        rate * (1 - blocked.value()) * time.value(),
        rate * (time.standardError() + time.value() * blocked.standardError()),
        rate * (1 - blocked.high()) * time.low(),
        rate * (1 - blocked.low()) * time.high());
  }

  private static Metric mean(
      String name, ToDoubleFunction<QueueMeans> mean, Function<Outcome, Interval> measured) {
    return new Metric(
        name, formulas -> Optional.of(mean.applyAsDouble(formulas.means())), measured);
  }
}
