package qcs.simulation;

import static java.lang.Double.doubleToRawLongBits;

import java.util.Arrays;

/**
 * Counts of wait plus service, in bins that widen with the time. Requests that did not wait are
 * counted apart, with their time: they are the atoms of the sojourn law.
 */
final class Histogram {
  /**
   * The bins: 128 to each doubling of t − origin + unit, read off the bits of that double.
   *
   * @param origin the shortest time
   * @param unit a power of two; below it the bins stop shrinking
   */
  record Bins(double origin, double unit) {
    private static final int SHIFT = 52 - 7;

    /** Bins for times that spread about so far beyond the origin. */
    static Bins of(double origin, double spread) {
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
  private long[] counts = new long[0];

  /** The last time counted in each place. */
  private double[] times = new double[0];

  Histogram(Bins bins) {
    this.bins = bins;
  }

  /**
   * Counts a block, and returns the sum of its waits, which costs nothing in the same pass. Finding
   * all places first is faster: no store then waits for its address to be computed.
   */
  double add(Block block) {
    double sum = 0;
    // A local copy, or the compiler would load its fields again after every store.
    Bins scale = new Bins(bins.origin(), bins.unit());
    int size = block.size;
    int[] places = block.places;
    int reach = -1;
    for (int i = 0; i < size; i++) {
      double wait = block.waits[i];
      int waited = (int) (-doubleToRawLongBits(wait) >>> 63);
      places[i] = 2 * scale.indexOf(wait + block.services[i]) + waited;
      reach = Math.max(reach, places[i]);
      sum += wait;
    }
    if (reach >= counts.length) {
      counts = Arrays.copyOf(counts, (reach | 511) + 1);
      times = Arrays.copyOf(times, counts.length);
    }
    for (int i = 0; i < size; i++) {
      int place = places[i];
      counts[place]++;
      times[place] = block.waits[i] + block.services[i];
    }
    return sum;
  }

  int size() {
    return counts.length / 2;
  }

  long waited(int bin) {
    return bin < size() ? counts[2 * bin + 1] : 0;
  }

  long waited() {
    long sum = 0;
    for (int bin = 0; bin < size(); bin++) {
      sum += waited(bin);
    }
    return sum;
  }

  long servedAtOnce(int bin) {
    return bin < size() ? counts[2 * bin] : 0;
  }

  /** The time of one of the requests in this bin that were served at once. */
  double timeAtOnce(int bin) {
    return times[2 * bin];
  }
}
