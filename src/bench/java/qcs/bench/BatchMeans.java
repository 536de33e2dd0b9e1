package qcs.bench;

import umontreal.ssj.probdist.StudentDist;
import umontreal.ssj.stat.Tally;

/**
 * The method of batch means for one long run. When there are 64 batches, neighbours are merged, so
 * that the batches grow with the run. The first batch is the warm-up.
 */
final class BatchMeans {
  private static final int FEWEST = 32;

  /** The first batches are longer than the memory of any model here. */
  private static final long FIRST_SIZE = 4096;

  private final double[] sums = new double[2 * FEWEST];
  private int batches;
  private long size = FIRST_SIZE;
  private long left = FIRST_SIZE;
  private double sum;

  /** Adds an observation, and says whether it completed a batch. */
  boolean add(double value) {
    sum += value;
    if (--left > 0) {
      return false;
    }
    endBatch();
    return true;
  }

  /** Whether the 95% half-width is within this share of the mean. */
  boolean isWithin(double precision) {
    return batches >= FEWEST
        && StudentDist.inverseF(batches - 2, 0.975) * standardError() <= precision * mean();
  }

  double mean() {
    return tally().average();
  }

  double standardError() {
    return tally().standardDeviation() / Math.sqrt(batches - 1);
  }

  private void endBatch() {
    sums[batches++] = sum;
    if (batches == sums.length) {
      for (int i = 0; i < FEWEST; i++) {
        sums[i] = sums[2 * i] + sums[2 * i + 1];
      }
      batches = FEWEST;
      size *= 2;
    }
    sum = 0;
    left = size;
  }

  private Tally tally() {
    Tally tally = new Tally();
    for (int i = 1; i < batches; i++) {
      tally.add(sums[i] / (double) size);
    }
    return tally;
  }
}
