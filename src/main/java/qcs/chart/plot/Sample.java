package qcs.chart.plot;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import qcs.chart.common.Data;
import qcs.table.Heading;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/**
 * The values of a histogram or of a discrete law. A layer keeps them, so that it can be counted
 * again in the bins of the layers that join it.
 *
 * @param values in ascending order
 * @param masses the probability of each value
 * @param bins how many the user asked for, or 0
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Sample(double[] values, double[] masses, int bins) {
  /** Unless the user asks for more, there are at most so many bins. */
  public static final int MOST_BINS = 200;

  /** Values that differ by less than this share of their size differ only by rounding. */
  private static final double ROUNDING = 1e-9;

  /** Bin i reaches from {@code origin + i·width} to the next. The last also holds its end. */
  record EqualBins(double origin, double width, double end) {
    long of(double value) {
      return (long) Math.floor((value - origin) / width + (value == end ? -ROUNDING : ROUNDING));
    }
  }

  /** Returns the layers with every sample counted in the same bins, if one is a histogram. */
  public static List<Layer> inCommonBins(List<Layer> layers) {
    List<Sample> histograms =
        layers.stream()
            .filter(Layer::isBinned)
            .map(Layer::sample)
            .filter(Objects::nonNull)
            .toList();
    if (histograms.isEmpty()) {
      return layers;
    }
    EqualBins bins = bins(histograms);
    return layers.stream().map(layer -> layer.counted(bins)).toList();
  }

  static EqualBins bins(List<Sample> samples) {
    double[] all = samples.stream().flatMapToDouble(one -> Arrays.stream(one.values)).toArray();
    Arrays.sort(all);
    double end = all[all.length - 1];
    double range = end - all[0];
    double noise = ROUNDING * Math.max(-all[0], end);
    if (range <= noise) {
      return new EqualBins(all[0] - 0.5, 1, end);
    }
    int asked = samples.stream().mapToInt(Sample::bins).max().orElseThrow();
    double ideal = samples.stream().mapToDouble(Sample::idealWidth).max().orElseThrow();
    double width = Math.max(ideal, range / MOST_BINS);
    double step = asked > 0 ? 0 : latticeStep(all, noise);
    if (step > 0) {
      // Bins that held unequal numbers of the possible values would look like a comb.
      return new EqualBins(all[0] - step / 2, step * Math.max(1, Math.round(width / step)), end);
    }
    return new EqualBins(
        all[0], range / (asked > 0 ? asked : Math.ceil(range / width - ROUNDING)), end);
  }

  /** Returns the step of which all differences are multiples, as for counts; otherwise 0. */
  private static double latticeStep(double[] sorted, double noise) {
    double step =
        IntStream.range(1, sorted.length)
            .mapToDouble(i -> sorted[i] - sorted[i - 1])
            .filter(gap -> gap > noise)
            .min()
            .orElse(0);
    boolean regular =
        Arrays.stream(sorted)
            .allMatch(value -> Math.abs(Math.IEEEremainder(value - sorted[0], step)) < step / 1000);
    return regular ? step : 0;
  }

  /** This is the rule of Freedman and Diaconis. */
  private double idealWidth() {
    return 2 * (quantile(0.75) - quantile(0.25)) / Math.cbrt(values.length);
  }

  /** Returns the least value at or below which this much of the probability lies. */
  public double quantile(double level) {
    int index = 0;
    for (double sum = masses[0]; sum < level && index + 1 < values.length; ) {
      sum += masses[++index];
    }
    return values[index];
  }

  /** Returns each bin's middle, density and probability, with the empty bins if that is asked. */
  Data counted(String name, EqualBins grid, boolean withEmpty) {
    SortedMap<Long, Double> sums = new TreeMap<>();
    for (int i = 0; i < values.length; i++) {
      sums.merge(grid.of(values[i]), masses[i], Double::sum);
    }
    for (long bin = sums.firstKey(); withEmpty && bin < sums.lastKey(); bin++) {
      sums.putIfAbsent(bin, 0.0);
    }
    var middles = sums.keySet().stream().mapToDouble(bin -> grid.origin + (bin + 0.5) * grid.width);
    var shares = DoubleColumn.create(Heading.PROBABILITY.column(), sums.values());
    var density = shares.divide(grid.width).setName(Heading.DENSITY.column());
    return new Data(Table.create(DoubleColumn.create(name, middles), density, shares));
  }
}
