package qcs.simulation.statistics;

import static java.lang.Double.doubleToRawLongBits;

import java.util.Arrays;

/**
 * Counts of a time, in bins that widen with the time. Requests that did not wait are counted apart,
 * with their time: they are the atoms of the sojourn law.
 */
public final class Histogram {
  /**
   * The bins: 128 to each doubling of t − origin + unit, read off the bits of that double.
   *
   * @param origin the shortest time
   * @param unit a power of two; below it the bins stop shrinking
   */
  public record Bins(double origin, double unit) {
    private static final int SHIFT = 52 - 7;

    /** Bins for times that spread about so far beyond the origin. */
    public static Bins of(double origin, double spread) {
      return new Bins(origin, Math.scalb(1.0, Math.getExponent(spread) - 6));
    }

    int indexOf(double time) {
      long bits = doubleToRawLongBits(Math.abs(time - origin) + unit);
      return (int) ((bits - doubleToRawLongBits(unit)) >> SHIFT);
    }

    double start(int bin) {
      long bits = doubleToRawLongBits(unit) + ((long) bin << SHIFT);
      return Double.longBitsToDouble(bits) - unit + origin;
    }
  }

  private final Bins bins;

  /** For bin b: at 2b the requests that did not wait, and at 2b + 1 those that did. */
  private double[] counts = new double[0];

  /** The last time counted in each place. */
  private double[] times = new double[0];

  /** An empty one. */
  public Histogram(Bins bins) {
    this.bins = bins;
  }

  /** Counts a job with this weight. */
  public void add(double time, boolean waited, double weight) {
    int place = 2 * bins.indexOf(time) + (waited ? 1 : 0);
    if (place >= counts.length) {
      counts = Arrays.copyOf(counts, (place | 511) + 1);
      times = Arrays.copyOf(times, counts.length);
    }
    counts[place] += weight;
    times[place] = time;
  }

  int size() {
    return counts.length / 2;
  }

  double total() {
    return Arrays.stream(counts).sum();
  }

  double waited(int bin) {
    return bin < size() ? counts[2 * bin + 1] : 0;
  }

  double servedAtOnce(int bin) {
    return bin < size() ? counts[2 * bin] : 0;
  }

  /** The time of one of the requests in this bin that were served at once. */
  double timeAtOnce(int bin) {
    return times[2 * bin];
  }
}
