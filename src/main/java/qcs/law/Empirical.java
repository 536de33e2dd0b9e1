package qcs.law;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import qcs.work.Bisection;
import qcs.work.Limit;
import qcs.work.Numbers;
import qcs.work.Require;

/** Service that takes one of the given times, each as likely. */
public final class Empirical implements Law {
  private final double[] times;
  private final double mean;
  private final double scv;

  /**
   * Copies the times.
   *
   * @throws IllegalArgumentException for none or too many, a negative one, or if all are 0
   */
  public Empirical(double[] times) {
    Require.count("the number of service times", times.length, 1, Limit.EMPIRICAL_TIMES);
    this.times =
        Arrays.stream(times).map(t -> Require.nonNegative("service time", t)).sorted().toArray();
    boolean constant = this.times[0] == this.times[times.length - 1];
    double average = constant ? times[0] : Arrays.stream(this.times).sum() / times.length;
    mean = Require.positive("mean service time", average);
    scv = Arrays.stream(this.times).map(t -> Math.pow(t / average - 1, 2)).sum() / times.length;
  }

  /** The times, sorted, as a copy. */
  public double[] times() {
    return times.clone();
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double scv() {
    return scv;
  }

  @Override
  public double survival(double time) {
    return (double) (times.length - firstAbove(time)) / times.length;
  }

  private int firstAbove(double time) {
    return Bisection.firstInt(0, times.length, i -> times[i] > time);
  }

  @Override
  public Atoms atoms() {
    Atoms.Builder atoms = new Atoms.Builder();
    for (int from = 0; from < times.length; ) {
      int to = firstAbove(times[from]);
      atoms.add(times[from], (double) (to - from) / times.length);
      from = to;
    }
    return atoms.build();
  }

  @Override
  public Sampler sampler(UniformRandomProvider random) {
    return () -> times[random.nextInt(times.length)];
  }

  @Override
  public double least() {
    return times[0];
  }

  @Override
  public boolean hasAtoms() {
    return true;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Empirical law && Arrays.equals(times, law.times);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(times);
  }

  @Override
  public String toString() {
    return "empirical(" + times.length + " times, mean " + Numbers.rounded(mean, 6) + ")";
  }
}
