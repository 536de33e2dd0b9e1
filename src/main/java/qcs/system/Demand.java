package qcs.system;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import qcs.work.Cancellation;
import qcs.work.Numbers;
import qcs.work.Require;
import qcs.work.UserCode;

/** A periodic factor on the request rate, constant within each of the period's equal cells. */
public final class Demand {
  /** The factor 1 at all times. */
  public static final Demand STEADY = new Demand(1, new double[] {1});

  /** Divisible by 1 to 10, 24 and 100, so that the usual steps fall between cells. */
  private static final int CELLS = 25_200;

  private final double period;
  private final double[] factors;
  private final double meanFactor;

  private Demand(double period, double[] factors) {
    this.period = period;
    this.factors = factors;
    meanFactor = Arrays.stream(factors).sum() / factors.length;
  }

  /** Reads the user's function once, at the middle of each cell. */
  public static Demand of(double period, DoubleUnaryOperator factor) {
    Require.positive("demand period", period);
    Require.present("demand factor", factor);
    double[] factors = new double[CELLS];
    for (int cell = 0; cell < CELLS; cell++) {
      Cancellation.check();
      double time = (cell + 0.5) / CELLS * period;
      factors[cell] =
          UserCode.call(
              () -> "the demand at time " + Numbers.rounded(time, 6),
              () -> Require.nonNegative("its factor", factor.applyAsDouble(time)));
    }
    boolean constant = Arrays.stream(factors).allMatch(value -> value == factors[0]);
    Demand demand = new Demand(period, constant ? new double[] {factors[0]} : factors);
    Require.positive("the mean demand factor", demand.meanFactor);
    return demand;
  }

  /** The period, in µs. */
  public double period() {
    return period;
  }

  /** The number of cells; 1 if the demand is constant. */
  public int cells() {
    return factors.length;
  }

  /** The factor within a cell. */
  public double factor(int cell) {
    return factors[cell];
  }

  /** The factor averaged over the period. */
  public double meanFactor() {
    return meanFactor;
  }

  /** The factor averaged between two times within the period. */
  public double meanFactor(double from, double to) {
    int first = (int) Math.round(from / period * cells());
    int end = (int) Math.round(to / period * cells());
    return Arrays.stream(factors, first, end).average().orElse(meanFactor);
  }

  /** Whether the factor changes, so that the steady-state formulas do not hold. */
  public boolean varies() {
    return factors.length > 1;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Demand demand
        && period == demand.period
        && Arrays.equals(factors, demand.factors);
  }

  @Override
  public int hashCode() {
    return Double.hashCode(period) * 31 + Arrays.hashCode(factors);
  }
}
