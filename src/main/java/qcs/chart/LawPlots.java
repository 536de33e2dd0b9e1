package qcs.chart;

import static qcs.table.Heading.BATCHES;
import static qcs.table.Heading.DENSITY;
import static qcs.table.Heading.PROBABILITY;
import static qcs.table.Heading.TIME;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import qcs.chart.common.AxesOptions;
import qcs.chart.common.AxisOptions;
import qcs.chart.common.Data;
import qcs.chart.common.Labels;
import qcs.chart.plot.Layer;
import qcs.chart.plot.Sample;
import qcs.law.Atoms;
import qcs.law.Law;
import qcs.work.Limit;
import qcs.work.Notes;
import qcs.work.Require;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Plots of laws, and histograms. They share one scale, so that each can be layered on another. */
public final class LawPlots {
  /** A law is drawn until only this much of it is left. */
  private static final double TAIL = 1e-3;

  private static final int CELLS = 500;

  private LawPlots() {}

  /** Returns the density of a continuous law, or the probabilities of any other. */
  public static Plot plot(Law law) {
    if (law.hasAtoms()) {
      Atoms atoms = law.atoms();
      double[] times = IntStream.range(0, atoms.size()).mapToDouble(atoms::time).toArray();
      double[] masses = IntStream.range(0, atoms.size()).mapToDouble(atoms::mass).toArray();
      return discrete(TIME.column(), times, masses).label(law.toString());
    }
    double margin = (law.quantile(1 - TAIL) - law.quantile(TAIL)) / 20;
    double from = Math.max(0, law.quantile(TAIL) - margin);
    double cell = (law.quantile(1 - TAIL) + margin - from) / CELLS;
    // Even steps alone would miss the peak of a law with a long tail.
    DoubleStream even = IntStream.range(0, CELLS).mapToDouble(i -> from + (i + 0.5) * cell);
    DoubleStream percentiles = IntStream.range(1, 100).mapToDouble(i -> law.quantile(i / 100.0));
    double[] times = DoubleStream.concat(even, percentiles).sorted().toArray();
    double[] density =
        Arrays.stream(times).map(t -> slope(law, t, Math.min(t, cell) / 100)).toArray();
    return Charts.plot(table(TIME.column(), times, DENSITY.column(), density))
        .label(law.toString());
  }

  private static double slope(Law law, double time, double step) {
    return (law.survival(time - step) - law.survival(time + step)) / (2 * step);
  }

  /** Returns the probabilities in the table of a window law, which must be feasible. */
  public static Plot plot(String windowLaw, Table table) {
    DoubleColumn chances = table.doubleColumn(PROBABILITY.column());
    if (!(chances.sum() > 0)) {
      throw Require.refusal("the law", "of a request that can be met", windowLaw);
    }
    // A long table lists only some values of B, each of which then stands for its neighbours.
    double[] masses = chances.divide(chances.sum()).asDoubleArray();
    double[] batches = table.numberColumn(BATCHES.column()).asDoubleArray();
    return discrete(BATCHES.column(), batches, masses).label(windowLaw);
  }

  private static Plot discrete(String name, double[] values, double[] masses) {
    double end = new Sample(values, masses, 0).quantile(1 - TAIL);
    int count = (int) Arrays.stream(values).filter(value -> value <= end).count();
    Sample sample = new Sample(Arrays.copyOf(values, count), Arrays.copyOf(masses, count), 0);
    Data data = new Data(table(name, sample.values(), PROBABILITY.column(), sample.masses()));
    Layer layer = Layer.of(data, sample, Layer.MarkType.POINTS);
    return new Plot(count > Sample.MOST_BINS ? layer.inOwnBins() : layer, AxesOptions.PLAIN);
  }

  /** Returns a histogram of a column, in so many bins, or in as many as suit it if that is 0. */
  public static Plot histogram(Column<?> column, int bins) {
    String name = Require.present("column", column).name();
    String quoted = "the column \"" + name + '"';
    if (!(column instanceof NumericColumn<?>)) {
      throw Require.refusal(quoted, "of numbers", column.type().name());
    }
    double[] all = Data.of(Table.create(column), Limit.CHART_POINTS).numbers(name);
    double[] values = Arrays.stream(all).filter(Double::isFinite).sorted().toArray();
    if (values.length == 0) {
      throw Require.refusal("the finite numbers in " + quoted, "1 or more", 0);
    }
    if (values.length < all.length) {
      Notes.say(
          "The histogram leaves out %s of \"%s\" as missing or infinite."
              .formatted(Labels.count(all.length - values.length, "value"), name));
    }
    double[] masses = new double[values.length];
    Arrays.fill(masses, 1.0 / values.length);
    boolean taken =
        List.of("", DENSITY.column(), PROBABILITY.column()).contains(name.toLowerCase(Locale.ROOT));
    Data data = new Data(table(taken ? "value" : name, values, PROBABILITY.column(), masses));
    Layer layer = Layer.of(data, new Sample(values, masses, bins), Layer.MarkType.BARS);
    AxisOptions across = new AxisOptions(Labels.titleOfOne(name), false, List.of(), true);
    return new Plot(layer.inOwnBins(), AxesOptions.PLAIN.withX(across));
  }

  private static Table table(String x, double[] xs, String y, double[] ys) {
    return Table.create(DoubleColumn.create(x, xs), DoubleColumn.create(y, ys));
  }
}
