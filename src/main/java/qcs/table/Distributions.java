package qcs.table;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import qcs.queueing.Method;
import qcs.queueing.QueueSpec;
import qcs.queueing.QueueTheory;
import qcs.queueing.SojournLaw;
import qcs.simulation.Outcome;
import tech.tablesaw.api.Table;

/** The laws of the sojourn time and of the number in the system, as tables. */
public final class Distributions {
  /** A table of the sojourn time reaches a little beyond this quantile. */
  private static final double LAST_LEVEL = 0.9999;

  private static final double BEYOND = 1.05;

  /** A table of the number in the system ends at so many waiting, if its tail has not ended. */
  private static final int MOST_WAITING = 20_000;

  private static final int MOST_SERVED = 1_000_000;

  private static final int STEPS = 400;
  private static final double LAST_SURVIVAL = 1e-6;

  private Distributions() {}

  /** The sojourn time by formula, after a fixed delay. */
  public static Table sojourn(Heading time, QueueTheory theory, double delay) {
    SojournLaw law = theory.sojourn();
    double horizon = BEYOND * (delay + law.roughQuantile(LAST_LEVEL));
    DoubleUnaryOperator survival = law.survivalUpTo(horizon - delay);
    return sojourn(time, horizon, t -> survival.applyAsDouble(t - delay), theory.method());
  }

  /** The sojourn time as a run measured it. */
  public static Table sojourn(Heading time, Outcome outcome) {
    double horizon = BEYOND * outcome.sojournQuantile(LAST_LEVEL).value();
    return sojourn(time, horizon, outcome::sojournSurvival, Method.SIMULATED);
  }

  /** The number in the system, where a formula for it is exact. */
  public static Optional<Table> inSystem(QueueSpec queue, QueueTheory theory) {
    int most = queue.limited() ? queue.capacity() : mostServed(queue) + MOST_WAITING;
    return theory.inSystem(most).map(law -> inSystem(most, law, theory.method()));
  }

  /** The number in the system as a run measured it. */
  public static Table inSystem(double[] shares) {
    return inSystem(shares.length - 1, n -> shares[n], Method.SIMULATED);
  }

  /** The sojourn time of a system that does not serve: no rows. */
  public static Table endless(Heading time) {
    return sojourn(time, Double.POSITIVE_INFINITY, t -> 1, Method.EXACT);
  }

  /** With unlimited servers the number in service hardly passes twice its mean. */
  private static int mostServed(QueueSpec queue) {
    if (queue.servers() != QueueSpec.UNLIMITED) {
      return queue.servers();
    }
    return queue.closed() ? queue.population() : (int) Math.min(2 * queue.offered(), MOST_SERVED);
  }

  /** P(sojourn ≤ t) and P(sojourn > t) at even steps; no rows if the horizon is infinite. */
  private static Table sojourn(
      Heading time, double horizon, DoubleUnaryOperator survival, Method method) {
    int rows = Double.isFinite(horizon) ? STEPS + 1 : 0;
    double[] times = IntStream.range(0, rows).mapToDouble(i -> horizon * i / STEPS).toArray();
    double[] tails = Arrays.stream(times).map(survival).toArray();
    return Table.create(
        rows == 0 ? "The sojourn time is infinite" : "Sojourn time",
        Tables.doubles(time, times),
        Tables.doubles(Heading.CUMULATIVE, Arrays.stream(tails).map(tail -> 1 - tail).toArray()),
        Tables.doubles(Heading.SURVIVAL, tails),
        Tables.repeated(Heading.METHOD, method, rows));
  }

  /** P(N = n) from 0 until the tail ends, or until {@code most}; no rows if that is negative. */
  private static Table inSystem(int most, IntToDoubleFunction probability, Method method) {
    double[] probabilities = new double[most + 1];
    double left = 1;
    int rows = 0;
    for (; rows <= most && left > LAST_SURVIVAL; rows++) {
      probabilities[rows] = probability.applyAsDouble(rows);
      left -= probabilities[rows];
    }
    String note = left > LAST_SURVIVAL ? ", cut off at " + most : "";
    return Table.create(
        rows == 0 ? "The number in the system has no steady state" : "Number in the system" + note,
        Tables.ints(Heading.IN_SYSTEM, rows, n -> n),
        Tables.doubles(Heading.PROBABILITY, Arrays.copyOf(probabilities, rows)),
        Tables.repeated(Heading.METHOD, method, rows));
  }
}
