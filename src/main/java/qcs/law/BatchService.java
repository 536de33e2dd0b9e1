package qcs.law;

import org.apache.commons.rng.UniformRandomProvider;
import qcs.window.BatchLaw;
import qcs.work.Cancellation;
import qcs.work.Numbers;

/** A circuit's service: T = fixedDelay + batchTime · B. */
public record BatchService(double fixedDelay, double batchTime, BatchLaw batches, Draws draws)
    implements Law {
  /** A way to draw its times. */
  public interface Draws {
    /** From a table, several times from each random number. */
    Draws QUICK = (law, random) -> BatchInversion.of(law).sampler(random);

    /**
     * One random number for each time, so that a request has the same luck under any batch size.
     */
    Draws ALIGNED =
        (law, random) -> {
          BatchInversion table = BatchInversion.of(law);
          return () -> table.time(random.nextLong());
        };

    /** A sampler of a law. */
    Sampler sampler(BatchService law, UniformRandomProvider random);

    /** As {@link Law#effort}. */
    default double effort() {
      return 0;
    }
  }

  /** Values of B are merged once they lie closer together than this share of their spread. */
  private static final double RESOLUTION = 2e-4;

  @Override
  public double mean() {
    return timeOf(batches.mean());
  }

  /** C² of T from that of B: the paper's equation A.15, and its Appendix B. */
  @Override
  public double scv() {
    if (Double.isInfinite(mean())) {
      return Double.POSITIVE_INFINITY;
    }
    // Neighbours in one place may need no time at all.
    double randomShare = mean() == 0 ? 0 : batchTime * batches.mean() / mean();
    return batches.scv() * randomShare * randomShare;
  }

  @Override
  public double survival(double time) {
    double nearest = Math.rint((time - fixedDelay) / batchTime);
    // Compare times, not quotients, so that each atom lies exactly at its timeOf(b).
    double sent = timeOf(nearest) <= time ? nearest : nearest - 1;
    return sent < 1 ? 1 : batches.survival(sent);
  }

  @Override
  public boolean isExact() {
    return batches.isExact();
  }

  @Override
  public Atoms atoms() {
    double first = batches.least();
    double last = Math.min(Double.MAX_VALUE, batches.inverseSurvival(Atoms.NEGLIGIBLE));
    double spread = batches.mean() * Math.sqrt(batches.scv());
    Atoms.Builder atoms = new Atoms.Builder();
    double before = 1;
    for (double from = first; from <= last; ) {
      Cancellation.check();
      double width = Math.max(1, Math.floor(RESOLUTION * Math.max(spread, from - first)));
      double after = batches.survival(Math.min(last, from + width - 1));
      atoms.add(timeOf(from + (width - 1) / 2), before - after);
      before = after;
      from += width;
    }
    return atoms.build();
  }

  /** T for a request that takes so many batches. */
  public double timeOf(double count) {
    return timeOf(fixedDelay, batchTime, count);
  }

  /**
   * T = 2L/c + t_fwd(2N + B), where the fixed delay is 2L/c + 2N·t_fwd. This is the paper's
   * equation A.13, and at E[B] its equations 3 and A.14. At p = 1 it is equation 7.
   */
  public static double timeOf(double fixedDelay, double batchTime, double batches) {
    return fixedDelay + batchTime * batches;
  }

  @Override
  public Sampler sampler(UniformRandomProvider random) {
    return draws.sampler(this, random);
  }

  @Override
  public Sampler leanSampler(UniformRandomProvider random) {
    return effort() > 0
        ? sampler(random)
        : () -> timeOf(batches.inverseSurvival(Math.max(Double.MIN_NORMAL, random.nextDouble())));
  }

  @Override
  public Law plus(double time) {
    return time == 0 ? this : new BatchService(fixedDelay + time, batchTime, batches, draws);
  }

  @Override
  public double effort() {
    return draws.effort();
  }

  @Override
  public double least() {
    return timeOf(batches.least());
  }

  @Override
  public boolean hasAtoms() {
    return true;
  }

  @Override
  public double standardError() {
    return batchTime * batches.standardError();
  }

  @Override
  public String toString() {
    return Numbers.rounded(fixedDelay, 6) + " + " + Numbers.rounded(batchTime, 6) + " B";
  }
}
