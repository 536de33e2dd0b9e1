package qcs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import qcs.table.Row;
import qcs.table.Tables;
import qcs.work.Limit;
import qcs.work.Numbers;
import qcs.work.Require;
import qcs.work.UserCode;
import qcs.work.Workers;
import tech.tablesaw.api.Table;

/** Evenly spaced values, and the table of a function over them. */
final class Ranges {
  /** An end within this share of a step counts as reached, as 1 does in steps of 1.0/3. */
  private static final double SLACK = 1e-9;

  private Ranges() {}

  static int[] of(int first, int last) {
    checkCount(first, last, (double) last - first);
    return IntStream.rangeClosed(first, last).toArray();
  }

  /** In decimal arithmetic, so that 0.2 + 0.1 is the 0.3 that a user would type. */
  static double[] of(double first, double last, double step) {
    Require.finite("the first value of a range", first);
    Require.finite("the last value of a range", last);
    double steps = (last - first) / Require.positive("the step of a range", step);
    double[] values = new double[checkCount(first, last, steps + SLACK)];
    BigDecimal start = BigDecimal.valueOf(first);
    BigDecimal stride = BigDecimal.valueOf(step);
    for (int i = 0; i < values.length; i++) {
      BigDecimal value = start.add(stride.multiply(BigDecimal.valueOf(i)), MathContext.DECIMAL128);
      values[i] = Math.abs(i - steps) <= SLACK && i > 0 ? last : value.doubleValue();
    }
    return values;
  }

  static <X> Table tabulate(String xName, List<X> values, String yName, Function<X, Double> y) {
    Tables.checkName(xName);
    Tables.checkName(yName);
    Require.count("the number of values of " + xName, values.size(), 1, Limit.SWEEP_ROWS);
    // One thread: a plain function may well count or collect as it goes.
    List<Row> rows =
        Workers.map(
            "Tabulating " + yName,
            values.size(),
            1,
            index -> {
              X x = values.get(index);
              Double value =
                  UserCode.call(() -> yName + " at " + xName + " = " + x, () -> y.apply(x));
              return new Row().put(xName, x).append(new Row().put(yName, value));
            });
    return Tables.of(yName + " against " + xName, rows);
  }

  private static int checkCount(double first, double last, double steps) {
    if (last < first) {
      throw Require.refusal(
          "the last value of a range", "at least the first, " + Numbers.exact(first), last);
    }
    String name =
        "the size of the range from " + Numbers.exact(first) + " to " + Numbers.exact(last);
    return Require.count(name, (long) (steps + 1), 1, Limit.SWEEP_ROWS);
  }
}
