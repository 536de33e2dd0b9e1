package qcs.simulation.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import qcs.simulation.statistics.SurvivalCurve.Knot;

/** Reads the groups' histograms as a survival curve, and keeps only the knots that matter. */
public final class CurveFitter {
  /** A knot is dropped if the line passes it within so many of its standard errors. */
  private static final double TOLERANCE = 0.1;

  /** And if the odds change by less than this factor along the line, so that the noise is local. */
  private static final double MOST_ODDS = 1.3;

  private final List<Histogram> groups;
  private final double delay;
  private final double[] totals;
  private final double total;

  /** For each group, the requests that the curve has yet to pass. */
  private final double[] beyond;

  private final List<Knot> knots = new ArrayList<>();

  private CurveFitter(List<Histogram> groups, double[] never, double delay) {
    this.groups = groups;
    this.delay = delay;
    totals =
        IntStream.range(0, never.length)
            .mapToDouble(i -> groups.get(i).total() + never[i])
            .toArray();
    beyond = totals.clone();
    total = Arrays.stream(totals).sum();
  }

  /**
   * The curve as two or more knots, or as none if no job was counted.
   *
   * @param never the jobs of each group whose time is infinite
   * @param delay a fixed time that is added to each
   * @param atoms whether the law may have any
   */
  public static List<Knot> fit(
      List<Histogram> groups, double[] never, Histogram.Bins bins, double delay, boolean atoms) {
    CurveFitter fitter = new CurveFitter(groups, never, delay);
    int size = groups.stream().mapToInt(Histogram::size).max().orElse(0);
    for (int bin = 0; bin < size; bin++) {
      fitter.addBin(bin, bins.start(bin), bins.start(bin + 1), atoms);
    }
    if (fitter.total == 0) {
      return List.of();
    }
    return fitter.knots.isEmpty()
        ? List.of(new Knot(bins.origin(), 1, 1, 0), new Knot(bins.origin(), 1, 1 / fitter.total, 0))
        : thin(fitter.knots);
  }

  private void addBin(int bin, double from, double to, boolean atoms) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    double count = 0;
    for (Histogram histogram : groups) {
      count += histogram.waited(bin) + histogram.servedAtOnce(bin);
      if (histogram.servedAtOnce(bin) > 0) {
        least = Math.min(least, histogram.timeAtOnce(bin));
        most = Math.max(most, histogram.timeAtOnce(bin));
      }
    }
    if (count == 0) {
      return;
    }
    boolean oneAtom = atoms && least == most;
    double start = Math.min(from, least);
    if (knots.isEmpty() || knots.get(knots.size() - 1).time() < delay + start) {
      pass(bin, start, 0, 0, 0);
    }
    if (oneAtom) {
      double before = to > start ? (least - start) / (to - start) : 0;
      pass(bin, least, before, 0, 0);
      pass(bin, least, 0, 1, 0);
      pass(bin, Math.max(to, least), 1 - before, 0, 0);
    } else {
      pass(bin, to, 1, 1, atoms && least < most ? to - from : 0);
    }
  }

  /** Adds a knot, having passed these shares of the bin's requests that waited and that did not. */
  private void pass(int bin, double time, double waited, double atOnce, double blur) {
    double sum = 0;
    for (int i = 0; i < beyond.length; i++) {
      beyond[i] -= waited * groups.get(i).waited(bin) + atOnce * groups.get(i).servedAtOnce(bin);
      // Whole bins leave whole numbers, but for rounding.
      beyond[i] =
          Math.abs(beyond[i] - Math.rint(beyond[i])) < 1e-6 ? Math.rint(beyond[i]) : beyond[i];
      sum += beyond[i];
    }
    double survival = Math.max(0, sum / total);
    double squares = 0;
    for (int i = 0; i < beyond.length; i++) {
      double deviation = (beyond[i] - survival * totals[i]) / total;
      squares += deviation * deviation;
    }
    double variance = squares * beyond.length / Math.max(1, beyond.length - 1);
    double noise = variance > 0 && survival < 1 ? variance / (survival * (1 - survival)) : 0;
    knots.add(new Knot(delay + time, survival, Math.max(noise, 1 / total), blur));
  }

  /** Extends each line for as long as it passes close to all the knots that it skips. */
  private static List<Knot> thin(List<Knot> knots) {
    List<Knot> kept = new ArrayList<>(List.of(knots.get(0)));
    double lowest = Double.NEGATIVE_INFINITY;
    double highest = Double.POSITIVE_INFINITY;
    for (int i = 1; i < knots.size() - 1; i++) {
      Knot anchor = kept.get(kept.size() - 1);
      Knot knot = knots.get(i);
      Knot next = knots.get(i + 1);
      double survival = knot.survival();
      double slack = TOLERANCE * Math.sqrt(knot.noise() * survival * (1 - survival));
      double span = knot.time() - anchor.time();
      lowest = Math.max(lowest, (survival - slack - anchor.survival()) / span);
      highest = Math.min(highest, (survival + slack - anchor.survival()) / span);
      double slope = (next.survival() - anchor.survival()) / (next.time() - anchor.time());
      boolean skipped =
          span > 0
              && next.time() > knot.time()
              && (knot.blur() > 0) == (next.blur() > 0)
              && lowest <= slope
              && slope <= highest
              && odds(anchor) < MOST_ODDS * odds(next);
      if (!skipped) {
        kept.add(knot);
        lowest = Double.NEGATIVE_INFINITY;
        highest = Double.POSITIVE_INFINITY;
      }
    }
    kept.add(knots.get(knots.size() - 1));
    return kept;
  }

  private static double odds(Knot knot) {
    return knot.survival() / (1 - knot.survival());
  }
}
