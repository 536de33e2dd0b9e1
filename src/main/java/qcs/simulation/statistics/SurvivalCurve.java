package qcs.simulation.statistics;

import java.util.List;
import qcs.work.Bisection;

/** The simulated P(S > t) of a sojourn or a wait, as a line through a few knots with its error. */
public final class SurvivalCurve {
  /**
   * A point of the curve.
   *
   * @param noise the variance of the survival s, over s(1 − s): 1/N if requests were independent
   * @param blur how far the times just before this knot may lie from where the line puts them
   */
  public record Knot(double time, double survival, double noise, double blur) {}

  /**
   * What bounds a quantile besides the curve.
   *
   * @param shortest the least sojourn time possible
   * @param student the standard errors in a half-width; infinite if the run gives no interval
   * @param unseen the share of requests that a run of this length may well have missed
   * @param lawError the relative standard error that a sampled law of B adds
   */
  public record Bounds(double shortest, double student, double unseen, double lawError) {}

  /** Beyond this relative error of a tail's share, the run saw too few excursions into it. */
  private static final double MOST_ERROR = 0.4;

  /**
   * A run that met no long excursion understates both a tail and its error, so the high end reaches
   * further, by so many times that error. Without it, short runs of M/M/1 covered 89%.
   */
  private static final double SKEW = 2;

  private final double[] times;
  private final double[] survivals;
  private final float[] noises;
  private final float[] blurs;
  private final Bounds bounds;

  /** Keeps the knots in arrays, which take less room. */
  public SurvivalCurve(List<Knot> knots, Bounds bounds) {
    this.bounds = bounds;
    times = knots.stream().mapToDouble(Knot::time).toArray();
    survivals = knots.stream().mapToDouble(Knot::survival).toArray();
    noises = new float[knots.size()];
    blurs = new float[knots.size()];
    for (int i = 0; i < noises.length; i++) {
      noises[i] = (float) knots.get(i).noise();
      blurs[i] = times[i] > 0 ? (float) (knots.get(i).blur() / times[i]) : 0;
    }
  }

  /** P(S > t), which is NaN if the run counted no job. */
  public double survival(double time) {
    if (times.length == 0) {
      return Double.NaN;
    }
    int after = Bisection.firstInt(0, times.length, i -> times[i] > time);
    if (after == 0 || after == times.length) {
      return after == 0 ? 1 : survivals[after - 1];
    }
    double part = (time - times[after - 1]) / (times[after] - times[after - 1]);
    return survivals[after - 1] + part * (survivals[after] - survivals[after - 1]);
  }

  /**
   * Woodruff's interval: that of the share beyond the quantile, on the scale of its log-odds, read
   * back through the curve. An end is open where the run saw too little of that tail.
   */
  public Interval quantile(double level) {
    if (times.length == 0) {
      return Interval.UNKNOWN;
    }
    double tail = 1 - level;
    double value = timeAt(tail, 0);
    if (Double.isInfinite(bounds.student())) {
      return Interval.open(value, bounds.shortest(), Double.POSITIVE_INFINITY);
    }
    int knot = knotAt(tail);
    double error = Math.sqrt(Math.max(noises[knot - 1], noises[knot]) / (level * tail));
    double odds = Math.exp(bounds.student() * Math.min(1, error));
    double more = tail * odds / (level + tail * odds);
    double fewer = tail / (level * Math.pow(odds, 1 + SKEW * Math.min(1, error)) + tail);
    boolean rough = error > MOST_ERROR;
    double low =
        (rough && level < 0.5) || 1 - more < bounds.unseen()
            ? bounds.shortest()
            : timeAt(Math.max(more, Math.min(0.5, bounds.unseen())), -1);
    double high =
        (rough && level >= 0.5) || fewer < bounds.unseen()
            ? Double.POSITIVE_INFINITY
            : timeAt(fewer, 1);
    if (Double.isInfinite(value)) {
      return Interval.open(value, low, value);
    }
    double law = bounds.student() * bounds.lawError() * value;
    low = Math.min(value, Math.max(bounds.shortest(), value - Math.hypot(value - low, law)));
    high = value + Math.hypot(high - value, law);
    return new Interval(value, (high - low) / (2 * bounds.student()), low, high);
  }

  /** P(S ≤ t), with the error of the curve around that time. */
  public Interval within(double time) {
    if (time < bounds.shortest()) {
      return Interval.exact(0);
    }
    double share = 1 - survival(time);
    if (times.length == 0) {
      return Interval.UNKNOWN.atMost(1);
    }
    if (Double.isInfinite(bounds.student())) {
      return Interval.open(share, 0, 1);
    }
    int knot = Bisection.firstInt(1, times.length - 1, i -> times[i] > time);
    double error = Math.sqrt(Math.max(noises[knot - 1], noises[knot]) * share * (1 - share));
    Interval near = Interval.ofShare(share, error, bounds.student(), bounds.unseen());
    double blur = (blurs[knot] + bounds.student() * bounds.lawError()) * time;
    return new Interval(
        share,
        error,
        Math.max(0, near.low() - (survival(time - blur) - survival(time))),
        Math.min(1, near.high() + (survival(time) - survival(time + blur))));
  }

  private int knotAt(double tail) {
    return Bisection.firstInt(1, times.length - 1, i -> survivals[i] <= tail);
  }

  /** The least time with a survival of at most {@code tail}, moved by so many blurs. */
  private double timeAt(double tail, int blurred) {
    if (tail < survivals[survivals.length - 1]) {
      return Double.POSITIVE_INFINITY;
    }
    int knot = knotAt(tail);
    double drop = survivals[knot - 1] - survivals[knot];
    double part = drop > 0 ? (survivals[knot - 1] - tail) / drop : 0;
    double time = times[knot - 1] + part * (times[knot] - times[knot - 1]);
    return time + blurred * (double) blurs[knot] * times[knot];
  }
}
