package qcs.table;

import java.util.Arrays;
import java.util.stream.IntStream;
import qcs.solve.NumberLaw;
import qcs.solve.Result;
import qcs.solve.TimeLaw;
import qcs.solve.Value;
import qcs.system.Quantity;
import tech.tablesaw.api.Table;

/** The laws of the sojourn time and of the number in the system, as tables. */
public final class Distributions {
  /** A table of the sojourn time reaches a little beyond this quantile. */
  private static final double LAST_LEVEL = 0.9999;

  private static final double BEYOND = 1.05;
  private static final int STEPS = 400;
  private static final double LAST_SURVIVAL = 1e-6;

  private Distributions() {}

  /**
   * P(sojourn ≤ t) and P(sojourn > t) at even steps; there are no rows unless the system is stable.
   */
  public static Table sojourn(Result result, boolean inMicroseconds) {
    TimeLaw law = result.status().serves() ? result.law(Quantity.SOJOURN, Quantity.ALL) : null;
    Value last = law == null ? result.get(Quantity.SOJOURN) : law.roughQuantile(LAST_LEVEL);
    double horizon = BEYOND * last.value();
    int rows = Double.isFinite(horizon) ? STEPS + 1 : 0;
    double[] times = IntStream.range(0, rows).mapToDouble(i -> horizon * i / STEPS).toArray();
    double[] tails =
        law == null || rows == 0
            ? times
            : Arrays.stream(times).map(law.survivalUpTo(horizon)).toArray();
    String none =
        Double.isNaN(horizon) ? "The run served no request" : "The sojourn time is infinite";
    return Table.create(
        rows == 0 ? none : "Sojourn time",
        Tables.doubles(inMicroseconds ? Heading.TIME_US : Heading.TIME, times),
        Tables.doubles(Heading.CUMULATIVE, Arrays.stream(tails).map(tail -> 1 - tail).toArray()),
        Tables.doubles(Heading.SURVIVAL, tails),
        Tables.repeated(Heading.METHOD, last.method(), rows));
  }

  /** P(N = n) from 0 until the tail or the law ends. */
  public static Table inSystem(String caption, NumberLaw law) {
    double[] probabilities = new double[law.most() + 1];
    double left = 1;
    int rows = 0;
    for (; rows <= law.most() && left > LAST_SURVIVAL; rows++) {
      probabilities[rows] = law.probability().applyAsDouble(rows);
      left -= probabilities[rows];
    }
    String note = left > LAST_SURVIVAL ? ", cut off at " + law.most() : "";
    return Table.create(
        rows == 0 ? "The number in the system has no steady state" : caption + note,
        Tables.ints(Heading.IN_SYSTEM, rows, n -> n),
        Tables.doubles(Heading.PROBABILITY, Arrays.copyOf(probabilities, rows)),
        Tables.repeated(Heading.METHOD, law.method(), rows));
  }
}
