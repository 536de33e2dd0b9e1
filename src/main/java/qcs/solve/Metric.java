package qcs.solve;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import qcs.queueing.QueueMeans;
import qcs.queueing.QueueTheory;
import qcs.queueing.Status;
import qcs.queueing.order.KindMeans;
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
          formulas -> known(formulas, formulas.delay() + formulas.means().meanSojourn()),
          Outcome::meanSojourn);

  public static final Metric WAITS =
      mean("wait probability", QueueMeans::waitProbability, run -> run.all().waitProbability());

  public static final Metric BLOCKING =
      mean(
          "blocking probability",
          QueueMeans::blockingProbability,
          run -> run.all().blockingProbability());

  public static final Metric ABANDONMENT =
      mean(
          "share that abandons",
          QueueMeans::abandonProbability,
          run -> run.all().abandonProbability());

  public static final Metric THROUGHPUT =
      mean("throughput", QueueMeans::throughput, run -> run.all().throughput());

  public static final Metric WAITING =
      mean("mean number waiting", QueueMeans::meanQueueLength, run -> run.all().meanQueueLength());

  public static final Metric PRESENT =
      mean("mean number in the system", QueueMeans::meanInSystem, run -> run.all().meanInSystem());

  /**
   * The least time within which this share of the served is done.
   *
   * @throws IllegalArgumentException unless the level is between 0 and 1
   */
  public static Metric sojournQuantile(double level) {
    return ofLaw(
        Numbers.exact(Require.fraction("quantile level", level)) + " quantile of the sojourn time",
        Double.POSITIVE_INFINITY,
        known -> known.laws().map(laws -> known.delay() + laws.sojourn().quantile(level)),
        run -> run.sojournQuantile(level));
  }

  /** The same for the wait. */
  public static Metric waitQuantile(double level) {
    return ofLaw(
        Numbers.exact(Require.fraction("quantile level", level)) + " quantile of the wait",
        Double.POSITIVE_INFINITY,
        known -> known.theory().flatMap(QueueTheory::waiting).map(law -> law.quantile(level)),
        run -> run.waitQuantile(level));
  }

  /**
   * The share of the served that are done within this time.
   *
   * @throws IllegalArgumentException for a negative time
   */
  public static Metric sojournWithin(double time) {
    return ofLaw(
        "share done within " + Numbers.exact(Require.nonNegative("time", time)),
        0,
        known -> known.laws().map(laws -> laws.sojourn().within(time - known.delay())),
        run -> run.sojournWithin(time));
  }

  /** The same for the wait. */
  public static Metric waitWithin(double time) {
    return ofLaw(
        "share that waits at most " + Numbers.exact(Require.nonNegative("time", time)),
        0,
        known -> known.theory().flatMap(QueueTheory::waiting).map(law -> law.within(time)),
        run -> run.waitWithin(time));
  }

  /** A number of one kind, such as the jobs at a node. */
  public static Metric ofKind(
      String name,
      int kind,
      ToDoubleFunction<KindMeans> mean,
      Function<Outcome.Measures, Interval> measured) {
    return new Metric(
        name,
        formulas -> known(formulas, mean.applyAsDouble(formulas.kind(kind))),
        run -> measured.apply(run.byKind().get(kind)));
  }

  private static Metric ofLaw(
      String name,
      double unserved,
      Function<Formulas, Optional<Double>> stable,
      Function<Outcome, Interval> measured) {
    return new Metric(
        name,
        known -> known.status() == Status.STABLE ? stable.apply(known) : Optional.of(unserved),
        measured);
  }

  private static Metric mean(
      String name, ToDoubleFunction<QueueMeans> mean, Function<Outcome, Interval> measured) {
    return new Metric(
        name, formulas -> known(formulas, mean.applyAsDouble(formulas.means())), measured);
  }

  /** Formulas leave NaN for what they do not reach, and for what an infeasible system lacks. */
  private static Optional<Double> known(Formulas formulas, double value) {
    return Double.isNaN(value) && formulas.status() != Status.INFEASIBLE
        ? Optional.empty()
        : Optional.of(value);
  }
}
