package qcs.system;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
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

  /** A function that spikes within a cell gets cells so many times finer. */
  private static final int FINER = 15;

  /** A spike rises above both neighbours of its cell, or falls below, by this share of the mean. */
  private static final double SPIKE = 0.01;

  /** Cells that miss the function by more than this share of its mean do not stand for it. */
  private static final double MISFIT = 0.01;

  private final double period;
  private final double[] factors;
  private final double meanFactor;

  /** The share of a period's requests that come before each cell. */
  private final double[] before;

  /** For each of as many equal shares as there are cells, the first cell that it can lie in. */
  private final int[] guide;

  private Demand(double period, double[] factors) {
    this.period = period;
    this.factors = factors;
    int cells = factors.length;
    meanFactor = Require.positive("the mean demand factor", Arrays.stream(factors).sum() / cells);
    double[] sums = new double[cells + 1];
    for (int cell = 0; cell < cells; cell++) {
      sums[cell + 1] = sums[cell] + factors[cell];
    }
    before = Arrays.stream(sums).map(sum -> sum / sums[cells]).toArray();
    guide = new int[cells + 1];
    for (int slot = 1; slot <= cells; slot++) {
      guide[slot] = guide[slot - 1];
      while (before[guide[slot] + 1] * cells < slot) {
        guide[slot]++;
      }
    }
  }

  /** Reads the user's function once, at the middle of each cell, and checks it in between. */
  public static Demand of(double period, DoubleUnaryOperator factor) {
    Require.positive("demand period", period);
    Require.present("demand factor", factor);
    double[] fine = new double[CELLS * FINER];
    for (int cell = 0; cell < fine.length; cell++) {
      Cancellation.check();
      fine[cell] = read(factor, (cell + 0.5) / fine.length * period);
    }

    double[] coarse = new double[CELLS];
    Arrays.setAll(coarse, cell -> fine[cell * FINER + FINER / 2]);
    double[] probes = new double[CELLS];
    Arrays.setAll(probes, probe -> read(factor, placeOf(probe) * period));
    double[] cells = spikes(fine, coarse) || misfit(coarse, probes) > MISFIT ? fine : coarse;
    if (misfit(cells, probes) > MISFIT) {
      throw Require.refusal(
          "the period of a demand that changes this quickly",
          "short enough for "
              + fine.length
              + " even steps to follow it, such as the time after which it first repeats",
          period);
    }
    return new Demand(
        period,
        Arrays.stream(cells).allMatch(value -> value == cells[0])
            ? new double[] {cells[0]}
            : cells);
  }

  private static double read(DoubleUnaryOperator factor, double time) {
    return UserCode.call(
        () -> "the demand at time " + Numbers.rounded(time, 6),
        () -> Require.nonNegative("its factor", factor.applyAsDouble(time)));
  }

  /**
   * Multiples of the golden ratio fall evenly over the period, and never in step with a pattern.
   */
  private static double placeOf(int probe) {
    return (probe + 1) * ((Math.sqrt(5) - 1) / 2) % 1;
  }

  /** The mean distance between the function and its cells, as a share of the function's mean. */
  private static double misfit(double[] cells, double[] probes) {
    double distance =
        IntStream.range(0, probes.length)
            .mapToDouble(i -> Math.abs(probes[i] - cells[(int) (placeOf(i) * cells.length)]))
            .sum();
    return distance
        / Math.max(
            Arrays.stream(probes).sum(), Arrays.stream(cells).sum() / cells.length * probes.length);
  }

  /** Whether the coarse cells miss a spike, or make one wider than it is. */
  private static boolean spikes(double[] fine, double[] coarse) {
    double slack = SPIKE * Arrays.stream(fine).sum() / fine.length;
    for (int i = 0; i < fine.length; i++) {
      double earlier = coarse[(i / FINER + CELLS - 1) % CELLS];
      double later = coarse[(i / FINER + 1) % CELLS];
      if (Math.abs(fine[i] - (earlier + later) / 2) > Math.abs(earlier - later) / 2 + slack) {
        return true;
      }
    }
    return false;
  }

  /** The period, in µs. */
  public double period() {
    return period;
  }

  /** The number of cells; 1 if the demand is constant. */
  public int cells() {
    return factors.length;
  }

  /** The share of a period's requests that come before a cell; 1 after the last. */
  public double shareBefore(int cell) {
    return before[cell];
  }

  /** The share of a period's requests that come within a cell of this period or the next. */
  public double shareIn(int cell) {
    return factors[cell % cells()] / meanFactor / cells();
  }

  /** The cell by which this share of a period's requests, from 0 up to 1, have come. */
  public int cellAt(double share) {
    int cell = guide[(int) (share * cells())];
    while (before[cell + 1] <= share) {
      cell++;
    }
    return cell;
  }

  /** The factor averaged over the period. */
  public double meanFactor() {
    return meanFactor;
  }

  /** The largest factor. */
  public double peakFactor() {
    return Arrays.stream(factors).max().orElse(meanFactor);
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
